"""Writes a document in the format that a file's extension names."""

import re
import warnings
from collections.abc import Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.files import replacing, write_text
from gearspec._model.suggest import listed
from gearspec._report.document.charts import Chart, can_draw, draw_chart
from gearspec._report.document.html import html_page
from gearspec._report.document.latex import latex_page
from gearspec._report.document.markdown import markdown_page
from gearspec._report.document.model import Document, Figure, Paragraph, Picture, ReportWarning
from gearspec._report.document.pdf import pdf_bytes, picture_pdf

FORMATS = (".html", ".pdf", ".tex", ".md")
_PICTURES = (".png", ".svg", ".pdf")
_NO_FIGURES = "The figures are left out: they need the extra `plots`."
_NO_DRAWING = "The drawing is left out: for LaTeX it needs the extra `pdf`."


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
    warnings.warn(_NO_FIGURES, ReportWarning, stacklevel=1)
    return without_charts(document)


def without_charts(document: Document) -> Document:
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
    if kind == "pdf" and find_spec("typst") is None:
        blocks = (Paragraph(_NO_DRAWING) if isinstance(b, Picture) else b for b in document.blocks)
        document = replace(document, blocks=list(blocks))
    pictures = [block for block in document.blocks if isinstance(block, Picture)]
    groups: dict[str, Sequence[Chart | Picture]] = {"figure": document.charts, "drawing": pictures}
    figures = {
        id(item): (item, path.with_name(f"{stem}-{word}-{number}.{kind}"))
        for word, items in groups.items()
        for number, item in enumerate(items, 1)
    }
    write_text(path, page(document, lambda chart: figures[id(chart)][1].name))
    for item, file in figures.values():
        if isinstance(item, Picture):
            write_bytes(file, picture_pdf(item) if kind == "pdf" else item.svg.encode())
        else:
            write_chart(item, file)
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
