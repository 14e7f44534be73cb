"""Runs the service in processes of its own, which are ended when a request takes too long."""

import multiprocessing
import signal
import threading
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from gearspec._web.service import Answer, answer
from gearspec._web.start import Start

_MOST_WAITING = 16


class Worker:
    """Answers one request at a time, each within `seconds`."""

    def __init__(self, start: Start, seconds: float) -> None:
        self._start, self.seconds = start, seconds
        self._turn, self._queue = threading.Lock(), threading.Semaphore(_MOST_WAITING)
        self._launch()

    def _launch(self) -> None:
        # Not forked: the server has threads.
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_work, args=(far_end, self._start), daemon=True)
        self._process.start()
        far_end.close()

    def answer(self, route: str, body: bytes) -> Answer:
        if not self._queue.acquire(blocking=False):
            return Answer.refusal(503, "The calculator is busy. Try again.")
        try:
            with self._turn:
                return self._exchange(route, body)
        finally:
            self._queue.release()

    def _exchange(self, route: str, body: bytes) -> Answer:
        reason = f"This takes over the limit of {self.seconds:g} s: use the command line."
        try:
            self._pipe.send((route, body))
            if self._pipe.poll(self.seconds):
                return Answer(*self._pipe.recv())
        except (EOFError, OSError):
            reason = "The calculation ended without an answer. Try again."
        if not self._pipe.closed:
            self.stop()
            self._launch()
        return Answer.refusal(503, reason)

    def stop(self) -> None:
        self._pipe.close()
        self._process.kill()
        self._process.join()


def _work(pipe: "Connection[Any, Any]", start: Start) -> None:
    # Ctrl-C reaches every process of the terminal, and it is for the server to end this one.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, OSError):
        while True:
            route, body = pipe.recv()
            pipe.send(tuple(answer(route, body, start)))
