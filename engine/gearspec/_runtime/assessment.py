"""Rates one scope: runs its checks, works out its results, and gives the verdict and findings."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from gearspec._inputs.cases.inputs import Inputs, companion_nodes
from gearspec._model.expression import Value
from gearspec._model.findings import Finding, Problem, UnavailableError
from gearspec._model.graph import Graph
from gearspec._model.results import asked_in, target_nodes
from gearspec._model.units import to_shown
from gearspec._runtime.alerts import Alert
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.frame import Step
from gearspec._runtime.given_values import own_value, run_given_rules
from gearspec._runtime.near_jumps import jump_warnings, noted_jumps
from gearspec._runtime.run import Run
from gearspec._runtime.unused import idle_nodes, unused_findings, unused_names
from gearspec._runtime.verdict import Margin, margins, unrated, verdict_of

Shown = Value | tuple[Value | None, ...] | None


class Assessment:
    """All that a pair at one load needs. Its `problems` say why it must be refused, if it must."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.inputs = evaluation, evaluation.inputs
        standard = self.standard = evaluation.standard
        run, scope = evaluation.run, evaluation.scope
        # The trace of the standard's free-standing checks.
        self.checks = Step()
        self.results = asked_in(run.graph, scope, run.inputs)
        # By node: what was asked for, but does not apply to this case.
        self.unrated = unrated(standard, self.results, evaluation.problems)
        # What ruled them out is part of the rating, with its findings.
        self.checks.checked += (x for node in self.unrated for x in evaluation.steps[node].uses)
        self.targets = target_nodes(standard, self.results, self.unrated)
        self.problems: list[Problem] = [
            problem
            for problem in (
                *run.run_checks(scope, self.checks, standard.checks),
                *evaluation.problems(self.targets),
            )
            if standard.header.results or problem.kind != "absent"
        ]

    @cached_property
    def _advice(self) -> tuple[Step, list[str]]:
        """The findings on given values, and the nodes that were held against their formulas."""
        step = Step()
        return step, run_given_rules(self.evaluation.run, self.evaluation.scope, step)

    def own(self, node: str) -> Value | None:
        """What a given node would be otherwise, as people read it; None if that is not known."""
        run, scope = self.evaluation.run, self.evaluation.scope
        if aliased := scope.aliased(node):
            owns = {own_value(run, *run.graph.locate(each)) for each in aliased}
            value = owns.pop() if len(owns) == 1 else None
        else:
            value = own_value(run, scope, node)
        return None if value is None else to_shown(self.standard.nodes[node].entry, value)

    def available(self, node: str) -> Value | None:
        """The value that people read, or None if the inputs do not allow it."""
        try:
            return self.evaluation.shown(node)
        except UnavailableError:
            return None

    def number_or_word(self, node: str) -> Value | None:
        """The same, or else the word that the case wrote in its place."""
        if (value := self.available(node)) is not None or self.standard.nodes[node].entry.words:
            return value
        others = companion_nodes(self.standard, node).values()
        return next(filter(None, map(self.available, others)), None)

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
                and any(node in nodes for problem in problems for node in problem.nodes)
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
        return margins(self.standard, self.results, self.available, self.whose, self.unrated)

    @property
    def labels(self) -> tuple[str, ...]:
        """What this case calls the standard's members."""
        return self.evaluation.run.graph.labels(self.evaluation.scope)

    def whose(self, node: str) -> str:
        return self.evaluation.run.graph.whose(self.evaluation.scope, node)

    @cached_property
    def passed(self) -> bool:
        return all(margin.passed for margin in self.margins) and not any(
            finding.fails for finding in self.met()
        )

    def steps(self) -> list[Step]:
        """The trace of the checks, and of every node that is used."""
        return [self.checks, self._advice[0], *(self.evaluation.steps[node] for node in self.used)]

    def met(self) -> list[Finding]:
        """The findings of validity conditions."""
        return [finding for step in self.steps() for finding in step.findings]

    def what_if(self, values: Mapping[str, Value]) -> "Assessment | None":
        """The case with these values given too; None if it is then refused."""
        given = {**self.inputs.given, **values}
        run = Run(Graph(self.standard, given), given)
        other = Assessment(Evaluation(run, run.graph.root, self.inputs))
        return None if other.problems else other

    @cached_property
    def near_jumps(self) -> list[Alert]:
        """A warning for each large jump that the design lies just on the favourable side of."""
        return list(jump_warnings(self, noted_jumps(self)))

    @property
    def effective(self) -> set[str]:
        """The nodes on which a given value is not wasted."""
        return set(self.used)

    @cached_property
    def idle(self) -> list[str]:
        """The given nodes that did not reach the result."""
        return idle_nodes(self.inputs, self.effective)

    @property
    def unused(self) -> list[str]:
        """Their names, and those that only another standard has."""
        return [*unused_names(self.inputs, self.idle), *self.inputs.foreign]

    @cached_property
    def unused_notes(self) -> list[Finding]:
        """Those of the findings that are about a name which went unused."""
        return unused_findings(self.inputs, self.idle)

    @cached_property
    def findings(self) -> list[Finding]:
        found = (*self.met(), *(warning.finding() for warning in self.near_jumps))
        return [*sorted_findings(found, self.inputs), *self.unused_notes]

    @property
    def verdict(self) -> str:
        return verdict_of(self.passed, self.findings)


def sorted_findings(found: Iterable[Finding], inputs: Inputs) -> list[Finding]:
    """Warnings first, then notes, each in the standard's reading order."""
    standard = inputs.standard
    order = standard.remembered("order", lambda: {n: i for i, n in enumerate(standard.entries)})

    def place(finding: Finding) -> tuple[bool, int, str]:
        name = finding.quantity
        if name not in order:
            name = standard.nodes[name].entry.name if name in standard.nodes else ""
        return finding.level != "warning", order.get(name, 0), finding.message

    return sorted(set(found), key=place)
