"""Converts a value from a file, the command line or Python to an entry's type and unit."""

import math
import numbers
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from gearspec._model.entries import DEGREES, Entry
from gearspec._model.expression import Value
from gearspec._model.reading.text import plain, printable
from gearspec._model.suggest import did_you_mean, listed
from gearspec._model.units import unit_text

LONGEST_VALUE = 200

# With the words that spreadsheets in other languages export.
_FLAGS = {
    **dict.fromkeys(("true", "yes", "y", "on", "1", "wahr", "ja", "vrai", "verdadero"), True),
    **dict.fromkeys(("false", "no", "n", "off", "0", "falsch", "nein", "faux", "falso"), False),
}
_BARE_NUMBER = re.compile(r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?", re.ASCII)
# 58-62, 58 to 62, 60 ± 2 and 58+4.
_SPAN = r"(.*?\d\D*?)\s*(±|\+/?-|(?<![eE])[-+\u2013\u2014~]|to\b)\s*(\d.*)"


class BadValueError(Exception):
    """A refused value. The message continues a sentence that begins with key and value."""


def allowed(entry: Entry) -> str:
    if entry.allowed:
        return entry.allowed
    if entry.kind == "word":
        return f"one of {', '.join(entry.words)}"
    if entry.kind == "flag":
        return "true or false"
    noun = "a whole number" if entry.kind == "integer" else "a number"
    unit = unit_text(entry.unit)
    words = "".join(f", or {word}" for each in entry.also_takes for word in each.words)
    if not entry.range:
        return (f"{noun} in {unit}" if unit else noun) + words
    return f"{noun}, {entry.range}" + (unit if unit in ("", "°") else f" {unit}") + words


def is_null(raw: Any) -> bool:
    return raw is None or getattr(raw, "is_null", False) is True


def as_written(raw: Any) -> str:
    """Format a value or name for a message: short, on one line, and safe for a terminal."""
    if isinstance(raw, Mapping | list | tuple):
        return "a block of keys" if isinstance(raw, Mapping) else "a list"
    if isinstance(raw, int) and raw.bit_length() > 1000:
        return "a number of over 300 digits"
    text = str(raw)
    return printable(" ".join(text[:60].split())) + ("..." if len(text) > 60 else "") or '""'


def read_value(entry: Entry, raw: Any, unit: str = "", decimal_marks: str | None = None) -> Value:
    """Read and check a value, and return it in the entry's display unit.

    A table passes the `unit` of its column and the `decimal_marks` that it is seen to use.
    A text that gives other inputs is only checked: `read_parts` has its values.
    """
    if entry.kind == "word":
        return _word(entry, raw)
    if entry.kind == "flag":
        flag = _FLAGS.get(_normalised_word(raw))
        if flag is None:
            raise _refusal(entry, "is not allowed.")
        return flag
    if in_place := word_in_place(entry, raw):
        return in_place[1]
    number = read_number(entry, raw, unit, decimal_marks)
    if not is_allowed(entry, number):
        raise _refusal(entry, f"is not allowed.{_hint(entry, raw, number, unit)}")
    return number


def word_in_place(entry: Entry, raw: Any) -> tuple[str, str] | None:
    """The input and the word that a text gives in place of this entry's number, if it is one."""
    if entry.words or not entry.also_takes or not isinstance(raw, str):
        return None
    text = _normalised_word(raw)
    taken = ((each.name, word) for each in entry.also_takes for word in each.words)
    return next((found for found in taken if _normalised_word(found[1]) == text), None)


def is_allowed(entry: Entry, number: float) -> bool:
    is_whole = entry.kind != "integer" or number.is_integer()
    return is_whole and (not entry.range or entry.range.holds(number))


def read_number(entry: Entry, raw: Any, unit: str = "", decimal_marks: str | None = None) -> float:
    """Read a finite number in the entry's unit, without checking its range."""
    if isinstance(raw, str):
        if (named := _named_number(entry, raw, unit, decimal_marks)) is not None:
            return named
        readings, unit = _parse_text(entry, raw, unit, decimal_marks)
    elif hasattr(raw, "magnitude") and hasattr(raw, "units"):
        readings, unit = (_python_number(entry, raw.magnitude),), f"{raw.units:D}"
        unit = unit.replace("dimensionless", "")
    else:
        readings = (_python_number(entry, raw),)
    converted = [unit_conversion(entry, unit)(each) for each in readings] if unit else readings
    if len(converted) > 1:
        converted = [each for each in converted if entry.range and is_allowed(entry, each)]
        if len(converted) != 1:
            raise _refusal(
                entry,
                f"is ambiguous: it may be {readings[0]:g} or {readings[1]:g}. "
                "Write it without a thousands separator, or with another number of decimals.",
            )
    if not math.isfinite(converted[0]):
        raise _refusal(entry, "is not a finite number.")
    return converted[0]


def _named_number(entry: Entry, raw: str, unit: str, decimal_marks: str | None) -> float | None:
    """The lower end of a span, or the number that one of the `spellings` names."""
    if not (entry.takes_span or entry.spellings) or _BARE_NUMBER.fullmatch(raw):
        return None
    text = _text_of(raw)
    if entry.takes_span and (span := re.fullmatch(_SPAN, text)):
        single = entry._replace(takes_span=False)
        low, high = (read_number(single, span[at], unit, decimal_marks) for at in (1, 3))
        if span[2].startswith(("+", "±")):
            low, high = low if span[2] == "+" else low - high, low + high
        if low > high or not is_allowed(entry, high):
            raise _refusal(entry, "is no span from one allowed value up to another.")
        return low
    # A bare number is itself, though it may be the spelling of another.
    if entry.spellings and re.search(r"[^\W\d]", text):
        from gearspec._inputs.cases.spellings import fitting_words

        numbers = [term for term, _ in entry.spellings if _BARE_NUMBER.fullmatch(term)]
        others = [x for t, each in entry.spellings if t not in numbers for x in (t, *each) if x]
        spellings = (*(pair for pair in entry.spellings if pair[0] in numbers), ("", tuple(others)))
        if len(fitting := fitting_words(tuple(numbers), spellings, text)) == 1:
            return float(fitting[0])
    return None


def unit_conversion(entry: Entry, unit: str) -> Any:
    """Return the function that converts a number from `unit` to the entry's unit."""
    from gearspec._model.reading.typed_units import Conversion, conversion, is_unit

    found = Conversion() if _is_own_scale(entry, unit) else conversion(unit, entry.unit)
    if found is not None:
        return found
    name, own = as_written(unit), unit_text(entry.unit)
    if not own:
        raise _refusal(entry, f"ends in {name}, but this is a pure number.")
    if not is_unit(unit):
        raise _refusal(entry, f"has an unknown unit, {name}.")
    kind = _KINDS.get(entry.unit or "")
    raise _refusal(entry, f"is not {kind or f'in a unit like {own}'}: {name} does not fit.")


_KINDS = {
    "mm": "a length",
    "um": "a length",
    "deg": "an angle",
    "N": "a force",
    "N*m": "a torque",
    "N/mm^2": "a stress",
    "kW": "a power",
    "h": "a time",
    "1/min": "a rotational speed",
    "mm^2/s": "a kinematic viscosity",
}


def _refusal(entry: Entry, message: str) -> BadValueError:
    return BadValueError(f"{message} Allowed: {allowed(entry)}.")


def _hint(entry: Entry, raw: Any, number: float, unit: str) -> str:
    is_bare = not unit and (not isinstance(raw, str) or _BARE_NUMBER.fullmatch(raw.strip()))
    if not is_bare:
        return f" It is read as {number:g} {unit_text(entry.unit)}".rstrip() + "."
    if entry.unit == DEGREES and is_allowed(entry, math.degrees(number)):
        return f" The unit is degrees; for radians, write {number:g} rad."
    return ""


def _python_number(entry: Entry, raw: Any) -> float:
    if getattr(raw, "ndim", None) == 0 and hasattr(raw, "item"):
        raw = raw.item()
    # A Decimal is a Number but neither Real nor Complex.
    is_decimal = isinstance(raw, numbers.Number) and not isinstance(raw, numbers.Complex)
    if isinstance(raw, bool) or not (isinstance(raw, numbers.Real) or is_decimal):
        raise _refusal(entry, "is not a number.")
    try:
        return float(raw)
    except (OverflowError, ValueError):
        return math.nan


def _parse_text(
    entry: Entry, raw: str, unit: str, decimal_marks: str | None
) -> tuple[tuple[float, ...], str]:
    if decimal_marks is None and _BARE_NUMBER.fullmatch(raw):
        return (float(raw),), unit
    from gearspec._model.reading.numbers import parse_number

    text = _unquoted(raw) if len(raw) <= LONGEST_VALUE else ""
    scale, _, rest = text.partition(" ")
    typed = parse_number(rest if _is_own_scale(entry, scale) else text, decimal_marks)
    if typed is None or re.match(r"[,;:]|[-+/]+$|/ ?\d|[-+*x^]? ?\d(?! ?/ ?[^\W\d])", typed.unit):
        finite = "finite " if re.fullmatch(r"(?i)[+-]?\.?(nan|inf|infinity)", text) else ""
        raise _refusal(entry, f"is not a {finite}number.")
    return typed.readings, typed.unit or unit


def _is_own_scale(entry: Entry, label: str) -> bool:
    """Tell whether a label names the scale of a pure number, as HB does for a Brinell hardness."""
    scale = entry.name.partition("_")[0]
    # A test method or load may follow, as in HBW and HV10.
    pattern = rf"{re.escape(scale)}(W?|W? ?\d[\d./]*)"
    is_scale = entry.unit in (None, "1") and len(scale) > 1 and scale.isupper()
    return is_scale and re.fullmatch(pattern, label.upper()) is not None


def _unquoted(raw: str) -> str:
    """Strip quotes, and the apostrophe or ="..." that keeps a spreadsheet cell as text."""
    text = plain(raw)
    found = re.fullmatch(r"""=?"(.*)"|'(.*?)'?""", text)
    return (found[1] or found[2] or "").strip() if found else text


def _text_of(raw: Any) -> str:
    if isinstance(raw, float) and raw.is_integer():
        raw = int(raw)
    return _unquoted(raw[:LONGEST_VALUE] if isinstance(raw, str) else as_written(raw))


def _normalised_word(raw: Any) -> str:
    return re.sub(r"(?<=\D)[ _-]|[ _]|(?<=\d)[.,]0+$", "", _text_of(raw)).casefold()


def _word(entry: Entry, raw: Any) -> str:
    if isinstance(raw, str) and raw in entry.words:
        return str(raw)
    text = _normalised_word(raw)
    fitting = [word for word in entry.words if _normalised_word(word) == text]
    return fitting[0] if len(fitting) == 1 else _spelt_word(entry, raw)


def _spelt_word(entry: Entry, raw: Any) -> str:
    parts = read_parts(entry, raw)
    return str(parts[entry.name]) if parts.keys() == {entry.name} else _text_of(raw)


def read_parts(entry: Entry, raw: Any) -> dict[str, Value]:
    """Read a text by an entry's `spellings` and `also_takes`. Gives the values by entry."""
    if not entry.words:
        return dict([word_in_place(entry, raw) or (entry.name, read_value(entry, raw))])
    from gearspec._inputs.cases.spellings import fitting_words, nearest_words

    text, number = _without_number(entry, _text_of(raw))
    worded = [each for each in (entry, *entry.also_takes) if each.words]
    spelt = [each for each in worded if each.spellings]
    for each in worded:
        same = [word for word in each.words if _normalised_word(word) == _normalised_word(text)]
        fitting = same or (fitting_words(each.words, each.spellings, text) if each in spelt else [])
        if len(fitting) == 1:
            return {each.name: fitting[0], **number}
        if fitting and each in spelt:
            raise BadValueError(f"says too little: write {listed(fitting)}.")
    if not number:
        _refuse_bare_number(entry, text)
    hints = (nearest_words(each.words, each.spellings, text) for each in reversed(spelt))
    hint = next(filter(None, hints), "") or did_you_mean(as_written(raw), entry.words)
    raise _refusal(entry, f"is not allowed.{hint}")


def _refuse_bare_number(entry: Entry, text: str) -> None:
    """Ask for the scale, if the text would be read once its last number had one."""
    scales = []
    for each in (each for each in entry.also_takes if not each.words):
        scale = each.name.partition("_")[0]
        rest, number = _without_number(entry, f"{text} {scale}")
        # Without a space before it, the number is part of a misspelt name.
        if number and text[len(rest) :].strip(",;(")[:1].isspace():
            with suppress(BadValueError):
                read_parts(entry, f"{text} {scale}")
                scales.append(scale)
    if scales:
        raise BadValueError(f"ends in a number without its scale: add {listed(scales)}.")


def _without_number(entry: Entry, text: str) -> tuple[str, dict[str, Value]]:
    """Split off the number at the end of a text, which names its scale, as in 60 HRC or HV 700."""
    for each in (each for each in entry.also_takes if not each.words):
        scale = re.escape(each.name.partition("_")[0])
        for cut in re.finditer(r"[\s,;(/-]+|(?<=[^\W\d])(?=\d)", text):
            tail = re.sub(rf"(?i)^({scale}W?)(?=\d)", r"\1 ", text[cut.end() :].rstrip(")"))
            if re.search(f"(?i){scale}", tail):
                with suppress(BadValueError):
                    return text[: cut.start()], {each.name: read_value(each, tail)}
    return text, {}
