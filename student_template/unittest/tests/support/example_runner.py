"""Runs a solution for the examples. You need not read or change anything in this folder."""

import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .solution_launcher import answer_text, call, defines  # type: ignore

HANDOUT = Path(__file__).resolve().parents[2]
__unittest = True  # keeps this file out of the tracebacks


def line(*fields: object) -> str:
    return " ".join(answer_text(field, False).strip() for field in fields) + "\n"


def rows(*columns: list) -> str:
    return "".join(line(*row) for row in zip(*columns))


@dataclass
class Problem:
    file: str
    spec: str
    function: str
    input_file: str
    is_counted: bool

    def expect_best(self, arguments: list, text: str, best: object) -> None:
        wanted = answer_text(best, self.is_counted)
        with tempfile.TemporaryDirectory() as folder:
            output = self.run(arguments, text, Path(folder))
            if output.split() == wanted.split():
                return
            files = [Path(folder, name) for name in ("input", "output", "answer")]
            for file, content in zip(files, (text, output, wanted)):
                file.write_text(content)
            command = ["bash", "tools/algograde", "judge", self.spec, str(files[0]), str(files[1])]
            command += ["--answer", str(files[2])]
            judge = subprocess.run(command, cwd=HANDOUT, capture_output=True, text=True)
        if judge.returncode != 0:
            raise AssertionError(
                f"{judge.stdout}{judge.stderr}"
                f"Input:\n{text}Your answer:\n{output}A right answer:\n{wanted}"
            )

    def run(self, arguments: list, text: str, folder: Path) -> str:
        file = HANDOUT / self.file
        if not file.exists():
            raise AssertionError(f"These examples need {self.file}. ./check takes any language.")
        if defines(file, self.function):
            return answer_text(call(file, self.function, arguments), self.is_counted)
        if self.input_file:
            (folder / self.input_file).write_text(text)
        command = [sys.executable, str(file)]
        return subprocess.check_output(command, input=text, cwd=folder, text=True, timeout=60)
