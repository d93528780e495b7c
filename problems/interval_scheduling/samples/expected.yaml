format: 1
lists_all_diagnoses: true
samples:
  earliest_finish.cpp: {verdict: pass}
  latest_start.py: {verdict: pass}
  heap_of_starts.py: {verdict: wrong_answer, diagnosis: earliest_start, rows: 3}
  shortest_remaining.py: {verdict: wrong_answer, diagnosis: shortest_first, rows: 3}
  needs_a_gap.py: {verdict: wrong_answer, rows: 2}
