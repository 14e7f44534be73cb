"""One case under one standard: everything that a rating, a report or a study reads."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, Self

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.evaluation import Evaluation, Step
from gearspec._runtime.expected import Comparison, compare
from gearspec._runtime.findings import Finding, Problem, UnavailableError, refusal_messages
from gearspec._runtime.unused import unused_findings, unused_together
from gearspec._runtime.verdict import Margin, asked_results, margins, target_nodes, unrated

Shown = Value | tuple[Value | None, ...] | None


class Calculation:
    # Those of the case's spectrum, if it has one.
    bins: Any = None

    def __init__(self, case: Case, inputs: Inputs, evaluation: Evaluation | None = None) -> None:
        """Raises InputError, with every cause, if the standard's results cannot be had.

        One that is handed its evaluation keeps them in `problems` instead, until `refuse`.
        """
        self.case = case
        self.inputs = inputs
        self.standard: Standard = inputs.standard
        self.evaluation = evaluation or Evaluation(inputs)
        # The trace of the standard's free-standing checks.
        self.checks = Step()
        self.results = asked_results(self.standard, inputs.given)
        # By node: what was asked for, but does not apply to this case.
        self.unrated = unrated(self.standard, self.results, self.evaluation.problems)
        # What ruled them out is part of the rating, with its findings.
        self.checks.checked += (x for n in self.unrated for x in self.evaluation.steps[n].uses)
        self.targets = target_nodes(self.standard, self.results, self.unrated)
        # By name: the meshes of a stage, or the stages of a gearbox, each with its title.
        self.parts: dict[str, tuple[str, Calculation]] = {}
        # A whole says for all its parts what went unused.
        self.is_part = False
        self.problems = self._find_problems()
        if evaluation is None:
            self.refuse()

    def _find_problems(self) -> list[Problem]:
        problems = [*self._run_checks(), *self.evaluation.problems(self.targets)]
        if not self.standard.header.results:
            return [problem for problem in problems if problem.kind != "absent"]
        return problems

    def refuse(self) -> Self:
        """If there is cause to."""
        if self.problems or self.inputs.problems:
            raise InputError(refusal_messages(self.problems, self.inputs, self.case.file))
        return self

    def _run_checks(self) -> Iterator[Problem]:
        for check in self.standard.checks.values():
            for member in self.standard.members_of(check):
                try:
                    self.evaluation.run_checks((check,), member, self.checks)
                except UnavailableError as error:
                    yield from error.problems

    def available(self, node: str) -> Value | None:
        """The value that people read, or None if the inputs do not allow it."""
        try:
            return self.evaluation.shown(node)
        except UnavailableError:
            return None

    def shown(self, name: str) -> Shown:
        """By name or node; a tuple for a name that each member has."""
        values = tuple(map(self.available, self.standard.nodes_of(name)))
        return values[0] if name in self.standard.nodes else values

    @cached_property
    def values(self) -> dict[str, Shown]:
        """Every entry that the inputs allow. None marks a member to which it does not apply."""
        found = {}
        unasked = {r.asked_by for r in self.standard.header.results if r not in self.results}
        for name, entry in self.standard.entries.items():
            nodes = self.standard.nodes_of(name)
            problems = self.evaluation.problems(nodes)
            applies_nowhere = entry.per_member and {p.kind for p in problems} == {"absent"}
            if any(node in self.evaluation.values for node in nodes) or (
                applies_nowhere
                and any(p.nodes[0] in nodes for p in problems)
                and unasked.isdisjoint(self.evaluation.steps[nodes[0]].uses)
            ):
                found[name] = self.shown(name)
        return found

    @cached_property
    def used(self) -> list[str]:
        """The nodes behind the results and the checks, each after those that it reads."""
        return self.evaluation.reached((*self.targets, *self.checks.checked))

    @cached_property
    def margins(self) -> list[Margin]:
        return margins(self.standard, self.results, self.evaluation.shown, self.unrated)

    @property
    def passed(self) -> bool:
        return all(margin.passed for margin in self.margins)

    @cached_property
    def assumed(self) -> list[str]:
        """The nodes whose default the result rests on."""
        return [node for node in self.used if self.evaluation.steps[node].origin == "default"]

    @cached_property
    def announced(self) -> list[str]:
        """The nodes that matter enough to be shown, and rest on nothing but defaults."""
        evaluation, flags = self.evaluation, {result.asked_by for result in self.results}

        def rests_on_defaults(node: str) -> bool:
            behind = set(evaluation.reached([node], through_checks=False)) - flags
            is_default = evaluation.steps[node].origin == "default"
            return is_default or not any(map(evaluation.is_given, behind))

        chosen = (node for node in self.used if self.standard.nodes[node].entry.announce)
        return list(filter(rests_on_defaults, chosen))

    @cached_property
    def summary(self) -> list[tuple[str, tuple[str, ...]]]:
        """The standard's summary, without the sections of modes that were not asked for."""
        asked = {result.quantity for result in self.results}
        idle = {result.quantity for result in self.standard.header.results} - asked
        return [
            (heading, names)
            for heading, names in self.standard.header.summary
            if idle.isdisjoint(names) or not asked.isdisjoint(names)
        ]

    @cached_property
    def comparisons(self) -> list[Comparison]:
        return compare(self.case, self.standard, self.available)

    @cached_property
    def overridden(self) -> list[str]:
        """The nodes given in place of a formula that is not just an input's default."""
        given = (node for node in self.inputs.given if node not in self.evaluation.supplied)
        return [node for node in given if not self.standard.nodes[node].entry.is_input]

    def met(self) -> list[Finding]:
        """The findings of validity conditions."""
        steps = (self.checks, *(self.evaluation.steps[node] for node in self.used))
        return [finding for step in steps for finding in step.findings]

    @property
    def effective(self) -> set[str]:
        """The nodes that a given value would not be wasted on."""
        return set(self.inputs.given if self.is_part else self.used)

    @cached_property
    def findings(self) -> list[Finding]:
        return all_findings(self.met(), self.inputs, self.effective)

    @cached_property
    def unused(self) -> list[Finding]:
        """Those of the findings that are about a name which went unused."""
        return unused_findings(self.inputs, self.effective)

    def findings_to_read(self) -> list[Finding]:
        """Names that went unused for one reason share a note."""
        others = (finding for finding in self.findings if finding not in self.unused)
        return [*others, *unused_together(self.inputs, self.effective)]

    def general_warnings(self) -> list[str]:
        """The warnings without this case's values, as a table's rows share them."""
        return self.evaluation.general_warnings(self.used, [self.checks])


def all_findings(found: Iterable[Finding], inputs: Inputs, used: set[str]) -> list[Finding]:
    """Warnings first, then notes, each in the standard's reading order; then what went unused."""
    standard = inputs.standard
    order = standard.remembered("order", lambda: {n: i for i, n in enumerate(standard.entries)})

    def place(finding: Finding) -> tuple[bool, int, str]:
        name = (
            standard.entry_of(finding.quantity).name if standard.nodes_of(finding.quantity) else ""
        )
        return finding.level != "warning", order.get(name, 0), finding.message

    return [*sorted(set(found), key=place), *unused_findings(inputs, used)]
