"""What the grader is told about an exception."""

from __future__ import annotations

import ast
import os
import types

FOLDER = os.environ["SOURCES"] + "/"
COURSE = os.environ["COURSE"]


def has_no_effect(node: ast.AST) -> bool:
    return not any(
        isinstance(part, (ast.NamedExpr, ast.Slice))
        or (isinstance(part, ast.Call) and getattr(part.func, "id", "") not in ("len", "ord"))
        for part in ast.walk(node)
    )


def bad_index(entry: types.TracebackType) -> str:
    """Python names neither the index nor the size. Empty unless just one on the line is out of range."""
    frame = entry.tb_frame
    with open(frame.f_code.co_filename, encoding="utf-8") as file:
        tree = ast.parse(file.read())
    found = set()
    for node in ast.walk(tree):
        if not isinstance(node, ast.Subscript) or node.lineno != entry.tb_lineno or not has_no_effect(node):
            continue
        try:
            sequence, index = (
                eval(ast.unparse(part), frame.f_globals, frame.f_locals) for part in (node.value, node.slice)
            )
        except Exception:
            continue
        if isinstance(sequence, (list, tuple, str)) and type(index) is int:
            if not -len(sequence) <= index < len(sequence):
                found.add(f". The code uses index {index} of `{ast.unparse(node.value)}`, whose size is {len(sequence)}.")
    return found.pop() if len(found) == 1 else ""


def describe(error: BaseException) -> list[str]:
    """Its type, its message, and the submission's innermost line as "file:line"."""
    file, line = getattr(error, "filename", None) or "", getattr(error, "lineno", None) or 0
    entry, own = error.__traceback__, None
    while entry is not None:
        name = entry.tb_frame.f_code.co_filename
        if name.startswith(FOLDER) and not name.startswith(COURSE):
            file, line, own = name, entry.tb_lineno, entry
        entry = entry.tb_next
    message = str(error)[:1000]
    is_of_subscript = type(error) is IndexError and message.endswith("index out of range") and "pop" not in message
    if is_of_subscript and own is not None and own.tb_next is None:
        try:
            message += bad_index(own)
        except Exception:
            pass  # the message is whole without it
    return [type(error).__name__, message, f"{str(file)[len(FOLDER) :]}:{line}" if str(file).startswith(FOLDER) else ""]
