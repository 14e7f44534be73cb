"""A compiled NumPy program: one graph, one set of fixed values, one set of columns."""

import threading
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from gearspec._compiler.plans.array_source import ArrayPrinter
from gearspec._compiler.plans.array_state import BlockState
from gearspec._compiler.plans.operations import bare
from gearspec._compiler.plans.schedule import Scheduler
from gearspec._compiler.plans.specialise import Given, Specialiser
from gearspec._model.findings import Problem
from gearspec._model.graph import Graph
from gearspec._model.results import Goal
from gearspec._model.standard import Standard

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
        printer = ArrayPrinter(main, word_codes(graph.root.standard))
        self.sites, self.scopes = list(specialiser.sites), graph.scopes
        self.source = printer.source
        self._refusing = [site.level == "error" for site in self.sites]
        self._nodes = list(values)
        exec(compile(self.source, "<plan>", "exec"), printer.namespace)
        self._run = printer.namespace["_rate"]

    def run(self, columns: Mapping[str, Any], size: int) -> tuple[dict[str, Any], BlockState]:
        """The values by node, as formulas hold them; one that no column affects is a scalar."""
        state = BlockState(size, self._refusing)
        with np.errstate(call=state.flag, all="call", under="ignore"):
            values = dict(zip(self._nodes, self._run(columns, state), strict=True))
        return values, state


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
