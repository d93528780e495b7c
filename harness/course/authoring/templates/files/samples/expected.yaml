# What `algograde validate` must find for each submission in this folder.
format: 1
samples:
  count_and_byte.c: {verdict: pass}
  plain_copy.py: {verdict: wrong_answer, rows: 3}
