"""Typed access to the keys of one YAML block, with a file and line for every fault."""

import math
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from gearspec._model.entries import Place
from gearspec._model.errors import SpecError
from gearspec._model.expression import Value
from gearspec._model.reading.strict_yaml import Fields, Items, Text
from gearspec._model.suggest import did_you_mean, listed

NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")


def fault(place: Place, message: str) -> SpecError:
    return SpecError(f"{place}: {message}")


class Faults:
    """Collects the faults of many entries, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[str] = []

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except SpecError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise SpecError(dict.fromkeys(self.found))


def scalar(text: Text) -> Value:
    """A cell or default: a number, true or false, or else a word. Quotes make a word."""
    if not text.quoted and NUMBER.fullmatch(text) and math.isfinite(float(text)):
        return float(text)
    if not text.quoted and text in ("true", "false"):
        return text == "true"
    return str(text)


def _rejoin_split_calls(fields: Fields) -> Fields:
    """Repair `{is: Min(a, b)}`, which YAML splits at the comma into `is: Min(a` and a key `b)`."""
    mended, last = Fields(), None
    mended.line = fields.line
    for key, value in fields.items():
        begun = None if last is None else mended[last]
        is_open = (
            isinstance(begun, Text) and not begun.quoted and begun.count("(") > begun.count(")")
        )
        if last is not None and is_open and value == "":
            mended[last] = Text(f"{begun}, {key}")
            mended[last].line = last.line
        else:
            mended[key], last = value, key
    return mended


class Block:
    """One YAML mapping. `owner` names it in messages; `allowed` lists its keys, or is None."""

    def __init__(self, node: Any, file: str, owner: str, allowed: Collection[str] | None) -> None:
        self.file, self.owner = file, owner
        self.place = Place(file, node.line)
        if not isinstance(node, Fields):
            raise fault(self.place, f"{owner} must be a block of keys and values.")
        self.fields: dict[Any, Any] = _rejoin_split_calls(node)
        for key in self.fields:
            if allowed is not None and key not in allowed:
                hint = did_you_mean(key, allowed) or f" Allowed: {', '.join(sorted(allowed))}."
                raise self.fault(key, f"unknown key {key}.{hint}")

    def __contains__(self, key: str) -> bool:
        return key in self.fields

    def fault(self, node: Any, message: str) -> SpecError:
        line = self.place.line if node is None else node.line
        return fault(Place(self.file, line), f"{self.owner}: {message}")

    def require(self, *keys: str) -> None:
        if missing := [key for key in keys if key not in self.fields]:
            raise self.fault(None, f"missing {listed(missing, 'and')}.")

    def as_text(self, node: Any, key: str) -> Text:
        if not isinstance(node, Text) or node.is_null:
            raise self.fault(node, f"{key} must be a single value.")
        return node

    def as_number(self, node: Any, key: str) -> float:
        text = self.as_text(node, key)
        if not NUMBER.fullmatch(text) or not math.isfinite(float(text)):
            raise self.fault(node, f"{key} must be a number, not {text}.")
        return float(text)

    def raw(self, key: str) -> Text:
        self.require(key)
        return self.as_text(self.fields[key], key)

    def text(self, key: str, default: str = "") -> str:
        return " ".join(self.raw(key).split()) if key in self.fields else default

    def number(self, key: str) -> float:
        return self.as_number(self.raw(key), key)

    def choice(self, key: str, options: Collection[str], default: str) -> str:
        if key in self.fields and self.raw(key) not in options:
            raise self.fault(
                self.raw(key), f"{key} must be {listed(options)}, not {self.raw(key)}."
            )
        return self.text(key, default)

    def flag(self, key: str, default: bool = False) -> bool:
        return self.choice(key, ("true", "false"), str(default).lower()) == "true"

    def items(self, key: str) -> list[Any]:
        """A list; a single item may stand without the brackets."""
        node = self.fields.get(key, Items())
        return node if isinstance(node, Items) else [node]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(str(self.as_text(item, key)) for item in self.items(key))

    def pair(self, key: str) -> tuple[Text, Text]:
        self.require(key)
        if len(ends := self.items(key)) != 2:
            raise self.fault(self.fields[key], f"{key} needs two values, as in [0, 1].")
        return self.as_text(ends[0], key), self.as_text(ends[1], key)

    def blocks(self, key: str, allowed: Collection[str] | None) -> list["Block"]:
        return [Block(item, self.file, self.owner, allowed) for item in self.items(key)]

    def block(self, key: str, allowed: Collection[str] | None = None) -> "Block":
        return Block(self.fields.get(key, Fields()), self.file, key, allowed)

    def named(self, name: Text, allowed: Collection[str]) -> "Block":
        """The block under a name, placed at the line of that name."""
        block = Block(self.fields[name], self.file, str(name), allowed)
        block.place = Place(self.file, name.line)
        return block
