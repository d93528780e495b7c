# A program that is right, but for each cell tries every column at which the path could enter its row.
rows, cols = map(int, input().split())
above = [0] + [float("inf")] * (cols - 1)
for _ in range(rows):
    row = list(map(int, input().split()))
    here = []
    for c in range(cols):
        best = float("inf")
        along = 0
        for entry in range(c, -1, -1):
            along += row[entry]
            if above[entry] + along < best:
                best = above[entry] + along
        here.append(best)
    above = here
print(above[-1])
