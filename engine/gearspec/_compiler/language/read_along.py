"""Reads searches, aggregates, systems and `value_of`, which evaluate quantities at other places."""

from functools import partial

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.parse import Grammar, parse_in
from gearspec._model.entries import AGGREGATES, ORDERED, SEARCHES, Along, System

FORMS = (*SEARCHES, *AGGREGATES, *ORDERED, "value_of", "distributes")
_SYSTEM_KEYS = ("stiffness", "gaps", "influences", "from")
ALONG_KEYS = (
    *FORMS,
    "along",
    "by",
    "through",
    "to",
    "at",
    "alone",
    "part",
    "slices",
    *_SYSTEM_KEYS,
)
MOST_STEPS = 1000
_DEFAULT_STEPS = 40


def refuse_stray_keys(block: Block, form: str) -> None:
    """Refuse the keys of a system, or of an axis of slices, beside another form."""
    for key in _SYSTEM_KEYS:
        if key in block and form != "distributes":
            raise block.fault(block.fields[key], f"{key} belongs to `distributes`.")
    if "slices" in block and (form not in ("maximises", "minimises") or "between" not in block):
        reason = "slices belongs to `maximises` or `minimises`, with `between`."
        raise block.fault(block.fields["slices"], reason)
    if "slices" in block and ("scan" in block or "through" in block):
        raise block.fault(block.fields["slices"], "an axis of slices takes no scan or through.")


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
    if form == "distributes":
        block.require("along", "stiffness", *(("from",) if "influences" in block else ()))
        terms = block.texts("gaps"), block.texts("influences")
        system = System(parse(block.raw("stiffness")), *terms, block.text("from"))
        return along._replace(axis=block.text("along"), system=system)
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
        slices=parse(block.raw("slices")) if "slices" in block else None,
    )
