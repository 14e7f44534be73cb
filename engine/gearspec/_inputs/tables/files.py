"""Opens table files for reading and writing. Their libraries are an extra, and load only here."""

import os
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.files import note_input, replacing
from gearspec._model.reading.text import ReadError
from gearspec._model.standard import Standard

if TYPE_CHECKING:
    from gearspec._inputs.tables.grid import Grid
    from gearspec._inputs.tables.reader import Table
    from gearspec._inputs.tables.writer import TableWriter


def open_table(
    path: Path, standard: Standard, keep: Collection[str] = (), sheet: str | None = None
) -> "Table":
    """Read the header, and bind it to the standard. The content, not the name, tells the format."""
    _require("polars", "pyarrow")
    from gearspec._inputs.tables.reader import Table

    try:
        return Table(_grid(path, standard, sheet), standard, keep)
    except ReadError as error:
        raise InputError(str(error)) from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}.") from None


@contextmanager
def writing_table(
    path: Path | None, inputs: Iterable[Path] = (), numeric: Collection[str] = ()
) -> Iterator["TableWriter"]:
    """The file appears once the block ends without an error. No path means CSV on standard output.

    It must be none of the `inputs`. The `numeric` columns are numbers even if they come as text.
    """
    _require("polars", "pyarrow")
    from gearspec._inputs.tables import writer

    if path is None:
        yield writer.Separated(sys.stdout.write, ",")
        return
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".tsv", ".txt", ".xlsx", ".parquet") and not path.is_char_device():
        raise InputError(f"Cannot write {path}: a table is .csv, .tsv, .xlsx or .parquet.")
    with replacing(path, inputs) as scratch, scratch.open("wb") as file:
        if suffix == ".xlsx":
            _require("xlsxwriter")
            with writer.spreadsheet(file, path, numeric) as sheet:
                yield sheet
        elif suffix == ".parquet":
            with writer.columnar(file, numeric) as columns:
                yield columns
        else:
            separator = "\t" if suffix == ".tsv" else ","
            yield writer.Separated(lambda text: file.write(text.encode()), separator)


def _require(*modules: str) -> None:
    for module in modules:
        require(module, "tables")


def _grid(path: Path, standard: Standard, sheet: str | None) -> "Grid":
    if os.path.exists(path) and not os.path.isfile(path):
        raise ReadError(f"{path}: a table must be a file, not a folder or a pipe.")
    with path.open("rb") as file:
        start = file.read(4)
    note_input(path)
    if start == b"PK\x03\x04":
        _require("fastexcel")
        from gearspec._inputs.tables.workbook import Workbook

        return Workbook(path, standard, sheet)
    if sheet is not None:
        raise ReadError(f"{path}: only an xlsx workbook has sheets.")
    if start == b"PAR1":
        from gearspec._inputs.tables.parquet import Parquet

        return Parquet(path)
    if start == b"\xd0\xcf\x11\xe0":
        raise ReadError(f"{path}: an old or password-protected workbook. Save it as plain .xlsx.")
    from gearspec._inputs.tables.delimited import Delimited

    return Delimited(path, standard)
