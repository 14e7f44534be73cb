"""`gearspec.verify`."""

import os
import warnings
from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any

from gearspec._api.arguments import path_of
from gearspec._api.rating_output import Contents, RatingOutput
from gearspec._api.result import Result
from gearspec._model.engine_version import engine_version
from gearspec._model.errors import InputError, SpecError
from gearspec._model.plain_data import plain_data
from gearspec._model.reading.text import ReadError
from gearspec._model.suggest import listed
from gearspec._report.document.attachments import Attachment
from gearspec._report.document.files import without_charts
from gearspec._report.document.html import html_page
from gearspec._report.document.model import Block, Document, ReportWarning
from gearspec._report.document.pdf import pdf_bytes
from gearspec._report.record import differences
from gearspec._report.record.differences import Difference
from gearspec._report.record.making import RECORD, writer
from gearspec._report.record.opening import HtmlReport, PdfReport, open_report
from gearspec._report.record.outcome import Outcome, headline, outcome_blocks
from gearspec._report.record.reading import Record
from gearspec._runtime.calculation import Calculation

_UNSIGNED = "Who wrote the report, and whether the inputs are those of the real gears."
_PRINT = "The printed pages. A figure that was edited there, and not in the attachment, is missed"


def verify(path: str | os.PathLike[str]) -> "VerifyResult":
    """Rate the case inside a PDF or HTML report again, and find what no longer agrees.

    It compares the inputs, the formulas and the results. If the same gearspec wrote the report, it
    compares the printed text too. Raises InputError for a file that is damaged or no such report.
    """
    try:
        report = open_report(path_of("path", path))
        return VerifyResult(_Verification(report, Record(report)).run())
    except ReadError as error:
        raise InputError(str(error)) from None


class VerifyResult(Result):
    """Whether a report still agrees with a new rating of its case."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    @property
    def same(self) -> bool:
        """Whether nothing that was compared differs. `printed` says if that includes the pages."""
        return not self._outcome.differences

    @property
    def printed(self) -> str:
        """Of the text on the pages: "same", "differs" or "not_checked"."""
        return self._outcome.printed

    @property
    def differences(self) -> list[Difference]:
        """Each has a `kind`, a `name`, and the values `in_report` and `now`."""
        return list(self._outcome.differences)

    def _json(self) -> dict[str, Any]:
        found = [each._asdict() for each in self.differences]
        rest = asdict(replace(self._outcome, differences=[]))
        return {"same": self.same, **rest, "differences": found}

    def _blocks(self) -> Iterable[Block]:
        return outcome_blocks(self._outcome)

    def _headline(self) -> str:
        return headline(self._outcome)


class _Verification:
    def __init__(self, report: PdfReport | HtmlReport, record: Record) -> None:
        self._report, self._record = report, record
        self._written_by = record.data["written_by"]
        self._outcome = Outcome(report.name, self._written_by["gearspec"][:100], engine_version())

    def run(self) -> Outcome:
        outcome = self._outcome
        outcome.differences += (Difference("attachment", name) for name in self._record.edited())
        try:
            with self._record.rating() as calculation:
                output = RatingOutput(calculation, self._contents())
                self._compare_rating(calculation, output)
                self._check_print(calculation, output)
        except (InputError, SpecError) as error:
            outcome.differences += (Difference("case", "", now=text) for text in error.problems)
            outcome.not_checked.append("The inputs, the formulas, the results and the print.")
        if self._record.data["spectrum_findings"]:
            outcome.not_checked.append(
                "The findings on the layout of the spectrum's table. Only its bins are attached."
            )
        outcome.not_checked.append(_UNSIGNED)
        return outcome

    def _contents(self) -> Contents:
        stated = self._record.data["contents"]
        return Contents(**{name: stated[name] for name in Contents._fields if name in stated})

    def _compare_rating(self, calculation: Calculation, output: RatingOutput) -> None:
        outcome, data = self._outcome, self._record.data
        is_other_spec = writer(calculation)["spec"] != self._written_by["spec"]
        is_other = is_other_spec or outcome.written_by != outcome.verified_by
        now = plain_data(output.as_json())
        results = differences.ResultComparison(self._record.results, now, allow_new_keys=is_other)
        formulas = list(differences.formula_differences(data["formulas"], calculation))
        outcome.differences += differences.input_differences(data["inputs"], calculation)
        outcome.differences += (*formulas, *results.differences)
        outcome.standard, outcome.verdict = calculation.standard.name, calculation.verdict
        outcome.compared = {
            "inputs": sum(map(len, (data["inputs"]["given"], data["inputs"]["spectrum"]))),
            "formulas": sum(map(len, data["formulas"].values())),
            "numbers": results.numbers,
        }
        if is_other_spec and not formulas:
            outcome.notes.append("The spec has changed, but no formula that this rating used.")
        if data["own_standard"] or data["own_kinds"]:
            outcome.notes.append(
                "The rating rests on a spec of the author's own, which was taken from the report."
            )

    def _check_print(self, calculation: Calculation, output: RatingOutput) -> None:
        """Compare the print, or say why the report cannot be expected to read the same now."""
        outcome, then, now = self._outcome, self._written_by, writer(calculation)
        if any(each.kind != "attachment" for each in outcome.differences):
            outcome.not_checked.append(f"{_PRINT}. They are compared only when the rating agrees.")
            return
        pages = output.pages() if then["matplotlib"] else without_charts(output.pages())
        tools = {"matplotlib": bool(pages.charts), "typst": self._report.is_pdf}
        needed = [
            "the spec of that time" if name == "spec" else f"{name} {then[name][:100]}"
            for name in ("gearspec", "spec", *filter(tools.get, tools))
            if then[name] != now[name]
        ]
        if needed:
            advice = f"To compare them, verify with {listed(needed, 'and')}."
            outcome.not_checked.append(f"{_PRINT}. {advice}")
        else:
            self._compare_print(output, pages)

    def _compare_print(self, output: RatingOutput, pages: Document) -> None:
        report, outcome = self._report, self._outcome
        with warnings.catch_warnings(), output.showing():
            warnings.simplefilter("ignore", ReportWarning)
            # Any attachment makes it PDF/A, as the report is.
            document = replace(pages, attachments=[Attachment(RECORD, {}, "-")])
            if isinstance(report, PdfReport):
                fresh = PdfReport(pdf_bytes(document), "the new report")
                found = list(differences.pdf_differences(report, fresh))
            else:
                page = HtmlReport(html_page(document), "the new report")
                found = list(differences.html_differences(report, page))
        outcome.differences += found
        outcome.printed = "differs" if found else "same"
        outcome.not_checked.append("The pictures, and whatever covers or restyles the text.")
        if isinstance(report, PdfReport) and (marked := report.marked_pages()):
            outcome.notes.append(
                f"Comments, stamps or fields lie over page {listed(map(str, marked[:20]), 'and')}. "
                "Look at them: they are not compared, and may cover a figure."
            )
