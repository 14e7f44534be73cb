"""Entry point: finds the command, and turns refusals into messages and exit statuses."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import gearspec
from gearspec._cli.status import INTERRUPTED, PIPE_CLOSED, REFUSED
from gearspec._errors import InputError, SpecError

# Only the chosen command is imported, which keeps start-up short.
COMMANDS = {
    "rate": "Rate one case",
    "init": "Write a commented case that rates as it stands",
    "validate": "Run the published examples, or your own cases with expected values",
    "standards": "List the standards and how well each is verified",
    "build": "In a checkout, regenerate generated/ from spec/",
}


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
    for name, summary in COMMANDS.items():
        # No abbreviated flags: a later flag could take one away.
        command = commands.add_parser(
            name, help=summary, description=f"{summary}.", allow_abbrev=False
        )
        if words[:1] == [name]:
            module = import_module(f"gearspec._cli.commands.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    options = parser.parse_args(words or ["--help"])
    return int(options.run(options))
