"""Find the load at which each required safety is just met, and the life at the entered load."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import is_accepted, print_json
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.studies import add_case, calculation_of
from gearspec._report.studies.terminal import print_study


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)


def run(options: Namespace) -> int:
    from gearspec._report.studies.as_json import capacity_json, case_json
    from gearspec._report.studies.capacity import capacity_blocks
    from gearspec._studies.capacity import capacities, lives

    calculation = calculation_of(options)
    with progress_bar("Searching") as progress:
        found = capacities(calculation, progress), lives(calculation)
    if options.json:
        print_json(case_json(calculation) | capacity_json(*found))
    else:
        print_study(calculation, capacity_blocks(calculation, *found))
    return DONE if is_accepted(calculation, options) else FALLS_SHORT
