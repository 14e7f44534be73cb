"""The rich console, tables and styles that terminal output shares."""

import io
import re
import sys
from collections.abc import Callable
from typing import Any

from rich.console import Console
from rich.padding import Padding
from rich.table import Column, Table
from rich.text import Text

from gearspec._report.wording import margin_text
from gearspec._runtime.verdict import Margin


def console() -> Console:
    """Make a console that prints text literally: no markup, emoji codes or highlighting."""
    is_screen = sys.stdout.isatty()
    file: Any = sys.stdout if is_screen else _WithoutPadding()
    width = None if is_screen else 100
    return Console(file=file, markup=False, emoji=False, highlight=False, width=width)


def captured(write: Callable[[Console], None]) -> str:
    """Give what a function prints to a console, as plain text."""
    text = io.StringIO()
    plain: Any = {"markup": False, "emoji": False, "highlight": False, "color_system": None}
    write(Console(file=text, width=100, force_jupyter=False, **plain))
    return re.sub(r" +\n", "\n", text.getvalue())


class _WithoutPadding:
    """Writes to standard output, without the spaces with which rich pads each line."""

    def write(self, text: str) -> int:
        return sys.stdout.write(re.sub(r" +\n", "\n", text))

    def __getattr__(self, name: str) -> Any:
        return getattr(sys.stdout, name)


def plain_table(*headings: str) -> Table:
    """Make a table without borders. A heading that starts with ">" aligns its column right."""
    table = Table(box=None, pad_edge=False, header_style="bold", show_header=any(headings))
    for heading in headings:
        if heading.startswith(">"):
            table.add_column(heading[1:], justify="right", no_wrap=True)
        else:
            table.add_column(heading, overflow="fold")
    return table


def labelled_lines() -> Table:
    """Make a grid with a label on the left, and text that wraps on the right."""
    return Table.grid(Column(no_wrap=True), Column(overflow="fold"), padding=(0, 1, 0, 0))


def indented(text: str, left: int = 2, right: int = 0) -> Padding:
    return Padding(text, (0, right, 0, left), expand=False)


def verdict_style(passed: bool) -> str:
    return "bold green" if passed else "bold red"


def margin_cell(margin: Margin) -> Text:
    return Text(margin_text(margin), verdict_style(margin.passed))


def level_label(level: str) -> Text:
    return Text(f"{level.capitalize()}:", "bold yellow" if level == "warning" else "bold")
