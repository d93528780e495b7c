format: 1
lists_all_diagnoses: true
samples:
  binary_heap.cpp: {verdict: pass}
  leftist_with_own_names.h: {verdict: pass}
  list_heap.py: {verdict: pass}
  pairing_with_own_sort.py: {verdict: pass}
  array_heap.java: {verdict: pass}
  ignores_right_child.cpp: {verdict: wrong_answer, rows: 6}
  ignores_right_child.py: {verdict: wrong_answer, rows: 6}
  ignores_right_child.java: {verdict: wrong_answer, rows: 6}
  zero_when_empty.cpp: {verdict: wrong_answer, rows: 1}
  shared_list.py: {verdict: wrong_answer, rows: 3}
  counts_failed_pop.java: {verdict: [wrong_answer, crash], rows: 2}
  fixed_capacity.cpp: {verdict: crash, passes: [examples, small], line: 8}
  scans_for_least.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  shrinks_at_half.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  sorted_list.py: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  sorted_array.java: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  aliased_queue.cpp: {verdict: banned, score: 0, line: 7}
  aliased_module.py: {verdict: banned, score: 0, line: 2}
  imports_by_name.py: {verdict: banned, score: 0, line: 10}
  extends_queue.java: {verdict: banned, score: 0, line: 4}
