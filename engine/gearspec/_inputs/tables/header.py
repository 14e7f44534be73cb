"""Finds a table's header, and what each of its columns means."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from gearspec._inputs.cases.inputs import located
from gearspec._inputs.cases.names import (
    LONGEST_NAME,
    ForeignNameError,
    UnknownNameError,
    fitting_names,
    match_name,
    nearest_name,
    squeezed,
    suggestion,
    usual_names,
)
from gearspec._inputs.cases.values import BadValueError, as_written, unit_conversion
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.reading.numbers import parse_number
from gearspec._model.reading.text import plain
from gearspec._model.reading.typed_units import conversion, is_unit
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed

# What follows the results in a table that gearspec wrote.
REMARKS = ("warnings", "error")
MOST_COLUMNS = 2000
MOST_TITLE_ROWS = 100

Row = Sequence[str]

_BRACKETED = re.compile(r"(.+?) ?(?:/ ?)?(\[.*\]|\(.*\))")
_NO_UNIT = ("", "-", "1", "[-]", "(-)", "[1]", "[]")


class Column(NamedTuple):
    position: int
    # As it is written out again; no two are alike.
    heading: str
    # The entry or node that it gives; empty if it is only passed through.
    name: str = ""
    entry: Entry | None = None
    unit: str = ""

    @property
    def is_numeric(self) -> bool:
        return self.entry is not None and self.entry.kind in ("number", "integer")


class Header(NamedTuple):
    # Without earlier results.
    columns: list[Column]
    # What was set aside or assumed; to be shown to the user.
    notes: list[str]


def find_header(standard: Standard, rows: Sequence[Row]) -> tuple[int, int]:
    """How many names the row with the most holds, and its index. Title rows have fewer."""
    ranks = [
        (sum(_is_name(standard, cell) for cell in cells), len(cells), -at)
        for at, row in enumerate(rows[: MOST_TITLE_ROWS + 1])
        if (cells := {cell for cell in row[:MOST_COLUMNS] if cell.strip()})
    ]
    if not ranks:
        return -1, 0
    names, _, at = max(ranks)
    return names, -at


def is_unit_row(columns: Sequence[Column], row: Row) -> bool:
    cells = [plain(row[c.position]) for c in columns if c.is_numeric and c.position < len(row)]
    units = [cell for cell in cells if cell not in _NO_UNIT and not _is_number(cell)]
    if any(cell.casefold() not in ("n/a", "na") and is_unit(cell) for cell in units):
        return True
    return "1" not in cells and "-" in "".join(cells) and all(plain(c) in _NO_UNIT for c in row)


def with_units(columns: Sequence[Column], row: Row, place: str) -> list[Column]:
    """The columns with the units of the row under the header, which move into the headings."""
    changed, problems = [], []
    for column in columns:
        unit = plain(row[column.position]) if column.position < len(row) else ""
        unit = unit[1:-1] if re.fullmatch(r"\[.*\]", unit) else unit
        if unit in _NO_UNIT or (column.entry and not column.is_numeric):
            changed.append(column)
            continue
        try:
            if column.entry and column.unit:
                if unit_conversion(column.entry, unit) != unit_conversion(
                    column.entry, column.unit
                ):
                    raise BadValueError(f"has another unit in this row: {as_written(unit)}.")
                changed.append(column)
                continue
            if column.entry:
                unit_conversion(column.entry, unit)
        except BadValueError as error:
            problems.append(located(place, f"column {as_written(column.heading)} {error}"))
        changed.append(column._replace(heading=f"{column.heading} [{unit}]", unit=unit))
    if problems:
        raise InputError(problems)
    return changed


def bind_header(
    standard: Standard, headings: Row, place: str, keep: Collection[str] = ()
) -> Header:
    """Columns named in `keep` are passed through, whatever they look like."""
    if len(headings) > MOST_COLUMNS:
        raise InputError(located(place, f"more than the limit of {MOST_COLUMNS:,} columns."))
    columns, problems, hints = [], [], []
    taken: set[str] = set()
    for position, cell in enumerate(headings):
        heading = cell.strip() or f"column {position + 1}"
        column = Column(
            position, heading if heading not in taken else f"{heading} ({position + 1})"
        )
        taken.add(column.heading)
        try:
            if cell.strip() and heading not in (*keep, *REMARKS):
                column = _bound(standard, column, heading, headings)
        except ForeignNameError as error:
            hints.append(f"Column {as_written(heading)} is unused: {error}")
        except UnknownNameError as error:
            escape = "If it is no input, rename it or name it with --keep."
            problems.append(f"column {position + 1}: {error} {escape}")
        except BadValueError as error:
            problems.append(f"column {as_written(heading)} {error}")
        columns.append(column)
    earlier = _earlier_results(standard, columns)
    columns = [column for column in columns if column not in earlier]
    problems += _repeats(standard, columns)
    if not problems and not any(column.name for column in columns):
        found = ", ".join(as_written(cell) for cell in headings[:12] if cell.strip())
        problems.append(f"no column is named after an input of {standard.name}. Found: {found}.")
    if problems:
        raise InputError(located(place, problem) for problem in problems)
    named = [column for column in columns if headings[column.position].strip()]
    return Header(columns, [*_notes(standard, named, earlier, keep), *hints])


def _is_number(cell: str) -> bool:
    return not re.match(r"1 ?/ ?\D", cell) and parse_number(cell[:LONGEST_NAME]) is not None


def _is_name(standard: Standard, cell: str) -> bool:
    if len(cell) > LONGEST_NAME:
        return False
    stem = re.split(r"[\[(]", plain(cell).lstrip("# "))[0].strip(" /")
    # In a row of data or units, V is a material and not the velocity v.
    if len(stem) == 1:
        return bool(standard.nodes_of(stem)) or stem.lower() in usual_names(standard)
    return bool(fitting_names(standard, stem) or _with_trailing_unit(standard, stem))


def _bound(standard: Standard, column: Column, heading: str, headings: Row) -> Column:
    # NumPy writes its header after a #.
    text, unit = plain(heading[: LONGEST_NAME + 1]).lstrip("# ").strip('"'), ""
    if not fitting_names(standard, text):
        if found := _BRACKETED.fullmatch(text):
            text, unit = found[1], found[2][1:-1].strip()
        else:
            text, unit = _with_trailing_unit(standard, text) or (text, "")
    try:
        name = match_name(standard, text, headings)
    except ForeignNameError as error:
        if any(
            n in usual_names(standard) and n not in headings for n in fitting_names(standard, text)
        ):
            raise UnknownNameError(str(error)) from None
        raise
    except UnknownNameError:
        if fitting_names(standard, text) or _looks_like_input(standard, text):
            raise
        return column
    entry = standard.entry_of(name)
    if len(text) == 1 and name != text and not entry.is_input:
        raise UnknownNameError(f"{text} may or may not mean {name} ({entry.title}).")
    column = column._replace(name=name, entry=entry)
    if column.is_numeric and unit not in _NO_UNIT:
        unit_conversion(entry, unit)
        return column._replace(unit=unit)
    return column


def _with_trailing_unit(standard: Standard, text: str) -> tuple[str, str] | None:
    """A unit without brackets: "b in mm", "b / mm", "b, mm", "T_1 kNm", "n_1_rpm"."""
    for gap in re.finditer(r" in (?=.)| ?[,/] ?|[ _]", text):
        stem, unit = text[: gap.start()], text[gap.end() :]
        names = fitting_names(standard, stem)
        # d_in and L_h_min are hardly in inches and minutes.
        is_doubtful = gap[0] == "_" and (unit in ("in", "min") or len(unit) == 1)
        if len(names) == 1 and not is_doubtful:
            entry = standard.entry_of(names[0])
            if entry.is_input and unit and conversion(unit, entry.unit):
                return stem, unit
    return None


def _looks_like_input(standard: Standard, text: str) -> bool:
    usual, folded = usual_names(standard), squeezed(text).casefold()
    titles = (standard.entry_of(name).title.partition(",")[0] for name in usual)
    if folded in {squeezed(title).casefold() for title in titles}:
        return True
    if len(folded) > 2 and nearest_name(text, usual, 0.8):
        return True
    stem, _, index = text.rpartition("_")
    if len(stem) == 1 and len(index) <= 2 and nearest_name(text, usual, 0.5):
        return True
    for name in usual:
        own = squeezed(name).casefold()
        is_swapped = len(own) > 3 and sorted(own) == sorted(folded) and own[0] == folded[0]
        if is_swapped or (stem == name and conversion(index, standard.entry_of(name).unit)):
            return True
    return False


def _earlier_results(standard: Standard, columns: list[Column]) -> list[Column]:
    """The results of an earlier run: from the first of them up to the remarks."""
    results = {result.quantity for result in standard.header.results}
    found = [c for c in columns if c.heading in REMARKS or (c.entry and c.entry.name in results)]
    if not found:
        return []
    start = found[0].position
    remarks = [column.position for column in found if column.heading in REMARKS]
    if len(remarks) == len(found) == len(REMARKS):
        # Other results than the usual ones were asked for.
        while start and (entry := columns[start - 1].entry) and not entry.is_input:
            start -= 1
    end = max(remarks, default=found[-1].position)
    # Between results and remarks, everything is a result; even an input may have been asked for.
    return [
        column
        for column in columns
        if column in found
        or (
            start <= column.position <= end and column.entry and _is_result(column, columns[:start])
        )
    ]


def _is_result(column: Column, before: list[Column]) -> bool:
    entry = column.entry
    return bool(entry and (entry.cases or any(other.entry is entry for other in before)))


def _repeats(standard: Standard, columns: list[Column]) -> list[str]:
    first: dict[str, Column] = {}
    problems = []
    for column in columns:
        for node in standard.nodes_of(column.name):
            other = first.setdefault(node, column)
            if other is not column:
                both = (f"{c.position + 1} ({as_written(c.heading)})" for c in (other, column))
                problems.append(f"columns {listed(both, 'and')} both give {node}.")
    return problems


def _notes(
    standard: Standard, columns: list[Column], earlier: list[Column], keep: Collection[str]
) -> list[str]:
    passed = [column for column in columns if not column.name and column.heading not in keep]
    groups = {
        "Passed through, not read as inputs": passed,
        "Left out as earlier results": earlier,
        "Given in place of their formulas": [
            c for c in columns if c.entry and not c.entry.is_input
        ],
    }
    notes = [
        f"{label}: {', '.join(as_written(column.heading) for column in group)}."
        for label, group in groups.items()
        if group
    ]
    for column in passed[:50]:
        # Only a hint from an input's title is worth a line.
        if "(" in (hint := suggestion(standard, column.heading[:LONGEST_NAME])):
            notes.append(f"Column {as_written(column.heading)} is not read.{hint}")
    return notes
