format: 1
lists_all_diagnoses: true
samples:
  priority_queue.cpp: {verdict: pass}
  two_queues_in_a_pool.cpp: {verdict: pass}
  decode_drops_last.cpp: {verdict: wrong_answer, score: 70, rows: 2}
  decode_missing.cpp: {verdict: missing, score: 70}
  encode_is_a_stub.cpp: {verdict: crash, score: 70}
  encode_trusts_inner_symbols.cpp: {verdict: wrong_answer, score: 70}
  merges_in_a_row.cpp: {verdict: wrong_answer, score: 60}
  leaves_not_initialised.cpp: {verdict: wrong_answer, score: 60, rows: 2}
  root_is_a_local.cpp: {verdict: wrong_answer, score: 60, rows: 2}
  shares_a_node.cpp: {verdict: wrong_answer, score: 60, rows: 2}
  decode_copies_the_rest.cpp: {verdict: timeout, score: 70}
