"""Run the published examples, or your own cases with expected values."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearspec._cli.options import add_json, add_standard, print_json
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._report.as_json import comparison_json
from gearspec._report.terminal import console, plain_table
from gearspec._report.wording import miss_text
from gearspec._verify.examples import Validation, example_paths, validate


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("cases", nargs="*", metavar="CASE", help="default: the shipped examples")
    add_standard(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    paths = [Path(case) for case in options.cases] or example_paths()
    results = validate(paths, options.standard, own_cases=bool(options.cases))
    if options.json:
        print_json({"cases": [_json(result) for result in results]})
    else:
        _print(results)
    return FALLS_SHORT if any(result.misses for result in results) else DONE


def _json(result: Validation) -> dict[str, object]:
    calculation = result.calculation
    return {
        "name": result.name,
        "standard": calculation.standard.name,
        **comparison_json(calculation),
    }


def _print(results: list[Validation]) -> None:
    table = plain_table("Case", "Standard", ">Compared", ">Agree", ">Disputed")
    for result in results:
        calculation, compared = result.calculation, len(result.calculation.comparisons)
        counts = (compared, compared - len(result.misses), len(calculation.case.disputed) or "")
        style = "red" if result.misses else None
        table.add_row(result.name, calculation.standard.name, *map(str, counts), style=style)
    output = console()
    output.print(table)
    for result in results:
        for miss in result.misses:
            output.print(f"{result.name}: {miss_text(miss)}", style="red")
    total = sum(len(result.calculation.comparisons) for result in results)
    missed = sum(len(result.misses) for result in results)
    output.print(f"\n{total - missed} of {total} expected values agree.", style="bold")
