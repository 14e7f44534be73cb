"""In words: a value for which another quantity is worked out again at other places."""

from collections.abc import Callable
from typing import Any

from gearspec._model.conditions import unguarded
from gearspec._model.entries import Along
from gearspec._model.expression import Expression
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.formulas.rounding import result_box
from gearspec._report.formulas.system import system_text
from gearspec._report.math.boxes import EQUALS, row
from gearspec._report.math.printer import Printer
from gearspec._report.prose import running_math

_OPENINGS = {
    "sum": "The sum of ",
    "mean": "The mean of ",
    "greatest": "The greatest ",
    "least": "The least ",
    "running_sum": "The sum of ",
    "previous": "The value of ",
}


def along_text(
    along: Along, printer: Printer, value: Callable[[Expression], Any] | None = None
) -> Content:
    """With `value`, the limits of a search are also given as numbers."""
    standard = printer.standard

    def formula(tree: Expression, unit: str | None = None) -> Content:
        shown = printer(unguarded(tree))
        if value and tree[0] not in ("number", "word", "flag"):
            shown = row(shown, EQUALS, result_box(value(tree), unit))
        return running_math(shown)

    if along.part:
        title = next(part.title for part in standard.header.parts if part.name == along.part)
        at = separated((Styled(name, "code"), " = ", formula(tree)) for name, tree in along.at)
        return (Styled(along.target, "code"), f" of “{title}”", (", at ", at) if along.at else ())
    target = running_math(printer(("name", along.target)))
    if along.kind == "value_of":
        at = separated(
            (Printer(standard).symbol(name), " = ", formula(tree, standard.entry_of(name).unit))
            for name, tree in along.at
        )
        return ("The value of ", target, " with only " if along.alone else " at ", at)
    axis = running_math(printer(("name", along.axis)))
    if along.system:
        return system_text(along, printer)
    if along.kind in _OPENINGS:
        by = running_math(printer(("name", along.by))) if along.by else ""
        where: Content = (" along ", axis)
        if along.kind == "running_sum":
            where = (where, ", wherever ", by, " is at least as great as here")
        elif along.kind == "previous":
            where = (" where ", by, " is next greater; 0 if it is nowhere greater")
        return (_OPENINGS[along.kind], target, where)
    entry = standard.entry_of(along.axis)
    ends = separated((formula(end, entry.unit) for end in along.between), " and ")
    span: Content = (", between ", ends) if along.between else f", among {', '.join(entry.words)}"
    if along.slices:
        span = (span, ", at the middle of one of ", formula(along.slices, "1"), " equal slices")
    if along.level:
        return ("Where ", target, " reaches ", formula(along.level), span)
    return ("Where ", target, " is greatest" if along.kind == "maximises" else " is least", span)
