"""Prove or test that a standard has no gaps, overlaps, jumps or broken bounds and properties."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import add_json, add_standard, count_up_to, print_json
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._compiler.standards import find_standard

MOST_DEPTH = 50


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="NAME", help="test only these quantities")
    add_standard(parser)
    parser.add_argument(
        "--depth",
        type=count_up_to(MOST_DEPTH),
        default=1,
        metavar="N",
        help="try N times as many points",
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="try other points")
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._report.verification.check import outcome_json, print_outcome
    from gearspec._verify.checking.run import check

    standard, names = find_standard(options.standard), options.names or None
    with progress_bar("Checking") as progress:
        outcome = check(standard, names, seed=options.seed, depth=options.depth, progress=progress)
    if options.json:
        print_json(outcome_json(outcome))
    else:
        print_outcome(outcome, standard)
    return DONE if outcome.passed else FALLS_SHORT
