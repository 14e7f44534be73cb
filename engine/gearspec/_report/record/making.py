"""Makes the attachments of a report. docs/verifying.md describes them."""

import math
import re
from collections.abc import Iterator, Mapping
from importlib import metadata
from typing import Any

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.values import is_null
from gearspec._model.engine_version import engine_version
from gearspec._model.plain_data import plain_data
from gearspec._model.reading.strict_yaml import MOST_DEPTH
from gearspec._model.standard import Standard
from gearspec._report.document.attachments import Attachment
from gearspec._report.rating.provenance import spec_hash
from gearspec._report.record.digests import digest, formula_digests
from gearspec._runtime.calculation import Calculation

FORMAT = 1
CASE, RESULTS, RECORD = "case.json", "results.json", "gearspec-record.json"
_COPIED = ("title", "project", "source", "notes", "kind", "expected", "disputed", "agreement")


def attachments_of(
    calculation: Calculation, results: dict[str, Any], contents: Mapping[str, Any]
) -> list[Attachment]:
    """`results` is the rating's JSON, and `contents` are the choices that shaped the report."""
    case, standard = calculation.case, calculation.standard
    attached = [
        Attachment(CASE, case_data(calculation), "The case that was rated", is_source=True),
        Attachment(RESULTS, plain_data(results), "The results, unrounded"),
    ]
    record = {
        "format": FORMAT,
        "written_by": writer(calculation),
        "contents": dict(contents),
        "own_standard": _attach_spec(standard.shipped_or_own, attached),
        "own_kinds": {kind: _attach_spec(spec, attached) for kind, spec in _kinds(case, standard)},
        "inputs": input_record(calculation),
        "spectrum_findings": [[x.level, x.message] for x in getattr(case.spectrum, "findings", ())],
        "formulas": formula_digests(calculation),
        "attachments": {each.name: digest(each.content) for each in attached},
    }
    record["digest"] = digest(record)
    return [*attached, Attachment(RECORD, record, "The digests that gearspec verify compares")]


def writer(calculation: Calculation) -> dict[str, str]:
    """What decides, beside the case, how a report reads."""
    found = {"gearspec": engine_version(), "spec": spec_hash(calculation.standard)}
    for package in ("typst", "matplotlib"):
        try:
            found[package] = metadata.version(package)
        except metadata.PackageNotFoundError:
            found[package] = ""
    return found


def case_data(calculation: Calculation) -> dict[str, Any]:
    """The case as it was rated, with its overrides and its bins, in the standard's own units."""
    case, inputs = calculation.case, calculation.inputs
    standard = calculation.standard.shipped_or_own
    data = {"standard": standard.sources[0].name if standard.sources else standard.name}
    for key in (key for key in _COPIED if getattr(case, key)):
        data[key] = _plain(getattr(case, key), is_prose=key in ("source", "notes"))
    whole: dict[str, Any] = {**data, "inputs": _plain({**inputs.given, **inputs.foreign})}
    if case.stages:
        keys = ("title", "kind", "input", "output")
        whole["stages"] = [
            {key: str(getattr(stage, key)) for key in keys if getattr(stage, key)}
            for stage in case.stages
        ]
    if columns := _columns(case):
        whole["spectrum"] = [
            {node: cell for node, cell in zip(columns, row, strict=True) if cell is not None}
            for row in zip(*columns.values(), strict=True)
        ]
    return whole


def input_record(calculation: Calculation) -> dict[str, Any]:
    """The given values, and a digest for each column of the spectrum."""
    columns = _columns(calculation.case)
    return {
        "given": _plain(calculation.inputs.given),
        "spectrum": {node: digest(cells) for node, cells in columns.items()},
    }


def _columns(case: Case) -> dict[str, list[Any]]:
    """The spectrum by node, with None where a bin leaves a name out."""
    columns = {} if case.spectrum is None else case.spectrum.columns
    return {
        node: [cell if cell == cell else None for cell in column.tolist()]
        for node, column in columns.items()
    }


def _plain(value: Any, is_prose: bool = False, depth: int = 0) -> Any:
    """Turn what a case holds into data for JSON. What JSON has no type for becomes its text."""
    if isinstance(value, Mapping) and depth < MOST_DEPTH:
        return {str(key): _plain(item, is_prose, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple) and depth < MOST_DEPTH:
        return [_plain(item, is_prose, depth + 1) for item in value]
    if hasattr(value, "tolist") and not hasattr(value, "units"):
        return _plain(value.tolist(), is_prose, depth)
    # A report prints the word null in a note as it is written.
    if value is None or (is_null(value) and not is_prose):
        return None
    is_number = isinstance(value, int) or (isinstance(value, float) and math.isfinite(value))
    return value if is_number else str(value)


def _kinds(case: Case, standard: Standard) -> Iterator[tuple[str, Standard]]:
    """Yield each kind of the user's own, once, under the name that the case has for it."""
    names = [stage.kind for stage in case.stages] or [case.kind]
    stages = getattr(standard, "stages", {}).values() or [standard]
    for name, stage in dict(zip(names, stages, strict=True)).items():
        if name not in ("", "pair") and stage.made_from[-1].sources:
            yield name, stage.made_from[-1]


def _attach_spec(spec: Standard | None, attached: list[Attachment]) -> list[list[list[str]]]:
    """Attach the files of a user's spec and of those that it extends.

    Gives, for each of these specs, the oldest first: its files as [name, attachment's name].
    """
    if not (spec and spec.sources):
        return []
    lineage, files = _attach_spec(spec.parent, attached), []
    for name, text in spec.sources:
        # Plain letters, since PDF viewers save an attachment under its name.
        stem = re.sub(r"[^A-Za-z0-9_-]", "_", name.rpartition(".")[0] or name)[:80]
        taken = {each.name.casefold() for each in attached}
        label = f"{stem}.yaml"
        while label.casefold() in taken:
            label = f"{len(attached)}-{label}"
        attached.append(Attachment(label, text, "A file of the user's own spec", is_source=True))
        files.append([name, label])
    return [*lineage, files]
