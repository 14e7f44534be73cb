"""Reads and checks `designs:` and `properties:`, from which `gearspec check` makes its tests."""

from collections.abc import Iterator, Mapping
from typing import Any

from gearspec._compiler.language.fields import Block, scalar
from gearspec._compiler.language.infer import FLAG, Inference, InferenceError, declared
from gearspec._compiler.language.parse import Grammar, parse_in, parse_optional
from gearspec._model.design_space import Draw, Exemption, Option, Property
from gearspec._model.expression import REFERENCES, Expression, Value, literal, walk
from gearspec._model.reading.strict_yaml import Items, Text
from gearspec._model.standard import Standard

_FORMS = ("between", "one_of", "is")
_OPTION_KEYS = (*_FORMS, "when", "chance", "logarithmic")
_CLAIMS = ("same", "never_rises", "never_falls")
_PROPERTY_KEYS = ("title", "when", "change", *_CLAIMS, "within", "except")


def read_draw(section: Block, name: Text, grammar: Grammar) -> Draw:
    blocks = [Block(item, section.file, str(name), _OPTION_KEYS) for item in section.items(name)]
    place = section.place._replace(line=name.line)
    return Draw(str(name), place, tuple(_option(block, grammar) for block in blocks))


def _option(block: Block, grammar: Grammar) -> Option:
    if sum(form in block for form in _FORMS) != 1 or block.fields.get("one_of") == []:
        raise block.fault(None, "write exactly one of between, one_of or is.")
    chance = block.number("chance") if "chance" in block else 1.0
    if not 0 < chance <= 1:
        raise block.fault(block.raw("chance"), "chance must be above 0, up to 1.")
    ends = block.pair("between") if "between" in block else ()
    return Option(
        parse_optional(block, "when", grammar),
        chance,
        tuple(parse_in(block, end, grammar) for end in ends),
        block.flag("logarithmic"),
        tuple(scalar(block.as_text(item, "one_of")) for item in block.items("one_of")),
        parse_optional(block, "is", grammar),
    )


def read_property(section: Block, name: Text, grammar: Grammar) -> Property:
    block = section.named(name, _PROPERTY_KEYS)
    block.require("title", "change")
    change = block.block("change")
    if not change.fields or not any(map(block.texts, _CLAIMS)):
        raise block.fault(None, "a property needs a change, and same, never_rises or never_falls.")
    claim = Property(
        str(name),
        block.text("title"),
        block.place,
        tuple((str(key), parse_in(block, change.raw(key), grammar)) for key in change.fields),
        parse_optional(block, "when", grammar),
        block.texts("same"),
        block.texts("never_rises"),
        block.texts("never_falls"),
        exemptions=tuple(
            _exemption(item, grammar)
            for item in block.blocks("except", ("when", "note", "example"))
        ),
    )
    return claim._replace(within=block.number("within")) if "within" in block else claim


def _exemption(block: Block, grammar: Grammar) -> Exemption:
    block.require("when", "note", "example")
    example = block.block("example")

    def value(name: Text) -> Value | tuple[Value, ...]:
        items = tuple(scalar(example.as_text(item, name)) for item in example.items(name))
        return items if isinstance(example.fields[name], Items) else items[0]

    return Exemption(
        parse_in(block, block.raw("when"), grammar),
        block.text("note"),
        tuple((str(name), value(name)) for name in example.fields),
        block.place,
    )


def prune_claims(
    items: Mapping[str, Any], entries: Mapping[str, Any], parent: Standard
) -> tuple[Any, ...]:
    """Drop each inherited draw, property or exception that needs a removed quantity."""
    inherited = (*parent.header.designs, *parent.header.properties)

    def is_intact(item: Draw | Property) -> bool:
        return all(parent.entry_of(name).name in entries for name in _names(item))

    def pruned(item: Draw | Property) -> Draw | Property | None:
        if item not in inherited:
            return item
        if isinstance(item, Property):
            kept = (x for x in item.exemptions if is_intact(item._replace(exemptions=(x,))))
            item = item._replace(exemptions=tuple(kept))
        return item if is_intact(item) else None

    return tuple(filter(None, map(pruned, items.values())))


def _conditions(item: Draw | Property) -> Iterator[Expression]:
    if isinstance(item, Draw):
        return filter(None, (option.when for option in item.options))
    return filter(None, (item.when, *(exemption.when for exemption in item.exemptions)))


def _assignments(item: Draw | Property) -> Iterator[tuple[str, Expression]]:
    """The (name, value) pairs that a draw or a property sets."""
    if isinstance(item, Property):
        yield from item.change
        return
    for option in item.options:
        trees = (*option.between, option.value, *map(literal, option.one_of))
        yield from ((item.name, tree) for tree in trees if tree)


def _names(item: Draw | Property) -> Iterator[str]:
    if isinstance(item, Draw):
        yield item.name
    else:
        yield from (*dict(item.change), *item.same, *item.never_rises, *item.never_falls)
    for tree in (*_conditions(item), *(tree for _, tree in _assignments(item))):
        leaves = (part[1] if part[0] == "given" else part for part in walk(tree))
        yield from (leaf[1] for leaf in leaves if leaf[0] in REFERENCES)


def check_claim(item: Draw | Property, standard: Standard) -> None:
    """Check the names and kinds in a draw or property. Raises InferenceError."""
    inference = Inference(standard, "empirical")
    for name in _names(item):
        inference.infer(("name", name))  # raises for an unknown name
    for condition in _conditions(item):
        inference.expect(condition, FLAG)
    for name, tree in _assignments(item):
        entry = standard.entry_of(name)
        if entry.kind == "word" and isinstance(item, Draw) and tree[0] == "word":
            continue  # An edition may drop a word, which is then not drawn.
        inference.expect(tree, declared(entry))
    if isinstance(item, Draw):
        kind = standard.entry_of(item.name).kind
        if kind in ("word", "flag") and any(option.between for option in item.options):
            raise InferenceError("between needs a number; use one_of.")
        return
    for name in (*item.same, *item.never_rises, *item.never_falls):
        if standard.entry_of(name).kind in ("word", "flag"):
            raise InferenceError(f"{name} is not a number.")
