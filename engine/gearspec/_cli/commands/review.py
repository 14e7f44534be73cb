"""Show what changes from one standard to another, and what that does to results."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from gearspec._cli.options import (
    add_json,
    add_report,
    add_settings,
    announce_reports,
    count_up_to,
    print_result,
    setting_layers,
)
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE
from gearspec._compiler.standards import find_standard
from gearspec._model.errors import InputError
from gearspec._model.files import check_output, write_text

if TYPE_CHECKING:
    from gearspec._studies.review.review import Review

MOST_DESIGNS = 5000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the earlier standard: a name or a path")
    parser.add_argument("new", metavar="B", help="the later one")
    add_report(parser, "the review with its plots")
    parser.add_argument(
        "--cases",
        type=Path,
        metavar="FOLDER",
        help="write a case for each change here, and the designs that gain and lose most",
    )
    parser.add_argument(
        "--designs", type=count_up_to(MOST_DESIGNS), metavar="N", help="how many designs to rate"
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="draw other designs")
    add_settings(parser)
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._api.review import review_with
    from gearspec._report.document.files import check_format
    from gearspec._studies.review.review import DESIGNS

    versions = (find_standard(options.old), find_standard(options.new))
    layers, designs = setting_layers(options.settings), options.designs or DESIGNS
    for path in options.report:
        check_format(path)
        check_output(path)
    with progress_bar("Reviewing") as progress:
        result = review_with(*versions, layers, designs, options.seed, progress)
    announce_reports(lambda: map(result.report, options.report))
    if options.cases:
        _write_cases(result._found, options.cases, "", with_witnesses=True)
    elif options.report:
        report = options.report[0]
        _write_cases(result._found, report.parent, f"{report.stem}-", with_witnesses=False)
    print_result(result, options)
    if not (options.json or options.cases or options.report):
        print("\n--report adds plots, and --cases writes these examples as case files.")
    return DONE


def _write_cases(done: "Review", folder: Path, prefix: str, with_witnesses: bool) -> None:
    from gearspec._report.review.extremes import extremes
    from gearspec._report.review.witnesses import witness_cases

    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror or error}.") from error
    cases = {f"{each.result}-{each.verb}-most": each.case for each in extremes(done)}
    if with_witnesses:
        cases |= {f"{name}-differs": text for name, text in witness_cases(done)}
    for name, text in cases.items():
        path = folder / f"{prefix}{name}.yaml"
        write_text(path, text)
        print(f"Wrote {path}", file=sys.stderr)
