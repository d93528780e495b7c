# yaml-language-server: $schema=spec.schema.json
format: 1
id: {{id}}
title: A queue
statement: Write a queue. `dequeue` removes and returns the value that has waited longest.
reference: reference.py

class:
  name: IntQueue
  methods:
    enqueue: {parameters: {value: {min: -1e9, max: 1e9, declared: int}}}
    dequeue: {returns: {type: integer, declared: int}, throws: empty}
    is_empty: {returns: bool}
  exceptions:
    empty: {cpp: "std::out_of_range", python: IndexError, java: NoSuchElementException}
growth: 1

banned:
  cpp: ["std::queue", "std::deque", "std::list"]
  python: [collections.deque, queue]
  java: [java.util.ArrayDeque, java.util.LinkedList]
