"""A spec's sentences and citations as the content of a document."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from gearspec._model.entries import UNSTATED, Citation
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.math.boxes import Atom, Box, Named, items_of, row
from gearspec._report.math.breaking import break_lines
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer
from gearspec._report.math.symbols import LETTERS, is_phrase

_CONNECTIVES = (Atom("relation", "and"), Atom("relation", "or"))
# In em.
_LONGEST_PIECE = 36
UNCONFIRMED_SIGNS = {"clause unconfirmed": "†", "formula number unconfirmed": "‡"}
EVIDENCE_MEANINGS = {
    "text": "checked against the standard's own text",
    "secondary": "taken from a public restatement of the standard",
    "recalled": "written from memory of the standard, and not checked against a source",
    "interpretation": "a choice made where the standard is silent or ambiguous",
    UNSTATED: "the spec does not say what it rests on",
}


def prose(text: str, printer: Printer) -> Content:
    """Replace the names of quantities in a text by symbols, unless a name may be a plain word."""
    parts: list[Content] = list(re.split(r"([A-Za-z][A-Za-z0-9_]*)", text))
    for position in range(1, len(parts), 2):
        name = str(parts[position])
        if "_" not in name and name not in LETTERS:
            continue
        if printer.standard.nodes_of(name):
            parts[position] = symbol_of(name, printer) or Styled(name, "code")
        elif (base := printer.standard.shipped_or_own).nodes_of(name):
            # A gearbox reports its pairs' findings, in their names.
            parts[position] = symbol_of(name, Printer(base)) or Styled(name, "code")
    return tuple(parts)


def symbol_of(name: str, printer: Printer) -> Box | None:
    """Return a quantity's symbol, or None if it has only a name in words."""
    whole = printer.symbol(printer.standard.entry_of(name).name)
    return None if isinstance(whole, Named) and is_phrase(whole.body) else printer.symbol(name)


def running_math(box: Box) -> Content:
    """Split an inline formula into pieces between which a line may break."""
    parts: list[Content] = []
    for is_connective, items in groupby(items_of(box), _CONNECTIVES.__contains__):
        piece = row(*items)
        parts += [plain(piece).strip()] if is_connective else break_lines([piece], _LONGEST_PIECE)
    return separated(parts, " ")


def cited(citation: Citation, marked: bool = False) -> Content:
    """Format a citation, with its evidence mark unless that is the standard's own text.

    With `marked`, a sign stands for each number that is unconfirmed.
    """
    text = with_signs(str(citation)) if marked else str(citation)
    if citation.evidence == "text" or not citation.document:
        return text
    return (f"{text} · ", Styled(citation.evidence, "mark"))


def with_signs(citation: str) -> str:
    """Put a sign in place of "clause unconfirmed" and "formula number unconfirmed"."""
    for words, sign in UNCONFIRMED_SIGNS.items():
        citation = citation.replace(f", {words}", f" {sign}")
    return citation


def distinct(citations: Iterable[Citation]) -> Iterator[Citation]:
    """Drop the citations that would print the same as another."""
    return iter({c._replace(note=""): c for c in citations if c.document}.values())
