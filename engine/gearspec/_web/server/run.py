"""Listens on this machine alone, and serves until it is interrupted."""

import errno
import os
import socket
from collections.abc import Callable
from contextlib import ExitStack

import uvicorn

from gearspec._model.errors import InputError
from gearspec._web.routes import ROUTES
from gearspec._web.server.app import application
from gearspec._web.server.workers import Worker
from gearspec._web.service import Answer
from gearspec._web.start import Start

HOST = "127.0.0.1"
USUAL_PORT = 6336
QUICK_SECONDS, SLOW_SECONDS = 30, 120


def serve(start: Start, port: int | None, when_ready: Callable[[str], None]) -> None:
    """Without a port, take the usual one, or a free one if that is in use."""
    with ExitStack() as stack:
        listener = stack.enter_context(_listening(port))
        quick, slow = Worker(start, QUICK_SECONDS), Worker(start, SLOW_SECONDS)
        stack.callback(quick.stop)
        stack.callback(slow.stop)

        def answer(route: str, body: bytes) -> Answer:
            is_slow = route in ROUTES and ROUTES[route].is_slow
            return (slow if is_slow else quick).answer(route, body)

        port = listener.getsockname()[1]
        config = uvicorn.Config(
            application(port, answer),
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        when_ready(f"http://{HOST}:{port}/")
        uvicorn.Server(config).run([listener])


def _listening(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None and error.errno == errno.EADDRINUSE:
            return _listening(0)
        reason = os.strerror(error.errno) if error.errno else error
        raise InputError(f"Cannot listen on port {port or USUAL_PORT}: {reason}.") from None
    # Else each answer's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
