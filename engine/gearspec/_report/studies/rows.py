"""The rows of a sweep or a batch, and their counts, as text or JSON."""

from typing import Any

from gearspec._report.document.model import Table
from gearspec._report.document.terminal import terminal_text
from gearspec._report.wording import counted
from gearspec._studies.outputs import MESSAGES
from gearspec._studies.sweep import cell_text
from gearspec._studies.tally import Tally


def tally_json(tally: Tally) -> dict[str, Any]:
    return {
        "passed": tally.is_sound,
        "counts": {
            "rows": tally.rows,
            "refused": tally.refused,
            "filtered_out": tally.rows - tally.refused - tally.kept,
            "failed": tally.failed,
            "passed": tally.kept - tally.failed,
        },
        "warnings": [{"message": text, "rows": n} for text, n in tally.warnings.most_common()],
        "first_errors": tally.examples,
    }


def tally_lines(tally: Tally) -> list[str]:
    counts = {
        "passed": tally.kept - tally.failed,
        "failed": tally.failed,
        "filtered out": tally.rows - tally.refused - tally.kept,
        "refused": tally.refused,
    }
    parts = ", ".join(f"{count:,} {word}" for word, count in counts.items() if count)
    more = tally.refused - len(tally.examples)
    return [
        f"{counted(tally.rows, 'row')}: {parts}.",
        *(f"Warning in {counted(n, 'row')}: {text}" for text, n in tally.warnings.most_common()),
        *(f"Refused: {example}" for example in tally.examples),
        *([f"Refused: {more:,} more; the column `error` has each reason."] if more else []),
    ]


def rows_text(rows: list[dict[str, Any]], varied: list[str]) -> str:

    names = [name for name in rows[0] if name not in MESSAGES]
    cells = [
        [
            *(cell_text(row[name], 10 if name in varied else 0) for name in names),
            "refused" if row["error"] else "warning" if row["warnings"] else "",
        ]
        for row in rows
    ]
    return terminal_text([Table([*names, ""], cells, "r" * len(names))])
