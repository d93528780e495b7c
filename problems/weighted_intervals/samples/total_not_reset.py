# Sets the total to zero once, so it runs on from one instance to the next.
import bisect
import sys

lines = iter(sys.stdin)
total = 0
for case in range(int(next(lines))):
    n = int(next(lines))
    jobs = sorted([*map(int, next(lines).split()), i] for i in range(n))
    starts = [job[0] for job in jobs]
    after = [bisect.bisect_left(starts, job[1]) for job in jobs]
    dp = [0] * (n + 1)
    for i in reversed(range(n)):
        dp[i] = max(dp[i + 1], jobs[i][2] + dp[after[i]])
    answer = []
    i = 0
    while i < n:
        if dp[i] > dp[i + 1]:
            total += jobs[i][2]
            answer.append(jobs[i][3])
            i = after[i]
        else:
            i += 1
    print(total)
    print(*answer)
