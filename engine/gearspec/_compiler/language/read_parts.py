"""Adds the entries that a kind's use of its parts implies."""

from collections.abc import Mapping

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.parse import parse_in
from gearspec._compiler.language.read_entries import FileContext
from gearspec._compiler.language.symbols import implied_symbol, name_fault
from gearspec._model.entries import Case, Check, Entry, check_trees, entry_trees
from gearspec._model.expression import walk
from gearspec._model.header import Header, Part


def with_part_entries(
    header: Header,
    main: Block,
    context: FileContext,
    entries: dict[str, Entry],
    checks: Mapping[str, Check],
) -> Header:
    """Add a quantity for each formula under a part's `given`, and an input for each `part.name`.

    Such an input only holds a place: the case's standard will say what it is.
    """
    if "parts" not in main:
        return header

    def new_entry(name: str, title: str, part: Part, inner: str) -> Entry:
        place = main.block("parts").block(part.name).place
        symbol = rf"{{{implied_symbol(inner)}}}^{{\text{{{part.name.replace('_', ' ')}}}}}"
        title = f"{inner} {title} “{part.title}”"
        return Entry(name, title, symbol, None, context.topic, context.citation, place)

    def source(part: Part, name: str, text: str) -> str:
        if not name_fault(text):
            return text
        given = main.block("parts").block(part.name).block("given")
        value = parse_in(given, given.raw(name), context.grammar)
        entry = new_entry(f"{name}_for_{part.name}", "passed to", part, name)
        if entry.name in entries:
            raise given.fault(given.raw(name), f"its formula needs the name {entry.name}.")
        is_word, is_flag = value[0] == "word", value[0] in ("flag", "compare", "and", "or", "not")
        entries[entry.name] = entry._replace(
            kind="word" if is_word else "flag" if is_flag else "number",
            words=(value[1],) if is_word else (),
            cases=(Case(context.citation, entry.place, value=value),),
        )
        return entry.name

    parts = {
        part.name: part._replace(given=tuple((n, source(part, n, text)) for n, text in part.given))
        for part in header.parts
    }
    trees = [tree for entry in entries.values() for tree in entry_trees(entry)]
    trees += (tree for check in checks.values() for tree in (*check_trees(check), *check.shown))
    for leaf in (leaf for tree in trees for leaf in walk(tree) if leaf[0] == "name"):
        part, dot, inner = leaf[1].partition(".")
        if dot and leaf[1] not in entries:
            entries[leaf[1]] = new_entry(leaf[1], "of", parts[part], inner)
    return header._replace(parts=tuple(parts.values()))
