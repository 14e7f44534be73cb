"""Breaks a long formula into rows. Widths are estimates in em, a little on the wide side."""

from collections.abc import Iterator, Sequence

from gearspec._report.math.boxes import (
    COMMA,
    TIMES,
    Accent,
    Atom,
    Box,
    Fence,
    Fraction,
    Named,
    Phantom,
    Root,
    Row,
    Script,
    Space,
    items_of,
    row,
    slashed,
)

_SCRIPT = 0.8
_FIXED = {"operator": 1.25, "relation": 1.35, "comma": 0.5, "bracket": 0.55}
# A longer first part is not lined up with.
_MOST_INDENT = 7.0
_SLASH = Atom("sign", "/")

# A box, and how deep in brackets it stands.
_Piece = tuple[Box, int]


def text_width(text: str) -> float:
    return sum(map(_character_width, text))


def _character_width(character: str) -> float:
    if character in " .,:;'iljft()/|′°":
        return 0.36 if character in "ft()/°" else 0.3
    if character in "mwMW−+%=<>≤≥&#@" or character > "\u2e80":
        return 1.0 if character in "MW" or character > "\u2e80" else 0.82
    return 0.76 if character.isupper() else 0.52


def width(box: Box) -> float:
    match box:
        case Atom("relation", text) if text.isalpha():
            return text_width(text) + 1
        case Atom(kind, text):
            fixed = 0.75 if box == TIMES else _FIXED.get(kind)
            return fixed or text_width(text) + (0.08 if kind == "letter" else 0)
        case Row(items):
            return sum(map(width, items))
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Root(body):
            return width(body) + 1.05
        case Script(base, sub, sup):
            return width(base) + _SCRIPT * max(width(x) for x in (sub, sup) if x) + 0.05
        case Fence(body, _):
            return width(body) + (1.7 if _is_tall(body) else 0.85)
        case Space(wide):
            return 1.0 if wide else 0.33
        case Accent(body, _) | Named(body) | Phantom(body):
            return width(body)


def _is_tall(box: Box) -> bool:
    match box:
        case Row(items):
            return any(map(_is_tall, items))
        case Fence(body) | Named(body) | Script(body):
            return _is_tall(body)
    return isinstance(box, Fraction | Root)


def break_lines(parts: Sequence[Box], limit: float) -> list[Box]:
    """Break a formula into rows of at most `limit`. Each later part starts with its relation.

    A new row starts at a part where it can, and lines up under the second part.
    """
    is_short = len(parts) > 1 and width(parts[0]) <= _MOST_INDENT
    indent = Phantom(parts[0]) if is_short else row(Space(True), Space(True))
    deeper = row(indent, Space(True), Space(True)) if is_short else row(indent, Space(True))
    rows: list[Box] = []
    is_closed = False
    for position, part in enumerate(parts):
        is_last = position == len(parts) - 1
        if rows and width(rows[-1]) + width(part) <= limit and (is_last or not is_closed):
            rows[-1] = row(rows[-1], part)
            continue
        start = Row(()) if not rows else rows.pop() if position == 1 and is_short else indent
        pieces = list(_pieces(part, limit - width(deeper) - 2.5, 0))
        filled = _fill_rows(start, pieces, deeper, limit)
        rows += filled
        is_closed = len(filled) > 1
    return rows


def _pieces(box: Box, limit: float, depth: int) -> Iterator[_Piece]:
    """Split a box into pieces that fit: a wide fraction gets a slash, and a wide root a power."""
    for item in items_of(box):
        if width(item) <= limit:
            yield item, depth
            continue
        match item:
            case Fraction():
                yield from _pieces(slashed(item), limit, depth)
            case Root(body):
                half = row(Atom("number", "1"), _SLASH, Atom("number", "2"))
                yield from _opened(Fence(body), half, limit, depth)
            case Fence():
                yield from _opened(item, None, limit, depth)
            case Script(base, None, sup) if sup and _SCRIPT * width(sup) > limit / 2:
                yield from _pieces(row(base, Atom("operator", "^"), Fence(sup)), limit, depth)
            case Script(Fence() as base, None, sup):
                yield from _opened(base, sup, limit, depth)
            case Named(body):
                yield from _pieces(body, limit, depth)
            case _:
                yield item, depth


def _opened(fence: Fence, power: Box | None, limit: float, depth: int) -> Iterator[_Piece]:
    left, right = (Atom("bracket", end) for end in fence.ends)
    yield left, depth
    yield from _pieces(fence.body, limit, depth + 1)
    yield Script(right, sup=power) if power else right, depth


def _fill_rows(start: Box, pieces: list[_Piece], indent: Box, limit: float) -> list[Box]:
    """Fill rows, and end each at the loosest operator that leaves it reasonably full."""
    rows: list[Box] = []
    while True:
        used, choices = width(start), []
        for position, (box, depth) in enumerate(pieces):
            rank = _break_penalty(pieces[position - 1][0], box) if position else None
            if rank is not None:
                choices.append((used < 0.4 * limit, depth, rank, -position))
            used += width(box)
            if used > limit and choices:
                break
        else:
            return [*rows, row(start, *(box for box, _ in pieces))]
        end = -min(choices)[-1]
        rows.append(row(start, *(box for box, _ in pieces[:end])))
        start, pieces = indent, pieces[end:]


def _break_penalty(before: Box, box: Box) -> int | None:
    """Rate how bad a line break between two boxes is; None if none is allowed."""
    if before == COMMA or (isinstance(box, Atom) and box.kind == "relation"):
        return 0
    if box in (TIMES, _SLASH):
        return 2
    return 1 if isinstance(box, Atom) and box.kind == "operator" else None
