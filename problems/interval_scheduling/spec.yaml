format: 1
id: interval_scheduling
title: Interval scheduling
statement: statement.md
function: select_intervals
reference: reference.py
checker: checker.py
goal: greatest
objective: number of intervals

instance:
  n: {min: 1, max: 50000}
  starts: {length: n, min: 0, max: 999999999}
  finishes: {length: n, min: starts + 1, max: 1e9}
answer: {type: indices, into: n}

wrong_methods:
  earliest_start:
    source: wrong/earliest_start.py
    habit: take the interval that starts first
    hint: An early start says nothing of how long the room stays taken. Which choice leaves the most time for the rest?
  shortest_first:
    source: wrong/shortest_first.py
    habit: take the shortest interval that still fits
    hint: A short interval can lie across the ends of two others. Which choice leaves the most time for the rest?

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["4  0 10  1 4  4 7  6 9", "3  0 5  4 7  6 11", "2  3 5  1 3"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, starts: [0, 2], finishes: [1, 3]}
      one_or_two: {count: 20, n: [1, 2], starts: {shape: log}}
      all_the_same: {count: 10, n: [2, 20], starts: {shape: equal}, finishes: {gap: 5}}
      end_to_end: {count: 30, n: [2, 12], starts: [0, 8], finishes: {gap: 1}}
      one_start: {count: 10, n: [2, 20], starts: 0}
      one_finish: {count: 10, n: [2, 20], finishes: max}
      latest_times: {count: 20, n: [2, 12], starts: [max - 12, max], finishes: {gap: [0, 3]}}
      # Here the interval that overlaps the fewest others is in no best answer.
      fewest_overlaps_trap:
        input: ["11  0 3  4 7  8 11  12 15  6 9  2 5  2 5  2 5  10 13  10 13  10 13"]
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 3], starts: [0, 2], finishes: [1, 3]}
      ties: {count: 350, n: [3, 10], starts: [0, 8], finishes: {gap: [0, 3]}}
      plain: {count: 350, n: [3, 10], starts: [0, 30], finishes: [1, 40]}
      similar_lengths: {count: 250, n: [3, 10], starts: [0, 40], finishes: {gap: [5, 12]}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 250, n: [10, 40], starts: [0, 1000], finishes: {gap: [0, 200]}}
      full_range: {count: 150, n: [5, 40]}
      crowded: {count: 150, n: [17, 50], starts: [0, 20], finishes: {gap: [0, 5]}}
      sparse: {count: 50, n: [10, 40], finishes: {gap: [0, 1e7]}}
      rising: {count: 30, n: [10, 40], starts: {order: ascending}, finishes: {gap: [0, 2e8]}}
      falling: {count: 30, n: [10, 40], starts: {order: descending}, finishes: {gap: [0, 2e8]}}
  large:
    points: 15
    cases:
      thousands: {count: 2, n: [1000, 3000], starts: [0, 5000], finishes: {gap: [0, 20]}}
      half_fit: {n: max, finishes: {gap: [0, 40000]}}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      most_fit: {finishes: {gap: [0, 10000]}}
      rising: {starts: {order: ascending}, finishes: {gap: [0, 1e6]}}

probes:
  mixed_lengths: {count: 50, n: [4, 8], starts: [0, 9000], finishes: {gap: [0, 6000]}}
  similar_lengths: {count: 70, n: [5, 9], starts: [0, 9000], finishes: {gap: [1500, 3000]}}
