from typing import Any


def leaves(node: Any) -> list[str]:
    """Fails on a node with one child, which counts as a no."""
    return [node.symbol] if node.zero is None and node.one is None else leaves(node.zero) + leaves(node.one)


def valid(tree: Any, text: str) -> bool:
    symbols = leaves(tree)
    return len(set(symbols)) == len(symbols) and len(set(text)) >= 2 and set(text) <= set(symbols)
