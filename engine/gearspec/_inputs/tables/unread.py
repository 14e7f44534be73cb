"""Judges a column that names no input: a label, a misspelt input, or data that would be lost."""

import re
from collections.abc import Sequence

from gearspec._compiler.released.names import is_newer_input
from gearspec._compiler.standards import shipped_standards
from gearspec._inputs.cases.everyday import words_of
from gearspec._inputs.cases.names import LONGEST_NAME, nearest_name, squeezed, usual_names
from gearspec._inputs.tables.headings import (
    LABEL_WORDS,
    NO_UNIT,
    is_unit_heading,
    tidied,
    unit_splits,
)
from gearspec._model.reading.numbers import parse_number
from gearspec._model.reading.text import plain
from gearspec._model.reading.typed_units import conversion, is_unit
from gearspec._model.standard import Standard

# What a symbol looks like: Mt, m, N1, M_d, Mt_1.
_SYMBOL = re.compile(r"[^\W\d_]{1,3}(_?\d|_\w{1,3})?")
# Only a quantity has a greatest or a nominal value: "Min safety", "T max", "Tmax", "maxT".
_QUALIFIERS = "max|min|peak|nom|nenn|eff|eq|avg|mean|req"
_QUALIFIED = re.compile(
    rf"(?i:(.* )?({_QUALIFIERS}|maximum|minimum|nominal|required)( .*)?|\w({_QUALIFIERS})( \d)?)"
    rf"|[A-Z][a-z]?(max|peak|nom|nenn)|(max|min)[A-Z]\w?"
)
# How the words for common quantities end in German, French, Italian, Spanish and Dutch.
_FOREIGN_QUANTITY = re.compile(
    r"(moment|leistung|zahl|kraft|dauer|stunden|breite|winkel|abstand|durchmesser|härte|faktor"
    r"|sicherheit|geschwindigkeit|temperatur|\bcouple|puissance|vitesse|largeur|durée|coppia"
    r"|potenza|velocità|larghezza|durata|potencia|velocidad|\bancho|koppel|vermogen|toerental)\b"
)


def is_misspelt_input(standard: Standard, symbol: str, cells: Sequence[str]) -> bool:
    """Whether a heading is so close to an input's name that the table is refused.

    `cells` are the first filled cells of its column.
    """
    if is_label(symbol):
        return False
    # The release passed through a column that only resembles a newer name.
    usual = [name for name in usual_names(standard) if not is_newer_input(standard, name)]
    folded = squeezed(symbol).casefold()
    titles = (standard.entry_of(name).title.partition(",")[0] for name in usual)
    if folded in {squeezed(title).casefold() for title in titles}:
        return True
    near = [nearest_name(symbol, usual, 0.8)] if len(folded) > 2 else []
    for name in usual:
        own = squeezed(name).casefold()
        if len(own) > 3 and sorted(own) == sorted(folded) and own[0] == folded[0]:
            near.append(name)
    for name in filter(None, near):
        entry = standard.entry_of(name)
        could_hold_it = entry.kind in ("word", "flag") or not cells or bool(_units_of(cells))
        # An ordinary word is often one letter away from some short symbol: Tag from t_g.
        is_one_slip = len(folded) > 3 and abs(len(folded) - len(squeezed(name))) <= 1
        if not symbol.isalpha() or (is_one_slip and could_hold_it):
            return True
    stem, _, index = symbol.rpartition("_")
    if len(stem) == 1 and len(index) <= 2 and nearest_name(symbol, usual, 0.5):
        return True
    return stem in usual and conversion(index, standard.entry_of(stem).unit) is not None


def why_it_matters(standard: Standard, heading: str, unit: str, cells: Sequence[str]) -> str:
    """Why a column that is not read seems to hold an input; empty for a label or a remark.

    `unit` is the column's cell in the row of units.
    """
    text, cell_units = tidied(heading), _units_of(cells)
    last_split = [each for _, each in unit_splits(text)][-1:]
    if not heading:
        return "it holds numbers without a heading" if cell_units else ""
    # Under "Item", "no." is no unit.
    has_unit_cell = unit not in NO_UNIT and (is_unit(unit) or not is_label(text))
    if has_unit_cell or (text.endswith((")", "]")) and any(map(is_unit, last_split))):
        return "it has a unit"
    if not cell_units or is_label(text) or text.startswith("rated "):
        return ""
    if is_unit_heading(standard, text):
        return "its heading is a unit"
    trailing = (each for _, each in unit_splits(text) if len(each) <= 6 and not each.isdigit())
    if text.endswith("]") or any(map(is_unit, trailing)):
        return "it has a unit"
    if all(len(each) > 1 and is_unit(each) for each in cell_units):
        return "its cells have a unit"
    if _SYMBOL.fullmatch(text) or _resembles_quantity(standard, text):
        return "it looks like an input"
    return ""


def is_label(text: str) -> bool:
    """Whether a heading such as "Tag" or "Part no." only identifies its rows."""
    words = words_of(text)
    return not words or words[-1] in LABEL_WORDS or text.casefold() in LABEL_WORDS


def _units_of(cells: Sequence[str]) -> set[str]:
    """What follows the number in each cell that starts with one."""
    numbers = (parse_number(plain(cell[:LONGEST_NAME])) for cell in cells)
    return {number.unit for number in numbers if number and not re.match(r"[-:/]", number.unit)}


def _resembles_quantity(standard: Standard, text: str) -> bool:
    """Whether it holds, or nearly is, an everyday name or a title of this or another standard."""
    words = words_of(text)
    spaced = " ".join(re.findall(r"[^\W\d_]+|\d+", text))
    if _QUALIFIED.fullmatch(spaced) or _FOREIGN_QUANTITY.search(" ".join(words)):
        return True
    runs = {"".join(words[a:b]) for a in range(len(words)) for b in range(a + 1, len(words) + 1)}

    everyday, titles = standard.remembered("known phrases", lambda: _known_phrases(standard))
    whole = "".join(words)
    if whole in titles or (len(words) > 1 and words[-1] in titles):
        return True
    return bool(runs & everyday or nearest_name(whole, everyday, 0.85))


def _known_phrases(standard: Standard) -> tuple[set[str], set[str]]:
    """The everyday names, and the titles, without spaces.

    The titles include their last words where those name a kind of quantity, such as "diameter".
    """
    standards = (standard, *shipped_standards(with_kinds=True))
    entries = {
        (e.title, e.also_called, e.unit) for each in standards for e in each.entries.values()
    }
    everyday, titles = set(), set()
    for title, names, unit in entries:
        words = words_of(title.partition(",")[0])
        titles.add("".join(words))
        if unit not in (None, "1") and " of " not in title and len(words) <= 3:
            titles.update(words[-1:])
        for name in map(words_of, names):
            everyday.add("".join(name))
            titles.update(name[-1:])
    # What the first results have in common: "safety" and "factor".
    results = [standard.entry_of(result.quantity).title for result in standard.header.results[:2]]
    if len(results) > 1:
        titles.update(set(words_of(results[0])) & set(words_of(results[1])))
    return everyday - {""}, titles
