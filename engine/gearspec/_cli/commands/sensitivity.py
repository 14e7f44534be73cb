"""Show which inputs move each result most, and whether the design sits near a jump."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from gearspec._cli.options import count_up_to, is_accepted, named_as_flags, print_result
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.streams import say
from gearspec._cli.studies import add_case, case_of


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "--step", type=_percent, metavar="PERCENT", help="of each input; default: 5"
    )
    parser.add_argument(
        "--top", type=count_up_to(200), metavar="N", help="inputs for each result; default: 8"
    )
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="chart the governing result: .png, .svg or .pdf"
    )


def _percent(text: str) -> float:
    try:
        if 0.001 <= (percent := float(text.removesuffix("%"))) <= 50:
            return percent
    except ValueError:
        pass
    raise ArgumentTypeError("must be a number from 0.001 to 50")


def run(options: Namespace) -> int:
    from gearspec._api.sensitivity import sensitivity

    chosen = {name: value for name in ("step", "top") if (value := getattr(options, name))}
    with progress_bar("Rating") as progress:
        result = sensitivity(case_of(options), options.standard, progress=progress, **chosen)
    if options.plot:
        with named_as_flags(plot="--plot"):
            result.plot(options.plot)
        say(f"Wrote {options.plot}")
    print_result(result, options)
    return DONE if is_accepted(result.rating, options) else FALLS_SHORT
