"""Runs a solution for the examples. You need not read or change anything in this folder."""

import ast
import json
import runpy
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

HANDOUT = Path(__file__).resolve().parents[2]
__unittest = True  # keeps this file out of the tracebacks


@dataclass
class Problem:
    file: str
    spec: str
    function: str  # empty if only algograde can call it
    changed: Optional[int]  # the argument that the function changes to give its answer

    def expect_best(self, instance: dict, arguments: list, best: object) -> None:
        """A function passes if it returns `best` itself. In all other cases algograde decides."""
        file = HANDOUT / self.file
        if not file.exists():
            raise AssertionError(f"These examples need {self.file}. ./check takes any language.")
        texts = {"instance": json.dumps(instance), "best": json.dumps(best)}
        if self.defines_function(file) and self.call(file, arguments) == best:
            return
        with tempfile.TemporaryDirectory() as folder:
            for name, text in texts.items():
                Path(folder, name).write_text(text)
            command = ["bash", "tools/algograde", "check", self.file, "--problem", self.spec, "--json"]
            command += ["--input", f"{folder}/instance", "--answer", f"{folder}/best"]
            check = subprocess.run(command, cwd=HANDOUT, capture_output=True, text=True)
        if check.returncode != 0:
            raise AssertionError("\n" + check.stdout + check.stderr)

    def defines_function(self, file: Path) -> bool:
        statements = ast.parse(file.read_bytes(), str(file)).body
        return any(isinstance(one, ast.FunctionDef) and one.name == self.function for one in statements)

    def call(self, file: Path, arguments: list) -> object:
        sys.path.insert(0, str(file.parent))
        result = runpy.run_path(str(file), run_name=file.stem)[self.function](*arguments)
        return result if self.changed is None else arguments[self.changed]
