"""Evaluates a pair under a spectrum: one bin with its trace, and all of them as arrays."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, partial
from typing import Any

import numpy as np

from gearspec._compiler.plans.array_program import array_program
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import MOST_PROBLEMS, Inputs
from gearspec._model.entries import ORDERED, Along
from gearspec._model.expression import Value
from gearspec._model.numerics import NoValueError
from gearspec._model.standard import Standard, formula_trees
from gearspec._runtime.along import varying_with
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.findings import Finding, Problem, UnavailableError
from gearspec._runtime.rows.chunks import Chunk, rate_chunk
from gearspec._runtime.rows.outcomes import SEPARATOR, Outcomes
from gearspec._runtime.stages.bins import Bins
from gearspec._runtime.stages.bound import Bindings, BoundEvaluation
from gearspec._runtime.stages.overlay import added_entries
from gearspec._runtime.verdict import Margin, asked_results

# The spectrum's spec has these entries for the engine to fill.
AXIS, COUNT, DIRECTION, DURATION = "bin", "bins", "direction", "duration"
_TOTALS: dict[str, Callable[[Any], Any]] = {
    "sum": np.sum,
    "mean": np.mean,
    "greatest": np.max,
    "least": np.min,
    "maximises": lambda values: np.argmax(values) + 1,
    "minimises": lambda values: np.argmin(values) + 1,
}


class SpectrumEvaluation(BoundEvaluation):
    def __init__(self, inputs: Inputs, plain: Standard, bins: Bins, nominal: Evaluation) -> None:
        """`plain` is the standard without a spectrum, and `nominal` the case without one."""
        self.plain, self.bins, self._nominal = plain, bins, nominal
        self._vectors: dict[str, Any] = {**bins.columns, DIRECTION: bins.direction}
        bindings: Bindings = {node: partial(self._in_this_bin, node) for node in self._vectors}
        bindings |= {COUNT: lambda: float(bins.numbers.size), DURATION: lambda: bins.hours}
        super().__init__(inputs, bindings)
        self.supplied = dict.fromkeys(bindings, "from the spectrum, for the bin that is shown")
        self._added = added_entries(self.standard, plain)
        self._per_bin = varying_with(self.standard, (AXIS, *self._vectors))

    def _in_this_bin(self, node: str) -> Value:
        row = int(self.value(AXIS)) - 1
        if row >= self.bins.numbers.size:
            message = f"{AXIS}: the spectrum has only {self.bins.numbers.size} that do damage."
            raise UnavailableError([Problem("refused", (AXIS,), message)])
        return self._vectors[node][row : row + 1].tolist()[0]  # type: ignore[no-any-return]

    def from_part(self, along: Along, member: int, at: Mapping[str, Value]) -> Value:
        try:
            return self._nominal.value(self.standard.resolve(("name", along.target), member))
        except UnavailableError:
            raise UnavailableError(
                [Problem("absent", (), "The case gives no nominal load.")]
            ) from None

    def walked_at(self, there: Evaluation, along: Along, member: int, log: list[str]) -> Value:
        if along.axis != AXIS:
            return super().walked_at(there, along, member, log)
        if along.kind in ORDERED:
            return float(self._ordered(there, along, member, log)[int(there.value(AXIS)) - 1])
        values = self.vector(self.standard.resolve(("name", along.target), member), there, log)
        return float(_TOTALS[along.kind](values))

    def vector(
        self, node: str, there: Evaluation | None = None, log: list[str] | None = None
    ) -> Any:
        """A node's value in every bin. `there` may be this case with some values changed."""
        there, log = there or self, [] if log is None else log
        is_home = there is self or node not in varying_with(self.standard, there.moved)
        if is_home and node in self._vectors:
            return self._vectors[node]
        entry, member = self.standard.nodes[node]
        along = entry.cases[0].along if entry.cases else None
        if not self._differs_by_bin(node):
            log.append(node)
            return np.full(self.bins.numbers.size, there.value(node))
        if entry.name not in self._added or node in self.read_by_bins:
            values = self.outcomes.values[node]
        elif along:
            values = self._ordered(there, along, member, log)
        else:
            values = self._computed(node, there, log)
        if np.isnan(values).any():
            raise NoValueError(
                f"{node} has no value in bin {self.bins.numbers[np.isnan(values)][0]}"
            )
        return self._vectors.setdefault(node, values) if is_home else values

    def _differs_by_bin(self, node: str) -> bool:
        """A walk gives one value for the whole spectrum, unless it goes by order."""
        entry = self.standard.nodes[node].entry
        along = entry.cases[0].along if entry.cases and entry.name in self._added else None
        if along or (self.is_given(node) and node not in self._vectors):
            return bool(along and along.kind in ORDERED)
        if entry.name not in self._added or node in self._vectors:
            return node in self._per_bin
        return any(map(self._differs_by_bin, self._operands(node)))

    def _operands(self, node: str) -> list[str]:
        entry, member = self.standard.nodes[node]
        trees = (*formula_trees(entry.cases), *filter(None, [entry.applies]))
        return self.standard.remembered(
            ("operands", node), lambda: self.standard.reads(trees, member)
        )

    def _computed(self, node: str, there: Evaluation, log: list[str]) -> Any:
        """One NumPy program for the node and for the operands that apply in some bins only."""
        fixed: dict[str, Value] = {}
        columns: dict[str, Any] = {}
        pending = list(self._operands(node))
        while pending:
            operand = pending.pop()
            entry = self.standard.nodes[operand].entry
            if not self._differs_by_bin(operand):
                log.append(operand)
                value = there.value(operand)
                is_number = entry.kind == "number"
                (columns if is_number else fixed)[operand] = (
                    np.float64(value) if is_number else value
                )
            elif entry.applies and entry.name in self._added:
                pending += self._operands(operand)
            elif operand not in columns:
                columns[operand] = self.vector(operand, there, log)
        program = array_program(
            self.standard, fixed, dict.fromkeys(columns, 0), (node,), rated=False
        )
        return program.run(columns, self.bins.numbers.size)[0][node]

    def _ordered(self, there: Evaluation, along: Along, member: int, log: list[str]) -> Any:
        """Bins that tie count as one, so that splitting a bin changes nothing."""
        values, keys = (
            self.vector(self.standard.resolve(("name", name), member), there, log)
            for name in (along.target, along.by)
        )
        _, first, rank = np.unique(-keys, return_index=True, return_inverse=True)
        if along.kind == "running_sum":
            return np.cumsum(np.bincount(rank, values))[rank]
        return np.append(0.0, values[first])[rank]

    @cached_property
    def other_results(self) -> list[str]:
        """The results that have no damage sum, so that the worst bin counts."""
        results = asked_results(self.plain, self.inputs.given)
        names = (result.quantity for result in results if result.quantity not in self._added)
        return [node for name in names for node in self.plain.nodes_of(name)]

    @cached_property
    def read_by_bins(self) -> list[str]:
        """What the spectrum's formulas and figures read of a single-load rating."""
        standard = self.standard
        read = [
            node
            for plot in standard.plots.values()
            if plot.stairs
            for node in standard.nodes_of(plot.point)
        ]
        for node in (node for name in self._added for node in standard.nodes_of(name)):
            entry, member = standard.nodes[node]
            read += self._operands(node)
            walks = (case.along for case in entry.cases if case.along and case.along.axis == AXIS)
            names = (name for along in walks for name in (along.target, along.by) if name)
            read += (standard.resolve(("name", name), member) for name in names)
        own = (node for node in read if standard.nodes[node].entry.name not in self._added)
        return [node for node in dict.fromkeys(own) if node in self._per_bin]

    @cached_property
    def outcomes(self) -> Outcomes:
        """Every bin, rated as a single load."""
        plain, bins = self.plain, self.bins
        # A faulty input would refuse every bin, and is better reported once.
        if self.inputs.problems:
            raise UnavailableError(Problem("invalid", (node,)) for node in self.inputs.problems)
        base = {
            n: v for n, v in self.inputs.given.items() if n in plain.nodes and n not in bins.columns
        }
        results = {result.quantity for result in plain.header.results}
        for name in (self._added & plain.entries.keys()) - results:
            base |= {node: self.shown(node) for node in plain.nodes_of(name)}
        outputs = (*self.read_by_bins, *self.other_results)
        outcomes = rate_chunk(
            Chunk(plain.origin, base, bins.columns, bins.numbers.size, outputs), plain
        )
        if outcomes.refusals:
            raise UnavailableError(self._refusals(outcomes, base))
        return outcomes

    def _refusals(self, outcomes: Outcomes, base: Mapping[str, Value]) -> Iterable[Problem]:
        refused = np.flatnonzero(outcomes.refused())
        if refused.size == self.bins.numbers.size:
            inputs = Inputs(self.plain)
            inputs.given = {**base, **self.bins.given(0)}
            if problems := Calculation(Case({}), inputs, Evaluation(inputs)).problems:
                return problems
        texts = outcomes.error_texts(self.plain)
        return (
            Problem("refused", (), f"spectrum, bin {self.bins.numbers[row]}: {texts[row]}")
            for row in refused[:MOST_PROBLEMS]
        )


