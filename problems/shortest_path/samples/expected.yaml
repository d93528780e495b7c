format: 1
lists_all_diagnoses: true
samples:
  set.cpp: {verdict: pass}
  heap.c: {verdict: pass}
  binary_heap.py: {verdict: pass}
  scanner.java: {verdict: pass}
  int_in_queue.cpp: {verdict: wrong_answer, diagnosis: int_overflow}
  queued_once.cpp: {verdict: wrong_answer}
  set_drops_ties.cpp: {verdict: wrong_answer}
  small_infinity.cpp: {verdict: wrong_answer}
  max_heap.cpp: {verdict: [timeout, too_slow]}
  no_stale_check.cpp: {verdict: [timeout, too_slow]}
  plain_queue.cpp: {verdict: [timeout, too_slow]}
  zero_cycle.cpp: {verdict: [timeout, too_slow]}
