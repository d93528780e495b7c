def valid(parents: list[int]) -> bool:
    """There is one root, and every node is below it."""
    children: list[list[int]] = [[] for _ in range(len(parents) + 1)]
    for node, parent in enumerate(parents):
        children[parent].append(node)  # the roots go into the last list
    reached = list(children[-1])
    for node in reached:
        reached.extend(children[node])
    return len(children[-1]) == 1 and len(reached) == len(parents)
