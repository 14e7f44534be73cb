"""Reads a report's record, and rates the case that it holds. Nothing here opens a file."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from gearspec._compiler.attached import from_texts, without_files
from gearspec._compiler.standards import MOST_GENERATIONS, find_standard, kind_names
from gearspec._inputs.cases.case import Case, read_case
from gearspec._inputs.cases.values import as_written
from gearspec._model.errors import InputError
from gearspec._model.findings import Finding
from gearspec._model.reading import strict_yaml
from gearspec._model.reading.text import ReadError, printable
from gearspec._model.standard import SpecFile, Standard
from gearspec._report.record.digests import digest
from gearspec._report.record.making import CASE, FORMAT, RECORD, RESULTS
from gearspec._report.record.opening import MOST_ATTACHMENTS, OpenedReport
from gearspec._runtime.calculate import bind, calculate
from gearspec._runtime.calculation import Calculation

# A type, a list of one shape, a tuple of several, or a mapping: by `str` for any key.
_LINEAGE = [[(str, str)]]
_SHAPE = {
    "written_by": {"gearspec": str, "spec": str, "typst": str, "matplotlib": str},
    "contents": {str: str | bool},
    "own_standard": _LINEAGE,
    "own_kinds": {str: _LINEAGE},
    "inputs": {"given": dict, "spectrum": {str: str}},
    "spectrum_findings": [(str, str)],
    "formulas": {str: {str: str}},
    "attachments": {str: str},
    "digest": str,
}


def _fits(data: Any, shape: Any) -> bool:
    if isinstance(shape, dict):
        if not isinstance(data, dict):
            return False
        if str in shape:
            return all(_fits(item, shape[str]) for item in data.values())
        return all(_fits(data.get(key), inner) for key, inner in shape.items())
    if isinstance(shape, list):
        return isinstance(data, list) and all(_fits(item, shape[0]) for item in data)
    if isinstance(shape, tuple):
        return isinstance(data, list) and len(data) == len(shape) and all(map(_fits, data, shape))
    return isinstance(data, shape)


class Record:
    """The attachments of a report. Raises ReadError if they are absent or malformed."""

    def __init__(self, report: OpenedReport) -> None:
        if not any(label in report for label in (RECORD, RESULTS)):
            raise ReadError(
                f"{report.name}: no rating of gearspec is attached. It is another document, a "
                "report from before they had attachments, or a copy that was printed or converted."
            )
        self.data = data = report.attachment(RECORD)
        if _fits(data, {"format": int}) and data["format"] > FORMAT:
            raise ReadError(f"{report.name}: a later gearspec wrote it. Verify it with that one.")
        if not _fits(data, _SHAPE | {"format": int}):
            raise report.damaged(f"{RECORD} is not as gearspec writes it")
        lineages = (data["own_standard"], *data["own_kinds"].values())
        files = [file for lineage in lineages for spec in lineage for file in spec]
        labels = [label for _, label in files]
        if (
            any(len(each) > MOST_GENERATIONS + 1 or not all(each) for each in lineages)
            or not all(data["own_kinds"].values())
            or max(len(labels), len(data["attachments"])) > MOST_ATTACHMENTS
            or len(set(labels)) != len(labels)
            or not all(re.fullmatch(r"[^/\0]{1,255}", name) and name != "." for name, _ in files)
        ):
            raise report.damaged(f"{RECORD} lists files of specs that cannot be")
        wanted = dict.fromkeys((CASE, RESULTS, *labels, *data["attachments"]))
        self._attached = {label: report.attachment(label) for label in wanted}
        self.results = self._attached[RESULTS]
        for label in (CASE, RESULTS):
            if not isinstance(self._attached[label], dict):
                raise report.damaged(f"{label} is not as gearspec writes it")
        for label in labels:
            text = self._attached[label]
            if not isinstance(text, str) or len(text) > strict_yaml.MOST_BYTES:
                raise report.damaged(f"{label[:100]} is too large for a spec, or no text")

    def edited(self) -> list[str]:
        """The attachments that are not as they were when their digests were taken."""
        stated, rest = self.data["attachments"], dict(self.data)
        found = [name for name, data in self._attached.items() if stated.get(name) != digest(data)]
        return found if rest.pop("digest") == digest(rest) else [*found, RECORD]

    @contextmanager
    def rating(self) -> Iterator[Calculation]:
        """Rate the attached case. Within the block, specs are found only here or shipped."""
        kinds = {kind: self._kind(kind, each) for kind, each in self.data["own_kinds"].items()}
        with without_files(kinds):
            case = self._case()
            own = self.data["own_standard"]
            inputs = bind(case, self._spec(own) if own else find_standard(case.standard))
            if case.spectrum is not None:
                case = self._with_findings(case, inputs.standard)
            yield calculate(case, inputs)

    def _spec(self, lineage: list[list[list[str]]]) -> Standard:
        return from_texts(
            [[SpecFile(printable(n), self._attached[x]) for n, x in spec] for spec in lineage]
        )

    def _kind(self, kind: str, lineage: list[list[list[str]]]) -> Standard:
        spec = self._spec(lineage)
        if not (spec.header.parts and all(part.members for part in spec.header.parts)):
            raise InputError(f"kind: {as_written(kind)} needs `parts:`, each with its `members`.")
        return spec

    def _case(self) -> Case:
        """Read the case, and refuse one that names a file."""
        data: Mapping[str, Any] = self._attached[CASE]
        case = read_case({"inputs": {}, **data})
        if case.spectrum is not None and not isinstance(case.spectrum, list):
            raise InputError("spectrum: the bins must stand in the attached case itself.")
        known = {"", "pair", *kind_names()} - {"spectrum", "gearbox", "bins"}
        for kind in [stage.kind for stage in case.stages] or [case.kind]:
            if kind not in known:
                raise InputError(f"kind: {as_written(kind)} is neither attached nor shipped.")
        return case

    def _with_findings(self, case: Case, standard: Standard) -> Case:
        """Add what was found in the table of the bins, which is not attached."""
        from gearspec._inputs.cases.bins import read_spectrum

        findings = tuple(
            Finding("warning" if level == "warning" else "note", "", printable(message))
            for level, message in self.data["spectrum_findings"]
        )
        return case._replace(spectrum=read_spectrum(case, standard)._replace(findings=findings))
