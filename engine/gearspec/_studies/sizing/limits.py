"""Counts the candidates that each limit removes, in a fixed amount of memory."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from gearspec._runtime.alerts import Alert
from gearspec._runtime.rows.reports import Report

_NUMBER = re.compile(r"(?<!\w)-?\d[\d.]*(e[-+]?\d+)?")


class Breach(NamedTuple):
    """The rows of a block that break one limit."""

    # The limit, with the range of the values in those rows.
    alert: Alert
    mask: Any
    reports: Sequence[Report] = ()
    words: Sequence[str] = ()

    def text_at(self, row: int) -> str:
        """With the values of one row."""
        chosen = np.arange(self.mask.size) == row
        own = (each.within(chosen) for each in self.reports)
        return str(next((each.alert(self.words) for each in own if each.rows.size), self.alert))


def _kind(alert: Alert) -> str:
    """Finished texts that differ only in their numbers are of one kind."""
    return _NUMBER.sub("", alert.kind) if isinstance(alert.cause, str) else alert.kind


def breaches_of(reports: Iterable[Report], words: Sequence[str], size: int) -> list[Breach]:
    """One for each kind of report."""
    found: dict[str, Breach] = {}
    for report in (each for each in reports if len(each.rows)):
        alert = report.alert(words)
        known = found.get(kind := _kind(alert)) or Breach(alert, np.zeros(size, bool))
        known.mask[report.rows] = True
        found[kind] = Breach(
            known.alert.widened(alert), known.mask, (*known.reports, report), words
        )
    return list(found.values())


def breach_counts(breaches: Iterable[Breach], size: int) -> Any:
    """For each row, the number of limits that it breaks."""
    counts = np.zeros(size, np.uint8)
    for each in breaches:
        counts += each.mask
    return counts


class Limit(NamedTuple):
    text: str
    # The candidates that break it, and those of them that break no other.
    removed: int
    alone: int


class LimitTally:
    def __init__(self) -> None:
        self._found: dict[str, tuple[Alert, int, int]] = {}

    def add(self, breaches: Sequence[Breach], counts: Any) -> None:
        is_single = counts == 1
        for each in breaches:
            if removed := int(np.count_nonzero(each.mask)):
                alert, before, alone = self._found.get(
                    kind := _kind(each.alert), (each.alert, 0, 0)
                )
                alone += int(np.count_nonzero(each.mask & is_single))
                self._found[kind] = alert.widened(each.alert), before + removed, alone

    def limits(self) -> list[Limit]:
        """The one that removed the most comes first."""
        found = (Limit(str(alert), *counts) for alert, *counts in self._found.values())
        return sorted(found, key=lambda limit: -limit.removed)
