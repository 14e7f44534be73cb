"""Entry point: finds the command, and turns refusals into messages and exit statuses."""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import gearspec
import gearspec._cli.commands
from gearspec._cli.status import INTERRUPTED, PIPE_CLOSED, REFUSED
from gearspec._errors import InputError, SpecError


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = _run(words)
        sys.stdout.flush()
    except (InputError, SpecError) as error:
        for problem in error.problems:
            print(f"error: {problem}", file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except OSError as error:
        # Python would try to flush standard output again on the way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return PIPE_CLOSED
        print(f"error: {error.strerror or error}.", file=sys.stderr)
        return REFUSED
    return status


def _run(words: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="gearspec",
        description="Rates spur and helical gears to ISO 6336.",
        epilog="Exit status: 0 done; 1 done, but something falls short; 2 the input was refused.",
    )
    parser.add_argument("--version", action="version", version=f"gearspec {gearspec.__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    names = [module.name for module in pkgutil.iter_modules(gearspec._cli.commands.__path__)]
    # Only the chosen command is imported, which keeps start-up short.
    for name in words[:1] if words and words[0] in names else names:
        module = import_module(f"gearspec._cli.commands.{name}")
        # No abbreviated flags: a later flag could take one away.
        command = commands.add_parser(
            name.removesuffix("_"),
            help=module.__doc__,
            description=module.__doc__,
            allow_abbrev=False,
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    options = parser.parse_args(words or ["--help"])
    return int(options.run(options))
