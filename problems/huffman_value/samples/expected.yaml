format: 1
lists_all_diagnoses: true
samples:
  min_heap.cpp: {verdict: pass}
  two_queues.cpp: {verdict: pass}
  multiset_program.cpp: {verdict: pass}
  split_in_halves.cpp: {verdict: wrong_answer, diagnosis: shannon_fano, rows: 5}
  same_width.c: {verdict: wrong_answer, diagnosis: fixed_length}
  max_heap.cpp: {verdict: wrong_answer, diagnosis: merges_largest}
  merged_goes_first.cpp: {verdict: wrong_answer, diagnosis: no_reinsert}
  merged_goes_last.cpp: {verdict: wrong_answer, diagnosis: no_reinsert}
  int_total.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  ties_lost_in_set.cpp: {verdict: wrong_answer}
  misses_last_merge.cpp: {verdict: wrong_answer}
