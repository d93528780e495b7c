format: 1
id: interval_partitioning
title: Interval partitioning
statement: statement.md
function: assign_rooms
reference: reference.py
checker: checker.py
goal: least
objective: number of rooms

instance:
  n: {min: 1, max: 50000}
  starts: {length: n, min: 0, max: 999999999}
  finishes: {length: n, min: starts + 1, max: 1e9}
answer: {type: integers, length: n}

wrong_methods:
  by_finish:
    source: wrong/by_finish.py
    habit: take the lectures in order of finishing time and give each the first room that is free
    hint: That order suits filling one room. In which order is a new room opened only when all the others are in use at one moment?
  input_order:
    source: wrong/input_order.py
    habit: take the lectures in the order given and give each the first room where it fits
    hint: The input is not sorted. In which order is a new room opened only when all the others are in use at one moment?
  newest_room_only:
    source: wrong/newest_room_only.py
    habit: try only the room that you opened last
    hint: An older room may have become free. Keep the rooms so that you can find the one that is free soonest.

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["4  0 2  1 4  5 6  3 7", "3  4 6  0 2  2 4", "4  0 1  3 4  0 2  1 4"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, starts: [0, 2], finishes: [1, 3]}
      one_or_two: {count: 20, n: [1, 2], starts: {shape: log}}
      all_the_same: {count: 10, n: [2, 20], starts: {shape: equal}, finishes: {gap: 5}}
      end_to_end: {count: 30, n: [2, 12], starts: [0, 8], finishes: {gap: 0}}
      one_start: {count: 10, n: [2, 20], starts: 0}
      one_finish: {count: 10, n: [2, 20], finishes: max}
      latest_times: {count: 20, n: [2, 12], starts: [max - 12, max], finishes: {gap: [0, 3]}}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 3], starts: [0, 2], finishes: [1, 3]}
      ties: {count: 350, n: [3, 10], starts: [0, 8], finishes: {gap: [0, 3]}}
      plain: {count: 350, n: [4, 10], starts: [0, 30], finishes: [1, 40]}
      mixed_lengths: {count: 250, n: [4, 10], starts: [0, 40], finishes: {gap: [0, 20]}}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 250, n: [10, 40], starts: [0, 1000], finishes: {gap: [0, 300]}}
      full_range: {count: 150, n: [5, 40]}
      crowded: {count: 150, n: [17, 50], starts: [0, 20], finishes: {gap: [0, 5]}}
      sparse: {count: 50, n: [10, 40], finishes: {gap: [0, 1e7]}}
      rising: {count: 30, n: [10, 40], starts: {order: ascending}, finishes: {gap: [0, 2e8]}}
      falling: {count: 30, n: [10, 40], starts: {order: descending}, finishes: {gap: [0, 2e8]}}
  large:
    points: 15
    cases:
      thousands: {count: 2, n: [1000, 3000], starts: [0, 5000], finishes: {gap: [0, 20]}}
      many_rooms: {n: max}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      many_rooms: {}
      few_rooms: {finishes: {gap: [0, 10000]}}

probes:
  mixed_lengths: {count: 130, n: [7, 12], starts: [0, 9000], finishes: {gap: [0, 5000]}}
