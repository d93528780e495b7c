def max_weight_independent_set(weights):
    best = [0, weights[0]]
    for weight in weights[1:]:
        best.append(max(best[-1], best[-2] + weight))
    chosen = set()
    i = len(weights)
    while i > 0:
        if best[i] != best[i - 1]:
            chosen.add(i - 1)
            i -= 2
    return sorted(chosen)
