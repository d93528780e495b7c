/* Replaces malloc and its kin where the grader must know which blocks are live: to find leaks, and
   to tell a node from a wild pointer. LeakSanitizer needs ptrace, which the sandbox denies.

   As there, a block has leaked if no chain of pointers leads to it from a variable. New blocks and
   freed ones are filled with patterns that are no pointers, so that using either fails on every run
   and not by luck. */

#define _GNU_SOURCE
#include <errno.h>
#include <link.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { kCalls = 9, kGuardBytes = 16, kMostFilled = 4096, kHeldBack = 1024, kBlocksShown = 4 };
enum { kNewByte = 0xA5, kFreedByte = 0xDD, kGuardByte = 0x5A };

/* Stands just before the bytes that the caller gets. */
struct Block {
  struct Block *older, *newer;
  void* start; /* of what the C library gave */
  size_t size;
  uint32_t calls[kCalls]; /* in progress when it was made; the program lies below 4 GB */
  uint16_t is_kept;       /* it is not the submission's to free */
  uint16_t is_reached;
  uintptr_t seal;
};
_Static_assert(sizeof(struct Block) % 16 == 0, "malloc must align to 16 bytes");

void* __libc_malloc(size_t size);
void* __libc_calloc(size_t count, size_t size);
void* __libc_realloc(void* block, size_t size);
void __libc_free(void* block);
void* __sbrk(intptr_t more);
/* Past the linker's --wrap, since this work is no step of the submission's. */
void* __real_memset(void* to, int byte, size_t size);
void* __real_memcpy(void* to, const void* from, size_t size);
extern char __executable_start[], _end[];

/* In driver.c. */
void algograde_report_overrun(void);
int algograde_is_on_stack(const void* address);
extern volatile int algograde_is_preparing;

static struct Block* newest;
static char* heap_start;
static char is_locked;

static void lock(void) {
  while (__atomic_test_and_set(&is_locked, __ATOMIC_ACQUIRE)) {
  }
}

static void unlock(void) { __atomic_clear(&is_locked, __ATOMIC_RELEASE); }

static char* bytes_of(const struct Block* block) { return (char*)(block + 1); }
static uintptr_t seal_for(const struct Block* block) { return ~(uintptr_t)block ^ 0x51ED270B; }
static int is_in_program(const void* address) {
  return (const char*)address >= __executable_start && (const char*)address < _end;
}

static void* enlist(struct Block* block) {
  block->seal = seal_for(block);
  __real_memset(bytes_of(block) + block->size, kGuardByte, kGuardBytes);
  lock();
  block->older = newest;
  block->newer = NULL;
  if (newest != NULL) newest->newer = block;
  newest = block;
  unlock();
  return bytes_of(block);
}

static void check_guard(const struct Block* block) {
  for (size_t i = 0; i < kGuardBytes; ++i) {
    if (bytes_of(block)[block->size + i] != kGuardByte) algograde_report_overrun();
  }
}

static struct Block* delist(void* bytes) {
  struct Block* block = (struct Block*)bytes - 1;
  if (block->seal != seal_for(block)) {
    fputs("algograde: this is not a live block\n", stderr);
    abort();
  }
  check_guard(block);
  block->seal = 0;
  lock();
  if (block->older != NULL) block->older->newer = block->newer;
  *(block->newer != NULL ? &block->newer->older : &newest) = block->older;
  unlock();
  return block;
}

