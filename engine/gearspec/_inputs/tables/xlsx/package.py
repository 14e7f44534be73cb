"""The parts of an xlsx file that its sheets share: their list, texts and number formats."""

import posixpath
import re
import zipfile
from collections.abc import Callable
from functools import cached_property
from urllib.parse import unquote
from xml.etree.ElementTree import Element
from xml.parsers import expat

from gearspec._inputs.tables.xlsx.number_formats import NumberFormat, number_format
from gearspec._model.reading.archives import MOST_XML_DEPTH, parse_xml, read_entry
from gearspec._model.reading.text import ReadError, decode

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class LocalNames(dict[str, str]):
    """The name of each XML tag without its namespace prefix, worked out once."""

    def __missing__(self, tag: str) -> str:
        self[tag] = tag.rpartition(":")[2]
        return self[tag]


class Package:
    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self.archive, self.name = archive, name
        # The names of parts are not case-sensitive.
        self._parts = {part.replace("\\", "/").lower(): part for part in archive.namelist()}
        main = next(iter(self.related("", "officeDocument").values()), "xl/workbook.xml")
        book = self.parse(main) if main.endswith(".xml") and main in self._parts else Element("")
        worksheets = self.related(main, "worksheet")
        # The part of each visible sheet, by title.
        self.sheets = {
            sheet.get("name", ""): worksheets[sheet.get("id", "")]
            for sheet in book.iter("sheet")
            if sheet.get("state", "visible") == "visible" and sheet.get("id") in worksheets
        }
        if not self.sheets:
            raise ReadError(f"{name}: this is no xlsx workbook. Save it as .xlsx or .csv.")
        settings = {k: v for x in book if x.tag.endswith("Pr") for k, v in x.attrib.items()}
        self._main = main
        self.counts_days_from_1904 = settings.get("date1904") in ("1", "true")
        # Libraries that cannot calculate set this, and store 0 as each formula's result.
        self.awaits_calculation = settings.get("fullCalcOnLoad") in ("1", "true")
        self.is_calculated_by_hand = settings.get("calcMode") == "manual"

    def related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of one kind that a part refers to, by the id of the reference."""
        folder, file = posixpath.split(part)
        links = posixpath.join(folder, "_rels", f"{file}.rels")
        found = {}
        for link in self.parse(links) if links in self._parts else ():
            target = unquote(link.get("Target", "")).replace("\\", "/").lower()
            target = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
            if link.get("Type", "").endswith(f"/{kind}") and target in self._parts:
                found[link.get("Id", "")] = target
        return found

    def parse(self, part: str) -> Element:
        """A small part, as a tree."""
        return parse_xml(decode(read_entry(self.archive, self._parts[part]), self.name), self.name)

    def stream(self, part: str, set_handlers: Callable[[expat.XMLParserType], None]) -> None:
        """Feed a part of any size to the handlers."""

        def refuse_doctype(*_: object) -> None:
            raise ReadError(f"{self.name}: XML entities and DOCTYPE are not allowed.")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = refuse_doctype
        set_handlers(parser)
        try:
            with self.archive.open(self._parts[part]) as file:
                while chunk := file.read(1 << 22):
                    parser.Parse(chunk, False)
                parser.Parse(b"", True)
        except (expat.ExpatError, ValueError, LookupError) as error:
            raise self.damaged() from error

    def damaged(self) -> ReadError:
        return ReadError(f"{self.name}: the workbook is damaged. Save it again.")

    @cached_property
    def shared_texts(self) -> list[str]:
        """The texts that cells refer to by number."""
        texts: list[str] = []
        pieces: list[str] = []
        open_tags: list[str] = []
        local = LocalNames()

        def start(tag: str, _: dict[str, str]) -> None:
            open_tags.append(local[tag])
            if len(open_tags) > MOST_XML_DEPTH:
                raise self.damaged()

        def data(text: str) -> None:
            # rPh holds the reading aid of Japanese text.
            if open_tags[-1] == "t" and "rPh" not in open_tags:
                pieces.append(text)

        def end(_: str) -> None:
            if open_tags.pop() == "si":
                texts.append(unescaped("".join(pieces)))
                pieces.clear()

        def set_handlers(parser: expat.XMLParserType) -> None:
            parser.StartElementHandler, parser.EndElementHandler = start, end
            parser.CharacterDataHandler = data

        for part in list(self.related(self._main, "sharedStrings").values())[:1]:
            self.stream(part, set_handlers)
        return texts

    @cached_property
    def number_formats(self) -> dict[str, NumberFormat]:
        """By the number of a cell style: its format, if that shows more than a plain number."""
        parts = list(self.related(self._main, "styles").values())
        styles = self.parse(parts[0]) if parts else Element("")
        codes = {
            each.get("numFmtId", ""): each.get("formatCode", "")
            for each in styles.iterfind("numFmts/numFmt")
        }
        ids = [style.get("numFmtId", "0") for style in styles.iterfind("cellXfs/xf")]
        formats = {each: number_format(each, codes.get(each)) for each in set(ids)}
        return {str(n): formats[each] for n, each in enumerate(ids) if any(formats[each])}


def unescaped(text: str) -> str:
    """The text with each _x000D_ and the like as the character that it stands for."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
