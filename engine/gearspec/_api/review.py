"""`gearspec.review`."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from gearspec._api.arguments import path_of, whole_number
from gearspec._api.result import Result
from gearspec._compiler.standards import StandardName, find_standard
from gearspec._inputs.cases.case import KEYWORD
from gearspec._report.document.files import write_document
from gearspec._report.document.model import Block, Heading
from gearspec._report.document.terminal import terminal_text
from gearspec._report.review.as_json import review_json
from gearspec._report.review.document import review_document
from gearspec._studies.review import review as study
from gearspec._studies.variants import Progress, unseen

MOST_DESIGNS = 5000


def review(
    old: StandardName,
    new: StandardName,
    *,
    designs: int = study.DESIGNS,
    seed: int = 0,
    progress: Progress = unseen,
    **inputs: Any,
) -> "ReviewResult":
    """Find what changes from one standard to another, and what that does to results.

    That many `designs` are drawn from `seed`, and rated under both. Further keywords are inputs
    that hold in every design. `progress` is called with the share of the work that is done.
    """
    return review_with(old, new, [(KEYWORD, inputs)], designs, seed, progress)


def review_with(
    old: StandardName,
    new: StandardName,
    layers: study.Layers,
    designs: int,
    seed: int,
    progress: Progress,
) -> "ReviewResult":
    """`review`, with the inputs in layers, each of which overrides those before it."""
    count, seed = whole_number("designs", designs, 1, MOST_DESIGNS), whole_number("seed", seed)
    versions = (find_standard(old), find_standard(new))
    return ReviewResult(study.review(versions, layers, count, seed, progress))


class ReviewResult(Result):
    """The changes from one standard to another."""

    def __init__(self, found: study.Review) -> None:
        self._found = found

    def report(self, path: str | os.PathLike[str]) -> list[Path]:
        """Write the review with its plots, as .html, .pdf, .tex or .md. Gives the files written."""
        return write_document(review_document(self._found), path_of("path", path))

    def __str__(self) -> str:
        document = review_document(self._found, for_terminal=True)
        return f"{document.title}\n\n{terminal_text(document.blocks)}"

    def _json(self) -> dict[str, Any]:
        return review_json(self._found)

    def _blocks(self) -> Iterable[Block]:
        document = review_document(self._found)
        return [Heading(document.title), *document.blocks]

    def _headline(self) -> str:
        kinds = ("changed", "undecided", "added", "removed", "rewritten")
        counts = {kind: len(getattr(self._found.differences, kind)) for kind in kinds}
        found = ", ".join(f"{count} {kind}" for kind, count in counts.items() if count)
        return f"{' to '.join(self._found.labels)}: {found or 'no formula differs'}"
