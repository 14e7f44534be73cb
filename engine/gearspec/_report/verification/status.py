"""How well each standard is verified, as sentences, terminal text or JSON."""

from collections.abc import Sequence
from typing import Any

from gearspec._model.entries import UNSTATED
from gearspec._model.standard import Standard
from gearspec._report.terminal import console, indented
from gearspec._report.wording import counted
from gearspec._verify.status import verification_status

_MEANINGS = {
    "text": "checked against the standard's text",
    "inherited": "inherited and checked only against their source's text",
    "secondary": "from public restatements",
    "recalled": "recalled",
    "interpretation": "interpretations",
    UNSTATED: "unmarked",
}


def status_sentences(standard: Standard) -> list[str]:
    status = verification_status(standard)
    marks = ", ".join(f"{count} {_MEANINGS[mark]}" for mark, count in status.evidence.items())
    if not status.examples:
        return [
            "Not verified: no published example is known.",
            f"Evidence of its {status.cases} formula cases: {marks}.",
        ]
    return [
        f"{status.agree} of {status.compared} published figures agree, in "
        f"{counted(status.examples, 'example')}; they exercise {len(status.exercised)} of the "
        f"{status.cases} cases of its formulas.",
        f"Evidence of those cases: {marks}.",
    ]


def status_json(standard: Standard) -> dict[str, Any]:
    header, status = standard.header, verification_status(standard)
    return {
        "name": header.name,
        "title": header.title,
        "aliases": header.aliases,
        "extends": header.extends or None,
        "notice": header.notice or None,
        "examples": status.examples,
        "compared": status.compared,
        "agree": status.agree,
        "cases": status.cases,
        "cases_exercised": len(status.exercised),
        "evidence": status.evidence,
        "verification": status_sentences(standard),
    }


def print_standards(standards: Sequence[Standard]) -> None:
    output = console()
    for standard in standards:
        header = standard.header
        output.print(f"{header.name} (default)" if header.is_default else header.name, style="bold")
        also = f"Also named {', '.join(header.aliases)}." if header.aliases else ""
        for line in filter(None, (header.title, also, header.notice, *status_sentences(standard))):
            output.print(indented(line))
        output.print()
