"""Finds the rows at the top of a table: the header, which may take several rows, and its units."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from gearspec._inputs.cases.everyday import described, inputs_called, words_of
from gearspec._inputs.cases.names import LONGEST_NAME, UnknownNameError, fitting_names
from gearspec._inputs.cases.values import BadValueError, as_written
from gearspec._inputs.tables.headings import (
    NO_UNIT,
    ColumnOptions,
    fits,
    is_name,
    is_unit_heading,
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
    # For each column, the cell that is taken for its unit; empty if it has none.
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
            numbers = sum(_is_number(plain(cell)) for cell in cells)
            # Beside numbers, A is a row's label and not the symbol a.
            wordy = (x for x in cells if not numbers or len(x.strip()) > 1 or standard.nodes_of(x))
            names = sum(is_name(standard, cell, options) for cell in wordy)
            # A title row may say "Torque, 900, Speed, 1450".
            score = names and max(names - numbers, 0.5)
            ranks.append((score, len(cells), -at))
    if not ranks:
        return -1, 0
    score, _, at = max(ranks)
    return score, -at


def read_layout(standard: Standard, rows: Sequence[Row], at: int, options: ColumnOptions) -> Layout:
    """The headings and units around the header in `rows[at]`."""
    for other in (at + 1, at - 1):
        if 0 <= other < len(rows) and _owns_names(standard, rows[at], rows[other], options):
            at = other
            break
    header, first, last = _HeaderRows(standard, rows[at], options), at, at
    if at and header.add_above(rows[at - 1], at):
        first = at - 1
    data_at, unit_notes = at + 1, list[str]()
    for index in (n for n in range(at + 1, len(rows)) if any(map(str.strip, rows[n]))):
        cells = header.own_cells(rows[index])
        if header.is_continued_by(cells):
            last = index
        elif not unit_notes and _is_unit_row(standard, header.headings, cells, options):
            unit_notes.append(f"Row {index + 1} is read as the units of the columns.")
        else:
            break
        header.add_below(cells)
        data_at = index + 1
    notes = []
    if any(cell.strip() for row in rows[:first] for cell in row):
        notes.append(f"The header is in row {first + 1}; the rows above it are left out.")
    if first != last:
        link = "and" if last == first + 1 else "to"
        notes.append(f"Rows {first + 1} {link} {last + 1} are read together as the header.")
    if header.left_out:
        notes.append(f"Left out of the header, as changing no input: {', '.join(header.left_out)}.")
    warnings = list(_values_in_titles(standard, rows[:first], options))[:MOST_TITLE_WARNINGS]
    warnings += header.warnings[:MOST_TITLE_WARNINGS]
    return Layout(header.headings, header.units, data_at, notes + unit_notes, warnings)


class _HeaderRows:
    """Merges further rows into the header. Each cell joins a heading, is a unit, or is reported."""

    def __init__(self, standard: Standard, row: Row, options: ColumnOptions) -> None:
        self.standard, self.row, self.options = standard, row, options
        self.headings, self.units = list(row), [""] * len(row)
        self.left_out: list[str] = []
        self.warnings: list[str] = []

    def own_cells(self, row: Row) -> list[str]:
        """A merged cell repeats its heading in the next row, which says nothing new."""
        pairs = zip([*row, *[""] * len(self.row)], self.row[:MOST_COLUMNS], strict=False)
        return ["" if cell == own else plain(cell) for cell, own in pairs]

    def is_continued_by(self, cells: Row) -> bool:
        """Whether a row has no numbers, and "Pinion", "peak" or the like under an input."""
        if any(_is_number(cell) and cell not in NO_UNIT for cell in cells):
            return False
        owners = [_owner_and_unit(self.standard, cell)[0] for cell in cells]
        columns = zip(_spread(self.headings, owners), owners, cells, strict=False)
        return any(
            cell not in NO_UNIT and _joined(self.standard, heading, owner or cell)
            for heading, owner, cell in columns
            if heading.strip() not in self.options.keep
        )

    def add_below(self, cells: Row) -> None:
        owners = [_owner_and_unit(self.standard, cell)[0] for cell in cells]
        self.headings = _spread(self.headings, owners)
        for at, cell in enumerate(cells):
            # Binding the header refuses or warns of what is no unit.
            self._add_unit(at, self._merge(at, cell))

    def add_above(self, row: Row, number: int) -> bool:
        """Merge the row above the header, unless it is a title. Returns whether it was merged."""
        own = self.own_cells(row)
        cells = _spread_over_repeats(own, self.headings)
        if any(map(_is_number, cells)) or not any(map(self._belongs, range(len(cells)), cells)):
            return False
        for at, cell in enumerate(cells):
            rest = self._merge(at, cell)
            if rest in NO_UNIT or self._is_unit_of(at, rest):
                self._add_unit(at, rest)
            elif self._names(at):
                found, heading = as_written(rest), as_written(self.headings[at])
                self.warnings.append(f"{found} in row {number} is not read: it is above {heading}.")
            elif own[at]:
                self._leave_out(at, rest)
        return True

    def _belongs(self, at: int, cell: str) -> bool:
        """Whether a cell above the header completes its column's heading."""
        if cell in NO_UNIT:
            return False
        if not self.headings[at].strip():
            # CSV keeps a heading that was merged downwards only in the upper row.
            return is_name(self.standard, cell, self.options)
        owner, _ = _owner_and_unit(self.standard, cell)
        joined = _joined(self.standard, self.headings[at], owner or cell)
        return bool(joined) or self._is_unit_of(at, cell)

    def _merge(self, at: int, cell: str) -> str:
        """Take into the heading what belongs there, and return the rest of the cell."""
        standard, heading = self.standard, self.headings[at].strip()
        if cell in NO_UNIT:
            return cell
        if not heading:
            if is_unit_heading(standard, cell):
                return cell
            self.headings[at] = cell
            return ""
        if heading in self.options.keep:
            return cell
        owner, unit = _owner_and_unit(standard, cell)
        if joined := _joined(standard, heading, owner or cell):
            self.headings[at] = joined
        elif not owner:
            return cell
        elif not (names := self._names(at)):
            self.headings[at] = f"{heading} {owner}"
        elif all(_holds_for(standard, name, owner) for name in names):
            self._leave_out(at, owner)
        else:
            return cell
        return unit

    def _add_unit(self, at: int, cell: str) -> None:
        unit = re.sub(r"^\[(.*)\]$|^\((.*)\)$", r"\1\2", cell)
        if unit in NO_UNIT or unit == self.units[at]:
            return
        if self.units[at]:
            # Binding the header compares the two.
            self.headings[at] += f" [{self.units[at]}]"
        self.units[at] = unit

    def _leave_out(self, at: int, cell: str) -> None:
        self.left_out.append(f"{as_written(cell)} (column {as_written(self.headings[at])})")

    def _names(self, at: int) -> list[str]:
        return _names(self.standard, self.headings[at], self.headings, self.options)

    def _is_unit_of(self, at: int, cell: str) -> bool:
        """Whether it is a unit above an input: a common one, or one that fits the input."""
        names = self._names(at)
        is_common = bool(names) and is_unit_heading(self.standard, cell)
        return is_common or any(fits(self.standard, name, cell) for name in names)


