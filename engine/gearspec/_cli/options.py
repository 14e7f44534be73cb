"""Options and output that several commands share."""

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gearspec._inputs.cases.case import Case, read_case, read_settings

if TYPE_CHECKING:
    from gearspec._runtime.calculation import Calculation


def add_repeatable(parser: ArgumentParser, flag: str, metavar: str, text: str, **more: Any) -> None:
    """Add an option that collects its values in a list."""
    usual: dict[str, Any] = {"action": "append", "default": [], "help": text}
    parser.add_argument(flag, metavar=metavar, **(usual | more))


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")


def add_strict(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="end with status 1 on a warning too")


def is_accepted(calculation: "Calculation", options: Namespace) -> bool:
    """Whether the case lets the command end with status 0."""
    return calculation.verdict == "passed" if options.strict else calculation.passed


def add_standard(parser: ArgumentParser) -> None:
    parser.add_argument("--standard", help="a standard's name, or the path of your own spec")


def add_settings(parser: ArgumentParser) -> None:
    text = "override an input; NAME=null takes one away (repeatable)"
    add_repeatable(parser, "--set", "NAME=VALUE", text, dest="settings")


def case_with_settings(path: str, settings: list[str]) -> Case:
    return read_case(path)._replace(
        overrides=tuple(("--set", read_settings([each])) for each in settings)
    )


def print_json(document: Any) -> None:
    print(json.dumps(document, indent=2, allow_nan=False))


def count_up_to(most: int) -> Callable[[str], int]:
    def count(text: str) -> int:
        if not (text.isascii() and text.isdigit() and 1 <= float(text) <= most):
            raise ArgumentTypeError(f"must be a whole number from 1 to {most}")
        return int(text)

    return count


def add_report(parser: ArgumentParser, what: str) -> None:
    text = f"write {what} as .html, .pdf, .tex or .md (repeatable)"
    add_repeatable(parser, "--report", "FILE", text, type=Path)
