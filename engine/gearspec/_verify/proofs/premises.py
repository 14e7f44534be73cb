"""What a proof may take for granted about the quantities that a formula reads."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from gearspec._compiler import lower
from gearspec._model.entries import Entry, formula_trees
from gearspec._model.expression import Expression
from gearspec._model.standard import Standard
from gearspec._verify.proofs.expressions import UntranslatableError
from gearspec._verify.proofs.rules import (
    Rule,
    entered,
    has_value,
    internal,
    is_given,
    nodes_in,
    value_of,
)
from gearspec._verify.proofs.terms import all_of, at_most, equal, implies, less, negate, term
from gearspec._verify.switches import is_numeric

STOPS = ("lacks", "gap", "no row", "non-real", "pole", "unsolved", "absent", "missing")


class Stage(NamedTuple):
    """How much is taken for granted. A proof tries the stages that assume least first."""

    # Through how many formulas the numbers behind the arguments are written out.
    depth: int = 0
    # Computed values lie within their declared ranges.
    ranges: bool = False
    # What is written out follows its formula, unless people usually give it.
    follows: bool = False
    # So does what people usually give, unless a formula asks whether it is given.
    all_follow: bool = False
    # Quantities keep their bounds.
    bounds: bool = False
    # Integers are whole. A step along an integer is a jump, so continuity does without.
    wholes: bool = True
    # Nodes that are written out at any depth.
    chosen: tuple[str, ...] = ()


class Question(NamedTuple):
    """Conditions that hold together only if a claim is false, and the premises among them."""

    conditions: list[Any]
    # Each node that they speak of, with its standard.
    nodes: dict[str, Standard]
    # The nodes that are written out; of those, the ones taken not to be given.
    written_out: list[str]
    not_given: list[str]
    # The computed nodes taken to keep their range, and the nodes taken to keep their bounds.
    in_range: list[str]
    in_bounds: list[str]


def asked_about(standard: Standard) -> frozenset[str]:
    """The entries for which some formula tests whether they are given."""

    def work_out() -> frozenset[str]:
        entries = standard.entries.values()
        trees = (x for e in entries for x in (*formula_trees(e.cases), e.applies, e.read_as) if x)
        tests = (x for tree in trees for x in standard.leaves(tree) if x[0] == "given")
        return frozenset(standard.entry_of(test[1][1]).name for test in tests)

    return standard.remembered("asked about", work_out)


def is_usually_given(standard: Standard, entry: Entry) -> bool:
    drawn = (standard.entry_of(draw.name) for draw in standard.header.designs)
    return entry.is_input or entry.name in asked_about(standard) or any(x is entry for x in drawn)


def is_discrete(standard: Standard, entry: Entry) -> bool:
    """Tell whether a value is a word or a flag, or a number that only those decide."""

    def work_out() -> bool:
        if entry.is_input or not entry.cases or any(case.along for case in entry.cases):
            return False
        reads = standard.reads(formula_trees(entry.cases), int(entry.per_member))
        others = [standard.nodes[node].entry for node in reads]
        # Only earlier numbers are looked into, so that a loop of alternatives ends.
        order = list(standard.entries)
        return all(
            not is_numeric(other)
            or (order.index(other.name) < order.index(entry.name) and is_discrete(standard, other))
            for other in others
        )

    return not is_numeric(entry) or standard.remembered(("discrete", entry.name), work_out)


def within_range(entry: Entry, value: Any, ends: tuple[bool, bool] = (True, True)) -> Any:
    if not entry.range or not is_numeric(entry):
        return True
    low, high = internal(entry, entry.range.low), internal(entry, entry.range.high)
    above = less(low, value) if entry.range.low_excluded else at_most(low, value)
    return all_of(implies(ends[0], above), implies(ends[1], at_most(value, high)))


def bounds_on(standard: Standard, node: str, value: Any, alone: bool = False) -> Any:
    """The condition that a value keeps a node's bounds; `alone`, those that read nothing else."""
    rule = Rule(standard, node)
    rule.own, kept = value, []
    for link in _links(rule.entry.bounds) if rule.entry.bounds else ():
        if not alone or standard.reads([link], rule.member) == [node]:
            holds, _, fails = rule.aside(link)
            kept.append(implies(negate(fails), holds))
    return all_of(*kept)


def _links(condition: Expression) -> Iterator[Expression]:
    if condition[0] == "and":
        for part in condition[1:]:
            yield from _links(part)
    elif condition[0] == "compare":
        for link in zip(condition[1], condition[2:], condition[3:], strict=False):
            yield ("compare", link[:1], *link[1:])
    else:
        yield condition


class _Argument(Rule):
    """A node whose formula is not looked into."""

    def formula(self, operation: lower.Operation, path: Any) -> Any:
        return value_of(self.entry, self.node)


def _argument(standard: Standard, node: str, is_written_out: bool) -> tuple[Rule, Any] | None:
    def work_out() -> tuple[Rule, Any] | None:
        rule = (Rule if is_written_out else _Argument)(standard, node, as_argument=True)
        with suppress(UntranslatableError):
            return rule, rule.translate()
        return None

    return standard.remembered(("argument", node, is_written_out), work_out)


