format: 1
id: optimal_bst
title: Optimal binary search tree
statement: statement.md
oracle: optimal_bst
function: optimal_bst
limits: {cpu_seconds: 16}

instance:
  n: {min: 1, max: 300}
  weights: {length: n, min: 0, max: 1e9}
answer: {type: indices, length: n, into: n, allow_none: true}

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["4  1 10 8 9", "5  25 10 5 20 40", "3  1 1 10"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, weights: [0, 3]}
      one_or_two: {count: 20, n: [1, 2], weights: {shape: log}}
      all_zero: {count: 6, n: [1, 10], weights: 0}
      zeros_and_largest: {count: 30, n: [1, 10], weights: {shape: extremes}}
      all_equal: {count: 15, n: [2, 12], weights: {shape: equal}}
      cost_overflows_int: {count: 20, n: [3, 12], weights: [max / 3, max]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 4], weights: [0, 3]}
      ties: {count: 350, n: [3, 9], weights: [0, 4]}
      plain: {count: 550, n: [3, 9], weights: [1, 40]}
      skewed: {count: 200, n: [3, 9], weights: {range: [0, 1000], shape: log}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 250, n: [6, 18], weights: [0, 1000]}
      any_magnitude: {count: 120, n: [5, 18], weights: {shape: log}}
      full_range: {count: 80, n: [5, 18]}
      near_ties_at_the_top: {count: 50, n: [3, 14], weights: [max - 3, max]}
      heavy_ends: {count: 20, n: [5, 18], weights: {shape: log, order: valley}}
      leaning_left: {count: 4, n: [20, 44], weights: {shape: fibonacci}}
      leaning_right: {count: 4, n: [20, 30], weights: {shape: powers, order: descending}}
      few_values: {count: 15, n: [17, 30], weights: {shape: few}}
  large:
    points: 15
    cases:
      any_magnitude: {count: 2, n: [60, 110], weights: {shape: log}}
      ties_and_zeros: {n: max / 3, weights: [0, 2]}
      upper_range: {n: max, weights: [max / 2, max]}
  growth:
    points: 15
    growth: {bound: n^3, up_to: 160}
    cases:
      random: {}
      all_equal: {weights: 1000}

probes:
  plain: {count: 70, n: [3, 8], weights: [1, 100]}
  close: {count: 30, n: [3, 8], weights: [50, 150]}
  skewed: {count: 50, n: [3, 8], weights: {range: [1, 2000], shape: log}}
