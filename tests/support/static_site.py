"""Builds the calculator's static page, and serves a folder as any host of plain files would."""

import os
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from gearspec._web.browser.site import write_calculator
from support import ROOT


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def hosting(folder):
    """Give the address of the folder, on a free port."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


@contextmanager
def static_page(folder):
    """Give the page's address, under a sub-path. Without Pyodide it skips, except in CI."""
    if not write_calculator(folder / "project" / "app", ROOT):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("needs Pyodide, from npm")
    with hosting(folder) as address:
        yield f"{address}project/app/index.html"
