"""Turns rows of a listing into inputs of the case's standard, and assumes what those lack."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.findings import Problem
from gearspec._runtime.calculate import Shell, unchecked_calculation
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.refusals import refusal_messages, seen_from
from gearspec._runtime.rows.chunks import Chunk
from gearspec._studies.sizing.request import Request
from gearspec._studies.sizing.rules import Columns, Rules, rows_of

# Candidates that are rated one by one, at most, to learn what the case lacks.
MOST_PROBES = 16


class Candidates:
    def __init__(self, request: Request, rules: Rules) -> None:
        self.request, self.rules = request, rules
        self.standard, self.shell = request.inputs.standard, Shell.of(request.case)
        # By node of the standard: the quantity of the sizing spec that gives it.
        self.designed = {
            node: quantity
            for name, (quantity, *_) in rules.search.design
            if rules.applies(quantity)
            for node in self.standard.nodes_of(name)
        }
        self.assumed: dict[str, str] = {}
        # The nodes that a rating of this case has no value for, with the reasons.
        self.lacking: dict[str, list[str]] = {}
        # The flags of the sizing spec that a rating switches on.
        self.flags: list[str] = []
        # The given nodes that the sizing spec reads, or that are behind what it reads of a rating.
        self.also_used: set[str] = set()

    def _split(self, columns: Columns, size: int) -> tuple[dict[str, Value], Columns]:
        """By node: the assumed values that all rows share, and the columns."""
        by_node = {node: columns[name] for node, name in self.designed.items()}
        names = tuple(dict.fromkeys(self.assumed.values()))
        values = self.rules.work(columns, size, (), (), names).values if names else {}
        shared = {}
        for node, name in self.assumed.items():
            if np.ndim(values[name]):
                by_node[node] = values[name]
            else:
                shared[node] = self.rules.plain(name, values[name])
        return shared, by_node

    def chunk(
        self, columns: Columns, size: int, outputs: tuple[str, ...], most_traced: int | None
    ) -> Chunk:
        shared, by_node = self._split(columns, size)
        base = {**self.request.inputs.given, **_as_read(shared)}
        return Chunk(base, by_node, size, outputs, shell=self.shell, most_traced=most_traced)

    def given(self, columns: Mapping[str, Any], row: int) -> dict[str, Value]:
        """By node: what one candidate adds to the case's inputs."""
        names = (*(each.name for each in self.rules.variables), *self.designed.values())
        shared, by_node = self._split(rows_of({n: columns[n] for n in names}, [row]), 1)
        sources = {**self.designed, **self.assumed}
        own = {node: self.rules.plain(sources[node], x[0]) for node, x in by_node.items()}
        return {node: own[node] if node in own else shared[node] for node in sources}

    def learn(self, sample: Columns, size: int, read: Iterable[str]) -> None:
        """Rate a few candidates, and assume what they lack. `read` are further nodes to have.

        Raises InputError if they all lack an input that cannot be assumed.
        """
        read, common = list(read), None
        for row in range(min(size, MOST_PROBES)):
            calculation = self._completed(sample, row)
            if not calculation.problems:
                for node in read:
                    if _problems_of(calculation, [node]):
                        self._try_for(node, sample, row)
                self._note_uses(self._completed(sample, row), read)
                return
            missing = [each for each in _problems_of(calculation) if each.kind == "missing"]
            common = missing if common is None else [each for each in common if each in missing]
        if common:
            raise InputError(self._worded(common))

    def _note_uses(self, calculation: Calculation, read: list[str]) -> None:
        used = set(_formulas_used(calculation))
        self.flags = [
            x for x, names in self.rules.search.if_rating_uses if used.intersection(names)
        ]
        run = calculation.evaluation.run
        known = [node for node in read if calculation.available(node) is not None]
        self.also_used = run.graph.inputs_at(run.reached(known, None))
        self.also_used.update(*map(self.standard.nodes_of, self.rules.read_from_case()))

    def _worded(self, problems: list[Problem]) -> list[str]:
        return refusal_messages(problems, self.request.inputs, self.request.case.file)

    def _try_for(self, node: str, sample: Columns, row: int) -> None:
        """Assume what a node lacks, if that is enough to give it a value."""
        before = dict(self.assumed)
        if problems := _problems_of(self._completed(sample, row, [node]), [node]):
            self.assumed, self.lacking[node] = before, self._worded(problems)

    def _completed(self, sample: Columns, row: int, nodes: list[str] | None = None) -> Calculation:
        """Rate a candidate, with assumptions for what the rating lacks, or else these nodes."""
        while True:
            given = {**self.request.inputs.given, **_as_read(self.given(sample, row))}
            calculation = unchecked_calculation(self.request.case, Inputs(self.standard, given))
            problems = _problems_of(calculation, nodes)
            found = (self._assumption(each) for each in problems if each.kind == "missing")
            if not (new := {n: x for each in found for n, x in each.items() if n not in given}):
                return calculation
            self.assumed |= new

    def _assumption(self, problem: Problem) -> dict[str, str]:
        """The first of the missing alternatives that the sizing spec has a value for."""
        for name, (quantity, *_) in self.rules.search.assumes:
            nodes = [node for node in self.standard.nodes_of(name) if node in problem.nodes]
            if nodes and self.rules.applies(quantity):
                return dict.fromkeys(nodes, quantity)
        return {}


def _formulas_used(calculation: Calculation) -> Iterator[str]:
    """The names of the entries that are worked out for a rating, and for its parts."""
    nodes = (node for node in calculation.used if not calculation.evaluation.is_given(node))
    yield from (calculation.standard.nodes[node].entry.name for node in nodes)
    for name, (_, part) in calculation.parts.items():
        yield from (f"{name}.{each}" for each in _formulas_used(part))


def _as_read(given: Mapping[str, Value]) -> dict[str, Value]:
    """A reader gives every number as a float."""
    return {node: float(x) if type(x) is int else x for node, x in given.items()}


def _problems_of(calculation: Calculation, nodes: list[str] | None = None) -> list[Problem]:
    """Those of the rating, or of some nodes, under the names of the case."""
    evaluation = calculation.evaluation
    found = calculation.problems if nodes is None else evaluation.problems(nodes)
    return list(seen_from(evaluation.run.graph, "", found))
