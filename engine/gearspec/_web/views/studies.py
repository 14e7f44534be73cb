"""The studies that the page shows on request."""

from collections.abc import Iterable

from gearspec._report.document.model import Block
from gearspec._report.math.printer import Printer
from gearspec._report.rating.report import with_symbols
from gearspec._report.studies.capacity import capacity_blocks
from gearspec._report.studies.sensitivity import sensitivity_blocks
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import capacities, lives
from gearspec._studies.sensitivity import sensitivity
from gearspec._web.views.markup import Shown, shown_blocks


def capacity_view(calculation: Calculation) -> list[Shown]:
    found = capacities(calculation), lives(calculation)
    return _typeset(calculation, capacity_blocks(calculation, *found))


def sensitivity_view(calculation: Calculation) -> list[Shown]:
    return _typeset(calculation, sensitivity_blocks(sensitivity(calculation)))


def _typeset(calculation: Calculation, blocks: Iterable[Block]) -> list[Shown]:
    printer = Printer(calculation.standard)
    return shown_blocks(with_symbols(block, printer) for block in blocks)
