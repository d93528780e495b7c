# yaml-language-server: $schema=spec.schema.json
format: 1
id: {{id}}
title: A stack
statement: Write the class `Stack` of linked nodes, with `push(int)`, `int pop()` and `empty()`.
source: stack.h
reference: reference.h

groups:
  basics: {points: 50, tests: public_test.cpp}
  order: {points: 40, tests: hidden_test.cpp, visibility: hidden}
  memory: {points: 10, tests: public_test.cpp, leaks: true}
