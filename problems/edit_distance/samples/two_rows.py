# Builds each row from the one before.
a = input().strip()
b = input().strip()
prev = list(range(len(b) + 1))
for i, x in enumerate(a, 1):
    cur = [i]
    for j, y in enumerate(b, 1):
        if x == y:
            cur.append(prev[j - 1])
        else:
            cur.append(1 + min(prev[j - 1], prev[j], cur[j - 1]))
    prev = cur
print(prev[-1])
