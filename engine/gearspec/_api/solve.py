"""`gearspec.solve`."""

from collections.abc import Iterable, Sequence
from typing import Any

from gearspec._api.arguments import calculation_of, one_or_many
from gearspec._api.result import StudyResult
from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import CaseSource
from gearspec._model.errors import InputError
from gearspec._rating import Rating
from gearspec._report.document.model import Block
from gearspec._report.studies.as_json import solved_json
from gearspec._report.studies.solve import solved_blocks
from gearspec._studies import solve as study
from gearspec._studies.grid import read_span
from gearspec._studies.names import known_name, numeric_name


def solve(
    case: CaseSource,
    vary: str,
    target: str,
    standard: StandardName = None,
    *,
    between: Sequence[float | str] | None = None,
    **inputs: Any,
) -> "SolveResult":
    """Find the value of the input `vary` at which a result reaches `target`, such as "S_H=1.2".

    `between` is (low, high); by default the input's whole range is searched. `case`, `standard`
    and further keywords are as for `rate`.
    """
    calculation = calculation_of(case, standard, inputs)
    chosen, span = calculation.standard, None
    name = known_name(chosen, vary, "vary", "input")
    if between is not None:
        if not isinstance(between, Iterable) or len(one_or_many("between", between)) != 2:
            raise InputError("between: give two values, the low and the high end.")
        ends = read_span(numeric_name(chosen, name, "vary"), list(map(str, between)), "between")
        span = min(ends), max(ends)
    return SolveResult(study.solve(calculation, name, study.read_target(chosen, str(target)), span))


class SolveResult(StudyResult):
    """The value of an input that meets a target."""

    def __init__(self, solved: study.Solved) -> None:
        super().__init__(solved.variants.calculation)
        self._solved = solved

    @property
    def value(self) -> float | None:
        """The solution nearest to the entered value; None if there is none."""
        return self._solved.solutions[0].value if self._solved.solutions else None

    @property
    def solved(self) -> Rating | None:
        """The rating at that solution."""
        return None if self.value is None else Rating(self._solved.variants.rated(self.value))

    def _json(self) -> dict[str, Any]:
        return solved_json(self._solved)

    def _blocks(self) -> Iterable[Block]:
        return solved_blocks(self._solved)

    def _warnings(self) -> list[str]:
        """None: the blocks hold those of the solution."""
        return []

    def _headline(self) -> str:
        name, target = self._solved.name, self._solved.target
        answer = f"no {name} found" if self.value is None else f"{name}={self.value:.6g}"
        goal = f"{target.name}{target.relation}{target.value:g}"
        return f"{self._calculation.standard.name}: {answer} for {goal}"
