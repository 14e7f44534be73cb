"""Reads searches, aggregates and `value_of`, which evaluate a quantity at other input values."""

from functools import partial

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.parse import Grammar, parse_in
from gearspec._model.entries import AGGREGATES, ORDERED, SEARCHES, Along

FORMS = (*SEARCHES, *AGGREGATES, *ORDERED, "value_of")
ALONG_KEYS = (*FORMS, "along", "by", "through", "to", "at", "alone", "part")
MOST_STEPS = 1000
_DEFAULT_STEPS = 40


def read_along(block: Block, form: str, grammar: Grammar) -> Along:
    parse = partial(parse_in, block, grammar=grammar)
    along = Along(form, block.text(form))
    if form == "value_of":
        bindings = block.block("at")
        at = tuple((str(name), parse(bindings.raw(name))) for name in bindings.fields)
        if not at and "part" not in block:
            block.require("at")
        by_number = {str(number): name for number, name in enumerate(grammar.parts, 1)}
        part = by_number.get(block.text("part"), block.text("part"))
        return along._replace(at=at, alone=block.flag("alone"), part=part)
    if form not in SEARCHES:
        block.require(*(("along", "by") if form in ORDERED else ("along",)))
        return along._replace(axis=block.text("along"), by=block.text("by"))
    if form == "raises":
        block.require("to", "between")
    steps = block.number("scan") if "scan" in block else _DEFAULT_STEPS
    if not 1 <= steps <= MOST_STEPS:
        raise block.fault(block.raw("scan"), f"scan is 1 to {MOST_STEPS} steps.")
    return along._replace(
        axis=block.owner,
        between=tuple(map(parse, block.pair("between"))) if "between" in block else (),
        through=tuple(parse(block.as_text(item, "through")) for item in block.items("through")),
        steps=int(steps),
        level=parse(block.raw("to")) if form == "raises" else None,
    )
