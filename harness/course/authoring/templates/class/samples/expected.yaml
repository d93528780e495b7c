# What `algograde validate` must find for each submission in this folder.
format: 1
samples:
  two_stacks.py: {verdict: pass}
  newest_first.py: {verdict: wrong_answer, rows: 3}
