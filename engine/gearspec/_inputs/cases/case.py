"""A case: the inputs of one rating, with its title and what is expected of it."""

import os
import re
from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from gearspec._inputs.cases.inputs import MOST_PROBLEMS, located, place_of, repeated
from gearspec._inputs.cases.values import as_written, is_null
from gearspec._model.errors import InputError
from gearspec._model.files import find_file, no_file_remark
from gearspec._model.reading.text import plain, printable
from gearspec._model.suggest import did_you_mean, listed

MOST_NAMES = 2000
LONGEST_TITLE = 2000

_BLOCKS = ("inputs", "sizing", "expected", "disputed", "agreement")
_KEYS = ("title", "standard", "source", "notes", "kind", "stages", "spectrum", "project", *_BLOCKS)
PROJECT_KEYS = ("name", "number", "customer", "author", "checked_by", "revision", "date")
_STAGE_KEYS = ("title", "kind", "input", "output", "inputs", "notes")
MOST_STAGES = 100
_WHERE = " Inputs stand under `inputs:`, indented, and free text under `notes:`."

# The origin of the inputs that a Python call overrides.
KEYWORD = "keyword"


class Stage(NamedTuple):
    inputs: Mapping[str, Any] = {}
    title: str = ""
    kind: str = ""
    # The shafts at which the power enters and leaves, if the case names them.
    input: str = ""
    output: str = ""
    # As the start of a message.
    place: str = ""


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
    # Empty for a pair.
    kind: str = ""
    stages: tuple[Stage, ...] = ()
    # A list of bins, or the path of a table.
    spectrum: Any = None
    # Texts for the head of a report, by those of PROJECT_KEYS that the case has.
    project: Mapping[str, str] = {}
    # What `size` is to search, in a case that has no design yet.
    sizing: Mapping[str, Any] | None = None

    @property
    def is_one_pair(self) -> bool:
        """At one load."""
        return not self.kind and self.spectrum is None

    @property
    def file(self) -> str:
        return str(self.path or "")

    @property
    def folder(self) -> Path:
        """Where the files that it names are looked for."""
        return self.path.parent if self.path else Path()


CaseSource = Mapping[str, Any] | str | os.PathLike[str] | Case


def with_keywords(case: Case, inputs: Mapping[str, Any]) -> Case:
    """Lay the keywords of a Python call over a case."""
    return case._replace(overrides=(*case.overrides, (KEYWORD, inputs))) if inputs else case


def read_case(source: CaseSource) -> Case:
    """From a file, a whole case as a mapping, or the inputs alone. A `Case` stays as it is."""
    if isinstance(source, Case):
        return source
    if isinstance(source, Mapping):
        is_whole = any(key in source for key in ("inputs", "Inputs", "INPUTS", "stages"))
        # These say what a case is, and may stand among bare inputs too.
        outer = {key: source[key] for key in ("kind", "spectrum") if key in source}
        if isinstance(source.get("sizing"), Mapping):
            outer["sizing"] = source["sizing"]
        if outer and not is_whole:
            bare = {key: value for key, value in source.items() if key not in outer}
            return _from_document({**outer, "inputs": bare}, None)
        return _from_document(source, None) if is_whole else Case(source)
    if not isinstance(source, str | os.PathLike):
        raise InputError("A case is a mapping of inputs, or the path of a case file.")
    from gearspec._model.reading import strict_yaml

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
        elif key == "spectrum" and not isinstance(value, str | os.PathLike | list | tuple):
            problems.append(
                located(place, "spectrum must be a list of bins, or the path of a table.")
            )
        elif key == "project":
            fields[key] = _project(value, place, file, problems)
        elif key == "stages":
            fields[key] = tuple(_stages(value, place, file, problems))
        else:
            fields[key] = str(value) if isinstance(value, os.PathLike) else value
    if "kind" in fields:
        fields["kind"] = _kind(fields["kind"])
    kind = fields.get("kind", "gearbox" * ("stages" in fields))
    if (kind == "gearbox") != ("stages" in fields):
        problems.append(located(file, "a case of `kind: gearbox` has `stages:`, and no other has."))
    if not problems and not fields.keys() & {"inputs", "stages"}:
        problems.append(located(file, "the case has no `inputs:`."))
    if problems:
        raise InputError(problems)
    return Case(**{"inputs": {}, **fields, "kind": "" if kind == "pair" else kind}, path=path)


