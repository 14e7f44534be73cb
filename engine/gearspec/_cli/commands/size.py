"""Propose gears for a duty and a ratio."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearspec._cli.options import count_up_to, print_result
from gearspec._cli.progress import progress_bar
from gearspec._cli.status import DONE, FALLS_SHORT
from gearspec._cli.streams import say
from gearspec._cli.studies import add_case, case_of
from gearspec._model.errors import InputError
from gearspec._model.files import check_output


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    count = count_up_to(1000)
    parser.add_argument(
        "--top", type=count, metavar="N", help="how many of the best to show; default: 10"
    )
    parser.add_argument(
        "--front", type=count, metavar="N", help="how many of the unbeaten; default: 15"
    )
    parser.add_argument(
        "-o", "--out", type=Path, metavar="FOLDER", help="write each design as a case file"
    )
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="draw the unbeaten designs: .png, .svg or .pdf"
    )


def run(options: Namespace) -> int:
    from gearspec._api.size import size

    _check_outputs(options)
    chosen = {name: value for name in ("top", "front") if (value := getattr(options, name))}
    with progress_bar("Sizing") as progress:
        result = size(case_of(options), options.standard, progress=progress, **chosen)
    if options.out:
        _say_written(result.write(options.out), options.out)
    if options.plot and result.front:
        result.plot(options.plot)
        say(f"Wrote {options.plot}")
    elif options.plot:
        say(f"note: there is no front to draw, so {options.plot} is not written.")
    print_result(result, options)
    return DONE if result.designs else FALLS_SHORT


def _say_written(files: list[Path], folder: Path) -> None:
    if files:
        say(f"Wrote {len(files)} case files to {folder}" if len(files) > 1 else f"Wrote {files[0]}")
    patterns = ("design-*.yaml", "nearest.yaml", "front/front-*.yaml")
    if older := {path for each in patterns for path in folder.glob(each)} - set(files):
        say(f"note: an earlier search left {len(older)} of the case files in {folder}.")


def _check_outputs(options: Namespace) -> None:
    """Refuse a path before the search, and not after it."""
    if options.out and options.out.exists() and not options.out.is_dir():
        raise InputError(f"-o: {options.out} is a file; name a folder.")
    if options.plot:
        from gearspec._model.extras import require
        from gearspec._report.document.files import picture_format

        picture_format(options.plot)
        require("matplotlib", "plots")
        if options.plot.parent != options.out:
            check_output(options.plot)
