"""Splits the change of a result among its factors, by walking the products in its formulas.

Whatever a formula holds beside powers of named quantities is kept as its rest, so the parts
always multiply to the whole.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._model.expression import REFERENCES, Expression, Value, walk
from gearspec._model.interpret import interpret
from gearspec._runtime.calculation import Calculation

# Below this, a difference is the rounding of floats.
NOISE = 1e-11
_VARYING = (*REFERENCES, "given", "member", "apply", "table")

Pair = tuple[Calculation, Calculation]


class Part(NamedTuple):
    """One factor's share in a change: its own change multiplies the result by `ratio`."""

    node: str
    ratio: float
    # Under each standard, the node's power in the result; 0 where it is no factor of it.
    exponents: tuple[float, float]
    # It stands for what the node's formula holds beside its named factors.
    is_rest: bool = False
    # The factors of this one that only one of the standards has.
    within: tuple["Part", ...] = ()


def differs(first: Value | None, second: Value | None) -> bool:
    if isinstance(first, float | int) and isinstance(second, float | int):
        return not math.isclose(first, second, rel_tol=NOISE)
    return first != second


def split(pair: Pair, node: str) -> list[Part]:
    """List the factors that change, largest first; none if the result is zero or changes sign."""
    first, second = (float(each.evaluation.value(node)) for each in pair)
    if first * second <= 0:
        return []
    walker = _FactorWalker(pair, node)
    exponents: dict[tuple[str, bool], list[float]] = defaultdict(lambda: [0.0, 0.0])
    logs: dict[tuple[str, bool], float] = defaultdict(float)
    for side, direction in enumerate((-1, 1)):
        for key, exponent, log in walker.terms(side):
            exponents[key][side] += exponent
            logs[key] += direction * exponent * log
    parts = []
    for (name, is_rest), log in logs.items():
        if abs(log) > NOISE:
            powers = (exponents[name, is_rest][0], exponents[name, is_rest][1])
            within = () if is_rest else tuple(walker.one_sided(name, powers))
            parts.append(Part(name, _exp(log), powers, is_rest, within))
    return sorted(parts, key=lambda part: -abs(logs[part.node, part.is_rest]))


def single_load_formula(calculation: Calculation, node: str) -> Expression | None:
    """Return the single-load formula of a result that a spectrum has replaced."""
    standard = calculation.standard
    plain = standard.shipped_or_own.nodes.get(node)
    if plain and len(plain.entry.cases) == 1 and plain.entry != standard.nodes[node].entry:
        return plain.entry.cases[0].value
    return None


def _exp(log: float) -> float:
    return math.exp(min(log, 700))


class _FactorWalker:
    def __init__(self, pair: Pair, root: str) -> None:
        self.pair, self.root = pair, root
        # Readers come first, so that a node on several paths is opened once.
        self.orders = [
            each.evaluation.reached([*self._factors(side, root), root], through_checks=False)[::-1]
            for side, each in enumerate(pair)
        ]
        self.used = [{*each.used, *order} for each, order in zip(pair, self.orders, strict=True)]

    def terms(self, side: int) -> Iterator[tuple[tuple[str, bool], float, float]]:
        """Yield ((node, is_rest), exponent, log); the weighted logs add up to that of the root."""
        pending = {self.root: 1.0}
        for node in self.orders[side]:
            if exponent := pending.pop(node, 0.0):
                log = self._log(side, node)
                factors = self._factors(side, node) if self._is_split_further(node) else {}
                for other, power in factors.items():
                    pending[other] = pending.get(other, 0.0) + exponent * power
                    log -= power * self._log(side, other)
                yield (node, bool(factors)), exponent, log

    def one_sided(self, node: str, exponents: tuple[float, float]) -> Iterator[Part]:
        if not all(exponents):
            return
        for side, direction in enumerate((-1, 1)):
            for other, power in self._factors(side, node).items():
                exponent = exponents[side] * power
                log = direction * exponent * self._log(side, other)
                if other not in self.pair[1 - side].standard.nodes and abs(log) > NOISE:
                    yield Part(other, _exp(log), (0.0, exponent) if side else (exponent, 0.0))

    def _is_split_further(self, node: str) -> bool:
        """Tell whether to split a node further. A dimensionless factor normally stays whole."""
        sides = [side for side in (0, 1) if node in self.used[side]]
        if not all(self._factors(side, node) for side in sides):
            return False
        is_factor = self.pair[sides[0]].standard.nodes[node].entry.unit == "1"
        if len(sides) == 1:
            shared = self.used[1 - sides[0]].issuperset(self._factors(sides[0], node))
            return not is_factor or (shared and self._is_plain_product(sides[0], node))
        changes = differs(*(each.evaluation.values[node] for each in self.pair))
        return node == self.root or (changes and not is_factor)

    def _is_plain_product(self, side: int, node: str) -> bool:
        named = sum(power * self._log(side, x) for x, power in self._factors(side, node).items())
        return abs(self._log(side, node) - named) <= NOISE

    def _log(self, side: int, node: str) -> float:
        return math.log(abs(float(self.pair[side].evaluation.values[node])))

    def _factors(self, side: int, node: str) -> dict[str, float]:
        """Return the nodes that the formula multiplies by, each with its exponent."""
        calculation = self.pair[side]
        standard, evaluation = calculation.standard, calculation.evaluation
        case = evaluation.steps[node].case
        found: dict[str, float] = defaultdict(float)
        # Under a spectrum the factors are those of the bin that the rating shows.
        tree = single_load_formula(calculation, node) if node == self.root else None
        if tree := tree or (case.value if case else None):
            for leaf, power in self._powers(side, tree, 1.0):
                other = standard.resolve(leaf, standard.nodes[node].member)
                if calculation.available(other):
                    found[other] += power
        return {other: power for other, power in found.items() if power}

    def _powers(
        self, side: int, tree: Expression, power: float
    ) -> Iterator[tuple[Expression, float]]:
        match tree:
            case ("name" | "mate", _):
                yield tree, power
            case ("*" | "/" as sign, left, right):
                yield from self._powers(side, left, power)
                yield from self._powers(side, right, power if sign == "*" else -power)
            case ("negative", operand) | ("call", "Abs", operand):
                yield from self._powers(side, operand, power)
            case ("call", "sqrt", operand):
                yield from self._powers(side, operand, power / 2)
            case ("**", base, exponent) if not any(x[0] in _VARYING for x in walk(exponent)):
                constant = interpret(exponent, lambda _: None, self.pair[side].standard)
                yield from self._powers(side, base, power * constant)
