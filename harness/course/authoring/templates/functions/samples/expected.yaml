# What `algograde validate` must find for each submission in this folder.
format: 1
samples:
  in_place.cpp: {verdict: pass}
  leaves_a_cycle.py: {verdict: wrong_answer, score: 40, rows: 2}
