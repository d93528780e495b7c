# The exam question on this problem, unless an exam spec says otherwise. See docs/exams.md.
format: 1
size: 7
numbers: [1, 30]
text: >-
  Build the Huffman code for these symbols. At each merge, the edge to the lighter node is 0 and the
  edge to the heavier is 1. A code costs the sum of weight × codeword length.
labels: {n: Symbol, weights: Weight}
parts:
  - {ask: merges, points: 2}
  - {ask: solution, points: 3}
  - {ask: value, points: 3}
  - {ask: decode, points: 2}
prompts:
  value: What does the Huffman code cost?
  solution: Give each symbol's codeword, in the order of the table.
  merges: Give the weight of the node that each merge makes, first to last.
  lengths: Give the length of each symbol's codeword, in the order of the table.
  encode: Encode the symbols {} with the Huffman code, where the edge to the lighter node is 0.
  decode: Decode {} with the Huffman code, where the edge to the lighter node is 0. Give the symbols in order.
  rule: Another rule is to {}. What does its code cost?
rules:
  shannon_fano: >-
    sort the symbols by weight, cut the list where the two sides' weights are nearest to equal, give
    one side 0 and the other 1, and treat each side in the same way
  fixed_length: give all symbols codewords of one length, as short as can be
  merges_largest: keep merging the two heaviest nodes
  no_reinsert: >-
    list the symbols lightest first, then keep merging the first two nodes and putting the result at
    the front of the list
