format: 1
id: shortest_path
title: The shortest path
statement: statement.md
interface: program
reference: reference.cpp

instance:
  n: {min: 1, max: 100000}
  m: {min: 0, max: 200000}
  us: {length: m, min: 1, max: n}
  vs: {length: m, min: 1, max: n}
  ws: {length: m, min: 0, max: 1e9}
  s: {min: 1, max: n}
  t: {min: 1, max: n}
graph: {edges: [us, vs], directed: true, simple: true}
layout: [n m, {rows: us vs ws}, s t]
answer: integer

examples: ["3 3  1 2 4  2 3 1  1 3 7  1 3", "2 1  2 1 5  1 2"]
growth: (n + m) log n
