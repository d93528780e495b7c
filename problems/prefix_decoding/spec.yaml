format: 1
id: prefix_decoding
title: Decoding a prefix code
statement: statement.md
function: decode
reference: reference.py

instance:
  m: {min: 1, max: 100000}
  n: {min: 1, max: 256}
  codewords: {length: n, alphabet: "01", word_length: 24, prefix_free: true}
  bits: {length: m, alphabet: "01"}
layout: [n, codewords, bits]
answer: {type: indices, into: n}

wrong_methods:
  drops_last_symbol:
    source: wrong/drops_last_symbol.py
    habit: notice a finished codeword only when the next bit arrives
    hint: A codeword that ends with the last bit is then lost. Look for a leaf after each step down the tree.
  skips_a_bit:
    source: [wrong/skips_a_bit.py, wrong/skips_a_bit_and_the_last.py]
    habit: pass over one bit after each codeword
    hint: Nothing separates the codewords. Going back to the root of the tree must use up no bit.
  fixed_width:
    source: wrong/fixed_width.py
    habit: cut the bits into pieces as long as the first codeword
    hint: Codewords differ in length. Read one bit at a time until what you have read is a codeword.

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["4  0 10 110 111  0110111", "3  10 0 11  100111", "3  00 01 1  101001"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, m: 1, n: [1, 2], codewords: [1, 6]}
      one_bit: {count: 15, m: 1, n: [1, 4]}
      one_codeword: {count: 20, m: [1, 6], n: 1}
      one_bit_repeated: {count: 25, m: [2, 30], n: [2, 8], bits: {shape: equal}}
      longest_codewords: {count: 20, m: [20, 60], n: 25, codewords: {shape: fibonacci}}
      no_codeword_fits: {input: ["2  00 01  0010001", "2  0 110  0011100", "1  101  101100101"]}
      deepest_leaf: {input: ["2  1 000000000000000000000001  10000000000000000000000011"]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      # Unlike the drawn codes, most of these leave some strings of bits undecodable.
      every_tiny: {count: every, m: [2, 3], n: [1, 2], codewords: [1, 6]}
      few_symbols: {count: 400, m: [4, 12], n: [2, 4]}
      plain: {count: 400, m: [6, 20], n: [3, 8]}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 450, m: [20, 80], n: [4, 16]}
      many_symbols: {count: 50, m: [20, 80], n: [17, 60]}
      lopsided: {count: 150, m: [20, 80], n: [4, 16], codewords: {shape: fibonacci}}
  large:
    points: 15
    cases:
      thousands: {count: 2, m: [1000, 3000], n: [2, 100]}
      most_symbols: {m: max, n: max}
  growth:
    points: 15
    growth: m
    cases:
      short_codewords: {n: 3}
      many_symbols: {n: 64}

probes:
  plain: {count: 70, m: [4, 14], n: [3, 5]}
