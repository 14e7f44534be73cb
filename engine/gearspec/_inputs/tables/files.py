"""Opens table files for reading and writing. Only Parquet and xlsx output need the extra."""

import os
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from gearspec._inputs.tables.address_space import require_parquet
from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.files import note_input, replacing
from gearspec._model.reading.text import ReadError
from gearspec._model.standard import Standard

if TYPE_CHECKING:
    from gearspec._inputs.tables.headings import ColumnOptions
    from gearspec._inputs.tables.reader import Table
    from gearspec._inputs.tables.source import Source
    from gearspec._inputs.tables.writer import TableWriter


def open_table(
    path: Path, standard: Standard, options: "ColumnOptions | None" = None, sheet: str | None = None
) -> "Table":
    """Read the header, and bind it to the standard. The content, not the name, tells the format."""
    from gearspec._inputs.tables.headings import ColumnOptions
    from gearspec._inputs.tables.reader import Table

    options = options or ColumnOptions()
    try:
        return Table(_source(path, standard, options, sheet), standard, options)
    except ReadError as error:
        raise InputError(str(error)) from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}.") from None


@contextmanager
def writing_table(
    path: Path | None,
    inputs: Iterable[Path] = (),
    numeric: Collection[str] = (),
    flags: Collection[str] = (),
    words: Collection[str] = (),
) -> Iterator["TableWriter"]:
    """The file appears once the block ends without an error. No path means CSV on standard output.

    It must be none of the `inputs`. The `numeric` columns are numbers even if they come as text,
    but for the `words` among them. The `flags` are true or false even where a whole block of them
    is empty.
    """
    from gearspec._inputs.tables import writer

    if path is None:
        yield writer.CsvWriter(_print_csv, ",")
        return
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".tsv", ".txt", ".xlsx", ".parquet") and not path.is_char_device():
        raise InputError(f"Cannot write {path}: a table is .csv, .tsv, .xlsx or .parquet.")
    with replacing(path, inputs) as scratch, scratch.open("wb") as file:
        if suffix == ".xlsx":
            require("xlsxwriter", "tables")
            from gearspec._inputs.tables.xlsx.writer import xlsx_writer

            with xlsx_writer(file, path, numeric) as sheet:
                yield sheet
        elif suffix == ".parquet":
            require_parquet(path)
            from gearspec._inputs.tables.polars_writer import parquet_writer

            with parquet_writer(file, numeric, flags, words) as columns:
                yield columns
        else:
            separator = "\t" if suffix == ".tsv" else ","
            yield writer.CsvWriter(lambda text: file.write(text.encode()), separator)


def _print_csv(text: str) -> None:
    """Into a file or a pipe it is UTF-8, like every table, whatever the console's encoding."""
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(text)
        return
    sys.stdout.flush()
    # Unbuffered output may take only a part at a time.
    rest = memoryview(text.encode())
    while rest:
        rest = rest[sys.stdout.buffer.write(rest) :]


def _source(
    path: Path, standard: Standard, options: "ColumnOptions", sheet: str | None
) -> "Source":
    if os.path.exists(path) and not os.path.isfile(path):
        raise ReadError(f"{path}: a table must be a file, not a folder or a pipe.")
    with path.open("rb") as file:
        start = file.read(4)
    note_input(path)
    if start == b"PK\x03\x04":
        from gearspec._inputs.tables.xlsx.workbook import Workbook

        return Workbook(path, standard, options, sheet)
    if sheet is not None:
        raise ReadError(f"{path}: only an xlsx workbook has sheets.")
    if start == b"PAR1":
        require_parquet(path)
        from gearspec._inputs.tables.parquet import Parquet

        return Parquet(path)
    if start == b"\xd0\xcf\x11\xe0":
        raise ReadError(f"{path}: an old or password-protected workbook. Save it as plain .xlsx.")
    from gearspec._inputs.tables.delimited import Delimited

    return Delimited(path, standard, options)