def _owns_names(standard: Standard, row: Row, other: Row, options: ColumnOptions) -> bool:
    """Whether the row has "Pinion" or the like where the other row has a name."""
    other = other[:MOST_COLUMNS]
    return not any(_is_number(plain(cell)) for cell in other) and any(
        _is_owner(standard, owner)
        # "Gear" alone heads a column of labels.
        and words_of(owner) != [standard.header.member_name]
        and is_name(standard, name, options)
        for owner, name in zip(row, other, strict=False)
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


def _owner_and_unit(standard: Standard, cell: str) -> tuple[str, str]:
    """The parts of "Wheel" or "Wheel [mm]"; both are empty for any other cell."""
    if _is_owner(standard, cell):
        return cell, ""
    splits = reversed(list(unit_splits(cell[:LONGEST_NAME])))
    found = ((x, unit) for x, unit in splits if _is_owner(standard, x) and is_unit(unit))
    return next(found, ("", ""))


def _joined(standard: Standard, heading: str, cell: str) -> str:
    """A heading such as "Torque" with the "Wheel" or "Peak" beside it, if they name an input."""
    text = tidied(heading)
    if not (text and words_of(cell[:LONGEST_NAME])) or is_unit_heading(standard, text):
        return ""
    is_owner = _is_owner(standard, cell)
    if not is_owner and (len(cell) > LONGEST_NAME or is_unit(cell)):
        return ""
    for stem in (text, *(stem for stem, _ in unit_splits(text))):
        if inputs_called(standard, f"{cell} {stem}"):
            return f"{cell} {text}"
        if is_owner and (spelt := _symbol_with_owner(standard, stem, cell)):
            return spelt + text.removeprefix(stem)
    return f"{text} {cell}" if inputs_called(standard, f"{text} {cell}") else ""


def _holds_for(standard: Standard, name: str, owner: str) -> bool:
    """Whether an input is that member's or part's already, or is shared by all members."""
    noun, *rest = words = words_of(owner)
    if name.startswith("_".join(words) + "."):
        return True
    if not standard.entry_of(name).per_member:
        return noun in (standard.header.member_name, *standard.header.members)
    if rest and rest[-1].isdigit():
        return noun == standard.header.member_name and name.endswith(f"_{rest[-1]}")
    return noun == standard.header.member_name or described(standard, name).endswith(f" {noun})")


def _symbol_with_owner(standard: Standard, symbol: str, owner: str) -> str:
    """The symbol of one member or part, such as "z pinion" or "Stage 2 b"; else empty."""
    noun, *numbers = words_of(owner)
    forms = [f"{symbol} {owner}", f"{owner} {symbol}"]
    if noun == standard.header.member_name:
        forms.append("_".join([symbol, *numbers]))
    is_symbol = bool(fitting_names(standard, symbol))
    return next((form for form in forms if is_symbol and fitting_names(standard, form)), "")


def _spread(headings: Row, owners: Row) -> list[str]:
    """CSV keeps a merged heading only in its first column."""
    spread = list(headings)
    for at in range(1, len(owners)):
        if not spread[at].strip() and owners[at] and owners[at - 1]:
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
        named = _names(standard, heading, headings, options)
        names = [name for name in named if standard.entry_of(name).kind in ("number", "integer")]
        if names:
            cells.append(cell)
        if not names or cell in NO_UNIT or _is_number(cell) or cell.casefold() in ("n/a", "na"):
            continue
        if is_unit(cell) or any(fits(standard, name, cell.strip("[()]")) for name in names):
            return True
    return "1" not in cells and "-" in "".join(cells) and all(plain(c) in NO_UNIT for c in row)


def _names(standard: Standard, heading: str, row: Row, options: ColumnOptions) -> list[str]:
    if heading.strip() in options.keep or not heading.strip():
        return []
    try:
        return meaning_of(standard, heading.strip(), row, options).names
    except (UnknownNameError, BadValueError):
        return []  # Binding the header reports it.


def _is_number(cell: str) -> bool:
    return not re.match(r"1 ?/ ?\D", cell) and parse_number(cell[:LONGEST_NAME]) is not None
