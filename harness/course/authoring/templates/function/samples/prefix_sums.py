from itertools import accumulate


def best_run(numbers):
    sums = list(accumulate(numbers, initial=0))
    return max(total - lowest for total, lowest in zip(sums[1:], accumulate(sums, min)))
