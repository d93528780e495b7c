# Right, but goes through all the nodes once for each level.
import sys

data = sys.stdin.read().split()
n = int(data[0])
parents = [int(word) for word in data[1:]]
level = {-1}
height = -1
while level:
    height += 1
    next_level = set()
    for node in range(n):
        if parents[node] in level:
            next_level.add(node)
    level = next_level
print(height)
