# What `algograde validate` must find for each submission in this folder.
format: 1
samples:
  prefix_sums.py: {verdict: pass}
  positive_stretches.py: {verdict: wrong_answer, diagnosis: stops_at_negative, rows: 3}
  allows_empty_run.py: {verdict: wrong_answer, rows: 1}
