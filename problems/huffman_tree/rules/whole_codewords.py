from typing import Any


def leaves(node: Any) -> list[str]:
    """Fails on a node with one child, which counts as a no."""
    return [node.symbol] if node.zero is None and node.one is None else leaves(node.zero) + leaves(node.one)


def valid(tree: Any, bits: str) -> bool:
    symbols, text, node = leaves(tree), [], tree
    for bit in bits:
        node = node.one if bit == "1" else node.zero
        if node.zero is None:
            text.append(node.symbol)
            node = tree
    return len(set(symbols)) == len(symbols) and node is tree and len(set(text)) >= 2 and len(text) <= 100_000
