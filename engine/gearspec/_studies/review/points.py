"""Seeded points at which two versions of one formula are evaluated side by side."""

import math
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from enum import Enum
from random import Random
from typing import Any

from gearspec._model.entries import Case, Entry, Range
from gearspec._model.expression import Expression, Value
from gearspec._model.nodes import python_name
from gearspec._model.numerics import NO_REAL_VALUE, NoValueError
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal
from gearspec._studies.review.parts import own_trees

Versions = tuple[Standard, Standard]

_ANY_NUMBER = Range(0, 100)


class Gap(Enum):
    """Why a formula gives no value, where that is part of what it says."""

    ABSENT = "does not apply"
    REQUIRED = "must be given"
    UNCOVERED = "not covered"


class UndefinedError(ArithmeticError):
    """The point is no valid one: something that the formula reads has no value."""


class Space:
    """Which of the quantities behind one entry vary freely, and over which values.

    If the versions read different quantities, one may be the other written out. So whatever follows
    from another of them within `depth` formulas is worked out, and not drawn.
    """

    def __init__(self, versions: Versions, name: str, constants: list[float], depth: int) -> None:
        self.versions, self.constants, self.depth = versions, constants, depth
        first, second = (self._shared_reads(standard, name, {name}) for standard in versions)
        self.reads_differ = first != second
        self._frontier = first | second
        self._derived = {name: False}

    def _shared_reads(self, standard: Standard, name: str, seen: set[str]) -> set[str]:
        found = set()
        for other in _reads(standard, name) - seen:
            if all(other in each.entries for each in self.versions):
                found.add(other)
            else:
                seen.add(other)
                found |= self._shared_reads(standard, other, seen)
        return found

    def is_derived(self, standard: Standard, name: str) -> bool:
        if not all(name in each.entries for each in self.versions):
            return bool(standard.entries[name].cases)
        if name not in self._derived:
            behind = {name}
            for _ in range(self.depth):
                behind |= {other for each in behind for other in _reads(self.versions[0], each)}
            is_constant = behind == {name} and bool(self.depth and standard.entries[name].cases)
            self._derived[name] = is_constant or bool(behind & self._frontier - {name})
        return self._derived[name]

    def draw(self, entry: Entry, random: Random) -> Value:
        if entry.kind == "flag":
            return random.random() < 0.5
        if entry.kind == "word":
            everywhere = [each.entries.get(entry.name, entry).words for each in self.versions]
            shared = [word for word in entry.words if all(word in x for x in everywhere)]
            return random.choice(shared or entry.words)
        low, high = ends(entry)
        near = [constant for constant in self.constants if low <= constant <= high]
        choice = random.random()
        if near and choice < 0.4:
            value = random.choice(near) * (1 if choice < 0.15 else random.uniform(0.7, 1.4))
        elif choice < 0.7 or high <= 0:
            value = random.uniform(low, high)
        else:
            value = math.exp(
                random.uniform(math.log(low if low > 0 else high * 1e-5), math.log(high))
            )
        value = min(max(value, low), high)
        return float(round(value)) if entry.kind == "integer" else value


def ends(entry: Entry) -> tuple[float, float]:
    low, high, _ = entry.range or _ANY_NUMBER
    return to_internal(entry, low), to_internal(entry, high)


def _reads(standard: Standard, name: str) -> set[str]:
    def work_out() -> set[str]:
        entry = standard.entries[name]
        nodes = standard.reads(own_trees(entry), int(entry.per_member))
        return {standard.nodes[node].entry.name for node in nodes}

    return standard.remembered(("entries read", name), work_out)


class Point:
    """Draws a value when a formula first asks for it."""

    def __init__(self, space: Space, random: Random, fixed: Mapping[str, Value]) -> None:
        self.space, self.random = space, random
        self.drawn = dict(fixed)
        self.given: dict[str, bool] = {}
        self._worked_out: dict[str, Value | Gap] = {}
        # The case that the last outcome came from.
        self.case: Case | None = None

    def moved(self, node: str, value: float) -> "Point":
        point = Point(self.space, self.random, {**self.drawn, node: value})
        point.given = dict(self.given)
        return point

    def outcome(self, standard: Standard, node: str) -> Value | Gap:
        """Raises one of NO_REAL_VALUE where the point says nothing about the formula."""
        entry, member = standard.nodes[node]
        frame = _DrawingFrame(self, standard, member)
        try:
            value = standard.code[python_name(entry.name)](frame)
        except NoValueError:
            if entry.cases[frame.number - 1].solve:
                raise
            return Gap.UNCOVERED
        if isinstance(value, complex) or (isinstance(value, float) and not math.isfinite(value)):
            raise UndefinedError
        self.case = entry.cases[frame.number - 1] if entry.cases else None
        return value  # type: ignore[no-any-return]

    def reader(self, standard: Standard, member: int) -> Callable[[Expression], Any]:
        def read(leaf: Expression) -> Any:
            if leaf[0] == "member":
                return float(member)
            if leaf[0] == "given":
                return self.is_given(standard.resolve(leaf[1], member))
            return self.value(standard, standard.resolve(leaf, member))

        return read

    def is_given(self, node: str) -> bool:
        return self.given.setdefault(node, self.random.random() < 0.3)

    def value(self, standard: Standard, node: str) -> Value:
        entry = standard.nodes[node].entry
        is_free = self.given.get(node) or not self.space.is_derived(standard, entry.name)
        if is_free and node not in self.drawn:
            self.drawn[node] = self.space.draw(entry, self.random)
        if node in self.drawn:
            return self.drawn[node]
        if node not in self._worked_out:
            # Marked first, so that a loop through this node ends. What both versions have is
            # worked out by the first, so that a change further up is not counted again here.
            self._worked_out[node], self.given[node] = Gap.UNCOVERED, False
            first = self.space.versions[0]
            try:
                self._worked_out[node] = self.outcome(
                    first if node in first.nodes else standard, node
                )
            except NO_REAL_VALUE:
                raise UndefinedError from None
        value = self._worked_out[node]
        if value is Gap.REQUIRED or value is Gap.ABSENT:
            return self.drawn.setdefault(node, self.space.draw(entry, self.random))
        if isinstance(value, Gap):
            raise UndefinedError
        return value


class _DrawingFrame:
    """The `g` of one generated rule, whose operands a point draws. It tests no validity."""

    is_given = False

    def __init__(self, point: Point, standard: Standard, member: int) -> None:
        self.point, self.standard, self.member, self.number = point, standard, member, 1

    def __getitem__(self, reference: str) -> Value:
        return self.point.value(self.standard, self.standard.node_of(reference, self.member))

    def read(self, *references: str) -> list[Value]:
        return [self[reference] for reference in references]

    def given(self, reference: str) -> bool:
        return self.point.is_given(self.standard.node_of(reference, self.member))

    def case(self, number: int) -> None:
        self.number = number

    def default(self, value: Value) -> Value:
        return value

    def does_not_apply(self) -> Gap:
        return Gap.ABSENT

    def must_be_given(self, *_: Any, **__: Any) -> Gap:
        return Gap.REQUIRED

    def checking(self, *_: Any, **__: Any) -> nullcontext[None]:
        return nullcontext()

    reduce = value_of = must_be_given
    require = checking
