"""One strict YAML loader for specs and cases.

Every scalar stays text with its line, so that `5e7`, `017`, `6.10` and `NO` are read by what the
key means and not by YAML's guess. A repeated key is an error. JSON is read as the YAML that it is.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

MOST_BYTES = 8_000_000
MOST_DEPTH = 32
# Counted with aliases expanded, which is what a reader walks.
MOST_NODES = 500_000

_LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class ReadError(Exception):
    """A file that cannot be read; the message starts with its place."""


class Text(str):
    line = 0
    quoted = False

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.lower() in ("", "~", "null")


class Items(list[Any]):
    line = 0


class Fields(dict[Text, Any]):
    line = 0


Document = Text | Items | Fields


def load(path: Path, shown_as: str | None = None) -> Document:
    name = shown_as or str(path)
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise ReadError(f"{name}: {getattr(error, 'strerror', error)}.") from error
    if len(content) > MOST_BYTES:
        raise ReadError(f"{name}: the file is larger than the limit of {MOST_BYTES:,} bytes.")
    try:
        return parse(content.decode("utf-8-sig"), name)
    except UnicodeDecodeError as error:
        raise ReadError(f"{name}: the file is not UTF-8 text.") from error


def parse(text: str, name: str) -> Document:
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), name).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ReadError(f"{name}:{line}: not valid YAML: {error.problem}.") from error
    except yaml.YAMLError as error:
        raise ReadError(f"{name}: not valid YAML: {str(error).splitlines()[0]}.") from error


class _Builder:
    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events = events
        self.name = name
        self.count = 0
        self.anchors: dict[str, tuple[Document, int]] = {}

    def document(self) -> Document:
        root: Document | None = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                found = self._node(next(self.events), 0)
                if isinstance(found, Text) and found.is_null:
                    continue
                if root is not None:
                    raise self._error(event, "the file holds more than one YAML document")
                root = found
        if root is None:
            raise ReadError(f"{self.name}: the file is empty.")
        return root

    def _error(self, event: Any, message: str) -> ReadError:
        return ReadError(f"{self.name}:{event.start_mark.line + 1}: {message}.")

    def _node(self, event: Any, depth: int) -> Document:
        if depth > MOST_DEPTH:
            raise self._error(event, f"nested deeper than the limit of {MOST_DEPTH} levels")
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(event, f"*{event.anchor} refers to no complete anchor")
            node, size = self.anchors[event.anchor]
            self.count += size
        else:
            self.count += 1
            node = self._written(event, depth)
            if event.anchor:
                self.anchors[event.anchor] = (node, self.count - before)
        if self.count > MOST_NODES:
            raise self._error(event, f"more than the limit of {MOST_NODES:,} values, with aliases")
        return node

    def _written(self, event: Any, depth: int) -> Document:
        if event.tag:
            raise self._error(event, "YAML tags are not allowed")
        node: Document
        if isinstance(event, yaml.ScalarEvent):
            node = Text(event.value)
            node.quoted = bool(event.style)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self._node(item, depth + 1) for item in self._until_end())
        else:
            node = self._fields(depth)
        node.line = event.start_mark.line + 1
        return node

    def _until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _fields(self, depth: int) -> Fields:
        fields = Fields()
        for event in self._until_end():
            key = self._node(event, depth + 1)
            if not isinstance(key, Text):
                raise self._error(event, "a key must be plain text")
            if key in fields:
                first = next(other.line for other in fields if other == key)
                raise self._error(event, f"{key} is repeated: on lines {first} and {key.line}")
            fields[key] = self._node(next(self.events), depth + 1)
        return fields
