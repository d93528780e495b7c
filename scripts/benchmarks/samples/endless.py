def max_weight_independent_set(weights):
    best = [0, weights[0]]
    i = 1
    while i <= len(weights):
        best[-1] = max(best[-1], best[-2] + weights[i - 1])
    return []
