"""Find the load at which each required safety is just met, and the life at the entered load."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import is_accepted, print_result
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.studies import add_case, case_of


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)


def run(options: Namespace) -> int:
    from gearspec._api.capacity import capacity

    with progress_bar("Searching") as progress:
        result = capacity(case_of(options), options.standard, progress=progress)
    print_result(result, options)
    return DONE if is_accepted(result.rating, options) else FALLS_SHORT
