"""Words and number formats that every output shares."""

import re
from collections.abc import Iterable

from gearspec._model.findings import Finding, OutsideScope
from gearspec._model.standard import Standard
from gearspec._model.units import value_text, with_unit
from gearspec._report.unit_system import converted, shown_unit
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.expected import Comparison
from gearspec._runtime.verdict import Margin, governing, unrated_modes

_MOST_HEADLINES = 2


def margin_digits(margin: Margin, least: int = 2) -> int:
    """Count the decimals needed so that a failing result never prints as equal to its limit."""
    digits, limit = least, margin.limit or 0
    while not margin.passed and digits < 10 and round(margin.value, digits) == round(limit, digits):
        digits += 1
    return digits


def limit_text(margin: Margin) -> str:
    if margin.limit is None:
        return ""
    return f"{'min' if margin.result.minimum else 'max'} {margin.limit:.{margin_digits(margin)}f}"


def verdict_text(calculation: Calculation) -> str:
    """The verdict, and all that qualifies it. Empty if the standard sets no limit."""
    findings, weakest = calculation.findings, governing(calculation.margins)
    warnings = [finding for finding in findings if finding.level == "warning" and not finding.fails]
    sentences = []
    if weakest or not calculation.passed:
        verdict = "PASSED" if calculation.passed else "FAILED"
        count = counted(len(warnings), "warning")
        sentences.append(f"{verdict} with {count}." if warnings else f"{verdict}.")
    if failures := [finding for finding in findings if finding.fails]:
        sentences.append(f"CANNOT RUN: {_headlines(failures)}")
    if weakest:
        value = f"{short_name(weakest.result.quantity)} = {margin_text(weakest)}"
        sentences.append(f"Governing: {mode_text(weakest)}, {value} ({limit_text(weakest)}).")
    if outside := [finding for finding in warnings if isinstance(finding, OutsideScope)]:
        sentences.append(f"OUTSIDE THE STANDARD'S SCOPE: {_headlines(outside)}")
    if modes := unrated_modes(calculation.standard, calculation.unrated):
        sentences.append(f"NOT RATED: {'; '.join(modes)}.")
    return " ".join(sentences)


def _headlines(findings: Iterable[Finding]) -> str:
    """The first clause of each of the first few. One that several members share names none."""
    clauses = (re.split(r"\.(?: |$)|; |, (?:which|so) ", each.message)[0] for each in findings)
    by_reason: dict[str, str] = {}
    for clause in clauses:
        reason = clause.rpartition(": ")[2]
        by_reason[reason] = reason if reason in by_reason else clause
    firsts = list(by_reason.values())
    more = f"; and {len(firsts) - _MOST_HEADLINES} more" if firsts[_MOST_HEADLINES:] else ""
    return f"{'; '.join(firsts[:_MOST_HEADLINES])}{more}."


def settings_text(calculation: Calculation, nodes: list[str], with_own: bool = False) -> str:
    """Format values as "K_A = 1, S_Hmin = 1", with one value where all members are alike.

    `with_own` adds what the formula of a given value gives: "K_v = 1.05 (formula: 1.12)".
    """
    standard, parts = calculation.standard, []
    for name, members in standard.folded(nodes).items():
        entry = standard.entry_of(name)
        values = (converted(entry, calculation.evaluation.shown(n)) for n in members)
        shown = entry._replace(unit=shown_unit(entry))
        texts = dict.fromkeys(with_unit(shown, value) for value in values)
        parts.append(f"{name} = {' / '.join(texts)}")
        if with_own and any(v is not None for v in map(calculation.own, members)):
            owns = (converted(entry, calculation.own(node)) for node in members)
            texts = dict.fromkeys("none" if v is None else with_unit(shown, v) for v in owns)
            parts[-1] += f" (formula: {' / '.join(texts)})"
    return ", ".join(parts)


def miss_text(miss: Comparison) -> str:
    computed = "not computed" if miss.computed is None else value_text(miss.computed, 6)
    return f"{miss.node} is {computed}, expected {miss.printed}"


def rated_to(standard: Standard) -> str:
    return f"Rated to {standard.name}. {standard.header.notice}".strip()


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def short_name(name: str) -> str:
    """Drop the prefix of a stage or mesh: S_H for stage_1.S_H."""
    return name.rpartition(".")[2]


def mode_text(margin: Margin) -> str:
    """Name the failure mode and the member, as in "pitting of the pinion"."""
    return f"{margin.result.mode} of the {margin.member}" if margin.member else margin.result.mode


def margin_text(margin: Margin, least_decimals: int = 2) -> str:
    return f"{margin.value:.{margin_digits(margin, least_decimals)}f}"


def grouped_remarks(remarks: Iterable[tuple[str, str]]) -> list[str]:
    """List each remark once, after all the names that it applies to."""
    names: dict[str, dict[str, None]] = {}
    for name, text in remarks:
        names.setdefault(text, {})[name] = None
    return [f"{', '.join(each)}: {text}" for text, each in names.items() if text]
