format: 1
lists_all_diagnoses: true
samples:
  by_length.cpp: {verdict: pass}
  knuth_bounds.py: {verdict: pass}
  keys_only.py: {verdict: wrong_answer, diagnosis: ignores_gaps, rows: 2}
  inserts_heaviest_first.py: {verdict: wrong_answer, diagnosis: heaviest_root, rows: 2}
  forgets_left_gap.py: {verdict: wrong_answer, rows: 2}
