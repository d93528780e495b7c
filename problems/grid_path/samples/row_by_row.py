# Builds each row of totals from the row above it.
from itertools import accumulate


def cheapest_path(costs):
    above = list(accumulate(costs[0]))
    for row in costs[1:]:
        left = above[0]
        current = []
        for up, cost in zip(above, row):
            left = min(left, up) + cost
            current.append(left)
        above = current
    return above[-1]
