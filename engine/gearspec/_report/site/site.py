"""Writes the reference into docs/, with the navigation of the whole site."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import Any

from gearspec._model.standard import Standard
from gearspec._report.document.charts import Chart, draw_chart
from gearspec._report.document.files import write_bytes
from gearspec._report.document.html import style_sheet
from gearspec._report.document.inline import Link, printable
from gearspec._report.document.model import Block, Paragraph, section
from gearspec._report.formulas.reference import notice
from gearspec._report.site import standard_pages
from gearspec._report.site.page import Page, Section, folder_of, page_text
from gearspec._report.site.parts import parts_of
from gearspec._report.site.proofs import Claims
from gearspec._report.site.validation import validation_page
from gearspec._report.verification.status import status_sentences

FOLDER = "reference"
# The folder of the calculator's page, beside that of the reference.
CALCULATOR = "app"


def sections(standards: Sequence[Standard], proofs: Mapping[str, Claims]) -> list[Page | Section]:
    """Build the generated pages, grouped as the navigation shows them."""
    own = (_standard_section(each, proofs.get(each.name, {})) for each in standards)
    return [_standards_page(standards), *own]


def _standard_section(standard: Standard, claims: Claims) -> Section:
    parts: list[Section] = [
        (title, [standard_pages.topic_page(standard, topic, claims) for topic in topics])
        for title, topics in parts_of(standard).items()
    ]
    # A short list needs no grouping.
    topics = parts if len(parts) > 2 else [page for _, pages in parts for page in pages]
    first = (standard_pages.inputs_page, standard_pages.symbols_page, validation_page)
    overview = standard_pages.overview_page(standard, claims)
    return standard.name, [overview, *(page(standard) for page in first), *topics]


def _standards_page(standards: Sequence[Standard]) -> Page:
    blocks: list[Block] = [Paragraph("These pages are printed from the formulas that rate.")]
    for standard in standards:
        folder = folder_of(standard)
        title = Link(standard.header.title or standard.name, f"{folder}/index.html")
        details = Link("Validation", f"{folder}/validation.html")
        verified = Paragraph((" ".join(status_sentences(standard)), " ", details))
        blocks += section(standard.name, [Paragraph(title), *notice(standard), verified])
    return Page("index", "Standards", blocks)


def write_site(
    docs: Path,
    standards: Sequence[Standard],
    more: Iterable[Page] = (),
    proofs: Mapping[str, Claims] | None = None,
) -> int:
    """Write the reference, remove all else from its folder, and return the number of pages.

    `proofs` holds the claims to show, by the name of their standard.
    """
    first, *others = sections(standards, proofs or {})
    folder, tree = docs / FOLDER, [first, *more, *others]
    own_style = files(__package__).joinpath("site.css").read_text(encoding="utf-8")
    manual: list[Any] = _manual(docs)
    if (docs / CALCULATOR).is_dir():
        manual.insert(1, {"Open the calculator": f"{CALCULATOR}/index.html"})
    navigation = [{"Manual": manual}, {"Reference": _navigation(tree)}]
    # JSON is YAML, unless it escapes an emoji as two halves.
    nav = json.dumps({"nav": navigation}, ensure_ascii=False)
    texts = {"style.css": style_sheet() + own_style, "nav.yml": nav}
    pictures: dict[str, Chart] = {}
    pages = list(_pages(tree))
    for page in pages:

        def source(chart: Chart, up: str = "../" * page.path.count("/")) -> str:
            # Named by its content, so that standards which agree share one picture.
            name = f"figures/{hashlib.sha256(repr(chart).encode()).hexdigest()[:16]}.svg"
            pictures[name] = chart
            return up + name

        texts[f"{page.path}.md"] = page_text(page, source)
    contents = {name: text.encode() for name, text in texts.items()}
    contents |= {name: draw_chart(chart, "svg") for name, chart in pictures.items()}
    for path in list(folder.rglob("*")):
        if path.is_file() and path.relative_to(folder).as_posix() not in contents:
            path.unlink()
    for name, content in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write_bytes(folder / name, content)
    return len(pages)


def _pages(tree: Iterable[Page | Section]) -> Iterator[Page]:
    for item in tree:
        yield from [item] if isinstance(item, Page) else _pages(item[1])


def _navigation(tree: Iterable[Page | Section], title: str = "") -> list[Any]:
    """MkDocs puts these titles into elements and attributes as they are, so they are escaped."""
    return [
        {"Overview" if item.title == title else _escaped(item.title): f"{FOLDER}/{item.path}.md"}
        if isinstance(item, Page)
        else {_escaped(item[0]): _navigation(item[1], item[0])}
        for item in tree
    ]


def _escaped(title: str) -> str:
    return escape(printable(title))


def _manual(docs: Path) -> list[str]:
    """List the manual's pages in the order in which the home page links them, then the rest."""
    paths = sorted(path.relative_to(docs).as_posix() for path in docs.rglob("*.md"))
    found = [path for path in paths if not path.startswith(f"{FOLDER}/")]
    home = (docs / "index.md").read_text(encoding="utf-8") if "index.md" in found else ""
    linked = re.findall(r"\]\(([^)#]+\.md)", home)
    return [path for path in dict.fromkeys(("index.md", *linked, *found)) if path in found]
