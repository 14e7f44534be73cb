"""The studies that `rate` adds. A plain rating imports none of them."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

from gearspec._runtime.calculation import Calculation

if TYPE_CHECKING:
    from gearspec._report.document.model import Block
    from gearspec._studies.capacity import Capacity, Reach
    from gearspec._studies.sensitivity import Sensitivity


class RateStudies:
    def __init__(self, calculation: Calculation, capacity: bool, sensitivity: bool) -> None:
        self._calculation = calculation
        self._with_capacity, self._with_sensitivity = capacity, sensitivity

    @cached_property
    def _capacity(self) -> tuple[list["Capacity"], dict[str, "Reach"]]:
        from gearspec._studies.capacity import capacities, lives

        return capacities(self._calculation), lives(self._calculation)

    @cached_property
    def _sensitivity(self) -> "Sensitivity":
        from gearspec._studies.sensitivity import sensitivity

        return sensitivity(self._calculation)

    def as_json(self) -> dict[str, Any]:
        found = {}
        if self._with_capacity or self._with_sensitivity:
            from gearspec._studies.as_json import capacity_json, sensitivity_json

            if self._with_capacity:
                found["capacity"] = capacity_json(*self._capacity)
            if self._with_sensitivity:
                found["sensitivity"] = sensitivity_json(self._sensitivity)
        return found

    def print(self) -> None:
        if self._with_capacity or self._with_sensitivity:
            from gearspec._cli.studies import print_blocks

            print()
            print_blocks(self._blocks(self._with_sensitivity))

    def for_report(self) -> Iterator["Block"]:
        """The sensitivity comes unasked wherever some fifty more ratings take little time."""
        from gearspec._report.math.printer import Printer
        from gearspec._studies.sections import with_symbols

        calculation, printer = self._calculation, Printer(self._calculation.standard)
        is_quick = calculation.case.is_one_pair and not any(r.asked_by for r in calculation.results)
        blocks = self._blocks(self._with_sensitivity or (is_quick and bool(calculation.margins)))
        return (with_symbols(block, printer) for block in blocks)

    def _blocks(self, with_sensitivity: bool) -> Iterator["Block"]:
        from gearspec._report.document.model import section
        from gearspec._studies.sections import capacity_blocks, sensitivity_blocks

        if self._with_capacity:
            yield from section("Capacity", capacity_blocks(self._calculation, *self._capacity))
        if with_sensitivity:
            yield from section("Sensitivity", sensitivity_blocks(self._sensitivity))
