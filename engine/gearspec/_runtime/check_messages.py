"""The message of a validity condition that is not met: what it means, the limit, the values."""

import re
from collections.abc import Mapping

from gearspec._model.entries import Check
from gearspec._model.expression import Value
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._model.units import to_shown, with_unit
from gearspec._runtime.findings import Finding, member_prefix


class CheckMessage:
    """The fixed parts are put together once, since a table may refuse a million rows alike."""

    def __init__(self, standard: Standard, check: Check, member: int) -> None:
        self.standard, self.check = standard, check
        self._parts = re.split(r"\{[^{}]*\}", member_prefix(standard, member) + check.message)
        self._shown = [standard.resolve(reference, member) for reference in check.shown]
        self._tested = [
            node
            for node in standard.reads((check.require,), member)
            if standard.nodes[node].entry.kind in ("number", "integer")
        ]
        self._limit = SpecText(standard.header.member_name)(check.require).replace("*deg", "°")
        self._citation = str(check.citation)

    def finding(self, values: Mapping[str, Value] | None) -> Finding:
        """`values` are by node, as formulas hold them. With None, names stand in their place."""
        text = self._parts[0]
        for node, after in zip(self._shown, self._parts[1:], strict=True):
            text += (node if values is None else _text(self.standard, node, values)) + after
        if values is None:
            text += f" Limit: {self._limit}." * bool(self._tested)
        elif tested := {node: values[node] for node in self._tested if node in values}:
            text += f" Limit: {self._limit}; here {values_text(self.standard, tested)}."
        return Finding(self.check.level, self.check.quantity, text, self._citation)


def check_message(standard: Standard, check: Check, member: int) -> CheckMessage:
    return standard.remembered((check, member), lambda: CheckMessage(standard, check, member))


def values_text(standard: Standard, values: Mapping[str, Value]) -> str:
    return ", ".join([f"{node} = {_text(standard, node, values)}" for node in values])


def _text(standard: Standard, node: str, values: Mapping[str, Value]) -> str:
    if node not in values:
        return "(unknown)"
    entry = standard.nodes[node].entry
    return with_unit(entry, to_shown(entry, values[node]))
