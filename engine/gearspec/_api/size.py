"""`gearspec.size`."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from gearspec._api.arguments import path_of, whole_number
from gearspec._api.result import Result
from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import CaseSource, read_case, with_keywords
from gearspec._model.errors import InputError
from gearspec._model.files import check_output, write_text
from gearspec._model.plain_data import plain_data
from gearspec._rating import Rating
from gearspec._report.document.model import Block, Figure, Paragraph
from gearspec._report.studies.sizing import front_chart, sizing_blocks
from gearspec._report.studies.sizing_data import design_case, design_file, sizing_json
from gearspec._report.studies.terminal import study_text
from gearspec._report.wording import counted, rated_to
from gearspec._studies.sizing import study
from gearspec._studies.sizing.proposals import Design
from gearspec._studies.variants import Progress, unseen

MOST_DESIGNS = 1000


def size(
    case: CaseSource,
    standard: StandardName = None,
    *,
    top: int = study.TOP_DESIGNS,
    front: int = study.FRONT_DESIGNS,
    most_candidates: int = study.MOST_CANDIDATES,
    progress: Progress = unseen,
    **inputs: Any,
) -> "SizeResult":
    """Propose gears for a case that has a duty, materials and a `sizing` block.

    It gives the `top` best designs, and `front` of those that no other beats. A search of over
    `most_candidates` is refused. Further keywords override inputs, or keys of `sizing` such as `u`.
    `case` and `standard` are as for `rate`, and `progress` as for `capacity`.
    """
    wishes = study.Wishes(
        whole_number("top", top, 1, MOST_DESIGNS),
        whole_number("front", front, 1, MOST_DESIGNS),
        whole_number("most_candidates", most_candidates, 1, study.MOST_CANDIDATES),
    )
    read = with_keywords(read_case(case), inputs)
    return SizeResult(study.size(read, standard, wishes, progress))


class SizeResult(Result):
    """The designs that a search proposes."""

    def __init__(self, sizing: study.Sizing) -> None:
        self._sizing = sizing

    @property
    def tried(self) -> int:
        """The number of candidates that were rated."""
        return self._sizing.tried

    @property
    def designs(self) -> list[dict[str, Any]]:
        """Each as a whole case that `rate` takes, the best first. Empty if none passes."""
        return self._cases("design", self._sizing.designs)

    @property
    def front(self) -> list[dict[str, Any]]:
        """Likewise the designs that no other beats, the smallest first."""
        return self._cases("front", self._sizing.front)

    @property
    def ratings(self) -> list[Rating]:
        """The rating of each of `designs`."""
        return [Rating(design.calculation) for design in self._sizing.designs]

    def _cases(self, noun: str, designs: list[Design]) -> list[dict[str, Any]]:
        numbered = enumerate(designs, 1)
        return [plain_data(design_case(self._sizing, x, f"{noun} {n}")) for n, x in numbered]

    def write(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write design-1.yaml and so on, and the front under front/. Gives the files.

        If none passes, it writes nearest.yaml, provided that this has the required safeties.
        """
        root, sizing = path_of("folder", folder), self._sizing
        texts = {
            place / f"{noun}-{n}.yaml": design_file(sizing, design, f"{noun} {n}", place)
            for place, noun, designs in (
                (root, "design", sizing.designs),
                (root / "front", "front", sizing.front),
            )
            for n, design in enumerate(designs, 1)
        }
        if sizing.nearest and sizing.nearest.design.calculation.passed:
            nearest = design_file(sizing, sizing.nearest.design, "nearest", root)
            texts[root / "nearest.yaml"] = nearest
        for path in texts:
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise InputError(
                    f"Cannot make the folder {path.parent}: {error.strerror}."
                ) from None
            check_output(path, filter(None, [sizing.case.path]))
        for path, text in texts.items():
            write_text(path, text)
        return list(texts)

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Write the chart of the front, as .png, .svg or .pdf."""
        from gearspec._report.document.files import write_chart

        if not (drawn := front_chart(self._sizing)):
            raise InputError("plot: this search has no front to draw.")
        write_chart(drawn.chart, path_of("path", path))

    def _json(self) -> dict[str, Any]:
        return sizing_json(self._sizing)

    def _blocks(self) -> Iterator[Block]:
        yield from map(Paragraph, self._heads())
        yield from sizing_blocks(self._sizing)
        if drawn := front_chart(self._sizing):
            yield Figure(drawn.chart, "The designs that no other beats.")

    def _heads(self) -> list[str]:
        return [*filter(None, [self._sizing.case.title]), rated_to(self._sizing.standard)]

    def __str__(self) -> str:
        return study_text(self._heads(), sizing_blocks(self._sizing), ())

    def _headline(self) -> str:
        sizing = self._sizing
        found = counted(len(sizing.designs), "design") if sizing.designs else "no design"
        return f"{sizing.standard.name}: {found} from {counted(sizing.tried, 'candidate')}"
