"""Finds what a Python submission uses of the spec's bans: in its code, and as it runs."""

from __future__ import annotations

import ast
import builtins
import dis
import os
import sys
import types
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase

BANS = os.environ["BANS"].split()
FOLDER = os.environ["SOURCES"] + "/"
COURSE = os.environ["COURSE"] + "/"

LITERALS: dict[type, str] = {ast.Dict: "dict", ast.DictComp: "dict", ast.Set: "set", ast.SetComp: "set"}
# With one of these, code can reach a name that it never spells.
WAYS_AROUND = {
    *("__import__", "__builtins__", "__dict__", "__getattribute__", "builtins", "codecs", "encode", "eval"),
    *("exec", "getattr", "globals", "importlib", "methodcaller", "attrgetter", "modules", "vars"),
}
# Watching slows the code down, so it stops long before a large case could feel that.
MOST_CALLS_WATCHED = 20_000


def ban_of(name: str) -> str | None:
    """`_heapq` is the part of `heapq` that is written in C."""
    name = name.removeprefix("builtins.").lstrip("_")
    return next((ban for ban in BANS if fnmatchcase(name, ban) or fnmatchcase(name, ban + ".*")), None)


def banned_methods() -> dict[str, str]:
    """The bans such as `list.sort`, by the method's name."""
    split = [ban.partition(".") for ban in BANS]
    return {name: f"{owner}.{name}" for owner, _, name in split if isinstance(getattr(builtins, owner, 0), type)}


def code_within(code: types.CodeType) -> Iterator[types.CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from code_within(constant)


class Submission:
    """The primary file, and each of the student's own files that it imports."""

    def __init__(self, primary: str) -> None:
        self.folders = [os.path.dirname(primary) + "/", FOLDER]
        self.trees: dict[str, ast.Module] = {}
        self.codes: dict[str, types.CodeType] = {}
        self.add(primary)

    def add(self, path: str) -> None:
        if path in self.trees:
            return
        try:
            with open(path, encoding="utf-8") as file:
                tree = ast.parse(file.read(), path)
            self.codes[path] = compile(tree, path, "exec", dont_inherit=True)
        except (SyntaxError, ValueError):
            return  # importing it fails, and says why
        self.trees[path] = tree
        for _, name, _ in self.imports(path):
            parts = name.split(".")
            for length in range(1, len(parts) + 1):
                if own := self.own_file(".".join(parts[:length]), path):
                    self.add(own)

    def own_file(self, module: str, importer: str) -> str | None:
        stem = module.replace(".", "/")
        for ending in (".py", "/__init__.py"):
            if os.path.isfile(COURSE + stem + ending):
                return None
            for folder in [os.path.dirname(importer) + "/", *self.folders]:
                if os.path.isfile(folder + stem + ending):
                    return folder + stem + ending
        return None

    def imports(self, path: str) -> Iterator[tuple[int, str, str | None]]:
        """The line, the full name, and the name that stands for it unless that is its first part."""
        for node in ast.walk(self.trees[path]):
            if isinstance(node, ast.Import):
                yield from ((node.lineno, alias.name, alias.asname) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                start = node.module + "." if node.module else ""
                yield from ((node.lineno, start + alias.name, alias.asname or alias.name) for alias in node.names)

    def own_attributes(self) -> set[str]:
        names = set()
        for tree in self.trees.values():
            for node in ast.walk(tree):
                if isinstance(node, ast.FunctionDef):
                    names.add(node.name)
                elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
                    names.add(node.attr)
                elif isinstance(node, ast.ClassDef):
                    assigned = [line.targets[0] for line in node.body if isinstance(line, ast.Assign)]
                    names.update(target.id for target in assigned if isinstance(target, ast.Name))
        return names

    def own_globals(self) -> set[str]:
        return {
            step.argval
            for module in self.codes.values()
            for code in code_within(module)
            for step in dis.get_instructions(code)
            if step.opname == "STORE_GLOBAL" or (step.opname == "STORE_NAME" and code is module)
        }

    def library_names(self, path: str) -> Iterator[tuple[int, str]]:
        """Each name of a library that the file refers to, in full, with its line."""
        meanings: dict[str, str] = {}
        starred = ["builtins"]
        for line, name, alias in self.imports(path):
            first = name.partition(".")[0]
            if self.own_file(first, path):
                continue
            yield line, name
            if alias == "*":
                starred.append(name.removesuffix(".*"))
            meanings[alias or first] = name if alias else first

        methods = banned_methods()
        own = self.own_attributes()
        for node in ast.walk(self.trees[path]):
            if isinstance(node, ast.expr) and type(node) in LITERALS:
                yield node.lineno, LITERALS[type(node)]
            if not isinstance(node, ast.Attribute):
                continue
            root, _, rest = ast.unparse(node).partition(".")
            if root in meanings or isinstance(getattr(builtins, root, 0), type):
                yield node.lineno, f"{meanings.get(root, root)}.{rest}"
            elif node.attr in methods and node.attr not in own:
                yield node.end_lineno or node.lineno, methods[node.attr]

        shadowed = self.own_globals()
        for code in code_within(self.codes[path]):
            steps = list(dis.get_instructions(code))
            lines, line = dict(dis.findlinestarts(code)), code.co_firstlineno
            stored = shadowed | {step.argval for step in steps if step.opname == "STORE_NAME"}
            for step in steps:
                line = lines.get(step.offset) or line
                if step.opname in ("LOAD_GLOBAL", "LOAD_NAME") and step.argval not in stored:
                    modules = starred if hasattr(builtins, step.argval) else starred[1:]
                    yield from ((line, f"{module}.{step.argval}") for module in modules)

    def first_banned_use(self) -> tuple[str, int, str] | None:
        for path in self.trees:
            found = [(line, ban) for line, name in self.library_names(path) if (ban := ban_of(name))]
            if found:
                return (path[len(FOLDER) :], *min(found))
        return None

    def needs_watching(self) -> bool:
        """Whether only a run can tell: there is a way around, or a name of its own like a banned one."""
        names = {name for module in self.codes.values() for code in code_within(module) for name in code.co_names}
        banned_ends = {ban.rpartition(".")[2] for ban in BANS}
        return bool(names & (WAYS_AROUND | banned_ends))


def watch(report: Callable[[str, str], None]) -> None:
    """Calls `report` with the ban and the place, if the student's own code calls what is banned."""
    left = MOST_CALLS_WATCHED
    judged: dict[str, str | None] = {}

    def look(frame: types.FrameType, event: str, function: object) -> None:
        nonlocal left
        caller: types.FrameType | None = frame
        if event == "c_call":
            name = f"{getattr(function, '__module__', None) or 'builtins'}.{getattr(function, '__qualname__', '')}"
        elif event == "call" and not frame.f_code.co_filename.startswith((FOLDER, "<string>")):
            owner = type(frame.f_locals["self"]).__name__ + "." if "self" in frame.f_locals else ""
            name, caller = f"{frame.f_globals.get('__name__')}.{owner}{frame.f_code.co_name}", frame.f_back
        else:
            name = ""
        left -= 1
        if left == 0:
            sys.setprofile(None)
        while caller is not None and caller.f_code.co_filename == "<string>":
            caller = caller.f_back
        file = caller.f_code.co_filename if name and caller is not None else ""
        if caller is not None and file.startswith(FOLDER) and not file.startswith(COURSE):
            if name not in judged:
                judged[name] = ban_of(name)
            if ban := judged[name]:
                report(ban, f"{file[len(FOLDER) :]}:{caller.f_lineno}")

    sys.setprofile(look)
