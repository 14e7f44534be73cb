"""Rates one chunk of rows: checks its columns, groups rows by what they give, and runs plans."""

from collections.abc import Iterator, Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from gearspec._compiler.plans.array_program import (
    FEWEST_PLANNED_ROWS,
    ArrayProgram,
    array_program,
    word_codes,
)
from gearspec._compiler.plans.specialise import Given
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.cases.split_columns import split_columns
from gearspec._inputs.cases.values import BadValueError, as_written, read_value
from gearspec._model.builtins import deg
from gearspec._model.entries import DEGREES, Entry
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.findings import NEAR, Message
from gearspec._model.header import Result
from gearspec._model.results import asked_in, rating_goals, result_nodes
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import Shell
from gearspec._runtime.near_jumps import NearJump
from gearspec._runtime.refusals import refusal_messages, seen_from
from gearspec._runtime.rows.near_jumps import NearRows
from gearspec._runtime.rows.outcomes import Outcomes, missing_in
from gearspec._runtime.rows.reports import SEPARATOR, Report, site_reports

# Long enough to spread Python's overhead, short enough that the live arrays stay in the cache.
BLOCK_ROWS = 65_536
SAMPLED_ROWS = 12


class Chunk(NamedTuple):
    """Some rows to rate; it can be pickled."""

    # By node, checked, in the units that people read.
    base: Mapping[str, Value]
    # By node, overriding `base`: numbers with NaN for an empty cell, or words and flags as written.
    columns: Mapping[str, Any]
    size: int
    outputs: tuple[str, ...]
    # By row: why the reader of a table refused it.
    problems: Mapping[int, str] = {}
    shell: Shell = Shell(Case({}))
    # By a name that a table has columns for: their nodes. A row that uses none draws a warning.
    accounted: Mapping[str, tuple[str, ...]] = {}
    # If set: no more rows than this are rated one by one. The others are left `untraced`.
    most_traced: int | None = None


def rate_chunk(chunk: Chunk, standard: Standard) -> Outcomes:
    return _ChunkRater(chunk, standard).rate()


