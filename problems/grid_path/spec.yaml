format: 1
id: grid_path
title: The cheapest path through a grid
statement: statement.md
function: cheapest_path
reference: reference.cpp
limits: {cpu_seconds: 1}

instance:
  rows: {min: 1, max: 500}
  cols: {min: 1, max: 500}
  costs: {length: [rows, cols], min: 0, max: 1e9, declared: int}
answer: integer

examples: ["3 3  1 3 1  1 5 1  4 2 1", "2 3  1 2 9  5 1 1", "2 2  7 1  2 3"]
growth: rows * cols

wrong_methods:
  cheaper_neighbour:
    source: wrong/cheaper_neighbour.py
    habit: always step to the cheaper of the two next cells
    hint: A cheap cell can lead into dear ones. From which two cells can a path reach a given cell?

default_groups: true
groups:
  edge:
    cases:
      one_row: {count: 15, rows: 1, cols: [2, 12], costs: [0, 30]}
      one_column: {count: 15, rows: [2, 12], cols: 1, costs: [0, 30]}
  large:
    cases:
      longest_row: {rows: 2, cols: max}
      longest_column: {rows: max, cols: 2}
      all_largest: {rows: max, cols: max - 1, costs: max}
