"""Find the value of one input at which a result reaches a target."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import is_accepted, named_as_flags, print_result
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.studies import add_case, case_of
from gearspec._model.errors import InputError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--for", required=True, dest="name", metavar="INPUT", help="what to vary")
    parser.add_argument(
        "--target", required=True, metavar="NAME=VALUE", help="what to reach; also with >= or <="
    )
    parser.add_argument("--between", metavar="LOW:HIGH", help="default: the input's whole range")
    add_case(parser)


def run(options: Namespace) -> int:
    from gearspec._api.solve import solve

    case, between = case_of(options), None
    if options.between is not None and len(between := options.between.split(":")) != 2:
        raise InputError("--between: write LOW:HIGH.")
    with named_as_flags(vary="--for", target="--target", between="--between"):
        result = solve(case, options.name, options.target, options.standard, between=between)
    print_result(result, options)
    solved = result.solved
    return DONE if solved is not None and is_accepted(solved, options) else FALLS_SHORT
