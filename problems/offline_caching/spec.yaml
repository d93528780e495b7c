format: 1
id: offline_caching
title: Offline caching
statement: statement.md
function: {name: fewest_misses, parameters: [requests, slots]}
reference: reference.py

instance:
  n: {min: 1, max: 50000}
  slots: {min: 1, max: 50000}
  requests: {length: n, min: 1, max: 1e9}
answer: integer

wrong_methods:
  least_recently_used:
    source: wrong/least_recently_used.py
    habit: evict the page that was used longest ago
    hint: That looks only at the past, and here all requests are known. Which page can you do without for longest?
  first_in_first_out:
    source: wrong/first_in_first_out.py
    habit: evict the page that was loaded first
    hint: That looks only at the past, and here all requests are known. Which page can you do without for longest?

groups:
  examples:
    points: 10
    cpu_seconds: 2
    cases:
      statement: {input: ["7 2  1 2 3 1 2 3 1", "6 2  1 2 1 3 2 1", "10 3  1 2 3 4 1 2 5 1 2 3"]}
  edge:
    points: 15
    cpu_seconds: 2
    cases:
      every_least: {count: every, n: 1, slots: 2, requests: [1, 3]}
      one_or_two: {count: 15, n: [1, 2], slots: [1, 3], requests: [1, 2]}
      one_slot: {count: 20, n: [2, 15], slots: 1, requests: [1, 3]}
      room_for_all: {count: 15, n: [2, 15], slots: [5, max], requests: [1, 5]}
      one_page: {count: 10, n: [2, 15], slots: [1, 3], requests: {shape: equal}}
      no_repeats: {count: 10, n: [2, 15], slots: [1, 5]}
      largest_pages: {count: 30, n: [6, 20], slots: [2, 3], requests: [max - 4, max]}
  small:
    points: 25
    cpu_seconds: 2
    cases:
      every_tiny: {count: every, n: [2, 5], slots: 2, requests: [1, 3]}
      two_slots: {count: 350, n: [6, 14], slots: 2, requests: [1, 4]}
      plain: {count: 450, n: [6, 16], slots: [2, 4], requests: [1, 6]}
  random:
    points: 20
    cpu_seconds: 2
    cases:
      plain: {count: 350, n: [20, 60], slots: [2, 8], requests: [1, 12]}
      popular_pages: {count: 200, n: [20, 60], slots: [2, 8], requests: {range: [1, 200], shape: log}}
      few_pages: {count: 100, n: [10, 40], slots: [2, 3], requests: {shape: few}}
      there_and_back: {count: 50, n: [20, 60], slots: [2, 6], requests: {range: [1, 12], order: peak}}
  large:
    points: 15
    cases:
      thousands: {count: 2, n: [1000, 3000], slots: [10, 100], requests: [1, 300]}
      large_cache: {n: max, slots: max / 10, requests: [1, 20000]}
  growth:
    points: 15
    growth: {bound: n log n, up_to: 16000}
    cases:
      seldom_repeated: {slots: 4}
      half_cached: {slots: {share_of: n, percent: 25}, requests: [1, 16000]}

probes:
  two_slots: {count: 40, n: [6, 12], slots: 2, requests: [1, 4]}
  three_slots: {count: 30, n: [10, 16], slots: 3, requests: [1, 5]}
