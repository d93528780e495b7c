# Dijkstra with heapq and a set of finished vertices.
import heapq
from collections import defaultdict


def shortest(graph, s, t):
    done = set()
    heap = [(0, s)]
    while heap:
        d, u = heapq.heappop(heap)
        if u == t:
            return d
        if u in done:
            continue
        done.add(u)
        for v, w in graph[u]:
            if v not in done:
                heapq.heappush(heap, (d + w, v))
    return -1


n, m = map(int, input().split())
graph = defaultdict(list)
for _ in range(m):
    u, v, w = map(int, input().split())
    graph[u].append((v, w))
s, t = map(int, input().split())
print(shortest(graph, s, t))