class SpectrumCalculation(Calculation):
    evaluation: SpectrumEvaluation

    def _find_problems(self) -> list[Problem]:
        self.bins = self.evaluation.bins
        # The choice of a bin rates them all, and says best what is wrong.
        return self.evaluation.problems([AXIS]) or super()._find_problems()

    @cached_property
    def margins(self) -> list[Margin]:
        evaluation, found = self.evaluation, []
        for margin in super().margins:
            if margin.node in evaluation.other_results:
                worst = np.nanmin if margin.result.minimum else np.nanmax
                margin = margin._replace(
                    value=float(worst(evaluation.outcomes.values[margin.node]))
                )
            found.append(margin)
        return found

    def available(self, node: str) -> Value | None:
        worst = (m.value for m in self.margins if m.node == node)
        return (
            next(worst, None) if node in self.evaluation.other_results else super().available(node)
        )

    @cached_property
    def used(self) -> list[str]:
        # The bins' ratings read what the single-load results do.
        read = [AXIS, *self.evaluation.read_by_bins]
        self.evaluation.problems(read)
        return self.evaluation.reached((*read, *super().used))

    @cached_property
    def overridden(self) -> list[str]:
        given = (*super().overridden, *(n for n in self.bins.columns if n in self.bins.written))
        return [n for n in dict.fromkeys(given) if not self.standard.nodes[n].entry.is_input]

    def met(self) -> list[Finding]:
        """Beside those of the bin that is shown, the warnings of the others."""
        evaluation, here = self.evaluation, set(super().general_warnings())
        rows = {text: list(found) for text, found in self.bins.found.items()}
        for row, texts in enumerate(evaluation.outcomes.warning_texts(evaluation.plain)):
            for text in filter(None, texts.split(SEPARATOR)):
                rows.setdefault(text, []).append(row)
        others = [
            Finding(
                "warning", AXIS, f"In {_bins_text(self.bins.numbers[sorted(set(found))])}: {text}"
            )
            for text, found in rows.items()
            if text not in here
        ]
        others += (Finding("warning", AXIS, text) for text in self.bins.warnings)
        if evaluation.other_results:
            modes = ", ".join(self.standard.folded(evaluation.other_results))
            message = f"{modes}: no damage sum exists, so the result is that of the worst bin."
            others.append(Finding("note", AXIS, message))
        return [*super().met(), *others]

    def general_warnings(self) -> list[str]:
        others = (str(each) for each in self.met() if each[:2] == ("warning", AXIS))
        return [*super().general_warnings(), *others]


def _bins_text(numbers: Any) -> str:
    shown = ", ".join(map(str, numbers[:5]))
    more = f" and {numbers.size - 5} more" * (numbers.size > 5)
    return f"bin{'s' * (numbers.size > 1)} {shown}{more}"
