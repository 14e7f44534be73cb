"""Submits chunks to an executor, and words its failures as refusals."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, CancelledError, Future
from typing import Any

from gearspec._model.errors import InputError
from gearspec._runtime.rows.chunks import Chunk
from gearspec._runtime.rows.outcomes import Outcomes

INSTALL_THE_SAME = "Install the same gearspec on every worker, and restart them."
WORKER_DIED = "A worker died before its rows were rated. It may have run out of memory."

Task = Callable[[], Outcomes]


class Pool:
    """Any `concurrent.futures` executor."""

    def __init__(self, executor: Any, task_of: Callable[[Chunk], Task]) -> None:
        self._executor, self._task_of = executor, task_of

    def submit(self, chunk: Chunk) -> Future[Outcomes]:
        task = self._task_of(chunk)
        try:
            return self._start(task)
        except Exception as error:
            problem = self._problem(error) or f"The executor takes no work: {error}."
            raise InputError(problem) from error

    def result(self, future: Future[Outcomes]) -> Outcomes:
        try:
            return self._wait(future)
        except InputError:
            raise
        except Exception as error:
            if problem := self._problem(error):
                raise InputError(problem) from error
            raise

    def _start(self, task: Task) -> Future[Outcomes]:
        future: Future[Outcomes] = self._executor.submit(task)
        return future

    def _wait(self, future: Future[Outcomes]) -> Outcomes:
        return future.result()

    def _problem(self, error: Exception) -> str | None:
        """What went wrong with the workers; None if the error is not theirs."""
        if isinstance(error, BrokenExecutor):
            return WORKER_DIED
        if isinstance(error, CancelledError):
            return "The work was cancelled before all rows were rated."
        if not isinstance(error, ImportError):
            return None
        if error.name == "gearspec":
            return f"A worker has no gearspec. {INSTALL_THE_SAME}"
        if (error.name or "").startswith("gearspec."):
            return f"A worker has another version of gearspec. {INSTALL_THE_SAME}"
        return f"A worker lacks what gearspec needs ({error}). {INSTALL_THE_SAME}"
