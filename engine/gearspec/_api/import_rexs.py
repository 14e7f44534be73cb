"""`gearspec.import_rexs`."""

import os
from collections.abc import Iterable
from typing import Any

from gearspec._api.arguments import path_of
from gearspec._api.result import Result
from gearspec._inputs.rexs.case_file import Imported, import_model
from gearspec._model.errors import InputError
from gearspec._model.files import check_output, write_text
from gearspec._rating import evaluate
from gearspec._report.document.model import Block, Listing
from gearspec._report.imported import import_summary
from gearspec._report.wording import counted


def import_rexs(
    path: str | os.PathLike[str],
    output: str | os.PathLike[str] | None = None,
    *,
    force: bool = False,
) -> "ImportResult":
    """Turn a .rexs, .rexsj or .rexsz model into a case.

    With `output`, the case is also written to that file. `force` replaces one that exists.
    """
    model = path_of("path", path)
    imported = import_model(model, evaluate)
    if output is not None:
        file = path_of("output", output)
        check_output(file, [model])
        # It may hold what was filled in after an earlier import.
        if file.is_file() and file.stat().st_size and not force:
            raise InputError(f"{file} exists. Choose another name, or replace it with `force`.")
        write_text(file, imported.text)
    return ImportResult(imported, None if output is None else os.fspath(output))


class ImportResult(Result):
    """A case that was made from a REXS model."""

    def __init__(self, imported: Imported, file: str | None) -> None:
        self._imported, self._file = imported, file

    @property
    def text(self) -> str:
        """The case file, with its comments."""
        return self._imported.text

    @property
    def case(self) -> dict[str, Any]:
        """The case as a mapping, which `rate` takes."""
        from gearspec._model.reading import strict_yaml

        document: Any = strict_yaml.parse(self.text, "the imported case")
        return dict(document)

    @property
    def missing(self) -> list[str]:
        """The inputs that the model lacks, and without which the case is refused."""
        return list(dict.fromkeys(gap.name for gap in self._imported.gaps if gap.needed))

    def _json(self) -> dict[str, Any]:
        imported = self._imported
        return {
            "file": self._file,
            "stages": [
                {"title": stage.component.label, "kind": stage.kind, "z": stage.teeth}
                for stage in imported.stages
            ],
            "load_cases": imported.load_cases,
            "missing": [gap._asdict() for gap in imported.gaps],
            "implausible": imported.checks,
            "case": imported.text,
        }

    def _blocks(self) -> Iterable[Block]:
        start = f"Wrote {self._file}" if self._file else "Imported the case"
        return [Listing(import_summary(self._imported, start))]

    def _headline(self) -> str:
        lacking = f", lacking {', '.join(self.missing)}" if self.missing else ""
        return counted(len(self._imported.stages), "stage") + lacking
