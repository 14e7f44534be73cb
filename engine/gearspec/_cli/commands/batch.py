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
    flag_headings,
    json_rows,
)
from gearspec._inputs.cases.case import Case, read_case, read_settings
from gearspec._inputs.cases.values import as_written
from gearspec._inputs.tables.files import open_table, writing_table
from gearspec._inputs.tables.output_cells import cell_list
from gearspec._model.errors import InputError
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
    parser.add_argument(
        "--map",
        action="append",
        default=[],
        metavar="COLUMN=NAME",
        help='read this column as that input, as in "Mt=T_1" or "Mt=T_1 [kNm]" (repeatable)',
    )
    parser.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    add_row_options(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._inputs.tables.headings import ColumnOptions
    from gearspec._report.studies.rows import tally_json, tally_lines
    from gearspec._studies.batch import rated_blocks, result_heading
    from gearspec._studies.tally import Tally

    case = Case({}) if options.case is None else read_case(options.case)
    settings = tuple(("--set", read_settings([each])) for each in options.settings)
    base = base_inputs(case._replace(overrides=settings), options.standard)
    standard, tally = base.standard, Tally()
    choices = ColumnOptions(options.keep, _read_map(options.map, options.keep))
    table = open_table(options.table, standard, choices, options.sheet)
    headings = [column.heading for column in table.columns]
    flags = {result_heading(name, headings) for name in flag_headings([standard])}
    rows: list[dict[str, Any]] = []
    with ExitStack() as stack:
        writer = None
        if options.out or not options.json:
            written = writing_table(options.out, (), table.numeric, flags, table.words)
            writer = stack.enter_context(written)
        executor = stack.enter_context(executor_of(options))
        # The bar would take over standard output, and so the rows that are printed there.
        progress = (
            stack.enter_context(progress_bar("Rating")) if options.out or options.json else None
        )
        for columns, share in rated_blocks(table, case, base, options.outputs, tally, executor):
            if writer:
                writer.write(columns)
            elif len(rows) < MOST_JSON_ROWS:
                numbered = _with_numbers(columns, table.numeric, table.words)
                rows += json_rows(numbered, MOST_JSON_ROWS - len(rows))
            if progress:
                progress(share, f"{tally.rows:,} rows")
    notes = [*table.notes, *(finding.message for finding in foreign_findings(base))]
    notes += writer.notes if writer else []
    say(*(f"note: {note}" for note in notes))
    if options.out:
        say(f"Wrote {options.out}")
    if options.json:
        about = {"standard": standard.name, "notice": standard.header.notice or None}
        listed = {} if options.out else {"rows": rows, "truncated": len(rows) < tally.rows}
        print_json({**about, **tally_json(tally), "notes": notes, **listed})
    elif options.out:
        print_lines([rated_to(standard), *tally_lines(tally)])
    else:
        say(rated_to(standard), *tally_lines(tally))
    return DONE if tally.is_sound and not (options.strict and tally.warnings) else FALLS_SHORT


def _read_map(pairs: list[str], keep: list[str]) -> dict[str, str]:
    """The input of each column that `--map` names."""
    mapped: dict[str, str] = {}
    for pair in pairs:
        heading, _, name = (part.strip() for part in pair.rpartition("="))
        if not (heading and name):
            raise InputError(f'--map {as_written(pair)}: write COLUMN=NAME, as in "Mt=T_1".')
        if mapped.setdefault(heading, name) != name or heading in keep:
            raise InputError(f"--map: column {as_written(heading)} is named twice.")
    return mapped


def _with_numbers(columns: dict[str, Any], numeric: list[str], words: list[str]) -> dict[str, Any]:
    """The columns with numbers in place of the text that a file's numbers are passed on as."""
    from gearspec._inputs.tables.cells import as_numbers

    def number(cell: Any) -> float | str | None:
        try:
            return float(cell)
        except (TypeError, ValueError):
            return cell if cell in words else None

    return columns | {
        heading: as_numbers([number(cell) for cell in cell_list(columns[heading])])
        for heading in numeric
    }
