"""Rate one case."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from gearspec._cli.options import (
    add_json,
    add_report,
    add_settings,
    add_standard,
    add_strict,
    case_with_settings,
    is_accepted,
    print_json,
)
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._model.errors import InputError
from gearspec._report.rating.as_json import rating_json
from gearspec._report.unit_system import METRIC, shown_in
from gearspec._runtime.calculate import bind, calculate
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
        choices=(METRIC, "inch"),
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
    with shown_in(options.units):
        return _rate(options)


def _rate(options: Namespace) -> int:
    if options.short and not options.report:
        raise InputError("--short shortens a report; add --report FILE.")
    case = case_with_settings(options.case, options.settings)
    calculation = calculate(case, bind(case, options.standard))
    calculation.with_design_data = options.design_data
    agrees = all(comparison.agrees for comparison in calculation.comparisons)
    studies = None
    if options.capacity or options.sensitivity or options.report:
        from gearspec._cli.rate_studies import RateStudies

        studies = RateStudies(calculation, options.capacity, options.sensitivity)
        if options.report:
            _write_reports(calculation, options.report, studies.for_report(), options.short)
    if options.json:
        print_json(rating_json(calculation) | (studies.as_json() if studies else {}))
    else:
        from gearspec._report.rating.summary import print_summary

        print_summary(calculation, everything=options.all)
        if studies:
            studies.print()
    return DONE if is_accepted(calculation, options) and agrees else FALLS_SHORT


def _write_reports(
    calculation: Calculation, paths: list[Path], studies: Iterable[Any], short: bool
) -> None:
    from gearspec._report.document.files import check_format, write_report
    from gearspec._report.rating.report import rating_report

    for path in paths:
        check_format(path)
    report = rating_report(calculation, studies, short)
    for path in paths:
        write_report(report, path)
