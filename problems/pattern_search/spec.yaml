format: 1
id: pattern_search
title: Every place where a pattern occurs
statement: statement.md
interface: program
reference: reference.py

instance:
  n: {min: 1, max: 200000}
  m: {min: 1, max: 200000}
  pattern: {length: m, alphabet: "a-z "}
  text: {length: n, alphabet: "a-z "}
layout: [pattern, text]
answer: {type: indices, into: n, counted: false}

# A random pattern seldom occurs in a random text, so most recipes use few letters. They count from 0
# in the alphabet: [0, 1] is a and b, and [25, 26] is z and the space.
groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["aba\nababa cabaa", "to be\nto be or not to be", "abc\nab"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, m: [1, 3], pattern: [0, 1], text: [0, 1]}
      one_letter: {count: 30, n: [1, 6], m: 1, pattern: [0, 2], text: [0, 2]}
      as_long_or_longer: {count: 40, n: [1, 3], m: [2, 4], pattern: [0, 1], text: [0, 1]}
      all_the_same: {count: 20, n: [1, 12], m: [1, 6], pattern: 0, text: 0}
      runs_of_spaces: {count: 60, n: [3, 12], m: [1, 4], pattern: [25, 26], text: [25, 26]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 5], m: [1, 3], pattern: [0, 1], text: [0, 1]}
      two_letters: {count: 200, n: [6, 16], m: [2, 5], pattern: [0, 1], text: [0, 1]}
      with_spaces: {count: 150, n: [6, 16], m: [2, 4], pattern: [24, 26], text: [24, 26]}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      two_letters: {count: 300, n: [30, 300], m: [3, 8], pattern: [0, 1], text: [0, 1]}
      all_letters: {count: 100, n: [30, 300], m: [1, 2]}
      nearly_periodic:
        count: 200
        n: [30, 300]
        m: [4, 14]
        pattern: {range: [0, 1], shape: alternating}
        text: {range: [0, 1], shape: alternating}
  large:
    points: 15
    cases:
      all_letters: {n: max, m: 3}
      two_letters: {n: max, m: 12, pattern: [0, 1], text: [0, 1]}
      with_spaces: {n: max, m: 9, pattern: [25, 26], text: [25, 26]}
      everywhere: {n: max, m: max / 2, pattern: 0, text: 0}
      whole_text: {n: max, m: max, pattern: 0, text: 0}
      too_long: {n: max / 2, m: max, pattern: 0, text: 0}
  growth:
    points: 15
    growth: {bound: n + m, up_to: 100000}
    cases:
      one_letter: {m: {share_of: n, percent: 50}, pattern: 0, text: 0}
      late_mismatch: {m: {share_of: n, percent: 50}, pattern: {range: [0, 1], order: ascending}, text: 0}
      early_mismatch: {m: {share_of: n, percent: 50}, pattern: {range: [0, 1], order: descending}, text: 0}
      short_pattern: {m: 4, pattern: [0, 1], text: [0, 1]}
