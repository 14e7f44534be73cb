"""Reads the forms that work a quantity out again at other values: searches, sums and the like."""

from collections.abc import Callable

from gearspec._compiler.language.fields import Block
from gearspec._model.entries import AGGREGATES, ORDERED, SEARCHES, Along
from gearspec._model.expression import Expression
from gearspec._model.reading.strict_yaml import Text

FORMS = (*SEARCHES, *AGGREGATES, *ORDERED, "value_of")
ALONG_KEYS = (*FORMS, "along", "by", "through", "to", "at", "alone", "part")
MOST_STEPS = 1000
_DEFAULT_STEPS = 40


def read_along(block: Block, form: str, parse: Callable[[Text], Expression]) -> Along:
    along = Along(form, block.text(form))
    if form == "value_of":
        bindings = block.block("at")
        at = tuple((str(name), parse(bindings.raw(name))) for name in bindings.fields)
        if not at and "part" not in block:
            block.require("at")
        return along._replace(at=at, alone=block.flag("alone"), part=block.text("part"))
    if form not in SEARCHES:
        block.require("along", *["by"] * (form in ORDERED))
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
