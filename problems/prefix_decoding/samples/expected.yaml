format: 1
lists_all_diagnoses: true
samples:
  array_trie.cpp: {verdict: pass}
  regular_expression.py: {verdict: pass}
  leaf_test_first.py: {verdict: wrong_answer, diagnosis: drops_last_symbol, rows: 1}
  advances_twice.py: {verdict: wrong_answer, diagnosis: skips_a_bit, rows: 2}
  equal_chunks.py: {verdict: wrong_answer, diagnosis: fixed_width, rows: 2}
  searches_past_bad_bits.py: {verdict: wrong_answer, rows: 2}
