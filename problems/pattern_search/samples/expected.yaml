format: 1
lists_all_diagnoses: true
samples:
  failure_table.cpp: {verdict: pass}
  z_function.c: {verdict: pass}
  rolling_hash.py: {verdict: pass}
  prefix_function.java: {verdict: pass}
  reads_words.cpp: {verdict: wrong_answer}
  keeps_newline.c: {verdict: wrong_answer}
  skips_overlaps.py: {verdict: wrong_answer}
  restarts_on_mismatch.java: {verdict: wrong_answer}
  misses_last_position.py: {verdict: wrong_answer}
  every_start.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  rehashes_each_window.c: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  letter_by_letter.py: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  counts_mismatches.java: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
