"""Takes the attachments and the printed text out of a PDF or an HTML report."""

import io
import json
import logging
import math
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

from gearspec._model.extras import require
from gearspec._model.reading.text import ReadError, decode, read_bytes
from gearspec._report.document.attachments import NAME_ATTRIBUTE

MOST_FILE_BYTES = 200_000_000
MOST_ATTACHED_BYTES = 64_000_000
MOST_ATTACHMENTS = 2000
MOST_UNPACKED_BYTES = 1_000_000_000
_CHUNK = 1 << 14
_MOST_DEPTH = 64
# A PDF has its marks within this many bytes of its ends.
_NEAR_THE_END = 1024
# The elements of a page that end a line of its text.
_LINES = {"p", "div", "li", "tr", "pre", "figcaption", "footer", *(f"h{n}" for n in range(1, 7))}


class OpenedReport:
    """A report's attachments by name, each as the bytes or the text that the file holds."""

    is_pdf = False

    def __init__(self, name: str) -> None:
        self.name = name
        self._attached: dict[str, list[Any]] = {}

    def __contains__(self, label: str) -> bool:
        return label in self._attached

    def attachment(self, label: str) -> Any:
        """The data of a JSON attachment, or the text of another."""
        found = self._attached.get(label, [])
        if len(found) != 1:
            fault = "is there more than once" if found else "is missing"
            raise self.damaged(f"its attachment {label[:100]} {fault}")
        try:
            text = self._text(found[0])
            if self.is_pdf and not label.endswith(".json"):
                return text
            data = json.loads(text, object_pairs_hook=_unique)
            _check_data(data, 0)
        except (ValueError, RecursionError):
            raise self.damaged(f"its attachment {label[:100]} cannot be read") from None
        return data

    def _text(self, attached: Any) -> str:
        return str(attached)

    def damaged(self, reason: str) -> ReadError:
        return ReadError(f"{self.name}: the report is damaged: {reason}.")


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Refuse a repeated key, of which a person may read one value and a program the other."""
    found = dict(pairs)
    if len(found) != len(pairs):
        raise ValueError
    return found


def _check_data(data: Any, depth: int) -> None:
    if isinstance(data, dict | list) and depth < _MOST_DEPTH:
        for item in data.values() if isinstance(data, dict) else data:
            _check_data(item, depth + 1)
    elif isinstance(data, dict | list) or (isinstance(data, float) and not math.isfinite(data)):
        raise ValueError


class PdfReport(OpenedReport):
    is_pdf = True

    def __init__(self, content: bytes, name: str) -> None:
        super().__init__(name)
        pypdf, self._unpacked = require("pypdf", "pdf"), 0
        if b"%%EOF" not in content.rstrip(b"\0 \r\n")[-_NEAR_THE_END:]:
            raise self.damaged("the file is cut short")
        with self._reading():
            try:
                self._reader = pypdf.PdfReader(io.BytesIO(content))
                is_encrypted = self._reader.is_encrypted
            except pypdf.errors.DependencyError:  # It lacks the cipher.
                is_encrypted = True
            if is_encrypted:
                raise ReadError(f"{name}: the PDF is encrypted. Verify a copy that is not.")
            self._check_streams(content)
            for count, each in enumerate(self._reader.attachment_list):
                if count == MOST_ATTACHMENTS:
                    raise self.damaged(f"it has over {MOST_ATTACHMENTS:,} attachments")
                self._attached.setdefault(str(each.name), []).append(each)

    def _check_streams(self, content: bytes) -> None:
        """Test the checksum of each packed stream, fonts and pictures too. pypdf passes over it."""
        size = end = 0
        for start in re.finditer(rb">>\s{0,9}stream\r?\n(?=x[\x01\x5e\x9c\xda])", content):
            unpacker, end = zlib.decompressobj(), max(end, start.end())
            if end > start.end():  # These bytes are part of the stream before.
                continue
            while not unpacker.eof and (chunk := content[end : end + _CHUNK]):
                size += len(unpacker.decompress(chunk))
                end += len(chunk) - len(unpacker.unused_data)
                if size > MOST_UNPACKED_BYTES:
                    raise self.damaged(f"it unpacks to over {MOST_UNPACKED_BYTES:,} bytes")

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """Turn whatever a broken file makes pypdf raise into a refusal, and keep it quiet."""
        logger = logging.getLogger("pypdf")
        level = logger.level
        logger.setLevel(logging.CRITICAL)
        try:
            yield
        except (ReadError, MemoryError):
            raise
        except Exception as error:
            raise self.damaged(f"the PDF cannot be read ({str(error)[:100]})") from error
        finally:
            logger.setLevel(level)

    def _text(self, attached: Any) -> str:
        with self._reading():
            content = bytes(attached.content)
        self._unpacked += len(content)
        if self._unpacked > MOST_ATTACHED_BYTES:
            raise self.damaged(f"its attachments are over {MOST_ATTACHED_BYTES:,} bytes")
        return content.decode("utf-8-sig")

    @property
    def page_count(self) -> int:
        with self._reading():
            return len(self._reader.pages)

    def drawing(self, page: int) -> bytes:
        """A page's instructions. They are far quicker to compare than its text."""
        with self._reading():
            stream = self._reader.pages[page].get_contents()
            return b"" if stream is None else bytes(stream.get_data())

    def lines(self, page: int) -> list[str]:
        with self._reading():
            return _tidy(self._reader.pages[page].extract_text().splitlines())

    def marked_pages(self) -> list[int]:
        """The numbers of the pages with a comment, a stamp or a form field."""
        with self._reading():
            return [
                number
                for number, page in enumerate(self._reader.pages, 1)
                if any(x.get_object().get("/Subtype") != "/Link" for x in page.annotations or ())
            ]


