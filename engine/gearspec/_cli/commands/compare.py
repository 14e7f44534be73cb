"""Rate one case under several standards, side by side."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import (
    add_json,
    add_repeatable,
    add_settings,
    add_strict,
    case_with_settings,
    is_accepted,
    print_json,
)
from gearspec._cli.status import DONE, FALLS_SHORT


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", help="a case file, YAML or JSON")
    text = "a name or a path (repeatable); one alone is set against the case's own"
    add_repeatable(parser, "--standard", "STANDARD", text, dest="standards", required=True)
    add_settings(parser)
    add_strict(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._api.compare import compare

    result = compare(case_with_settings(options.case, options.settings), options.standards)
    is_sound = all(
        each and is_accepted(each, options) and all(x.agrees for x in each.comparisons)
        for each in (column.calculation for column in result._comparison.columns)
    )
    if options.json:
        print_json(result.to_dict())
    else:
        from gearspec._report.terminal import console

        result._print(console())
    return DONE if is_sound else FALLS_SHORT
