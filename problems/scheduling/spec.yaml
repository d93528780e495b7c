format: 1
id: scheduling
title: Scheduling by weighted completion time
statement: statement.md
oracle: scheduling
function: schedule_jobs

instance:
  n: {min: 1, max: 100000}
  weights: {length: n, min: 1, max: 1e6}
  lengths: {length: n, min: 1, max: 1e6}
answer: {type: indices, length: n, into: n}

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["2  3 5  1 2", "5  2 5  6 4  5 10  4 8  2 3", "3  1 3  2 2  3 1"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, weights: [1, 4], lengths: [1, 4]}
      one_or_two: {count: 20, n: [1, 2], weights: {shape: log}, lengths: {shape: log}}
      smallest_and_largest: {count: 15, n: [2, 10], weights: {shape: extremes}, lengths: {shape: extremes}}
      all_equal: {count: 10, n: [17, 60], weights: {shape: equal}, lengths: {shape: equal}}
      equal_ratios: {count: 20, n: [2, 40], ratios: {of: [weights, lengths], shape: equal}}
      too_close_for_float: {count: 30, n: [2, 6], weights: [4000, 10000], lengths: [4000, 10000], ratios: {of: [weights, lengths], shape: close}}
      too_close_for_epsilon: {count: 20, n: [2, 6], weights: [max - 1000, max], lengths: [max - 1000, max], ratios: {of: [weights, lengths], shape: close}}
      tiny_ratios: {count: 10, n: [2, 8], weights: 1, lengths: [max - 20, max]}
      product_overflows_int: {count: 20, n: [3, 12], weights: [max / 4, max], lengths: [max / 4, max]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: 2, weights: [1, 4], lengths: [1, 4]}
      ties: {count: 400, n: [3, 9], weights: [1, 4], lengths: [1, 4]}
      plain: {count: 600, n: [2, 9], weights: [1, 30], lengths: [1, 30]}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 250, n: [10, 50], weights: [1, 100], lengths: [1, 100]}
      any_magnitude: {count: 150, n: [2, 50], weights: {shape: log}, lengths: {shape: log}}
      full_range: {count: 100, n: [2, 80]}
      close_ratios: {count: 80, n: [2, 20], ratios: {of: [weights, lengths], shape: close}}
      equal_ratios: {count: 50, n: [17, 80], weights: [1, 60], lengths: [1, 60], ratios: {of: [weights, lengths], shape: equal}}
      best_first: {count: 20, n: [5, 50], ratios: {of: [weights, lengths], order: descending}}
      best_last: {count: 20, n: [5, 50], ratios: {of: [weights, lengths], order: ascending}}
  large:
    points: 15
    cases:
      thousands: {count: 3, n: [1000, 6000]}
      upper_range: {n: max, weights: [max / 2, max], lengths: [max / 2, max]}
      equal_ratios: {n: max / 3, ratios: {of: [weights, lengths], shape: equal}}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      random: {}
      best_last: {ratios: {of: [weights, lengths], order: ascending}}
      best_first: {ratios: {of: [weights, lengths], order: descending}}

probes:
  plain: {count: 90, n: [2, 5], weights: [1, 60], lengths: [1, 30]}
  close: {count: 60, n: [2, 5], weights: [20, 80], lengths: [10, 40]}
  long_jobs: {count: 30, n: [2, 4], weights: [1, 12], lengths: [5, 60]}
