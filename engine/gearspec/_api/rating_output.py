"""A rating's JSON and reports, with what `rate` adds on request."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from gearspec._model.errors import InputError
from gearspec._model.files import check_output
from gearspec._model.suggest import listed
from gearspec._report.rating.as_json import rating_json
from gearspec._report.unit_system import METRIC, SYSTEMS, shown_in
from gearspec._runtime.calculation import Calculation

if TYPE_CHECKING:
    from gearspec._api.capacity import CapacityResult
    from gearspec._api.sensitivity import SensitivityResult
    from gearspec._report.document.model import Block, Document


class Contents(NamedTuple):
    """What is shown of a rating, and how."""

    short: bool = False
    units: str = METRIC
    design_data: bool = False
    capacity: bool = False
    sensitivity: bool = False


class RatingOutput:
    """Runs each study once, however many forms of the rating are asked for."""

    def __init__(self, calculation: Calculation, contents: Contents) -> None:
        if contents.units not in SYSTEMS:
            raise InputError(f"units: choose {listed(SYSTEMS)}.")
        self._calculation, self._contents = calculation, contents

    @contextmanager
    def showing(self) -> Iterator[None]:
        """Within this block, the calculation is shown in the units and with the data asked for."""
        calculation, before = self._calculation, self._calculation.with_design_data
        calculation.with_design_data = self._contents.design_data
        try:
            with shown_in(self._contents.units):
                yield
        finally:
            calculation.with_design_data = before

    @cached_property
    def _studies(self) -> "dict[str, CapacityResult | SensitivityResult]":
        found: dict[str, CapacityResult | SensitivityResult] = {}
        if self._contents.capacity:
            from gearspec._api import capacity

            found["capacity"] = capacity.CapacityResult(self._calculation)
        if self._contents.sensitivity:
            from gearspec._api import sensitivity
            from gearspec._studies.sensitivity import sensitivity as study

            found["sensitivity"] = sensitivity.SensitivityResult(study(self._calculation))
        return found

    def as_json(self) -> dict[str, Any]:
        with self.showing():
            studies = {name: study._study_json() for name, study in self._studies.items()}
            return rating_json(self._calculation) | studies

    def study_blocks(self) -> "Iterator[Block]":
        from gearspec._report.document.model import section

        for name, study in self._studies.items():
            yield from section(name.capitalize(), study._blocks())

    def document(self) -> "Document":
        """The report, with the attachments that `verify` reads."""
        from gearspec._report.record.making import attachments_of

        attachments = attachments_of(self._calculation, self.as_json(), self._contents._asdict())
        return replace(self.pages(), attachments=attachments)

    def pages(self) -> "Document":
        """The report without its attachments."""
        from gearspec._report.rating.report import rating_report

        with self.showing():
            return rating_report(self._calculation, self.study_blocks(), self._contents.short)

    def write(self, paths: Sequence[Path]) -> list[list[Path]]:
        """Write the report to each path, and give the files of each."""
        from gearspec._report.document.files import check_format, write_document

        for path in paths:
            check_format(path)
            check_output(path)
        document = self.document()
        with self.showing():
            return [write_document(document, path) for path in paths]
