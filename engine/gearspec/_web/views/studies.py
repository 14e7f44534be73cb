"""The studies that the page shows on request."""

from gearspec._report.studies.capacity import capacity_blocks
from gearspec._report.studies.sensitivity import sensitivity_blocks
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import capacities, lives
from gearspec._studies.sensitivity import sensitivity
from gearspec._web.views.markup import Shown, shown_blocks


def capacity_view(calculation: Calculation) -> list[Shown]:
    return shown_blocks(capacity_blocks(calculation, capacities(calculation), lives(calculation)))


def sensitivity_view(calculation: Calculation) -> list[Shown]:
    return shown_blocks(sensitivity_blocks(sensitivity(calculation)))
