"""Options and helpers that the study commands share."""

import signal
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from gearspec._cli.options import (
    add_json,
    add_settings,
    add_standard,
    add_strict,
    case_with_settings,
    count_up_to,
)
from gearspec._inputs.cases.case import Case
from gearspec._model.standard import Standard

# Rows that --json holds in memory to print them.
MOST_JSON_ROWS = 100_000


def add_case(parser: ArgumentParser) -> None:
    parser.add_argument("case", help="a case file, YAML or JSON")
    add_standard(parser)
    add_settings(parser)
    add_strict(parser)
    add_json(parser)


def case_of(options: Namespace) -> Case:
    return case_with_settings(options.case, options.settings)


def add_row_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--outputs",
        action="extend",
        default=[],
        type=lambda text: [name.strip() for name in text.split(",") if name.strip()],
        metavar="NAMES",
        help="more results to write, comma-separated (repeatable)",
    )
    add_strict(parser)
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
    elif options.dask is not None:
        from gearspec._studies.remote.dask_pool import connected

        with connected(options.dask) as client:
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
