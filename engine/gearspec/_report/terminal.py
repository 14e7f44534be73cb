"""The terminal that every command prints to."""

import re
import sys
from typing import Any

from rich.console import Console
from rich.table import Table


def console() -> Console:
    """Text stays text: no markup, emoji codes or highlighting."""
    is_screen = sys.stdout.isatty()
    file: Any = sys.stdout if is_screen else _WithoutPadding()
    width = None if is_screen else 100
    return Console(file=file, markup=False, emoji=False, highlight=False, width=width)


class _WithoutPadding:
    """Standard output, less the spaces with which rich fills each line."""

    def write(self, text: str) -> int:
        return sys.stdout.write(re.sub(r" +\n", "\n", text))

    def __getattr__(self, name: str) -> Any:
        return getattr(sys.stdout, name)


def plain_table(*headings: str) -> Table:
    """A heading that starts with ">" makes a column of numbers."""
    table = Table(box=None, pad_edge=False, header_style="bold", show_header=any(headings))
    for heading in headings:
        if heading.startswith(">"):
            table.add_column(heading[1:], justify="right", no_wrap=True)
        else:
            table.add_column(heading, overflow="fold")
    return table
