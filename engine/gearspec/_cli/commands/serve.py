"""Open the calculator in a browser. It is served on this machine alone."""

import threading
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from gearspec._cli.options import add_standard
from gearspec._cli.status import DONE
from gearspec._model.extras import require

_LAST_PORT = 65535


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", nargs="?", type=Path, help="a case file; without one, an example")
    add_standard(parser)
    parser.add_argument(
        "--port", type=_port, metavar="N", help="default: 6336 if it is free; 0 takes any free one"
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and float(text) <= _LAST_PORT):
        raise ArgumentTypeError(f"must be a whole number from 0 to {_LAST_PORT}")
    return int(text)


def run(options: Namespace) -> int:
    require("starlette", "web")
    require("uvicorn", "web")
    import webbrowser

    from gearspec._web.server.run import serve
    from gearspec._web.start import start_with

    def announce(address: str) -> None:
        print(f"The calculator is at {address} until you press Ctrl-C.", flush=True)
        if not options.no_browser:
            # Some browsers return only when they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    start = start_with(options.case, options.standard)
    with suppress(KeyboardInterrupt):
        serve(start, options.port, announce)
    return DONE
