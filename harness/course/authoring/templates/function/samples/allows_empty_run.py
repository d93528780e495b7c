def best_run(numbers):
    best = run = 0
    for number in numbers:
        run = max(0, run + number)
        best = max(best, run)
    return best
