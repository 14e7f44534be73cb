"""A page of the site: Markdown headings, so that MkDocs lists them, between blocks of HTML."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from gearspec._compiler.emit.build import package_name
from gearspec._model.standard import Standard
from gearspec._report.document.charts import Chart
from gearspec._report.document.html import html_blocks, inline_html
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Block, Heading
from gearspec._report.formulas.definitions import items
from gearspec._report.math.printer import Printer


class Page(NamedTuple):
    # Relative to the reference's folder, without an extension.
    path: str
    title: str
    blocks: Sequence[Block]
    # Trusted HTML at the end of the page.
    ending: str = ""


# A section of the navigation: its title, then its pages and sections.
Section = tuple[str, Sequence["Page | Section"]]


def folder_of(standard: Standard) -> str:
    return package_name(standard).replace("_", "-")


def topic_file(topic: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", topic.lower())


def linking_printer(standard: Standard, folder: str = "") -> Printer:
    """Each symbol links to its definition, from a page in the standard's folder or above it."""
    known = items(standard)

    def link(name: str) -> str:
        item = known.get(name) or standard.entry_of(name)
        return f"{folder}{topic_file(item.topic)}.html#{item.name}"

    return Printer(standard, link=link)


def page_text(page: Page, source: Callable[[Chart], str]) -> str:
    parts = [f"# {_inert(page.title)}"]
    for is_heading, group in groupby(page.blocks, lambda block: isinstance(block, Heading)):
        blocks = list(group)
        parts += _headings(blocks) if is_heading else [_wrapped(html_blocks(blocks, source))]
    return "\n\n".join((*parts, page.ending)).rstrip() + "\n"


def _wrapped(html: str) -> str:
    return f'<div class="gearspec">\n{html}\n</div>'


def _headings(blocks: Iterable[Block]) -> list[str]:
    return [
        f"{'#' * (block.level + 1)} {_inert(block.text)}"
        + (f" {{#{block.anchor}}}" if block.anchor else "")
        for block in blocks
        if isinstance(block, Heading)
    ]


def _inert(content: Content) -> str:
    """As HTML in which Markdown finds no markup."""
    return re.sub(r"[\\`*\[\]{}_]|#$", lambda found: f"&#{ord(found[0])};", inline_html(content))