class HtmlReport(OpenedReport):
    def __init__(self, text: str, name: str) -> None:
        super().__init__(name)
        parser = _PageParser()
        try:
            parser.feed(text)
            parser.close()
        except AssertionError:  # Older versions of the parser end so at a broken declaration.
            raise self.damaged("the page cannot be read") from None
        self.is_whole = parser.has_ended
        self.lines = _tidy("".join(parser.shown).split("\n"))
        if sum(len(x) for _, parts in parser.attached for x in parts) > MOST_ATTACHED_BYTES:
            raise self.damaged(f"its attachments are over {MOST_ATTACHED_BYTES:,} bytes")
        for label, parts in parser.attached:
            self._attached.setdefault(label, []).append("".join(parts))


class _PageParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.shown: list[str] = []
        self.attached: list[tuple[str, list[str]]] = []
        self.has_ended = False
        # Takes the text of a script or a style sheet.
        self._hidden: list[str] | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("script", "style"):
            self._hidden = []
            if label := dict(attrs).get(NAME_ATTRIBUTE):
                self.attached.append((label, self._hidden))
        elif tag in ("td", "th"):
            self.shown.append(" ")

    def handle_endtag(self, tag: str) -> None:
        self._hidden = None
        self.has_ended |= tag == "html"
        if tag in _LINES or tag == "title":
            self.shown.append("\n")

    def handle_data(self, data: str) -> None:
        if self._hidden is None:
            self.shown.append(data.replace("\n", " "))
        else:
            self._hidden.append(data)


def _tidy(lines: Sequence[str]) -> list[str]:
    return [" ".join(words) for line in lines if (words := line.split())]


def open_report(path: Path) -> PdfReport | HtmlReport:
    """Open a report by what it holds, whatever its name. Raises ReadError."""
    name = str(path)
    content = read_bytes(path, name, MOST_FILE_BYTES)
    start = content[:_NEAR_THE_END]
    is_page = re.search(rb"(?i)<!doctype html|<html", start.replace(b"\0", b""))
    if b"%PDF-" in start[: is_page.start() if is_page else None]:
        return PdfReport(content, name)
    if not is_page:
        what = "is neither PDF nor HTML" if content else "is empty"
        raise ReadError(f"{name}: the file {what}. Only a PDF or an HTML report can be verified.")
    report = HtmlReport(decode(content, name), name)
    if not report.is_whole:
        raise report.damaged("the file is cut short")
    return report
