# Removes all the leaves, round after round, and counts the rounds.
import sys

n, *parent = map(int, sys.stdin.read().split())
children_left = [0] * n
for p in parent:
    if p != -1:
        children_left[p] += 1
leaves = [v for v in range(n) if children_left[v] == 0]
rounds = 0
while leaves:
    rounds += 1
    new_leaves = []
    for v in leaves:
        p = parent[v]
        if p != -1:
            children_left[p] -= 1
            if children_left[p] == 0:
                new_leaves.append(p)
    leaves = new_leaves
print(rounds)
