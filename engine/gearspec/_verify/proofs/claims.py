"""Derives the claims of each formula from its spec, and tries to prove them."""

import itertools
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from gearspec._model.entries import Entry, Function, formula_trees
from gearspec._model.expression import walk
from gearspec._model.standard import Standard
from gearspec._verify.checking.outcome import CLAIM_KINDS, Claim
from gearspec._verify.points import nodes_for
from gearspec._verify.proofs.boundaries import boundaries
from gearspec._verify.proofs.expressions import UntranslatableError
from gearspec._verify.proofs.premises import Premises, Question, Stage, bounds_on, within_range
from gearspec._verify.proofs.rules import Rule, nodes_in, value_of
from gearspec._verify.proofs.solver import GLANCE, has_solver, solve
from gearspec._verify.proofs.terms import all_of, any_of, equal, less, negate, subterms
from gearspec._verify.switches import is_numeric

# The most numbers and functions of them in a question for which arguments are written out.
MOST_WRITTEN_OUT = 70

_PLAIN, _RANGES = Stage(), Stage(ranges=True)
_SETTLED = Stage(ranges=True, follows=True)
_STAGES = {
    "complete": (_PLAIN, _RANGES, _SETTLED, _SETTLED._replace(depth=1)),
    "disjoint": (_PLAIN, _RANGES, _SETTLED, _SETTLED._replace(depth=1)),
    "continuous": tuple(
        _SETTLED._replace(depth=n, wholes=False, all_follow=n > 1) for n in (0, 1, 2)
    ),
    "bounds": (_RANGES, *(_SETTLED._replace(depth=n, bounds=True) for n in (0, 1, 2))),
    "monotonic": (_RANGES, _SETTLED),
    "real": (_RANGES, _SETTLED),
}


class Doubt(NamedTuple):
    """A question that has a solution, which may be a fault of this node."""

    kind: str
    node: str
    question: Question
    # Conditions that make a solution easier to reproduce.
    wishes: tuple[Any, ...] = ()


class _Goal(NamedTuple):
    """The condition under which a claim is false for one node."""

    node: str
    condition: Any
    wishes: tuple[Any, ...] = ()
    not_given: Sequence[str] = ()
    in_range: Sequence[str] = ()
    in_bounds: Sequence[str] = ()
    # Of a boundary, the condition that a point lies on it.
    subject: Any = True


class _Moved(Rule):
    """The rule with another value for one argument."""

    def __init__(self, standard: Standard, node: str, moved: str) -> None:
        super().__init__(standard, node)
        self.moved = moved
        self.further = value_of(standard.nodes[moved].entry, moved, "further")

    def argument(self, node: str, path: Any) -> Any:
        value = super().argument(node, path)
        return self.further if node == self.moved else value


