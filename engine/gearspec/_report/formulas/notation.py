"""How to read the printed formulas."""

from collections.abc import Iterator

from gearspec._model.standard import Standard
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import Block, Bullets
from gearspec._report.math.numbers import DIGITS
from gearspec._report.prose import EVIDENCE_MEANINGS


def notation(
    standard: Standard, with_numbers: bool = True, of_parts: bool = False
) -> Iterator[Block]:
    header = standard.header
    items: list[Content] = []
    if with_numbers:
        items.append(
            f"A line reads symbol = formula = numbers = result. Results have at least {DIGITS} "
            "significant digits, or are exact. The numbers have as many as it takes to get the "
            "result within one unit of its last digit; the calculation itself is not rounded. "
            "An indented line works out a function or table that the line above it calls."
        )
        items.append(
            "Where a further gear or mesh takes the same formula for the same reasons, only its "
            "numbers follow. An indented line or a test with the same numbers is not repeated."
        )
    if of_parts:
        items.append(
            "A tag in square brackets names the stages or meshes that a line holds for. The head "
            "of each calculation lists the tags, and says whose the subscripts are."
        )
    elif header.members:
        indices = ", ".join(f"{n} is the {label}" for n, label in enumerate(header.members, 1))
        text = f"Of the subscripts, {indices}."
        if not with_numbers:
            text += f" A formula without them holds for each {header.member_name};"
            text += " “mate” marks the other."
        items.append(text)
    marks = separated(
        ((Styled(m, "mark"), f", {text}") for m, text in EVIDENCE_MEANINGS.items() if m != "text"),
        "; ",
    )
    items += [
        "The sign ° stands for the factor π/180: an angle without it is in radians. "
        "clamp(x, a, b) holds x between a and b, and round(x, s) is the nearest multiple of s. "
        "Allowances that only keep rounding errors from deciding are not printed.",
        (f"A source without a mark was {EVIDENCE_MEANINGS['text']}. The marks are: ", marks, "."),
    ]
    yield Bullets(items)
