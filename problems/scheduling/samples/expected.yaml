format: 1
lists_all_diagnoses: true
samples:
  double_ratios.cpp: {verdict: pass}
  cross_products.cpp: {verdict: pass}
  heap_of_jobs.cpp: {verdict: pass}
  multimap_program.cpp: {verdict: pass}
  qsort_program.c: {verdict: pass}
  sorted_function.py: {verdict: pass}
  scaled_keys_program.py: {verdict: pass}
  comparable_jobs.java: {verdict: pass}
  difference_then_weight.cpp: {verdict: wrong_answer, diagnosis: by_difference, rows: 2}
  difference_key.py: {verdict: wrong_answer, diagnosis: by_difference, rows: 2}
  heaviest_sorted.cpp: {verdict: wrong_answer, diagnosis: by_weight}
  heaviest_heap.cpp: {verdict: wrong_answer, diagnosis: by_weight}
  shortest_sorted.cpp: {verdict: wrong_answer, diagnosis: by_length}
  shortest_program.cpp: {verdict: wrong_answer, diagnosis: by_length}
  integer_division.cpp: {verdict: wrong_answer, diagnosis: integer_ratio}
  ratio_truncated.cpp: {verdict: wrong_answer, diagnosis: integer_ratio}
  ascending_ratio.cpp: {verdict: wrong_answer, diagnosis: inverted_ratio}
  swapped_products.cpp: {verdict: wrong_answer, diagnosis: inverted_ratio}
  int_products.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  counts_from_one.cpp: {verdict: wrong_answer, diagnosis: index_base}
  ratio_as_float.cpp: {verdict: wrong_answer, diagnosis: float_precision}
  ratio_with_epsilon.cpp: {verdict: wrong_answer, diagnosis: float_precision}
  comparator_not_strict.cpp: {verdict: [crash, wrong_answer]}
  ties_lost_in_set.cpp: {verdict: wrong_answer}
  crash_on_one.cpp: {verdict: crash}
  fixed_array.cpp: {verdict: crash}
  last_job_unsorted.cpp: {verdict: wrong_answer}
  prints_prompt.py: {verdict: wrong_answer}
  stub.cpp: {verdict: wrong_answer}
  insertion_sort.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
