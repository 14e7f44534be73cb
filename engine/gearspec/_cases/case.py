"""A case: the inputs of one rating, with its title and what is expected of it."""

import os
from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from gearspec._cases.inputs import MOST_PROBLEMS, located, place_of, repeated
from gearspec._cases.values import as_written, is_null
from gearspec._errors import InputError
from gearspec._reading.text import plain, printable
from gearspec._suggest import did_you_mean

MOST_NAMES = 2000
LONGEST_TITLE = 2000

_BLOCKS = ("inputs", "expected", "disputed", "agreement")
_KEYS = ("title", "standard", "source", "notes", *_BLOCKS)
_WHERE = " Inputs stand under `inputs:`, indented, and free text under `notes:`."

CaseSource = Mapping[str, Any] | str | os.PathLike[str]


class Case(NamedTuple):
    """As written: names and values are read once the standard is known."""

    inputs: Mapping[str, Any]
    standard: str | None = None
    title: str = ""
    source: Any = None
    notes: Any = None
    expected: Mapping[str, Any] = {}
    disputed: Mapping[str, Any] = {}
    agreement: Mapping[str, Any] = {}
    path: Path | None = None
    # Layers on top of `inputs`, each with the name of its origin, such as "--set".
    overrides: tuple[tuple[str, Mapping[str, Any]], ...] = ()

    @property
    def file(self) -> str:
        return str(self.path or "")


def read_case(source: CaseSource) -> Case:
    """From a file, a whole case as a mapping, or the inputs alone."""
    if isinstance(source, Mapping):
        is_whole = "inputs" in source or "Inputs" in source or "INPUTS" in source
        return _from_document(source, None) if is_whole else Case(source)
    if not isinstance(source, str | os.PathLike):
        raise InputError("A case is a mapping of inputs, or the path of a case file.")
    from gearspec._reading import strict_yaml

    path = Path(source)
    try:
        document = strict_yaml.load(path)
    except strict_yaml.ReadError as error:
        raise InputError(str(error)) from None
    if not isinstance(document, Mapping):
        raise InputError(
            f"{path}:{document.line}: a case is a block of keys, `inputs:` among them."
        )
    return _from_document(document, path)


def _from_document(document: Mapping[Any, Any], path: Path | None) -> Case:
    file = str(path or "")
    fields: dict[str, Any] = {}
    problems = []
    seen: dict[str, Any] = {}
    for typed, value in islice(document.items(), MOST_PROBLEMS):
        place, key = place_of(typed, file), plain(as_written(typed)).casefold()
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS) or _WHERE
            problems.append(located(place, f"unknown key {as_written(typed)}.{hint}"))
        elif seen.setdefault(key, typed) is not typed:
            problems.append(located(place, repeated(typed, seen[key])))
        elif is_null(value):
            continue
        elif key in _BLOCKS and not isinstance(value, Mapping):
            problems.append(located(place, f"{key} must be a block of lines like `name: value`."))
        elif key in _BLOCKS and len(value) > MOST_NAMES:
            problems.append(located(place, f"{key} has over the limit of {MOST_NAMES:,} names."))
        elif key in ("title", "standard") and isinstance(value, Mapping | list):
            problems.append(located(place, f"{key} must be text; put it in quotes."))
        elif key in ("title", "standard"):
            text = (
                printable(str(value)) if isinstance(value, str | os.PathLike) else as_written(value)
            )
            if len(text) > LONGEST_TITLE:
                problems.append(located(place, f"{key} is over {LONGEST_TITLE:,} characters long."))
            fields[key] = text
        else:
            fields[key] = value
    if "inputs" not in fields and not problems:
        problems.append(located(file, "the case has no `inputs:`."))
    if problems:
        raise InputError(problems)
    return Case(**fields, path=path)


def read_settings(settings: list[str]) -> dict[str, Any]:
    """`--set name=value`, where the value is written as in a case file."""
    from gearspec._reading import strict_yaml

    values: dict[str, Any] = {}
    for setting in settings:
        name, equals, text = setting.partition("=")
        if not (equals and text.strip()):
            raise InputError(
                f"--set {as_written(setting)}: write name=value, or name=null to take one away."
            )
        name, text = name.strip(), printable(text.strip())
        # Anything but a list is taken whole: YAML would drop what follows a #.
        if not text.startswith("["):
            values[name] = strict_yaml.Text(text)
            continue
        try:
            values[name] = strict_yaml.parse(text, f"--set {as_written(name)}")
        except strict_yaml.ReadError as error:
            raise InputError(str(error)) from None
    return values
