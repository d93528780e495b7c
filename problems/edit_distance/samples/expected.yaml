format: 1
lists_all_diagnoses: true
samples:
  table.cpp: {verdict: pass}
  one_row.c: {verdict: pass}
  two_rows.py: {verdict: pass}
  memo.java: {verdict: pass}
  ambiguous_key.cpp: {verdict: wrong_answer}
  border_one_short.cpp: {verdict: wrong_answer}
  common_subsequence.cpp: {verdict: wrong_answer}
  narrow_band.cpp: {verdict: wrong_answer}
  overlapping_trim.cpp: {verdict: wrong_answer}
  short_buffer.cpp: {verdict: wrong_answer}
  swap_is_one_edit.cpp: {verdict: wrong_answer}
  memo_not_stored.cpp: {verdict: [timeout, too_slow]}
