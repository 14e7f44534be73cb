"""Sets a Typst source as PDF/A-3, with its attachments."""

import os
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, date, datetime
from typing import Any

from gearspec._report.document.attachments import Attachment
from gearspec._report.document.model import ReportWarning
from gearspec._report.math.typst import string

_STANDARDS = ["a-3b"]
# Typst 0.14 renamed this function.
_ATTACH = "#let attach-file = if sys.version >= version(0, 14) { pdf.attach } else { pdf.embed }"
# From here on, a font has most of a script or none of it.
_FIRST_BY_SCRIPT = "\u0500"
_SIGNS = ("\u2000", "\u3000")


def compile_pdf(
    compiler: Any, source: str, attachments: Sequence[Attachment], own_fonts_only: bool
) -> bytes:
    """Compile a source that sets no date. With attachments, the PDF is PDF/A-3."""
    if not attachments:
        undated = f"#set document(date: none)\n{source}".encode()
        return bytes(compiler.compile(undated, ignore_system_fonts=own_fonts_only))
    texts = {str(number): each.text for number, each in enumerate(attachments)}

    def compiled(body: str, standards: list[str], own_fonts_only: bool = False) -> bytes:
        whole = "\n".join((_date_rule(), body, *_attaching(attachments))).encode()
        options = {"sys_inputs": texts, "ignore_system_fonts": own_fonts_only}
        return bytes(compiler.compile(whole, pdf_standards=standards, **options))

    try:
        return compiled(source, _STANDARDS, own_fonts_only)
    except RuntimeError:
        # PDF/A forbids the empty box that stands for a character without a glyph.
        lacking = _lacking(compiler, set(source))
    try:
        codes = {ord(character): f"‹U+{ord(character):04X}›" for character in lacking}
        content = compiled(source.translate(codes), _STANDARDS)
        notice = lacking and (
            f"No installed font has all of {''.join(sorted(lacking)[:12])!r}, so the PDF prints "
            "such characters by their codes. Install a font that has them, or write HTML."
        )
    except RuntimeError as error:
        content = compiled(source, [])
        notice = f"The PDF has its attachments, but is not PDF/A: {str(error).splitlines()[0]}."
    if notice:
        warnings.warn(notice, ReportWarning, stacklevel=1)
    return content


def _date_rule() -> str:
    """PDF/A needs a date. SOURCE_DATE_EPOCH fixes it, as for any reproducible build."""
    try:
        day = datetime.fromtimestamp(int(os.environ["SOURCE_DATE_EPOCH"]), UTC).date()
    except (KeyError, ValueError, OverflowError, OSError):
        day = date.today()
    return f"#set document(date: datetime(year: {day.year}, month: {day.month}, day: {day.day}))"


def _attaching(attachments: Sequence[Attachment]) -> Iterator[str]:
    yield _ATTACH
    for number, each in enumerate(attachments):
        yield (
            f'#attach-file({string(each.name)}, bytes(sys.inputs.at("{number}")), '
            f'relationship: "{"source" if each.is_source else "data"}", '
            f'mime-type: "application/{"json" if each.is_json else "yaml"}", '
            f"description: {string(each.description)})"
        )


def _lacking(compiler: Any, characters: Iterable[str]) -> list[str]:
    """Find the characters that no font has. A large script is tried, and given up, as a whole."""
    groups: dict[str, str] = {}
    for character in sorted(c for c in characters if not c.isascii()):
        is_alone = character < _FIRST_BY_SCRIPT or _SIGNS[0] <= character < _SIGNS[1]
        key = character if is_alone else unicodedata.name(character, "").partition(" ")[0]
        groups[key] = groups.get(key, "") + character

    def search(tried: list[str]) -> list[str]:
        try:
            sample = f"{_date_rule()}\n#{string(' '.join(tried))}"
            compiler.compile(sample.encode(), pdf_standards=_STANDARDS)
        except RuntimeError:
            half = len(tried) // 2
            return [*search(tried[:half]), *search(tried[half:])] if half else list("".join(tried))
        return []

    return search(list(groups.values()))
