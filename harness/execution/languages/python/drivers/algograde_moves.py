"""Counts the list entries that a submission shifts or copies.

Python moves them so fast that `pop(0)` in a loop hardly shows in the time, though it is quadratic.
Each count is the least that the operation must do.
"""

from __future__ import annotations

import ast
import bisect
import builtins
from typing import Any

LETTERS_IN_WORD = 8


class Counter:
    """Each method hands its last argument back, so that it can stand around that argument."""

    total = 0

    def at(self, sequence: Any, index: Any) -> Any:
        if type(sequence) is list and type(index) is int:
            self.total += max(len(sequence) - index - 1 if index >= 0 else -index - 1, 0)
        return index

    def remove(self, sequence: Any, item: Any) -> Any:
        if type(sequence) is list:
            self.total += len(sequence)
        return item

    def insort(self, sequence: Any, item: Any) -> Any:
        if type(sequence) is list and type(item) in (int, float, str, tuple):
            self.total += len(sequence) - bisect.bisect_right(sequence, item)
        return item

    def copy(self, part: Any) -> Any:
        if type(part) in (list, tuple):
            self.total += len(part)
        elif type(part) in (str, bytes):
            self.total += len(part) // LETTERS_IN_WORD
        return part

    def take(self) -> int:
        total, self.total = self.total, 0
        return total


def can_be_read_twice(node: ast.AST) -> bool:
    parts = (ast.Name, ast.Attribute, ast.Subscript, ast.Constant, ast.Load)
    return all(isinstance(part, parts) for part in ast.walk(node))


def counted(method: str, *arguments: ast.expr) -> ast.expr:
    counter = ast.Name("__algograde_moves__", ast.Load())
    return ast.copy_location(ast.Call(ast.Attribute(counter, method, ast.Load()), list(arguments), []), arguments[-1])


class AddCounts(ast.NodeTransformer):
    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        if not node.args or node.keywords or any(isinstance(one, ast.Starred) for one in node.args):
            return node
        name: str = getattr(node.func, "attr", getattr(node.func, "id", ""))
        if name.startswith("insort") and len(node.args) == 2 and can_be_read_twice(node.args[0]):
            node.args[1] = counted("insort", *node.args)
        elif name in ("pop", "insert", "remove") and isinstance(node.func, ast.Attribute):
            if can_be_read_twice(node.func.value):
                node.args[0] = counted("remove" if name == "remove" else "at", node.func.value, node.args[0])
        return node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.slice, ast.Slice):
            return counted("copy", node) if isinstance(node.ctx, ast.Load) else node
        if isinstance(node.ctx, ast.Del) and not isinstance(node.slice, ast.Tuple) and can_be_read_twice(node.value):
            node.slice = counted("at", node.value, node.slice)
        return node


def count_moves_in(tree: ast.Module) -> Counter:
    """Changes the tree so that it adds to the counter."""
    counter = vars(builtins)["__algograde_moves__"] = Counter()
    ast.fix_missing_locations(AddCounts().visit(tree))
    return counter
