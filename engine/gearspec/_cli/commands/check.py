"""Prove or test that a standard has no gaps, overlaps, jumps or broken bounds and properties."""

from argparse import ArgumentParser, Namespace

from gearspec._api.check import MOST_DEPTH, check_with
from gearspec._cli.options import add_json, add_standard, count_up_to, print_json
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._report.terminal import console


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
    with progress_bar("Checking") as progress:
        result = check_with(options.standard, options.names, options.depth, options.seed, progress)
    if options.json:
        print_json(result.to_dict())
    else:
        result._print(console())
    return DONE if result.passed else FALLS_SHORT
