# Counts the edges of the longest path, not its nodes.
import sys
from collections import defaultdict, deque

n, *parents = map(int, sys.stdin.read().split())
children = defaultdict(list)
for node, parent in enumerate(parents):
    children[parent].append(node)
queue = deque([(children[-1][0], 0)])
while queue:
    node, depth = queue.popleft()
    for child in children[node]:
        queue.append((child, depth + 1))
print(depth)
