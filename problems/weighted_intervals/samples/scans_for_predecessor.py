# Right, but looks at all the earlier intervals to find each predecessor.
t = int(input())
for _ in range(t):
    n = int(input())
    jobs = []
    for i in range(n):
        start, finish, weight = map(int, input().split())
        jobs.append((finish, start, weight, i))
    jobs.sort()
    p = [0] * n
    opt = [0]
    for j in range(n):
        for i in range(j):
            if jobs[i][0] <= jobs[j][1]:
                p[j] = i + 1
        opt.append(max(opt[j], opt[p[j]] + jobs[j][2]))
    solution = []
    j = n
    while j > 0:
        if opt[j] > opt[j - 1]:
            solution.append(jobs[j - 1][3])
            j = p[j - 1]
        else:
            j -= 1
    print(opt[n])
    print(*solution)