def _free_refusals(standard: Standard) -> list[tuple[str, Any, dict[str, None]]]:
    """List the free-standing checks that refuse: the name, the condition and its nodes."""

    def work_out() -> Iterator[tuple[str, Any, dict[str, None]]]:
        for name, check in standard.checks.items():
            for member in standard.members_of(check):
                rule = _Argument(standard, next(iter(standard.nodes)), as_argument=True)
                rule.member = member
                with suppress(UntranslatableError):
                    refusal = rule.refusal((lower.requirement(standard, check),))
                    yield name, refusal, nodes_in([refusal])

    return standard.remembered("free refusals", lambda: list(work_out()))


class Premises:
    """The premises under one standard. `kept_ends` says which ends of a range may be assumed."""

    def __init__(
        self,
        standard: Standard,
        kept_ends: Callable[[str], tuple[bool, bool]] = lambda _: (True, True),
    ) -> None:
        self.standard, self.kept_ends = standard, cache(kept_ends)
        # The entries whose bounds could not be proved, so that nothing may rest on them.
        self.unproved_bounds: set[str] = set()

    def standard_of(self, node: str) -> Standard:
        return self.standard

    def is_known(self, node: str) -> bool:
        """Tell whether the node's rule holds wherever the question is asked."""
        return True

    def is_in_force(self, check: str) -> bool:
        return True

    def writes_out(self, node: str, distance: int, stage: Stage) -> bool:
        standard = self.standard_of(node)
        is_settled = stage.follows and is_discrete(standard, standard.nodes[node].entry)
        return is_settled or distance < stage.depth

    def may_follow(self, node: str, stage: Stage) -> bool:
        standard = self.standard_of(node)
        entry = standard.nodes[node].entry
        if stage.all_follow:
            return entry.name not in asked_about(standard)
        return stage.follows and not is_usually_given(standard, entry)

    def is_integer(self, node: str) -> bool:
        return self.standard.nodes[node].entry.kind == "integer"

    def of_given(self, node: str) -> Any:
        """What holds of a value that a case gives."""
        entry = self.standard.nodes[node].entry
        return within_range(entry, entered(entry, node))

    def of_presence(self, node: str, rule: Rule | None) -> Any:
        """When a node has a value. `rule` is there if it is written out."""
        return True

    def question(self, goal: Iterable[Any], stage: Stage, given: Collection[str] = ()) -> Question:
        """Add the premises to a goal. The nodes in `given` are not taken to follow formulas."""
        asked = Question(list(goal), {}, [], [], [], [])
        distances = dict.fromkeys(nodes_in(asked.conditions), 0)
        pending, refusals = list(distances), []
        for node in pending:
            standard = asked.nodes[node] = self.standard_of(node)
            entry, distance = standard.nodes[node].entry, distances[node]
            is_written_out = not entry.cases or self.writes_out(node, distance, stage)
            found = _argument(standard, node, is_written_out) if self.is_known(node) else None
            facts = list(self._of_value(node, stage, asked))
            facts.append(self.of_presence(node, found[0] if found and is_written_out else None))
            if found:
                rule, value = found
                works = all_of(negate(rule.failing(*STOPS)), equal(value_of(entry, node), value))
                facts += (implies(has_value(node), works), *rule.facts)
                refusals.append(all_of(has_value(node), rule.failing("refused")))
            if found and is_written_out and entry.cases:
                asked.written_out.append(node)
                if node not in given and self.may_follow(node, stage):
                    asked.not_given.append(node)
                    facts.append(negate(is_given(node)))
            asked.conditions.extend(facts)
            for other in (other for other in nodes_in(facts) if other not in distances):
                distances[other] = distance + 1
                pending.append(other)
        # A refusal that reads other quantities would only bring in more unknowns.
        asked.conditions.extend(negate(x) for x in refusals if nodes_in([x]).keys() <= set(pending))
        for name, refusal, nodes in _free_refusals(self.standard):
            if nodes.keys() <= distances.keys() and self.is_in_force(name):
                asked.conditions.append(negate(refusal))
        return asked

    def _of_value(self, node: str, stage: Stage, asked: Question) -> Iterator[Any]:
        standard = self.standard_of(node)
        entry = standard.nodes[node].entry
        value, as_given = value_of(entry, node), entered(entry, node)
        is_whole = True
        if stage.wholes and self.is_integer(node):
            is_whole = equal(as_given, term("floor", "Real", as_given))
        # An input's default lies in its range, so the range holds whether it is given or not.
        is_certain = not entry.cases and self.is_known(node)
        if isinstance(entry.default, float) and entry.range:
            is_certain &= entry.range.holds(entry.default)
        yield implies(is_certain or is_given(node), all_of(self.of_given(node), is_whole))
        if stage.ranges and entry.cases and entry.range and not entry.read_as:
            asked.in_range.append(node)
            yield all_of(within_range(entry, value, self.kept_ends(node)), is_whole)
        if stage.bounds and entry.bounds:
            # Bounds that are not proved still hold of a given value, or a rating warns of it.
            is_proved = entry.name not in self.unproved_bounds
            asked.in_bounds.extend([node] if is_proved else [])
            is_bound = all_of(has_value(node), is_proved or is_given(node))
            yield implies(is_bound, bounds_on(standard, node, value))
