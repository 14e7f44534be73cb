"""The tests that decided which case of a formula applied, each stated so that it is true."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from gearspec._model.entries import Case
from gearspec._model.expression import Expression, literal
from gearspec._model.standard import Standard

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


def rules_out_a_word(test: Expression, standard: Standard) -> bool:
    """Whether it only says that no word stands in place of a number, which goes without saying."""
    if test[0] != "not" or test[1][0] != "given":
        return False
    numbers = (entry for entry in standard.entries.values() if not entry.words)
    words = standard.remembered(
        "words in place", lambda: {each.name for entry in numbers for each in entry.also_takes}
    )
    return standard.entry_of(test[1][1][1]).name in words
