# Rabin-Karp with a modulus so large that it trusts equal hashes.
MOD = 2**61 - 1
BASE = 911382323


def hash_of(data):
    h = 0
    for byte in data:
        h = (h * BASE + byte) % MOD
    return h


def find_all(pattern, text):
    m = len(pattern)
    if m > len(text):
        return []
    wanted, window = hash_of(pattern), hash_of(text[:m])
    shift = pow(BASE, m, MOD)
    found = [0] if window == wanted else []
    for start, (old, new) in enumerate(zip(text, text[m:]), 1):
        window = (window * BASE - old * shift + new) % MOD
        if window == wanted:
            found.append(start)
    return found


print(*find_all(input().encode(), input().encode()))
