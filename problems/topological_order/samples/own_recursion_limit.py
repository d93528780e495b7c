# Sets a recursion limit that a long path passes.
import sys

sys.setrecursionlimit(60000)
n, m = map(int, input().split())
adj = [[] for _ in range(n + 1)]
for _ in range(m):
    u, v = map(int, input().split())
    adj[u].append(v)
seen = set()
order = []


def dfs(u):
    seen.add(u)
    for v in adj[u]:
        if v not in seen:
            dfs(v)
    order.append(u)


for u in range(1, n + 1):
    if u not in seen:
        dfs(u)
print(*reversed(order))
