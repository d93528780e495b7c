/* ALGOGRADE_WATCH(a, i) is i. It reports a bad index where `a` is an array or a sequence, and lets
   pointers and maps pass. watched_indices.hpp says what it is for. */

#ifdef __cplusplus
extern "C" {
#endif
void algograde_report_index(const char* name, long long index, long long size);

/* Only an array lies at its own address. `count` means nothing for a pointer. */
static inline void algograde_watch(const char* name, const volatile void* first, long long index,
                                   const volatile void* own, long long count) {
  if (first == own && (index < 0 || index >= count)) algograde_report_index(name, index, count);
}

#ifdef __cplusplus
}

/* A string may be read at its size. */
template <typename Text>
auto algograde_extra_index(const Text& text, int) -> decltype(text.c_str(), 1) {
  return 1;
}
template <typename Other>
int algograde_extra_index(const Other&, long) {
  return 0;
}

template <typename Sequence>
auto algograde_watch(const char* name, const Sequence& sequence, long long index,
                     const volatile void*, long long) -> decltype(sequence.front(), void()) {
  const long long size = static_cast<long long>(sequence.size());
  if (index < 0 || index >= size + algograde_extra_index(sequence, 0))
    algograde_report_index(name, index, size);
}

template <typename Map, typename Key, typename = typename Map::key_type>
void algograde_watch(const char*, const Map&, const Key&, const volatile void*, long long) {}

#define ALGOGRADE_VARIABLE auto
#define ALGOGRADE_FIRST(index) decltype(index)()
#else
#define ALGOGRADE_VARIABLE __auto_type
#define ALGOGRADE_FIRST(index) 0
#endif

#define ALGOGRADE_WATCH(base, ...)                                                  \
  ({                                                                                \
    ALGOGRADE_VARIABLE algograde_index = (__VA_ARGS__);                             \
    algograde_watch(#base, base, algograde_index, &(base),                          \
                    sizeof(base) / sizeof(base[ALGOGRADE_FIRST(algograde_index)])); \
    algograde_index;                                                                \
  })
