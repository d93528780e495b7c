format: 1
id: fractional_knapsack
title: Fractional knapsack
statement: statement.md
oracle: fractional_knapsack
function: {name: fractional_knapsack, parameters: [values, weights, capacity]}

instance:
  n: {min: 1, max: 100000}
  capacity: {min: 0, max: 1e11}
  values: {length: n, min: 0, max: 1e6}
  weights: {length: n, min: 1, max: 1e6}
answer: {type: reals, length: n}

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement:
        input: ["3 50  60 20  100 50  120 30", "5 20  15 10  10 6  10 5  10 8  10 12", "2 10  500 30  10 5"]
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, capacity: [0, 4], values: [0, 2], weights: [1, 3]}
      one_item: {count: 20, n: 1, capacity: {share_of: weights, percent: [0, 150]}, weights: {shape: log}}
      no_room: {count: 6, n: [1, 8], capacity: 0}
      exact_fit: {count: 10, n: [1, 10], capacity: {share_of: weights, percent: 100}}
      everything_fits: {count: 10, n: [1, 10], capacity: {share_of: weights, percent: [101, 300]}}
      capacity_past_31_bits: {count: 3, n: [2, 10], capacity: [2147483648, 2147484648]}
      capacity_past_32_bits: {count: 6, n: [2, 10], capacity: [4294967296, 4294968296]}
      largest_capacity: {count: 3, n: [1, 10], capacity: max}
      worthless_items: {count: 15, n: [1, 8], values: {range: [0, 9], shape: extremes}, weights: [1, 9], capacity: {share_of: weights, percent: [0, 120]}}
      all_worthless: {count: 3, n: [1, 5], values: 0, capacity: {share_of: weights}}
      sliver_of_an_item: {count: 15, n: [1, 4], capacity: [1, 3], values: [max / 2, max], weights: [max / 2, max]}
      tiny_ratios: {count: 10, n: [2, 6], values: [1, 9], weights: [max / 2, max], capacity: {share_of: weights}}
      equal_ratios: {count: 20, n: [2, 40], ratios: {of: [values, weights], shape: equal}, capacity: {share_of: weights}}
      all_equal: {count: 8, n: [17, 60], values: {shape: equal}, weights: {shape: equal}, capacity: {share_of: weights}}
      product_overflows_int: {count: 15, n: [3, 12], values: [max / 4, max], weights: [max / 4, max], capacity: {share_of: weights}}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: 2, capacity: [0, 4], values: [0, 2], weights: [1, 3]}
      ties: {count: 300, n: [2, 10], values: [0, 5], weights: [1, 5], capacity: {share_of: weights, percent: [0, 110]}}
      plain: {count: 550, n: [2, 12], values: [1, 60], weights: [1, 30], capacity: {share_of: weights}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 250, n: [10, 50], values: [0, 1000], weights: [1, 1000], capacity: {share_of: weights}}
      any_magnitude: {count: 150, n: [2, 50], values: {shape: log}, weights: {shape: log}, capacity: {share_of: weights}}
      full_range: {count: 100, n: [2, 80], capacity: {share_of: weights}}
      close_ratios: {count: 80, n: [2, 8], values: [20, 900], weights: [20, 900], ratios: {of: [values, weights], shape: close}, capacity: {share_of: weights}}
      equal_ratios: {count: 50, n: [17, 80], values: [1, 60], weights: [1, 60], ratios: {of: [values, weights], shape: equal}, capacity: {share_of: weights}}
      best_first: {count: 20, n: [5, 50], ratios: {of: [values, weights], order: descending}, capacity: {share_of: weights}}
      best_last: {count: 20, n: [5, 50], ratios: {of: [values, weights], order: ascending}, capacity: {share_of: weights}}
  large:
    points: 15
    cases:
      thousands: {count: 3, n: [1000, 6000], capacity: {share_of: weights}}
      full_range: {n: max, capacity: {share_of: weights, percent: [50, 95]}}
      equal_ratios: {n: max / 3, ratios: {of: [values, weights], shape: equal}, capacity: {share_of: weights, percent: [50, 95]}}
      everything_fits: {n: max / 8, values: [max / 2, max], weights: [max / 2, max], capacity: max}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      random: {capacity: {share_of: weights, percent: 80}}
      best_last: {ratios: {of: [values, weights], order: ascending}, capacity: {share_of: weights, percent: 80}}
      best_first: {ratios: {of: [values, weights], order: descending}, capacity: {share_of: weights, percent: 80}}

probes:
  plain: {count: 90, n: [2, 5], values: [1, 90], weights: [2, 30], capacity: {share_of: weights, percent: [20, 85]}}
  close: {count: 60, n: [2, 5], values: [20, 80], weights: [10, 40], capacity: {share_of: weights, percent: [20, 85]}}
