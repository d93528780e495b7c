/* Makes an access just past a block from new[] or malloc a crash on every run. The compiler's
   bounds checks see only arrays of known size, and AddressSanitizer is too slow to grade with.

   The linker sends the submission's allocations here, and each block gets a pattern after its end.
   That is looked at when the block is freed, when a call has answered, and at exit. Only the first
   blocks of a case are watched, so that code with millions of them costs what it did before.

   No pattern shows a read. So a few small blocks are instead put right before a page that cannot be
   touched, if their size lets them end there. */

#include <stdint.h>

#include <stdlib.h>
#include <sys/mman.h>

#ifdef __GLIBC__
enum { kWatchedInCase = 2048 };
#else
enum { kWatchedInCase = 0 }; /* `free` cannot be replaced, so no block could be forgotten */
#endif
enum { kSlots = 1021 };

/* In driver.c. */
void algograde_report_overrun(void);

struct __attribute__((packed, may_alias)) Guard {
  uint64_t words[2];
};
static const uint64_t kPattern = 0x5AC396A5695A3CA5;

/* A block whose slot is taken goes unwatched. */
static struct Slot {
  void* block;
  struct Guard* guard;
} slots[kSlots];
static int watches_left = kWatchedInCase;
static char is_locked;

static void lock(void) {
  while (__atomic_test_and_set(&is_locked, __ATOMIC_ACQUIRE)) {
  }
}

static void unlock(void) { __atomic_clear(&is_locked, __ATOMIC_RELEASE); }

/* By the distance from the first block, so that the same blocks collide wherever the heap lies. */
static struct Slot* slot_of(void* block) {
  static uintptr_t first;
  if (first == 0) first = (uintptr_t)block;
  return &slots[((uintptr_t)block - first) / 16 % kSlots];
}

/* The bytes to ask for on top of `size`: none once the watching has stopped. */
static size_t room_for_guard(size_t size) {
  return watches_left > 0 && size > 0 && size < SIZE_MAX / 2 ? sizeof(struct Guard) : 0;
}

static void* watch(void* block, size_t size, size_t room) {
  if (block == NULL || room == 0) return block;
  lock();
  --watches_left;
  struct Slot* slot = slot_of(block);
  /* In a static program new[] has been here already, through malloc. */
  if (slot->block == NULL || slot->block == block) {
    *slot = (struct Slot){block, (struct Guard*)((char*)block + size)};
    *slot->guard = (struct Guard){{kPattern, kPattern}};
  }
  unlock();
  return block;
}

static void check_and_forget(struct Slot* slot, void* block) {
  if (block == NULL || slot->block != block) return;
  lock();
  const int is_damaged = slot->block == block &&
                         (slot->guard->words[0] != kPattern || slot->guard->words[1] != kPattern);
  if (slot->block == block) slot->block = NULL;
  unlock();
  if (is_damaged) algograde_report_overrun();
}

/* The driver calls this before it sends an answer. */
__attribute__((destructor)) void algograde_check_heap(void) {
  for (struct Slot* slot = slots; slot < slots + kSlots; ++slot) {
    if (slot->block != NULL) check_and_forget(slot, slot->block);
  }
  watches_left = kWatchedInCase;
}

/* ---- Blocks at the end of a page. */

/* Some systems have pages of 64 KB. */
enum {
  kFences = kWatchedInCase > 0 ? 16 : 0,
  kPage = 1 << 16,
  kLargestFenced = 2048,
  kAlignment = 16
};
static char* fences; /* for each, a page that may be open and one that never is */
static struct Fence {
  size_t size; /* of its block, or 0 */
  int is_open;
} fence_states[kFences + 1];

static struct Fence* fence_of(const void* address) {
  const uintptr_t index = ((uintptr_t)address - (uintptr_t)fences) / (2 * kPage);
  return fences != NULL && index < kFences ? &fence_states[index] : NULL;
}

int algograde_is_past_block(const void* address) {
  return fence_of(address) != NULL && ((const char*)address - fences) / kPage % 2 == 1;
}

