# The exam question on this problem, unless an exam spec says otherwise. See docs/exams.md.
format: 1
size: 13
former_size: 8
numbers: [1, 20]
text: >-
  These vertices form a path: each is joined to the next. A set of vertices is independent if no two
  of them are joined. Find the independent set of greatest total weight.
labels: {n: Vertex, weights: Weight}
parts:
  - {ask: table, points: 3}
  - {ask: solution, points: 3}
  - {ask: value, points: 2}
  - {ask: rule, method: heaviest_first, points: 2}
prompts:
  value: What does the best set weigh?
  solution: Which vertices are in the best set?
  table: For each vertex in turn, give the weight of the best set that uses no later vertex.
  rule: Another rule is to {}. What does its set weigh?
rules:
  heaviest_first: keep taking the heaviest vertex that is not joined to one already taken
  odd_or_even: take all the odd vertices or all the even ones, whichever weigh more
