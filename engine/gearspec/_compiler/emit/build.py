"""Regenerates generated/ from spec/, or finds out whether it is stale."""

import hashlib
import re
import textwrap
from collections.abc import Callable, Iterator
from pathlib import Path

from gearspec._compiler.checks.assemble import assemble
from gearspec._compiler.emit.formulas import formulas_module
from gearspec._compiler.emit.model_data import model_module
from gearspec._compiler.emit.templating import render
from gearspec._compiler.language.fields import Faults
from gearspec._compiler.language.unit_algebra import measure_unit
from gearspec._compiler.standards import NO_CASE_KINDS, checksum
from gearspec._model.errors import SpecError
from gearspec._model.files import write_text
from gearspec._model.reading import strict_yaml
from gearspec._model.standard import Standard

PACKAGE = "_gearspec_generated"
_DIGEST = "spec.sha256"
# The folders of spec/ that no generated code comes from.
_READ_WHEN_NEEDED = ("drawing/", "examples/", "reference/", "rexs/", "sizing/", "templates/")
# Tabulated beside the units of the shipped specs, since drafts often use them.
_COMMON_UNITS = ("%", "GPa", "MPa", "W", "kN", "kN*m", "kg", "ksi", "m", "mm^2", "rpm", "s")
_NOTICE = "% Generated from spec/ by `gearspec build`. Do not edit.\n"


def read_shipped(spec: Path) -> dict[str, Standard]:
    """Every standard of spec/standards/ by name, each after the one that it extends."""
    paths = {_declared_name(path): path for path in sorted((spec / "standards").glob("*.yaml"))}
    done: dict[str, Standard] = {}
    begun: set[str] = set()

    def find(name: str, _folder: Path) -> Standard:
        if name not in paths:
            raise LookupError(f"unknown standard {name}. Known: {', '.join(paths)}.")
        if name not in done:
            if name in begun:
                raise LookupError(f"{name} extends itself or has faults of its own.")
            begun.add(name)
            done[name] = assemble(paths[name], find, spec)
        return done[name]

    faults = Faults()
    for name in paths:
        with faults.collecting():
            if name not in begun:
                find(name, spec)
    faults.raise_any()
    return done


def _declared_name(path: Path) -> str:
    try:
        document = strict_yaml.load(path)
    except strict_yaml.ReadError as error:
        raise SpecError(str(error)) from error
    fields = dict(document) if isinstance(document, strict_yaml.Fields) else {}
    return next((str(value) for key, value in fields.items() if key == "standard"), path.stem)


def package_name(standard: Standard) -> str:
    return re.sub(r"[^a-z0-9]+", "_", standard.name.lower()).strip("_")


def generated_files(spec: Path, latex: Callable[[Standard], str]) -> dict[str, str]:
    """The whole of generated/, by relative path."""
    standards = read_shipped(spec)
    files = {f"{PACKAGE}/__init__.py": _index(standards), f"{PACKAGE}/py.typed": ""}
    files[_DIGEST] = _spec_digest(spec)
    for standard in standards.values():
        files.update(_package(standard, standards.get(standard.header.extends)))
        files[f"latex/{package_name(standard)}.tex"] = _NOTICE + latex(standard)
    return files


def _spec_digest(spec: Path) -> str:
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(spec).as_posix() for path in spec.rglob("*.yaml")):
        if not name.startswith(_READ_WHEN_NEEDED):
            digest.update((spec / name).read_bytes())
    return f"{digest.hexdigest()}\n"


def is_built(root: Path) -> bool:
    """Quickly: whether generated/ was last written from these very spec files."""
    stamp = root / "generated" / _DIGEST
    return stamp.is_file() and stamp.read_text(encoding="utf-8") == _spec_digest(root / "spec")


def _package(standard: Standard, parent: Standard | None) -> Iterator[tuple[str, str]]:
    folder = f"{PACKAGE}/{package_name(standard)}"
    parent_package = package_name(parent) if parent else ""
    model = model_module(standard, parent, parent_package)
    formulas = formulas_module(standard, parent, parent_package)
    built = checksum((model.encode(), formulas.encode()))
    yield f"{folder}/__init__.py", f'CHECKSUM = {built}\nEXTENDS = "{parent_package}"\n'
    yield f"{folder}/formulas.py", formulas
    yield f"{folder}/model.py", model


def _index(standards: dict[str, Standard]) -> str:
    defaults = [name for name, standard in standards.items() if standard.header.is_default]
    if len(defaults) != 1:
        raise SpecError("spec/standards: exactly one standard must say `default: true`.")
    kinds = [each for each in standards.values() if each.header.kind]
    plain = [each for each in standards.values() if each not in kinds]
    names = {name for each in plain for name in (*each.entries, *each.nodes)}
    kind_inputs = {
        name: each.header.kind
        for each in reversed(kinds)  # A kind names its inputs, rather than one that extends it.
        for name, entry in each.entries.items()
        if entry.is_input and name not in names and each.header.kind not in NO_CASE_KINDS
    }
    every = standards.values()
    units: set[str | None] = set(_COMMON_UNITS)
    units |= {entry.unit for each in every for entry in each.entries.values()}
    units |= {function.unit for each in every for function in each.functions.values()}
    units |= {unit for each in every for table in each.tables.values() for _, unit in table.columns}
    return render(
        "index.py.j2",
        default=repr(defaults[0]),
        listed=[
            defaults[0],
            *(s.name for s in every if not (s.header.is_base or s.header.is_default)),
        ],
        kinds={each.header.kind: each.name for each in kinds},
        kind_inputs=kind_inputs,
        units={unit: measure_unit(unit) for unit in sorted(filter(None, units - {"1"}))},
        packages=[
            (repr(name), package_name(standard))
            for standard in standards.values()
            for name in (standard.name, *standard.header.aliases)
        ],
        names=textwrap.wrap(" ".join(sorted(names)), 100),
    )


def build(root: Path, write: bool, latex: Callable[[Standard], str]) -> list[str]:
    """The paths under generated/ that differ from what spec/ gives; with `write`, mend them."""
    folder = root / "generated"
    wanted = generated_files(root / "spec", latex)
    present = {
        path.relative_to(folder).as_posix(): path
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    stale = sorted(
        name
        for name in {*wanted, *present}
        if name not in wanted
        or name not in present
        or present[name].read_bytes() != wanted[name].encode()
    )
    for name in stale if write else ():
        if name in wanted:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_text(folder / name, wanted[name])
        else:
            present[name].unlink()
    return stale
