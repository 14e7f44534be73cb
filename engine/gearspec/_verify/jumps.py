"""Finds the declared jumps near a point, or between two points."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from gearspec._model.builtins import sign
from gearspec._model.entries import Jump
from gearspec._model.expression import Expression, walk
from gearspec._model.interpret import OPERATORS
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.points import Read, attempt, reader, value_at
from gearspec._verify.switches import DeclaredJump, MemberSwitch, Observation

# Decides one comparison from its operator and its two sides.
_Link = Callable[[str, Expression, Expression], bool]


def relative_change(first: float, second: float) -> float:
    """Return the difference as a share of the larger value."""
    return abs(first - second) / (max(abs(first), abs(second)) or 1)


def _decide(tree: Expression, link: _Link, read: Read, standard: Standard) -> bool:
    if tree[0] in ("and", "or"):
        outcomes = (_decide(part, link, read, standard) for part in tree[1:])
        return all(outcomes) if tree[0] == "and" else any(outcomes)
    if tree[0] == "compare":
        return all(map(link, tree[1], tree[2:], tree[3:]))
    return bool(attempt(tree, read, standard))


def nearly_holds(tree: Expression, read: Read, standard: Standard, within: float) -> bool:
    """Test a condition with a relative tolerance on `==`, `<=` and `>=`."""

    def link(operator: str, *sides: Expression) -> bool:
        left, right = (attempt(side, read, standard) for side in sides)
        if left is None or right is None:
            return False
        if isinstance(left, float) and operator in ("==", "<=", ">="):
            is_close = relative_change(left, right) <= within or abs(left - right) < 1e-12
            return is_close or OPERATORS[operator](left, right)
        return bool(OPERATORS[operator](left, right))

    return _decide(tree, link, read, standard)


def _is_crossed(at: Expression, reads: tuple[Read, Read], standard: Standard) -> bool:
    """Tell whether a jump's condition is met on the way from one point to the other."""
    passed: list[str] = []

    def link(operator: str, *sides: Expression) -> bool:
        pairs = [[attempt(side, read, standard) for side in sides] for read in reads]
        if any(None in pair for pair in pairs):
            return False
        if isinstance(pairs[0][0], float) and len({sign(a - b) for a, b in pairs}) > 1:
            passed.append(operator)
            return True
        return any(OPERATORS[operator](*pair) for pair in pairs)

    if not any(_decide(at, link, read, standard) for read in reads):
        return False
    # Inequalities beside an equation only say where along it the jump lies.
    has_equation = any(part[0] == "compare" and "==" in part[1] for part in walk(at))
    return "==" in passed if has_equation else bool(passed)


def flipped(first: Observation, second: Observation) -> list[MemberSwitch]:
    before, after = first.states(), second.states()
    return [placed for placed, state in before.items() if after.get(placed, state) != state]


def declared_between(first: Observation, second: Observation) -> list[DeclaredJump]:
    """List the declared jumps of one node that lie between two points."""
    standard = first.at.standard
    sources = {name for s, _ in flipped(first, second) if s.can_jump for name in s.inside}
    found = []
    for declared, member in first.jumps | second.jumps:
        reads = reader(first.at, member), reader(second.at, member)
        if declared.jump.inside:
            is_met = any(attempt(declared.at, read, standard) for read in reads)
            if is_met and declared.jump.inside in sources:
                found.append(declared)
        elif _is_crossed(declared.at, reads, standard):
            found.append(declared)
    return found


class JumpAt(NamedTuple):
    node: str
    jump: Jump


def _computed(at: Evaluation, nodes: list[str]) -> Iterator[Observation]:
    for node in nodes:
        if isinstance(value_at(at, node), float) and at.steps[node].case:
            yield Observation(at, node)


def jumps_between(first: Evaluation, second: Evaluation, nodes: list[str]) -> list[JumpAt]:
    """List the declared jumps of these nodes that lie between two evaluations."""
    found = (
        JumpAt(seen.node, declared.jump)
        for seen in _computed(first, nodes)
        if seen.jumps and value_at(second, seen.node) not in (None, first.value(seen.node))
        for declared in declared_between(seen, Observation(second, seen.node))
    )
    return list(dict.fromkeys(found))


def jumps_near(at: Evaluation, nodes: list[str], within: float = 0.02) -> list[JumpAt]:
    """List the declared jumps of these nodes whose limit is within that share of the value.

    A rounding is near a step wherever it stands, so it is left out.
    """
    standard = at.standard

    def is_near(seen: Observation, declared: DeclaredJump, member: int) -> bool:
        if not nearly_holds(declared.at, reader(at, member), standard, within):
            return False
        return not declared.jump.inside or any(
            relative_change(value, limit) <= within
            for (switch, _), value in seen.readings.items()
            if declared.jump.inside in switch.inside
            for limit in switch.points
        )

    found = (
        JumpAt(seen.node, declared.jump)
        for seen in _computed(at, nodes)
        for declared, member in seen.jumps
        if is_near(seen, declared, member)
    )
    return list(dict.fromkeys(found))


def spec_text(tree: Expression, standard: Standard) -> str:
    return SpecText(standard.header.member_name)(tree)


def jump_text(jump: Jump, standard: Standard) -> str:
    return f"the steps of {jump.inside}" if jump.inside else spec_text(jump.at, standard)
