"""What the reference says is proved of a formula, and of a whole standard."""

from collections.abc import Iterator, Mapping, Sequence

from gearspec._model.suggest import listed
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Paragraph, Table
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._report.verification.check import CLAIM_TITLES
from gearspec._verify.checking.outcome import Claim
from gearspec._verify.proofs.claims import shares

# By entry.
Claims = Mapping[str, Sequence[Claim]]

_WORDS = {
    "complete": "some case always applies",
    "disjoint": "no two cases apply at once",
    "continuous": "it has no jump at {}",
    "bounds": "it keeps its bounds",
    "monotonic": "it {}",
    "real": "it has a real value",
}


def proof_blocks(claims: Sequence[Claim], printer: Printer) -> Iterator[Block]:
    parts: list[Content] = []
    for label, is_proved in (("Proved: ", True), ("Not proved: ", False)):
        if own := [claim for claim in claims if (claim.status == "proved") == is_proved]:
            parts.append((Styled(label, "strong"), prose(f"{_sentence(own)}. ", printer)))
    if parts:
        yield Paragraph(tuple(parts), "small")


def _sentence(claims: list[Claim]) -> str:
    places: dict[str, list[str]] = {}
    for claim in claims:
        places.setdefault(claim.kind, []).append(claim.at.replace("==", "=") or "its boundaries")
    return "; ".join(
        _WORDS[kind].format(listed(own, "or" if kind == "continuous" else "and"))
        for kind, own in places.items()
    )


def proof_totals(claims: Claims) -> Iterator[Block]:
    counts = shares(claim for own in claims.values() for claim in own)
    rows = [(CLAIM_TITLES[kind], *map(str, count)) for kind, count in counts.items()]
    yield Paragraph(
        "Each formula says what is proved of it, for arguments within their declared ranges. "
        "The manual's page on checking a standard says what else a proof assumes."
    )
    yield Table(["Claim", "Proved", "Of"], rows, "lrr")
