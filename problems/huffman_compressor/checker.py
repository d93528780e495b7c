import heapq
from collections import Counter

ALLOWANCE = 2100


def optimal_bytes(data: bytes) -> int:
    weights = sorted(Counter(data).values())
    bits = len(data) if len(weights) == 1 else 0
    while len(weights) > 1:
        merged = heapq.heappop(weights) + heapq.heappop(weights)
        heapq.heappush(weights, merged)
        bits += merged
    return (bits + 7) // 8


def check(original: bytes, answer: tuple[bytes, bytes]) -> str:
    packed, restored = answer
    for offset, (wanted, got) in enumerate(zip(original, restored)):
        if wanted != got:
            return f"The restored file has the byte {got:02x} at offset {offset}, where the original has {wanted:02x}."
    if len(restored) > len(original):
        return (
            f"The restored file has {len(restored):,} bytes, and the original only {len(original):,}. "
            "Are the bits that fill the last byte decoded as symbols?"
        )
    if len(restored) < len(original):
        return (
            f"The restored file ends after {len(restored):,} of {len(original):,} bytes. "
            f"The first that is missing is {original[len(restored)]:02x}."
        )
    best = optimal_bytes(original)
    if len(packed) > best + ALLOWANCE:
        return (
            f"The compressed file has {len(packed):,} bytes. The optimal code takes {best:,}, "
            f"so it may have at most {best + ALLOWANCE:,}."
        )
    return "ok"
