"""A review as a document: for a report, the site, or with less detail the terminal."""

from collections.abc import Iterable, Iterator

from gearspec._model.standard import Standard
from gearspec._model.version import VERSION
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import Block, Bullets, Document, Paragraph, section
from gearspec._report.rating.provenance import spec_hash
from gearspec._report.review.formulas import formula_blocks
from gearspec._report.review.impact import impact_blocks
from gearspec._report.verification.check import example_text, size_text
from gearspec._report.wording import counted
from gearspec._studies.compare.comparison import same_family
from gearspec._studies.review.differences import by_topic
from gearspec._studies.review.review import Review
from gearspec._verify.checking.outcome import CheckFinding

# Beyond this, what is added or removed is named only under its topic.
MOST_LISTED = 12


def review_document(review: Review, for_terminal: bool = False) -> Document:
    formulas = formula_blocks(review, for_terminal)
    effects = [
        *section("Effect on the results", impact_blocks(review, for_terminal)),
        *section("Jumps and faults", _behaviour(review)),
    ]
    # A terminal is read from its last lines, and a report from its first.
    body = [*formulas, *effects] if for_terminal else [*effects, *formulas]
    hashes = " and ".join(spec_hash(standard)[:12] for standard in review.versions)
    return Document(
        f"Review: from {review.labels[0]} to {review.labels[1]}",
        [*_summary(review), *body],
        footer=f"gearspec {VERSION}, specs {hashes}",
    )


def _summary(review: Review) -> Iterator[Block]:
    found = review.differences
    for label, standard in zip(review.labels, review.versions, strict=True):
        if standard.header.notice:
            yield Paragraph(f"{label}: {standard.header.notice}")
    if not same_family(*review.versions):
        yield Paragraph(
            "These standards are of different families, so one name need not mean one thing in "
            "both, safety factors included. gearspec compare sets them side by side on power.",
            "bad",
        )
    old, new = review.versions
    groups = (
        ("changed", found.changed, _codes(found.changed)),
        ("undecided", found.undecided, _codes(found.undecided)),
        ("added", found.added, _names_or_topics(new, found.added)),
        ("removed", found.removed, _names_or_topics(old, found.removed)),
        (
            "rewritten, and proved to give the same values",
            found.rewritten,
            separated(_rewritten(x, found.unless_given.get(x, ())) for x in found.rewritten),
        ),
    )
    items = [(Styled(f"{len(x)} {kind}", "strong"), ": ", text) for kind, x, text in groups if x]
    yield Bullets(items) if items else Paragraph("No formula, table or default differs.")


def _codes(names: Iterable[str]) -> Content:
    return separated(Styled(name, "code") for name in names)


def _names_or_topics(standard: Standard, names: list[str]) -> Content:
    if len(names) <= MOST_LISTED:
        return _codes(names)
    return f"in {counted(len(by_topic(standard, names)), 'topic')}, listed below"


def _rewritten(name: str, unless_given: tuple[str, ...]) -> Content:
    proviso = (" (unless a case gives ", _codes(unless_given), ")") if unless_given else ()
    return (Styled(name, "code"), proviso)


def _behaviour(review: Review) -> Iterator[Block]:
    brought_in, removed, obstacle = review.behaviour
    if obstacle:
        yield Paragraph(f"Not checked. {obstacle}", "bad")
        return
    old, new = review.versions
    for verb, findings, standard in (("brings in", brought_in, new), ("removes", removed, old)):
        if findings:
            yield Paragraph(f"The revision {verb}:")
            yield Bullets([_finding(found, standard) for found in findings])
        else:
            yield Paragraph(f"The revision {verb} none that the checks found.")


def _finding(found: CheckFinding, standard: Standard) -> Content:
    if found.kind == "jump":
        declared = "" if found.declared else ", not declared"
        text = f" jumps by up to {size_text(found.size)} at {found.at}{declared}."
    else:
        text = f", {found.kind.replace('_', ' ')}: {found.message}"
    example = f" Example: {example_text(found, standard, 3, 4)}" if found.example else ""
    return (Styled(found.quantity, "code"), text, example)
