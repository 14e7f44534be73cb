"""Loads the data that direct the import: spec/rexs/attributes.yaml and harmless.yaml.

The comments in those files explain each key.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from fnmatch import translate
from functools import cache
from typing import Any, NamedTuple

from gearspec._inputs.rexs.model import Attribute
from gearspec._model.files import spec_folder
from gearspec._model.reading import strict_yaml


class Source(NamedTuple):
    """Attributes that can give a value, and how to read them."""

    role: str
    ids: tuple[str, ...]
    unit: str
    read_as: str
    through: str
    words: Mapping[str, str] | str | None


class Alternative(NamedTuple):
    to: tuple[str, ...]
    by: str
    tolerance: float


class InputRule(NamedTuple):
    """How one input of a case is read from a model."""

    name: str
    per: str = "gear"
    sources: tuple[Source, ...] = ()
    several: str = "first"
    tolerance: float = 1e-5
    alternative: Alternative | None = None
    missing: str = ""
    unless: Iterable[str] = ()
    missing_for: Mapping[str, list[str]] = {}
    read_for: Mapping[str, list[str]] = {}
    follows_from: str = ""
    of_idler: str = ""
    quote: Source | None = None
    note: str = ""
    flags: tuple[str, ...] = ()


class AttributeMap(NamedTuple):
    types: frozenset[str]
    switches: frozenset[str]
    train: dict[str, Source]
    load_tolerance: float
    inputs: dict[str, InputRule]


class Harmless(NamedTuple):
    types: re.Pattern[str]
    attributes: re.Pattern[str]
    values: Mapping[str, str]
    exceptions: re.Pattern[str]

    def covers(self, attribute_id: str, attribute: Attribute, in_harmless_part: bool) -> bool:
        if attribute_id in self.values and isinstance(attribute.value, str):
            value = re.sub(r"^-?0\.0*$", "0", attribute.value.lower())
            if value == self.values[attribute_id]:
                return True
        if self.exceptions.match(attribute_id):
            return False
        return in_harmless_part or bool(self.attributes.match(attribute_id))


@cache
def attribute_map() -> AttributeMap:
    data = _load("attributes.yaml")
    return AttributeMap(
        frozenset(data["types"]),
        frozenset(data["switches"]),
        {name: _source(fields) for name, fields in data["train"].items()},
        float(data["load_tolerance"]),
        {name: _input_rule(name, fields) for name, fields in data["inputs"].items()},
    )


@cache
def harmless() -> Harmless:
    data = _load("harmless.yaml")
    return Harmless(
        _any_of(data["types"].values()),
        _any_of(data["attributes"].values()),
        data["values"],
        _any_of([data["except"]]),
    )


def _load(name: str) -> Any:
    return _plain(strict_yaml.load(spec_folder() / "rexs" / name))


def _plain(node: Any) -> Any:
    """Without the line numbers that the loader attaches."""
    if isinstance(node, dict):
        return {str(key): _plain(value) for key, value in node.items()}
    return tuple(map(_plain, node)) if isinstance(node, list) else str(node)


def _any_of(groups: Iterable[Iterable[str]]) -> re.Pattern[str]:
    return re.compile("|".join(translate(pattern) for group in groups for pattern in group))


def _source(fields: dict[str, Any]) -> Source:
    unit, read_as, through = (fields.get(key, "") for key in ("unit", "as", "through"))
    return Source(fields.get("of", ""), fields["ids"], unit, read_as, through, fields.get("words"))


def _input_rule(name: str, fields: dict[str, Any]) -> InputRule:
    readers: dict[str, Callable[[Any], Any]] = {
        "sources": lambda items: tuple(map(_source, items)),
        "quote": _source,
        "tolerance": float,
        "alternative": lambda item: Alternative(item["to"], item["by"], float(item["tolerance"])),
    }
    read: dict[str, Any] = {k: readers[k](v) if k in readers else v for k, v in fields.items()}
    return InputRule(name, **read)
