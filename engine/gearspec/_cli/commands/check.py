"""Test a standard for gaps, overlaps, jumps, broken bounds and broken properties."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from gearspec._cli.options import add_json, add_standard, print_json
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._compiler.standards import find_standard

MOST_DEPTH = 50


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="NAME", help="test only these quantities")
    add_standard(parser)
    parser.add_argument(
        "--depth", type=_depth, default=1, metavar="N", help="try N times as many points"
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="try other points")
    add_json(parser)


def _depth(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 1 <= float(text) <= MOST_DEPTH):
        raise ArgumentTypeError(f"must be a whole number from 1 to {MOST_DEPTH}")
    return int(text)


def run(options: Namespace) -> int:
    from gearspec._verify.check import check
    from gearspec._verify.check_output import outcome_json, print_outcome

    standard = find_standard(options.standard)
    with progress_bar("Checking") as progress:
        outcome = check(
            standard,
            options.names or None,
            seed=options.seed,
            depth=options.depth,
            progress=progress,
        )
    if options.json:
        print_json(outcome_json(outcome))
    else:
        print_outcome(outcome, standard)
    return DONE if outcome.passed else FALLS_SHORT
