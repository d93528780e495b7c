from bisect import bisect_right


def weighted_intervals(
    starts: list[int], finishes: list[int], weights: list[int]
) -> tuple[int, list[int]]:
    order = sorted(range(len(starts)), key=finishes.__getitem__)
    ends = [finishes[i] for i in order]
    # For each interval, how many of them finish by the time that it starts.
    earlier = [bisect_right(ends, starts[i]) for i in order]
    best = [0]
    for i, count in zip(order, earlier):
        best.append(max(best[-1], best[count] + weights[i]))

    chosen = []
    left = len(order)
    while left > 0:
        if best[left] == best[left - 1]:
            left -= 1
        else:
            chosen.append(order[left - 1])
            left = earlier[left - 1]
    return best[-1], chosen[::-1]
