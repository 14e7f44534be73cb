"""`rate` and `rate_many`: through a planned program where there is one, else through the trace."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Any

from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import Case, CaseSource, read_case, with_keywords
from gearspec._model.findings import Finding
from gearspec._model.results import result_nodes
from gearspec._rating import Rating
from gearspec._runtime import quick
from gearspec._runtime.calculate import bind, calculate
from gearspec._runtime.calculation import Calculation


def rate(case: CaseSource, standard: StandardName = None, **inputs: Any) -> Rating:
    """Rate a case, given as a mapping of inputs or the path of a case file.

    `standard` is a name, or the path of your own spec; it overrides that of the file. Further
    keywords override inputs, as in `rate("case.yaml", b=50)`; None takes one away.
    Raises InputError, which names every offending input, or SpecError.
    """
    written = None
    if type(case) is dict:
        written = quick.overlaid(standard, case, inputs) if inputs else case
        if written is not None:
            for program in quick.programs_for(standard, tuple(written)):
                if outcome := program.run(written):
                    return _QuickRating(program, outcome)
    read = with_keywords(read_case(case), inputs)
    bound = bind(read, standard)
    rating = Rating(calculate(read, bound))
    if written is not None and read.inputs is case:
        quick.note_rating(written, bound)
    return rating


def rate_many(
    inputs: Any,
    outputs: Iterable[str] | str | None = None,
    standard: StandardName = None,
    *,
    case: CaseSource | None = None,
    keep: Collection[str] = (),
    executor: Any = None,
) -> Any:
    """Rate many designs. Any value may be a NumPy array; a list of two is still [pinion, wheel].

    Gives a mapping of arrays: the `outputs` (by default the safety factors, as "S_H_1" and so on),
    "warnings" and "error". A refused row is NaN and stops no other. A pandas or polars data frame
    comes back as one, with those columns added. `executor` is a `concurrent.futures` executor or a
    Dask client; without one, threads share the work. `case` is a base case that the inputs
    override, and `keep` names a frame's columns that only look like inputs.
    """
    from gearspec._studies import many

    return many.rate_many(inputs, outputs, standard, executor, case, keep)


class _QuickRating(Rating):
    """Has the results, the summary and the findings. The rest is traced when asked for."""

    def __init__(self, program: quick.QuickProgram, outcome: Any) -> None:
        self._program = program
        self._outcome = outcome

    @cached_property
    def _calculation(self) -> Calculation:  # type: ignore[override]
        inputs = self._program.inputs(self._outcome)
        return calculate(Case(inputs.given), inputs)

    def __getitem__(self, name: str) -> Any:
        place = self._program.positions.get(name)
        return super().__getitem__(name) if place is None else self._outcome[0][place]

    @property
    def standard(self) -> str:
        return self._program.standard.name

    @property
    def passed(self) -> bool:
        return not self._program.cannot_run(self._outcome) and all(
            result.is_met(self[node], self[limit])
            for result in self._program.results
            for node, limit in result_nodes(self._program.standard, result)
            if limit
        )

    @property
    def findings(self) -> list[Finding]:
        found = self._program.findings(self._outcome)
        return super().findings if found is None else found
