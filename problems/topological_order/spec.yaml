format: 1
id: topological_order
title: A topological order
statement: statement.md
interface: program
reference: reference.cpp
checker: checker.py
goal: any

instance:
  n: {min: 1, max: 100000}
  m: {min: 0, max: 200000}
  us: {length: m, min: 1, max: n}
  vs: {length: m, min: 1, max: n}
graph: {edges: [us, vs], directed: true, acyclic: true}
layout: [n m, {rows: us vs}]
answer: {type: integers, length: n}

examples: ["3 2  3 1  1 2", "4 3  2 4  2 1  4 1"]
growth: n + m
