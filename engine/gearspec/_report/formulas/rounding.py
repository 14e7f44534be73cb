"""Rounds the numbers that are put into a printed formula, no further than its result allows."""

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from gearspec._model.builtins import deg
from gearspec._model.entries import DEGREES
from gearspec._model.expression import Expression, Value, children, literal, walk, with_children
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.units import value_text
from gearspec._report.math.boxes import Box
from gearspec._report.math.numbers import DIGITS, MOST_DIGITS, number_text, value_box

# A value as formulas hold it, and its unit.
Operand = tuple[Value, str | None]


def operands(tree: Expression, unknown: Expression | None = None) -> Iterator[Expression]:
    """Yield the subtrees that a number replaces: names, and calls of functions and tables."""
    has_unknown = unknown is not None and unknown in walk(tree)
    if tree[0] in ("name", "mate", "member", "apply", "table") and not has_unknown:
        yield tree
    else:
        for child in children(tree):
            yield from operands(child, unknown)


def _scale(unit: str | None) -> float:
    return deg if unit == DEGREES else 1.0


def result_box(value: Value, unit: str | None, digits: int = DIGITS) -> Box:
    return value_box(value if isinstance(value, bool | str) else value / _scale(unit), unit, digits)


def as_printed(value: Value, unit: str | None, digits: int = DIGITS) -> Any:
    if isinstance(value, bool | str):
        return value
    return float(number_text(value / _scale(unit), digits)) * _scale(unit)


def last_digit(value: float, unit: str | None) -> float:
    """Return one unit in the last place of a printed result."""
    exponent = Decimal(value_text(value / _scale(unit), DIGITS)).as_tuple().exponent
    return 10.0 ** int(exponent) * _scale(unit) if value else 1e-9


def rounded_operands(
    tree: Expression, known: Mapping[Expression, Operand], suffices: Callable[[Expression], bool]
) -> dict[Expression, Box]:
    """Round the operands to the fewest digits at which `suffices` accepts the tree."""
    for digits in range(DIGITS, MOST_DIGITS + 1):
        rounded = {part: literal(as_printed(*operand, digits)) for part, operand in known.items()}
        try:
            if suffices(_replaced(tree, rounded)):
                break
        except NO_REAL_VALUE:
            continue
    # Of the units, only the degree changes what a number means.
    return {
        part: result_box(value, unit if unit == DEGREES else None, digits)
        for part, (value, unit) in known.items()
    }


def _replaced(tree: Expression, new: Mapping[Expression, Expression]) -> Expression:
    return new.get(tree) or with_children(tree, (_replaced(x, new) for x in children(tree)))
