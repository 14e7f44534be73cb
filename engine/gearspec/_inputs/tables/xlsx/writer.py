"""Writes a table as one sheet of an xlsx workbook."""

import io
import math
import re
import tempfile
import traceback
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_rowcol_to_cell

from gearspec._inputs.tables import writer
from gearspec._inputs.tables.output_cells import cell_list
from gearspec._model.errors import InputError

LONGEST_CELL = 32_767
# A spreadsheet keeps this many digits of a number.
_MOST_DIGITS = 15
# Text that a number would give back letter for letter, unlike 007 or 1.10.
_PLAIN_NUMBER = re.compile(r"0|-?(0\.\d*[1-9]|[1-9]\d*(\.\d*[1-9])?)", re.ASCII)


class SheetWriter:
    def __init__(self, book: Any, path: Path, numeric: Collection[str]) -> None:
        self.path, self.numeric = path, numeric
        self.sheet, self.bold = book.add_worksheet("Results"), book.add_format({"bold": True})
        self.row = 0
        self._cut_cells: list[str] = []

    @property
    def notes(self) -> list[str]:
        if not self._cut_cells:
            return []
        cells = ", ".join(self._cut_cells[:10]) + (", ..." if len(self._cut_cells) > 10 else "")
        return [
            f"{self.path}: a cell holds {LONGEST_CELL:,} characters, so the text is cut off in "
            f"{cells}. CSV and Parquet keep all of it."
        ]

    def write(self, columns: Mapping[str, Any]) -> None:
        lists = [cell_list(cells) for cells in columns.values()]
        if self.row + len(lists[0]) > writer.MOST_SHEET_ROWS:
            raise InputError(
                f"Cannot write {self.path}: a sheet holds {writer.MOST_SHEET_ROWS:,} rows. "
                "Write .csv or .parquet."
            )
        if not self.row:
            self.sheet.freeze_panes(1, 0)
            for at, name in enumerate(columns):
                self.sheet.set_column(at, at, min(max(len(name) + 2, 10), 40))
                self._write_text(at, name, self.bold)
        are_numeric = [name in self.numeric for name in columns]
        for cells in zip(*lists, strict=True):
            self.row += 1
            for at, cell in enumerate(cells):
                if cell is not None:
                    self._write_cell(at, cell, are_numeric[at])

    def _write_cell(self, at: int, cell: Any, is_numeric: bool) -> None:
        if isinstance(cell, str) and (is_numeric or _PLAIN_NUMBER.fullmatch(cell)):
            with suppress(ValueError):
                cell = float(cell) if is_numeric or len(cell) <= _MOST_DIGITS else cell
        is_exact = isinstance(cell, int) and abs(cell) < 10**_MOST_DIGITS
        if isinstance(cell, bool):
            self.sheet.write_boolean(self.row, at, cell)
        elif is_exact or (isinstance(cell, float) and math.isfinite(cell)):
            self.sheet.write_number(self.row, at, cell)
        else:
            self._write_text(at, str(cell))

    def _write_text(self, at: int, text: str, *style: Any) -> None:
        if len(text) > LONGEST_CELL:
            self._cut_cells.append(xl_rowcol_to_cell(self.row, at))
            text = text[:LONGEST_CELL]
        if text.startswith("<r>") and text.endswith("</r>"):
            # xlsxwriter would take this for markup of its own.
            self.sheet.write_rich_string(self.row, at, text[:1], text[1:2], text[2:], *style)
        else:
            self.sheet.write_string(self.row, at, text, *style)


@contextmanager
def xlsx_writer(file: BinaryIO, path: Path, numeric: Collection[str]) -> Iterator[SheetWriter]:
    # Rows wait in a file of their own, which must not outlive an interruption.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        # In memory, where closing an unfinished zip file cannot fail.
        packed = io.BytesIO()
        book = xlsxwriter.Workbook(packed, options)
        sheet = SheetWriter(book, path, numeric)
        try:
            yield sheet
            book.close()
        except (FileCreateError, KeyboardInterrupt) as error:
            cause = error.args[0] if isinstance(error, FileCreateError) else error
            # Lets go of the unfinished zip file now; collected later, it would print a traceback.
            traceback.clear_frames(cause.__traceback__)
            raise cause from None
        finally:
            with suppress(OSError):
                sheet.sheet.row_data_fh.close()
    file.write(packed.getvalue())
