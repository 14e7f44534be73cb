"""Tables of values, with a column for each member. Meshes or stages stand side by side."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from gearspec._model.units import unit_text
from gearspec._report.document.columns import natural_shares
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import Cell, Sheet, SheetRow
from gearspec._report.math.printer import Printer
from gearspec._report.prose import symbol_of
from gearspec._report.rating.layout import is_drive
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.values import Shown, origin_words, shown_value, source_text
from gearspec._report.unit_system import shown_unit

OF_BIN = "of the bin shown"
# In hundredths of the page's width.
_SYMBOL, _UNIT, _ORIGIN, _SOURCE, _LIMIT = 7.5, 8.5, 10.0, 21.0, 14.0
_WIDEST_VALUE, _WIDEST_ON_FIRST_PAGE, _LEAST_TITLE = 9.5, 14.0, 23.0
_NARROW_SOURCE = 18.5
_LONGEST_COLUMN_TITLE = 60


def members_of(subject: Subject) -> list[int]:
    """Its members' numbers, in the order of its stage; [0] if the standard has none."""
    order = subject.evaluation.scope.members or range(len(subject.standard.header.members))
    return [own for _, own in sorted((outer, own) for own, outer in enumerate(order, 1))] or [0]


def member_labels(subject: Subject) -> list[str]:
    labels = ("value", *subject.calculation.labels)
    return [labels[member].capitalize() for member in members_of(subject)]


def side_by_side(subjects: Iterable[Subject], most_columns: int) -> Iterator[list[Subject]]:
    """Split subjects into runs that fit across a page."""
    run: list[Subject] = []
    for subject in subjects:
        if run and sum(len(members_of(each)) for each in (*run, subject)) > most_columns:
            yield run
            run = []
        run.append(subject)
    if run:
        yield run


def merged(lists: Iterable[Iterable[str]]) -> list[str]:
    """Join lists of names. One that only a later list has follows its predecessor there."""
    joined: list[str] = []
    for names in lists:
        place = 0
        for name in names:
            if name not in joined:
                joined.insert(place, name)
            place = joined.index(name) + 1
    return joined


def spread(subject: Subject, by_member: dict[int, Content]) -> list[Cell]:
    """The cells under a subject's members. What stands under 0 spans them all."""
    members = members_of(subject)
    if 0 in by_member:
        return [Cell(by_member[0], len(members))]
    return [Cell(by_member.get(member, "")) for member in members]


class ValueSheet:
    """Builds a table row by row. With `sources`, a row also says how its values came about."""

    def __init__(self, title: str, subjects: Sequence[Subject], sources: bool = True) -> None:
        self.title, self.subjects, self.sources = title, subjects, sources
        self._rows: list[tuple[SheetRow, list[Shown]]] = []

    def add(self, name: str) -> None:
        """Add the row of a name, with the value of every subject that has one."""
        cells, values = [], []
        for subject in self.subjects:
            by_member: dict[int, dict[str, Shown]] = {}
            for node in subject.standard.nodes_of(name):
                if value := shown_value(subject, node):
                    member = subject.standard.nodes[node].member if name != node else 0
                    by_member.setdefault(member, {}).setdefault(value.text, value)
                    values.append(value)
            cells += spread(subject, {m: _joined(x.values()) for m, x in by_member.items()})
        first = next(each for each in self.subjects if each.standard.nodes_of(name))
        is_duty = is_drive(first.calculation, name) or name == first.standard.header.life
        remark = OF_BIN if is_duty and first.calculation.bins else ""
        self.add_cells(first.printer, name, cells, values, remark)

    def add_cells(
        self, printer: Printer, name: str, cells: list[Cell], values: list[Shown], remark: str = ""
    ) -> None:
        entry = printer.standard.entry_of(name)
        whose = printer.standard.whose(name) if name in printer.standard.nodes else ""
        title = ", ".join(filter(None, (entry.title, whose, remark)))
        symbol = symbol_of(name, Printer(printer.standard)) or ""
        label = (self.subjects[0].prose(title), _meanings(self.subjects[0], entry.name, values))
        row = [label, symbol, *cells, unit_text(shown_unit(entry))]
        self._rows.append((row, values))

    def sheet(self) -> Sheet:
        rows = [row for row, _ in self._rows]
        if not self.sources:
            return first_page_sheet(self.title, self.subjects, rows)
        documents = Counter(x.citation.document for _, values in self._rows for x in values)
        document = next((name for name, _ in documents.most_common() if name), "")
        rows = [
            [*row, Styled(origin_words(values), "faint"), source_text(values, document)]
            for row, values in self._rows
        ]
        source = _SOURCE if len(self.subjects) == 1 else _NARROW_SOURCE
        ends: list[tuple[float, Content]] = [
            (_UNIT, ""),
            (_ORIGIN, ""),
            (source, Styled(document, "faint")),
        ]
        return _sheet(self.title, self.subjects, rows, ends, len(self.subjects) > 1)


def first_page_sheet(
    title: str,
    stages: Sequence[Subject],
    rows: Sequence[SheetRow],
    labels: Sequence[str] = ("", ""),
) -> Sheet:
    """The tables of a first page share their columns. `labels` head the two after the values."""
    if stages[0].outer:
        return _sheet(title, stages, rows, [(_UNIT - 1, "")], has_titles=True)
    return _sheet(title, stages, rows, list(zip((_LIMIT, _ORIGIN), labels, strict=True)), False)


def _sheet(
    title: str,
    subjects: Sequence[Subject],
    rows: Sequence[SheetRow],
    ends: Sequence[tuple[float, Content]],
    has_titles: bool,
) -> Sheet:
    """`ends` has the width and the label of each column after the values."""
    labels = [label for subject in subjects for label in member_labels(subject)]
    head = ["", *labels, *(label for _, label in ends)]
    heads: list[SheetRow] = [[title, *head]]
    if has_titles:
        titles = (Cell(_column_title(each), len(members_of(each))) for each in subjects)
        heads = [[title, "", *titles], ["", *head]]
    widest = _WIDEST_VALUE if ends[2:] else _WIDEST_ON_FIRST_PAGE
    symbols = natural_shares([[""], *([row[1]] for row in rows if not isinstance(row[1], Cell))])
    symbol = min(max(100 * symbols[0], _SYMBOL), 2 * _SYMBOL) if ends[2:] else _SYMBOL
    room = 100 - symbol - sum(width for width, _ in ends)
    value = min(widest, (room - _LEAST_TITLE) / len(labels))
    widths = [room - len(labels) * value, symbol, *[value] * len(labels), *(w for w, _ in ends)]
    return Sheet(heads, rows, widths, "ll" + "c" * len(labels))


def _meanings(subject: Subject, name: str, values: Iterable[Shown]) -> str:
    """Say what the words of a row stand for, as " (Eh: case hardened steel)"."""
    layout, shown = subject.standard.base.header.report, {value.text for value in values}
    meanings = {word.replace("_", " "): text for of, word, text in layout.in_words if of == name}
    said = "; ".join(f"{word}: {text}" for word, text in meanings.items() if word in shown)
    return f" ({said})" if said else ""


def _column_title(subject: Subject) -> str:
    """A long title of a stage stands only over its tables."""
    is_long = len(subject.title) > _LONGEST_COLUMN_TITLE
    return subject.title.partition(":")[0] if is_long else subject.title


def _joined(values: Iterable[Shown]) -> Content:
    return separated((value.content for value in values), " / ")
