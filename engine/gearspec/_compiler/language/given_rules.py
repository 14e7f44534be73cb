"""Reads and checks `if_given:`, the rules for a value that a case gives in place of a formula."""

from collections.abc import Collection, Iterator, Mapping

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.infer import FLAG, Inference, InferenceError
from gearspec._compiler.language.read_entries import (
    CHECK_KEYS,
    EntryReader,
    FileContext,
    required_citation,
)
from gearspec._model.entries import GIVEN_GROUPS, GIVEN_NAMES, Citation, GivenRule, check_trees
from gearspec._model.expression import REFERENCES, walk
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean

GIVEN_RULE_KEYS = ("names", *(key for key in CHECK_KEYS if key != "quantity"))


def read_given_rule(block: Block, context: FileContext) -> GivenRule:
    block.require("names")
    # Without a clause of its own, a finding cites the formula that the value replaces.
    citation = required_citation(block, context) if "clause" in block else Citation()
    check = EntryReader(context).check(block, citation, "")
    if check.level == "error" or check.kind == "fail":
        raise block.fault(block.raw("otherwise"), "a rule for given values only warns or notes.")
    return GivenRule(block.owner, block.texts("names"), check, block.place)


def _names_read(rule: GivenRule) -> Iterator[str]:
    for tree in (*check_trees(rule.check), *rule.check.shown):
        leaves = (part[1] if part[0] == "given" else part for part in walk(tree))
        yield from (x[1] for x in leaves if x[0] in REFERENCES and x[1] not in GIVEN_NAMES)


def prune_given_rules(
    rules: Mapping[str, GivenRule], kept: Collection[str], parent: Standard
) -> tuple[GivenRule, ...]:
    """Drop each inherited rule that reads an entry, function or table which is not `kept`."""

    def needs(rule: GivenRule) -> Iterator[str]:
        yield from (parent.entry_of(name).name for name in _names_read(rule))
        parts = (part for tree in check_trees(rule.check) for part in walk(tree))
        yield from (part[1] for part in parts if part[0] in ("apply", "table"))

    inherited = {rule.place for rule in parent.header.given_rules}
    return tuple(
        rule
        for rule in rules.values()
        if rule.place not in inherited or all(name in kept for name in needs(rule))
    )


def check_given_rule(rule: GivenRule, standard: Standard, is_own: bool) -> None:
    """Raises InferenceError. A shipped rule serves several standards, so it may name more."""
    inference = Inference(standard, "empirical", GIVEN_NAMES)
    for tree in check_trees(rule.check):
        inference.expect(tree, FLAG)
    for reference in rule.check.shown:
        if reference[1] in GIVEN_NAMES:
            raise InferenceError("the finding opens with both values; give only the reason.")
        inference.infer(reference)
    known = (*standard.entries, *standard.topics, *GIVEN_GROUPS)
    for name in rule.names if is_own else ():
        if name not in known:
            raise InferenceError(f"unknown name {name}.{did_you_mean(name, known)}")
    entries = standard.entries
    if each := next((n for n in _names_read(rule) if n in entries and entries[n].per_member), ""):
        for name, entry in entries.items():
            if not entry.per_member and rule.name in standard.rules_if_given(name):
                raise InferenceError(f"{name} has one value, but {each} has several.")
