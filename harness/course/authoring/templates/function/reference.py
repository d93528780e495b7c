def best_run(numbers):
    best = ending_here = numbers[0]
    for number in numbers[1:]:
        ending_here = max(ending_here, 0) + number
        best = max(best, ending_here)
    return best
