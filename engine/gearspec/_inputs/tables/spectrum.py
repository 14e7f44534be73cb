"""Opens the table of a load spectrum, in which a few headings have a meaning of their own."""

from pathlib import Path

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
    how_to_map = "rename it to {name}"
    return open_table(path, standard, ColumnOptions(["bin"], {}, synonyms, how_to_map, "rename it"))
