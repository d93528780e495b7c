format: 1
lists_all_diagnoses: true
samples:
  cubic_table.cpp: {verdict: pass}
  memoised_recursion.cpp: {verdict: pass}
  knuth.cpp: {verdict: pass}
  textbook_program.cpp: {verdict: pass}
  inorder_program.c: {verdict: pass}
  knuth_function.py: {verdict: pass}
  slices_program.py: {verdict: pass}
  interval_table.java: {verdict: pass}
  heaviest_root_recursive.cpp: {verdict: wrong_answer, diagnosis: heaviest_root}
  insert_by_weight.cpp: {verdict: wrong_answer, diagnosis: heaviest_root}
  lower_middle.cpp: {verdict: wrong_answer, diagnosis: middle_root}
  upper_middle.py: {verdict: wrong_answer, diagnosis: middle_root}
  balance_prefix_sums.cpp: {verdict: wrong_answer, diagnosis: balanced_weight}
  balance_with_queue.cpp: {verdict: wrong_answer, diagnosis: balanced_weight}
  int_costs.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  counts_from_one.cpp: {verdict: wrong_answer, diagnosis: index_base}
  global_memo.cpp: {verdict: pass, diagnosis: state_between_calls}
  crash_on_one.cpp: {verdict: crash}
  fixed_array.cpp: {verdict: crash}
  skips_last_root.cpp: {verdict: wrong_answer}
  prints_prompt.c: {verdict: wrong_answer}
  stub.cpp: {verdict: wrong_answer}
  quartic.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
