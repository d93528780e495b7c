format: 1
lists_all_diagnoses: true
samples:
  cross_products.cpp: {verdict: pass}
  double_ratios.cpp: {verdict: pass}
  qsort_program.c: {verdict: pass}
  by_difference.cpp: {verdict: wrong_answer, diagnosis: by_difference, rows: 2}
  heaviest_job_first.cpp: {verdict: wrong_answer, diagnosis: by_weight}
  shortest_program.cpp: {verdict: wrong_answer, diagnosis: by_length}
  integer_division.cpp: {verdict: wrong_answer, diagnosis: integer_ratio}
  ascending_ratio.cpp: {verdict: wrong_answer, diagnosis: inverted_ratio}
  int_total.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  ratio_as_float.cpp: {verdict: wrong_answer, diagnosis: float_precision}
  start_times.cpp: {verdict: wrong_answer}