/* Inlined, so that the frame is that of the function which the submission called. */
static inline __attribute__((always_inline)) void* allocate(size_t size, size_t alignment,
                                                            int is_zeroed) {
  const size_t slack = alignment > 16 ? alignment : 0;
  const size_t all = size + slack + sizeof(struct Block) + kGuardBytes;
  if (heap_start == NULL) heap_start = __sbrk(0);
  char* start = all < size ? NULL : is_zeroed ? __libc_calloc(1, all) : __libc_malloc(all);
  if (start == NULL) return NULL;
  char* bytes = start + sizeof(struct Block);
  if (slack > 0) bytes += -(uintptr_t)bytes % alignment;
  struct Block* block = (struct Block*)bytes - 1;
  *block = (struct Block){.start = start, .size = size, .is_kept = algograde_is_preparing};
  void** frame = __builtin_frame_address(0);
  /* The loader's tables for a thread hang from memory that is not searched. */
  if (is_zeroed && !is_in_program(frame[1])) block->is_kept = 1;
  for (size_t i = 0; i < kCalls; ++i) {
    block->calls[i] = is_in_program(frame[1]) ? (uint32_t)(uintptr_t)frame[1] - 1 : 0;
    void** outer = frame[0];
    if (outer <= frame || (uintptr_t)outer % 16 != 0 || !algograde_is_on_stack(outer)) break;
    frame = outer;
  }
  if (!is_zeroed) __real_memset(bytes, kNewByte, size < kMostFilled ? size : kMostFilled);
  return enlist(block);
}

void* malloc(size_t size) { return allocate(size, 0, 0); }
void* memalign(size_t alignment, size_t size) { return allocate(size, alignment, 0); }
void* aligned_alloc(size_t alignment, size_t size) { return allocate(size, alignment, 0); }
size_t malloc_usable_size(void* bytes) { return bytes ? ((struct Block*)bytes - 1)->size : 0; }

void* calloc(size_t count, size_t size) {
  size_t all = 0;
  return __builtin_mul_overflow(count, size, &all) ? NULL : allocate(all, 0, 1);
}

int posix_memalign(void** bytes, size_t alignment, size_t size) {
  return (*bytes = allocate(size, alignment, 0)) != NULL ? 0 : ENOMEM;
}

/* A small block is held back for a while, so that its address does not come alive again at once. */
void free(void* bytes) {
  static void* held[kHeldBack];
  static size_t turn;
  if (bytes == NULL) return;
  const struct Block* block = delist(bytes);
  void* start = block->start;
  if (block->size <= kMostFilled) {
    __real_memset(bytes, kFreedByte, block->size);
    const size_t at = __atomic_fetch_add(&turn, 1, __ATOMIC_RELAXED) % kHeldBack;
    start = __atomic_exchange_n(&held[at], start, __ATOMIC_ACQ_REL);
  }
  __libc_free(start);
}

void* realloc(void* bytes, size_t size) {
  if (bytes == NULL) return allocate(size, 0, 0);
  if (size > SIZE_MAX / 2) return NULL;
  struct Block* block = delist(bytes);
  const size_t offset = (char*)block - (char*)block->start;
  char* start = __libc_realloc(block->start, offset + sizeof *block + size + kGuardBytes);
  if (start == NULL) return enlist(block), NULL;
  block = (struct Block*)(start + offset);
  block->start = start;
  block->size = size;
  return enlist(block);
}

#ifdef WITH_NEW
/* operator new and new[]. The library's own keep no frame pointer, which would lose the line. */
void _ZSt17__throw_bad_allocv(void);

__attribute__((weak)) void* _Znwm(size_t size) {
  void* bytes = allocate(size, 0, 0);
  if (bytes == NULL) _ZSt17__throw_bad_allocv();
  return bytes;
}

void* _Znam(size_t size) __attribute__((weak, alias("_Znwm")));
#endif

/* ---- For nodes.c */

static int holds(const struct Block* block, const char* address, size_t size) {
  return address >= bytes_of(block) && address + size <= bytes_of(block) + block->size;
}

int algograde_is_live(const void* address, size_t size) {
  /* A node of a pool is most likely in or near the block that held the last one. */
  static struct Block* last;
  if ((const char*)address < heap_start || (const char*)address >= (char*)__sbrk(0)) return -1;
  if ((const char*)address < heap_start + sizeof *last) return 0;
  const struct Block* own = (const struct Block*)address - 1;
  if (own->seal == seal_for(own)) return size <= own->size;
  const int is_usable = (char*)last >= heap_start && bytes_of(last) <= (char*)__sbrk(0) &&
                        last->seal == seal_for(last);
  struct Block* older = is_usable ? last : newest;
  for (struct Block* newer = is_usable ? last->newer : NULL; older != NULL || newer != NULL;) {
    last = older != NULL && holds(older, address, size) ? older : newer;
    if (last != NULL && holds(last, address, size)) return 1;
    if (older != NULL) older = older->older;
    if (newer != NULL) newer = newer->newer;
  }
  return 0;
}

