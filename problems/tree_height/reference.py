def tree_height(parents: list[int]) -> int:
    children: list[list[int]] = [[] for _ in parents]
    for node, parent in enumerate(parents):
        if parent != -1:
            children[parent].append(node)
    height = 0
    level = [parents.index(-1)]
    while level:
        height += 1
        level = [child for node in level for child in children[node]]
    return height
