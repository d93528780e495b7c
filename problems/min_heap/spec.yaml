format: 1
id: min_heap
title: A min-heap
statement: statement.md
reference: reference.py

class:
  name: MinHeap
  calls: 200000
  methods:
    push: {parameters: {x: {min: -1e18, max: 1e18}}}
    pop: {returns: integer, throws: empty}
    top: {returns: integer, throws: empty}
    size: {returns: {type: integer, declared: int}}
  exceptions:
    empty: {cpp: "std::out_of_range", python: IndexError, java: java.util.NoSuchElementException}

examples:
  - push 5  push 2  top  push 7  pop  pop  size
  - pop  push 1  pop  top  size
growth: log n

banned:
  cpp: ["std::priority_queue", "std::make_heap", "std::push_heap", "std::pop_heap", "std::sort_heap",
        "std::set", "std::multiset", "std::map", "std::multimap", "std::sort", "std::stable_sort",
        "std::partial_sort", "std::partial_sort_copy", "std::list::sort", "std::forward_list::sort",
        qsort, qsort_r, __gnu_pbds]
  python: [heapq, queue.PriorityQueue, asyncio.PriorityQueue, sorted, list.sort, sortedcontainers]
  java: [java.util.PriorityQueue, java.util.TreeSet, java.util.TreeMap, java.util.*.sort,
         java.util.Arrays.parallelSort, java.util.stream.*.sorted,
         java.util.concurrent.PriorityBlockingQueue, java.util.concurrent.ConcurrentSkipList*]
