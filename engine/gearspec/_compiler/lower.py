"""Lowers each entry to a rule: a small tree of operations.

This is the one place that says what `given`, `read_as`, `default`, `applies`, `cases`, `valid`,
`solve`, the axes and their systems mean. Generated Python (emit/rules.py), and the scalar and array
programs (plans/specialise.py), only translate these operations.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._model.conditions import ConditionText, unguarded
from gearspec._model.entries import (
    Along,
    Case,
    Check,
    Entry,
    Function,
    Solve,
    Watch,
    check_trees,
    value_trees,
)
from gearspec._model.expression import REFERENCES, Expression, Value, literal, walk
from gearspec._model.findings import NEAR, Wording
from gearspec._model.nodes import node_name
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal

# The condition that the node itself is given.
IS_GIVEN: Expression = ("is given",)


class Requirement(NamedTuple):
    """A validity condition. One that lacks an input is skipped."""

    when: Expression | None
    holds: Expression
    wording: Wording


class If(NamedTuple):
    """The condition reads no more than it must."""

    condition: Expression
    then: "Operation"
    otherwise: "Operation"


class Chosen(NamedTuple):
    """Notes in the trace which case applies, counted from 1."""

    number: int
    then: "Operation"


class Let(NamedTuple):
    """Reads all these names first, so that one run reports the problems of each."""

    references: tuple[Expression, ...]
    then: "Operation"


class Require(NamedTuple):
    """Tests the requirements `before`, works out the value, and tests those `after` on it."""

    before: tuple[Requirement, ...]
    value: "Operation"
    after: tuple[Requirement, ...]


class Call(NamedTuple):
    formula: Expression
    # For a term of a system: the names in which the solver evaluates the formula at other places.
    places: tuple[str, ...] = ()


class Root(NamedTuple):
    """The root of an equation in the node itself."""

    equation: Solve


class Reduce(NamedTuple):
    """A search, an aggregate, a system or a value elsewhere. `along` holds the span of its axis."""

    along: Along


class Entered(NamedTuple):
    """The given value, passed through `read_as`, in which the node's name stands for it."""

    read_as: Expression | None


class Default(NamedTuple):
    value: Value


class Stop(NamedTuple):
    """No value: it is "absent", one of `names` is "missing", or there is "no case"."""

    kind: str
    names: tuple[str, ...] = ()


Operation = If | Chosen | Let | Require | Call | Root | Reduce | Entered | Default | Stop


def rule_of(standard: Standard, entry: Entry) -> Operation:
    return standard.remembered(("rule", entry.name), lambda: _lowered(standard, entry))


def requirement(standard: Standard, check: Check) -> Requirement:
    text = SpecText(standard.header.member_name)
    shown, stated = map(text, check.shown), unguarded(check.require)
    wording = Wording(
        check.level,
        check.quantity,
        re.sub(r"\{[^{}]*\}", lambda _: f"{{{next(shown)}}}", check.message),
        str(check.citation),
        ConditionText(standard, stated)(stated) if check.limit is None else check.limit,
        tuple(map(text, _references(standard, (stated,)))),
        check.kind,
    )
    return Requirement(check.when, check.require, wording)


def _watches(standard: Standard, entry: Entry, owner: Entry | Function) -> Iterator[Requirement]:
    """For each watched jump: a condition that is not met just on its favourable side."""
    text = SpecText(standard.header.member_name)
    for watch in (jump.watch for jump in owner.jumps if jump.watch):
        side = "above" if watch.band > 0 else "below"
        reference = text(watch.reference) if watch.reference else ""
        jump = (text(watch.driver), watch.factor, reference, side)
        message, clause = f"where {entry.name} jumps", str(owner.citation)
        wording = Wording(NEAR, entry.name, message, clause, "", (), jump=jump)
        yield Requirement(watch.when, ("not", _within_band(watch)), wording)


def _within_band(watch: Watch) -> Expression:
    """A design that sits on the jump itself, but for rounding, has chosen that value."""
    shares = sorted((math.copysign(1e-9, watch.band), watch.band))
    ends = [literal(float(f"{watch.factor * (1 + share):.12g}")) for share in shares]
    low, high = (("*", end, watch.reference) if watch.reference else end for end in ends)
    return ("compare", ("<", "<"), low, watch.driver, high)


