"""List the inputs, or show how one quantity is defined or was worked out for a case."""

import shutil
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from gearspec._cli.options import (
    add_json,
    add_settings,
    add_standard,
    case_with_settings,
    print_json,
)
from gearspec._cli.status import DONE
from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import Case, read_settings
from gearspec._model.errors import InputError
from gearspec._runtime.calculate import bind, calculate, evaluation_of
from gearspec._runtime.evaluation import Evaluation


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "name",
        nargs="?",
        help="a quantity, as in Z_H or S_F_1; or a function or table. Without it, list the inputs",
    )
    parser.add_argument("case", nargs="?", help="a case file; --set alone can stand in for one")
    add_standard(parser)
    add_settings(parser)
    parser.add_argument(
        "--depth",
        type=_depth,
        default=1,
        metavar="N",
        help="levels of the tree of what it depends on, or `all` (default: 1)",
    )
    add_json(parser)


def _depth(text: str) -> int | None:
    if text != "all" and not (text.isascii() and text.isdigit()):
        raise ArgumentTypeError(f"{text} is neither a whole number of at least 0 nor `all`")
    return None if text == "all" else int(text)


def run(options: Namespace) -> int:
    from gearspec._report.document.terminal import terminal_text
    from gearspec._report.formulas.explanation import defined, explained
    from gearspec._report.formulas.explanation_json import definition_json, explanation_json
    from gearspec._report.formulas.input_list import input_list, input_list_json

    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else 100
    if options.name is None:
        if options.settings:
            raise InputError("--set needs the name of a quantity to explain.")
        standard = find_standard(options.standard)
        if options.json:
            print_json(input_list_json(standard))
        else:
            print(terminal_text(input_list(standard), width))
        return DONE
    evaluation = _evaluation(options)
    if evaluation and options.json:
        print_json(explanation_json(evaluation, options.name, options.depth))
    elif options.json:
        print_json(definition_json(options.name, find_standard(options.standard)))
    else:
        blocks = (
            explained(evaluation, options.name, options.depth)
            if evaluation
            else defined(options.name, find_standard(options.standard))
        )
        print(terminal_text(blocks, width))
    return DONE


def _evaluation(options: Namespace) -> Evaluation | None:
    if options.case:
        case = case_with_settings(options.case, options.settings)
        return calculate(case, bind(case, options.standard)).evaluation
    if options.settings:
        case = Case({}, overrides=(("--set", read_settings(options.settings)),))
        return evaluation_of(bind(case, options.standard))
    return None
