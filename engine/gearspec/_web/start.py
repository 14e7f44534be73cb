"""What the calculator is started with: a case, and the files that requests may use."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from gearspec._compiler.standards import find_standard, index
from gearspec._inputs.cases.case import kind_path, read_case
from gearspec._model.errors import InputError
from gearspec._model.files import find_file, spec_folder
from gearspec._model.reading.text import ReadError, decode, read_bytes
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import bind, calculate
from gearspec._web.case_text.editing import CaseText
from gearspec._web.case_text.tree import MOST_CHARACTERS, read_tree, spelt_route, value_at
from gearspec._web.outline import outline_of


class Start(NamedTuple):
    # The text and the name of the first case; without one, the page opens with an example.
    text: str = ""
    name: str = ""
    # By the name that a case gives it: each file that may be read.
    files: Mapping[str, Path] = {}
    # Those of the names that are standards.
    standards: tuple[str, ...] = ()


def start_with(path: Path | None, standard: str | None) -> Start:
    """Read the arguments of `serve`. A standard that is named there replaces that of the case."""
    chosen = find_standard(standard)
    try:
        text = _read(path) if path else _example(chosen)
    except ReadError as error:
        raise InputError(str(error)) from None
    files: dict[str, Path] = {}
    standards = []
    # The page shows what is wrong with a case, and lets it be mended there.
    with suppress(InputError):
        written = CaseText.of(text)
        case = outline_of(written.tree)._replace(path=path)
        for kind in (case.kind, *(stage.kind for stage in case.stages)):
            if kind != kind_path(kind, case) or Path(kind).is_absolute():
                files[kind] = Path(kind_path(kind, case))
        if isinstance(case.spectrum, str) and (table := find_file(case.spectrum, case.folder)):
            files[case.spectrum] = table.absolute()
        rules = value_at(written.tree, spelt_route(written.tree, ["sizing", "rules"]))
        if isinstance(rules, str) and (spec := find_file(rules, case.folder, Path())):
            files[rules] = spec.resolve()
        if case.standard and (spec := find_file(case.standard, case.folder, Path())):
            files[case.standard] = spec.resolve()
            standards.append(case.standard)
    if standard is not None:
        name = chosen.name
        if chosen.files:
            name = chosen.origin if standard in files else standard
            files[name] = Path(chosen.origin)
            standards.append(name)
        written = CaseText.of(text)
        text = written.with_value(spelt_route(written.tree, ["standard"]), name).text
    return Start(text, path.name if path else "", files, tuple(standards))


def _read(path: Path) -> str:
    return decode(read_bytes(path, str(path), MOST_CHARACTERS), str(path))


def _example(standard: Standard) -> str:
    """The first example that the standard rates; else the usual one, if its members fit."""
    usual = _usual_example()
    for text in _examples().values():
        with suppress(InputError):
            case = read_case(read_tree(text))
            calculate(case, bind(case, standard))
            return text
    is_alike = standard.header.members == find_standard(None).header.members
    return usual if is_alike else "inputs: {}\n"


def _usual_example() -> str:
    return _read(spec_folder() / find_standard(None).header.template)


def _examples() -> dict[str, str]:
    """By file name; the usual one first."""
    usual = spec_folder() / find_standard(None).header.template
    paths = (usual, *sorted(spec_folder().glob("templates/*.yaml")))
    return {path.name: _read(path) for path in paths}


def start_json(start: Start) -> dict[str, Any]:
    return {
        "text": start.text or _usual_example(),
        "name": start.name,
        "standards": [*start.standards, *sorted(index().LISTED)],
        "examples": [
            {"name": name, "title": read_tree(text)["title"], "text": text}
            for name, text in _examples().items()
        ],
    }
