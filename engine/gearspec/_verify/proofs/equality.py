"""Proves that two versions of a formula give the same value from the same arguments."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from gearspec._model.standard import Standard
from gearspec._verify.proofs.axioms import cosine
from gearspec._verify.proofs.expressions import UntranslatableError
from gearspec._verify.proofs.premises import (
    STOPS,
    Premises,
    Question,
    Stage,
    asked_about,
    is_usually_given,
    within_range,
)
from gearspec._verify.proofs.rules import Rule, entered, has_value, is_given, nodes_in
from gearspec._verify.proofs.solver import THOROUGH, solve
from gearspec._verify.proofs.terms import ZERO, all_of, any_of, apart, equal, implies, negate
from gearspec._verify.switches import is_numeric

# Through how many formulas the arguments are written out.
DEEPEST = 3
# The most arguments that are tried one at a time.
MOST_SINGLY = 4
# Differences are sought in these sizes, so that an example shows a large one if there is one.
SIZES = (Fraction(1, 6), Fraction(1, 100), Fraction(1, 10**8))

Versions = tuple[Standard, Standard]


class Shared(NamedTuple):
    """What the two versions have in common."""

    # Whether an entry has one formula, range and set of refusals in both.
    is_alike: Callable[[str], bool]
    # Whether a node is taken to have a value in every design.
    is_always_there: Callable[[str], bool]


class _Version(Rule):
    compares_equations = True

    def tangent(self, angle: Any, path: Any) -> Any:
        # No floating point number is a right angle, so a tangent always has a value.
        self.facts.append(implies(path, negate(equal(cosine(angle), ZERO))))
        return super().tangent(angle, path)


class _BothPremises(Premises):
    """The premises that hold under both versions. Only given values are held to their ranges."""

    def __init__(self, versions: Versions, shared: Shared, subject: str) -> None:
        super().__init__(versions[0])
        self.versions, self.shared, self.subject = versions, shared, subject

    def _having(self, node: str) -> list[Standard]:
        return [standard for standard in self.versions if node in standard.nodes]

    def standard_of(self, node: str) -> Standard:
        return self._having(node)[0]

    def is_known(self, node: str) -> bool:
        name = self.standard_of(node).nodes[node].entry.name
        return name != self.subject and (len(self._having(node)) == 1 or self.shared.is_alike(name))

    def is_in_force(self, check: str) -> bool:
        old, new = (standard.checks.get(check) for standard in self.versions)
        return bool(old and new and old[:2] == new[:2] and old.when == new.when)

    def writes_out(self, node: str, distance: int, stage: Stage) -> bool:
        return len(self._having(node)) == 1 or distance < stage.depth or node in stage.chosen

    def may_follow(self, node: str, stage: Stage) -> bool:
        having = self._having(node)
        is_usual = any(is_usually_given(each, each.nodes[node].entry) for each in having)
        return not is_usual and (stage.follows or len(having) == 1)

    def is_integer(self, node: str) -> bool:
        return all(each.nodes[node].entry.kind == "integer" for each in self._having(node))

    def of_given(self, node: str) -> Any:
        entries = [standard.nodes[node].entry for standard in self._having(node)]
        if len({(is_numeric(entry), entry.words) for entry in entries}) > 1:
            raise UntranslatableError  # The versions would not share one unknown for it.
        if len({entry.read_as for entry in entries}) > 1:
            return True
        return any_of(*(within_range(entry, entered(entry, node)) for entry in entries))

    def of_presence(self, node: str, rule: Rule | None) -> Any:
        entry, having = self.standard_of(node).nodes[node].entry, self._having(node)
        if rule and (entry.cases or entry.default is not None):
            return implies(negate(rule.failing(*STOPS)), has_value(node))
        is_optional = entry.applies or any(entry.name in asked_about(x) for x in having)
        if not is_optional and len(having) == 2 and self.shared.is_always_there(node):
            return has_value(node)
        return implies(is_given(node), has_value(node))


class Equality:
    """The question whether one node differs between the versions.

    Raises UntranslatableError where the prover cannot ask it.
    """

    def __init__(self, versions: Versions, node: str, shared: Shared) -> None:
        self.rules = [_Version(standard, node) for standard in versions]
        self.values = [rule.translate() for rule in self.rules]
        self.premises = _BothPremises(versions, shared, self.rules[0].entry.name)
        reads = (self._shared_reads(*each) for each in zip(self.rules, self.values, strict=True))
        # If so, one version may be the other with a quantity written out.
        self.reads_differ = len(set(reads)) > 1

    def _shared_reads(self, rule: Rule, value: Any) -> frozenset[str]:
        nodes = self.premises.question(_mentions(rule, value), Stage()).nodes
        return frozenset(x for x in nodes if all(x in v.nodes for v in self.premises.versions))

    def _differs(self, size: Fraction) -> Any:
        old, new = self.rules
        fail = [rule.failing(*STOPS) for rule in self.rules]
        stops = (negate(equal(old.stopping(x), new.stopping(x))) for x in ("absent", "missing"))
        in_value = all_of(negate(any_of(*fail)), apart(self.values[0], self.values[1], size))
        differs = any_of(in_value, negate(equal(*fail)), *stops)
        are_refused = all_of(old.stopping("refused"), new.stopping("refused"))
        return all_of(differs, negate(are_refused), *old.facts, *new.facts)

    def proof(self, deep: bool = True) -> list[str] | None:
        """Prove the versions equal. Return the nodes that must not be given, or None on failure.

        Unless `deep`, no argument is written out.
        """
        goal, last = [self._differs(Fraction(0))], None
        for stage in self._stages(goal) if deep else [Stage()]:
            question = self.premises.question(goal, stage)
            if question.conditions != last and solve(question.conditions, THOROUGH).is_impossible:
                return self._needed(goal, stage, question.not_given)
            last = question.conditions
        return None

    def _stages(self, goal: list[Any]) -> Iterator[Stage]:
        """Write out ever more. A small question is likelier to be answered, so those come first."""
        yield Stage()
        nodes = self.premises.question(goal, Stage()).nodes
        cases = {node: standard.nodes[node].entry.cases for node, standard in nodes.items()}
        plain = [x for x, own in cases.items() if own and not any(case.solve for case in own)]
        choices = [(node,) for node in plain[:MOST_SINGLY]] + [tuple(plain)]
        deeper = [Stage(depth) for depth in range(1, DEEPEST + 1)]
        for stage in (*(Stage(chosen=each) for each in choices), *deeper):
            yield stage._replace(follows=self.reads_differ)

    def _needed(self, goal: list[Any], stage: Stage, not_given: list[str]) -> list[str]:
        """Drop from the proviso each node that the proof can do without."""
        spared: list[str] = []
        for node in not_given:
            question = self.premises.question(goal, stage, given=[*spared, node])
            if solve(question.conditions, THOROUGH).is_impossible:
                spared.append(node)
        return [node for node in not_given if node not in spared]

    def doubts(self, ranges: bool) -> Iterator[Question]:
        """Yield questions whose solutions may show a difference, the largest first."""
        for size in SIZES:
            stage = Stage(int(self.reads_differ), ranges, follows=self.reads_differ)
            yield self.premises.question([self._differs(size)], stage)


def _mentions(rule: Rule, value: Any) -> list[Any]:
    return [has_value(node) for node in nodes_in([value, rule.failing(*STOPS)])]
