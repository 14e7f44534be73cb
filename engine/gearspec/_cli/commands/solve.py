"""Find the value of one input at which a result reaches a target."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import is_accepted, print_json
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.studies import add_case, calculation_of
from gearspec._model.errors import InputError
from gearspec._report.studies.terminal import print_study


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--for", required=True, dest="name", metavar="INPUT", help="what to vary")
    parser.add_argument(
        "--target", required=True, metavar="NAME=VALUE", help="what to reach; also with >= or <="
    )
    parser.add_argument("--between", metavar="LOW:HIGH", help="default: the input's whole range")
    add_case(parser)


def run(options: Namespace) -> int:
    from gearspec._report.studies.as_json import solved_json
    from gearspec._report.studies.solve import solved_blocks
    from gearspec._studies.grid import read_span
    from gearspec._studies.names import known_name, numeric_name
    from gearspec._studies.solve import read_target, solve

    calculation = calculation_of(options)
    standard, between = calculation.standard, None
    name = known_name(standard, options.name, "--for", "input")
    if options.between is not None:
        if options.between.count(":") != 1:
            raise InputError("--between: write LOW:HIGH.")
        entry = numeric_name(standard, name, "--for")
        ends = read_span(entry, options.between.split(":"), "--between")
        between = min(ends), max(ends)
    solved = solve(calculation, name, read_target(standard, options.target), between)
    if options.json:
        print_json(solved_json(solved))
    else:
        print_study(calculation, solved_blocks(solved), warn=False)
    first = solved.variants.rated(solved.solutions[0].value) if solved.solutions else None
    return DONE if first and is_accepted(first, options) else FALLS_SHORT
