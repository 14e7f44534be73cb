"""The figures that a spec declares. docs/spec-language.md describes each field."""

from collections.abc import Iterator
from typing import NamedTuple

from gearspec._model.entries import Place
from gearspec._model.expression import REFERENCES, Expression, Value, walk

Settings = tuple[tuple[str, Value], ...]


class Plot(NamedTuple):
    """Quantities over another one: for the reference, or with `of_case` for a rating's report."""

    name: str
    title: str
    place: Place
    quantities: tuple[str, ...]
    over: str
    # A bare number is in the unit that people read; anything else is a formula.
    span: tuple[Expression, Expression]
    # The values given for each curve, and for all of them.
    curves: tuple[Settings, ...] = ((),)
    fixed: Settings = ()
    logarithmic: str = ""
    figure: str = ""
    about: str = ""
    of_case: bool = False
    # The quantities that keep their rated value while `over` varies.
    hold: tuple[str, ...] = ()
    # The quantity that is marked at the rated value of `over`.
    point: str = ""
    # A quantity of words, whose ranges are shaded and named.
    bands: str = ""
    when: Expression | None = None
    # With a spectrum: `point` is drawn for every bin, as stairs over this quantity.
    stairs: str = ""
    # It stands in the short report, and not with the working.
    short: bool = False

    def names(self) -> Iterator[str]:
        """Every quantity that it needs."""
        yield from (*self.quantities, self.over, *self.hold)
        yield from filter(None, (self.point, self.bands, self.stairs))
        yield from (name for curve in (*self.curves, self.fixed) for name, _ in curve)
        for part in (part for tree in (*self.span, self.when) if tree for part in walk(tree)):
            leaf = part[1] if part[0] == "given" else part
            if leaf[0] in REFERENCES:
                yield leaf[1]
