"""Sensitivity and capacity as sections of a rating's report."""

from collections.abc import Iterator

from gearspec._report.document.model import Block, section
from gearspec._report.subject import Subject
from gearspec._studies.capacity import capacities, lives
from gearspec._studies.sections import capacity_blocks, sensitivity_blocks
from gearspec._studies.sensitivity import sensitivity


def sensitivity_section(subject: Subject) -> Iterator[Block]:
    if subject.calculation.margins:
        yield from section("Sensitivity", sensitivity_blocks(sensitivity(subject.calculation)))


def capacity_section(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    blocks = capacity_blocks(calculation, capacities(calculation), lives(calculation))
    yield from section("Capacity", blocks)
