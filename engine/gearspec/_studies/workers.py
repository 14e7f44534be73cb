"""Hands chunks to threads, or to the caller's executor, and yields their outcomes in order."""

import math
import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from typing import Any, TypeVar

from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import Shell
from gearspec._runtime.rows.chunks import BLOCK_ROWS, Chunk, rate_chunk
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._studies.remote.pool import Pool
from gearspec._studies.tally import MissingInputs

CHUNK_ROWS = BLOCK_ROWS
# Few enough that the progress bar moves, and Ctrl-C is heeded, where each row is traced.
TRACED_CHUNK_ROWS = 32
# NumPy lets go of the interpreter lock only inside an operation; more threads just queue for it.
MOST_THREADS = 4
# Chunks in flight on another executor: enough for a small cluster, and a bound on memory.
EXECUTOR_WINDOW = 32

_Tag = TypeVar("_Tag")


def chunk_rows(shell: Shell) -> int:
    return TRACED_CHUNK_ROWS if shell.case.spectrum is not None else CHUNK_ROWS


def cut(whole: Chunk) -> Iterator[tuple[int, Chunk]]:
    """Chunks of a size that suits a worker, each with the number of its first row."""
    rows = chunk_rows(whole.shell)
    if whole.size > rows // 2:
        # Equal ones, and as many for each thread, so that none waits for the last.
        rounds = math.ceil(whole.size / (rows * _threads()))
        rows = math.ceil(whole.size / (rounds * _threads()))
    problems: dict[int, dict[int, str]] = {}
    for row, problem in whole.problems.items():
        problems.setdefault(row // rows, {})[row % rows] = problem
    for start in range(0, max(whole.size, 1), rows):
        columns = {node: x[start : start + rows] for node, x in whole.columns.items()}
        size, own = min(rows, whole.size - start), problems.get(start // rows, {})
        yield start, whole._replace(columns=columns, size=size, problems=own)


def rated_whole(standard: Standard, whole: Chunk, executor: Any = None) -> list[Outcomes]:
    return [outcomes for _, outcomes in rated_chunks(standard, cut(whole), executor)]


def rated_chunks(
    standard: Standard, chunks: Iterable[tuple[_Tag, Chunk]], executor: Any = None
) -> Iterator[tuple[_Tag, Outcomes]]:
    """The tag stays in this process and comes back with its chunk's outcomes.

    Raises InputError at the end if no row is rated, for want of the same input.
    """
    lack = MissingInputs()
    for tag, outcomes in _in_order(standard, chunks, executor):
        lack.note(outcomes)
        yield tag, outcomes
    lack.check()


def _in_order(
    standard: Standard, chunks: Iterable[tuple[_Tag, Chunk]], executor: Any = None
) -> Iterator[tuple[_Tag, Outcomes]]:
    with ExitStack() as stack:
        window = _threads() + 1 if executor is None else EXECUTOR_WINDOW
        if executor is None:
            executor = stack.enter_context(ThreadPoolExecutor(_threads()))
        pool = _pool_for(executor, standard)
        pending: deque[tuple[_Tag, Future[Outcomes]]] = deque()
        stack.callback(lambda: [future.cancel() for _, future in pending])
        for tag, chunk in chunks:
            pending.append((tag, pool.submit(chunk)))
            if len(pending) >= window:
                yield pending[0][0], pool.result(pending[0][1])
                pending.popleft()
        while pending:
            yield pending[0][0], pool.result(pending[0][1])
            pending.popleft()


def _pool_for(executor: Any, standard: Standard) -> Pool:
    if not hasattr(executor, "submit"):
        raise InputError("executor must be a concurrent.futures executor or a Dask client.")
    if isinstance(executor, ThreadPoolExecutor):
        return Pool(executor, lambda chunk: partial(rate_chunk, chunk, standard))
    from gearspec._studies.remote.dask_pool import DaskPool, dask_client
    from gearspec._studies.remote.tasks import TaskPacker

    kind = DaskPool if dask_client(executor) else Pool
    return kind(executor, TaskPacker(standard).task)


def _threads() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_THREADS)
