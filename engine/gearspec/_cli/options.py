"""Options and output that several commands share."""

import json
import re
import warnings
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gearspec._cli.streams import say
from gearspec._inputs.cases.case import Case, read_case, read_settings
from gearspec._model.errors import InputError

if TYPE_CHECKING:
    from gearspec._api.result import Result
    from gearspec._rating import Rating
    from gearspec._runtime.calculation import Calculation


def add_repeatable(parser: ArgumentParser, flag: str, metavar: str, text: str, **more: Any) -> None:
    """Add an option that collects its values in a list."""
    usual: dict[str, Any] = {"action": "append", "default": [], "help": text}
    parser.add_argument(flag, metavar=metavar, **(usual | more))


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")


def add_strict(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="end with status 1 on a warning too")


def is_accepted(rated: "Calculation | Rating", options: Namespace) -> bool:
    """Whether the case lets the command end with status 0."""
    return rated.verdict == "passed" if options.strict else rated.passed


def add_standard(parser: ArgumentParser) -> None:
    parser.add_argument("--standard", help="a standard's name, or the path of your own spec")


def add_settings(parser: ArgumentParser) -> None:
    text = "override an input; NAME=null takes one away (repeatable)"
    add_repeatable(parser, "--set", "NAME=VALUE", text, dest="settings")


def case_with_settings(path: str, settings: list[str]) -> Case:
    return read_case(path)._replace(overrides=setting_layers(settings))


def setting_layers(settings: list[str]) -> tuple[tuple[str, dict[str, Any]], ...]:
    return tuple(("--set", read_settings([each])) for each in settings)


@contextmanager
def named_as_flags(**flags: str) -> Iterator[None]:
    """In a refusal, name the command's flag where it names an argument of the Python function."""

    def reworded(problem: str) -> str:
        for argument, flag in flags.items():
            problem = re.sub(rf"^{argument}(?=[ :])|`{argument}`", flag, problem)
        return problem

    try:
        yield
    except InputError as error:
        raise InputError(map(reworded, error.problems)) from None


def print_result(result: "Result", options: Namespace) -> None:
    if options.json:
        print_json(result.to_dict())
    else:
        print(result)


def announce_reports(write: Callable[[], Iterable[list[Path]]]) -> None:
    """Write reports, and name on standard error their files and what they leave out."""
    from gearspec._report.document.model import ReportWarning

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ReportWarning)
        written = list(write())
    say(*dict.fromkeys(str(each.message) for each in caught))
    say(*(f"Wrote {', '.join(map(str, files))}" for files in written))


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
