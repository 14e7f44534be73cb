"""The studies that `rate` adds on request. A plain rating does not import this module."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from gearspec._report.document.model import Block, section
from gearspec._report.studies.as_json import capacity_json, sensitivity_json
from gearspec._report.studies.capacity import capacity_blocks
from gearspec._report.studies.sensitivity import sensitivity_blocks
from gearspec._report.studies.terminal import print_blocks
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import Capacity, Reach, capacities, lives
from gearspec._studies.sensitivity import Sensitivity, sensitivity


class RateStudies:
    def __init__(self, calculation: Calculation, capacity: bool, sensitivity: bool) -> None:
        self._calculation = calculation
        self._with_capacity, self._with_sensitivity = capacity, sensitivity

    @cached_property
    def _capacity(self) -> tuple[list[Capacity], dict[str, Reach]]:
        return capacities(self._calculation), lives(self._calculation)

    @cached_property
    def _sensitivity(self) -> Sensitivity:
        return sensitivity(self._calculation)

    def as_json(self) -> dict[str, Any]:
        found = {"capacity": capacity_json(*self._capacity)} if self._with_capacity else {}
        if self._with_sensitivity:
            found["sensitivity"] = sensitivity_json(self._sensitivity)
        return found

    def print(self) -> None:
        if self._with_capacity or self._with_sensitivity:
            print()
            print_blocks(self._blocks(self._with_sensitivity))

    def for_report(self) -> Iterator[Block]:
        """Give a report's study sections. The sensitivity is added unasked where it is quick."""
        calculation = self._calculation
        is_quick = calculation.case.is_one_pair and not any(r.asked_by for r in calculation.results)
        return self._blocks(self._with_sensitivity or (is_quick and bool(calculation.margins)))

    def _blocks(self, with_sensitivity: bool) -> Iterator[Block]:
        if self._with_capacity:
            yield from section("Capacity", capacity_blocks(self._calculation, *self._capacity))
        if with_sensitivity:
            yield from section("Sensitivity", sensitivity_blocks(self._sensitivity))
