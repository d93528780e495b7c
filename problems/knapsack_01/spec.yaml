format: 1
id: knapsack_01
title: 0/1 knapsack
statement: statement.md
function: {name: knapsack_01, parameters: [values, weights, capacity]}
reference: reference.cpp
checker: checker.py
goal: greatest
objective: total value

instance:
  n: {min: 1, max: 100}
  capacity: {min: 0, max: 10000}
  values: {length: n, min: 0, max: 1e9}
  weights: {length: n, min: 1, max: 10000}
answer: {type: indices, into: n}

wrong_methods:
  by_ratio:
    source: [wrong/by_ratio.py, wrong/by_ratio_until_full.py]
    habit: take the items with the most value for their weight first
    hint: That is right only where items can be split. Here it can leave room unused, so compare the best load with each item and without it.
  by_value:
    source: wrong/by_value.py
    habit: take the most valuable item that still fits
    hint: One valuable item can crowd out several that are worth more together. Compare the best load with each item and without it.
  by_weight:
    source: wrong/by_weight.py
    habit: take the lightest items first
    hint: Many light items can be worth less than one heavy one. Compare the best load with each item and without it.

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["3 50  60 10  100 20  120 30", "4 6  3 4  2 3  4 2  4 3", "3 4  5 4  3 2  3 2"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, capacity: [0, 4], values: [0, 2], weights: [1, 3]}
      one_item: {count: 20, n: 1, capacity: [0, 6], weights: [1, 6]}
      no_room: {count: 6, n: [1, 8], capacity: 0}
      nothing_fits: {count: 6, n: [1, 8], capacity: [1, 20], weights: [21, max]}
      exact_fit: {count: 15, n: [1, 10], weights: [1, 9], capacity: {share_of: weights, percent: 100}}
      everything_fits: {count: 10, n: [1, 10], weights: [1, 9], capacity: {share_of: weights, percent: [101, 300]}}
      worthless_items: {count: 20, n: [1, 8], values: {range: [0, 9], shape: extremes}, weights: [1, 9], capacity: {share_of: weights}}
      sum_overflows_int: {count: 20, n: [6, 12], values: [max / 2, max], weights: [1, 9], capacity: {share_of: weights, percent: [60, 95]}}
      largest_capacity: {count: 3, n: [2, 4], capacity: max, weights: {shape: extremes}}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: 2, capacity: [0, 4], values: [0, 2], weights: [1, 3]}
      ties: {count: 300, n: [3, 8], values: [0, 5], weights: [1, 4], capacity: {share_of: weights}}
      plain: {count: 400, n: [3, 8], values: [1, 30], weights: [1, 10], capacity: {share_of: weights, percent: [20, 80]}}
      greedy_trap: {count: 200, n: [3, 8], values: [10, 19], weights: [5, 9], capacity: {share_of: weights, percent: [30, 70]}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 250, n: [8, 16], values: [0, 1000], weights: [1, 20], capacity: {share_of: weights, percent: [10, 70]}}
      any_magnitude: {count: 150, n: [5, 16], values: {shape: log}, weights: {range: [1, 100], shape: log}, capacity: [10, 80]}
      near_ties_at_the_top: {count: 80, n: [5, 14], values: [max - 3, max], weights: [1, 9], capacity: {share_of: weights}}
      equal_ratios: {count: 80, n: [5, 14], values: [1, 30], weights: [1, 30], ratios: {of: [values, weights], shape: equal}, capacity: [10, 80]}
  large:
    points: 15
    cases:
      few_fit: {n: max, capacity: max}
      half_fit: {n: max, capacity: max - 1, weights: [100, 300]}
  growth:
    points: 15
    growth: n * capacity
    cases:
      half_fit_at_most: {capacity: 1000, weights: [1, 40]}

probes:
  plain: {count: 70, n: [3, 6], values: [1, 900], weights: [1, 90], capacity: {share_of: weights, percent: [25, 75]}}
  close: {count: 60, n: [3, 6], values: [400, 900], weights: [40, 90], capacity: {share_of: weights, percent: [30, 80]}}
