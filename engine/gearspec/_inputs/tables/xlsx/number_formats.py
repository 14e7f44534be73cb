"""What a cell's number format adds to its stored number: a percent sign, a unit or a date."""

import re
from datetime import datetime, timedelta
from typing import NamedTuple

# The formats that a workbook names by number alone (ECMA-376 Part 1, 18.8.30).
_BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)), "yyyy"),
    46: "[h]",
}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|([°µ])', re.IGNORECASE)


class NumberFormat(NamedTuple):
    # "%" if the number is shown a hundredfold; else the text after it, with a space in front.
    unit: str = ""
    # "date" or "duration" for a number of days.
    time: str = ""


def number_format(number: str, code: str | None) -> NumberFormat:
    if code is None:
        code = _BUILT_IN.get(int(number), "") if re.fullmatch("[0-9]{1,3}", number) else ""
    # The first section is that of positive numbers.
    section = re.split(r';(?=(?:[^"]*"[^"]*")*[^"]*$)', code[:255])[0]
    bare = re.sub("(?i)general", "0", _LITERAL.sub("", section))
    if re.search(r"(?i)\[[hms]+\]", bare):
        return NumberFormat(time="duration")
    if re.search("(?i)[dmyhs]", bare) and not re.search("[0#?]", re.sub(r"(?i)s\.0+", "", bare)):
        return NumberFormat(time="date")
    if "%" in bare:
        return NumberFormat("%")
    # Text before the digits, as in M3, is no unit.
    masked = re.sub("(?i)general", "0" * 7, _LITERAL.sub(lambda x: " " * len(x[0]), section))
    after = section[max(map(masked.rfind, "0#?")) + 1 :]
    text = "".join("".join(groups) for groups in _LITERAL.findall(after)).strip()
    # A comma after the digits shows thousands, so the unit is not that of the stored number.
    return NumberFormat(f" {text}" if text and not bare.rstrip().endswith(",") else "")


def time_text(days: float, kind: str, counts_from_1904: bool) -> str:
    """A date or a duration as text, which no input takes for a number."""
    try:
        seconds = round(days * 86400)
        if kind == "duration":
            return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
        start = datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)
        if not counts_from_1904 and days < 60:
            # Spreadsheets count a 29 February 1900.
            start += timedelta(days=1)
        return str(start + timedelta(seconds=seconds))
    except (OverflowError, ValueError):
        return f"a date ({days:g})"
