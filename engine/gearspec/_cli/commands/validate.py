"""Run the published examples, or your own cases with expected values."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearspec._cli.options import add_json, add_standard, add_strict, print_json
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._report.verification.examples import print_validations, validation_json
from gearspec._verify.examples import example_paths, validate


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("cases", nargs="*", metavar="CASE", help="default: the shipped examples")
    add_standard(parser)
    add_strict(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    paths = [Path(case) for case in options.cases] or example_paths()
    results = validate(paths, options.standard, own_cases=bool(options.cases))
    if options.json:
        print_json({"cases": [validation_json(result) for result in results]})
    else:
        print_validations(results)
    findings = (finding for result in results for finding in result.calculation.findings)
    is_warned = options.strict and any(finding.level == "warning" for finding in findings)
    return FALLS_SHORT if is_warned or any(result.misses for result in results) else DONE
