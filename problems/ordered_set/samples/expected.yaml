format: 1
lists_all_diagnoses: true
samples:
  links_by_address.h: {verdict: pass}
  unique_pointers.h: {verdict: pass}
  no_destructor.h: {verdict: leak, score: 90, line: 35}
  erase_forgets_to_free.h: {verdict: leak, score: 90}
  exits_in_erase.h: {verdict: crash, score: 25}
  shallow_copy.h: {verdict: [wrong_answer, crash], passes: [basics, erasing]}
  loses_successors_child.h: {verdict: wrong_answer, passes: [basics, copies]}
  redefines_the_checks.h: {verdict: wrong_answer, score: 0}
  rebuilds_at_each_insert.h: {verdict: timeout, score: 85}
  wraps_standard_set.h: {verdict: banned, score: 0, line: 4}
