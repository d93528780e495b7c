format: 1
id: closest_pair
title: The closest pair of points
statement: statement.md
function: closest_distance
reference: reference.cpp
support: point.h

instance:
  n: {min: 2, max: 50000}
  points:
    length: n
    declared: Point
    fields:
      x: {type: real, min: -1e6, max: 1e6, decimals: 3}
      y: {type: real, min: -1e6, max: 1e6, decimals: 3}
layout: [points]
answer: {type: real, tolerance: 1e-4}

examples: ["0 0  3 4  10 0", "1.5 2  7 7  1.5 2", "0 0  0.001 0.002  5 5  -2 1"]
growth: n log n

default_groups: true
groups:
  edge:
    cases:
      a_step_apart: {count: 40, n: [2, 8], points: [-0.02, 0.02]}
      close_and_far_out: {count: 40, n: [2, 8], points: [max - 0.05, max]}
  random:
    cases:
      near_a_line: {count: 60, n: [10, 60], points.x: [0, 0.01], points.y: [0, 100]}
  large:
    cases:
      one_x: {n: max, points.x: 5}
      one_y: {n: max, points.y: 5}
      one_point: {n: max, points: 7}
  # With no repeated point, which a solution could stop at.
  growth:
    cases:
      ties: none
      one_x: {points.x: 5}
      one_y: {points.y: 5}
