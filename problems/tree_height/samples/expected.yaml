format: 1
lists_all_diagnoses: true
samples:
  breadth_first.cpp: {verdict: pass}
  remembered_depths.c: {verdict: pass}
  peels_leaves.py: {verdict: pass}
  explicit_stack.java: {verdict: pass}
  parents_come_first.cpp: {verdict: wrong_answer, rows: 2}
  counts_parents.c: {verdict: wrong_answer}
  counts_edges.py: {verdict: wrong_answer, rows: 1}
  root_is_zero.java: {verdict: wrong_answer, rows: 2}
  two_children_only.cpp: {verdict: wrong_answer}
  scans_for_children.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  climbs_from_each.c: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  pass_per_level.py: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  follows_parents.java: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
