"""Entry point: finds the command, and turns refusals into messages and exit statuses."""

import argparse
import atexit
import gc
import os
import pkgutil
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module

import gearspec._cli.commands
from gearspec._cli.status import FAULT, INTERRUPTED, PIPE_CLOSED, REFUSED
from gearspec._cli.streams import abandon, prepare_streams, say
from gearspec._model.errors import InputError, SpecError
from gearspec._model.files import guarding_inputs
from gearspec._model.version import VERSION


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    prepare_streams()
    if arguments is None:
        # Plans and reports make a million small objects, and the process ends with them.
        # Collecting them, on the way and at exit, would take a fifth of its time.
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
    try:
        with guarding_inputs(), _interrupting_on_termination():
            try:
                return _run(words)
            finally:
                sys.stdout.flush()
    except (InputError, SpecError) as error:
        say(*(f"error: {problem}" for problem in error.problems))
    except KeyboardInterrupt:
        say("Interrupted.")
        return INTERRUPTED
    except BrokenPipeError:
        abandon(sys.stdout)
        return PIPE_CLOSED
    except SystemExit as leaving:
        # rich answers a closed pipe with status 1, which here means that a gear falls short.
        if not isinstance(leaving.__context__, BrokenPipeError):
            raise
        return PIPE_CLOSED
    except OSError as error:
        abandon(sys.stdout)
        say(f"error: {error.filename or 'output'}: {error.strerror or error}.")
    except MemoryError:
        say("error: there is not enough memory for this.")
    except Exception as error:
        if os.environ.get("GEARSPEC_DEBUG"):
            raise
        say(
            f"error: a fault in gearspec itself ({type(error).__name__}: {str(error)[:300]}).",
            "Please report it. Set GEARSPEC_DEBUG=1 to see where it arose.",
        )
        return FAULT
    return REFUSED


@contextmanager
def _interrupting_on_termination() -> Iterator[None]:
    """Treat SIGTERM like Ctrl-C, so that `kill` also removes the scratch files."""
    try:
        before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    except ValueError:  # not the main thread
        before = None
    try:
        yield
    finally:
        if before is not None:
            signal.signal(signal.SIGTERM, before)


def _run(words: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="gearspec",
        usage="gearspec [-h] [--version] COMMAND ...",
        epilog="Exit status: 0 done; 1 done, but something falls short; 2 the input was refused.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"gearspec {VERSION}")
    commands = parser.add_subparsers(
        prog="gearspec", metavar="COMMAND", required=True, help=argparse.SUPPRESS
    )
    names = [module.name for module in pkgutil.iter_modules(gearspec._cli.commands.__path__)]
    # Only the chosen command is imported, which keeps start-up short.
    chosen = [name for name in names if [name.removesuffix("_")] == words[:1]]
    summaries = {}
    for name in chosen or names:
        module = import_module(f"gearspec._cli.commands.{name}")
        # No abbreviated flags: a later flag could take one away.
        word, text = name.removesuffix("_"), module.__doc__
        summaries[word] = text or ""
        command = commands.add_parser(word, description=text, allow_abbrev=False)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    if not chosen:
        from gearspec._cli.overview import commands_by_job

        listing = commands_by_job(summaries)
        parser.description = f"Rates spur and helical gears to ISO 6336.\n\n{listing}"
    options = parser.parse_args(words or ["--help"])
    return int(options.run(options))
