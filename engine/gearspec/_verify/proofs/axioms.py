"""True statements about the functions that the solver lacks: roots, exp, log, angles and floor.

Each use of one is an unknown to the solver. It starts with the axioms below. Where a solution then
has a wrong value for it, enclosures around that place are added, and the solver is asked again.
"""

import itertools
import math
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import reduce
from typing import Any

from gearspec._verify.proofs.terms import (
    ONE,
    PI,
    ZERO,
    Model,
    Term,
    add,
    all_of,
    any_of,
    at_most,
    between,
    equal,
    implies,
    less,
    magnitude,
    negate,
    subtract,
    term,
    times,
)

# Enclosures are widened by this share, which is far above the error of the math library.
PADDING = 1e-11
# A solution's value of a function counts as right within this share.
CLOSE = 1e-7
LARGEST_EXPONENT = 60
LARGEST_ANGLE = 100
# Addition theorems are stated for every three uses, so only where there are few.
MOST_FOR_SUMS = 7

_RIGHT_ANGLE = PI / 2


def sine(angle: Any) -> Any:
    return term("sin", "Real", angle)


def cosine(angle: Any) -> Any:
    return term("cos", "Real", angle)


def whole_power(base: Any, exponent: int) -> Any:
    return reduce(times, [base] * exponent, ONE)


def _enclosure(value: float, scale: float) -> tuple[Fraction, Fraction]:
    margin = PADDING * scale
    return Fraction(f"{value - margin:.13e}"), Fraction(f"{value + margin:.13e}")


def _exp_enclosure(exponent: Fraction) -> tuple[Fraction, Fraction]:
    return _enclosure(math.exp(exponent), math.exp(exponent))


def _log(value: Fraction) -> float:
    return math.log(value.numerator) - math.log(value.denominator)


def _short(value: float | Fraction) -> Fraction:
    return Fraction(f"{float(value):.6f}")


class Axioms:
    """The axioms for the unknowns of one question. `with_sums` adds the addition theorems."""

    def __init__(self, unknowns: Iterable[Term], with_sums: bool) -> None:
        self.unknowns, self.with_sums = list(unknowns), with_sums
        # (u, exp(u)), with the places at which each is enclosed. A logarithm is such a u.
        self.exponentials: dict[tuple[Any, Any], list[Fraction]] = {}
        self.angles: dict[Any, None] = {}
        for each in self.unknowns:
            if each.name == "exp":
                self.exponentials[each.arguments[0], each] = [ZERO]
            elif each.name == "log":
                self.exponentials[each, each.arguments[0]] = [ZERO]
            elif each.name in ("sin", "cos"):
                self.angles[each.arguments[0]] = None
            elif each.name in ("asin", "acos", "atan"):
                self.angles[each] = None

    def initial(self) -> Iterator[Any]:
        for each in self.unknowns:
            yield from _definition(each)
        applied = (each for each in self.unknowns if each.arguments)
        for first, second in itertools.combinations(applied, 2):
            if first.name == second.name and first.name not in ("exp", "log", "sin", "cos"):
                same = all_of(*map(equal, first.arguments, second.arguments))
                yield implies(same, equal(first, second))
                if first.name[0] == "root":
                    yield from _ordered_roots(first, second)
        yield from self._of_exponentials()
        yield from self._of_angles()

    def _of_exponentials(self) -> Iterator[Any]:
        points = list(self.exponentials)
        for u, e in points:
            yield all_of(less(ZERO, e), at_most(add(ONE, u), e))
            if isinstance(e, Fraction):
                low, high = _enclosure(_log(e), 1 + math.log(e.numerator * e.denominator))
                yield between(low, u, high)
            elif isinstance(u, Fraction) and abs(u) <= LARGEST_EXPONENT:
                low, high = _exp_enclosure(u)
                yield between(low, e, high)
        for (u, e), (v, f) in itertools.combinations([*points, (ZERO, ONE)], 2):
            yield all_of(equal(less(u, v), less(e, f)), equal(less(v, u), less(f, e)))
        if self.with_sums and len(points) <= MOST_FOR_SUMS:
            for (u, e), (v, f) in itertools.combinations_with_replacement(points, 2):
                for w, g in (*points, (ZERO, ONE)):
                    if w is not u and w is not v:
                        yield equal(equal(add(u, v), w), equal(times(e, f), g))

    def _of_angles(self) -> Iterator[Any]:
        for angle in self.angles:
            s, c = sine(angle), cosine(angle)
            yield all_of(between(-ONE, s, ONE), between(-ONE, c, ONE))
            yield equal(add(times(s, s), times(c, c)), ONE)
            yield implies(equal(angle, ZERO), all_of(equal(s, ZERO), equal(c, ONE)))
            yield implies(all_of(less(ZERO, angle), less(angle, PI)), less(ZERO, s))
            yield implies(all_of(less(-PI, angle), less(angle, ZERO)), less(s, ZERO))
            yield implies(less(magnitude(angle), _RIGHT_ANGLE), less(ZERO, c))
            yield implies(equal(magnitude(angle), _RIGHT_ANGLE), equal(c, ZERO))
            if isinstance(angle, Fraction) and abs(angle) <= LARGEST_ANGLE:
                yield from _near_angle(angle, angle)
        for a, b in itertools.combinations(self.angles, 2):
            same = all_of(equal(sine(a), sine(b)), equal(cosine(a), cosine(b)))
            yield implies(equal(a, b), same)
            are_acute = all_of(*(between(-_RIGHT_ANGLE, x, _RIGHT_ANGLE) for x in (a, b)))
            for x, y in ((a, b), (b, a)):
                yield implies(all_of(are_acute, less(x, y)), less(sine(x), sine(y)))
        if self.with_sums and len(self.angles) <= MOST_FOR_SUMS // 2:
            yield from self._of_angle_sums()

    def _of_angle_sums(self) -> Iterator[Any]:
        known = [(angle, sine(angle), cosine(angle)) for angle in self.angles]
        sums = [*known, (ZERO, ZERO, ONE), (_RIGHT_ANGLE, ONE, ZERO), (PI, ZERO, -ONE)]
        for (a, s, c), (b, t, d) in itertools.combinations_with_replacement(known, 2):
            for total, its_sine, its_cosine in sums:
                if total is not a and total is not b:
                    theorem = all_of(
                        equal(its_sine, add(times(s, d), times(c, t))),
                        equal(its_cosine, subtract(times(c, d), times(s, t))),
                    )
                    yield implies(equal(add(a, b), total), theorem)

    def corrections(self, model: Model) -> Iterator[Any]:
        """Yield true statements around each place where the model has a function wrong."""
        for each in self.unknowns:
            if each.name == "floor" and model[each].denominator != 1:
                below = Fraction(math.floor(model[each]))
                for whole in (below - 1, below, below + 1):
                    yield any_of(at_most(each, whole), at_most(whole + 1, each))
        for (u, e), places in self.exponentials.items():
            if model[e] > 0 and abs(model[u] - Fraction(_log(model[e]))) > CLOSE:
                for place in (model[u], _log(model[e])):
                    held = max(-LARGEST_EXPONENT, min(place, LARGEST_EXPONENT))
                    yield from _near_exponent(u, e, _short(held), places)
        for angle in self.angles:
            place, s, c = model[angle], model[sine(angle)], model[cosine(angle)]
            if abs(place) > LARGEST_ANGLE:
                continue
            if math.hypot(s - math.sin(place), c - math.cos(place)) > CLOSE:
                yield from _near_angle(angle, _short(place))
                yield from _near_angle(angle, _short(math.atan2(s, c)))


