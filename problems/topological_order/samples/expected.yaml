format: 1
lists_all_diagnoses: true
samples:
  dfs.cpp: {verdict: pass}
  kahn.c: {verdict: pass}
  dfs_thread.py: {verdict: pass}
  dfs_bigstack.java: {verdict: pass}
  levels_not_passed_on.cpp: {verdict: wrong_answer}
  marks_on_push.cpp: {verdict: wrong_answer}
  skips_isolated.cpp: {verdict: wrong_answer}
  small_arc_array.c: {verdict: crash}
  own_recursion_limit.py: {verdict: crash}
  recursion_limit.py: {verdict: pass}
  relaxes_levels.cpp: {verdict: [timeout, too_slow]}
  repeated_sweeps.cpp: {verdict: [timeout, too_slow]}
  rescans_neighbours.cpp: {verdict: [timeout, too_slow]}