def own_rule_of(standard: Standard, entry: Entry) -> Operation:
    """Its rule for a case that does not give it."""
    return _lowered(standard, entry, may_be_given=False)


def _lowered(standard: Standard, entry: Entry, may_be_given: bool = True) -> Operation:
    before, after = _split(standard, entry, entry.valid)
    before += tuple(_watches(standard, entry, entry))
    value = _required(before, _computed(standard, entry), ())
    if entry.applies:
        value = If(entry.applies, value, Stop("absent"))
    if may_be_given:
        value = If(IS_GIVEN, Entered(entry.read_as), value)
    return _required((), value, after)


def _computed(standard: Standard, entry: Entry) -> Operation:
    if not entry.cases:
        if entry.default is None:
            return Stop("missing", (entry.name,))
        return Default(to_internal(entry, entry.default))
    rest: Operation = Stop("no case")
    for number, case in reversed(list(enumerate(entry.cases, 1))):
        before, after = _split(standard, entry, case.valid)
        applied = (x[1] for tree in value_trees(case) for x in walk(tree) if x[0] == "apply")
        for name in dict.fromkeys(applied):
            before += tuple(_watches(standard, entry, standard.functions[name]))
        value = _required(before, _value(standard, entry, case), after)
        if case.when or len(entry.cases) > 1:
            value = Chosen(number, value)
        rest = If(case.when, value, rest) if case.when else value
    return rest


def _value(standard: Standard, entry: Entry, case: Case) -> Operation:
    trees = value_trees(case)
    value: Operation
    if case.solve:
        value = Root(case.solve)
    elif case.along:
        value = Reduce(_with_span(standard, case.along))
        trees = value_trees(case._replace(along=value.along))
    elif not case.value:
        return Stop("missing", case.needs)
    elif entry.is_input and not case.when and case.value[0] in ("number", "word"):
        return Default(case.value[1])
    elif entry.kind == "flag":
        return Call(case.value)  # Like any condition, it reads no more than it must.
    else:
        value = Call(case.value, _places_read(standard, entry, case.value))
    references = tuple(x for x in _references(standard, trees) if x != ("name", entry.name))
    return Let(references, value) if references else value


def _places_read(standard: Standard, entry: Entry, formula: Expression) -> tuple[str, ...]:
    """The two places of the entry's system, if it is a term of one and the formula reads either."""
    places = standard.system_terms().get(entry.name, ())
    return places if any(("name", name) in standard.leaves(formula) for name in places) else ()


def _with_span(standard: Standard, along: Along) -> Along:
    """An aggregate visits the places that the search of its axis does."""
    if not along.axis or along.between:
        return along
    searches = (case.along for case in standard.entry_of(along.axis).cases if case.along)
    span = next((each for each in searches if each.between), along)
    return along._replace(
        between=span.between, through=span.through, steps=span.steps, slices=span.slices
    )


def _required(
    before: tuple[Requirement, ...], value: Operation, after: tuple[Requirement, ...]
) -> Operation:
    return Require(before, value, after) if before or after else value


def _split(
    standard: Standard, entry: Entry, checks: tuple[Check, ...]
) -> tuple[tuple[Requirement, ...], tuple[Requirement, ...]]:
    """The requirements on the formula, then those on the value, which a given value meets too."""
    before, after = [], []
    members = standard.members_of(entry)
    for check in checks:
        lowered = requirement(standard, check)
        own = [
            member
            for member in members
            if node_name(entry.name, member) in standard.reads(check_trees(check), member)
        ]
        if not own:
            before.append(lowered)
        elif len(own) == len(members):
            after.append(lowered)
        else:  # It names one member's value, as in z_1.
            for member in members:
                is_it = ("compare", ("==",), ("member",), ("number", float(member), str(member)))
                when = ("and", is_it, check.when) if check.when else is_it
                (after if member in own else before).append(lowered._replace(when=when))
    return tuple(before), tuple(after)


def _references(standard: Standard, trees: tuple[Expression, ...]) -> tuple[Expression, ...]:
    leaves = (leaf for tree in trees for leaf in standard.leaves(tree))
    return tuple(dict.fromkeys(leaf for leaf in leaves if leaf[0] in REFERENCES))
