"""List the standards and how well each is verified."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import add_json, add_standard, print_json
from gearspec._cli.status import DONE
from gearspec._compiler.standards import find_standard, shipped_standards
from gearspec._report.verification.status import print_standards, status_json


def add_arguments(parser: ArgumentParser) -> None:
    add_standard(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    chosen = [find_standard(options.standard)] if options.standard else shipped_standards()
    if options.json:
        print_json({"standards": [status_json(standard) for standard in chosen]})
    else:
        print_standards(chosen)
    return DONE
