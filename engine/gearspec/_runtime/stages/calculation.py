"""The calculation of a stage or a gearbox: its own, and one for each part."""

from functools import cached_property
from typing import Any

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._runtime.calculation import Calculation, Shown
from gearspec._runtime.findings import Finding, Problem
from gearspec._runtime.stages.parts import Run, WholeEvaluation
from gearspec._runtime.stages.whole import Whole
from gearspec._runtime.verdict import Margin


def calculate_stages(case: Case, inputs: Inputs) -> Calculation:
    """Without refusing it."""
    return WholeCalculation(case, inputs, WholeEvaluation(inputs.without(()), {}, case.stages))


class WholeCalculation(Calculation):
    evaluation: WholeEvaluation
    standard: Whole

    def __init__(
        self,
        case: Case,
        inputs: Inputs,
        evaluation: WholeEvaluation,
        bins: Any = None,
        of_pair: type[Calculation] = Calculation,
    ) -> None:
        self.bins, self._of_pair = bins, of_pair
        super().__init__(case, inputs, evaluation)

    def _find_problems(self) -> list[Problem]:
        problems = super()._find_problems()
        titles = [stage.title for stage in self.case.stages] or [""] * len(self.evaluation.runs)
        for run, title in zip(self.evaluation.runs.values(), titles, strict=True):
            case, inner = Case({}, title=title, path=self.case.path), run.evaluation
            if isinstance(inner, WholeEvaluation):
                part: Calculation = WholeCalculation(case, inner.inputs, inner, None, self._of_pair)
            else:
                part = self._of_pair(case, inner.inputs, inner)
            part.is_part = True
            self.parts[run.name] = (": ".join(filter(None, (run.title, title))), part)
            problems += run.outward(part.problems, self.standard)
        # Only now have the parts and the whole read all that they need of each other.
        for run, part in self._runs():
            part.checks.checked += run.taken
        self.checks.checked += self.evaluation.passed
        return problems

    def _runs(self) -> list[tuple[Run, Calculation]]:
        return [(self.evaluation.runs[name], part) for name, (_, part) in self.parts.items()]

    def _from_parts(self, attribute: str) -> list[str]:
        nodes = (
            run.in_whole(n, self.standard)
            for run, part in self._runs()
            for n in getattr(part, attribute)
        )
        return list(
            dict.fromkeys(node for node in nodes if node and self.available(node) is not None)
        )

    @cached_property
    def margins(self) -> list[Margin]:
        found = []
        for margin in super().margins:
            for route in self.standard.sources.get(margin.node, ()):
                # Under a spectrum a part's result may be that of its worst bin.
                run, part = self.evaluation.runs[route.part], self.parts[route.part][1]
                margin = margin._replace(value=float(part.available(run.local(route)) or 0))
            found.append(margin)
        return found

    @cached_property
    def values(self) -> dict[str, Shown]:
        """Those of one part are in that part's calculation; a gearbox has just its results."""
        standard = self.standard
        if standard.stages:
            names = [result.quantity for result in self.results]
        else:
            names = [name for name in standard.entries if "." not in name]
        shown = {name: self.shown(name) for name in names}
        each = {n: value if isinstance(value, tuple) else (value,) for n, value in shown.items()}
        return {name: shown[name] for name in names if any(x is not None for x in each[name])}

    @cached_property
    def assumed(self) -> list[str]:
        return [*super().assumed, *self._from_parts("assumed")]

    @cached_property
    def announced(self) -> list[str]:
        own = [node for node in super().announced if node not in self.standard.sources]
        return [*own, *self._from_parts("announced")]

    def met(self) -> list[Finding]:
        found = super().met()
        for run, part in self._runs():
            found += (each._replace(message=run.said(each.message)) for each in part.met())
        return found + [
            Finding("warning", "bin", text) for text in (self.bins.warnings if self.bins else ())
        ]

    @property
    def effective(self) -> set[str]:
        """One value for several parts is the usual way to enter what only some of them need."""
        standard = self.standard
        used = {node for node in self.used if node not in standard.sources}
        names = {standard.nodes[node].entry.name for node in used}
        for _, part in self._runs():
            nodes = part.reaching() if isinstance(part, WholeCalculation) else part.used
            names |= {part.standard.nodes[node].entry.name.rpartition(".")[2] for node in nodes}
        given = self.inputs.given
        return {
            n
            for n in given
            if self.is_part or standard.nodes[n].entry.name.rpartition(".")[2] in names
        }

    def reaching(self) -> list[str]:
        """Its nodes that it or one of its parts uses."""
        inner = (
            run.in_whole(node, self.standard) for run, part in self._runs() for node in part.used
        )
        return [*self.used, *filter(None, inner)]

    def general_warnings(self) -> list[str]:
        inner = (run.said(text) for run, part in self._runs() for text in part.general_warnings())
        return [*super().general_warnings(), *inner]
