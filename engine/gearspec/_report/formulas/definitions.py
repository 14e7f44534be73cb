"""What a spec says of one quantity, function or table, with no case in view."""

import re
from collections.abc import Iterable, Iterator

from gearspec._inputs.cases.values import allowed
from gearspec._model.conditions import unguarded
from gearspec._model.entries import (
    Case,
    Check,
    Citation,
    Entry,
    Function,
    Jump,
    Table,
    formula_trees,
)
from gearspec._model.expression import REFERENCES, Expression, walk
from gearspec._model.standard import Standard
from gearspec._model.units import unit_text
from gearspec._report.along import along_text
from gearspec._report.document import model
from gearspec._report.document.inline import Content, Link, Styled, separated
from gearspec._report.document.model import Block, Formula, Paragraph, Remark
from gearspec._report.formulas.system import system_formula
from gearspec._report.math.boxes import EQUALS, Box, Fence, joined, row
from gearspec._report.math.numbers import shown_text, value_box
from gearspec._report.math.printer import Printer, written_out
from gearspec._report.prose import cited, prose, running_math

Item = Entry | Function | Table

_OUTCOMES = {
    "error": "refused",
    "fail": "the case fails",
    "outside": "outside the scope",
    "warning": "a warning",
    "note": "a note",
    "remark": "a note",
}
_ANNOUNCED = {
    "error": "Refused",
    "fail": "The case fails",
    "outside": "Outside the scope",
    "warning": "With a warning",
    "note": "With a note",
    "remark": "With a note",
}
_READINGS = {
    "linear": "Interpolated linearly along the last key.",
    "log-log": "Interpolated in the logarithms along the last key.",
    "up-to": "Each row holds up to and including its last key.",
}


def items(standard: Standard) -> dict[str, Item]:
    return {**standard.entries, **standard.functions, **standard.tables}


def uses(item: Item, standard: Standard) -> list[str]:
    """List the entries, functions and tables that an item's formulas and conditions name."""
    if isinstance(item, Table):
        return []
    walks = (case.along for case in item.cases if case.along and not case.along.part)
    found = [standard.entry_of(n).name for each in walks for n in (each.target, each.axis) if n]
    for part in (part for tree in formula_trees(item.cases) for part in walk(tree)):
        leaf = part[1] if part[0] == "given" else part
        if leaf[0] in ("apply", "table"):
            found.append(leaf[1])
        elif leaf[0] in REFERENCES and standard.nodes_of(leaf[1]):
            found.append(standard.entry_of(leaf[1]).name)
    return [name for name in dict.fromkeys(found) if name != item.name]


def used_by(name: str, standard: Standard) -> list[str]:
    def work_out() -> dict[str, list[str]]:
        users: dict[str, list[str]] = {}
        for item in items(standard).values():
            for used in uses(item, standard):
                users.setdefault(used, []).append(item.name)
        return users

    return standard.remembered("used by", work_out).get(name, [])


def mention(name: str, printer: Printer) -> Content:
    """Refer to an item by its symbol, or by its title if it has none."""
    standard = printer.standard
    item = standard.tables.get(name) or standard.functions.get(name)
    if item is None or (isinstance(item, Function) and item.symbol):
        return printer.symbol(name)
    text, target = prose(f"“{item.title}”", Printer(standard)), printer.link(name)
    return Link(text, target) if target else text


def definition(item: Item, printer: Printer) -> Iterator[Block]:
    """The formulas, then one labelled line for each fact."""
    yield from _body(item, printer)
    if isinstance(item, Entry):
        yield from _fact("Name", _value(item, printer.standard))
        yield from _hints(item, printer)
    elif isinstance(item, Function):
        yield from _fact("Unit", unit_text(item.unit))
    yield from _fact("Source", _source(item.citation))
    yield from _remarks(item, printer)
    for label, links in _neighbours(item, printer):
        yield from _fact(label, links)


