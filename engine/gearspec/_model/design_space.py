"""What `check` draws its designs from, and the properties that it tests on them."""

from typing import NamedTuple

from gearspec._model.entries import Place
from gearspec._model.expression import Expression, Value


class Option(NamedTuple):
    """One way to draw an input: between two values, from a list, or by a formula."""

    when: Expression | None = None
    chance: float = 1.0
    between: tuple[Expression, ...] = ()
    logarithmic: bool = False
    one_of: tuple[Value, ...] = ()
    value: Expression | None = None


class Draw(NamedTuple):
    """An input of the design space. The first option that applies wins, if any does."""

    name: str
    place: Place
    options: tuple[Option, ...]


class Exemption(NamedTuple):
    """Where the standard itself breaks a property, with a design that shows it."""

    when: Expression
    note: str
    example: tuple[tuple[str, Value | tuple[Value, ...]], ...]
    place: Place


class Property(NamedTuple):
    """What a change of inputs may do to a whole rating."""

    name: str
    title: str
    place: Place
    change: tuple[tuple[str, Expression], ...]
    when: Expression | None = None
    same: tuple[str, ...] = ()
    never_rises: tuple[str, ...] = ()
    never_falls: tuple[str, ...] = ()
    # The relative difference that still counts as none.
    within: float = 1e-9
    exemptions: tuple[Exemption, ...] = ()
