"""Applies an edition's `citations:` block, which points inherited citations to its own documents.

A clause, formula or table number that the block does not map becomes unconfirmed.
"""

import re
from collections.abc import Collection
from typing import Any

from gearspec._compiler.language.fields import Block
from gearspec._model.entries import EVIDENCE, UNCONFIRMED, Citation, Topic

_KEYS = ("document", "evidence", "clauses", "formulas", "tables")
# The items of a standard, by section and name.
Sections = dict[str, dict[str, Any]]


def remap_citations(inherited: Sections, citations: Block) -> Sections:
    if not citations.fields:
        return inherited
    moves = {str(old): citations.named(old, _KEYS) for old in citations.fields}

    def move(value: Any) -> Any:
        if isinstance(value, Citation | Topic):
            block = moves.get(value.document)
            if isinstance(value, Citation):
                return _remapped(value, block) if block else value
            document = str(block.raw("document")) if block else value.document
            return value._replace(document=document, about=_without(value.about, moves))
        if hasattr(value, "_fields"):
            return type(value)(*map(move, value))
        is_list_of_entries = isinstance(value, tuple) and value and hasattr(value[0], "_fields")
        return tuple(map(move, value)) if is_list_of_entries else value

    return {kind: {name: move(x) for name, x in items.items()} for kind, items in inherited.items()}


def _without(about: str, documents: Collection[str]) -> str:
    """Drop a text's references to these documents: a bracket, or else the whole sentence."""
    named = "|".join(map(re.escape, documents))
    sentences = re.split(r"(?<=\.) (?=[A-Z])", re.sub(rf" \((?:{named})[^()]*\)", "", about))
    return " ".join(sentence for sentence in sentences if not re.search(named, sentence))


def _remapped(old: Citation, block: Block) -> Citation:
    block.require("document", "evidence")
    return Citation(
        block.text("document"),
        block.block("clauses").text(old.clause),
        old.formula and block.block("formulas").text(old.formula, UNCONFIRMED),
        block.block("tables").text(old.table),
        # The weaker of the two marks: reading one edition says nothing of another.
        max(old.evidence, block.choice("evidence", EVIDENCE, ""), key=_weakness),
        old.note,
    )


def _weakness(evidence: str) -> int:
    return EVIDENCE.index(evidence) if evidence in EVIDENCE else len(EVIDENCE)
