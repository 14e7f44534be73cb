"""`gearspec.capacity`."""

from collections.abc import Iterable
from typing import Any

from gearspec._api.arguments import calculation_of
from gearspec._api.result import StudyResult
from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import CaseSource
from gearspec._report.document.model import Block
from gearspec._report.studies.as_json import capacity_json, case_json
from gearspec._report.studies.capacity import capacity_blocks
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import capacities, least_capacity, lives
from gearspec._studies.variants import Progress, unseen


def capacity(
    case: CaseSource, standard: StandardName = None, *, progress: Progress = unseen, **inputs: Any
) -> "CapacityResult":
    """Find the load at which each required safety is just met, and the life at the entered load.

    `case`, `standard` and further keywords are as for `rate`. `progress` is called with the share
    of the work that is done.
    """
    return CapacityResult(calculation_of(case, standard, inputs), progress)


class CapacityResult(StudyResult):
    """The permissible load of a case."""

    def __init__(self, calculation: Calculation, progress: Progress = unseen) -> None:
        super().__init__(calculation)
        self._found = capacities(calculation, progress), lives(calculation)
        self._least = least_capacity(self._found[0])

    @property
    def governing(self) -> str | None:
        """The result that limits the load, such as "S_H_1"; None if that was not found."""
        return self._least.node if self._least else None

    @property
    def load(self) -> dict[str, float | None]:
        """The permissible load in each way to state it, such as "T_1" and "P"; else empty."""
        return dict(self._least.load) if self._least else {}

    @property
    def factor(self) -> float | None:
        """The permissible load over the entered one."""
        return self._least.factor if self._least else None

    def _json(self) -> dict[str, Any]:
        return case_json(self._calculation) | self._study_json()

    def _study_json(self) -> dict[str, Any]:
        return capacity_json(*self._found)

    def _blocks(self) -> Iterable[Block]:
        return capacity_blocks(self._calculation, *self._found)

    def _headline(self) -> str:
        loads = ", ".join(f"{name}={value:.5g}" for name, value in self.load.items() if value)
        answer = f"{loads}, limited by {self.governing}" if loads else "not found"
        return f"{self._calculation.standard.name}: {answer}"
