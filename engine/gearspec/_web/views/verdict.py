"""What follows each keystroke: the verdict, each result against its limit, and the findings."""

from collections.abc import Iterator
from typing import Any

from gearspec._model.findings import Finding, Remark
from gearspec._report.rating.decisive import decisive_texts
from gearspec._report.wording import limit_text, margin_text, miss_text, settings_text, verdict_text
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.verdict import Margin, governing
from gearspec._web.views.markup import symbol_markup, text_markup
from gearspec._web.views.values import summary

_DECIMALS = 3


def rating_view(calculation: Calculation) -> dict[str, Any]:
    standard = calculation.standard
    headline, _, detail = verdict_text(calculation).partition(".")
    weakest = governing(calculation.margins)
    return {
        "title": calculation.case.title,
        "verdict": calculation.verdict if headline else "",
        "headline": headline.capitalize() or "No limit is set",
        "detail": text_markup(standard, detail.strip()),
        "standard": standard.name,
        "notice": standard.header.notice,
        "margins": [_margin(calculation, each, each is weakest) for each in calculation.margins],
        "remarks": list(_remarks(calculation)),
        "summary": list(summary(calculation)),
    }


def decisive_view(calculation: Calculation) -> list[dict[str, Any]]:
    """Apart from the rating, since it takes a rating for each other ordinary choice."""
    return [
        _remark(calculation, "Decisive", "warning", text) for text in decisive_texts(calculation)
    ]


def _margin(whole: Calculation, margin: Margin, governs: bool) -> dict[str, Any]:
    stage = margin.node.partition(".")[0] if whole.case.stages else ""
    member = margin.member.removesuffix(stage.replace("_", " ")).removesuffix(" of ")
    return {
        "node": margin.node,
        "part": whole.parts[stage][0] if stage else "",
        "mode": margin.result.mode.capitalize(),
        "member": member.capitalize(),
        "symbol": symbol_markup(whole.standard, margin.result.quantity),
        "text": margin_text(margin, _DECIMALS),
        "limit": limit_text(margin),
        "share": margin.value / margin.limit if margin.limit else None,
        "passed": margin.passed,
        "governs": governs,
    }


def _remarks(calculation: Calculation) -> Iterator[dict[str, Any]]:
    findings = calculation.findings_to_read()
    yield from (_finding(calculation, each) for each in findings if each.level == "warning")
    for label, nodes in (("Assumed", calculation.announced), ("Given", calculation.compared)):
        if nodes := [node for node in nodes if calculation.available(node) is not None]:
            settings = settings_text(calculation, nodes, with_own=label == "Given")
            yield _remark(calculation, label, "note", settings)
    yield from (_finding(calculation, each) for each in findings if each.level != "warning")
    if compared := calculation.comparisons:
        misses = [f"{miss_text(each)}." for each in compared if not each.agrees]
        agree = f"{len(compared) - len(misses)} of {len(compared)} values agree."
        # After an edit most of them differ, and a few are enough to say so.
        text = " ".join((agree, *misses[:3]))
        yield _remark(calculation, "Expected", "warning" if misses else "note", text)


def _finding(calculation: Calculation, finding: Finding) -> dict[str, Any]:
    level = "fails" if finding.fails else finding.level
    text = finding.message.replace(" >= ", " ≥ ").replace(" <= ", " ≤ ")
    # The finding of a part is in that part's names, which the whole case may number otherwise.
    remark = _remark(calculation, level.capitalize(), level, text, not calculation.parts)
    return {**remark, "clause": finding.clause, "is_routine": isinstance(finding, Remark)}


def _remark(
    calculation: Calculation, label: str, level: str, text: str, linked: bool = True
) -> dict[str, Any]:
    return {"label": label, "level": level, "html": text_markup(calculation.standard, text, linked)}
