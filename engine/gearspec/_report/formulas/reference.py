"""The reference of a standard: what its spec says, topic by topic."""

from collections.abc import Callable, Iterable, Iterator

from gearspec._model.conditions import ConditionText, unguarded
from gearspec._model.entries import Entry, Function, Topic
from gearspec._model.expression import Expression
from gearspec._model.standard import Standard
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import (
    Block,
    Bullets,
    Contents,
    Document,
    Heading,
    Paragraph,
    section,
)
from gearspec._report.formulas.definitions import Item, definition, items, validity
from gearspec._report.formulas.notation import notation
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose, symbol_of

_GIVEN_LEAD = (
    "A given value that breaks its rule draws a finding. Here “entered” is that value, and “own” "
    "is what the other inputs give. The limits are not the standard's."
)
_GROUPS = {
    "all": "Any value",
    "others": "Any other number",
    "other_words": "Any word or flag",
    "built_on_inherited": "Any value that builds on its inherited formula",
}


def reference(standard: Standard) -> Document:
    printer = Printer(standard)
    blocks = [*notice(standard), Contents(), *general(printer)]
    for topic in defining_topics(standard):
        blocks += section(topic.title, topic_blocks(topic, printer, level=3))
    return Document(standard.name, blocks, standard.header.title, f"{standard.name} in gearspec")


def notice(standard: Standard) -> list[Block]:
    return [Paragraph(Styled(standard.header.notice, "strong"))] if standard.header.notice else []


def general(printer: Printer) -> Iterator[Block]:
    """Yield the sections that belong to no topic: notation, verdict and general conditions."""
    standard = printer.standard
    results: list[Content] = []
    for result in standard.header.results:
        bound, limit = ("least", result.minimum) if result.minimum else ("most", result.maximum)
        against = (f" must be at {bound} ", printer.symbol(limit)) if limit else " has no limit"
        asked: Content = ()
        if result.asked_by:
            state = "true" if standard.entry_of(result.asked_by).kind == "flag" else "given"
            asked = (", if ", Styled(result.asked_by, "code"), f" is {state}")
        results.append(
            (f"For {result.mode}, ", printer.symbol(result.quantity), against, asked, ".")
        )
    checks = [validity(check, printer) for check in standard.checks.values()]
    yield from section("Notation", notation(standard, with_numbers=False))
    yield from section("Verdict", [Bullets(results)] if results else [])
    yield from section("Conditions on every rating", [Bullets(checks)] if checks else [])
    if rules := list(_given_rules(printer)):
        yield from section("Rules for given values", [Paragraph(_GIVEN_LEAD), Bullets(rules)])


def _given_rules(printer: Printer) -> Iterator[Content]:
    standard = printer.standard
    ruled = standard.rules_if_given

    def text(condition: Expression) -> str:
        plain = ConditionText(standard, condition)(unguarded(condition))
        return plain.replace("{", "").replace("}", "")

    for rule in standard.header.given_rules:
        if not any(rule.name in ruled(name) for name in standard.entries):
            continue
        topics = (
            t for t in standard.topics.values() if {t.name, t.name.split("/")[0]} & {*rule.names}
        )
        names: list[Content] = [_GROUPS[name] for name in rule.names if name in _GROUPS]
        names += (printer.symbol(name) for name in rule.names if name in standard.entries)
        names += (f"the rest of “{topic.title}”" for topic in topics)
        when = f", where {text(rule.check.when)}" if rule.check.when else ""
        yield separated(names), f": {text(rule.check.require)}{when}."


def defining_topics(standard: Standard) -> list[Topic]:
    used = {item.topic for item in items(standard).values()}
    return [topic for topic in standard.topics.values() if topic.name in used]


def topic_blocks(
    topic: Topic,
    printer: Printer,
    level: int,
    described: Callable[[Item], Iterable[Block]] | None = None,
) -> Iterator[Block]:
    """Yield the definitions of a topic. `described` gives an item's blocks in another form."""
    if topic.about:
        yield Paragraph(prose(topic.about, printer))
    unlinked = Printer(printer.standard)
    for item in items(printer.standard).values():
        if item.topic == topic.name:
            kind = "function" if isinstance(item, Function) else "table"
            label = symbol_of(item.name, unlinked) if isinstance(item, Entry) else f"({kind})"
            title = separated(filter(None, (prose(item.title, unlinked), label)), " ")
            yield Heading(title, level, item.name)
            yield from described(item) if described else definition(item, printer)
