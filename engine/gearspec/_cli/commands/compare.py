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
from gearspec._compiler.standards import find_standard
from gearspec._model.errors import InputError
from gearspec._report.compare.as_json import compare_json
from gearspec._studies.compare.comparison import compare_case, own_standard


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", help="a case file, YAML or JSON")
    text = "a name or a path (repeatable); one alone is set against the case's own"
    add_repeatable(parser, "--standard", "STANDARD", text, dest="standards", required=True)
    add_settings(parser)
    add_strict(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    case = case_with_settings(options.case, options.settings)
    standards = [find_standard(name) for name in options.standards]
    if len(standards) == 1:
        standards.insert(0, own_standard(case))
        if standards[0].origin == standards[1].origin:
            raise InputError(
                f"{standards[0].name} is the case's own standard; name another with --standard."
            )
    comparison = compare_case(case, standards)
    is_sound = all(
        each and is_accepted(each, options) and all(x.agrees for x in each.comparisons)
        for each in (column.calculation for column in comparison.columns)
    )
    if options.json:
        print_json(compare_json(comparison))
    else:
        from gearspec._report.compare.terminal import print_comparison

        print_comparison(comparison)
    return DONE if is_sound else FALLS_SHORT
