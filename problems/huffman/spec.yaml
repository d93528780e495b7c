format: 1
id: huffman
title: Huffman coding
statement: statement.md
oracle: huffman
function: huffman_codes

instance:
  n: {min: 1, max: 100000}
  weights: {length: n, min: 1, max: 1e9}
answer: {type: words, length: n}

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["4  60 25 10 5", "6  3 2 6 8 2 6", "6  45 13 12 16 9 5", "5  15 7 6 6 5"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, weights: [1, 4]}
      smallest: {count: 20, n: [min, min + 1], weights: {shape: log}}
      all_equal: {count: 25, n: [2, 40], weights: {shape: equal}}
      smallest_and_largest: {count: 20, n: [2, 14], weights: {shape: extremes}}
      sum_overflows_int: {count: 25, n: [5, 30], weights: [max / 3, max]}
      deepest_tree: {count: 6, n: [20, 44], weights: {shape: fibonacci, order: shuffled}}
      deeper_than_32_bits: {n: 44, weights: {shape: fibonacci}}
      powers_of_two: {count: 4, n: [10, 30], weights: {shape: powers, order: descending}}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 4], weights: [1, 4]}
      ties: {count: 300, n: [3, 12], weights: [1, 5]}
      plain: {count: 500, n: [3, 12], weights: [1, 40]}
      skewed: {count: 150, n: [3, 12], weights: {range: [1, 1000], shape: log}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 300, n: [10, 50], weights: [1, 1000]}
      any_magnitude: {count: 150, n: [5, 50], weights: {shape: log}}
      full_range: {count: 100, n: [5, 80]}
      near_ties_at_the_top: {count: 60, n: [3, 30], weights: [max - 3, max]}
      rising: {count: 25, n: [5, 50], weights: {order: ascending}}
      falling: {count: 25, n: [5, 50], weights: {order: descending}}
      few_values: {count: 60, n: [17, 100], weights: {shape: few}}
  large:
    points: 15
    cases:
      thousands: {count: 3, n: [1000, 4000], weights: {shape: log}}
      many_deep_chains: {n: 3000, weights: {shape: fibonacci, order: shuffled}}
      full_range: {n: max}
      all_largest: {n: max / 3, weights: max}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      random: {}
      rising: {weights: {order: ascending}}
      all_equal: {weights: 1000}

probes:
  plain: {count: 70, n: [4, 8], weights: [1, 100]}
  close: {count: 30, n: [4, 8], weights: [50, 150]}
  skewed: {count: 50, n: [4, 8], weights: {range: [1, 2000], shape: log}}
