"""Reads a function's arguments and writes its answer. harness/problem/forms/wire.hpp has the bytes."""

from __future__ import annotations

import struct
import sys
from array import array
from collections.abc import Iterator

# Importing `typing` would add a fifth to the start of each process.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

NUMBER_CODES = {"integer": "q", "real": "d"}


class Type:
    """From words such as `list record 2 - x real y real`."""

    def __init__(self, words: Iterator[str]) -> None:
        self.kind = next(words)
        self.class_name = "-"
        self.names: list[str] = []
        self.parts: list[Type] = []
        if self.kind == "integer":
            next(words), next(words)  # its range, which any int holds
        elif self.kind in ("list", "optional"):
            self.parts.append(Type(words))
        elif self.kind == "record":
            count, self.class_name = int(next(words)), next(words)
            for _ in range(count):
                self.names.append(next(words))
                self.parts.append(Type(words))


class Reader:
    def __init__(self, data: bytes) -> None:
        self.data = memoryview(data)
        self.words = self.data.cast("q")
        self.at = 0

    def word(self) -> int:
        self.at += 1
        return self.words[self.at - 1]

    def take(self, words: int) -> memoryview:
        self.at += words
        return self.data[(self.at - words) * 8 : self.at * 8]

    def read(self, form: Type) -> Any:
        if form.kind == "integer":
            return self.word()
        if form.kind == "list":
            return self.read_list(form.parts[0], self.word())
        if form.kind == "real":
            return self.take(1).cast("d")[0]
        if form.kind == "bool":
            return self.word() != 0
        if form.kind == "text":
            size = self.word()
            return str(self.take((size + 7) // 8)[:size], "utf-8", "replace")
        if form.kind == "optional":
            return self.read(form.parts[0]) if self.word() else None
        fields = tuple([self.read(part) for part in form.parts])
        if form.class_name == "-":
            return fields
        module, _, name = form.class_name.rpartition(".")
        return getattr(__import__(module, fromlist=[name]), name)(*fields)

    def read_list(self, item: Type, count: int) -> list[Any]:
        if item.kind == "integer":
            self.at += count
            return self.words[self.at - count : self.at].tolist()
        if item.kind == "real":
            return array("d", bytes(self.take(count))).tolist()
        codes = [NUMBER_CODES.get(part.kind, "?") for part in item.parts]
        if item.kind == "record" and item.class_name == "-" and "?" not in codes:
            return list(struct.iter_unpack("".join(codes), self.take(count * len(codes))))
        return [self.read(item) for _ in range(count)]


# ---- Answers. What does not fit its type raises one of these.

MISFITS = (TypeError, ValueError, OverflowError, KeyError, AttributeError)


def pack_word(number: int) -> bytes:
    return number.to_bytes(8, sys.byteorder)


def pack_text(text: str) -> bytes:
    encoded = str.encode(text, "utf-8", "replace")
    return pack_word(len(encoded)) + encoded + bytes(-len(encoded) % 8)


def pack_numbers(kind: str, numbers: list[Any]) -> bytes:
    try:
        return array(NUMBER_CODES[kind], numbers).tobytes()
    except TypeError:
        if kind == "real" or any(number != int(number) for number in numbers):
            raise
        return array("q", map(int, numbers)).tobytes()


def items_of(value: Any) -> list[Any]:
    if isinstance(value, dict):
        return [value[index] for index in range(len(value))]
    if isinstance(value, str):
        raise TypeError("a text is no list")
    return list(value)


def fields_of(form: Type, value: Any) -> list[Any]:
    if isinstance(value, dict):
        return [value[name] for name in form.names]
    if isinstance(value, str) or not hasattr(value, "__len__"):
        return [getattr(value, name) for name in form.names]
    if len(value) != len(form.parts):
        raise ValueError("another number of fields")
    return list(value)


def pack(form: Type, value: Any) -> bytes:
    if form.kind in NUMBER_CODES:
        return pack_numbers(form.kind, [value])
    if form.kind == "text":
        return pack_text(value)
    if form.kind == "bool":
        return pack_word([False, True].index(value))
    if form.kind == "record":
        return b"".join(map(pack, form.parts, fields_of(form, value)))
    item = form.parts[0]
    items = items_of(value) if form.kind == "list" else [] if value is None else [value]
    if item.kind in NUMBER_CODES:
        return pack_word(len(items)) + pack_numbers(item.kind, items)
    if item.kind == "text":
        return pack_word(len(items)) + b"".join(map(pack_text, items))
    return pack_word(len(items)) + b"".join([pack(item, one) for one in items])
