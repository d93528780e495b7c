format: 1
id: inversions
title: Counting inversions
statement: statement.md
function: count_inversions
reference: reference.cpp

instance:
  n: {min: 1, max: 100000}
  numbers: {length: n, min: -1e9, max: 1e9}
answer: integer

wrong_methods:
  neighbours_only:
    source: wrong/neighbours_only.py
    habit: count only the neighbours that are out of order
    hint: Two numbers can be an inversion however far apart they are. Count those that span the two halves while you merge them.
  counts_equal:
    source: wrong/counts_equal.py
    habit: count pairs of equal numbers too
    hint: Equal numbers are in order. When the two halves offer the same number, take the left one first.
  one_for_each_step:
    source: [wrong/one_for_each_step.py, wrong/one_for_each_step_longer_left.py]
    habit: add 1 each time the merge takes a number from the right half
    hint: That number is smaller than every number still waiting in the left half. How many inversions is that?

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["6  1 3 5 2 4 6", "4  4 3 2 1", "4  2 2 1 2"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, numbers: [0, 3]}
      one_or_two: {count: 20, n: [1, 2]}
      all_equal: {count: 10, n: [2, 20], numbers: {shape: equal}}
      sorted: {count: 15, n: [2, 20], numbers: {order: ascending}}
      reversed: {count: 15, n: [2, 20], numbers: {order: descending}}
      least_and_largest: {count: 30, n: [2, 14], numbers: {shape: extremes}}
      negative: {count: 15, n: [2, 14], numbers: [-9, -1]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 4], numbers: [0, 3]}
      ties: {count: 300, n: [5, 12], numbers: [-2, 2]}
      plain: {count: 500, n: [5, 12], numbers: [1, 30]}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 300, n: [10, 50], numbers: [-100, 100]}
      full_range: {count: 250, n: [10, 50]}
      few_values: {count: 100, n: [17, 70], numbers: {shape: few}}
      near_ties_at_the_top: {count: 60, n: [5, 40], numbers: [max - 3, max]}
      up_then_down: {count: 40, n: [10, 50], numbers: {order: peak}}
  large:
    points: 15
    cases:
      thousands: {count: 2, n: [1000, 3000], numbers: [0, 100]}
      count_passes_32_bits: {n: max, numbers: {order: descending}}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      random: {}
      falling: {numbers: {order: descending}}

probes:
  ties: {count: 70, n: [5, 12], numbers: [1, 6]}
