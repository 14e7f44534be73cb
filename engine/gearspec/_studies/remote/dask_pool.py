"""Rates on a Dask cluster, and watches it: Dask itself would wait for ever for a worker."""

import asyncio
import logging
from collections.abc import Callable, Coroutine, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from threading import Thread
from time import monotonic
from typing import Any

from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._runtime.rows.chunks import Chunk
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._studies.remote.pool import WORKER_DIED, Pool, Task

CONNECT_SECONDS = 10.0
# How long a scheduler may be without workers, and how long it may leave a question unanswered.
NO_WORKER_SECONDS = 10.0
SILENT_SECONDS = 30.0
POLL_SECONDS = 0.5
_FETCH_POLL_SECONDS = 0.02
_CLOSE_SECONDS = 2


def dask_client(executor: Any) -> Any:
    """The Dask client that an executor is, or that it came from; else None."""
    client = getattr(executor, "_client", executor)
    return client if hasattr(client, "get_executor") else None


@contextmanager
def connected(address: str) -> Iterator[Any]:
    """A client of the scheduler at this address, with logging off: Dask logs many tracebacks."""
    distributed = require("distributed", "dask")
    if not address.strip():
        raise InputError("--dask: give the scheduler's address, as in tcp://HOST:PORT.")
    with _without_logging():
        client = _connect(distributed, address)
        try:
            yield client
        finally:
            with suppress(OSError):
                client.close(timeout=_CLOSE_SECONDS)


def _connect(distributed: Any, address: str) -> Any:
    """Connect in a thread: Dask's own timeout does not cover a port that accepts and is silent."""
    outcome: Future[Any] = Future()

    def connect() -> None:
        try:
            client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
            outcome.set_result(client)
        except Exception as error:
            outcome.set_exception(error)

    Thread(target=connect, daemon=True).start()
    try:
        return outcome.result(CONNECT_SECONDS + _CLOSE_SECONDS)
    except Exception as error:
        cause = error.__cause__ or error
        reason = str(cause).rpartition(">: ")[2].rstrip(".") or "it stays silent"
        raise InputError(f"--dask: no Dask scheduler answers at {address} ({reason}).") from None


@contextmanager
def _without_logging() -> Iterator[None]:
    before = logging.root.manager.disable
    logging.disable(logging.CRITICAL)
    try:
        yield
    finally:
        logging.disable(before)


class DaskPool(Pool):
    def __init__(self, executor: Any, task_of: Callable[[Chunk], Task]) -> None:
        super().__init__(executor, task_of)
        self._client = client = dask_client(executor)
        # What `get_executor` was given, such as the workers to use.
        self._options = {**getattr(executor, "_kwargs", {}), "pure": False}
        if client.status != "running":
            raise InputError("The Dask client is closed, or has lost its scheduler.")
        if client.asynchronous:
            raise InputError("executor must be a Dask client that is not asynchronous.")
        self._scheduler = f"The Dask scheduler at {client.scheduler.address}"
        self._lost = f"{self._scheduler} was lost before all rows were rated."

    def _start(self, task: Task) -> Future[Outcomes]:
        return self._in_background(self._fetch(self._client.submit(task, **self._options)))

    async def _fetch(self, future: Any) -> Any:
        try:
            # Cancelling `gather` while it waits for a task makes Dask log a traceback.
            while not future.done():
                await asyncio.sleep(_FETCH_POLL_SECONDS)
            return await self._client.gather(future, asynchronous=True)
        finally:
            future.release()

    async def _count_workers(self) -> int:
        return len(await self._client.nthreads(asynchronous=True))

    def _in_background(self, call: Coroutine[Any, Any, Any]) -> Future[Any]:
        """Run a call in the client's thread, so that this one can stop waiting for it."""
        return asyncio.run_coroutine_threadsafe(call, self._client.loop.asyncio_loop)

    def _wait(self, future: Future[Outcomes]) -> Outcomes:
        last_staffed = monotonic()
        while not wait([future], POLL_SECONDS).done and not future.cancelled():
            if self._has_workers():
                last_staffed = monotonic()
            elif monotonic() - last_staffed > (patience := _no_worker_seconds()):
                raise InputError(
                    f"{self._scheduler} has had no workers for {patience:g} s. "
                    "Start some, or see why they ended."
                )
        return future.result()

    def _has_workers(self) -> bool:
        """Whether any have joined, or the client's own cluster has asked for some."""
        asked = monotonic()
        if self._client.status != "running":
            raise InputError(self._lost)
        count = self._in_background(self._count_workers())
        try:
            while not wait([count], POLL_SECONDS).done:
                if self._client.status != "running" or monotonic() - asked > SILENT_SECONDS:
                    raise InputError(self._lost)
        finally:
            count.cancel()
        return bool(count.result() or getattr(self._client.cluster, "requested", None))

    def _problem(self, error: Exception) -> str | None:
        from distributed import KilledWorker
        from distributed.comm.core import CommClosedError

        if isinstance(error, KilledWorker):
            return WORKER_DIED
        if isinstance(error, CommClosedError) or self._client.status != "running":
            return self._lost
        if type(error).__name__ in ("NoWorkerError", "NoValidWorkerError"):
            return f"{self._scheduler} has no workers for these rows."
        return super()._problem(error)


def _no_worker_seconds() -> float:
    from dask import config
    from dask.utils import parse_timedelta

    setting = config.get("distributed.scheduler.no-workers-timeout", None)
    return float(parse_timedelta(setting or NO_WORKER_SECONDS))
