# What `algograde validate` must find for each submission in this folder.
format: 1
samples:
  linked.h: {verdict: pass}
  never_frees.h: {verdict: leak, score: 90, line: 9}
