"""What the commands of the design studies share."""

import shutil
import signal
import sys
import textwrap
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from gearspec._cli.options import add_json, add_settings, add_standard, case_with_settings
from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.reading.text import printable
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._studies.variants import calculate_case

if TYPE_CHECKING:
    from gearspec._report.document.model import Block

# Rows that --json holds in memory to print them.
MOST_JSON_ROWS = 100_000


def count_up_to(most: int) -> Callable[[str], int]:
    def count(text: str) -> int:
        if not (text.isascii() and text.isdigit() and 1 <= float(text) <= most):
            raise ArgumentTypeError(f"must be a whole number from 1 to {most}")
        return int(text)

    return count


def add_case(parser: ArgumentParser) -> None:
    parser.add_argument("case", help="a case file, YAML or JSON")
    add_standard(parser)
    add_settings(parser)
    add_json(parser)


def calculation_of(options: Namespace) -> Calculation:
    return calculate_case(case_with_settings(options.case, options.settings), options.standard)


def columns() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else 100


def print_study(calculation: Calculation, blocks: Iterable["Block"], warn: bool = True) -> None:
    title = [calculation.case.title] * bool(calculation.case.title)
    print_lines([*title, rated_to(calculation.standard), ""])
    print_blocks(blocks)
    print_lines(f"Warning: {x}" for x in calculation.findings if warn and x.level == "warning")


def print_blocks(blocks: Iterable["Block"]) -> None:
    from gearspec._report.document.model import Listing, Table
    from gearspec._report.document.terminal import terminal_text

    spaced: list[Block] = []
    for block in blocks:
        spaced += [block, *[Listing("\n")] * isinstance(block, Table)]
    print(terminal_text(spaced, columns()).replace("\n\n\n", "\n\n"))


def rated_to(standard: Standard) -> str:
    return f"Rated to {standard.name}. {standard.header.notice}".strip()


def print_lines(lines: Iterable[str]) -> None:
    for line in map(printable, lines):
        print(textwrap.fill(line, columns(), subsequent_indent="  ", break_on_hyphens=False))


def add_row_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--outputs",
        action="extend",
        default=[],
        type=lambda text: [name.strip() for name in text.split(",") if name.strip()],
        metavar="NAMES",
        help="more results to write, parted by commas (repeatable)",
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "--processes", type=count_up_to(60), metavar="N", help="rate in processes, not in threads"
    )
    where.add_argument("--dask", metavar="ADDRESS", help="rate on this Dask scheduler's workers")


@contextmanager
def executor_of(options: Namespace) -> Iterator[Any]:
    if options.processes:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        # Ctrl-C is for this process alone, which then ends the others.
        quiet = (signal.SIGINT, signal.SIG_IGN)
        with ProcessPoolExecutor(
            options.processes, get_context("spawn"), signal.signal, quiet
        ) as pool:
            yield pool
    elif options.dask:
        distributed = require("distributed", "dask")
        try:
            client = distributed.Client(options.dask, timeout=10, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"--dask: {error}") from None
        with client:
            yield client
    else:
        yield None


def flag_headings(standards: Iterable[Standard]) -> set[str]:
    """The names of the output columns that would hold true or false."""
    return {n for each in standards for n, node in each.nodes.items() if node.entry.kind == "flag"}


def json_rows(found: Mapping[str, Any], most: int) -> list[dict[str, Any]]:
    def plain(cell: Any) -> Any:
        if isinstance(cell, float):
            return cell if abs(cell) < float("inf") else None
        return cell if isinstance(cell, int | None) else str(cell) or None

    lists: Sequence[list[Any]] = [
        getattr(cells[:most], "to_list" if hasattr(cells, "to_list") else "tolist")()
        for cells in found.values()
    ]
    return [dict(zip(found, map(plain, row), strict=True)) for row in zip(*lists, strict=True)]
