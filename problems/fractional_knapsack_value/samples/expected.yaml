format: 1
lists_all_diagnoses: true
samples:
  cross_products.cpp: {verdict: pass}
  heap_of_ratios.cpp: {verdict: pass}
  qsort_program.c: {verdict: pass}
  most_valuable_first.cpp: {verdict: wrong_answer, diagnosis: by_value}
  lightest_first.cpp: {verdict: wrong_answer, diagnosis: by_weight}
  whole_items.cpp: {verdict: wrong_answer, diagnosis: whole_items_only}
  integer_division.cpp: {verdict: wrong_answer, diagnosis: integer_ratio}
  ascending_ratio.cpp: {verdict: wrong_answer, diagnosis: inverted_ratio}
  int_capacity.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  too_few_digits.cpp: {verdict: wrong_answer, diagnosis: rounded_output}
  ties_lost_in_map.cpp: {verdict: wrong_answer}
