format: 1
lists_all_diagnoses: true
samples:
  fenwick_tree.py: {verdict: pass}
  bottom_up.cpp: {verdict: pass}
  descents.py: {verdict: wrong_answer, diagnosis: neighbours_only, rows: 3}
  strict_merge.py: {verdict: wrong_answer, diagnosis: counts_equal, rows: 2}
  increments.py: {verdict: wrong_answer, diagnosis: one_for_each_step, rows: 3}
  int_count.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  all_pairs.cpp: {verdict: [timeout, too_slow], passes: [small], too_slow_in: growth}
