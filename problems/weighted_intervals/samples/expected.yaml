format: 1
lists_all_diagnoses: true
samples:
  by_finish.cpp: {verdict: pass}
  by_start.c: {verdict: pass}
  improving_finishes.py: {verdict: pass}
  event_sweep.java: {verdict: pass}
  picks_not_cleared.cpp: {verdict: wrong_answer}
  touching_overlaps.c: {verdict: wrong_answer}
  earliest_finish.py: {verdict: wrong_answer}
  sorted_positions.java: {verdict: wrong_answer}
  total_not_reset.py: {verdict: wrong_answer}
  int_total.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  all_predecessors.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  selection_sort.c: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  scans_for_predecessor.py: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  all_successors.java: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
