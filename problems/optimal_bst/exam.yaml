# The exam question on this problem, unless an exam spec says otherwise. See docs/exams.md.
format: 1
size: 6
former_size: 5
numbers: [1, 30]
text: >-
  These keys are in increasing order. A binary search tree on them costs the sum of weight × depth,
  where the root is at depth 1. Find the tree of least cost.
labels: {n: Key, weights: Weight}
parts:
  - {ask: table, points: 3}
  - {ask: solution, points: 3}
  - {ask: value, points: 2}
  - {ask: rule, method: heaviest_root, points: 2}
prompts:
  value: What does the best tree cost?
  solution: Give each key's parent in the best tree, in the order of the table. Write -1 for the root.
  table: Give the least cost of a tree on the first key alone, on the first two keys, and so on up to all keys.
  root: Which key is the root of the best tree?
  rule: Another rule is to {}. What does its tree cost?
rules:
  middle_root: root each subtree at its middle key, the lower one if there are two
  balanced_weight: root each subtree at the key whose left and right sides differ least in weight
