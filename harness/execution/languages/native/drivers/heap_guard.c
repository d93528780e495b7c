/* Makes a write just past a block from new[] or malloc a crash on every run. The compiler's bounds
   checks see only arrays of known size, and AddressSanitizer is too slow to grade with.

   The linker sends the submission's allocations here, and each block gets a pattern after its end.
   That is looked at when the block is freed, when a call has answered, and at exit. Only the first
   blocks of a case are watched, so that code with millions of them costs what it did before. */

#include <stdint.h>

#include <stdlib.h>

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

/* ---- Where the linker's --wrap sends allocations. */

void* __real_malloc(size_t size);
void* __real_calloc(size_t count, size_t size);
void* __real_realloc(void* block, size_t size);

void* __wrap_malloc(size_t size) {
  const size_t room = room_for_guard(size);
  return watch(__real_malloc(size + room), size, room);
}

void* __wrap_calloc(size_t count, size_t size) {
  size_t bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes)) return __real_calloc(count, size);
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
  const size_t room = room_for_guard(size);
  return watch(__real__Znam(size + room), size, room);
}
#endif

/* ---- These replace the library's own, since a block may also be freed inside a library. */

#ifdef __GLIBC__
void __libc_free(void* block);
void* __libc_realloc(void* block, size_t size);

void free(void* block) {
  check_and_forget(slot_of(block), block);
  __libc_free(block);
}

void* realloc(void* block, size_t size) {
  check_and_forget(slot_of(block), block);
  return __libc_realloc(block, size);
}
#endif
