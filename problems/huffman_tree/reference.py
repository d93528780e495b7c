from __future__ import annotations

import heapq
from collections import Counter


class Node:
    def __init__(self, symbol: str, zero: Node | None = None, one: Node | None = None) -> None:
        self.symbol, self.zero, self.one = symbol, zero, one


def build_tree(text: str) -> Node:
    # The least symbol of a tree settles each tie.
    trees = [(count, symbol, Node(symbol)) for symbol, count in Counter(text).items()]
    heapq.heapify(trees)
    while len(trees) > 1:
        first, second = heapq.heappop(trees), heapq.heappop(trees)
        heapq.heappush(trees, (first[0] + second[0], min(first[1], second[1]), Node("*", first[2], second[2])))
    return trees[0][2]


def codewords(node: Node, path: str = "") -> dict[str, str]:
    if node.zero is None or node.one is None:
        return {node.symbol: path}
    return codewords(node.zero, path + "0") | codewords(node.one, path + "1")


def encode(tree: Node, text: str) -> str:
    return "".join(map(codewords(tree).__getitem__, text))


def decode(tree: Node, bits: str) -> str:
    symbols, node = [], tree
    for bit in bits:
        node = (node.one if bit == "1" else node.zero) or tree
        if node.zero is None:
            symbols.append(node.symbol)
            node = tree
    return "".join(symbols)
