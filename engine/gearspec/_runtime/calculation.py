"""One case under one standard: everything that a rating, a report or a study reads."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from gearspec._cases.case import Case
from gearspec._cases.inputs import Inputs
from gearspec._errors import InputError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.check_messages import check_message
from gearspec._runtime.evaluation import Evaluation, Step
from gearspec._runtime.expected import Comparison, compare
from gearspec._runtime.findings import Finding, Problem, UnavailableError, refusal_messages
from gearspec._runtime.verdict import Margin, asked_results, margins, target_nodes, unrated
from gearspec._standards import StandardName, find_standard
from gearspec._suggest import listed

Shown = Value | tuple[Value | None, ...] | None


def bind(case: Case, standard: StandardName = None) -> Inputs:
    """The case's inputs under the named standard, or else under its own."""
    beside = case.path.parent if case.path and standard is None else None
    inputs = Inputs(find_standard(case.standard if standard is None else standard, beside))
    inputs.add(case.inputs, case.file)
    for origin, values in case.overrides:
        inputs.add(values, origin)
    return inputs


class Calculation:
    """Raises InputError, with every cause, if the standard's results cannot be had."""

    def __init__(self, case: Case, inputs: Inputs) -> None:
        self.case = case
        self.inputs = inputs
        self.standard: Standard = inputs.standard
        self.evaluation = Evaluation(inputs)
        # The trace of the standard's free-standing checks.
        self.checks = Step()
        self.results = asked_results(self.standard, inputs.given)
        # By node: what was asked for, but does not apply to this case.
        self.unrated = unrated(self.standard, self.results, self.evaluation.problems)
        self.targets = target_nodes(self.standard, self.results, self.unrated)
        problems = [*self._run_checks(), *self.evaluation.problems(self.targets)]
        if not self.standard.header.results:
            problems = [problem for problem in problems if problem.kind != "absent"]
        if problems or inputs.problems:
            raise InputError(refusal_messages(problems, inputs, case.file))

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
        for name, entry in self.standard.entries.items():
            nodes = self.standard.nodes_of(name)
            problems = self.evaluation.problems(nodes)
            applies_nowhere = entry.per_member and {p.kind for p in problems} == {"absent"}
            if any(node in self.evaluation.values for node in nodes) or (
                applies_nowhere and any(p.nodes[0] in nodes for p in problems)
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
        return [
            node
            for node in self.used
            if self.standard.nodes[node].entry.announce
            and not any(map(self.evaluation.is_given, self.evaluation.reached([node], False)))
        ]

    @cached_property
    def summary(self) -> list[tuple[str, tuple[str, ...]]]:
        """The standard's summary, without the sections of modes that were not asked for."""
        idle = {r.quantity for r in self.standard.header.results if r not in self.results}
        return [section for section in self.standard.header.summary if idle.isdisjoint(section[1])]

    @cached_property
    def comparisons(self) -> list[Comparison]:
        return compare(self.case, self.standard, self.available)

    @cached_property
    def overridden(self) -> list[str]:
        """The nodes given in place of a formula that is not just an input's default."""
        return [node for node in self.inputs.given if not self.standard.nodes[node].entry.is_input]

    @cached_property
    def findings(self) -> list[Finding]:
        steps = (self.checks, *(self.evaluation.steps[node] for node in self.used))
        found = (finding for step in steps for finding in step.findings)
        return all_findings(found, self.inputs, set(self.used))

    def general_warnings(self) -> list[str]:
        """The warnings without this case's values, as a table's rows share them."""
        steps = (self.checks, *(self.evaluation.steps[node] for node in self.used))
        return [
            str(check_message(self.standard, check, member).finding(None))
            for step in steps
            for check, member in step.unmet
            if check.level == "warning"
        ]


def all_findings(found: Iterable[Finding], inputs: Inputs, used: set[str]) -> list[Finding]:
    """Warnings first, then notes, each in the standard's reading order; then what went unused."""
    standard = inputs.standard
    order = standard.remembered("order", lambda: {n: i for i, n in enumerate(standard.entries)})

    def place(finding: Finding) -> tuple[bool, int, str]:
        name = standard.entry_of(finding.quantity).name
        return finding.level != "warning", order[name], finding.message

    return [*sorted(set(found), key=place), *_unused_findings(inputs, used)]


def _unused_findings(inputs: Inputs, used: set[str]) -> Iterator[Finding]:
    standard = inputs.standard
    for name in dict.fromkeys(standard.nodes[node].entry.name for node in inputs.given):
        nodes = standard.nodes_of(name)
        given = [node for node in nodes if node in inputs.given]
        idle = [node for node in given if node not in used]
        # One value for all members is the usual way to enter what only one of them needs.
        if idle == given or (idle and not standard.entries[name].is_input):
            subject = name if idle == nodes else listed(idle, "and")
            yield Finding(
                "note", name, f"{subject} is given but unused: it cannot affect this result."
            )
    for name in inputs.foreign:
        yield Finding("note", name, f"{name} is unused: {standard.name} has no such input.")
