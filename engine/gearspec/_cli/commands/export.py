"""Write a standard as one Python module that rates a pair without gearspec."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearspec._cli.status import DONE
from gearspec._compiler.standards import find_standard
from gearspec._model.errors import InputError
from gearspec._model.files import write_text


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--standard", help="a shipped standard's name, or the path of your own")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.py")


def run(options: Namespace) -> int:
    from gearspec._report.rating.provenance import spec_hash
    from gearspec._runtime.export.module import exported

    if options.output.suffix != ".py":
        raise InputError(f"{options.output}: the name of a Python module ends in .py.")
    standard = find_standard(options.standard)
    write_text(options.output, exported(standard, spec_hash(standard)))
    print(f"Wrote {options.output}", file=sys.stderr)
    return DONE
