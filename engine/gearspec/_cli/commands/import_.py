"""Turn a REXS model into a case file."""

import io
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from gearspec._cli.options import add_json, print_json
from gearspec._cli.status import DONE
from gearspec._model.errors import InputError
from gearspec._model.files import check_output, write_text

if TYPE_CHECKING:
    from gearspec._inputs.rexs.case_file import Imported


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", help="a .rexs, .rexsj or .rexsz file")
    parser.add_argument("-o", "--output", metavar="CASE", help="default: standard output")
    parser.add_argument("--force", action="store_true", help="replace the case file if it exists")
    add_json(parser)


def run(options: Namespace) -> int:
    from gearspec._inputs.rexs.case_file import import_model
    from gearspec._rating import evaluate

    imported = import_model(Path(options.model), evaluate)
    if options.output:
        path = Path(options.output)
        check_output(path)
        # It may hold what was filled in after an earlier import.
        if path.is_file() and path.stat().st_size and not options.force:
            raise InputError(f"{path} exists. Choose another name, or replace it with --force.")
        write_text(path, imported.text)
    if options.json:
        stages = [
            {"title": stage.component.label, "kind": stage.kind, "z": stage.teeth}
            for stage in imported.stages
        ]
        print_json(
            {
                "file": options.output,
                "stages": stages,
                "load_cases": imported.load_cases,
                "missing": [gap._asdict() for gap in imported.gaps],
                "implausible": imported.checks,
                "case": imported.text,
            }
        )
    elif options.output:
        print(_summary(imported, options.output))
    else:
        # Redirected, the text is a case file, whatever the console's encoding.
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8")
        sys.stdout.write(imported.text)
        print(_summary(imported, "the case"), file=sys.stderr)
    return DONE


def _summary(imported: "Imported", target: str) -> str:
    count = imported.load_cases
    load_cases = {0: "", 1: ", with 1 load case"}.get(count, f", with {count} load cases")
    lines = [f"Wrote {target}{load_cases}:"]
    for number, stage in enumerate(imported.stages, 1):
        teeth = "/".join(map(str, stage.teeth))
        lines.append(f"  stage {number}: {stage.kind}, z {teeth}, {stage.component.label}")
    for needed, heading in (
        (True, "Missing from the model; fill in before you rate:"),
        (False, "Missing from the model; a default is taken unless you enter it:"),
    ):
        stages: dict[tuple[str, str], list[str]] = {}
        for gap in imported.gaps:
            if gap.needed == needed:
                stages.setdefault((gap.name, gap.description), []).append(str(gap.stage))
        if stages:
            lines += ["", heading]
        for (name, description), numbers in stages.items():
            where = "" if numbers == ["0"] else f" (stage {', '.join(numbers)})"
            lines.append(f"  {name:<17} {description}{where}")
    if imported.checks:
        lines += ["", "Check in the model:", *(f"  {check}" for check in imported.checks)]
    return "\n".join(lines)
