format: 1
id: edit_distance
title: Edit distance
statement: statement.md
interface: program
reference: reference.cpp

instance:
  n: {min: 1, max: 1000}
  m: {min: 1, max: 1000}
  a: {length: n, alphabet: abcdefghijklmnopqrstuvwxyz}
  b: {length: m, alphabet: abcdefghijklmnopqrstuvwxyz}
layout: [a, b]
answer: integer

examples: ["kitten sitting", "ab ab"]
growth: n m
