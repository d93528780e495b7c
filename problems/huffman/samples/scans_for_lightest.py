def huffman_codes(weights):
    n = len(weights)
    if n == 1:
        return ["0"]
    nodes = [(weight, i) for i, weight in enumerate(weights)]
    children = []
    while len(nodes) > 1:
        first = min(nodes)
        nodes.remove(first)
        second = min(nodes)
        nodes.remove(second)
        nodes.append((first[0] + second[0], n + len(children)))
        children.append((first[1], second[1]))
    codes = [""] * (2 * n - 1)
    for node in range(2 * n - 2, n - 1, -1):
        left, right = children[node - n]
        codes[left], codes[right] = codes[node] + "0", codes[node] + "1"
    return codes[:n]
