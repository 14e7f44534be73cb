"""Prints a system of equations along an axis: the equation of one slice, and what ties them."""

from collections.abc import Sequence
from functools import reduce

from gearspec._model.entries import Along
from gearspec._model.expression import Expression
from gearspec._report.document.inline import Content
from gearspec._report.math.boxes import TIMES, Atom, Box, Fence, Named, row, word
from gearspec._report.math.printer import Printer
from gearspec._report.prose import running_math

# Stand-ins for what only the solver knows. No spec can declare these names.
_APPROACH: Expression = ("name", "(approach)")
_DEFLECTION: Expression = ("name", "(deflection)")
_DELTA = Named(Atom("letter", "δ"), "delta")


def equation_of(along: Along) -> tuple[Expression, list[Expression]]:
    """The load of one slice, and the parts of its bracket: approach, gaps and deflection."""
    assert along.system
    parts = [_APPROACH, *(("name", name) for name in along.system.gaps)]
    parts += [_DEFLECTION] if along.system.influences else []
    overlap = reduce(lambda left, right: ("-", left, right), parts)
    return ("*", along.system.stiffness, ("call", "Max", overlap, ("number", 0.0, "0"))), parts


def system_formula(name: str, along: Along, printer: Printer) -> Box:
    assert along.system
    values: dict[Expression, Box] = {_APPROACH: _DELTA}
    if terms := [("name", each) for each in along.system.influences]:
        influence = printer(reduce(lambda left, right: ("+", left, right), terms))
        source = printer(("name", along.system.source))
        load = row(printer(("name", name)), Fence(source))
        factor = Fence(influence) if terms[1:] else influence
        values[_DEFLECTION] = _sum(row(factor, TIMES, load), source)
    return Printer(printer.standard, printer.member, printer.link, values)(equation_of(along)[0])


def system_text(along: Along, printer: Printer, loads: Sequence[float] = ()) -> Content:
    """With the solved `loads`, it also says how many slices are in contact."""
    axis, total = (running_math(printer(("name", name))) for name in (along.axis, along.target))
    touching = sum(load > 0 for load in loads)
    return (
        ("One equation for each slice of ", axis, ", all solved together. The approach "),
        (running_math(_DELTA), " is such that the loads of the slices add up to ", total),
        f". Of {len(loads)} slices, {touching} carry load" if loads else "",
    )


def _sum(body: Box, place: Box) -> Box:
    width = row(Named(word("Δ"), "Delta_"), place)
    return row(Named(word("Σ"), "sum"), Fence(row(body, TIMES, width), "[]"))