/* The library's own would count as the submission's steps. */
static void copy_bytes(void* to, const void* from, size_t size) {
  for (size_t i = 0; i < size; ++i)
    ((volatile char*)to)[i] = from != NULL ? ((const char*)from)[i] : 0;
}

/* Null if it cannot be done. */
static void* fenced_block(size_t size, const void* caller) {
  static int is_zeroed;
  /* In a static program the library's calls come here too. Its code lies after ours. */
  if (size == 0 || size > kLargestFenced || size % kAlignment != 0 || watches_left <= 0 ||
      (uintptr_t)caller > (uintptr_t)algograde_is_past_block)
    return NULL;
  char* block = NULL;
  lock();
  if (fences == NULL) {
    void* all = mmap(NULL, kFences * 2 * kPage, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (all != MAP_FAILED) fences = all;
    is_zeroed = getenv("ZEROED_MEMORY") != NULL;
  }
  for (size_t i = 0; fences != NULL && block == NULL && i < kFences; ++i) {
    struct Fence* fence = &fence_states[i];
    char* page = fences + i * 2 * kPage;
    if (!fence->is_open) fence->is_open = mprotect(page, kPage, PROT_READ | PROT_WRITE) == 0;
    if (fence->size > 0 || !fence->is_open) continue;
    fence->size = size;
    block = page + kPage - size;
  }
  --watches_left;
  unlock();
  if (block != NULL && is_zeroed) copy_bytes(block, NULL, size);
  return block;
}

/* ---- Where the linker's --wrap sends allocations. */

void* __real_malloc(size_t size);
void* __real_calloc(size_t count, size_t size);
void* __real_realloc(void* block, size_t size);

void* __wrap_malloc(size_t size) {
  void* fenced = fenced_block(size, __builtin_return_address(0));
  if (fenced != NULL) return fenced;
  const size_t room = room_for_guard(size);
  return watch(__real_malloc(size + room), size, room);
}

void* __wrap_calloc(size_t count, size_t size) {
  size_t bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes)) return __real_calloc(count, size);
  void* fenced = fenced_block(bytes, __builtin_return_address(0));
  if (fenced != NULL) {
    copy_bytes(fenced, NULL, bytes);
    return fenced;
  }
  const size_t room = room_for_guard(bytes);
  return watch(__real_calloc(1, bytes + room), bytes, room);
}

void* __wrap_realloc(void* block, size_t size) {
  const size_t room = room_for_guard(size);
  return watch(__real_realloc(block, size + room), size, room);
}

#ifdef WITH_NEW
/* operator new[] */
void* __real__Znam(size_t size);
void* __wrap__Znam(size_t size) {
  void* fenced = fenced_block(size, __builtin_return_address(0));
  if (fenced != NULL) return fenced;
  const size_t room = room_for_guard(size);
  return watch(__real__Znam(size + room), size, room);
}
#endif

/* ---- These replace the library's own, since a block may also be freed inside a library. */

#ifdef __GLIBC__
void __libc_free(void* block);
void* __libc_realloc(void* block, size_t size);

void free(void* block) {
  struct Fence* fence = fence_of(block);
  if (fence != NULL) {
    /* The library stops a second free, and one of a pointer into the middle of a block. */
    if (!algograde_is_past_block((char*)block + fence->size) ||
        algograde_is_past_block((char*)block + fence->size - 1))
      abort();
    __atomic_store_n(&fence->size, 0, __ATOMIC_RELEASE);
    return;
  }
  check_and_forget(slot_of(block), block);
  __libc_free(block);
}

void* realloc(void* block, size_t size) {
  const struct Fence* fence = fence_of(block);
  if (fence != NULL) {
    void* moved = __libc_realloc(NULL, size);
    if (moved == NULL) return NULL;
    copy_bytes(moved, block, size < fence->size ? size : fence->size);
    free(block);
    return moved;
  }
  check_and_forget(slot_of(block), block);
  return __libc_realloc(block, size);
}
#endif
