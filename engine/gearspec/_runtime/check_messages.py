"""The message of a validity condition that is not met: what it means, the limit, the values."""

import re
from collections.abc import Mapping

from gearspec._model.entries import Check
from gearspec._model.expression import Value
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._model.units import to_shown, with_unit
from gearspec._runtime.findings import member_prefix


def check_message(
    standard: Standard, check: Check, member: int, values: Mapping[str, Value]
) -> str:
    """`values` are by node, as formulas hold them."""
    shown = iter(standard.resolve(reference, member) for reference in check.shown)
    text = re.sub(r"\{[^{}]*\}", lambda _: _text(standard, next(shown), values), check.message)
    tested = {n: values[n] for n in standard.reads((check.require,), member) if n in values}
    numbers = {node: value for node, value in tested.items() if isinstance(value, float)}
    if numbers:
        limit = SpecText(standard.header.member_name)(check.require).replace("*deg", "°")
        text += f" Limit: {limit}; here {values_text(standard, numbers)}."
    return member_prefix(standard, member) + text


def values_text(standard: Standard, values: Mapping[str, Value]) -> str:
    return ", ".join(f"{node} = {_text(standard, node, values)}" for node in values)


def _text(standard: Standard, node: str, values: Mapping[str, Value]) -> str:
    if node not in values:
        return "(unknown)"
    entry = standard.nodes[node].entry
    return with_unit(entry, to_shown(entry, values[node]))
