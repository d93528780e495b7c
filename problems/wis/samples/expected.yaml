format: 1
lists_all_diagnoses: true
samples:
  table_traceback.cpp: {verdict: pass}
  memoised_recursion.cpp: {verdict: pass}
  shared_lists.cpp: {verdict: pass}
  two_states_program.cpp: {verdict: pass}
  suffix_program.c: {verdict: pass}
  table_function.py: {verdict: pass}
  flags_program.py: {verdict: pass}
  path_table.java: {verdict: pass}
  heaviest_first_sorted.cpp: {verdict: wrong_answer, diagnosis: heaviest_first, rows: 3}
  heaviest_first_heap.cpp: {verdict: wrong_answer, diagnosis: heaviest_first, rows: 3}
  better_parity.cpp: {verdict: wrong_answer, diagnosis: odd_or_even}
  alternate_slices.py: {verdict: wrong_answer, diagnosis: odd_or_even}
  int_table.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  counts_from_one.cpp: {verdict: wrong_answer, diagnosis: index_base}
  global_memo.cpp: {verdict: pass, diagnosis: state_between_calls}
  crash_on_one.cpp: {verdict: crash}
  fixed_array.cpp: {verdict: crash}
  adjacent_picks.cpp: {verdict: wrong_answer}
  traceback_stops_early.cpp: {verdict: wrong_answer}
  prints_prompt.cpp: {verdict: wrong_answer}
  stub.cpp: {verdict: wrong_answer}
  copies_sets.cpp: {verdict: [timeout, too_slow, memory_limit], passes: [small], too_slow_in: growth}
  no_memo.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
  endless_traceback.py: {verdict: timeout}
