"""Computed against expected values, as `validate` prints them."""

from gearspec._report.rating.as_json import comparison_json
from gearspec._report.terminal import console, plain_table
from gearspec._report.wording import miss_text
from gearspec._verify.examples import Validation


def validation_json(result: Validation) -> dict[str, object]:
    calculation = result.calculation
    return {
        "name": result.name,
        "standard": calculation.standard.name,
        **comparison_json(calculation),
    }


def print_validations(results: list[Validation]) -> None:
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
