"""A compiled program over rows: one graph, one set of fixed values, one set of columns.

It runs as NumPy code, or row by row where NumPy is missing.
"""

import threading
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from gearspec._compiler.plans.array_state import BlockState
from gearspec._compiler.plans.operations import bare
from gearspec._compiler.plans.row_by_row import RowByRow
from gearspec._compiler.plans.schedule import Block, Scheduler
from gearspec._compiler.plans.specialise import Given, Specialiser
from gearspec._model.columns import HAS_NUMPY, np
from gearspec._model.findings import Problem
from gearspec._model.graph import Graph
from gearspec._model.results import Goal
from gearspec._model.standard import Standard

# Fewer rows than this are rated one by one sooner than a plan for them is made.
FEWEST_PLANNED_ROWS = 8
_planning = threading.Lock()


def word_codes(standard: Standard) -> dict[str, float]:
    """A number for every word of the standard and of its parts, the same in every process."""

    def work_out() -> dict[str, float]:
        words: set[str] = set()
        for spec in standard.made_from:
            words.update(word for entry in spec.entries.values() for word in entry.words)
            cells = (cell for table in spec.tables.values() for row in table.rows for cell in row)
            each = (x for cell in cells for x in (cell if isinstance(cell, tuple) else (cell,)))
            words.update(x for x in each if isinstance(x, str))
        return {word: float(code) for code, word in enumerate(sorted(words))}

    return standard.remembered("word codes", work_out)


class ArrayProgram:
    def __init__(
        self, graph: Graph, given: Given, outputs: tuple[str, ...], goals: tuple[Goal, ...]
    ) -> None:
        """Without goals it works out just the outputs, and refuses no row."""
        specialiser = Specialiser(graph, given)
        whole = specialiser.rating(goals) if goals else specialiser.operations.nothing
        # What every row lacks, if the plan cannot even begin.
        self.missing: tuple[Problem, ...] = ()
        if whole.tag == "stop" and whole.head and all(p.kind == "missing" for p in whole.head):
            self.missing = whole.head
        operations, values = specialiser.operations, {}
        for node in outputs:
            value = specialiser.value(node)
            is_certain = whole.certain | value.certain == whole.certain or value.tag == "constant"
            # A row that lacks an output which the rating does not need gets NaN there.
            values[node] = bare(value) if is_certain else operations.node("optional", None, [value])
        main = Scheduler(operations).block(whole, *values.values())
        self.sites, self.scopes = list(specialiser.sites), graph.scopes
        self._refusing = [site.level == "error" for site in self.sites]
        self._nodes = list(values)
        codes = word_codes(graph.root.standard)

        def is_word(node: str) -> bool:
            scope, name = graph.locate(node)
            return scope.standard.entry_of(name).kind == "word"

        self._run = (
            _Vectorised(main, codes) if HAS_NUMPY else RowByRow(main, self.sites, codes, is_word)
        )
        self.source = self._run.source

    def run(self, columns: Mapping[str, Any], size: int) -> tuple[dict[str, Any], BlockState]:
        """The values by node, as formulas hold them; one that no column affects is a scalar."""
        state = BlockState(size, self._refusing)
        return dict(zip(self._nodes, self._run(columns, state), strict=True)), state


class _Vectorised:
    """A scheduled rating as one NumPy function."""

    def __init__(self, main: Block, codes: Mapping[str, float]) -> None:
        from gearspec._compiler.plans.array_source import ArrayPrinter  # needs NumPy

        printer = ArrayPrinter(main, codes)
        self.source = printer.source
        exec(compile(self.source, "<plan>", "exec"), printer.namespace)
        self._rate: Callable[..., list[Any]] = printer.namespace["_rate"]

    def __call__(self, columns: Mapping[str, Any], state: BlockState) -> list[Any]:
        with np.errstate(call=state.flag, all="call", under="ignore"):
            return self._rate(columns, state)


def array_program(
    graph: Graph, given: Given, outputs: tuple[str, ...], goals: tuple[Goal, ...] = ()
) -> ArrayProgram:
    """Plan a program, or find the one that was planned before."""
    # Threads that want the same plan wait for the first, instead of each making it.
    with _planning:
        items = (tuple(sorted(each.items())) for each in (given.fixed, given.variable, given.nodes))
        return _planned(graph, (*items, given.is_single_load), outputs, goals)


@lru_cache(maxsize=256)
def _planned(
    graph: Graph, given: tuple[Any, ...], outputs: tuple[str, ...], goals: tuple[Goal, ...]
) -> ArrayProgram:
    fixed, variable, nodes, is_single = given
    return ArrayProgram(
        graph, Given(dict(fixed), dict(variable), dict(nodes), is_single), outputs, goals
    )
