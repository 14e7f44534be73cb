"""Show which inputs move each result most, and whether the design sits near a jump."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from gearspec._cli.options import count_up_to, is_accepted, print_json
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.streams import say
from gearspec._cli.studies import add_case, calculation_of
from gearspec._model.errors import InputError
from gearspec._report.studies.terminal import print_study


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("--step", type=_share, metavar="PERCENT", help="of each input; default: 5")
    parser.add_argument(
        "--top", type=count_up_to(200), metavar="N", help="inputs for each result; default: 8"
    )
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="chart the governing result: .png, .svg or .pdf"
    )


def _share(text: str) -> float:
    try:
        if 0.001 <= (percent := float(text.removesuffix("%"))) <= 50:
            return percent / 100
    except ValueError:
        pass
    raise ArgumentTypeError("must be a number from 0.001 to 50")


def run(options: Namespace) -> int:
    from gearspec._report.document.files import write_chart
    from gearspec._report.studies.as_json import case_json, sensitivity_json
    from gearspec._report.studies.sensitivity import TOP, sensitivity_blocks, sensitivity_chart
    from gearspec._runtime.verdict import governing
    from gearspec._studies.sensitivity import STEP, sensitivity

    calculation, top = calculation_of(options), options.top or TOP
    with progress_bar("Rating") as progress:
        study = sensitivity(calculation, options.step or STEP, progress)
    if options.plot:
        if not calculation.margins:
            raise InputError(f"--plot: {calculation.standard.name} names no results.")
        weakest = governing(calculation.margins) or calculation.margins[0]
        write_chart(sensitivity_chart(study, weakest, top), options.plot)
        say(f"Wrote {options.plot}")
    if options.json:
        print_json(case_json(calculation) | sensitivity_json(study))
    else:
        print_study(calculation, sensitivity_blocks(study, top))
    return DONE if is_accepted(calculation, options) else FALLS_SHORT
