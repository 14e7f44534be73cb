"""Writes a document in the format that a file's extension names."""

import re
import warnings
from dataclasses import replace
from pathlib import Path

from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.files import replacing, write_text
from gearspec._model.suggest import listed
from gearspec._report.document.charts import Chart, can_draw, draw_chart
from gearspec._report.document.html import html_page
from gearspec._report.document.latex import latex_page
from gearspec._report.document.markdown import markdown_page
from gearspec._report.document.model import Document, Figure, Paragraph
from gearspec._report.document.pdf import pdf_bytes

FORMATS = (".html", ".pdf", ".tex", ".md")
_PICTURES = (".png", ".svg", ".pdf")
_NO_FIGURES = "The figures are left out: they need the extra `plots`."


class FiguresLeftOut(UserWarning):
    """A document was written without its charts."""


def check_format(path: Path) -> None:
    """Refuse a report's file type, or a missing extra, before any work is done."""
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"{path}: a report's name must end in {listed(FORMATS)}.")
    if path.suffix.lower() == ".pdf":
        require("typst", "pdf")


def drawable(document: Document) -> Document:
    """Put a sentence in the place of each chart, if none can be drawn."""
    if not document.charts or can_draw():
        return document
    warnings.warn(_NO_FIGURES, FiguresLeftOut, stacklevel=1)
    blocks = (Paragraph(_NO_FIGURES) if isinstance(b, Figure) else b for b in document.blocks)
    return replace(document, blocks=list(blocks))


def write_document(document: Document, path: Path) -> list[Path]:
    """Write a document and return its paths. LaTeX and Markdown get separate figure files."""
    check_format(path)
    document = drawable(document)
    suffix = path.suffix.lower()
    if suffix == ".pdf":
        write_bytes(path, pdf_bytes(document))
        return [path]
    if suffix == ".html":
        write_text(path, html_page(document))
        return [path]
    page, kind = (latex_page, "pdf") if suffix == ".tex" else (markdown_page, "svg")
    stem = re.sub(r"[^A-Za-z0-9_-]", lambda found: f"-{ord(found[0]):x}", path.stem)[:200]
    figures = {
        id(chart): (chart, path.with_name(f"{stem}-figure-{number}.{kind}"))
        for number, chart in enumerate(document.charts, 1)
    }
    write_text(path, page(document, lambda chart: figures[id(chart)][1].name))
    for chart, file in figures.values():
        write_chart(chart, file)
    return [path, *(file for _, file in figures.values())]


def picture_format(path: Path) -> str:
    if path.suffix.lower() not in _PICTURES:
        raise InputError(f"{path}: a plot's name must end in {listed(_PICTURES)}.")
    return path.suffix.lower()[1:]


def write_chart(chart: Chart, path: Path) -> None:
    write_bytes(path, draw_chart(chart, picture_format(path)))


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)
