format: 1
id: optimal_bst_gaps
title: Optimal binary search tree with unsuccessful searches
statement: statement.md
function: optimal_bst_gaps
reference: reference.cpp
checker: checker.py
goal: least
objective: cost
limits: {cpu_seconds: 16}

instance:
  n: {min: 1, max: 150}
  weights: {length: n, min: 0, max: 1e9}
  gaps: {length: n + 1, min: 0, max: 1e9}
answer: {type: indices, length: n, into: n, allow_none: true}

wrong_methods:
  ignores_gaps:
    source: wrong/ignores_gaps.py
    habit: find the best tree for the keys' weights alone
    hint: Unsuccessful searches cost too. The weight of a range of keys includes the gaps inside it and at both its ends.
  heaviest_root:
    source: wrong/heaviest_root.py
    habit: root each subtree at its heaviest key
    hint: The root also decides how deep everything else lies. Try every key of a range as its root.

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["2  3 2  0 1 4", "5  15 10 5 10 20  5 10 5 5 5 10", "3  4 3 2  0 0 1 9"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, weights: [0, 1], gaps: [0, 1]}
      one_or_two: {count: 20, n: [1, 2], weights: {shape: log}, gaps: {shape: log}}
      all_zero: {count: 5, n: [1, 8], weights: 0, gaps: 0}
      no_gaps: {count: 20, n: [3, 8], weights: [0, 30], gaps: 0}
      only_gaps: {count: 20, n: [3, 8], weights: 0, gaps: [0, 30]}
      zeros_and_largest: {count: 20, n: [1, 8], weights: {shape: extremes}, gaps: {shape: extremes}}
      all_equal: {count: 10, n: [2, 10], weights: {shape: equal}, gaps: {shape: equal}}
      cost_overflows_int: {count: 20, n: [3, 10], weights: [max / 3, max], gaps: [max / 3, max]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 3], weights: [0, 1], gaps: [0, 1]}
      ties: {count: 400, n: [2, 6], weights: [0, 4], gaps: [0, 4]}
      plain: {count: 550, n: [2, 7], weights: [1, 40], gaps: [1, 40]}
      skewed: {count: 300, n: [3, 7], weights: {range: [0, 1000], shape: log}, gaps: {range: [0, 1000], shape: log}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 220, n: [6, 12], weights: [0, 1000], gaps: [0, 1000]}
      any_magnitude: {count: 120, n: [5, 12], weights: {shape: log}, gaps: {shape: log}}
      full_range: {count: 70, n: [5, 12]}
      near_ties_at_the_top: {count: 40, n: [3, 10], weights: [max - 3, max], gaps: [max - 3, max]}
      heavy_outer_gaps: {count: 30, n: [5, 12], weights: [0, 1000], gaps: {shape: log, order: valley}}
      leaning: {count: 4, n: [20, 28], weights: 0, gaps: {shape: powers}}
  large:
    points: 15
    cases:
      any_magnitude: {n: [40, 60], weights: {shape: log}, gaps: {shape: log}}
      full_range: {n: max}
  growth:
    points: 15
    growth: {bound: n^3, up_to: 100}
    cases:
      random: {}

probes:
  plain: {count: 80, n: [3, 7], weights: [1, 9000], gaps: [1, 9000]}
