"""The tests that decided which case of a formula applied, each stated so that it is true."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from gearspec._model.entries import Case
from gearspec._model.expression import Expression, literal

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}

Evaluate = Callable[[Expression], Any]


def deciding_conditions(cases: Sequence[Case], chosen: Case, ordered: bool) -> list[Expression]:
    """List the conditions that chose a case, including earlier ones where order counts."""
    earlier = cases[: cases.index(chosen)] if ordered or not chosen.when else ()
    return [case.when for case in (*earlier, chosen) if case.when]


def reasons(condition: Expression, value: Evaluate) -> Iterator[Expression]:
    """Yield the true comparisons that decide a condition, short-circuiting as the rating does."""
    holds = bool(value(condition))
    match condition:
        case ("and" | "or" as connective, *parts):
            if holds == (connective == "or"):
                parts = [next(part for part in parts if bool(value(part)) == holds)]
            for part in parts:
                yield from reasons(part, value)
        case ("not", part):
            yield from reasons(part, value)
        case ("compare", _, left, ("word", _)):
            yield ("compare", ("==",), left, literal(value(left)))
        case ("compare", signs, *sides) if not holds:
            links = zip(signs, pairwise(sides), strict=True)
            sign, pair = next((s, p) for s, p in links if not value(("compare", (s,), *p)))
            yield ("compare", (_OPPOSITES[sign],), *pair)
        case ("compare" | "in" | "given", *_):
            yield condition if holds else ("not", condition)
        case ("flag", _):
            return
        case _:
            yield ("compare", ("==",), condition, literal(holds))
