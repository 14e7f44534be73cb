"""In a checkout, regenerate generated/ from spec/."""

import sys
from argparse import ArgumentParser, Namespace

from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._model.files import checkout


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--check", action="store_true", help="write nothing; fail if it is stale")


def run(options: Namespace) -> int:
    from gearspec._compiler.emit.build import build
    from gearspec._report.document.latex import latex_page
    from gearspec._report.formulas.reference import reference

    stale = build(checkout(), not options.check, lambda each: latex_page(reference(each), str))
    for name in stale:
        print(f"{'stale' if options.check else 'updated'}: generated/{name}")
    if stale and options.check:
        print("generated/ does not match spec/. Run: gearspec build", file=sys.stderr)
        return FALLS_SHORT
    print("generated/ is up to date.")
    return DONE
