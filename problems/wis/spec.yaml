format: 1
id: wis
title: Weighted independent set on a path
statement: statement.md
oracle: wis
function: max_weight_independent_set

instance:
  n: {min: 1, max: 200000}
  weights: {length: n, min: 0, max: 1e9}
answer: {type: indices, into: n}

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["4  1 4 5 4", "3  2 3 2", "6  3 2 1 6 4 5"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, weights: [0, 3]}
      one_or_two: {count: 20, n: [1, 2], weights: {shape: log}}
      all_zero: {count: 6, n: [1, 12], weights: 0}
      zeros_and_largest: {count: 30, n: [1, 14], weights: {shape: extremes}}
      all_equal: {count: 20, n: [2, 20], weights: {shape: equal}}
      sum_overflows_int: {count: 20, n: [5, 20], weights: [max - 1000, max]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 4], weights: [0, 3]}
      ties: {count: 300, n: [3, 12], weights: [0, 4]}
      plain: {count: 500, n: [3, 12], weights: [1, 30]}
      greedy_trap: {count: 150, n: [3, 12], weights: [10, 19]}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 300, n: [10, 60], weights: [0, 1000]}
      any_magnitude: {count: 150, n: [5, 60], weights: {shape: log}}
      full_range: {count: 100, n: [5, 100]}
      near_ties_at_the_top: {count: 60, n: [3, 40], weights: [max - 3, max]}
      parity_slips: {count: 60, n: [5, 60], weights: {range: [0, 1000], shape: alternating}}
      rising: {count: 20, n: [5, 60], weights: {order: ascending}}
      falling: {count: 20, n: [5, 60], weights: {order: descending}}
      few_values: {count: 40, n: [17, 100], weights: {shape: few}}
  large:
    points: 15
    cases:
      thousands: {count: 4, n: [1000, 5000]}
      full_range: {n: max}
      all_largest: {n: max - 1, weights: max}
      ties_and_zeros: {n: max / 2, weights: [0, 2]}
  growth:
    points: 15
    growth: n
    cases:
      random: {}
      rising: {weights: {order: ascending}}
      all_equal: {weights: 1000}

probes:
  plain: {count: 80, n: [3, 9], weights: [1, 60]}
  close: {count: 50, n: [3, 9], weights: [100, 199]}
  ties: {count: 20, n: [3, 6], weights: [1, 5]}
