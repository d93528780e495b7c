from itertools import groupby


def best_run(numbers):
    stretches = [sum(run) for is_gain, run in groupby(numbers, lambda x: x >= 0) if is_gain]
    return max(stretches or numbers)
