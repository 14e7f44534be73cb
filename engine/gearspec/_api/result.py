"""What every public result can do: become JSON, text, and a notebook's display."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any

from gearspec._model.plain_data import plain_data
from gearspec._rating import Rating
from gearspec._report.document.model import Block, Document, Paragraph
from gearspec._report.studies.terminal import blocks_text, study_text
from gearspec._report.wording import rated_to
from gearspec._runtime.calculation import Calculation


class Result(ABC):
    """`str` gives what the command prints, and `to_dict` what it prints with --json."""

    @abstractmethod
    def _json(self) -> dict[str, Any]: ...

    @abstractmethod
    def _blocks(self) -> Iterable[Block]: ...

    @abstractmethod
    def _headline(self) -> str:
        """The answer in a few words, for `repr`."""

    def to_dict(self) -> dict[str, Any]:
        """The whole result as plain data, equal to the command's JSON."""
        return plain_data(self._json())

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self._headline()}>"

    def __str__(self) -> str:
        return blocks_text(self._blocks())

    def _repr_html_(self) -> str:
        return _html(list(self._blocks()))


class StudyResult(Result):
    """A study of one case. Its blocks stand between the name of the case and its warnings."""

    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation

    @property
    def rating(self) -> Rating:
        """The rating of the case as it was entered."""
        return Rating(self._calculation)

    def _warnings(self) -> list[str]:
        return [f"Warning: {x}" for x in self._calculation.findings if x.level == "warning"]

    def _heads(self) -> list[str]:
        calculation = self._calculation
        return [*filter(None, [calculation.case.title]), rated_to(calculation.standard)]

    def __str__(self) -> str:
        return study_text(self._heads(), self._blocks(), self._warnings())

    def _repr_html_(self) -> str:
        heads, warnings = map(Paragraph, self._heads()), map(Paragraph, self._warnings())
        return _html([*heads, *self._blocks(), *warnings])


def _html(blocks: list[Block]) -> str:
    from gearspec._report.document.files import drawable
    from gearspec._report.document.html import html_fragment

    return html_fragment(drawable(Document("", blocks)).blocks)
