"""Turn a REXS model into a case file."""

import io
import sys
from argparse import ArgumentParser, Namespace

from gearspec._cli.options import add_json, named_as_flags, print_result
from gearspec._cli.status import DONE


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", help="a .rexs, .rexsj or .rexsz file")
    parser.add_argument("-o", "--output", metavar="CASE", help="default: standard output")
    parser.add_argument("--force", action="store_true", help="replace the case file if it exists")
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._api.import_rexs import import_rexs

    with named_as_flags(force="--force"):
        result = import_rexs(options.model, options.output or None, force=options.force)
    if options.json or options.output:
        print_result(result, options)
    else:
        # Redirected, the text is a case file, whatever the console's encoding.
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8")
        sys.stdout.write(result.text)
        print(result, file=sys.stderr)
    return DONE