def compact_definition(item: Item, printer: Printer) -> Iterator[Block]:
    """The same, with the name, the source and the links as one line under the formulas."""
    yield from _body(item, printer)
    name: Content = ""
    if isinstance(item, Entry):
        name = (
            _brief_value(item, printer.standard) if item.cases else _value(item, printer.standard)
        )
    elif isinstance(item, Function) and unit_text(item.unit):
        name = f"unit {unit_text(item.unit)}"
    source = cited(item.citation) if item.citation.document else ""
    links = ((label.lower(), " ", each) for label, each in _neighbours(item, printer))
    if line := list(filter(None, (name, source, *links))):
        yield Paragraph(separated(line, " · "), "quiet")
    if isinstance(item, Entry):
        yield from _hints(item, printer)
    yield from _remarks(item, printer)


def _body(item: Item, printer: Printer) -> Iterator[Block]:
    if isinstance(item, Table):
        yield _table(item, printer)
        yield from _fact("Reading", _reading(item))
    else:
        yield from _formulas(item, printer)


def _hints(entry: Entry, printer: Printer) -> Iterator[Block]:
    yield from _fact("Hint", entry.help and prose(entry.help, printer))
    choices = [running_math(printer(choice.value)) for choice in entry.ordinary]
    yield from _fact("Also ordinary", separated(choices) if choices else "")


def _remarks(item: Item, printer: Printer) -> Iterator[Block]:
    yield from _fact("Note", item.citation.note and prose(item.citation.note, printer))
    if isinstance(item, Entry):
        yield from claims(item, printer)
    elif isinstance(item, Function):
        yield from _jumps(item.jumps, printer)


def _neighbours(item: Item, printer: Printer) -> Iterator[tuple[str, Content]]:
    standard = printer.standard
    for label, names in (("Uses", uses(item, standard)), ("Used by", used_by(item.name, standard))):
        if names:
            yield label, separated(mention(name, printer) for name in names)


def _fact(label: str, content: Content) -> Iterator[Block]:
    if content:
        yield Paragraph((Styled(f"{label}:", "strong"), " ", content), "small")


def _source(citation: Citation) -> Content:
    mark = "text" if citation.evidence == "text" else Styled(citation.evidence, "mark")
    return (str(citation), "; evidence: ", mark) if citation.document else ""


def _value(entry: Entry, standard: Standard) -> Content:
    unit = unit_text(entry.unit)
    parts: list[Content] = [Styled(entry.name, "code")]
    if entry.per_member:
        parts.append(f"for each {standard.header.member_name}")
    if entry.kind in ("number", "integer") and entry.unit:
        parts.append(f"unit {unit}" if unit else "no unit")
    parts.append(f"may be given as {allowed(entry)}")
    if entry.default is not None:
        parts.append(("default ", value_box(entry.default, entry.unit)))
    return separated(parts, "; ")


def _brief_value(entry: Entry, standard: Standard) -> Content:
    each = f"each {standard.header.member_name}" if entry.per_member else ""
    default = () if entry.default is None else ("default ", value_box(entry.default, entry.unit))
    values = allowed(entry).removeprefix("a number, ")
    return separated(filter(None, (Styled(entry.name, "code"), each, values, default)))


def _formulas(item: Entry | Function, printer: Printer) -> Iterator[Block]:
    head = Printer(printer.standard).symbol(item.name)
    if isinstance(item, Function):
        head = row(head, Fence(joined(map(printer.symbol, item.arguments))))
    if item.ordered and len(item.cases) > 1:
        yield Paragraph("The first of these that applies:", "small")
    for case in item.cases:
        remarks = [case_condition(case, item, printer)]
        if case.solve:
            yield Formula([printer(case.solve.left), row(EQUALS, printer(case.solve.right))])
            ends = separated((_stated(end, printer) for end in case.solve.between), " and ")
            remarks.append(("solved for ", head, " between ", ends))
        elif case.value:
            is_test = case.value[0] in ("compare", "in", "and", "or")
            formula = printer(unguarded(written_out(case.value, printer.standard)))
            yield Formula([head, row(EQUALS, Fence(formula) if is_test else formula)])
        elif case.along:
            if case.along.system:
                yield Formula([head, row(EQUALS, system_formula(item.name, case.along, printer))])
            remarks.append(along_text(case.along, printer))
        else:
            remarks.append(("enter ", separated(map(printer.symbol, case.needs), " or ")))
        if case.citation._replace(note="") != item.citation._replace(note=""):
            remarks.append(cited(case.citation))
        if case.citation.note not in ("", item.citation.note):
            remarks.append(prose(case.citation.note, printer))
        if any(remarks):
            yield Remark(separated(filter(None, remarks), "; "))
        for check in case.valid:
            yield Remark(validity(check, printer))


