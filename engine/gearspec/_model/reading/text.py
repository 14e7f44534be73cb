"""Decodes bytes to text, and normalises typed text."""

import codecs
import re
import unicodedata
from pathlib import Path

from gearspec._model.files import note_input

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LOOK_ALIKES = {
    **dict.fromkeys(map(ord, "−–—‒‐‑"), "-"),
    **dict.fromkeys(map(ord, "’‘′´"), "'"),
    **dict.fromkeys(map(ord, "”“„″"), '"'),
    **dict.fromkeys(map(ord, "º˚"), "°"),
    **dict.fromkeys(map(ord, "·⋅∙•×"), "*"),
    **{ord(fraction): f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"},
}


class ReadError(Exception):
    """A file that cannot be read; the message starts with its place."""


def read_bytes(path: Path, name: str, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except (OSError, ValueError) as error:
        raise ReadError(f"{name}: {getattr(error, 'strerror', error)}.") from error
    if len(content) > most:
        raise ReadError(f"{name}: the file is larger than the limit of {most:,} bytes.")
    note_input(path)
    return content


def marked_encoding(start: bytes) -> str | None:
    """Detect the encoding from a byte-order mark, or from the zero bytes of UTF-16."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:400:2], start[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 > letters.count(0):
            return encoding
    return None


def code_page() -> str:
    """Return the encoding for text that is not Unicode: this Windows system's, or else cp1252."""
    import locale

    own = locale.getencoding().lower()
    return own if own.startswith("cp") and own != "cp65001" else "cp1252"


def decode(content: bytes, name: str) -> str:
    """Decode a file and normalise its line ends. If it is not Unicode, `code_page` is used."""
    encoding = marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise ReadError(
                f"{name}: the file starts as {encoding.removesuffix('-sig').upper()} text but is "
                f"damaged at byte {error.start}. Save it again as UTF-8."
            ) from error
        text = content.decode(code_page(), errors="replace")
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise ReadError(f"{name}: this is not a text file.")
    return re.sub("\r\r?\n|\r", "\n", text)


def plain(text: str) -> str:
    """Normalise text to ASCII digits and signs, single spaces and no invisible characters."""
    if not text.isascii():
        # Marked first, or 10⁷ would become 107.
        text = re.sub("[⁺⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text).translate(_LOOK_ALIKES)
        text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("⁄", "/")
        text = "".join(
            str(unicodedata.decimal(character, character))
            for character in text
            if unicodedata.category(character) != "Cf"
        )
    return " ".join(text.split())


def printable(text: str) -> str:
    """Escape the characters that would control a terminal or break an encoder."""
    return re.sub(
        "[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]",
        lambda found: found[0].encode("unicode_escape").decode(),
        text,
    )


def spelt_out(character: str) -> str:
    """Return the name of a Greek letter, and any other character unchanged."""
    found = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    if not found:
        return character
    word = found[2].lower().replace("lamda", "lambda")
    return word if found[1] == "SMALL" else word.capitalize()
