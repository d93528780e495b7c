format: 1
lists_all_diagnoses: true
samples:
  table_function.cpp: {verdict: pass}
  in_place_by_value.cpp: {verdict: pass}
  backwards_row.c: {verdict: pass}
  row_by_row.py: {verdict: pass}
  memoised_recursion.java: {verdict: pass}
  cheaper_neighbour.cpp: {verdict: wrong_answer, diagnosis: cheaper_neighbour, rows: 2}
  zero_border.c: {verdict: wrong_answer}
  skips_first_cell.py: {verdict: wrong_answer, rows: 1}
  allows_diagonal.java: {verdict: wrong_answer, rows: 2}
  int_table.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  no_memo.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  walks_every_path.c: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  tries_every_entry.py: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  memo_never_read.java: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