class Prover:
    def __init__(self, premises: Premises, kinds: Collection[str] = CLAIM_KINDS) -> None:
        """Claims of other `kinds` are not attempted."""
        self.kinds = kinds
        self.premises, self.standard = premises, premises.standard
        self._bounds: dict[str, Claim] = {}
        # By entry, for each claim that is not proved.
        self.doubts: dict[str, dict[Claim, Doubt]] = {}

    def claims(self, entry: Entry) -> list[Claim]:
        """List what an entry claims. What is not proved is left as "tested"."""
        name, found = entry.name, []
        choosing = [x for x in _with_functions(self.standard, entry) if x.cases[0].when]
        if choosing:
            found.append(self._claim(Claim(name, "complete"), self._gaps))
        if not all(item.ordered for item in choosing):
            found.append(self._claim(Claim(name, "disjoint"), self._overlaps))
        if is_numeric(entry) and has_solver() and "continuous" in self.kinds:
            found += self._continuity(entry)
        if entry.bounds and entry.cases:
            found.append(self._bounds_claim(name))
        for verb, names in (("rises", entry.rises_with), ("falls", entry.falls_with)):
            for other in names:
                claim = Claim(name, "monotonic", f"{verb} with {other}")
                found.append(self._claim(claim, lambda x, c=claim: self._reversals(x, c.at)))  # type: ignore[misc]
        if is_numeric(entry) and not all(case.along or case.needs for case in entry.cases):
            found.append(self._claim(Claim(name, "real"), self._failures))
        return found

    def _claim(self, claim: Claim, goals: Callable[[str], Iterable[_Goal]]) -> Claim:
        if claim.kind not in self.kinds:
            return claim
        nodes = self.standard.nodes_of(claim.quantity)
        try:
            return self._settle(claim, [goal for node in nodes for goal in goals(node)])
        except (UntranslatableError, RecursionError):
            return claim

    def _settle(self, claim: Claim, goals: list[_Goal]) -> Claim:
        assumed: tuple[list[str], ...] = ([], [], [])
        for goal in goals:
            doubt, last = None, None
            for stage in _STAGES[claim.kind]:
                question = self.premises.question([goal.condition], stage)
                if question.conditions == last:
                    continue
                if stage.depth and _size(question) > MOST_WRITTEN_OUT:
                    continue
                last = question.conditions
                answer = solve(question.conditions)
                if answer.is_impossible and stage.depth and self._is_void(goal, stage):
                    return claim
                if answer.is_impossible:
                    assumed[0].extend((*question.in_range, *goal.in_range))
                    assumed[1].extend((*question.in_bounds, *goal.in_bounds))
                    assumed[2].extend((*question.not_given, *goal.not_given))
                    break
                if answer.model and not stage.depth:
                    doubt = Doubt(claim.kind, goal.node, question, goal.wishes)
            else:
                if doubt:
                    self.doubts.setdefault(claim.quantity, {})[claim] = doubt
                return claim
        names = (tuple(dict.fromkeys(self.standard.entry_of(x).name for x in n)) for n in assumed)
        return Claim(*claim[:3], "proved", *names)

    def _is_void(self, goal: _Goal, stage: Stage) -> bool:
        """Tell whether a proof only holds because an argument has no value on the boundary."""
        if goal.subject is True:
            return False
        return solve(self.premises.question([goal.subject], stage).conditions, GLANCE).is_impossible

    def _rule(self, node: str) -> tuple[Rule, Any]:
        def work_out() -> tuple[Rule, Any]:
            rule = Rule(self.standard, node)
            return rule, rule.translate()

        return self.standard.remembered(("translated", node), work_out)

    def _gaps(self, node: str) -> Iterator[_Goal]:
        yield _Goal(node, self._rule(node)[0].stopping("gap"))

    def _overlaps(self, node: str) -> Iterator[_Goal]:
        rule, overlaps = self._rule(node)[0], []
        for path, function, conditions in rule.choices:
            if not (function or rule.entry).ordered:
                pairs = itertools.combinations([rule.holds(each) for each in conditions], 2)
                overlaps.append(all_of(path, any_of(*(all_of(*pair) for pair in pairs))))
        yield _Goal(node, all_of(any_of(*overlaps), negate(rule.stopping("refused"))))

    def _failures(self, node: str) -> Iterator[_Goal]:
        rule = self._rule(node)[0]
        yield _Goal(node, rule.stopping("non-real", "pole", "no row", "unsolved"))

    def _continuity(self, entry: Entry) -> Iterator[Claim]:
        goals: dict[str, list[_Goal]] = {}
        for node in self.standard.nodes_of(entry.name):
            try:
                found, followed = boundaries(self.standard, node)
            except (UntranslatableError, RecursionError):
                if entry.cases[0].when:
                    yield Claim(entry.name, "continuous")
                return
            for each in found:
                question = self.premises.question([each.is_met], _STAGES["continuous"][0])
                if not solve(question.conditions, GLANCE).is_impossible:
                    goal = _Goal(node, all_of(each.is_met, each.jumps), (each.is_clear,), followed)
                    goals.setdefault(each.text, []).append(goal._replace(subject=each.is_met))
        for text, own in goals.items():
            yield self._settle(Claim(entry.name, "continuous", text), own)

    def _bounds_claim(self, name: str) -> Claim:
        """Prove bounds together with those that they rest on, dropping any that stays unproved.

        They may rest on each other in a loop, since a rating works out one value after another.
        """
        while True:
            pending = [name]
            for each in pending:
                if each not in self._bounds:
                    self._bounds[each] = self._claim(Claim(each, "bounds"), self._excesses)
                pending += (x for x in self._bounds[each].in_bounds if x not in pending)
            failed = {each for each in pending[1:] if self._bounds[each].status != "proved"}
            if not failed:
                return self._bounds[name]
            self.premises.unproved_bounds |= failed
            self._bounds = {n: x for n, x in self._bounds.items() if failed.isdisjoint(x.in_bounds)}

    def _excesses(self, node: str) -> Iterator[_Goal]:
        standard, (rule, value) = self.standard, self._rule(node)
        facts, in_range, in_bounds = list(rule.facts), [], []
        for result, target in rule.borrowed:
            entry = standard.nodes[target].entry
            facts.append(within_range(entry, result, self.premises.kept_ends(target)))
            in_range.append(target)
            if entry.bounds and entry.name not in self.premises.unproved_bounds:
                facts.append(bounds_on(standard, target, result, alone=True))
                in_bounds.append(target)
        breaks = all_of(negate(rule.failing()), negate(bounds_on(standard, node, value)), *facts)
        yield _Goal(node, breaks, in_range=in_range, in_bounds=in_bounds)

    def _reversals(self, node: str, statement: str) -> Iterator[_Goal]:
        standard, (rule, value) = self.standard, self._rule(node)
        verb, _, name = statement.split()
        arguments = nodes_in([value, rule.failing()]).keys()
        for moved in nodes_for(standard, name, rule.member):
            entry = standard.nodes[moved].entry
            varying = standard.varying_with(frozenset({moved}))
            is_direct = (arguments & varying) == {moved} and not entry.read_as
            if not is_direct or any(case.along for case in rule.entry.cases):
                raise UntranslatableError
            other = _Moved(standard, node, moved)
            further = other.translate()
            ends = self.premises.kept_ends(moved) if entry.cases else (True, True)
            conditions = [
                less(value_of(entry, moved), other.further),
                within_range(entry, other.further, ends),
                less(further, value) if verb == "rises" else less(value, further),
                negate(any_of(rule.failing(), other.failing())),
            ]
            if any(item.jumps for item in _with_functions(standard, rule.entry)):
                conditions += map(equal, rule.routes, other.routes)
            yield _Goal(node, all_of(*conditions))


