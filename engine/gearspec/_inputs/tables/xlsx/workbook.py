"""Chooses the sheet of a workbook whose header names the most inputs, and hands over its rows."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._inputs.tables.layout import find_header
from gearspec._inputs.tables.source import HEAD_ROWS, RawRows, filled_cells
from gearspec._inputs.tables.text_columns import PlainColumn
from gearspec._inputs.tables.xlsx.package import Package
from gearspec._inputs.tables.xlsx.sheet import Sheet
from gearspec._model.reading.archives import open_archive
from gearspec._model.reading.text import ReadError
from gearspec._model.standard import Standard

MOST_UNPACKED_BYTES = 1_000_000_000


class Workbook:
    separator = ""

    def __init__(
        self, path: Path, standard: Standard, options: ColumnOptions, title: str | None
    ) -> None:
        self.notes: list[str] = []
        with open_archive(path, MOST_UNPACKED_BYTES) as archive:
            package = Package(archive, str(path))
            parts = package.sheets
            if title is not None and title not in parts:
                known = ", ".join(map(as_written, parts))
                raise ReadError(f"{path}: no visible sheet {as_written(title)}. Sheets: {known}.")
            best_score = -2.0
            for each in parts if title is None else [title]:
                name = f"{path}, sheet {as_written(each)}" if len(parts) > 1 else str(path)
                sheet = Sheet(package, parts[each], name)
                # Empty columns on the left are no part of the table.
                columns = range(len(sheet.texts))
                columns = columns[next((n for n in columns if sheet.texts[n]), 0) :]
                rows = range(min(sheet.height, HEAD_ROWS))
                head = [[sheet.text(row, column) for column in columns] for row in rows]
                score, at = find_header(standard, head, options)
                if score > best_score:
                    best_score, self.name, self._sheet, self._columns = score, name, sheet, columns
                    self.head, self.header_at = head, at
        if len(parts) > 1 and title is None:
            self.notes.append(f"Only {self.name} is read; --sheet chooses another.")
        if package.is_calculated_by_hand and self._sheet.has_formulas:
            self.notes.append("The workbook is set to manual calculation: results may be stale.")

    def rows(self, skip: int, width: int, size: int) -> Iterator[RawRows]:
        sheet = self._sheet
        totals, captions = [row + 1 for row in sheet.total_rows], self._captions()
        for start in range(skip, sheet.height, size):
            end = min(start + size, sheet.height)
            columns, units = [], {}
            for position, column in enumerate(self._columns):
                texts = sheet.texts[column][start:end]
                gap = end - start - len(texts)
                columns.append(PlainColumn.of(texts + [""] * gap))
                own_units = sheet.number_units[column][start:end] + [None] * gap
                units[position] = np.array(own_units, object)
            numbers = np.arange(start, end) + 1
            yield RawRows(columns, numbers, end / sheet.height, {}, units, totals, captions)

    def first_cells(self, position: int, skip: int) -> list[str]:
        return filled_cells(self.head[skip:], position)

    def _captions(self) -> list[int]:
        """The numbers of the rows in which one text is merged across the whole table."""
        sheet, headings = self._sheet, self.head[self.header_at]
        named = [n for n, text in zip(self._columns, headings, strict=True) if text.strip()]
        return [
            rows[0] + 1
            for rows, columns in sheet.merged
            if len(named) > 2 and named[0] in columns and named[-1] in columns
            if sheet.text(rows[0], columns[0]) and sheet.number_units[columns[0]][rows[0]] is None
        ]
