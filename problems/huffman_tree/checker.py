from collections import Counter
from typing import Any


def check(text: str, tree: Any) -> int | str:
    """The length of the encoded text, or why the tree is no code for it."""
    if tree is None:
        return "You returned a null pointer, and no tree."
    depths: dict[str, int] = {}
    waiting = [(tree, 0)]
    while waiting:
        node, depth = waiting.pop()
        if (node.zero is None) != (node.one is None):
            return "A node of your tree has one child. Each has two children or none."
        if node.zero is not None:
            waiting += [(node.zero, depth + 1), (node.one, depth + 1)]
        elif node.symbol in depths:
            return f"Your tree has two leaves for {node.symbol!r}."
        else:
            depths[node.symbol] = depth
    counts = Counter(text)
    for symbol in counts:
        if symbol not in depths:
            return f"Your tree has no leaf for {symbol!r}."
    return sum(count * depths[symbol] for symbol, count in counts.items())
