"""Rate one case."""

from argparse import ArgumentParser, Namespace

from gearspec._api.rating_output import Contents, RatingOutput
from gearspec._cli.options import (
    add_json,
    add_report,
    add_settings,
    add_standard,
    add_strict,
    announce_reports,
    case_with_settings,
    is_accepted,
    print_json,
)
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._model.errors import InputError
from gearspec._rate import rate
from gearspec._report.unit_system import METRIC, SYSTEMS
from gearspec._runtime.calculation import Calculation


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", help="a case file, YAML or JSON")
    add_standard(parser)
    add_settings(parser)
    parser.add_argument("--all", action="store_true", help="print every value")
    parser.add_argument(
        "--design-data",
        action="store_true",
        help="add forces, sizes, backlash and losses",
    )
    parser.add_argument(
        "--units",
        choices=SYSTEMS,
        default=METRIC,
        help="the units shown, but not of JSON",
    )
    add_report(parser, "the whole calculation")
    parser.add_argument("--short", action="store_true", help="leave the working out of the report")
    parser.add_argument("--capacity", action="store_true", help="add the permissible load and life")
    parser.add_argument(
        "--sensitivity", action="store_true", help="add what moves the results most"
    )
    add_strict(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    if options.short and not options.report:
        raise InputError("--short shortens a report; add --report FILE.")
    case = case_with_settings(options.case, options.settings)
    calculation = rate(case, options.standard)._calculation
    agrees = all(comparison.agrees for comparison in calculation.comparisons)
    contents = Contents(**{name: getattr(options, name) for name in Contents._fields})
    output = RatingOutput(calculation, contents)
    if options.report:
        announce_reports(lambda: output.write(options.report))
    if options.json:
        print_json(output.as_json())
    else:
        with output.showing():
            _print(calculation, output, options)
    return DONE if is_accepted(calculation, options) and agrees else FALLS_SHORT


def _print(calculation: Calculation, output: RatingOutput, options: Namespace) -> None:
    from gearspec._report.rating.summary import print_summary

    print_summary(calculation, everything=options.all)
    if options.capacity or options.sensitivity:
        from gearspec._report.studies.terminal import print_blocks

        print()
        print_blocks(output.study_blocks())