class _ChunkRater:
    def __init__(self, chunk: Chunk, standard: Standard) -> None:
        columns, base = split_columns(standard, chunk.columns, chunk.base)
        chunk = chunk._replace(columns=columns, base=base)
        self.chunk, self.standard = chunk, standard
        self.codes = word_codes(standard)
        self.words = list(self.codes)
        self.outcomes = Outcomes(chunk.size, chunk.outputs)
        self.outcomes.refusals += (Report([row], text) for row, text in chunk.problems.items())
        self.gaps: dict[str, Any] = {}
        self.columns = {node: self._checked(node, column) for node, column in chunk.columns.items()}

    def _checked(self, node: str, column: Any) -> Any:
        """As floats. A bad cell refuses its row; an empty one takes the base case's value."""
        entry = self.standard.nodes[node].entry
        if column.dtype.kind in "fiu" and entry.kind in ("number", "integer"):
            numbers = np.ascontiguousarray(column, float)
            if not column.size or _all_allowed(entry, column):
                return numbers
            bad = np.flatnonzero(~_allowed(entry, numbers) & ~np.isnan(numbers))
            for value, rows in _distinct(column[bad]):
                self._read(node, value, bad[rows])
        else:
            numbers = np.empty(column.size)
            for raw, rows in _distinct(column):
                numbers[rows] = self._read(node, raw, rows)
        if (is_empty := np.isnan(numbers)).any():
            if node in self.chunk.base:
                return np.where(is_empty, self._number(self.chunk.base[node]), numbers)
            self.gaps[node] = is_empty
        return numbers

    def _read(self, node: str, raw: Any, rows: Any) -> float:
        if raw is None or raw == "":
            return np.nan
        try:
            return self._number(read_value(self.standard.nodes[node].entry, raw))
        except BadValueError as error:
            self.outcomes.refusals.append(Report(rows, f"{node}: {as_written(raw)} {error}"))
            return np.nan

    def _number(self, value: Value | None) -> float:
        if isinstance(value, str):
            return self.codes[value]
        return np.nan if value is None else float(value)

    def _value(self, node: str, number: float) -> Value:
        kind = self.standard.nodes[node].entry.kind
        if kind == "word":
            return self.words[int(number)]
        return bool(number) if kind == "flag" else float(number)

    def rate(self) -> Outcomes:
        pending = list(self._groups())
        while pending:
            rows = pending.pop()
            numbers = np.arange(self.chunk.size)[rows]
            if numbers.size < FEWEST_PLANNED_ROWS or self.chunk.shell.case.spectrum is not None:
                self._trace(numbers)
            elif (others := self._run(rows, numbers)).size:
                # The first row chose the layout, so it is left over only if it has no value.
                is_stuck = others[0] == numbers[0]
                self._trace(others[: int(is_stuck)])
                pending.append(others[int(is_stuck) :])
        return self.outcomes

    def _given(self, row: int) -> dict[str, Value]:
        cells = ((node, column[row]) for node, column in self.columns.items())
        return {**self.chunk.base, **{n: self._value(n, x) for n, x in cells if not np.isnan(x)}}

    def _groups(self) -> Iterator[Any]:
        """Rows that give the same names and ask for the same modes."""
        switches = {result.asked_by for result in self.standard.header.results}
        marks = [*self.gaps.values(), *(c == 1 for n, c in self.columns.items() if n in switches)]
        if not marks and not self.outcomes.refusals:
            yield slice(None)
            return
        rows = np.flatnonzero(~self.outcomes.refused())
        patterns = np.zeros(rows.size, np.intp)
        for count, mark in enumerate(marks, 1):
            patterns = patterns * 2 + mark[rows]
            if count % 32 == 0:
                patterns = np.unique(patterns, return_inverse=True)[1]
        order = np.argsort(patterns, kind="stable")
        if rows.size:
            yield from np.split(rows[order], np.flatnonzero(np.diff(patterns[order])) + 1)

    def _run(self, rows: Any, numbers: Any) -> Any:
        """Rate the rows that have the first one's layout. Gives the numbers of the others."""
        standard, fixed = self.standard, self._given(numbers[0])
        try:
            graph = self.chunk.shell.graph(standard, fixed)
        except InputError:
            return numbers
        columns = {}
        for node in (node for node in self.columns if node in fixed):
            column, kind = self.columns[node][rows], standard.nodes[node].entry.kind
            if kind not in ("word", "flag") or column.min() < column.max():
                columns[node] = column == 1 if kind == "flag" else column
        goals = rating_goals(graph, fixed)
        results = asked_in(graph, graph.root, fixed)
        limits = [(result, *pair) for result in results for pair in result_nodes(standard, result)]
        signs = {node: _sign(standard.nodes[node].entry, x) for node, x in columns.items()}
        given = Given({node: x for node, x in fixed.items() if node not in columns}, signs)
        program = array_program(graph, given, (*goals[0].targets, *self.chunk.outputs), goals)
        if program.missing and not graph.assumptions:
            messages = refusal_messages(seen_from(graph, "", program.missing), Inputs(standard))
            self.outcomes.refusals.append(Report(numbers, SEPARATOR.join(messages)))
            return numbers[:0]
        others = []
        for start in range(0, numbers.size, BLOCK_ROWS):
            part = slice(start, start + BLOCK_ROWS)
            block = {node: column[part] for node, column in columns.items()}
            where = part if isinstance(rows, slice) else rows[part]
            others += self._run_block(program, limits, block, where, numbers[part])
        return np.sort(np.concatenate([numbers[:0], *others]))

    def _run_block(
        self,
        program: ArrayProgram,
        limits: list[tuple[Result, str, str]],
        block: dict[str, Any],
        rows: Any,
        numbers: Any,
    ) -> list[Any]:
        values, state = program.run(block, numbers.size)
        outcomes, passed = self.outcomes, True
        for result, node, limit in limits:
            state.settle(values[node])
            if limit:
                passed &= result.is_met(values[node], values[limit])
        for number, mask, _ in state.warnings:
            if program.sites[number].fails:
                passed &= np.logical_not(mask)
        outcomes.passed[rows] = state.alive & passed
        is_whole = state.alive.all()
        for node, column in outcomes.values.items():
            is_angle = self.standard.nodes[node].entry.unit == DEGREES
            value = np.round(values[node] / deg, 13) if is_angle else values[node]
            column[rows] = value if is_whole else np.where(state.alive, value, np.nan)
        others = []
        for number, refused, shown in state.refusals:
            if (site := program.sites[number]).message:
                outcomes.refusals.append(Report(numbers[refused], site, shown))
            else:
                others.append(numbers[refused])
        for number, mask, read in state.warnings:
            if program.sites[number].level == "warning":
                warned, shown = state.among_alive(mask, read)
                outcomes.warnings += site_reports(numbers[warned], program.sites[number], shown)
        for name, nodes in self._accounted(numbers[0]):
            reads = [mask for node in nodes for mask in state.reads.get(node, ())]
            if not any(mask is True for mask in reads):
                is_idle = reduce(np.logical_and, map(np.logical_not, reads), state.alive)
                if is_idle.any():
                    outcomes.warnings.append(Report(numbers[is_idle], _idle_text(name)))
        self._note_near(program, limits, state, numbers)
        for lacking in state.missing.values():
            self._refuse_lacking(numbers[lacking])
            state.undecided &= ~lacking
        self._trace(numbers[state.undecided])
        return others

    def _note_near(
        self, program: ArrayProgram, limits: list[tuple[Result, str, str]], state: Any, numbers: Any
    ) -> None:
        """Keep the rows that are near a jump, as a chunk for each jump."""
        noted: dict[NearJump, tuple[Message, Any]] = {}
        for number, mask, _ in state.warnings:
            if (site := program.sites[number]).message and site.level == NEAR and limits:
                jump = NearJump.of(site.message, program.scopes[site.scope])
                message, before = noted.get(jump, (site.message, False))
                noted[jump] = message, before | (mask & state.alive)
        results = [(result, node) for result, node, _ in limits]
        for jump, (message, mask) in noted.items():
            if (rows := numbers[mask]).size:
                columns = {node: column[rows] for node, column in self.chunk.columns.items()}
                chunk = self.chunk._replace(columns=columns, size=rows.size, problems={})
                own = filter(None, (jump.driver, jump.reference))
                names = tuple(map(program.scopes[jump.scope].case_name, own))
                self.outcomes.near.append(NearRows(jump, message, names, results, rows, chunk))

    def _accounted(self, row: int) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Those of the table's names that this row has a value for."""
        for name, nodes in self.chunk.accounted.items():
            if not all(node in self.gaps and self.gaps[node][row] for node in nodes):
                yield name, nodes

    def _refuse_lacking(self, rows: Any) -> None:
        """They all lack one input. Tracing each would take hours, so a sample words the refusal."""
        if rows.size <= SAMPLED_ROWS:
            self._trace(rows)
            return
        refusals, sampled = self.outcomes.refusals, np.zeros(rows.size, bool)
        sampled[np.linspace(0, rows.size - 1, SAMPLED_ROWS).astype(int)] = True
        before = len(refusals)
        self._trace(rows[sampled])
        lacking = [missing_in(str(refusal.cause)) for refusal in refusals[before:]]
        common = [x for x in lacking[0] if all(x in each for each in lacking)] if lacking else []
        if common and len(lacking) == SAMPLED_ROWS:
            refusals.append(Report(rows[~sampled], SEPARATOR.join(common)))
        else:
            self._trace(rows[~sampled])

    def _trace(self, numbers: Any) -> None:
        outcomes = self.outcomes
        if self.chunk.most_traced is not None:
            room = max(self.chunk.most_traced - outcomes.traced, 0)
            outcomes.untraced[numbers[room:]] = True
            numbers = numbers[:room]
        outcomes.traced += numbers.size
        for row in numbers.tolist():
            try:
                calculation = self.chunk.shell.calculate(self.standard, self._given(row))
            except InputError as error:
                outcomes.refusals.append(Report([row], SEPARATOR.join(error.problems)))
                continue
            outcomes.passed[row] = calculation.passed
            for node, column in outcomes.values.items():
                column[row] = self._number(calculation.available(node))
            outcomes.warnings += (Report([row], alert) for alert in calculation.alerts())
            used = calculation.effective if self.chunk.accounted else set()
            for name, nodes in self._accounted(row):
                if used.isdisjoint(nodes):
                    outcomes.warnings.append(Report([row], _idle_text(name)))


