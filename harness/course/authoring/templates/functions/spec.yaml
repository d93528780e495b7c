# yaml-language-server: $schema=spec.schema.json
format: 1
id: {{id}}
title: Linked lists
statement: Count the nodes of a list, and turn a list round.
support: [node.h, node.py]
languages: [cpp, python]
reference: reference.py

instance:
  head: {nodes: {value: {min: 0, max: 999, declared: int}, next: link}, length: {min: 0, max: 5000}}
functions:
  count_nodes: {points: 40, answer: integer}
  reverse: {points: 60, answer: {nodes: {value: {type: integer, declared: int}, next: link}}}
