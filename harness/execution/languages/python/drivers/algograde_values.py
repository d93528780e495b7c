"""Reads a function's arguments and writes its answer. harness/problem/forms/wire.hpp has the bytes."""

from __future__ import annotations

import struct
import sys
import types
from array import array
from collections.abc import Iterator
from itertools import chain, repeat

# Importing `typing` would add a fifth to the start of each process.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

NUMBER_CODES = {"integer": "q", "real": "d"}
ENCODINGS = {"text": "utf-8", "char": "latin-1", "bytes": ""}


class Type:
    """From words such as `list record 2 - x real y real`."""

    def __init__(self, words: Iterator[str]) -> None:
        self.kind = next(words)
        self.class_name = "-"
        self.names: list[str] = []
        self.parts: list[Type] = []
        if self.kind == "integer":
            next(words), next(words)  # its range, which any int holds
        elif self.kind in ("list", "optional", "linked"):
            self.parts.append(Type(words))
        elif self.kind == "record":
            count, self.class_name = int(next(words)), next(words)
            for _ in range(count):
                self.names.append(next(words))
                self.parts.append(Type(words))

    def course_class(self) -> Any:
        module, _, name = self.class_name.rpartition(".")
        return getattr(__import__(module, fromlist=[name]), name)


def new_node(node: Type, row: list[Any]) -> Any:
    """By the constructor that takes the values, or all the fields, or nothing. Links are set later."""
    if node.class_name == "-":
        return types.SimpleNamespace()
    kind = node.course_class()
    values = [value for part, value in zip(node.parts, row) if part.kind != "link"]
    for arguments in (values, [None if part.kind == "link" else value for part, value in zip(node.parts, row)], []):
        try:
            return kind(*arguments)
        except TypeError:
            continue
    return kind.__new__(kind)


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
        if form.kind == "integer" or form.kind == "link":
            return self.word()
        if form.kind == "list":
            return self.read_list(form.parts[0], self.word())
        if form.kind == "real":
            return self.take(1).cast("d")[0]
        if form.kind == "bool":
            return self.word() != 0
        if form.kind in ENCODINGS:
            size = self.word()
            data = self.take((size + 7) // 8)[:size]
            return bytes(data) if form.kind == "bytes" else str(data, ENCODINGS[form.kind], "replace")
        if form.kind == "linked":
            return self.read_nodes(form.parts[0], self.word())
        if form.kind == "optional":
            return self.read(form.parts[0]) if self.word() else None
        fields = tuple([self.read(part) for part in form.parts])
        return fields if form.class_name == "-" else form.course_class()(*fields)

    def read_nodes(self, node: Type, count: int) -> Any:
        rows = [[self.read(part) for part in node.parts] for _ in range(count)]
        nodes = [new_node(node, row) for row in rows] + [None]
        for one, row in zip(nodes, rows):
            for name, part, value in zip(node.names, node.parts, row):
                setattr(one, name, nodes[value] if part.kind == "link" else value)
        return nodes[0]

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


class Misfit(Exception):
    """With the answer as text."""


def pack_word(number: int) -> bytes:
    return number.to_bytes(8, sys.byteorder)


def pack_text(text: str, encoding: str = "utf-8") -> bytes:
    encoded = str.encode(text, encoding, "replace")
    return pack_word(len(encoded)) + encoded + bytes(-len(encoded) % 8)


def pack_texts(texts: list[str]) -> bytes:
    """As pack_text on each, without a call in Python for each."""
    encoded = list(map(str.encode, texts, repeat("utf-8"), repeat("replace")))
    sizes = list(map(len, encoded))
    heads = {size: pack_word(size) for size in set(sizes)}
    tails = {size: bytes(-size % 8) for size in heads}
    return b"".join(chain.from_iterable(zip(map(heads.__getitem__, sizes), encoded, map(tails.__getitem__, sizes))))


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


def pack_nodes(node: Type, root: Any) -> bytes:
    """harness/problem/model/linked.hpp describes the order."""
    nodes = [] if root is None else [root]
    positions = {id(root): 0, id(None): -1}
    packed = []
    for one in nodes:
        for name, part in zip(node.names, node.parts):
            value = getattr(one, name)
            if part.kind != "link":
                # A node often leaves unset what means nothing in it.
                packed.append(bytes(8) if value is None and part.kind in ENCODINGS else pack(part, value))
                continue
            if positions.setdefault(id(value), len(nodes)) == len(nodes):
                nodes.append(value)
            packed.append(struct.pack("q", positions[id(value)]))
    return pack_word(len(nodes)) + b"".join(packed)


def pack(form: Type, value: Any) -> bytes:
    if form.kind in NUMBER_CODES:
        return pack_numbers(form.kind, [value])
    if form.kind in ENCODINGS:
        return pack_text(value, ENCODINGS[form.kind])
    if form.kind == "linked":
        return pack_nodes(form.parts[0], value)
    if form.kind == "bool":
        return pack_word([False, True].index(value))
    if form.kind == "record":
        return b"".join(map(pack, form.parts, fields_of(form, value)))
    item = form.parts[0]
    items = items_of(value) if form.kind == "list" else [] if value is None else [value]
    if item.kind in NUMBER_CODES:
        return pack_word(len(items)) + pack_numbers(item.kind, items)
    if item.kind == "text":
        return pack_word(len(items)) + pack_texts(items)
    return pack_word(len(items)) + b"".join([pack(item, one) for one in items])
