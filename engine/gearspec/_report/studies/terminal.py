"""Prints the blocks and lines of a study to the terminal."""

import shutil
import sys
import textwrap
from collections.abc import Iterable

from gearspec._model.reading.text import printable
from gearspec._report.document.model import Block, Listing, Table
from gearspec._report.document.terminal import terminal_text
from gearspec._report.wording import rated_to
from gearspec._runtime.calculation import Calculation


def _screen_width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else 100


def print_study(calculation: Calculation, blocks: Iterable[Block], warn: bool = True) -> None:
    print_lines([*filter(None, [calculation.case.title]), rated_to(calculation.standard), ""])
    print_blocks(blocks)
    print_lines(f"Warning: {x}" for x in calculation.findings if warn and x.level == "warning")


def print_blocks(blocks: Iterable[Block]) -> None:
    spaced: list[Block] = []
    for block in blocks:
        spaced += [block, Listing("\n")] if isinstance(block, Table) else [block]
    print(terminal_text(spaced, _screen_width()).replace("\n\n\n", "\n\n"))


def print_lines(lines: Iterable[str]) -> None:
    for line in map(printable, lines):
        print(textwrap.fill(line, _screen_width(), subsequent_indent="  ", break_on_hyphens=False))
