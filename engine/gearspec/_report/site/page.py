"""A page of the site: Markdown headings, so that MkDocs lists them, between blocks of HTML."""

import re
from collections.abc import Callable, Sequence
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
    """Make a printer that links each symbol to its definition in `folder`."""
    known = items(standard)

    def link(name: str) -> str:
        item = known.get(name) or standard.entry_of(name)
        return f"{folder}{topic_file(item.topic)}.html#{item.name}"

    return Printer(standard, link=link)


def page_text(page: Page, source: Callable[[Chart], str]) -> str:
    parts = [f"# {_escaped_html(page.title)}"]
    for is_heading, group in groupby(page.blocks, lambda block: isinstance(block, Heading)):
        if is_heading:
            parts += (_heading(block) for block in group if isinstance(block, Heading))
        else:
            parts.append(f'<div class="gearspec">\n{html_blocks(list(group), source)}\n</div>')
    return "\n\n".join((*parts, page.ending)).rstrip() + "\n"


def _escaped_html(content: Content) -> str:
    """Render content as HTML, and escape all that Markdown would read as markup."""
    return re.sub(r"[\\`*\[\]{}_]|#$", lambda found: f"&#{ord(found[0])};", inline_html(content))


def _heading(block: Heading) -> str:
    anchor = f" {{#{block.anchor}}}" if block.anchor else ""
    return f"{'#' * (block.level + 1)} {_escaped_html(block.text)}{anchor}"
