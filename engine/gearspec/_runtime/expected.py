"""Compares a rating with the figures that its case expects."""

from collections.abc import Callable
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import located, place_of, spread
from gearspec._inputs.cases.names import ForeignNameError, UnknownNameError, match_name
from gearspec._inputs.cases.values import BadValueError, is_null, read_number, read_value
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.header import Band
from gearspec._model.standard import Standard

# A standard's absolute band is meant for factors near 1; a small value gets this share of itself.
_MOST_ABSOLUTE_SHARE = 0.02


class Comparison(NamedTuple):
    node: str
    expected: Value
    # As it stands in the case.
    printed: str
    # None if the inputs do not allow it.
    computed: Value | None
    agrees: bool


def compare(
    case: Case, standard: Standard, value: Callable[[str], Value | None]
) -> list[Comparison]:
    found, problems = [], []
    band, is_stated = _band(case, standard), "absolute" in case.agreement
    for name, raw in case.expected.items():
        place = place_of(name, case.file)
        try:
            nodes = standard.nodes_of(match_name(standard, name, case.expected, noun="name"))
        except UnknownNameError as error:
            # A case that is run under another standard may expect what that one does not have.
            if not isinstance(error, ForeignNameError):
                problems.append(located(place, f"expected: {error}"))
            continue
        try:
            for node, item in zip(nodes, spread(standard, nodes, raw), strict=True):
                if not is_null(item):
                    entry = standard.entry_of(node)
                    found.append(_compared(node, entry, item, value(node), band, is_stated))
        except BadValueError as error:
            problems.append(located(place, f"expected: {name} {error}"))
    if problems:
        raise InputError(problems)
    return found


def _compared(
    node: str, entry: Entry, raw: Any, computed: Value | None, band: Band, is_stated: bool
) -> Comparison:
    """`is_stated` says that the case itself sets the absolute band, which then holds in full."""
    if entry.kind in ("word", "flag"):
        word = read_value(entry, raw)
        return Comparison(node, word, str(raw), computed, computed == word)
    expected = read_number(entry, raw)
    absolute = band.absolute
    if expected and not is_stated:
        absolute = min(absolute, _MOST_ABSOLUTE_SHARE * abs(expected))
    allowed = max(absolute, band.relative * abs(expected), _half_last_digit(raw))
    agrees = computed is not None and abs(float(computed) - expected) <= allowed * (1 + 1e-9)
    return Comparison(node, expected, str(raw), computed, agrees)


def _half_last_digit(raw: Any) -> float:
    try:
        exponent = Decimal(str(raw)).as_tuple().exponent
    except InvalidOperation:
        return 0.0
    return 0.5 * 10.0 ** min(exponent, 300) if isinstance(exponent, int) else 0.0


def _band(case: Case, standard: Standard) -> Band:
    band = standard.header.agreement or find_standard(None).header.agreement or Band(0, 0)
    for key, raw in case.agreement.items():
        try:
            if key not in Band._fields or not 0 <= float(raw) < 1e300:
                raise ValueError(key)
        except (ValueError, TypeError):
            message = "agreement takes `absolute` and `relative`, each a number of at least 0."
            raise InputError(located(place_of(key, case.file), message)) from None
        band = band._replace(**{str(key): float(raw)})
    return band
