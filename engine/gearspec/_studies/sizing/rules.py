"""Runs the formulas and the checks of a sizing spec on columns of candidates."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from gearspec._compiler.plans.array_program import array_program, word_codes
from gearspec._compiler.plans.specialise import Given
from gearspec._inputs.cases.inputs import Inputs, located
from gearspec._model.builtins import deg
from gearspec._model.entries import DEGREES, check_trees, entry_trees
from gearspec._model.errors import InputError
from gearspec._model.expression import Expression, Value
from gearspec._model.findings import UnavailableError
from gearspec._model.graph import Graph
from gearspec._model.interpret import interpret
from gearspec._model.results import Goal
from gearspec._runtime.calculate import evaluation_of
from gearspec._runtime.refusals import refusal_messages
from gearspec._runtime.rows.reports import Report, site_reports
from gearspec._studies.sizing.limits import Breach, breaches_of
from gearspec._studies.sizing.request import RESERVE, Request

# By name: an array with one value for each row, in the unit that people read.
Columns = dict[str, Any]
_NO_VALUE = "A formula of the sizing rules has no value."


def rows_of(columns: Mapping[str, Any], rows: Any) -> Columns:
    return {name: column[rows] for name, column in columns.items()}


class Worked(NamedTuple):
    # One that no column affects is a single number.
    values: Columns
    breaches: list[Breach]
    notes: list[str]


class Rules:
    """A sizing spec, with the settings of one case."""

    def __init__(self, request: Request) -> None:
        self.spec, self.search, self.settings = request.spec, request.search, request.settings
        self._file, self.words = request.case.file, list(word_codes(self.spec))
        values = {name: each.values[0] for name, each in request.stated.items() if each.values}
        self._setting = evaluation_of(Inputs(self.spec, {**self.settings, **values}))
        self.variables = [
            each
            for each in self.search.variables
            if not each.when or self._holds(("name", each.when))
        ]
        self._sources = {RESERVE, *dict(self.search.from_rating), *(v.name for v in self.variables)}
        for name, stated in request.stated.items():
            if name not in self._sources and len(stated.values) > 1:
                text = f"{name} follows from the other variables here, so it takes no list or step."
                raise InputError(located(self._file, f"{text} State one value, or from and to."))
        worked = self.work({}, 1, (), self.checks_reading(()))
        if worked.breaches:
            raise InputError(located(self._file, str(each.alert)) for each in worked.breaches)
        self.notes = worked.notes

    def _holds(self, condition: Expression) -> bool:
        try:
            return bool(interpret(condition, self._setting.reader(0), self.spec))
        except UnavailableError as error:
            raise InputError(refusal_messages(error.problems, self._setting.inputs)) from None

    def applies(self, name: str) -> bool:
        """Whether a quantity has a value under these settings."""
        condition = self.spec.entries[name].applies
        return not condition or self._holds(condition)

    def sources(self, trees: Iterable[Expression]) -> set[str]:
        """The variables and the results of the rating that these expressions may read."""
        return self._reached(trees) & self._sources

    def read_from_case(self) -> list[str]:
        """The standard's names that the limits of a design may read."""
        reached = self._reached(x for each in self.spec.checks.values() for x in check_trees(each))
        return [source for name, (source, *_) in self.search.from_case if name in reached]

    def _reached(self, trees: Iterable[Expression]) -> set[str]:
        seen: set[str] = set()
        pending = self.spec.reads(trees, 0)
        while pending:
            if (name := pending.pop()) not in seen:
                seen.add(name)
                if name not in self._sources and name not in self.settings:
                    pending += self.spec.reads(entry_trees(self.spec.entries[name]), 0)
        return seen

    def checks_reading(self, known: Collection[str]) -> list[str]:
        """The checks that read no more than these variables and results."""
        checks = self.spec.checks.items()
        return [n for n, x in checks if self.sources((*check_trees(x), *x.shown)) <= set(known)]

    def missing(self, name: str, rated: Collection[str]) -> list[str]:
        """The inputs that a quantity lacks where a rating gives only these."""
        varying = (RESERVE, *rated, *(each.name for each in self.variables))
        graph, goals = Graph(self.spec, (*self.settings, *varying)), (Goal("", (), (name,)),)
        program = array_program(graph, Given(self.settings, dict.fromkeys(varying, 0)), (), goals)
        return [node for problem in program.missing for node in problem.nodes]

    def work(
        self,
        columns: Columns,
        size: int,
        needed: Sequence[str],
        checks: Sequence[str] = (),
        optional: Sequence[str] = (),
    ) -> Worked:
        """A row without a `needed` value is in breach. An `optional` one is NaN there."""
        graph = Graph(self.spec, (*self.settings, *columns))
        given = Given(self.settings, dict.fromkeys(columns, 0))
        goals = (Goal("", tuple(checks), tuple(needed)),)
        program = array_program(graph, given, tuple(dict.fromkeys((*needed, *optional))), goals)
        if program.missing:
            raise InputError(refusal_messages(program.missing, self._setting.inputs, self._file))
        values, state = program.run(columns, size)
        reports = [Report(rows, program.sites[n], shown) for n, rows, shown in state.refusals]
        notes: list[str] = []
        for number, mask, read in state.warnings:
            site, (rows, shown) = program.sites[number], state.among_alive(mask, read)
            if site.level == "warning":
                reports += site_reports(rows, site, shown)
            elif site.level == "note":
                notes += (str(each.alert(self.words)) for each in site_reports(rows, site, shown))
        reports.append(Report(np.flatnonzero(state.undecided), _NO_VALUE))
        for name, value in values.items():
            if self.spec.entries[name].unit == DEGREES:
                values[name] = np.round(value / deg, 10)
        return Worked(values, breaches_of(reports, self.words, size), notes)

    def plain(self, name: str, number: Any) -> Value:
        """One cell of a column, as a case would hold it."""
        kind = self.spec.entries[name].kind
        if kind == "word":
            return number if isinstance(number, str) else self.words[int(number)]
        if kind == "flag":
            return bool(number)
        rounded = round(float(number), 10)
        return int(rounded) if rounded.is_integer() else rounded
