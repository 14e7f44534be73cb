"""Reads what a rating may try in place of the case: other defaults, and the far side of a jump."""

from collections.abc import Mapping

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.parse import Grammar, constant_value, parse_in, parse_optional
from gearspec._model.entries import Choice, Entry, Watch
from gearspec._model.expression import REFERENCES, Expression, walk
from gearspec._model.reading.strict_yaml import Fields
from gearspec._model.standard import Standard

WATCH_KEYS = ("warn_above", "warn_below", "when")


def read_ordinary(block: Block, entry: Entry, grammar: Grammar) -> tuple[Choice, ...]:
    """Read a list of choices, or `{one_of: [...], when: condition}`."""
    key, when = "ordinary", None
    if isinstance(block.fields[key], Fields):
        (block,) = block.blocks(key, ("one_of", "when"))
        block.require("one_of")
        key, when = "one_of", parse_optional(block, "when", grammar)
    texts = [block.as_text(item, key) for item in block.items(key)]
    if texts and entry.default is None and not (entry.is_input and entry.cases):
        raise block.fault(None, "only an input with a default has other ordinary choices.")
    if entry.kind != "word":
        return tuple(Choice(parse_in(block, text, grammar), when) for text in texts)
    for text in texts:
        if text not in entry.words:
            raise block.fault(text, f"the ordinary choice {text} is not one of its words.")
    return tuple(Choice(("word", str(text)), when) for text in texts)


def prune_ordinary(entries: dict[str, Entry], parent: Standard) -> None:
    """Drop each inherited choice that no longer fits its input, or reads a name that is gone."""
    for name, entry in entries.items():
        old = parent.entries.get(name)
        if old and entry.ordinary and entry.ordinary is old.ordinary:
            kept = (each for each in entry.ordinary if _still_fits(each, name, entries, parent))
            entries[name] = entry._replace(ordinary=tuple(kept))


def _still_fits(choice: Choice, name: str, entries: Mapping[str, Entry], parent: Standard) -> bool:
    parts = (part for tree in choice if tree for part in walk(tree))
    leaves = (part[1] if part[0] == "given" else part for part in parts)
    for read in (name, *(leaf[1] for leaf in leaves if leaf[0] in REFERENCES)):
        old = parent.entry_of(read)
        new = entries.get(old.name)
        if not new or (new.kind, new.unit, new.per_member) != (old.kind, old.unit, old.per_member):
            return False
    return choice.value[0] != "word" or choice.value[1] in entries[name].words


def read_watch(block: Block, at: Expression, grammar: Grammar) -> Watch | None:
    """Read the band beside a jump in which a design draws a warning."""
    keys = [key for key in WATCH_KEYS[:2] if key in block]
    if not keys and "when" not in block:
        return None
    if len(keys) != 1:
        raise block.fault(None, "write exactly one of warn_above or warn_below.")
    band = block.number(keys[0])
    if not 0 < band < 1:
        raise block.fault(block.raw(keys[0]), f"{keys[0]} is a fraction, between 0 and 1.")
    left, right = at[2:] if at[:2] == ("compare", ("==",)) else (at, at)
    driver, factor, reference = left, constant_value(right), None
    if right[0] in REFERENCES:
        factor, reference = 1.0, right
    elif left[0] == "/" and left[2][0] in REFERENCES:
        driver, reference = left[1:]
    if driver[0] not in REFERENCES or factor is None or factor <= 0:
        raise block.fault(
            None, f"with {keys[0]}, write the jump as a == 2, a == b or a/b == 2, above zero."
        )
    signed = band if keys == ["warn_above"] else -band
    return Watch(driver, factor, reference, signed, parse_optional(block, "when", grammar))
