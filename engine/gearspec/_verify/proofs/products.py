"""True linear statements about products and quotients, for a solver that takes them as unknowns."""

import itertools
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from gearspec._verify.proofs.terms import (
    ONE,
    ZERO,
    Model,
    Term,
    add,
    all_of,
    any_of,
    equal,
    implies,
    less,
    magnitude,
    negate,
    subtract,
    times,
)

LARGEST_DENOMINATOR = 10**6


def is_product(each: Term) -> bool:
    """Tell whether a term is a product of two unknown values, or a quotient by one."""
    return each.name == "/" or (
        each.name == "*" and all(isinstance(x, Term) for x in each.arguments)
    )


def _as_product(each: Term) -> tuple[Any, Any, Any, Any]:
    """Return the two factors, their product, and the condition under which that holds."""
    left, right = each.arguments
    if each.name == "/":
        return each, right, left, negate(equal(right, ZERO))
    return left, right, each, True


def _same_sign(first: Any, second: Any, value: Any) -> Any:
    """The condition that `value` has the sign of the product of the other two."""
    signs = [(less(ZERO, x), less(x, ZERO)) for x in (first, second)]
    (up, down), (its_up, its_down) = signs
    return all_of(
        equal(less(ZERO, value), any_of(all_of(up, its_up), all_of(down, its_down))),
        equal(less(value, ZERO), any_of(all_of(up, its_down), all_of(down, its_up))),
    )


def product_axioms(each: Term) -> Any:
    """State the sign of a product, and how it compares with each of its factors."""
    x, y, product, holds = _as_product(each)
    return implies(
        holds,
        all_of(
            _same_sign(x, y, product),
            _same_sign(x, subtract(y, ONE), subtract(product, x)),
            _same_sign(y, subtract(x, ONE), subtract(product, y)),
        ),
    )


def pair_axioms(products: Sequence[Term]) -> Iterator[Any]:
    """Relate squares to each other, and products or quotients that share an operand."""
    for first, second in itertools.combinations(products, 2):
        (a, b), (c, d) = first.arguments, second.arguments
        if first.name == second.name == "*" and a is b and c is d:
            yield equal(less(magnitude(a), magnitude(c)), less(first, second))
            yield equal(less(magnitude(c), magnitude(a)), less(second, first))
        elif first.name == second.name and (a is c or b is d):
            yield implies(all_of(equal(a, c), equal(b, d)), equal(first, second))


def product_corrections(products: Sequence[Term], model: Model) -> Iterator[Any]:
    """Yield the tangent plane of each product that the model has wrong, and missed equalities."""
    for each in products:
        x, y, product, holds = _as_product(each)
        if model[holds] and model[x] * model[y] != model[product]:
            a, b = _short(model[x]), _short(model[y])
            plane = add(add(times(b, x), times(a, y)), -a * b)
            sides = _same_sign(subtract(x, a), subtract(y, b), subtract(product, plane))
            yield implies(holds, sides)
    for first, second in itertools.combinations(products, 2):
        if first.name == second.name and model[first] != model[second]:
            orders = [second.arguments] + ([second.arguments[::-1]] if first.name == "*" else [])
            for order in orders:
                if all(model[a] == model[b] for a, b in zip(first.arguments, order, strict=True)):
                    yield implies(all_of(*map(equal, first.arguments, order)), equal(first, second))


def _short(value: Fraction) -> Fraction:
    return value.limit_denominator(LARGEST_DENOMINATOR)
