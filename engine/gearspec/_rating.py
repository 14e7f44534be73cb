"""The public face of a calculation."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.names import UnknownNameError, match_name
from gearspec._model.errors import InputError
from gearspec._model.findings import Finding
from gearspec._model.plain_data import plain_data
from gearspec._model.suggest import did_you_mean
from gearspec._runtime.calculate import bind, evaluation_of
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.refusals import messages_in, refusal_messages
from gearspec._runtime.verdict import verdict_of


class Rating:
    """The result of `gearspec.rate`. `rating["S_H"]` is (pinion, wheel); `rating["S_H_1"]` one."""

    __module__ = "gearspec"

    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation

    def __getitem__(self, name: str) -> Any:
        calculation = self._calculation
        nodes = calculation.standard.nodes_of(name)
        if not nodes:
            raise KeyError(
                f"Unknown name {name}.{did_you_mean(name, calculation.standard.entries)}"
            )
        if name not in self:
            problems = calculation.evaluation.problems(nodes)
            graph = calculation.evaluation.run.graph
            reasons = " ".join(messages_in(graph, "", problems, calculation.inputs))
            raise KeyError(f"The inputs do not allow {name}. {reasons}")
        return calculation.shown(name)

    def __contains__(self, name: str) -> bool:
        calculation = self._calculation
        nodes = calculation.standard.nodes_of(name)
        if any(calculation.available(node) is not None for node in nodes):
            return True
        return bool(nodes) and calculation.standard.entry_of(name).name in calculation.values

    def __iter__(self) -> Iterator[str]:
        return iter(self._calculation.values)

    def __repr__(self) -> str:
        results = ", ".join(f"{m.node}={m.value:.4g}" for m in self._calculation.margins)
        return f"<Rating {self.standard}: {self.verdict.replace('_', ' ')}, {results}>"

    @property
    def standard(self) -> str:
        return self._calculation.standard.name

    @property
    def passed(self) -> bool:
        """Whether every safety factor reaches its minimum, and no finding fails the case."""
        return self._calculation.passed

    @property
    def verdict(self) -> str:
        """One of "passed", "passed_with_warnings" and "failed"."""
        return verdict_of(self.passed, self.findings)

    @property
    def unused(self) -> list[str]:
        """The given names that did not reach the result."""
        return self._calculation.unused

    @property
    def findings(self) -> list[Finding]:
        return list(self._calculation.findings)

    @property
    def decisive(self) -> list[str]:
        """The defaults for which another ordinary choice turns the pass into a failure."""
        return list(self._calculation.decisive)

    @property
    def values(self) -> dict[str, Any]:
        """Every quantity that the inputs allow, unrounded."""
        return dict(self._calculation.values)

    def explain(self, name: str, depth: int | None = 1) -> str:
        """How a quantity was worked out, and `depth` levels of what it depends on; None for all.

        The result is text, which a notebook shows as rendered math.
        """
        from gearspec._report.formulas.explanation import explanation

        return explanation(self._calculation.evaluation, name, depth)

    def to_dict(
        self, *, design_data: bool = False, capacity: bool = False, sensitivity: bool = False
    ) -> dict[str, Any]:
        """The rating as plain data, equal to the JSON of `gearspec rate` with the same flags."""
        from gearspec._api.rating_output import Contents, RatingOutput

        contents = Contents(design_data=design_data, capacity=capacity, sensitivity=sensitivity)
        return plain_data(RatingOutput(self._calculation, contents).as_json())

    def report(
        self,
        path: str | os.PathLike[str],
        short: bool = False,
        *,
        units: str = "metric",
        design_data: bool = False,
        capacity: bool = False,
        sensitivity: bool = False,
    ) -> list[Path]:
        """Write the report as .pdf, .html, .tex or .md, and give the files that were written.

        `short` leaves out the working. `units` is "metric" or "inch". The other keywords each add
        a section, as the flags of `gearspec rate` do.
        """
        from gearspec._api.arguments import path_of
        from gearspec._api.rating_output import Contents, RatingOutput

        contents = Contents(bool(short), units, *map(bool, (design_data, capacity, sensitivity)))
        return RatingOutput(self._calculation, contents).write([path_of("path", path)])[0]

    def _repr_html_(self) -> str:
        from gearspec._report.rating.notebook import rating_html

        return rating_html(self._calculation)

    def _repr_markdown_(self) -> str:
        from gearspec._report.rating.notebook import rating_markdown

        return rating_markdown(self._calculation)


def evaluate(
    name: str, inputs: Mapping[str, Any] | None = None, standard: StandardName = None
) -> Any:
    """One quantity, from just what it needs.

    A validity range that is left raises InputError or, if it only warns, a UserWarning.
    """
    bound = bind(Case(inputs or {}), standard)
    try:
        name = match_name(bound.standard, name, noun="quantity")
    except UnknownNameError as error:
        raise InputError(str(error)) from None
    nodes = bound.standard.nodes_of(name)
    evaluation = evaluation_of(bound)
    problems = evaluation.problems(nodes)
    if any(node in evaluation.values for node in nodes):
        problems = [problem for problem in problems if problem.kind != "absent"]
    if problems or bound.problems:
        raise InputError(refusal_messages(problems, bound))
    _warn(evaluation, nodes)
    values = tuple(evaluation.shown(n) if n in evaluation.values else None for n in nodes)
    return values[0] if name in bound.standard.nodes else values


def _warn(evaluation: Evaluation, nodes: list[str]) -> None:
    import warnings

    for node in evaluation.reached(nodes):
        for finding in evaluation.steps[node].findings:
            if finding.level == "warning":
                warnings.warn(str(finding), stacklevel=3)