def _definition(unknown: Term) -> Iterator[Any]:
    """Yield what defines a function where it has a value. Elsewhere it stays unconstrained."""
    if not unknown.arguments:
        return
    x, name = unknown.arguments[0], unknown.name
    if name[0] == "root":
        yield at_most(ZERO, unknown)
        yield implies(at_most(ZERO, x), equal(whole_power(unknown, name[1]), x))
    elif name == "floor":
        yield all_of(at_most(unknown, x), less(x, add(unknown, ONE)))
    elif name == "atan":
        yield less(magnitude(unknown), _RIGHT_ANGLE)
        yield equal(sine(unknown), times(x, cosine(unknown)))
    elif name == "asin":
        yield between(-_RIGHT_ANGLE, unknown, _RIGHT_ANGLE)
        yield implies(between(-ONE, x, ONE), equal(sine(unknown), x))
    elif name == "acos":
        yield all_of(between(ZERO, unknown, PI), at_most(ZERO, sine(unknown)))
        yield implies(between(-ONE, x, ONE), equal(cosine(unknown), x))
        yield implies(less(_RIGHT_ANGLE, unknown), less(cosine(unknown), ZERO))


def _ordered_roots(*roots: Term) -> Iterator[Any]:
    for lower, upper in itertools.permutations(roots):
        x, y = lower.arguments[0], upper.arguments[0]
        yield implies(all_of(at_most(ZERO, x), less(x, y)), less(lower, upper))


def _near_exponent(u: Any, e: Any, place: Fraction, places: list[Fraction]) -> Iterator[Any]:
    """Enclose exp between its tangent at a place and its chords to the neighbouring places."""
    if place in places:
        return
    low, high = _exp_enclosure(place)
    yield at_most(times(low, add(ONE - place, u)), e)
    yield implies(at_most(u, place), at_most(e, high))
    below = max((x for x in places if x < place), default=place - 1)
    above = min((x for x in places if x > place), default=place + 1)
    for other in (below, above):
        slope = (_exp_enclosure(other)[1] - high) / (other - place)
        chord = add(high, times(slope, subtract(u, place)))
        yield implies(between(min(place, other), u, max(place, other)), at_most(e, chord))
    places.append(place)


def _near_angle(angle: Any, place: Fraction) -> Iterator[Any]:
    """Enclose sine and cosine by their slope of at most 1, and by their order on each side."""
    distance = magnitude(subtract(angle, place))
    for value, true in ((sine(angle), math.sin(place)), (cosine(angle), math.cos(place))):
        low, high = _enclosure(true, 1)
        yield between(subtract(low, distance), value, add(high, distance))
    if abs(place) <= _RIGHT_ANGLE:
        low, high = _enclosure(math.sin(place), 1)
        yield implies(between(-_RIGHT_ANGLE, angle, place), at_most(sine(angle), high))
        yield implies(between(place, angle, _RIGHT_ANGLE), at_most(low, sine(angle)))
    if abs(place) <= PI:
        low, high = _enclosure(math.cos(place), 1)
        is_nearer = at_most(magnitude(angle), abs(place))
        yield implies(is_nearer, at_most(low, cosine(angle)))
        is_further = all_of(negate(is_nearer), at_most(magnitude(angle), PI))
        yield implies(is_further, at_most(cosine(angle), high))
