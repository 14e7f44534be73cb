"""What some rows have to say, with each row's values. Each distinct text is made only once."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from gearspec._compiler.plans.specialise import CheckSite
from gearspec._model.builtins import deg
from gearspec._model.columns import np
from gearspec._model.entries import DEGREES, Entry
from gearspec._model.expression import Value
from gearspec._model.findings import Message
from gearspec._model.graph import titled
from gearspec._model.units import DIGITS, LEAST_WITH_EXPONENT
from gearspec._runtime.alerts import Alert, span_of

# Between the messages of one row.
SEPARATOR = " | "
# Texts, and for each row the position of its own among them.
Coded = tuple[list[str], Any]


class Report(NamedTuple):
    """The rows that are refused or warned for one cause."""

    # Their numbers.
    rows: Any
    # A check of an array program, or what a traced row or the reader of a table has to say.
    cause: CheckSite | Alert | str
    # For each node of the check: its value in each of these rows, with words as their codes.
    values: Sequence[Any] = ()

    def within(self, chosen: Any) -> "Report":
        """Keep the rows that a mask over all rows chooses."""
        rows = np.asarray(self.rows, np.intp)
        if (is_kept := chosen[rows]).all():
            return self._replace(rows=rows)
        return Report(rows[is_kept], self.cause, [column[is_kept] for column in self.values])

    def alert(self, words: Sequence[str]) -> Alert:
        """Sum the rows up, with the range of each value."""
        if not isinstance(site := self.cause, CheckSite):
            return Alert(site) if isinstance(site, str) else site
        assert site.message
        spans = {}
        for node, column in zip(site.nodes, self.values, strict=True):
            entry = site.message.entries[node]
            ends = np.unique(column) if entry.kind == "word" else (column.min(), column.max())
            spans[node] = span_of(_value(entry, end, words) for end in ends)
        return Alert(site.message, spans, site.headings)

    def texts(self, words: Sequence[str]) -> Coded:
        size = len(self.rows)
        if not isinstance(site := self.cause, CheckSite):
            return [str(site)], np.zeros(size, np.intp)
        assert site.message
        # Between each two nulls stands the position of a value.
        marks = {node: f"\0{position}\0" for position, node in enumerate(site.nodes)}
        first, *rest = titled(site.headings, str(site.message.worded(marks))).split("\0")
        columns = [
            _column_texts(site.message, node, column, words)
            for node, column in zip(site.nodes, self.values, strict=True)
        ]
        pieces: list[Coded | str] = [first]
        for position, after in zip(rest[::2], rest[1::2], strict=True):
            pieces += columns[int(position)], after
        return joined(pieces, size, "".join)


def site_reports(rows: Any, site: CheckSite, values: Sequence[Any]) -> Iterator[Report]:
    """Report a check, apart for the rows that lack one of its values, which is NaN there."""
    for position, column in enumerate(values):
        if (is_lacking := np.isnan(column)).any():
            others = [place for place in range(len(values)) if place != position]
            without = site._replace(nodes=tuple(site.nodes[place] for place in others))
            lacking = [values[place][is_lacking] for place in others]
            yield from site_reports(rows[is_lacking], without, lacking)
            rows, values = rows[~is_lacking], [each[~is_lacking] for each in values]
            yield from site_reports(rows, site, values)
            return
    if rows.size:
        yield Report(rows, site, values)


def joined(pieces: Sequence[Coded | str], size: int, join: Callable[[Any], str]) -> Coded:
    """Join each row's pieces. A plain string is the same in every row."""
    codes, count = np.zeros(size, np.intp), 1
    for piece in pieces:
        if not isinstance(piece, str) and len(piece[0]) > 1:
            codes, count = _renumbered(codes * len(piece[0]) + piece[1], count * len(piece[0]))
    examples = np.zeros(count, np.intp)
    examples[codes] = np.arange(size)
    columns = (
        [x] * count if isinstance(x, str) else np.array(x[0], object)[x[1][examples]].tolist()
        for x in pieces
    )
    return list(map(join, zip(*columns, strict=True))), codes


def _renumbered(keys: Any, limit: int) -> tuple[Any, int]:
    """Number the distinct keys, all below `limit`, from 0. Also gives their count."""
    if limit > 8 * keys.size:
        distinct, codes = np.unique(keys, return_inverse=True)
        return codes, distinct.size
    is_present = np.zeros(limit, bool)
    is_present[keys] = True
    return (np.cumsum(is_present) - 1)[keys], int(np.count_nonzero(is_present))


def _value(entry: Entry, number: Any, words: Sequence[str]) -> Value:
    if entry.kind == "word":
        return words[int(number)]
    return bool(number) if entry.kind == "flag" else float(number)


def _column_texts(message: Message, node: str, column: Any, words: Sequence[str]) -> Coded:
    entry = message.entries[node]
    if entry.kind == "number":
        column = _rounded(column, deg if entry.unit == DEGREES else 1.0)
    distinct, codes = np.unique(column, return_inverse=True)
    values = (_value(entry, number, words) for number in distinct.tolist())
    return [message.value_text(node, value) for value in values], codes


def _rounded(numbers: Any, unit: float) -> Any:
    """Drop the digits that are not printed, so that far fewer numbers are left to word."""
    with np.errstate(all="ignore"):
        sizes = np.abs(numbers / unit)
        decimals = DIGITS - 1 - np.floor(np.log10(sizes))
        decimals = np.where(sizes < LEAST_WITH_EXPONENT, np.maximum(decimals, 0), decimals)
        scale = 10.0**decimals / unit
        whole = np.rint(numbers * scale)
        # A tie is left to the printer, which rounds the exact binary value.
        return np.where(np.abs(numbers * scale - whole) < 0.4999, whole / scale, numbers)
