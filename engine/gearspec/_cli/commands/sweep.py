"""Rate a grid of designs around a case."""

from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gearspec._cli.options import (
    add_json,
    add_repeatable,
    add_settings,
    case_with_settings,
    count_up_to,
    print_json,
)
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
from gearspec._inputs.tables.files import writing_table
from gearspec._model.errors import InputError

if TYPE_CHECKING:
    from gearspec._studies.sweep import Sweep
    from gearspec._studies.tally import Tally

MOST_PRINTED_ROWS = 50
MOST_STANDARDS = 4


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", help="a case file, YAML or JSON")
    text = "start:stop:step with both ends, or a list a,b,c (repeatable)"
    add_repeatable(parser, "--vary", "NAME=VALUES", text, action="extend", nargs="+", required=True)
    parser.add_argument(
        "-o", "--out", type=Path, help="write the rows: .csv, .tsv, .xlsx or .parquet"
    )
    text = 'keep only these rows, as in "S_H_1 >= 1.2" or "passed" (repeatable)'
    add_repeatable(parser, "--where", "CONDITION", text)
    ranking = parser.add_mutually_exclusive_group()
    ranking.add_argument("--best", metavar="RESULT", help="show the rows where this is highest")
    ranking.add_argument("--least", metavar="RESULT", help="show the rows where this is lowest")
    parser.add_argument(
        "--top", type=count_up_to(1000), default=10, metavar="N", help="how many; default: 10"
    )
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")
    parser.add_argument("--plot-kind", choices=("line", "contour"), help="default: by the grid")
    text = "a name or a path; repeat it to sweep several"
    add_repeatable(parser, "--standard", "STANDARD", text, dest="standards")
    add_settings(parser)
    add_row_options(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._report.studies.sweep_plot import SweepPlot
    from gearspec._studies.sweep import TopRows
    from gearspec._studies.tally import Tally

    sweeps = _sweeps(options)
    total, title = sum(sweep.grid.size for sweep in sweeps), sweeps[0].case.title
    plot = options.plot and SweepPlot(sweeps, options.plot, options.plot_kind, title)
    layout = list(dict.fromkeys(n for sweep in sweeps for n in sweep.results)), len(sweeps) > 1
    tally, best = Tally(), TopRows(options.top) if sweeps[0].ranking else None
    # The rows that are listed on standard output, and how many there would be.
    rows: list[dict[str, Any]] = []
    count, room = 0, MOST_JSON_ROWS if options.json else MOST_PRINTED_ROWS
    with ExitStack() as stack:
        flags = flag_headings(sweep.standard for sweep in sweeps)
        writer = options.out and stack.enter_context(writing_table(options.out, flags=flags))
        executor = stack.enter_context(executor_of(options))
        progress = stack.enter_context(progress_bar("Rating"))
        for part in (x for sweep in sweeps for x in sweep.parts(tally, executor, bool(plot))):
            if writer and (part.kept.any() or not part.start):
                writer.write(part.columns(part.kept, *layout))
            elif not (writer or best) and len(rows) < room:
                rows += json_rows(part.columns(part.kept, *layout), room - len(rows))
            count += int(part.kept.sum())
            if best:
                best.add(part, *layout)
            if plot:
                plot.add(part)
            progress(tally.rows / total, f"{tally.rows:,} of {total:,} rows")
    if plot:
        plot.write()
    if best:
        rows = json_rows(best.columns, options.top)
    _print(options, sweeps, tally, rows, 0 if best or options.out else count - len(rows))
    return DONE if tally.is_sound and not (options.strict and tally.warnings) else FALLS_SHORT


def _sweeps(options: Namespace) -> list["Sweep"]:
    from gearspec._studies.sweep import Sweep, SweepOptions

    if len(options.standards) > MOST_STANDARDS:
        raise InputError(f"--standard: a sweep takes up to {MOST_STANDARDS} standards.")
    case = case_with_settings(options.case, options.settings)
    request = SweepOptions(
        options.vary, options.outputs, options.where, options.best, options.least
    )
    sweeps = [Sweep(case, standard, request) for standard in options.standards or [None]]
    if len({sweep.standard.name for sweep in sweeps}) < len(sweeps):
        raise InputError("--standard: two of the standards have the same name.")
    if options.out and options.out.suffix.lower() == ".xlsx" and not options.where:
        from gearspec._inputs.tables.writer import MOST_SHEET_ROWS

        if sum(sweep.grid.size for sweep in sweeps) > MOST_SHEET_ROWS:
            raise InputError(f"A sheet holds {MOST_SHEET_ROWS:,} rows. Write .csv or .parquet.")
    return sweeps


def _print(
    options: Namespace, sweeps: list["Sweep"], tally: "Tally", rows: list[Any], left_out: int
) -> None:
    from gearspec._report.studies.rows import print_sweep, tally_json

    notes = list(dict.fromkeys(note for sweep in sweeps for note in sweep.notes))
    written = (f"Wrote {path}" for path in (options.out, options.plot) if path)
    say(*(f"note: {note}" for note in notes), *written)
    ranking, standards = sweeps[0].ranking, [sweep.standard for sweep in sweeps]
    if options.json:
        about = {
            "standards": [standard.name for standard in standards],
            "notices": [s.header.notice for s in standards if s.header.notice],
        }
        listed = {"best": rows} if ranking else {"rows": rows, "truncated": left_out > 0}
        is_listed = ranking or not options.out
        print_json({**about, **tally_json(tally), "notes": notes, **(listed if is_listed else {})})
    else:
        print_sweep(sweeps, tally, rows, left_out)
