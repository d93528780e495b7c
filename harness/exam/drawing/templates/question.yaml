# What a question has where neither the exam spec nor the problem's exam.yaml says otherwise.
size: 6
numbers: [1, 20]
prompts:
  value: What is the value of the answer?
  solution: Give the answer.
  rule: Another rule is to {}. What does it give?
  why: Why is it not always right to {}? Explain with the numbers above.
