"""The rows of a sweep or a batch, and their counts, as text or JSON."""

from typing import Any

from gearspec._report.document.model import Table
from gearspec._report.document.terminal import terminal_text
from gearspec._report.studies.terminal import print_lines
from gearspec._report.wording import counted, rated_to
from gearspec._studies.outputs import MESSAGES
from gearspec._studies.sweep import Sweep, cell_text
from gearspec._studies.tally import Tally


def tally_json(tally: Tally) -> dict[str, Any]:
    return {
        "passed": tally.is_sound,
        "counts": {"rows": tally.rows, **dict(reversed(_counts(tally).items()))},
        "warnings": [{"message": text, "rows": n} for text, n in tally.warnings.most_common()],
        "first_errors": tally.examples,
    }


def _counts(tally: Tally) -> dict[str, int]:
    return {
        "passed": tally.kept - tally.failed,
        "failed": tally.failed,
        "filtered_out": tally.rows - tally.refused - tally.kept,
        "refused": tally.refused,
    }


def tally_lines(tally: Tally) -> list[str]:
    parts = ", ".join(f"{n:,} {key.replace('_', ' ')}" for key, n in _counts(tally).items() if n)
    more = tally.refused - len(tally.examples)
    return [
        f"{counted(tally.rows, 'row')}: {parts}.",
        *(f"Warning in {counted(n, 'row')}: {text}" for text, n in tally.warnings.most_common()),
        *(f"Refused: {example}" for example in tally.examples),
        *([f"Refused: {more:,} more; the column `error` has each reason."] if more else []),
    ]


def _rows_text(rows: list[dict[str, Any]], varied: list[str]) -> str:
    names = [name for name in rows[0] if name not in MESSAGES]
    cells = [
        [
            *(cell_text(row[name], 10 if name in varied else 0) for name in names),
            "refused" if row["error"] else "warning" if row["warnings"] else "",
        ]
        for row in rows
    ]
    return terminal_text([Table([*names, ""], cells, "r" * len(names))])


def print_sweep(sweeps: list[Sweep], tally: Tally, rows: list[Any], left_out: int) -> None:
    """Print the listed `rows`, how many more there are, and the counts."""
    first = sweeps[0]
    print_lines([*filter(None, [first.case.title]), *(rated_to(x.standard) for x in sweeps), ""])
    if rows:
        if first.ranking:
            print_lines([f"{'Highest' if first.sign > 0 else 'Lowest'} {first.ranking.text}:"])
        print(_rows_text(rows, [axis.name for axis in first.grid.axes]))
        print_lines([f"... and {left_out:,} more; -o writes them all.", ""] if left_out else [""])
    print_lines(tally_lines(tally))
