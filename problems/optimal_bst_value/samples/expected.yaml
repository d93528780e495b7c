format: 1
lists_all_diagnoses: true
samples:
  cubic_table.cpp: {verdict: pass}
  memoised_recursion.cpp: {verdict: pass}
  table_program.c: {verdict: pass}
  heaviest_root.cpp: {verdict: wrong_answer, diagnosis: heaviest_root}
  middle_root.c: {verdict: wrong_answer, diagnosis: middle_root}
  balanced_weight.cpp: {verdict: wrong_answer, diagnosis: balanced_weight}
  int_costs.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  root_at_depth_zero.cpp: {verdict: wrong_answer}
  skips_last_root.cpp: {verdict: wrong_answer}
  fixed_array.cpp: {verdict: crash}
  stub.cpp: {verdict: wrong_answer}
