"""Finds the boundaries between the cases of a formula, and states what a jump at each would be.

The formula is translated twice, for two sides of one point. Where a comparison's two operands are
equal there, each side may take it to come out either way, as it would a little further on.
"""

import itertools
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from gearspec._model.entries import Function, Jump
from gearspec._model.expression import Expression, substitute, walk
from gearspec._model.standard import Standard
from gearspec._verify.checking.lines import LEAST_JUMP
from gearspec._verify.jumps import spec_text
from gearspec._verify.proofs.expressions import COMPARISONS, bound_arguments
from gearspec._verify.proofs.premises import is_discrete, is_usually_given
from gearspec._verify.proofs.rules import Rule, nodes_in
from gearspec._verify.proofs.terms import (
    ONE,
    ZERO,
    all_of,
    any_of,
    apart,
    choose,
    equal,
    exact,
    negate,
    sort_of,
    term,
)
from gearspec._verify.switches import is_numeric


class Boundary(NamedTuple):
    """The conditions that a point lies on it, and that the value jumps there."""

    text: str
    is_met: Any
    jumps: Any
    # That no other boundary passes through the point.
    is_clear: Any


class _Comparison(NamedTuple):
    text: str
    operands: frozenset[Any]
    is_level: Any
    path: Any
    # Whether it leans below or above on this side.
    leaning: tuple[Any, Any]


class _Side(Rule):
    """The rule on one side. The words and flags that it reads are written into it."""

    def __init__(self, standard: Standard, node: str, side: int, outer: "_Side | None") -> None:
        entry = standard.nodes[node].entry
        super().__init__(standard, node, bool(outer) and is_usually_given(standard, entry))
        self.side = side
        self.open_nodes: tuple[str, ...] = (*outer.open_nodes, node) if outer else (node,)
        self.comparisons: list[_Comparison] = outer.comparisons if outer else []
        # The conditions under which a declared jump lies at the point, and the words written in.
        self.declared: list[Any] = outer.declared if outer else []
        self.followed: dict[str, None] = outer.followed if outer else {}
        self.orders: dict[frozenset[Any], tuple[Any, Any]] = outer.orders if outer else {}
        self._leans = True

    def translate(self, path: Any = True) -> Any:
        value = super().translate(path)
        self._declare(self.entry.jumps, {}, path)
        return value

    def argument(self, node: str, path: Any) -> Any:
        entry = self.standard.nodes[node].entry
        if is_numeric(entry) or not entry.cases or node in self.open_nodes or not self._leans:
            return super().argument(node, path)
        inner = _Side(self.standard, node, self.side, self)
        inner.hazards = self.hazards
        if not inner.as_argument:
            self.followed[node] = None
        return inner.translate(path)

    def aside(self, tree: Expression) -> tuple[Any, Any, Any]:
        leaned, self._leans = self._leans, False
        found = super().aside(tree)
        self._leans = leaned
        return found

    def apply(self, function: Function, arguments: Sequence[Expression], path: Any) -> Any:
        start = len(self.comparisons)
        value = super().apply(function, arguments, path)
        if self._leans:
            self._declare(function.jumps, bound_arguments(function, arguments), path)
            own = (jump for jump in self.entry.jumps if jump.inside == function.name)
            for jump in own:
                levels = (all_of(x.path, x.is_level) for x in self.comparisons[start:])
                self.declared.append(all_of(self.holds(jump.at), any_of(*levels)))
        return value

    def _declare(self, jumps: Sequence[Jump], bound: Any, path: Any) -> None:
        for jump in (jump for jump in jumps if not jump.inside):
            at = substitute(jump.at, bound)
            comparisons = [part for part in walk(at) if part[0] == "compare"]
            if not any("==" in part[1] for part in comparisons):
                levels = (
                    ("compare", ("==",), *sides)
                    for part in comparisons
                    for sides in itertools.pairwise(part[2:])
                )
                at = ("or", *levels)
            self.declared.append(all_of(path, self.holds(at)))

    def compare(self, sign: str, left: Expression, right: Expression, path: Any) -> Any:
        first, second = self.value(left, path), self.value(right, path)
        holds = COMPARISONS[sign](first, second)
        if not self._leans or sort_of(first) != "Real" or not self._can_cross(sign, left, right):
            return holds
        operands = frozenset((first, second))
        order = self.orders.setdefault(operands, (first, second))
        below, above = (term((way, self.side, order), "Bool") for way in ("below", "above"))
        leaning = (below, all_of(negate(below), above))
        sides = (left, right) if self.standard.leaves(left) else (right, left)
        text = spec_text(("compare", ("==",), *sides), self.standard)
        self.comparisons.append(_Comparison(text, operands, equal(*order), path, leaning))
        way = Fraction(1 if order == (first, second) else -1)
        less, level, more = (COMPARISONS[sign](way * x, ZERO) for x in (-ONE, ZERO, ONE))
        return choose(equal(*order), choose(below, less, choose(above, more, level)), holds)

    def _can_cross(self, sign: str, *sides: Expression) -> bool:
        """Tell whether the operands vary by degrees. An integer used as a label does not."""
        entries = (self.standard.nodes[x].entry for x in self.standard.reads(sides, self.member))
        kinds = {entry.kind for entry in entries if not is_discrete(self.standard, entry)}
        return bool(kinds) and (sign not in ("==", "!=") or kinds != {"integer"})


def boundaries(standard: Standard, node: str) -> tuple[list[Boundary], list[str]]:
    """List the boundaries of a number, and the words and flags taken to follow their formulas."""
    first, second = sides = [_Side(standard, node, side, None) for side in (0, 1)]
    second.orders = first.orders
    values = [side.translate() for side in sides]
    # At a pole the formula has no value, but it has beside it. There nothing is proved.
    poles = [side.stopping("pole") for side in sides]
    are_valid = [any_of(x, negate(side.failing())) for side, x in zip(sides, poles, strict=True)]
    is_undeclared = negate(any_of(*first.declared, *second.declared))
    routes = zip(first.routes, second.routes, strict=True)
    turns = any_of(*(negate(equal(*pair)) for pair in routes))
    jumps = any_of(*poles, apart(values[0], values[1], exact(LEAST_JUMP)))
    pairs = list(zip(first.comparisons, second.comparisons, strict=True))
    groups: dict[frozenset[Any], list[tuple[_Comparison, _Comparison]]] = {}
    for pair in pairs:
        groups.setdefault(pair[0].operands, []).append(pair)

    def each() -> Iterator[Boundary]:
        for operands, group in groups.items():
            is_crossed = any_of(*(_is_crossed(*pair) for pair in group))
            # A boundary in other quantities is crossed on its own, and has its own claim.
            own = nodes_in(operands).keys()
            apart_from = (pair for pair in pairs if own.isdisjoint(nodes_in(pair[0].operands)))
            stay = (_leans_alike(*pair) for pair in apart_from)
            is_met = all_of(is_crossed, turns, is_undeclared, *are_valid, *first.facts, *stay)
            others = (x.is_level for x, _ in pairs if x.operands != operands)
            yield Boundary(group[0][0].text, is_met, jumps, negate(any_of(*others)))

    return list(each()), list(first.followed)


def _is_crossed(first: _Comparison, second: _Comparison) -> Any:
    is_read = any_of(first.path, second.path)
    if first.operands != second.operands:
        return all_of(is_read, any_of(first.is_level, second.is_level))
    return all_of(is_read, first.is_level, negate(_leans_alike(first, second)))


def _leans_alike(first: _Comparison, second: _Comparison) -> Any:
    return all_of(*map(equal, first.leaning, second.leaning))
