"""Rate every row of a table. A row's values override the base case."""

from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from gearspec._cli.options import add_json, add_settings, add_standard, print_json
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.streams import say
from gearspec._cli.studies import (
    MOST_JSON_ROWS,
    add_row_options,
    executor_of,
    for_writing,
    json_rows,
)
from gearspec._inputs.cases.case import Case, read_case, read_settings
from gearspec._inputs.tables.files import open_table, writing_table
from gearspec._report.studies.terminal import print_lines
from gearspec._report.wording import rated_to
from gearspec._runtime.unused import foreign_findings
from gearspec._studies.variants import base_inputs


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", type=Path, help="CSV, xlsx or Parquet, with one case a row")
    parser.add_argument("--case", metavar="BASE", help="a case file with what the rows share")
    parser.add_argument(
        "-o", "--out", type=Path, help=".csv, .tsv, .xlsx or .parquet; default: CSV, printed"
    )
    add_standard(parser)
    add_settings(parser)
    parser.add_argument(
        "--keep",
        action="append",
        default=[],
        metavar="COLUMN",
        help="pass this column through, though it looks like an input (repeatable)",
    )
    parser.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    add_row_options(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._report.studies.rows import tally_json, tally_lines
    from gearspec._studies.batch import rated_blocks
    from gearspec._studies.tally import Tally

    case = Case({}) if options.case is None else read_case(options.case)
    settings = tuple(("--set", read_settings([each])) for each in options.settings)
    base = base_inputs(case._replace(overrides=settings), options.standard)
    standard, tally = base.standard, Tally()
    table = open_table(options.table, standard, options.keep, options.sheet)
    rows: list[dict[str, Any]] = []
    with ExitStack() as stack:
        writer = None
        if options.out or not options.json:
            writer = stack.enter_context(writing_table(options.out, numeric=table.numeric))
        executor = stack.enter_context(executor_of(options))
        # The bar would take over standard output, and so the rows that are printed there.
        progress = (
            stack.enter_context(progress_bar("Rating")) if options.out or options.json else None
        )
        for columns, share in rated_blocks(table, case, base, options.outputs, tally, executor):
            if writer:
                writer.write(for_writing(standard, columns))
            else:
                rows += json_rows(_with_numbers(columns, table.numeric), MOST_JSON_ROWS - len(rows))
            if progress:
                progress(share, f"{tally.rows:,} rows")
    notes = [*table.notes, *(finding.message for finding in foreign_findings(base))]
    say(*(f"note: {note}" for note in notes), *[f"Wrote {options.out}"] * bool(options.out))
    if options.json:
        about = {"standard": standard.name, "notice": standard.header.notice or None}
        listed = {} if options.out else {"rows": rows, "truncated": len(rows) < tally.rows}
        print_json({**about, **tally_json(tally), "notes": notes, **listed})
    elif options.out:
        print_lines([rated_to(standard), *tally_lines(tally)])
    else:
        say(rated_to(standard), *tally_lines(tally))
    return DONE if tally.is_sound else FALLS_SHORT


def _with_numbers(columns: dict[str, Any], numeric: list[str]) -> dict[str, Any]:
    """A text file's numbers are passed on as text."""
    return columns | {heading: columns[heading].cast(float, strict=False) for heading in numeric}