/* ---- Leaks */

static struct Block** by_address;
static size_t block_count;
static struct Block** unsearched;
static size_t unsearched_count;

/* Shell's method: a submission may have a qsort of its own. */
static void sort_by_address(void) {
  for (size_t gap = block_count; gap > 1;) {
    gap = gap < 5 ? 1 : gap * 5 / 11;
    for (size_t i = gap; i < block_count; ++i) {
      struct Block* block = by_address[i];
      size_t at = i;
      for (; at >= gap && by_address[at - gap] > block; at -= gap)
        by_address[at] = by_address[at - gap];
      by_address[at] = block;
    }
  }
}

static void reach(struct Block* block) {
  if (!block->is_reached) unsearched[unsearched_count++] = block;
  block->is_reached = 1;
}

static void search(const void* first, size_t size) {
  const uintptr_t end = (uintptr_t)first + size;
  for (uintptr_t at = ((uintptr_t)first + 7) & ~(uintptr_t)7; at + 8 <= end; at += 8) {
    const char* pointer = *(char**)at;
    if (pointer < bytes_of(by_address[0])) continue;
    size_t low = 0;
    for (size_t high = block_count; high - low > 1;) {
      const size_t middle = low + (high - low) / 2;
      *(bytes_of(by_address[middle]) <= pointer ? &low : &high) = middle;
    }
    if (holds(by_address[low], pointer, 0)) reach(by_address[low]);
  }
}

static int search_variables(struct dl_phdr_info* object, size_t size, void* unused) {
  (void)size, (void)unused;
  for (const ElfW(Phdr)* part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum;
       ++part) {
    if (part->p_type == PT_LOAD && (part->p_flags & PF_W))
      search((void*)(object->dlpi_addr + part->p_vaddr), part->p_memsz);
    if (part->p_type == PT_TLS && object->dlpi_tls_data != NULL)
      search(object->dlpi_tls_data, part->p_memsz);
  }
  return 0;
}

/* Writes the number of blocks that have leaked since the last time, their bytes, and the calls that
   made the oldest of them. Returns how many words those are, which is at most 64. */
size_t algograde_find_leaks(int64_t* report, const void* stack, size_t stack_bytes) {
  lock();
  block_count = unsearched_count = 0;
  struct Block* oldest = NULL;
  for (struct Block* block = newest; block != NULL; block = block->older, ++block_count)
    oldest = block;
  by_address = __libc_malloc((2 * block_count + 1) * sizeof *by_address);
  unsearched = by_address + block_count;
  size_t next = 0;
  for (struct Block* block = oldest; block != NULL; block = block->newer) {
    block->is_reached = 0;
    by_address[next++] = block;
    if (block->is_kept) reach(block);
  }
  sort_by_address();
  if (block_count > 0) dl_iterate_phdr(search_variables, NULL);
  if (block_count > 0) search(stack, stack_bytes);
  while (unsearched_count > 0) {
    const struct Block* block = unsearched[--unsearched_count];
    search(bytes_of(block), block->size);
  }
  size_t words = 2;
  report[0] = report[1] = 0;
  for (struct Block* block = oldest; block != NULL; block = block->newer) {
    if (block->is_reached) continue;
    block->is_kept = 1;
    report[1] += (int64_t)block->size;
    for (size_t i = 0; i < kCalls && report[0] < kBlocksShown; ++i)
      report[words++] = block->calls[i];
    ++report[0];
  }
  __libc_free(by_address);
  unlock();
  return report[0] > 0 ? words : 0;
}
