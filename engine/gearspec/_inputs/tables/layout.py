"""Finds the rows at the top of a table: the header, which may take two rows, and its units."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from gearspec._inputs.cases.everyday import inputs_called, words_of
from gearspec._inputs.cases.names import LONGEST_NAME, UnknownNameError, fitting_names
from gearspec._inputs.cases.values import BadValueError, as_written
from gearspec._inputs.tables.headings import (
    NO_UNIT,
    ColumnOptions,
    fits,
    is_name,
    meaning_of,
    tidied,
    unit_splits,
)
from gearspec._model.reading.numbers import parse_number
from gearspec._model.reading.text import plain
from gearspec._model.reading.typed_units import is_unit
from gearspec._model.standard import Standard

MOST_COLUMNS = 2000
MOST_TITLE_ROWS = 100
MOST_TITLE_WARNINGS = 10

Row = Sequence[str]


class Layout(NamedTuple):
    headings: Row
    # The cells of the row of units; empty if there is none.
    units: Row
    # The index of the first row of data.
    data_at: int
    notes: list[str]
    warnings: list[str]


def find_header(
    standard: Standard, rows: Sequence[Row], options: ColumnOptions
) -> tuple[float, int]:
    """The score and the index of the row that is most like a header: many names, and no numbers."""
    ranks = []
    for at, row in enumerate(rows[: MOST_TITLE_ROWS + 1]):
        if cells := {cell for cell in row[:MOST_COLUMNS] if cell.strip()}:
            names = sum(is_name(standard, cell, options) for cell in cells)
            # A title row may say "Torque, 900, Speed, 1450".
            score = names and max(names - sum(_is_number(plain(cell)) for cell in cells), 0.5)
            ranks.append((score, len(cells), -at))
    if not ranks:
        return -1, 0
    score, _, at = max(ranks)
    return score, -at


def read_layout(standard: Standard, rows: Sequence[Row], at: int, options: ColumnOptions) -> Layout:
    """The headings and units around the header in `rows[at]`."""
    if _heads_another_row(standard, rows, at, options):
        at += 1
    headings, first, last, notes = list(rows[at]), at, at, []

    def own_cells(index: int) -> list[str]:
        """A merged cell repeats its heading in the next row, which says nothing new."""
        row = [*(rows[index] if 0 <= index < len(rows) else ()), *[""] * len(headings)]
        return ["" if x == own else x for x, own in zip(row, rows[at], strict=False)]

    above, below = own_cells(at - 1), own_cells(at + 1)
    if (joined := _with_owners(standard, _spread(headings, below), below)) and all(
        _is_owner(standard, cell) or not _is_number(plain(cell)) for cell in below
    ):
        headings, last = joined, at + 1
    elif not any(_is_number(plain(cell)) for cell in above):
        # CSV keeps a heading that was merged downwards only in the upper row.
        completed = [
            upper if not own.strip() and is_name(standard, upper, options) else own
            for upper, own in zip(above, headings, strict=True)
        ]
        owners = _spread_over_repeats(above, headings)
        headings = _with_owners(standard, completed, owners) or completed
        first = at if headings == list(rows[at]) else at - 1
    warnings = list(_values_in_titles(standard, rows[:first], options))[:MOST_TITLE_WARNINGS]
    if any(cell.strip() for row in rows[:first] for cell in row):
        notes.append(f"The header is in row {first + 1}; the rows above it are left out.")
    if first != last:
        notes.append(f"Rows {first + 1} and {last + 1} are read together as the header.")
    filled = [n for n in range(last + 1, len(rows)) if any(map(str.strip, rows[n]))]
    if filled and _is_unit_row(standard, headings, own_cells(filled[0]), options):
        notes.append(f"Row {filled[0] + 1} is read as the units of the columns.")
        units = [re.sub(r"^\[(.*)\]$|^\((.*)\)$", r"\1\2", plain(x)) for x in own_cells(filled[0])]
        return Layout(headings, units, filled[0] + 1, notes, warnings)
    return Layout(headings, (), last + 1, notes, warnings)


def _heads_another_row(
    standard: Standard, rows: Sequence[Row], at: int, options: ColumnOptions
) -> bool:
    """Whether the row has "Pinion" or the like above a name in the next row."""
    below = rows[at + 1][:MOST_COLUMNS] if at + 1 < len(rows) else ()
    return not any(_is_number(plain(cell)) for cell in below) and any(
        _is_owner(standard, upper)
        # "Gear" alone heads a column of labels.
        and words_of(upper) != [standard.header.member_name]
        and is_name(standard, lower, options)
        for upper, lower in zip(rows[at], below, strict=False)
    )


def _values_in_titles(
    standard: Standard, rows: Sequence[Row], options: ColumnOptions
) -> Iterator[str]:
    """A warning for each name with a number beside it, which may be meant for all rows."""
    for number, row in enumerate(rows, 1):
        # A merged cell comes several times.
        cells = [plain(cell) for cell in dict.fromkeys(row[:MOST_COLUMNS]) if cell.strip()]
        pairs = [*pairwise(cells), *(tuple(re.split("[=:]", cell)) for cell in cells)]
        for name, value in (pair for pair in pairs if len(pair) == 2):
            name, value = name.strip(" :="), value.strip()
            if (
                not row[0].startswith("#")
                and _is_number(value)
                and is_name(standard, name, options)
            ):
                found = f"{as_written(name)} {as_written(value)}"
                yield f"{found} in row {number} is not read: it stands above the header."


def _is_owner(standard: Standard, cell: str) -> bool:
    """Whether a cell names just a member or a part: "Wheel", "Gear 2", "Stage 1"."""
    headers = [each.header for each in (standard, *standard.made_from)]
    labels = {name for header in headers for name in (header.member_name, *header.members)}
    words = words_of(cell[:LONGEST_NAME])
    prefix = "_".join(words) + "."
    if len(words) == 2 and any(name.startswith(prefix) for name in standard.entries):
        return True
    return bool(words) and words[0] in labels and all(x in labels or x.isdigit() for x in words)


def _with_owners(standard: Standard, headings: Row, owners: Row) -> list[str] | None:
    """Headings such as "Teeth" joined with the "Pinion" above or below; None if none has one."""
    joined = list(headings)
    for at, (heading, owner) in enumerate(zip(headings[:MOST_COLUMNS], owners, strict=False)):
        if not (heading.strip() and _is_owner(standard, owner)):
            continue
        text = tidied(heading)
        for stem in (text, *(stem for stem, _ in unit_splits(text))):
            if inputs_called(standard, f"{owner} {stem}"):
                joined[at] = f"{plain(owner)} {text}"
                break
            if spelt := _symbol_with_owner(standard, stem, plain(owner)):
                joined[at] = spelt + text.removeprefix(stem)
                break
    return joined if joined != list(headings) else None


def _symbol_with_owner(standard: Standard, symbol: str, owner: str) -> str:
    """The symbol of one member or part, such as "z pinion" or "Stage 2 b"; else empty."""
    noun, *numbers = words_of(owner)
    forms = [f"{symbol} {owner}", f"{owner} {symbol}"]
    if noun == standard.header.member_name:
        forms.append("_".join([symbol, *numbers]))
    is_symbol = bool(fitting_names(standard, symbol))
    return next((form for form in forms if is_symbol and fitting_names(standard, form)), "")


def _spread(headings: Row, below: Row) -> list[str]:
    """CSV keeps a merged heading only in its first column."""
    spread = list(headings)
    for at in range(1, len(spread)):
        if not spread[at].strip() and below[at].strip() and below[at - 1].strip():
            spread[at] = spread[at - 1]
    return spread


def _spread_over_repeats(owners: Row, headings: Row) -> list[str]:
    """Likewise for "Pinion" above several columns, as far as their headings occur twice."""
    spread = list(owners)
    for at in range(1, min(len(spread), MOST_COLUMNS)):
        if not spread[at].strip() and headings.count(headings[at]) > 1:
            spread[at] = spread[at - 1]
    return spread


def _is_unit_row(standard: Standard, headings: Row, row: Row, options: ColumnOptions) -> bool:
    cells = []
    for heading, cell in zip(headings[:MOST_COLUMNS], map(plain, row), strict=False):
        names = _numeric_names(standard, heading, headings, options)
        if names:
            cells.append(cell)
        if not names or cell in NO_UNIT or _is_number(cell) or cell.casefold() in ("n/a", "na"):
            continue
        if is_unit(cell) or any(fits(standard, name, cell.strip("[()]")) for name in names):
            return True
    return "1" not in cells and "-" in "".join(cells) and all(plain(c) in NO_UNIT for c in row)


def _numeric_names(standard: Standard, heading: str, row: Row, options: ColumnOptions) -> list[str]:
    if heading.strip() in options.keep or not heading.strip():
        return []
    try:
        names = meaning_of(standard, heading.strip(), row, options).names
    except (UnknownNameError, BadValueError):
        return []  # Binding the header reports it.
    return [name for name in names if standard.entry_of(name).kind in ("number", "integer")]


def _is_number(cell: str) -> bool:
    return not re.match(r"1 ?/ ?\D", cell) and parse_number(cell[:LONGEST_NAME]) is not None
