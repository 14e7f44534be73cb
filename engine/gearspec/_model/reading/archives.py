"""Zip archives and the XML inside them, within limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from gearspec._model.files import note_input
from gearspec._model.reading.text import ReadError

MOST_XML_DEPTH = 32
MOST_ELEMENTS = 1_000_000


@contextmanager
def open_archive(path: Path, most_bytes: int) -> Iterator[zipfile.ZipFile]:
    """Open a zip file, and refuse it if its stated sizes, which zipfile enforces, are too large."""
    try:
        with zipfile.ZipFile(path) as archive:
            note_input(path)
            entries = archive.infolist()
            if sum(entry.file_size for entry in entries) > most_bytes:
                raise ReadError(f"{path}: unpacks to more than the limit of {most_bytes:,} bytes.")
            methods = {entry.compress_type for entry in entries}
            if methods - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
                raise ReadError(f"{path}: the archive is packed by a method other than deflate.")
            yield archive
    except OSError as error:
        raise ReadError(f"{path}: {error.strerror or error}.") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, UnicodeError) as error:
        raise ReadError(f"{path}: the archive is damaged or needs a password.") from error


def read_entry(archive: zipfile.ZipFile, name: str) -> bytes:
    with archive.open(name) as entry:
        return b"".join(iter(lambda: entry.read(1 << 20), b""))


def parse_xml(text: str, name: str) -> Element:
    """Parse XML within limits, and drop the namespace prefixes of tags and attributes."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    depth = count = 0

    def refuse(reason: str) -> None:
        raise ReadError(f"{name}:{parser.CurrentLineNumber}: {reason}.")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, count
        depth, count = depth + 1, count + 1
        if depth > MOST_XML_DEPTH:
            refuse(f"nested deeper than the limit of {MOST_XML_DEPTH} levels")
        if count > MOST_ELEMENTS:
            refuse(f"more than the limit of {MOST_ELEMENTS:,} elements")
        builder.start(_local(tag), {_local(key): value for key, value in attributes.items()})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(_local(tag))

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.StartDoctypeDeclHandler = lambda *_: refuse("XML entities and DOCTYPE are not allowed")
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise ReadError(f"{name}:{error.lineno}: not valid XML: {reason}.") from error
    return builder.close()


def _local(name: str) -> str:
    return name.rpartition(":")[2]
