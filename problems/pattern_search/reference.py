def pattern_search(pattern: str, text: str) -> list[int]:
    both = pattern + "\n" + text
    # For each prefix, the length of the longest shorter prefix that it ends with.
    border = [0] * len(both)
    length = 0
    for at in range(1, len(both)):
        while length > 0 and both[at] != both[length]:
            length = border[length - 1]
        if both[at] == both[length]:
            length += 1
        border[at] = length
    return [at - 2 * len(pattern) for at, length in enumerate(border) if length == len(pattern)]
