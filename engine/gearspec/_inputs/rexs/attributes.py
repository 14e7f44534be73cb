"""Takes values out of a model's attributes, and keeps a list of those that look wrong."""

import math

from gearspec._inputs.cases.values import BadValueError, as_written, read_number, read_value
from gearspec._inputs.rexs.model import Component
from gearspec._model.entries import Entry
from gearspec._model.standard import Standard

_UNITS = {"mum": "um", "none": "", "HV": "", "HB": "", "HRC": ""}


class Attributes:
    def __init__(self, standard: Standard) -> None:
        self.standard = standard
        # As keys, to hold each once and in order.
        self.doubts: dict[str, None] = {}

    def doubt(self, component: Component, message: str) -> None:
        self.doubts[f"{component.label}: {message}"] = None

    def number(
        self,
        name: str,
        components: list[Component],
        *ids: str,
        unit: str = "",
        sized: bool = False,
    ) -> float | None:
        """The first of these attributes, in the unit and range of the input `name`.

        `unit` is that of REXS, for a file that states none. `sized` drops the sign.
        """
        entry = self.standard.entries[name]
        for component in components:
            number = self.signed(entry, component, *ids, unit=unit)
            if number is None:
                continue
            try:
                return float(read_value(entry, abs(number) if sized else number))
            except BadValueError as error:
                attribute = next(each for each in ids if component.text(each))
                self.doubt(component, f"{attribute} {number:g} is left out: it {error}")
        return None

    def signed(self, entry: Entry, component: Component, *ids: str, unit: str = "") -> float | None:
        """In the entry's unit, but whatever its range."""
        for attribute in ids:
            if not (text := component.text(attribute)):
                continue
            stated = component.attributes[attribute].unit or unit
            try:
                return read_number(entry, _as_float(text), _UNITS.get(stated, stated))
            except BadValueError as error:
                self.doubt(component, f"{attribute} {as_written(text)} is left out: it {error}")
        return None

    def agreed(
        self, name: str, components: list[Component], *ids: str, sized: bool = False
    ) -> list[float]:
        """The distinct values of what should be one value."""
        distinct: list[float] = []
        for component in components:
            number = self.number(name, [component], *ids, sized=sized)
            if number is not None and not any(_is_close(number, each) for each in distinct):
                distinct.append(number)
        return distinct


def _is_close(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-5, abs_tol=1e-6)


def _as_float(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text
