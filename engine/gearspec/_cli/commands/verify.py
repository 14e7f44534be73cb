"""Rate the case inside a PDF or HTML report again, and say what differs."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import add_json, print_result
from gearspec._cli.status import DONE, FALLS_SHORT


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("report", help="a report that `gearspec rate` wrote, as PDF or HTML")
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._api.verify import verify

    result = verify(options.report)
    print_result(result, options)
    return DONE if result.same else FALLS_SHORT
