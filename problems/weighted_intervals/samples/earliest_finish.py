# Takes intervals by earliest finish, whatever they weigh.
import sys

read = sys.stdin.readline
for _ in range(int(read())):
    intervals = []
    for i in range(int(read())):
        s, f, w = map(int, read().split())
        intervals.append((f, s, w, i))
    intervals.sort()
    free_at = total = 0
    taken = []
    for f, s, w, i in intervals:
        if s >= free_at:
            free_at = f
            total += w
            taken.append(i)
    print(total)
    print(" ".join(map(str, taken)))
