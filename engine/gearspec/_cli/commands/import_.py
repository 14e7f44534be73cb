"""Turn a REXS model into a case file."""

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

    imported = import_model(Path(options.model))
    if options.output:
        path = Path(options.output)
        check_output(path)
        # It may hold what was filled in after an earlier import.
        if path.is_file() and path.stat().st_size and not options.force:
            raise InputError(f"{path} exists. Choose another name, or replace it with --force.")
        write_text(path, imported.text)
    if options.json:
        stages = [
            {"title": k.stage.component.label, "kind": k.stage.kind, "z": k.stage.teeth}
            for k in imported.links
        ]
        print_json(
            {
                "file": options.output,
                "stages": stages,
                "load_cases": imported.load_cases,
                "missing": [gap._asdict() for gap in imported.gaps],
                "implausible": imported.doubts,
                "case": imported.text,
            }
        )
    elif options.output:
        print(_summary(imported, options.output))
    else:
        sys.stdout.write(imported.text)
        print(_summary(imported, "the case"), file=sys.stderr)
    return DONE


def _summary(imported: "Imported", target: str) -> str:
    count = imported.load_cases
    lines = [f"Wrote {target}" + f", with {count} load case{'s' * (count > 1)}" * bool(count) + ":"]
    for number, link in enumerate(imported.links, 1):
        teeth = "/".join(map(str, link.stage.teeth))
        lines.append(
            f"  stage {number}: {link.stage.kind}, z {teeth}, {link.stage.component.label}"
        )
    for needed, heading in (
        (True, "Missing from the model; fill in before you rate:"),
        (False, "Missing from the model; a default is taken unless you enter it:"),
    ):
        stages: dict[tuple[str, str], list[str]] = {}
        for gap in imported.gaps:
            if gap.needed == needed:
                stages.setdefault((gap.name, gap.description), []).append(str(gap.stage))
        lines += ["", heading] * bool(stages)
        for (name, description), numbers in stages.items():
            where = f" (stage {', '.join(numbers)})" * (numbers != ["0"])
            lines.append(f"  {name:<17} {description}{where}")
    lines += ["", "Check in the model:"] * bool(imported.doubts)
    return "\n".join([*lines, *(f"  {doubt}" for doubt in imported.doubts)])