def _idle_text(name: str) -> str:
    return f"The column of {name} is unused: it cannot affect this row's rating."


def _sign(entry: Entry, column: Any) -> int:
    if entry.kind != "integer":
        return 0
    return 1 if column.min() > 0 else -1 if column.max() < 0 else 0


def _allowed(entry: Entry, numbers: Any) -> Any:
    low, high, low_excluded = entry.range or (-np.inf, np.finfo(float).max, True)
    inside = (numbers > low if low_excluded else numbers >= low) & (numbers <= high)
    return inside & (numbers == np.floor(numbers)) if entry.kind == "integer" else inside


def _all_allowed(entry: Entry, column: Any) -> bool:
    """The two ends tell, unless floats must be whole."""
    must_be_whole = entry.kind == "integer" and column.dtype.kind == "f"
    return bool(
        _allowed(entry, column if must_be_whole else np.array([column.min(), column.max()])).all()
    )


def _distinct(column: Any) -> Iterator[tuple[Any, Any]]:
    """Each distinct cell with its rows. Unlike np.unique, this takes None beside text."""
    cells = column.tolist()
    if set(map(type, cells)) not in ({str}, {bool}, {str, type(None)}):
        # True is not 1, and a cell of another kind may have no hash.
        cells = [(type(cell), _as_key(cell)) for cell in cells]
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    coded = np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells))
    groups = np.split(np.argsort(coded, kind="stable"), np.cumsum(np.bincount(coded)))
    return (
        (key[1] if isinstance(key, tuple) else key, rows)
        for key, rows in zip(codes, groups, strict=False)
    )


def _as_key(cell: Any) -> Any:
    if isinstance(cell, str | int | float | None):
        return cell if cell == cell else None
    if hasattr(cell, "magnitude") and hasattr(cell, "units"):
        return f"{cell.magnitude} {cell.units:D}"
    return None if type(cell).__name__ == "NAType" else str(cell)  # of pandas
