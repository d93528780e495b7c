format: 1
id: weighted_intervals
title: Weighted interval scheduling
statement: statement.md
interface: program
reference: reference.py
checker: checker.py
goal: greatest
objective: total weight

instances: {min: 1, max: 10}
instance:
  n: {min: 1, max: 20000}
  starts: {length: n, min: 0, max: 999999999}
  finishes: {length: n, min: starts + 1, max: 1e9}
  weights: {length: n, min: 1, max: 1e9}
answer:
  fields:
    total: integer
    chosen: {type: indices, counted: false}

examples:
  - "2  3  0 3 5  2 6 8  3 7 4  1  4 9 2"
  - "1  4  0 2 3  2 4 3  1 3 5  4 5 1"
growth: {bound: n log n, up_to: 20000}

default_groups: true
groups:
  edge:
    cases:
      touching: {count: 30, n: [2, 8], starts: [0, 8], finishes: {gap: [0, 1]}, weights: [1, 9]}
      heavy_and_apart: {count: 10, n: [4, 12], finishes: {gap: [0, 1000]}, weights: [max - 9, max]}
  large:
    cases:
      many_fit: {instances: 3, n: max, finishes: {gap: [0, 200000]}}
  growth:
    cases:
      many_fit: {finishes: {gap: [0, 200000]}}
