"""Write a commented case that runs as it stands."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearspec._cli.status import DONE
from gearspec._compiler.standards import find_standard
from gearspec._model.errors import InputError
from gearspec._model.files import spec_folder, write_text


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", default="case.yaml", help="default: case.yaml")
    parser.add_argument(
        "--template",
        choices=sorted(path.stem for path in (spec_folder() / "templates").glob("*.yaml")),
        help="the sort of case (default: a pair)",
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(options: Namespace) -> int:
    path = Path(options.file)
    if path.exists() and not options.force:
        raise InputError(f"{path} exists. Choose another name, or replace it with --force.")
    chosen = options.template and f"templates/{options.template}.yaml"
    template = spec_folder() / (chosen or find_standard(None).header.template)
    write_text(path, template.read_text(encoding="utf-8"))
    command = "size" if options.template == "sizing" else "rate"
    print(f"Wrote {path}. {command.capitalize()} it with: gearspec {command} {path}")
    return DONE
