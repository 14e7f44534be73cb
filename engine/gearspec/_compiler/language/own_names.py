"""Tells a user of the names in a spec that may not do what they seem to.

Each remark is a free-standing check that always fails, so that every rating shows it.
"""

from collections.abc import Collection, Iterator, Mapping

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.renaming import mentions, with_stems
from gearspec._compiler.released.names import READABLE, items_of, newer_places
from gearspec._compiler.released.set_apart import Declared
from gearspec._model.entries import GIVEN_GROUPS, NEAR_MISS, Check, Citation
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean

FORMATS = ("1", "2")
_SET_APART = "set_apart__"
# Shorter names that differ by a letter are nearly always two quantities.
_SHORTEST_MISSPELT = 5


def is_first_format(main: Block) -> bool:
    return main.choice("format", FORMATS, FORMATS[0]) == FORMATS[0]


def standing_alone(main: Block, declared: Collection[Declared]) -> list[Declared]:
    """The definitions that are not meant to replace a name which the release lacked."""
    meant, is_first = main.texts("own_names"), is_first_format(main)
    return [each for each in declared if each.name in meant or (is_first and each.stands_alone)]


def with_remarks(
    standard: Standard,
    parent: Standard,
    main: Block,
    declared: Collection[Declared],
    moved: Mapping[Declared, str],
) -> Standard:
    """Add a warning for each near miss and a note for each name set apart, and list own names."""
    meant, names = main.texts("own_names"), {each.name for each in declared}
    present, inherited = _readable(standard), _readable(parent)
    for item in main.items("own_names"):
        if item not in names | present:
            hint = did_you_mean(item, names)
            raise main.fault(item, f"own_names: {item} is not defined here.{hint}")
    checks = {
        key: check
        for key, check in standard.checks.items()
        if "__" not in key or key.partition("__")[2] in {*present, *standard.checks} - {*meant}
    }

    def remark(prefix: str, each: Declared, level: str, text: str) -> None:
        quantity = each.name if each.section == "entries" else ""
        checks[prefix + each.name] = Check(
            ("flag", False), level, text, Citation(), each.place, quantity=quantity
        )

    for each, shipped in moved.items():
        if each.name not in meant and each.section in (*READABLE, "checks"):
            text = (
                f"{each.name} of {standard.name} is its own, and no inherited formula reads it. "
                f"What {parent.name} has by that name is {shipped} here. To replace that one, add "
                f"`format: 2` to the spec; to keep both, add `own_names: [{each.name}]`."
            )
            remark(_SET_APART, each, "note", _without_braces(text))
    new = [x for x in declared if x.section in READABLE and x.name not in inherited]
    unsure = [each for each in new if each.name not in meant and each not in moved]
    for each, other in _near_misses(standard, parent, unsure, is_first_format(main)):
        text = (
            f"{standard.name} defines {each.name}, which does not replace {other}. Correct the "
            f"name, or if it is meant, add `own_names: [{each.name}]` to the spec."
        )
        remark(NEAR_MISS, each, "warning", _without_braces(text))
    own = {*standard.header.own_names, *(each.name for each in standing_alone(main, new))}
    changed = standard.with_entries(standard.entries, checks)
    # A shipped rule for given values serves several standards, so it may list such a name.
    before, fresh = parent.header.given_rules, {each.name for each in new} - set(GIVEN_GROUPS)
    rules = (
        rule._replace(names=tuple(n for n in rule.names if n not in fresh))
        if rule in before
        else rule
        for rule in standard.header.given_rules
    )
    changed.header = standard.header._replace(
        own_names=tuple(sorted(own & present)), given_rules=tuple(rules)
    )
    return changed


def _without_braces(text: str) -> str:
    """In a message, braces would stand for a value."""
    return text.replace("{", "(").replace("}", ")")


def _readable(standard: Standard) -> set[str]:
    return {name for section in READABLE for name in getattr(standard, section)}


def _near_misses(
    standard: Standard, parent: Standard, new: list[Declared], is_first: bool
) -> Iterator[tuple[Declared, str]]:
    """Each new name with the inherited one that it resembles."""
    if not new:
        return
    before = items_of(parent)
    # A spec of the first format may be older than the name that it resembles.
    later = newer_places(parent) if is_first else frozenset()
    kept = _readable(standard)
    spellings = [
        (_squeezed(name), name)
        for section in READABLE
        for name, item in before[section].items()
        if name in kept and item.place not in later
    ]
    read = mentions(standard.header._replace(designs=(), properties=()))
    for section, named in items_of(standard).items():
        for name, item in named.items() if section in (*READABLE, "checks") else ():
            if before[section].get(name) != item:
                read |= mentions(item) - ({name} if section in READABLE else set())
    read = with_stems(read)
    for each in new:
        short, is_read = _squeezed(each.name), each.name in read
        # Symbols such as k_A and K_A are often two quantities, if the spec uses both.
        alike = [
            name
            for spelt, name in spellings
            if spelt.lower() == short.lower() and (spelt[0] == short[0] or not is_read)
        ]
        if not alike and not is_read:
            alike = [name for spelt, name in spellings if _is_slip(short, spelt)]
        if alike:
            yield each, min(alike, key=lambda name: _squeezed(name) != short)


def _squeezed(name: str) -> str:
    return name.replace("_", "")


def _is_slip(typed: str, name: str) -> bool:
    """Whether one small letter is missing, added, mistyped or swapped with the next.

    A capital, or a letter that is added or changed at the end, makes a new subscript instead.
    """
    if len(name) < _SHORTEST_MISSPELT or abs(len(typed) - len(name)) > 1:
        return False
    at = next(n for n in range(len(name) + 1) if n == len(name) or typed[n : n + 1] != name[n])
    ours, theirs = typed[at:], name[at:]
    if not at or not theirs or not theirs[0].islower():
        return False
    is_inside = ours[:1].islower() and len(ours) > 1
    return ours == theirs[1:] or (
        is_inside and theirs in (ours[1:], theirs[0] + ours[1:], ours[1] + ours[0] + ours[2:])
    )
