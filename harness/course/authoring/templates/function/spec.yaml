# yaml-language-server: $schema=spec.schema.json
format: 1
id: {{id}}
title: The best run
statement: statement.md
function: best_run
reference: reference.py

# The cases are made from these ranges. A function is given `numbers`; a program reads `n` first.
instance:
  n: {min: 1, max: 50000}
  numbers: {length: n, min: -1e9, max: 1e9}
answer: integer

examples: ["5  2 -1 3 -9 2", "3  -4 -2 -7"]
growth: n

# A submission that behaves like one of these is told so.
wrong_methods:
  stops_at_negative:
    source: wrong/stops_at_negative.py
    habit: end a run at every negative number
    hint: A small loss can join two gains. When is the run so far no longer worth keeping?