def _project(written: Any, place: str, file: str, problems: list[str]) -> dict[str, str]:
    """Read the `project` block. A date or a number counts as text."""
    if not isinstance(written, Mapping):
        problems.append(located(place, "project must be a block of lines like `name: value`."))
        return {}
    texts: dict[str, str] = {}
    seen: dict[str, Any] = {}
    for typed, value in islice(written.items(), MOST_PROBLEMS):
        key, fault = re.sub("[ -]", "_", _word(typed)), ""
        if key not in PROJECT_KEYS:
            hint = did_you_mean(key, PROJECT_KEYS) or f" It takes {listed(PROJECT_KEYS, 'and')}."
            fault = f"unknown key {as_written(typed)}.{hint}"
        elif seen.setdefault(key, typed) is not typed:
            fault = repeated(typed, seen[key])
        elif is_null(value):
            continue
        elif isinstance(value, Collection) and not isinstance(value, str):
            fault = f"{key} must be text; put it in quotes."
        elif len(str(value)) > LONGEST_TITLE:
            fault = f"{key} is over {LONGEST_TITLE:,} characters long."
        elif text := printable(" ".join(str(value).split())):
            texts[key] = text
        if fault:
            problems.append(located(place_of(typed, file), f"project: {fault}"))
    return {key: texts[key] for key in PROJECT_KEYS if key in texts}


def _word(value: Any) -> str:
    return plain(as_written(value)).casefold()


def _kind(value: Any) -> str:
    """A word in any letter case, or a path as it is written."""
    is_path = isinstance(value, str | os.PathLike) and re.search(r"[./\\]", str(value))
    return printable(str(value).strip())[:LONGEST_TITLE] if is_path else _word(value)


def kind_path(kind: str, case: Case) -> str:
    """The whole path of a user's own kind, which stands beside the case; else the kind itself."""
    if not re.search(r"[./\\]", kind):
        return kind
    found = find_file(kind, case.folder, Path())
    return str(found.absolute()) if found else kind


def spectrum_path(name: str, case: Case) -> Path:
    """The path of the table that a case names as its spectrum."""
    if found := find_file(name, case.folder):
        return found
    raise InputError(f"{case.folder / name}: No such file or directory.{no_file_remark()}")


def _stages(written: Any, place: str, file: str, problems: list[str]) -> Iterator[Stage]:
    if not isinstance(written, list | tuple) or not 0 < len(written) <= MOST_STAGES:
        problems.append(located(place, f"stages must be a list of 1 to {MOST_STAGES} stages."))
        return
    for number, stage in enumerate(written, 1):
        start = located(place_of(stage, file), "")
        items = islice(stage.items(), MOST_PROBLEMS) if isinstance(stage, Mapping) else ()
        fields = {_word(key): value for key, value in items if not is_null(value)}
        for key in sorted(fields.keys() - set(_STAGE_KEYS)):
            hint = did_you_mean(key, _STAGE_KEYS) or " Inputs stand under `inputs:`, indented."
            problems.append(f"{start}stage {number}: unknown key {key}.{hint}")
        if not isinstance(stage, Mapping) or not isinstance(fields.get("inputs", {}), Mapping):
            problems.append(f"{start}stage {number} must be a block with `inputs:`.")
            continue
        kind = _kind(fields["kind"]) if "kind" in fields else ""
        ends = (_word(fields[key]) if key in fields else "" for key in ("input", "output"))
        title = printable(str(fields.get("title", "")))[:LONGEST_TITLE]
        yield Stage(fields.get("inputs", {}), title, kind, *ends, place=start)  # type: ignore[misc]


def read_settings(settings: list[str]) -> dict[str, Any]:
    """`--set name=value`, where the value is written as in a case file."""
    from gearspec._model.reading import strict_yaml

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
