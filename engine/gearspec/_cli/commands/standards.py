"""List the standards and how well each is verified."""

from argparse import ArgumentParser, Namespace

from gearspec._cli.options import add_json, add_standard, print_json
from gearspec._cli.status import DONE
from gearspec._compiler.standards import find_standard, shipped_standards
from gearspec._report.terminal import console
from gearspec._verify.standing import standing


def add_arguments(parser: ArgumentParser) -> None:
    add_standard(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    chosen = [find_standard(options.standard)] if options.standard else shipped_standards()
    found = [(standard.header, standing(standard)) for standard in chosen]
    if options.json:
        listing = [
            {
                "name": header.name,
                "title": header.title,
                "aliases": header.aliases,
                "extends": header.extends or None,
                "notice": header.notice or None,
                "examples": state.examples,
                "compared": state.compared,
                "agree": state.agree,
                "cases": len(state.exercised) + len(state.unexercised),
                "cases_exercised": len(state.exercised),
                "evidence": state.evidence,
                "verification": state.sentences(),
            }
            for header, state in found
        ]
        print_json({"standards": listing})
        return DONE
    from rich.padding import Padding

    output = console()
    for header, state in found:
        output.print(header.name + " (default)" * header.is_default, style="bold")
        also = f"Also named {', '.join(header.aliases)}." if header.aliases else ""
        for line in filter(None, (header.title, also, header.notice, *state.sentences())):
            output.print(Padding(line, (0, 0, 0, 2), expand=False))
        output.print()
    return DONE
