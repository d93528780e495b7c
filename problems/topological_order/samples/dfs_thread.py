# Recursive depth-first search, with a raised recursion limit and a big stack.
import sys
import threading


def main():
    n, m = map(int, sys.stdin.readline().split())
    before = [[] for _ in range(n + 1)]
    for _ in range(m):
        u, v = map(int, sys.stdin.readline().split())
        before[v].append(u)
    seen = [False] * (n + 1)
    order = []

    def visit(v):
        seen[v] = True
        for u in before[v]:
            if not seen[u]:
                visit(u)
        order.append(v)

    for v in range(1, n + 1):
        if not seen[v]:
            visit(v)
    print(*order)


sys.setrecursionlimit(300000)
threading.stack_size(128 * 1024 * 1024)
threading.Thread(target=main).start()
