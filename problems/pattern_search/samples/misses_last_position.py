# Stops one position early, so it misses a match at the very end of the text.
p = input()
t = input()
M = 10**18 + 9
prefix = [0]
for ch in t:
    prefix.append((prefix[-1] * 131 + ord(ch)) % M)
target = 0
for ch in p:
    target = (target * 131 + ord(ch)) % M
power = pow(131, len(p), M)
hits = [i for i in range(len(t) - len(p)) if (prefix[i + len(p)] - prefix[i] * power) % M == target]
print(" ".join(map(str, hits)))
