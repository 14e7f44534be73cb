"""Reads the `report:` blocks of a standard's files, on top of the layout that it inherits."""

from collections.abc import Iterable, Iterator, Sequence

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.infer import FLAG, Inference, InferenceError
from gearspec._compiler.language.parse import Grammar, parse_in
from gearspec._compiler.language.renaming import mentions
from gearspec._model.expression import Expression
from gearspec._model.header import ReportLayout
from gearspec._model.reading.strict_yaml import Fields
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean

_KEYS = ("first_page", "tables", "if_used", "acts_when", "in_words")
_AMENDMENT_KEYS = ("add", "drop", "before")


def read_report(
    files: Iterable[Block], standard: Standard, parent: Standard, grammar: Grammar
) -> ReportLayout:
    layout = _inherited(standard, parent)
    for file in files:
        block = file.block("report", _KEYS)
        conditions = block.block("acts_when")
        added = {str(x): _condition(conditions, x, standard, grammar) for x in conditions.fields}
        layout = ReportLayout(
            _amended(layout.first_page, block, "first_page", standard),
            _tables(layout, block.block("tables"), standard),
            (*layout.if_used, *_names(block, "if_used", standard)),
            tuple((dict(layout.acts_when) | added).items()),
            (*layout.in_words, *_in_words(block.block("in_words"), standard)),
        )
    return layout


def _inherited(standard: Standard, parent: Standard) -> ReportLayout:
    """The parent's layout, less what is removed and the conditions of formulas that are new."""

    def kept(names: Iterable[str]) -> tuple[str, ...]:
        return tuple(filter(standard.nodes_of, names))

    def still_holds(name: str, condition: Expression) -> bool:
        item, before = _item(standard, name), _item(parent, name)
        is_same = getattr(item, "place", None) == getattr(before, "place", "")
        return is_same and all(map(standard.nodes_of, mentions(condition)))

    layout = parent.header.report
    return ReportLayout(
        kept(layout.first_page),
        tuple((heading, kept(names)) for heading, names in layout.report_tables if kept(names)),
        kept(layout.if_used),
        tuple(pair for pair in layout.acts_when if still_holds(*pair)),
        tuple(each for each in layout.in_words if standard.nodes_of(each[0])),
    )


def _in_words(block: Block, standard: Standard) -> Iterator[tuple[str, str, str]]:
    for name in block.fields:
        words = standard.entry_of(name).words if standard.nodes_of(name) else ()
        if not words:
            raise block.fault(name, f"{name} is no quantity or input with words.")
        meanings = block.block(name, words)
        yield from ((str(name), word, meanings.text(word)) for word in words if word in meanings)


def _item(standard: Standard, name: str) -> object:
    return standard.entries.get(name) or standard.functions.get(name) or standard.tables.get(name)


def _names(block: Block, key: str, standard: Standard) -> tuple[str, ...]:
    for item in block.items(key):
        if not standard.nodes_of(name := block.as_text(item, key)):
            raise block.fault(item, f"unknown name {name}.{did_you_mean(name, standard.entries)}")
    return block.texts(key)


def _amendment(block: Block, key: str) -> Block | None:
    return block.block(key, _AMENDMENT_KEYS) if isinstance(block.fields[key], Fields) else None


def _place(amendment: Block | None, among: Sequence[str]) -> int:
    """Where to insert: at what `before` names, or else at the end."""
    if amendment is None or "before" not in amendment:
        return len(among)
    if (name := amendment.raw("before")) not in among:
        raise amendment.fault(name, f"before: {name} is not there.{did_you_mean(name, among)}")
    return among.index(name)


def _amended(rows: tuple[str, ...], block: Block, key: str, standard: Standard) -> tuple[str, ...]:
    """A list replaces the rows; a block of `add`, `drop` and `before` changes them."""
    if key not in block:
        return rows
    if (amendment := _amendment(block, key)) is None:
        return _names(block, key, standard)
    added = _names(amendment, "add", standard)
    gone = {*added, *_names(amendment, "drop", standard)}
    place = _place(amendment, rows) if rows else 0
    before, after = ([x for x in part if x not in gone] for part in (rows[:place], rows[place:]))
    return (*before, *added, *after)


def _tables(
    layout: ReportLayout, block: Block, standard: Standard
) -> tuple[tuple[str, tuple[str, ...]], ...]:
    tables = list(layout.report_tables)
    for key in block.fields:
        headings = [heading for heading, _ in tables]
        if key in headings:
            place = headings.index(key)
            rows = tables.pop(place)[1]
        else:
            place, rows = _place(_amendment(block, key), headings), ()
        tables.insert(place, (str(key), _amended(rows, block, key, standard)))
    return tuple(table for table in tables if table[1])


def _condition(block: Block, name: str, standard: Standard, grammar: Grammar) -> Expression:
    if not _item(standard, name):
        raise block.fault(name, f"unknown name {name}.{did_you_mean(name, standard.entries)}")
    condition = parse_in(block, block.raw(name), grammar)
    try:
        Inference(standard, "lenient").expect(condition, FLAG)
    except InferenceError as error:
        raise block.fault(name, f"{name}: {error}") from error
    return condition
