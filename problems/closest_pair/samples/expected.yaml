format: 1
lists_all_diagnoses: true
samples:
  divide_and_merge.cpp: {verdict: pass}
  seven_neighbours.c: {verdict: pass}
  random_grid.py: {verdict: pass}
  sweep_line.java: {verdict: pass}
  neighbours_by_x.cpp: {verdict: wrong_answer}
  no_strip.c: {verdict: wrong_answer}
  drops_duplicates.py: {verdict: wrong_answer}
  no_square_root.java: {verdict: wrong_answer}
  two_decimals.cpp: {verdict: wrong_answer, diagnosis: rounded_output}
  all_pairs_program.cpp: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  all_pairs_function.c: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  nested_loops.py: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
  nearest_to_each.java: {verdict: [timeout, too_slow], passes: [examples], too_slow_in: growth}
