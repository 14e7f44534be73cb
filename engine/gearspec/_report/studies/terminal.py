"""Prints the blocks and lines of a study to the terminal."""

import shutil
import sys
import textwrap
from collections.abc import Iterable

from gearspec._model.reading.text import printable
from gearspec._report.document.model import Block, Listing, Table
from gearspec._report.document.terminal import terminal_text


def _screen_width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else 100


def study_text(heads: Iterable[str], blocks: Iterable[Block], warnings: Iterable[str]) -> str:
    return "\n".join((*map(_wrapped, heads), "", blocks_text(blocks), *map(_wrapped, warnings)))


def blocks_text(blocks: Iterable[Block]) -> str:
    spaced: list[Block] = []
    for block in blocks:
        spaced += [block, Listing("\n")] if isinstance(block, Table) else [block]
    return terminal_text(spaced, _screen_width()).replace("\n\n\n", "\n\n")


def print_blocks(blocks: Iterable[Block]) -> None:
    print(blocks_text(blocks))


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(_wrapped(line))


def _wrapped(line: str) -> str:
    width = _screen_width()
    return textwrap.fill(printable(line), width, subsequent_indent="  ", break_on_hyphens=False)
