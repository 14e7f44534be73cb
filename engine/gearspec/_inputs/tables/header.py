"""Binds a table's columns to the inputs of a standard, and says what became of each."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from gearspec._compiler.released.names import is_newer_input
from gearspec._inputs.cases.everyday import described
from gearspec._inputs.cases.inputs import located
from gearspec._inputs.cases.names import (
    LONGEST_NAME,
    ForeignNameError,
    UnknownNameError,
    match_name,
    suggestion,
)
from gearspec._inputs.cases.values import BadValueError, as_written, unit_conversion
from gearspec._inputs.tables.headings import (
    NO_UNIT,
    ColumnOptions,
    Meaning,
    fits,
    is_unit_heading,
    mapping_key,
    meaning_of,
    symbol_and_unit,
    tidied,
)
from gearspec._inputs.tables.layout import MOST_COLUMNS, Row
from gearspec._inputs.tables.unread import is_label, is_misspelt_input, why_it_matters
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._model.units import unit_text

# What follows the results in a table that gearspec wrote.
REMARKS = ("warnings", "error")
# Each warning is written in every row, so a very wide table gets one for the rest.
MOST_WARNINGS = 20


class Column(NamedTuple):
    position: int
    # As it is written out again; no two are alike.
    heading: str
    # The entry or node that it gives; empty if it is only passed through.
    name: str = ""
    entry: Entry | None = None
    unit: str = ""
    # The release passed it through, so a cell that cannot be read does not refuse its row.
    is_newer: bool = False

    @property
    def is_numeric(self) -> bool:
        return self.entry is not None and self.entry.kind in ("number", "integer")


class Header(NamedTuple):
    # Without earlier results.
    columns: list[Column]
    # What was set aside or assumed; to be shown to the user once.
    notes: list[str]
    # What the table seems to say but is not read; to be shown in every row.
    warnings: list[str]
    earlier_results: list[Column]


def bind_header(
    standard: Standard,
    headings: Row,
    place: str,
    options: ColumnOptions,
    first_cells: Callable[[int], Sequence[str]],
    units: Row = (),
) -> Header:
    """Decide what each column gives. Raises InputError if that is in doubt, or if none is read.

    `first_cells` gives some filled cells of the column at a position. `units` is the row of units.
    """
    if len(headings) > MOST_COLUMNS:
        raise InputError(located(place, f"more than the limit of {MOST_COLUMNS:,} columns."))
    binder = _Binder(standard, headings, options, first_cells, units)
    header = binder.bind()
    if binder.problems:
        raise InputError(located(place, problem) for problem in binder.problems)
    return header


class _Binder:
    def __init__(
        self,
        standard: Standard,
        headings: Row,
        options: ColumnOptions,
        first_cells: Callable[[int], Sequence[str]],
        units: Row,
    ) -> None:
        self.standard, self.options, self.first_cells = standard, options, first_cells
        self.headings = [heading.strip() for heading in headings]
        self.units = ["" if unit in NO_UNIT else unit for unit in units] or [""] * len(headings)
        self.columns = _unique_columns(self.headings)
        self.problems: list[str] = []
        # By position.
        self.warnings: dict[int, str] = {}
        self.readings: dict[int, str] = {}

    def bind(self) -> Header:
        meanings = {at: self._meaning(at) for at in range(len(self.headings))}
        everyday = {at: x for at, x in meanings.items() if x and x.found_by == "everyday"}
        for at, meaning in meanings.items():
            if meaning and self._only_resembles_result(at, meaning):
                how = self._how_to_map(at)
                result = described(self.standard, meaning.names[0])
                self._warn(at, f": it resembles the result {result}. If it is an input, {how}.")
            elif meaning and at not in everyday:
                self._give(at, meaning.names[0], meaning)
        # A symbol outranks an everyday name, and a clear everyday name an unclear one.
        by_symbol = self._given_nodes()
        for at, meaning in sorted(everyday.items(), key=lambda item: len(item[1].names)):
            self._give_everyday(at, meaning, by_symbol)
        for column in self.columns:
            unit = self.units[column.position]
            is_labelled = column.entry and (not column.is_numeric or column.unit != unit)
            if unit and column.entry and not column.is_numeric:
                found = f"{as_written(unit)} in the header of column {as_written(column.heading)}"
                self.warnings[column.position] = f"{found} is not read."
            if unit and not is_labelled and not column.heading.endswith(f"[{unit}]"):
                heading = f"{column.heading} [{unit}]"
                self.columns[column.position] = column._replace(heading=heading)
        earlier = _earlier_results(self.standard, self.columns)
        columns = [column for column in self.columns if column not in earlier]
        self.problems += _duplicate_problems(self.standard, columns)
        self._check_anything_is_read(columns)
        warnings = [self.warnings[at] for at in sorted(self.warnings)]
        if len(warnings) > MOST_WARNINGS:
            warnings[MOST_WARNINGS:] = [f"{len(warnings) - MOST_WARNINGS} more are not read."]
        return Header(columns, self._notes(columns, earlier), warnings, earlier)

    def _meaning(self, at: int) -> Meaning | None:
        """None for a column that gives no input, once that is warned of or refused."""
        heading, options = self.headings[at], self.options
        if heading in options.keep or (heading in REMARKS and heading not in options.mapped):
            return None
        try:
            if heading:
                meaning = meaning_of(self.standard, heading, self.headings, options)
                if meaning.names:
                    return meaning
                symbol, _ = symbol_and_unit(self.standard, tidied(heading))
                is_unit = is_unit_heading(self.standard, tidied(heading))
                if not is_unit and is_misspelt_input(self.standard, symbol, self.first_cells(at)):
                    match_name(self.standard, symbol, self.headings)  # Raises, with a suggestion.
            # pandas writes its index as a first column without a heading.
            if not heading and at == 0:
                return None
            if why := why_it_matters(self.standard, heading, self.units[at], self.first_cells(at)):
                how = self._how_to_map(at) if heading else "give it one"
                self._warn(at, f", though {why}. To read it, {how}.")
        except ForeignNameError as error:
            self._warn(at, f": {error}")
        except UnknownNameError as error:
            how = self._how_to_map(at)
            escape = f"To read it, {how}. If it is no input, {options.how_to_keep}."
            self.problems.append(f"column {at + 1}: {error} {escape}")
        except BadValueError as error:
            self.problems.append(f"column {as_written(heading)} {error}")
        return None

    def _only_resembles_result(self, at: int, meaning: Meaning) -> bool:
        """Whether a heading such as "SF" fits a result, but is not as gearspec writes it."""
        name = meaning.names[0]
        results = {result.quantity for result in self.standard.header.results}
        is_as_written = self.columns[at].heading == name and name in self.standard.nodes
        is_result = meaning.found_by != "everyday" and self.standard.entry_of(name).name in results
        return is_result and not is_as_written

    def _give(self, at: int, name: str, meaning: Meaning) -> None:
        entry = self.standard.entry_of(name)
        is_chosen = mapping_key(self.headings[at], self.options.mapped) in self.options.mapped
        is_newer = not is_chosen and is_newer_input(self.standard, name)
        column = self.columns[at]._replace(name=name, entry=entry, is_newer=is_newer)
        units = [unit for unit in (meaning.unit, self.units[at]) if unit not in NO_UNIT]
        if column.is_numeric and units:
            column = column._replace(unit=units[0])
            try:
                if len({unit_conversion(entry, unit) for unit in units}) > 1:
                    raise BadValueError(f"has another unit under it: {as_written(units[1])}.")
            except BadValueError as error:
                if is_newer:
                    self._warn(at, f": it {error}")
                    return
                self.problems.append(f"column {as_written(column.heading)} {error}")
            if len(units) > 1:
                self.units[at] = ""
        self.columns[at] = column
        if meaning.found_by != "symbol":
            unit = column.unit or unit_text(entry.unit)
            self.readings[at] = described(self.standard, name) + (f", in {unit}" if unit else "")

    def _give_everyday(self, at: int, meaning: Meaning, by_symbol: set[str]) -> None:
        standard = self.standard
        unit = meaning.unit or self.units[at]
        names = [name for name in meaning.names if fits(standard, name, unit)]
        if not unit:
            names = self._preferring_units(at, names)
        given = by_symbol if len(names) == 1 else self._given_nodes()
        free = [name for name in names if given.isdisjoint(standard.nodes_of(name))]
        # Beside "Pinion teeth", "Gear teeth" are the wheel's.
        is_last_member = len(free) == 1 and len({standard.entry_of(n).name for n in names}) == 1
        if not names:
            meant = listed(meaning.names)
            self._warn(at, f": {as_written(unit)} is no unit of {meant}.")
        elif is_last_member:
            self._give(at, free[0], meaning)
        elif free != names:
            taken = listed((name for name in names if name not in free), "and")
            self._warn(at, f": another column gives {taken}.")
        elif all(is_newer_input(standard, name) for name in names):
            how = self._how_to_map(at, names[0])
            self._warn(at, f": it may be {listed(names)}. To choose, {how}.")
        else:
            self.problems.append(
                f"column {as_written(self.headings[at])} may be "
                f"{listed(described(standard, name) for name in names[:8])}. To choose, "
                f"{self._how_to_map(at, names[0])}. If it is no input, {self.options.how_to_keep}."
            )

    def _preferring_units(self, at: int, names: list[str]) -> list[str]:
        """Narrow the choice for a heading without a unit: "Life" is in hours, not in cycles."""
        if any("%" in cell for cell in self.first_cells(at)):
            return [name for name in names if fits(self.standard, name, "%")] or names
        with_unit = [name for name in names if unit_text(self.standard.entry_of(name).unit)]
        return with_unit if len(with_unit) == 1 else names

    def _given_nodes(self) -> set[str]:
        return {node for column in self.columns for node in self.standard.nodes_of(column.name)}

    def _warn(self, at: int, reason: str) -> None:
        heading = as_written(self.columns[at].heading) if self.headings[at] else at + 1
        self.warnings[at] = f"Column {heading} is not read{reason}"

    def _how_to_map(self, at: int, name: str = "") -> str:
        name = name or self.options.any_name
        return self.options.how_to_map.format(heading=as_written(self.headings[at]), name=name)

    def _check_anything_is_read(self, columns: list[Column]) -> None:
        found = ", ".join(as_written(heading) for heading in self.headings[:12] if heading)
        used = {mapping_key(heading, self.options.mapped) for heading in self.headings}
        for key in self.options.mapped:
            if key not in used:
                self.problems.append(f"there is no column {as_written(key)}. Found: {found}.")
        if not self.problems and not any(column.name for column in columns):
            how = self.options.how_to_map.format(heading="COLUMN", name=self.options.any_name)
            self.problems.append(
                f"no column is named after an input of {self.standard.name}. Found: {found}. "
                f"To read one, {how}."
            )

    def _notes(self, columns: list[Column], earlier: list[Column]) -> list[str]:
        headings, keep = self.headings, self.options.keep
        passed = [c for c in columns if not c.name and headings[c.position] not in ("", *keep)]
        groups = {
            "Passed through, not read as inputs": passed,
            "Left out as earlier results": earlier,
            "Given in place of their formulas": [
                c for c in columns if c.entry and not c.entry.is_input
            ],
        }
        notes = [
            f"Column {as_written(headings[at])} is read as {reading}."
            for at, reading in sorted(self.readings.items())
        ]
        notes += [
            f"{label}: {', '.join(as_written(column.heading) for column in group)}."
            for label, group in groups.items()
            if group
        ]
        for column in passed[:50]:
            hint = suggestion(self.standard, column.heading[:LONGEST_NAME])
            # Only a hint from an input's title is worth a line.
            if (
                "(" in hint
                and column.position not in self.warnings
                and not is_label(column.heading)
            ):
                notes.append(f"Column {as_written(column.heading)} is not read.{hint}")
        return notes


def _unique_columns(headings: Row) -> list[Column]:
    """A column without a heading, or with that of an earlier one, is named by its number."""
    columns: list[Column] = []
    taken: set[str] = set()
    for position, cell in enumerate(headings):
        heading = cell or f"column {position + 1}"
        while heading in taken:
            heading = f"{heading} ({position + 1})"
        taken.add(heading)
        columns.append(Column(position, heading))
    return columns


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
        while start and (entry := _written_entry(columns[start - 1])) and not entry.is_input:
            start -= 1
    end = max(remarks, default=found[-1].position)
    # Between results and remarks, everything is a result; even an input may have been asked for.
    return [
        column
        for column in columns
        if column in found
        or (start <= column.position <= end and _is_result(column, columns[:start]))
    ]


def _written_entry(column: Column) -> Entry | None:
    """The column's entry, if its heading is spelt as gearspec writes it."""
    return column.entry if column.heading == column.name else None


def _is_result(column: Column, before: list[Column]) -> bool:
    entry = _written_entry(column)
    return bool(entry and (entry.cases or any(other.entry is entry for other in before)))


def _duplicate_problems(standard: Standard, columns: list[Column]) -> list[str]:
    first: dict[str, Column] = {}
    problems = []
    for column in columns:
        for node in standard.nodes_of(column.name):
            other = first.setdefault(node, column)
            if other is not column:
                both = (f"{c.position + 1} ({as_written(c.heading)})" for c in (other, column))
                problems.append(f"columns {listed(both, 'and')} both give {node}.")
    return problems
