"""Loads a submission so that its function can be called, whatever else its top level does."""

from __future__ import annotations

import ast
import io
import os
import sys
import types
from collections.abc import Callable


class GaveUp(BaseException):
    """Ends a statement that keeps asking for input."""


class NoInput(io.FileIO):
    """Standard input while a function's file is loaded. It counts the reads."""

    MOST_READS = 100
    reads = 0
    is_loading = True

    def note_read(self) -> None:
        self.reads += 1
        if self.reads <= self.MOST_READS or not self.is_loading:
            return

        def give_up(*_: object) -> None:
            raise GaveUp

        # Raised again in the first handler that it meets, it gets out of a bare `except:` too.
        frame = sys._getframe().f_back
        while frame is not None:
            if frame.f_code.co_filename.startswith(os.environ["SOURCES"]):
                frame.f_trace = lambda _, event, __: give_up() if event == "line" else None
            frame = frame.f_back
        sys.settrace(lambda *_: None)
        give_up()

    def readinto(self, buffer: object) -> int:
        self.note_read()
        return 0

    def readall(self) -> bytes:
        self.note_read()
        return b""


class Module:
    """The file, run a statement at a time. Its own program may fail there, for want of input."""

    def __init__(self, path: str, tree: ast.Module, flags: int, function: str) -> None:
        module = sys.modules["submission"] = types.ModuleType("submission")
        module.__file__ = path
        self.failures: list[tuple[ast.stmt, BaseException]] = []
        self.mistake: BaseException | None = None  # the first failure that input cannot explain
        nothing = NoInput(0, closefd=False)
        sys.stdin = io.TextIOWrapper(io.BufferedReader(nothing))
        for statement in tree.body:
            try:
                exec(compile(ast.Module([statement], []), path, "exec", flags, True), vars(module))
            except (Exception, SystemExit, GaveUp) as error:
                self.failures.append((statement, error))
                if nothing.reads == 0 and not isinstance(error, SystemExit) and len(self.failures) == 1:
                    self.mistake = error
            if nothing.reads > nothing.MOST_READS:
                nothing.reads = 1
                sys.settrace(None)
        nothing.is_loading = False
        if not hasattr(module, function):
            raise self.failures[0][1] if self.failures else NameError(f"{function} is not defined")
        self.function: Callable[..., object] = getattr(module, function)

    def cause_of(self, error: NameError) -> BaseException:
        """The failure of the statement that would have set the name, or of one that it needed."""
        name = str(error).partition("'")[2].partition("'")[0]
        for statement, failure in self.failures:
            if failure is error:
                break
            if may_set(statement, name) and not isinstance(failure, GaveUp):
                return self.cause_of(failure) if isinstance(failure, NameError) else failure
        return error


def may_set(statement: ast.stmt, name: str) -> bool:
    for node in ast.walk(statement):
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and node.id == name:
            return True
        if isinstance(node, (ast.alias, ast.FunctionDef, ast.ClassDef)):
            if (getattr(node, "asname", None) or node.name).split(".")[0] in (name, "*"):
                return True
    return False
