format: 1
lists_all_diagnoses: true
samples:
  two_totals.cpp: {verdict: pass}
  memoised_recursion.cpp: {verdict: pass}
  streaming_program.c: {verdict: pass}
  heaviest_first_sorted.cpp: {verdict: wrong_answer, diagnosis: heaviest_first, rows: 3}
  heaviest_first_heap.cpp: {verdict: wrong_answer, diagnosis: heaviest_first, rows: 3}
  better_parity.c: {verdict: wrong_answer, diagnosis: odd_or_even}
  int_table.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  crash_on_one.cpp: {verdict: crash}
  fixed_array.cpp: {verdict: crash}
  skips_last_vertex.cpp: {verdict: wrong_answer}
  prints_prompt.cpp: {verdict: wrong_answer}
