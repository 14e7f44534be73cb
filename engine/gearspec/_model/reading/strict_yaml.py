"""One strict YAML loader for specs and cases.

Every scalar stays text with its line, so that `5e7`, `017`, `6.10` and `NO` are read by what the
key means and not by YAML's guess. A repeated key is an error. JSON is read as the YAML that it is.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from gearspec._model.reading.text import ReadError as ReadError
from gearspec._model.reading.text import decode, printable, read_bytes

MOST_BYTES = 8_000_000
MOST_DEPTH = 32
# Counted with aliases expanded, which is what a reader walks.
MOST_NODES = 500_000

LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_FULL_WIDTH = str.maketrans("［］，", "[],")
_SURROGATES = re.compile(r"(?i)(?<!\\)\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})")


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
    return parse(decode(read_bytes(path, name, MOST_BYTES), name), name)


def parse(text: str, name: str) -> Document:
    text = tidy(text)
    try:
        return _Builder(yaml.parse(text, Loader=LOADER), name).document()
    except yaml.MarkedYAMLError as error:
        marks = (error.context_mark, error.problem_mark)
        lines = [mark.line + 1 for mark in marks if mark] or [1]
        hint = _hint(text, error, lines)
        raise ReadError(f"{name}:{lines[-1]}: not valid YAML: {error.problem}.{hint}") from error
    except (yaml.YAMLError, UnicodeError) as error:
        line = next((n for n, row in enumerate(text.split("\n"), 1) if printable(row) != row), 1)
        raise ReadError(f"{name}:{line}: the line holds a control character.") from error


def tidy(text: str) -> str:
    """Restore the spaces, colons and brackets that editors and input methods have replaced."""
    if not text.isascii():
        text = re.sub("[\u200b\u2060\ufeff]", "", _SPACES.sub(" ", text))
        text = re.sub(r"(?m)^( *\w{1,100})：", r"\1: ", text)
        text = re.sub(r"(?m)^ *\w{1,100}: +[\[［].*", lambda m: m[0].translate(_FULL_WIDTH), text)
    # Beside spaces, the width of a tab would be a guess.
    if "\n\t" in text and not re.search(r"(?m)^\t* +[^\s#]", text):
        text = re.sub(r"(?m)^\t+", lambda tabs: "  " * len(tabs[0]), text)
    if text.lstrip().startswith("{"):
        # JSON writes an emoji as two escapes, which YAML does not join.
        text = _SURROGATES.sub(lambda m: bytes.fromhex(m[1] + m[2]).decode("utf-16-be"), text)
    return text


def _hint(text: str, error: yaml.MarkedYAMLError, lines: list[int]) -> str:
    rows = text.split("\n", lines[-1])[max(lines[-1] - 2, 0) : lines[-1]]
    if any(re.match(r" *\t", row) for row in rows[-1:]):
        return " Indent with spaces, not tabs."
    if any(re.match(r" *\w+(:[^\s/]| *=)", row) for row in rows):
        return " Write name: value, with a colon and a space."
    if any(row.lstrip().startswith(("//", "/*", "```")) for row in rows):
        return " Remove the line with // or ```; a comment starts with #."
    if "mapping values" in str(error.problem):
        return " Check the indentation, and put text that holds a colon in quotes."
    if re.search("flow|quoted", str(error.context)):
        return f" A bracket or quote of line {lines[0]} may not be closed."
    return ""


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
            # Long text counts for more, or an alias could multiply it without limit.
            self.count += 1 + len(getattr(event, "value", "")) // 100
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
            node = Text(printable(event.value))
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
        merged: list[Any] = []
        for event in self._until_end():
            key = self._node(event, depth + 1)
            if not isinstance(key, Text):
                raise self._error(event, "a key must be plain text")
            if key in fields:
                first = next(other.line for other in fields if other == key)
                raise self._error(event, f"{key[:60]} is repeated: on lines {first} and {key.line}")
            value = self._node(next(self.events), depth + 1)
            if key == "<<" and not key.quoted:
                merged += (blocks := value if isinstance(value, Items) else [value])
                if not all(isinstance(block, Fields) for block in blocks):
                    raise self._error(event, "<< takes a block of keys, such as *name")
            else:
                fields[key] = value
        for block in merged:
            fields.update({key: value for key, value in block.items() if key not in fields})
        return fields
