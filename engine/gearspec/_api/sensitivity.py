"""`gearspec.sensitivity`."""

import numbers
import os
from collections.abc import Iterable
from typing import Any

from gearspec._api.arguments import calculation_of, path_of, whole_number
from gearspec._api.result import StudyResult
from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import CaseSource
from gearspec._model.errors import InputError
from gearspec._report.document.model import Block
from gearspec._report.studies.as_json import case_json, sensitivity_json
from gearspec._report.studies.sensitivity import TOP, sensitivity_blocks, sensitivity_chart
from gearspec._runtime.verdict import Margin, governing
from gearspec._studies import sensitivity as study
from gearspec._studies.variants import Progress, unseen

MOST_SHOWN = 200


def sensitivity(
    case: CaseSource,
    standard: StandardName = None,
    *,
    step: float = 100 * study.STEP,
    top: int = TOP,
    progress: Progress = unseen,
    **inputs: Any,
) -> "SensitivityResult":
    """Find how far each result moves when one input takes a step down or up.

    `step` is in per cent, and `top` is how many inputs are displayed for each result. `case`,
    `standard` and further keywords are as for `rate`, and `progress` as for `capacity`.
    """
    if not (isinstance(step, numbers.Real) and 0.001 <= float(step) <= 50):
        raise InputError("step: must be a number from 0.001 to 50, in per cent.")
    top = whole_number("top", top, 1, MOST_SHOWN)
    calculation = calculation_of(case, standard, inputs)
    return SensitivityResult(study.sensitivity(calculation, float(step) / 100, progress), top)


class SensitivityResult(StudyResult):
    """The inputs that move the results of a case."""

    def __init__(self, found: study.Sensitivity, top: int = TOP) -> None:
        super().__init__(found.calculation)
        self._found, self._top = found, top

    @property
    def ranking(self) -> dict[str, list[str]]:
        """For each result, such as "S_H_1": the inputs that move it, the strongest first."""
        return dict(self._study_json()["ranking"])

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Write the chart of the governing result, as .png, .svg or .pdf."""
        from gearspec._report.document.files import write_chart

        if not (weakest := self._weakest()):
            raise InputError(f"plot: {self._calculation.standard.name} names no results.")
        write_chart(sensitivity_chart(self._found, weakest, self._top), path_of("path", path))

    def _weakest(self) -> Margin | None:
        margins = self._calculation.margins
        return governing(margins) or next(iter(margins), None)

    def _json(self) -> dict[str, Any]:
        return case_json(self._calculation) | self._study_json()

    def _study_json(self) -> dict[str, Any]:
        return sensitivity_json(self._found)

    def _blocks(self) -> Iterable[Block]:
        return sensitivity_blocks(self._found, self._top)

    def _headline(self) -> str:
        name, weakest = self._calculation.standard.name, self._weakest()
        if not (weakest and (strongest := self.ranking[weakest.node][:3])):
            return f"{name}: no step moves a result"
        return f"{name}: {weakest.node} moves most with {', '.join(strongest)}"
