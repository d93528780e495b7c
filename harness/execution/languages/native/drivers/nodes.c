/* Numbers the nodes of a linked result for an adapter, in the order in which it meets them.
   harness/problem/model/linked.hpp describes the numbers. The grader judges what they mean. */

#define _GNU_SOURCE
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { kNullLink = -1, kWildLink = -2, kPage = 1 << 16 };

/* In driver.c. */
int algograde_is_on_stack(const void* address);
void algograde_keep(const void* bytes, size_t size);
/* In block_tracker.c, if that is linked: 1 in a live block, 0 elsewhere in the heap, and else -1.
 */
__attribute__((weak)) int algograde_is_live(const void* address, size_t size);

static const void** nodes;
static size_t count;
/* Open addressing, at most half full. An entry is a position plus one. */
static uint32_t* table;
static size_t slots;

static uint32_t* slot_of(const void* node) {
  size_t at = (size_t)(((uint64_t)(uintptr_t)node * 0x9E3779B97F4A7C15ULL) >> 32) & (slots - 1);
  while (table[at] != 0 && nodes[table[at] - 1] != node) at = (at + 1) & (slots - 1);
  return &table[at];
}

static void resize(size_t wanted) {
  free(table);
  slots = wanted;
  table = calloc(slots, sizeof *table);
  nodes = realloc(nodes, slots * sizeof *nodes);
  for (size_t i = 0; i < count; ++i) *slot_of(nodes[i]) = (uint32_t)i + 1;
}

static int is_mapped(uintptr_t address) {
  /* The page size differs between machines, and each of them takes one of these. */
  for (uintptr_t page = 4096; page <= kPage; page *= 4) {
    if (msync((void*)(address & ~(page - 1)), 1, MS_ASYNC) == 0) return address >= page;
  }
  return 0;
}

static int is_wild(const void* node, size_t size) {
  if ((uintptr_t)node % sizeof(void*) != 0 || algograde_is_on_stack(node)) return 1;
  const int is_live = algograde_is_live ? algograde_is_live(node, size) : -1;
  return is_live >= 0 ? !is_live : !is_mapped((uintptr_t)node);
}

/* The position of a node, which is the next free one if the node is new. */
long long algograde_link_to(const void* node, size_t size) {
  if (node == NULL) return kNullLink;
  if (*slot_of(node) == 0) {
    if (is_wild(node, size)) return kWildLink;
    if (2 * (count + 1) > slots) resize(4 * slots);
    nodes[count] = node;
    *slot_of(node) = (uint32_t)++count;
  }
  return *slot_of(node) - 1;
}

/* Starts on another structure. */
long long algograde_link_to_root(const void* root, size_t size) {
  algograde_keep(&root, sizeof root);
  count = 0;
  resize(64);
  return algograde_link_to(root, size);
}

/* Null after the last. */
const void* algograde_node_at(long long position) {
  return (size_t)position < count ? nodes[position] : NULL;
}
