"""Reads the cells of one worksheet as a person sees them, with a streaming XML parser."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.parsers import expat

from gearspec._inputs.tables.xlsx.number_formats import time_text
from gearspec._inputs.tables.xlsx.package import LocalNames, Package, unescaped
from gearspec._model.reading.archives import MOST_XML_DEPTH
from gearspec._model.reading.text import ReadError

# From A1 to the last row and column in use, since that is what is held in memory.
MOST_CELLS = 30_000_000

# A spreadsheet keeps this many digits of a number.
_MOST_DIGITS = 15
_RANGE = re.compile(r"\$?([A-Z]{1,3})\$?([1-9]\d{0,6})(?::\$?([A-Z]{1,3})\$?([1-9]\d{0,6}))?")
_COLUMN_SUM = re.compile(r"(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]{1,3})\$?\d+:\$?\1\$?\d+\)")


class Area(NamedTuple):
    """A rectangle of cells, counted from 0."""

    rows: range
    columns: range


class Sheet:
    """Rows and columns are counted from 0. A column's lists end with its last filled cell."""

    def __init__(self, package: Package, part: str, name: str) -> None:
        self.package, self.name = package, name
        self.texts: list[list[str]] = []
        # None for text. For a stored number, the unit that its format shows, which is mostly "".
        self.number_units: list[list[str | None]] = []
        self.height = 0
        self.total_rows: set[int] = set()
        self.merged: list[Area] = []
        self.has_formulas = False
        # Of array formulas without a result, and what each of their cells is to say.
        self._uncalculated: list[tuple[Area, str]] = []
        self._formula_counts: dict[int, int] = {}
        self._cells_spread = 0
        package.stream(part, self._set_handlers)
        # A sum of its own column is a total, unless numbers were typed beside it.
        self.total_rows = {row for row in self.total_rows if not self._has_typed_number(row)}
        for table in package.related(part, "table").values():
            self._mark_totals(package.parse(table).attrib)
        for area, text in self._uncalculated:
            self._spread(area, text, None, set())
        self._spread_merged()

    def text(self, row: int, column: int) -> str:
        cells = self.texts[column] if column < len(self.texts) else []
        return cells[row] if row < len(cells) else ""

    def _set_handlers(self, parser: expat.XMLParserType) -> None:
        # These run for every cell, so their state is in local variables.
        local, pieces = LocalNames(), list[str]()
        row = column = -1
        depth, row_text = 0, ""
        letters_of: dict[int, str] = {}
        texts, units, formats = self.texts, self.number_units, self.package.number_formats
        cell: dict[str, str] = {}
        value: str | None = None
        formula: str | None = None
        array_range = ""
        is_reading_aid = False

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal row, row_text, column, depth, cell, value, formula, array_range, is_reading_aid
            tag, depth = local[tag], depth + 1
            if pieces:
                pieces.clear()
            if depth > MOST_XML_DEPTH:
                raise self.package.damaged()
            if tag == "v":
                return
            if tag == "c":
                cell, value, formula = attributes, None, None
                # The place of a row or a cell is optional: without it, it is the next one.
                column, place = column + 1, attributes.get("r")
                if place and place != letters_of.get(column, "") + row_text:
                    letters = place.rstrip("0123456789")
                    row_text, column = place[len(letters) :], _column_number(letters)
                    row, letters_of[column] = int(row_text) - 1, letters
            elif tag == "row":
                row_text = attributes.get("r") or str(row + 2)
                row, column = int(row_text) - 1, -1
            elif tag == "f":
                array_range = attributes.get("ref", "") if attributes.get("t") == "array" else ""
            elif tag == "rPh":
                is_reading_aid = True
            elif tag == "mergeCell":
                self.merged.append(_area(attributes["ref"]))

        def end(tag: str) -> None:
            nonlocal depth, value, formula, is_reading_aid
            tag, depth = local[tag], depth - 1
            if tag == "v":
                value = "".join(pieces)
            elif tag == "c":
                if formula is not None and not self._has_result(row, column, cell, value, formula):
                    text = f"={formula} (never calculated)"
                    self._set(row, column, text, None)
                    self._uncalculated += [(_area(array_range), text)] if array_range else []
                elif (
                    # The usual cell: a short, plain number right under the last one of its column.
                    value
                    and len(value) <= _MOST_DIGITS
                    and "t" not in cell
                    and cell.get("s", "0") not in formats
                    and column < len(texts)
                    and row == len(texts[column]) < self.height
                ):
                    texts[column].append(value)
                    units[column].append("")
                else:
                    self._add(row, column, cell, value)
            elif tag == "t" and not is_reading_aid:
                value = (value or "") + "".join(pieces)
            elif tag == "f":
                formula = "".join(pieces)
            elif tag == "rPh":
                is_reading_aid = False

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = pieces.append

    def _has_result(
        self, row: int, column: int, cell: dict[str, str], value: str | None, formula: str
    ) -> bool:
        """Take note of a formula, and tell whether its stored result is a real one."""
        self.has_formulas = True
        found = _COLUMN_SUM.fullmatch(formula)
        if found and _column_number(found[1]) == column:
            self.total_rows.add(row)
        kind = cell.get("t", "n")
        if self.package.awaits_calculation:
            has_result = bool(value) and (kind == "s" or value not in ("0", "0.0"))
        else:
            # A formula may give empty text.
            has_result = bool(value) or (value == "" and kind in ("str", "inlineStr"))
        if has_result and kind == "n":
            self._formula_counts[row] = self._formula_counts.get(row, 0) + 1
        return has_result

    def _add(self, row: int, column: int, cell: dict[str, str], value: str | None) -> None:
        kind, unit = cell.get("t", "n"), None
        if kind == "e":
            value = value or "#ERROR"
        elif not value:
            return
        elif kind == "n":
            unit, shown = "", self.package.number_formats.get(cell.get("s", "0"))
            if shown and shown.time:
                unit, from_1904 = None, self.package.counts_days_from_1904
                value = time_text(float(value), shown.time, from_1904)
            elif shown:
                unit = shown.unit
            if unit is not None and len(value) > _MOST_DIGITS and not value.isdigit():
                # Excel stores 1.1 as 1.1000000000000001.
                value = repr(float(value))
        elif kind == "s":
            if int(value) < 0:
                raise self.package.damaged()
            value = self.package.shared_texts[int(value)]
        elif kind == "b":
            value = "true" if value.strip() in ("1", "true") else "false"
        else:
            value = unescaped(value)
        if value:
            self._set(row, column, value, unit)

    def _set(self, row: int, column: int, text: str, unit: str | None) -> None:
        if not 0 <= row < self.height or column >= len(self.texts):
            self._grow(row, column)
        texts, units = self.texts[column], self.number_units[column]
        if row == len(texts):
            texts.append(text)
            units.append(unit)
            return
        gap = max(row + 1 - len(texts), 0)
        texts += [""] * gap
        units += [None] * gap
        texts[row], units[row] = text, unit

    def _grow(self, row: int, column: int) -> None:
        if row < 0:
            raise self.package.damaged()
        self.height = max(self.height, row + 1)
        if self.height * max(len(self.texts), column + 1) > MOST_CELLS:
            raise ReadError(f"{self.name}: spans more than the limit of {MOST_CELLS:,} cells.")
        while column >= len(self.texts):
            self.texts.append([])
            self.number_units.append([])

    def _has_typed_number(self, row: int) -> bool:
        numbers = sum(row < len(units) and units[row] is not None for units in self.number_units)
        return numbers > self._formula_counts.get(row, 0)

    def _mark_totals(self, table: dict[str, str]) -> None:
        """The last row of an Excel table may hold its totals, under any label or none."""
        if table.get("totalsRowCount", "0") != "0" and _RANGE.fullmatch(table.get("ref", "")):
            self.total_rows.add(_area(table["ref"]).rows[-1])

    def _spread_merged(self) -> None:
        """Give every cell of a merged range its value.

        A row or column that holds nothing else stays empty: it only makes its neighbour larger.
        """
        if not any(len(area.rows) > 1 for area in self.merged):
            empty_rows: set[int] = set()
        else:
            filled = {row for cells in self.texts for row, text in enumerate(cells) if text}
            empty_rows = set(range(self.height)) - filled
        for area in self.merged:
            row, column = area.rows[0], area.columns[0]
            if text := self.text(row, column):
                self._spread(area, text, self.number_units[column][row], empty_rows)

    def _spread(self, area: Area, text: str, unit: str | None, skipped_rows: set[int]) -> None:
        rows = range(area.rows.start, min(area.rows.stop, self.height))
        columns = range(area.columns.start, min(area.columns.stop, len(self.texts)))
        # Ranges cannot overlap, so together they are no larger than the sheet.
        self._cells_spread += len(rows) * len(columns)
        if self._cells_spread > 2 * self.height * len(self.texts):
            raise self.package.damaged()
        used = [column for column in columns if self.texts[column]]
        for row in rows:
            for column in () if row in skipped_rows else used:
                self._set(row, column, text, unit)


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    digits = (ord(letter) - ord("A") + 1 for letter in reversed(letters.upper()))
    return sum(digit * 26**place for place, digit in enumerate(digits)) - 1


def _area(reference: str) -> Area:
    found = _RANGE.fullmatch(reference.upper())
    if not found:
        raise ValueError(reference)
    left, right = sorted(map(_column_number, (found[1], found[3] or found[1])))
    top, bottom = sorted(map(int, (found[2], found[4] or found[2])))
    return Area(range(top - 1, bottom), range(left, right + 1))
