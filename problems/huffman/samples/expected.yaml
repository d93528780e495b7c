format: 1
lists_all_diagnoses: true
samples:
  pointer_tree.cpp: {verdict: pass}
  multimap.cpp: {verdict: pass}
  two_queues.cpp: {verdict: pass}
  set_program.cpp: {verdict: pass}
  qsort_program.c: {verdict: pass}
  heap_function.py: {verdict: pass}
  deques_program.py: {verdict: pass}
  priority_queue.java: {verdict: pass}
  split_in_halves.cpp: {verdict: wrong_answer, diagnosis: shannon_fano, rows: 5}
  top_down.py: {verdict: wrong_answer, diagnosis: shannon_fano, rows: 5}
  index_in_binary.cpp: {verdict: wrong_answer, diagnosis: fixed_length}
  doubling_words.cpp: {verdict: wrong_answer, diagnosis: fixed_length}
  max_heap.cpp: {verdict: wrong_answer, diagnosis: merges_largest}
  descending_multimap.cpp: {verdict: wrong_answer, diagnosis: merges_largest}
  merged_goes_first.cpp: {verdict: wrong_answer, diagnosis: no_reinsert}
  merged_goes_last.cpp: {verdict: wrong_answer, diagnosis: no_reinsert}
  int_weights.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  global_table.cpp: {verdict: pass, diagnosis: state_between_calls}
  crash_on_one.cpp: {verdict: crash, score: 85}
  empty_codeword.cpp: {verdict: wrong_answer}
  fixed_array.cpp: {verdict: crash}
  ties_lost_in_map.cpp: {verdict: wrong_answer}
  comparator_not_strict.cpp: {verdict: [crash, wrong_answer]}
  codes_backwards.py: {verdict: wrong_answer}
  stub.cpp: {verdict: wrong_answer}
  linear_scan.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
  sorted_vector.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
  scans_for_lightest.py: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
