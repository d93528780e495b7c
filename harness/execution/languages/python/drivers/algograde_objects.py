"""Puts a sequence of calls to an object of the submission's class."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator

from algograde_values import MISFITS, Misfit, Reader, Type, pack


class Method:
    """From words such as `pop record 0 - integer 0 9 1 5 IndexError`."""

    def __init__(self, words: Iterator[str]) -> None:
        self.name = next(words)
        self.parameters = Type(words).parts
        self.result = Type(words)
        self.tags_by_exception = {
            name.rpartition(".")[2]: tag
            for tag, name in [(int(next(words)), next(words)) for _ in range(int(next(words)))]
        }

    def tag_of(self, error: Exception) -> int | None:
        """None unless the spec says that this method throws it."""
        for kind in type(error).__mro__:
            if kind.__name__ in self.tags_by_exception:
                return self.tags_by_exception[kind.__name__]
        return None


def read_methods(description: str) -> list[Method]:
    words = iter(description.split())
    return [Method(words) for _ in range(int(next(words)))]


def answer_sequence(
    make: Callable[..., object], parameters: list[Type], methods: list[Method], reader: Reader
) -> bytes:
    """This loop runs 200,000 times in a case, so whole numbers take the shortest way."""
    start = reader.at
    current, other = make(*[reader.read(form) for form in parameters]), None
    results = array("q", [reader.word()])
    add, words, at = results.append, reader.words, reader.at
    misfit = ""
    plans = [
        (one.name, len(one.parameters), all(form.kind == "integer" for form in one.parameters), one.result.kind)
        for one in methods
    ]
    for _ in range(results[0]):
        tag = words[at]
        at += 1
        if tag == len(plans):
            reader.at = start
            if other is None:
                other = make(*[reader.read(form) for form in parameters])
            current, other = other, current
            add(tag)
            continue
        name, count, takes_integers, kind = plans[tag]
        try:
            if count == 0:
                result = getattr(current, name)()
            elif count == 1 and takes_integers:
                at += 1
                result = getattr(current, name)(words[at - 1])
            else:
                reader.at = at
                arguments = [reader.read(form) for form in methods[tag].parameters]
                at = reader.at
                result = getattr(current, name)(*arguments)
        except Exception as error:
            thrown = methods[tag].tag_of(error)
            if thrown is None:
                raise
            add(thrown)
            continue
        add(tag)
        if kind == "void":
            continue
        if kind == "list" and isinstance(result, Iterator):
            result = list(result)
        try:
            if kind == "integer" and type(result) is int:
                add(result)
            else:
                results.frombytes(pack(methods[tag].result, result))
        except MISFITS:
            misfit = misfit or f"{result!r:.150} from {name}"
    reader.at = at
    if misfit:
        raise Misfit(misfit)
    return results.tobytes()
