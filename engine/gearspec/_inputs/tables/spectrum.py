"""Opens the table of a load spectrum, in which a few headings have a meaning of their own."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from gearspec._inputs.tables.cells import Array
from gearspec._inputs.tables.files import open_table
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._inputs.tables.reader import Table
from gearspec._model.standard import Standard

_SHARES = ("time share", "share of time", "share of life", "fraction", "time fraction", "percent")
# These are hours, or a share if they are in percent.
_TIMES = ("time", "duration", "running time", "operating time")


def open_spectrum(path: Path, standard: Standard) -> Table:
    """`standard` has the input `share`. A column `bin` only numbers the rows."""
    times = [*filter(None, [standard.header.life]), "share"]
    synonyms = {**dict.fromkeys(_SHARES, times[-1:]), **dict.fromkeys(_TIMES, times)}
    options = ColumnOptions(
        ["bin"], {}, synonyms, "rename it to {name}", "rename it", "the name of an input"
    )
    return open_table(path, standard, options)


def gap_warnings(standard: Standard, columns: Mapping[str, Array]) -> list[str]:
    """Warnings of empty cells for the load or the time, where the case's own value stands in."""
    names = (*standard.header.load, standard.header.life)
    duty = {node for name in names for node in standard.nodes_of(name)}
    return [
        f"{name} is empty in {count:,} of the bins, so the case's own value is used there."
        for name, cells in columns.items()
        if duty & set(standard.nodes_of(name)) and (count := np.count_nonzero(np.isnan(cells)))
    ]