def case_condition(case: Case, item: Entry | Function, printer: Printer) -> Content:
    if case.when:
        return ("if ", _stated(case.when, printer))
    return "otherwise" if len(item.cases) > 1 else ""


def claims(entry: Entry, printer: Printer) -> Iterator[Block]:
    """Describe an entry's validity, bounds, monotonicity and jumps."""

    def shown(tree: Expression | None) -> Content:
        return _stated(tree, printer) if tree else ""

    yield from _fact("A given value is read as", shown(entry.read_as))
    yield from _fact("Applies if", shown(entry.applies))
    for check in entry.valid:
        yield Paragraph(validity(check, printer, as_label=True), "small")
    yield from _fact("Bounds", shown(entry.bounds))
    yield from _fact("Rises with", separated(map(printer.symbol, entry.rises_with)))
    yield from _fact("Falls with", separated(map(printer.symbol, entry.falls_with)))
    yield from _jumps(entry.jumps, printer)


def _stated(tree: Expression, printer: Printer) -> Content:
    return running_math(printer(unguarded(written_out(tree, printer.standard))))


def validity(check: Check, printer: Printer, as_label: bool = False) -> Content:
    """State a validity condition as a sentence. `as_label` sets its first word off."""

    def placeholder(found: re.Match[str]) -> str:
        is_word = found[1] in printer.standard.entries and printer.standard.entries[found[1]].words
        return "…" if is_word else found[1]

    message = prose(re.sub(r"\{([^{}]*)\}", placeholder, check.message), printer)
    source = (" [", cited(check.citation), "]") if check.citation.document else ()
    outcome = _OUTCOMES[check.kind or check.level]
    when = (", where ", _stated(check.when, printer)) if check.when else ()
    if check.require == ("flag", False):
        # Nothing can meet it: it is said wherever its case or its `when` applies.
        lead = _ANNOUNCED[check.kind or check.level]
        return (Styled(lead, "strong") if as_label else lead, when, ": ", message, source)
    require = prose(check.limit, printer) if check.limit else _stated(check.require, printer)
    opening = Styled("Valid:", "strong") if as_label else "Valid"
    return (opening, " if ", require, when, f". Otherwise {outcome}: ", message, source)


def _jumps(jumps: Iterable[Jump], printer: Printer) -> Iterator[Block]:
    for jump in jumps:
        places: list[Content] = []
        if jump.at[0] != "flag":
            places.append(("at ", _stated(jump.at, printer)))
        if jump.inside:
            is_own = jump.inside in items(printer.standard)
            places.append(("in ", mention(jump.inside, printer) if is_own else "its rounding"))
        lead = (separated(places), ". ") if places else ()
        watched = ""
        if watch := jump.watch:
            side = "above" if watch.band > 0 else "below"
            watched = (
                f" A design up to {abs(watch.band) * 100:g} % {side} it is rated on both sides."
            )
        yield from _fact("Jump", (lead, prose(jump.note, printer), watched))


def _reading(table: Table) -> str:
    beyond = "the nearest row holds" if table.outside == "hold" else "there is no value"
    return table.interpolate and f"{_READINGS[table.interpolate]} Beyond its ends, {beyond}."


def _table(table: Table, printer: Printer) -> Block:
    keys: list[Box] = list(map(printer.symbol, table.keys))
    columns = (
        name.replace("_", " ") + (f" in {unit_text(unit)}" if unit_text(unit) else "")
        for name, unit in table.columns
    )
    rows = [
        [", ".join(shown_text(x, 15) for x in (c if isinstance(c, tuple) else [c])) for c in cells]
        for cells in table.rows
    ]
    align = "".join("r" if isinstance(cell, float) else "l" for cell in table.rows[0])
    return model.Table([*keys, *columns], rows, align)
