# Keeps only the finishes at which the best total improves, and bisects among them.
import sys
from bisect import bisect_right


def main():
    numbers = map(int, sys.stdin.buffer.read().split())
    for _ in range(next(numbers)):
        n = next(numbers)
        jobs = [(next(numbers), next(numbers), next(numbers)) for _ in range(n)]
        ends, totals, steps = [0], [0], [None]
        for i in sorted(range(n), key=lambda i: jobs[i][1]):
            start, finish, weight = jobs[i]
            k = bisect_right(ends, start) - 1
            if totals[k] + weight > totals[-1]:
                ends.append(finish)
                totals.append(totals[k] + weight)
                steps.append((i, k))
        chosen = []
        k = len(steps) - 1
        while k:
            i, k = steps[k]
            chosen.append(i)
        print(totals[-1])
        print(*sorted(chosen))


main()
