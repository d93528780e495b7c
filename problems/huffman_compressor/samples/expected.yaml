format: 1
lists_all_diagnoses: true
samples:
  counts_in_header.cpp: {verdict: pass}
  counts_in_header.c: {verdict: pass}
  tree_in_header.py: {verdict: pass}
  counts_in_header.java: {verdict: pass}
  ff_is_the_end.c: {verdict: wrong_answer, rows: 1}
  decodes_padding.py: {verdict: wrong_answer, rows: 0}
  lone_symbol_has_no_bits.cpp: {verdict: wrong_answer, rows: 1}
  sixteen_bit_codewords.c: {verdict: wrong_answer, passes: [examples, edge, small, random]}
  side_file.py: {verdict: crash, rows: 0}
  side_property.java: {verdict: crash, rows: 0}
  plain_copy.py: {verdict: wrong_answer, score: 50}
  erases_from_front.cpp: {verdict: timeout, passes: [examples], too_slow_in: large}
  uses_zlib.c: {verdict: banned, score: 0, line: 2}
  codec_by_name.py: {verdict: banned, score: 0, line: 6}
  deflater.java: {verdict: banned, score: 0, line: 8}
