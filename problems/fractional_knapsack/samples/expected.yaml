format: 1
lists_all_diagnoses: true
samples:
  double_ratios.cpp: {verdict: pass}
  cross_products.cpp: {verdict: pass}
  heap_of_ratios.cpp: {verdict: pass}
  multimap_program.cpp: {verdict: pass}
  qsort_program.c: {verdict: pass}
  sorted_function.py: {verdict: pass}
  pop_best_program.py: {verdict: pass}
  sorted_indices.java: {verdict: pass}
  most_valuable_sorted.cpp: {verdict: wrong_answer, diagnosis: by_value}
  most_valuable_heap.cpp: {verdict: wrong_answer, diagnosis: by_value}
  lightest_sorted.cpp: {verdict: wrong_answer, diagnosis: by_weight}
  lightest_first.py: {verdict: wrong_answer, diagnosis: by_weight}
  skips_what_does_not_fit.cpp: {verdict: wrong_answer, diagnosis: whole_items_only}
  stops_at_first_misfit.cpp: {verdict: wrong_answer, diagnosis: whole_items_only}
  integer_division.cpp: {verdict: wrong_answer, diagnosis: integer_ratio}
  cast_too_late.cpp: {verdict: wrong_answer, diagnosis: integer_ratio}
  ascending_ratio.cpp: {verdict: wrong_answer, diagnosis: inverted_ratio}
  weight_per_value.c: {verdict: wrong_answer, diagnosis: inverted_ratio}
  int_capacity.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  too_few_digits.cpp: {verdict: wrong_answer, diagnosis: rounded_output}
  crash_when_all_fit.cpp: {verdict: crash}
  crash_on_one.cpp: {verdict: crash}
  fixed_array.cpp: {verdict: crash}
  comparator_not_strict.cpp: {verdict: [crash, wrong_answer]}
  ties_lost_in_map.cpp: {verdict: wrong_answer}
  answer_in_sorted_order.py: {verdict: wrong_answer}
  stub.cpp: {verdict: wrong_answer}
  rescans_for_best.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