def _size(question: Question) -> int:
    """Count the unknown numbers. An angle counts as several, since it brings many axioms."""
    unknowns = [x for x in subterms(question.conditions) if x.is_unknown and x.sort == "Real"]
    return sum(8 if each.name in ("sin", "cos") else 1 for each in unknowns)


def _with_functions(standard: Standard, item: Entry | Function) -> Iterator[Entry | Function]:
    if item.cases:
        yield item
    calls = (x for tree in formula_trees(item.cases) for x in walk(tree) if x[0] == "apply")
    for name in dict.fromkeys(call[1] for call in calls):
        yield from _with_functions(standard, standard.functions[name])


def proved_claims(standard: Standard) -> dict[str, list[Claim]]:
    """Try to prove the claims of every formula, and test none."""
    prover = Prover(Premises(standard))
    return {name: prover.claims(entry) for name, entry in standard.entries.items() if entry.cases}


def shares(claims: Iterable[Claim]) -> dict[str, tuple[int, int]]:
    """Count the claims of each kind that are proved, and all of them."""
    statuses = [(claim.kind, claim.status) for claim in claims]
    counts = {
        x: (statuses.count((x, "proved")), sum(k == x for k, _ in statuses)) for x in CLAIM_KINDS
    }
    return {kind: count for kind, count in counts.items() if count[1]}
