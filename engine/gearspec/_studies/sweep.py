"""Rates a grid around a case, under one standard or several, a chunk at a time."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import Case
from gearspec._model.errors import InputError
from gearspec._model.results import result_nodes
from gearspec._model.suggest import listed
from gearspec._model.units import value_text
from gearspec._runtime.calculate import Shell
from gearspec._runtime.rows.chunks import Chunk
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._runtime.unused import foreign_findings
from gearspec._studies.batch import all_outputs
from gearspec._studies.conditions import RowExpression
from gearspec._studies.grid import Grid
from gearspec._studies.outputs import message_columns
from gearspec._studies.tally import Tally
from gearspec._studies.variants import base_inputs, check_variable, displaced
from gearspec._studies.workers import chunk_rows, rated_chunks


class SweepOptions(NamedTuple):
    """The options of a sweep, as they were typed."""

    vary: Sequence[str]
    outputs: Sequence[str] = ()
    where: Sequence[str] = ()
    best: str | None = None
    least: str | None = None


class RatedRows(NamedTuple):
    """Consecutive rows of the grid, with their results."""

    sweep: "Sweep"
    start: int
    # By the axes' names.
    varied: dict[str, Any]
    outcomes: Outcomes
    # The rows that pass the filters. Without a filter, the refused ones are among them.
    kept: Any
    # The higher the better; NaN for a row that is not ranked.
    scores: Any

    def columns(self, rows: Any, results: Sequence[str], with_standard: bool) -> dict[str, Any]:
        standard, outcomes = self.sweep.standard, self.outcomes
        found = {name: column[rows] for name, column in self.varied.items()}
        size = len(next(iter(found.values())))
        for name in (*results, *self.sweep.messages):
            if name in outcomes.values or name in self.sweep.messages:
                found[name] = outcomes.named(standard, name, rows)
            else:
                found[name] = np.full(size, np.nan)
        first = {"standard": np.full(size, standard.name, object)} if with_standard else {}
        return first | found


class Sweep:
    """Rates the grid under one standard."""

    def __init__(self, case: Case, standard: StandardName, request: SweepOptions) -> None:
        inputs = base_inputs(case, standard)
        self.case, self.standard = case, inputs.standard
        self.grid = Grid(self.standard, request.vary)
        check_variable(case, inputs, self.grid.nodes)
        self.notes = [finding.message for finding in foreign_findings(inputs)]
        if rivals := displaced(self.standard, inputs.given, self.grid.nodes):
            self.notes.append(f"The varied input takes the place of {listed(rivals, 'and')}.")
        self.base = {n: x for n, x in inputs.given.items() if n not in (*rivals, *self.grid.nodes)}
        self.filters = [RowExpression(self.standard, x, "--where", True) for x in request.where]
        self.sign, ranked = (-1, request.least) if request.least is not None else (1, request.best)
        option = "--best" if self.sign > 0 else "--least"
        self.ranking = (
            None if ranked is None else RowExpression(self.standard, ranked, option, False)
        )
        asked = all_outputs(self.standard, request.outputs, self.base, self.grid.nodes)
        self.messages = message_columns(self.standard, request.outputs)
        self.asked = [node for node in asked if node not in self.grid.nodes]
        self._read = [n for x in (*self.filters, self.ranking) if x for n in x.nodes]
        self.results = [n for n in dict.fromkeys((*asked, *self._read)) if n not in self.grid.nodes]
        # By result node, for plots.
        self.limits = {
            node: limit
            for result in self.standard.header.results
            for node, limit in result_nodes(self.standard, result)
            if limit and node in asked
        }

    def parts(
        self, tally: Tally, executor: Any = None, with_limits: bool = False
    ) -> Iterator[RatedRows]:
        standard, is_checked = self.standard, False
        limits = self.limits.values() if with_limits else ()
        outputs = tuple(dict.fromkeys((*self.results, *self._read, *limits)))
        for (start, varied), outcomes in rated_chunks(standard, self._chunks(outputs), executor):
            rated = ~outcomes.refused()
            if not is_checked and rated.any():
                is_checked = True
                self._note_unused(varied, int(rated.argmax()))
            columns = {name: outcomes.named(standard, name) for name in (*self._read, "passed")}
            kept = rated if self.filters else np.ones(outcomes.size, bool)
            for condition in self.filters:
                kept = kept & condition.holds(columns)
            tally.add(standard, outcomes, partial(self._place, varied), kept)
            scores = None
            if self.ranking:
                scores = np.where(kept & rated, self.ranking.worst(columns, self.sign), np.nan)
            yield RatedRows(self, start, varied, outcomes, kept, scores)

    def _by_node(self, varied: dict[str, Any]) -> dict[str, Any]:
        return {node: x for name, x in varied.items() for node in self.standard.nodes_of(name)}

    def _chunks(self, outputs: tuple[str, ...]) -> Iterator[tuple[tuple[int, Any], Chunk]]:
        shell = Shell.of(self.case)
        for start in range(0, self.grid.size, chunk_rows(shell)):
            size = min(chunk_rows(shell), self.grid.size - start)
            varied = self.grid.columns(start, start + size)
            columns = self._by_node(varied)
            chunk = Chunk(self.base, columns, size, outputs, {}, shell)
            yield (start, varied), chunk

    def _place(self, varied: dict[str, Any], row: int) -> str:
        return ", ".join(f"{name} = {cell_text(x[row], 10)}" for name, x in varied.items())

    def _note_unused(self, varied: dict[str, Any], row: int) -> None:
        values = {node: x[row : row + 1].tolist()[0] for node, x in self._by_node(varied).items()}
        values = {node: float(x) if type(x) is int else x for node, x in values.items()}
        try:
            used = Shell.of(self.case).calculate(self.standard, {**self.base, **values}).effective
        except InputError:
            return
        for name in varied:
            if set(self.standard.nodes_of(name)).isdisjoint(used):
                self.notes.append(f"{name} is varied, but the first rated row does not use it.")


def cell_text(value: Any, digits: int = 0) -> str:
    """Format a value with at most `digits` digits, or by default as a result is shown."""
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, float) and digits:
        return f"{value:.{digits}g}"
    return value_text(None if value != value else value)


class TopRows:
    """Keeps the rows with the highest scores. Of equal ones, the earlier row stays."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.scores = np.empty(0)
        self.columns: dict[str, Any] = {}

    def add(self, part: RatedRows, results: Sequence[str], with_standard: bool) -> None:
        bar = self.scores[-1] if self.scores.size == self.count else -np.inf
        rows = np.flatnonzero(np.isfinite(part.scores) & (part.scores > bar))
        rows = rows[np.argsort(-part.scores[rows], kind="stable")[: self.count]]
        if not rows.size:
            return
        scores = np.concatenate([self.scores, part.scores[rows]])
        order = np.argsort(-scores, kind="stable")[: self.count]
        self.scores = scores[order]
        self.columns = {
            name: np.concatenate([self.columns.get(name, new[:0]), new])[order]
            for name, new in part.columns(rows, results, with_standard).items()
        }
