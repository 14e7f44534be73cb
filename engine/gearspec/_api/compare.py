"""`gearspec.compare`."""

from collections.abc import Iterable
from typing import Any

from gearspec._api.arguments import one_or_many
from gearspec._api.result import Result
from gearspec._compiler.standards import StandardName, find_standard
from gearspec._inputs.cases.case import CaseSource, read_case, with_keywords
from gearspec._model.errors import InputError
from gearspec._rating import Rating
from gearspec._report.compare.as_json import compare_json
from gearspec._report.document.model import Block, Listing
from gearspec._studies.compare.comparison import Comparison, compare_case, own_standard


def compare(
    case: CaseSource, standards: Iterable[StandardName] | StandardName, **inputs: Any
) -> "CompareResult":
    """Rate one case under several standards, and find what makes the results differ.

    Each standard is a name or a path; one alone is set against the case's own. `case` and further
    keywords are as for `rate`. Raises InputError only if no standard can rate the case.
    """
    read = with_keywords(read_case(case), inputs)
    found = [find_standard(name) for name in one_or_many("standards", standards)]
    if not found:
        raise InputError("standards: name at least one.")
    if len(found) == 1:
        found.insert(0, own_standard(read))
        if found[0].origin == found[1].origin:
            raise InputError(f"{found[0].name} is the case's own standard; name another.")
    return CompareResult(compare_case(read, found))


class CompareResult(Result):
    """One case under several standards."""

    def __init__(self, comparison: Comparison) -> None:
        self._comparison = comparison

    @property
    def ratings(self) -> dict[str, Rating | None]:
        """The rating under each standard, by its name; None if that one refuses the case."""
        return {
            column.label: Rating(column.calculation) if column.calculation else None
            for column in self._comparison.columns
        }

    def _print(self, output: Any) -> None:
        from gearspec._report.compare.terminal import print_comparison

        print_comparison(self._comparison, output)

    def _json(self) -> dict[str, Any]:
        return compare_json(self._comparison)

    def _blocks(self) -> Iterable[Block]:
        from gearspec._report.terminal import captured

        return [Listing(captured(self._print))]

    def _headline(self) -> str:
        return "; ".join(
            f"{label}: {'not rated' if rating is None else rating.verdict.replace('_', ' ')}"
            for label, rating in self.ratings.items()
        )
