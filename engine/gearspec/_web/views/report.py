"""A report as the bytes of a download."""

from pathlib import Path
from tempfile import TemporaryDirectory

from gearspec._inputs.cases.case import Case
from gearspec._model.errors import InputError
from gearspec._rate import rate

_MEDIA_TYPES = {"pdf": "application/pdf", "html": "text/html; charset=utf-8"}


def report_file(case: Case, extension: str, short: bool) -> tuple[str, bytes]:
    """Give the media type and the content."""
    if extension not in _MEDIA_TYPES:
        raise InputError("A report's format is pdf or html.")
    with TemporaryDirectory() as folder:
        path = Path(folder, f"report.{extension}")
        rate(case).report(path, short)
        return _MEDIA_TYPES[extension], path.read_bytes()
