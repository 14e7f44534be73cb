"""A value as a table shows it: its digits, whether it was given, and its source."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from gearspec._model.entries import UNSTATED, Citation, Entry
from gearspec._model.expression import Value
from gearspec._report.document.inline import Content, Link, Styled, separated
from gearspec._report.math.numbers import DIGITS, shown_text
from gearspec._report.prose import EVIDENCE_MEANINGS, UNCONFIRMED_SIGNS, with_signs
from gearspec._report.rating.subject import Subject
from gearspec._report.unit_system import converted, shown_unit

GIVEN, ASSUMED = "given", "assumed"
_TYPED_DIGITS = 10
# A length is shown to about a micrometre, however large it is.
_LEAST_DECIMALS: dict[str | None, int] = {"mm": 3, "in": 4}
_EVIDENCE_LETTERS = {mark: mark[0] for mark in EVIDENCE_MEANINGS if mark != "text"}


class Shown(NamedTuple):
    text: str
    # GIVEN, ASSUMED, or empty for a value that was worked out.
    origin: str = ""
    citation: Citation = Citation()
    link: str = ""
    # The label of its gear; empty for a value that is common.
    whose: str = ""

    @property
    def content(self) -> Content:
        styled = {GIVEN: Styled(self.text, "strong"), ASSUMED: Styled(self.text, "mark")}
        text = styled.get(self.origin, self.text)
        return Link(text, self.link) if self.link else text


def shown_value(subject: Subject, node: str) -> Shown | None:
    """None if the node has no value."""
    if (value := subject.calculation.number_or_word(node)) is None:
        return None
    home, own = subject.home(node)
    origin, citation = _origin(home, own)
    text = table_text(home.standard.entry_of(own), value, is_typed=origin == GIVEN)
    return Shown(text, origin, citation, home.link(own), subject.standard.whose(node))


def table_text(entry: Entry, value: Value, is_typed: bool = False) -> str:
    if isinstance(value, str):
        return value.replace("_", " ")
    digits, unit, shown = DIGITS, shown_unit(entry), converted(entry, value)
    # A number with more digits than anyone types was given in another unit.
    if is_typed and unit == entry.unit and _is_short(shown):
        digits = _TYPED_DIGITS
    elif unit in _LEAST_DECIMALS and 1 < abs(shown) < math.inf:
        digits = max(DIGITS, math.floor(math.log10(abs(shown))) + 1 + _LEAST_DECIMALS[unit])
    text = shown_text(shown, digits)
    return f"−{text[1:]}" if text.startswith("-") else text


def _is_short(number: float) -> bool:
    return math.isclose(float(f"{number:.{_TYPED_DIGITS}g}"), number, rel_tol=1e-14)


def _origin(subject: Subject, node: str) -> tuple[str, Citation]:
    """How a value came about, and its source. One that is passed on keeps those of its first."""
    run, flat = subject.evaluation.run, subject.evaluation.scope.prefix + node
    while (source := run.graph.sources.get(flat)) and source.kind == "link":
        flat = source.what
    scope, own = run.graph.locate(flat)
    step = run.steps.get(flat)
    citation = step.case.citation if step and step.case else scope.standard.entry_of(own).citation
    if source and source.kind == "input":
        return ("" if source.remark else GIVEN), citation
    owners = (each for each in subject.whole.tree() if each.evaluation.scope is scope)
    is_announced = any(own in each.calculation.announced for each in owners)
    return (ASSUMED if is_announced or (step and step.origin == "default") else ""), citation


def origin_words(values: Sequence[Shown]) -> str:
    """Say of a row's values whether they were given or assumed, and whose if not all were."""
    said = []
    for word in (GIVEN, ASSUMED):
        owners = dict.fromkeys(value.whose for value in values if value.origin == word)
        others = {value.whose for value in values if value.origin != word}
        if owners and not others:
            said.append(word)
        elif owners:
            is_clear = all(owners) and others.isdisjoint(owners)
            said.append(f"{', '.join(owners)} {word}" if is_clear else f"partly {word}")
    return "; ".join(said)


def source_text(values: Sequence[Shown], document: str) -> Content:
    """Cite a row's sources briefly. The `document` that heads the column is not repeated."""
    sources: dict[Content, None] = {}
    for citation in (value.citation for value in values if value.citation.document):
        text = with_signs(str(citation)).replace(", Formula (", " (")
        if citation.document == document:
            text = text.removeprefix(document).lstrip(", ")
        letter = _EVIDENCE_LETTERS.get(citation.evidence, "")
        sources[Styled(text, "faint"), (" ", Styled(letter, "raised")) if letter else ()] = None
    return separated(sources, "; ")


def first_page_legend() -> Content:
    signs = "; ".join(f"{sign} {words}" for words, sign in UNCONFIRMED_SIGNS.items())
    given, assumed = Styled("Bold", "strong"), Styled("italic", "mark")
    return given, " values were given, and ", assumed, f" ones assumed. Throughout: {signs}."


def sources_legend(subject: Subject) -> Content:
    is_own = any(each.files for each in subject.standard.made_from)
    letters = (
        (Styled(letter, "mark"), f", {EVIDENCE_MEANINGS[mark]}")
        for mark, letter in _EVIDENCE_LETTERS.items()
        if is_own or mark != UNSTATED
    )
    return (
        "The last column has the clause and (formula), of the document at its head unless it names "
        f"another. A source was {EVIDENCE_MEANINGS['text']}, unless it is marked: ",
        separated(letters, "; "),
        ".",
    )
