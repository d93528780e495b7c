format: 1
id: huffman_tree
title: Huffman trees
statement: statement.md
languages: cpp
support: node.h
reference: reference.py

functions:
  build_tree:
    points: 40
    instance:
      text: {type: line, alphabet: ascii, outer_spaces: true, length: {min: 2, max: 100000}}
    answer: {nodes: {symbol: char, zero: link, one: link}}
    valid: rules/two_letters.py
    checker: checker.py
    goal: least
    objective: number of bits for the text
    examples: [abracadabra, ab]
    default_groups: true
    groups:
      large:
        cases:
          skewed: {text.length: max, text: {shape: skewed}}
          uneven: {count: 20, text.length: [300, 3000], text: {shape: log}}

  encode:
    points: 30
    function: {parameters: [tree, text]}
    instance:
      text: {type: line, alphabet: ascii, outer_spaces: true, length: {min: 2, max: 100000}}
      tree:
        nodes: {symbol: {type: char, alphabet: ascii}, zero: link, one: link}
        length: {min: 3, max: 189}
        constant: true
    answer: word
    generator: {source: generator.py, kinds: [bushy_text, deep_text]}
    valid: rules/has_each_letter.py
    examples: |
      abca
      ("*" ("a") ("*" ("b") ("c")))

  decode:
    points: 30
    function: {parameters: [tree, bits]}
    instance:
      bits: {alphabet: "01", length: {min: 2, max: 1000000}}
      tree:
        nodes: {symbol: {type: char, alphabet: ascii}, zero: link, one: link}
        length: {min: 3, max: 189}
        constant: true
    answer: {type: line, outer_spaces: true}
    generator: {source: generator.py, kinds: [bushy_bits, deep_bits]}
    valid: rules/whole_codewords.py
    examples: |
      010110
      ("*" ("a") ("*" ("b") ("c")))
