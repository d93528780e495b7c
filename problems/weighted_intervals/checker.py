def check(
    starts: list[int], finishes: list[int], weights: list[int], answer: tuple[int, list[int]]
) -> "int | str":
    total, chosen = answer
    in_time_order = sorted(chosen, key=lambda i: (starts[i], i))
    for first, second in zip(in_time_order, in_time_order[1:]):
        if first == second:
            return f"Index {first} appears more than once."
        if starts[second] < finishes[first]:
            return f"Intervals {first} and {second} overlap."
    weight = sum(weights[i] for i in chosen)
    if weight != total:
        return f"You give the total {total}, but the intervals that you chose weigh {weight}."
    return total
