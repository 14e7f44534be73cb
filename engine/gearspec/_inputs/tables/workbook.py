"""The first sheet of an xlsx workbook that has a header of inputs."""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import fastexcel
import numpy as np
import polars as pl

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.tables.grid import HEAD_ROWS, Slab
from gearspec._inputs.tables.header import find_header
from gearspec._model.reading.archives import open_archive, parse_xml, read_entry
from gearspec._model.reading.text import ReadError, decode
from gearspec._model.standard import Standard

MOST_UNPACKED_BYTES = 1_000_000_000
# From A1 to the last row and column in use, since that is what is held in memory.
MOST_CELLS = 30_000_000

_FILLED = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>')
_ERROR = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,7})"[^>]* t="e"[^>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)'
)
_NO_RESULT = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,7})"(?![^>]* t="str")[^>]*><f[^>]*>([^<]*)(?:</f>)?'
    rb"(?:<v ?/>|<v></v>)?</c>"
)


class Workbook:
    separator = ""

    def __init__(self, path: Path, standard: Standard, sheet: str | None) -> None:
        self.notes: list[str] = []
        with open_archive(path, MOST_UNPACKED_BYTES) as archive:
            parts = _sheet_parts(archive, path)
            if sheet is not None and sheet not in parts:
                known = ", ".join(map(as_written, parts))
                raise ReadError(f"{path}: no visible sheet {as_written(sheet)}. Sheets: {known}.")
            best = -2
            for title in parts if sheet is None else [sheet]:
                name = f"{path}, sheet {as_written(title)}" if len(parts) > 1 else str(path)
                frame, numbers = _load(path, title, _survey(archive, parts[title], name))
                head = [[cell or "" for cell in row] for row in frame.head(HEAD_ROWS).rows()]
                names, at = find_header(standard, head)
                if names > best:
                    best, self.name, self.frame, self.numbers = names, name, frame, numbers
                    self.head, self.header_at = head, at
        if len(parts) > 1 and sheet is None:
            self.notes.append(f"Only {self.name} is read; --sheet chooses another.")

    def slabs(self, skip: int, width: int, size: int) -> Iterator[Slab]:
        for start in range(skip, self.frame.height, size):
            frame = self.frame.slice(start, size)
            end = start + frame.height
            rows, numbers = np.arange(start, end) + 1, self.numbers.slice(start, size)
            yield Slab(frame, rows, end / self.frame.height, {}, numbers)


def _sheet_parts(archive: zipfile.ZipFile, path: Path) -> dict[str, str]:
    """The file of each visible sheet in the archive, by title."""
    try:
        book, links = (
            parse_xml(decode(read_entry(archive, name), str(path)), str(path))
            for name in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
        )
        targets = {link.get("Id"): link.get("Target", "") for link in links}
        parts = {
            sheet.get("name", ""): "xl/" + targets[sheet.get("id")].removeprefix("/xl/")
            for sheet in book.iter("sheet")
            if sheet.get("state", "visible") == "visible"
        }
    except KeyError:
        parts = {}
    names = set(archive.namelist())
    parts = {title: part for title, part in parts.items() if part in names and "chart" not in part}
    if not parts:
        raise ReadError(f"{path}: this is no xlsx workbook. Save it as .xlsx or .csv.")
    return parts


class _Survey(NamedTuple):
    # The columns in use, counted from 0.
    columns: set[int]
    height: int
    # By column and row: errors, and formulas without a result. fastexcel shows both as empty.
    unseen: dict[int, dict[int, str]]


def _survey(archive: zipfile.ZipFile, part: str, name: str) -> _Survey:
    found: dict[int, dict[int, str]] = {}
    columns: set[int] = set()
    height, rest = 0, b""
    with archive.open(part) as file:
        while text := rest + (chunk := file.read(1 << 22)):
            end = (chunk and text.rfind(b"</row>") + 1) or len(text)
            text, rest = text[:end], text[end:]
            if cells := _FILLED.findall(text):
                columns.update(map(_column, {letters for letters, _ in cells}))
                height = max(height, *map(int, {row for _, row in cells}))
            if (max(columns, default=0) + 1) * height > MOST_CELLS:
                raise ReadError(f"{name}: spans more than the limit of {MOST_CELLS:,} cells.")
            for pattern, form in ((_ERROR, "{}"), (_NO_RESULT, "={} (never calculated)")):
                for letters, row, content in pattern.findall(text):
                    cell = form.format(content.decode(errors="replace"))
                    found.setdefault(_column(letters), {})[int(row) - 1] = cell
    return _Survey(columns, height, found)


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _load(path: Path, title: str, survey: _Survey) -> tuple[Any, Any]:
    """All cells as text, and those that are stored as numbers."""
    try:
        reader = fastexcel.read_excel(path.read_bytes())
        frames = [
            reader.load_sheet(title, header_row=None, skip_rows=0, dtypes=kind).to_polars()
            for kind in ("string", "float", "boolean")
        ]
    except (fastexcel.FastExcelError, OSError) as error:
        raise ReadError(f"{path}: the workbook is damaged. Save it again.") from error
    # fastexcel leaves out the empty columns on the left, which the survey has to tell.
    first = min(survey.columns, default=0)
    if survey.unseen and frames[0].width != max(survey.columns, default=0) - first + 1:
        column, cells = next(iter(survey.unseen.items()))
        row, content = next(iter(cells.items()))
        raise ReadError(f"{path}, row {row + 1}: column {column + 1} holds {as_written(content)}.")
    texts, numbers = {}, {}
    for at, (text, number, flag) in enumerate(zip(*frames, strict=True)):
        parsed = text.cast(pl.Float64, strict=False)
        # Text that looks like a number comes as a float too, but not as a flag.
        number = number.set(flag.is_null() | parsed.is_null(), None)
        # As text, fastexcel rounds a number to nine decimals.
        text = number.cast(pl.String).zip_with((parsed != number).fill_null(False), text)
        missing = max(survey.height - len(text), 0) if survey.unseen else 0
        text, number = (cells.extend_constant(None, missing) for cells in (text, number))
        if unseen := survey.unseen.get(at + first):
            text = text.scatter(list(unseen), list(unseen.values()))
        texts[str(at)], numbers[str(at)] = text, number
    return pl.DataFrame(texts), pl.DataFrame(numbers)
