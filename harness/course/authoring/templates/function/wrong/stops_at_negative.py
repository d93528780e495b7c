def best_run(numbers):
    best, run = max(numbers), 0
    for number in numbers:
        if number < 0:
            run = 0
        else:
            run += number
            best = max(best, run)
    return best
