format: 1
id: tree_height
title: The height of a tree
statement: statement.md
interface: program
reference: reference.py
generator:
  source: generator.py
  kinds: [random, deep, path, falling_path, rising_path, star, broom]
valid: valid.py

instance:
  n: {min: 1, max: 100000}
  parents: {length: n, min: -1, max: n - 1}
answer: integer

examples: ["5  4 -1 4 1 1", "5  -1 0 4 0 3", "2  1 -1"]
growth: n
