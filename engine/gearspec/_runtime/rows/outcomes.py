"""The outcome of some rows: their values, and messages that are put into words only when read."""

import re
from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from gearspec._compiler.plans.array_program import word_codes
from gearspec._model.standard import Standard
from gearspec._runtime.alerts import Alert
from gearspec._runtime.rows.near_jumps import NearRows
from gearspec._runtime.rows.reports import SEPARATOR, Coded, Report, joined

_MISSING = re.compile(r"[\w.]+ is missing \(|One of these is missing: ")


def missing_in(refusal: str) -> list[str]:
    """The parts of a row's refusal that ask for an input."""
    return [part for part in refusal.split(SEPARATOR) if _MISSING.match(part)]


class Outcomes:
    def __init__(self, size: int, outputs: Sequence[str]) -> None:
        self.size = size
        # In the units that people read, with words as their codes and NaN for no value.
        self.values = {node: np.full(size, np.nan) for node in outputs}
        self.passed = np.zeros(size, bool)
        self.refusals: list[Report] = []
        self.warnings: list[Report] = []
        # The rows near a jump, whose other side is not rated yet.
        self.near: list[NearRows] = []
        # The number of rows that were rated one by one, and those that a limit on it left out.
        self.traced = 0
        self.untraced = np.zeros(size, bool)

    def refused(self) -> Any:
        mask = np.zeros(self.size, bool)
        for refusal in self.refusals:
            mask[refusal.rows] = True
        return mask

    def named(self, standard: Standard, name: str, rows: Any = slice(None)) -> Any:
        """An output or a message. Words and flags come as objects, with None for no value."""
        if name == "passed":
            return self.passed[rows]
        if name in ("verdict", "warnings"):
            self._rate_across_jumps(standard)
        if name == "verdict" and name not in self.values:
            return self.verdicts()[rows]
        if name not in self.values:
            chosen, words = np.zeros(self.size, bool), list(word_codes(standard))
            chosen[rows] = True
            texts, codes = (self._errors if name == "error" else self._warnings)(words, chosen)
            return np.array(texts, object)[codes[rows]]
        values, kind = self.values[name][rows], standard.nodes[name].entry.kind
        if kind not in ("word", "flag"):
            return values
        choices = [*(word_codes(standard) if kind == "word" else (False, True)), None]
        return np.array(choices, object)[np.nan_to_num(values, nan=-1).astype(int)]

    def _rate_across_jumps(self, standard: Standard) -> None:
        """Turn the rows that are near a jump into warnings, where the jump is large."""
        while self.near:
            self.warnings += self.near.pop().reports(standard)

    def all_warnings(self, standard: Standard) -> list[Report]:
        """With those of the rows that are near a jump."""
        self._rate_across_jumps(standard)
        return self.warnings

    def verdicts(self) -> Any:
        """One word for each row; None if it was refused."""
        is_warned = np.zeros(self.size, bool)
        for report in self.warnings:
            is_warned[report.rows] = True
        words = np.array(["failed", "passed", "passed_with_warnings", None], object)
        return words[np.where(self.refused(), 3, self.passed * (1 + is_warned))]

    def counted_warnings(self, standard: Standard, chosen: Any) -> Iterator[tuple[Alert, int]]:
        """Each kind of warning among the chosen rows, with its values and its number of rows."""
        self._rate_across_jumps(standard)
        words = list(word_codes(standard))
        for reports in self._by_kind(words, chosen).values():
            is_warned = np.zeros(self.size, bool)
            for report in reports:
                is_warned[report.rows] = True
            alert = reduce(Alert.widened, (report.alert(words) for report in reports))
            yield alert, int(np.count_nonzero(is_warned))

    def _by_kind(self, words: list[str], chosen: Any) -> dict[str, list[Report]]:
        kinds: dict[str, list[Report]] = {}
        for report in (each.within(chosen) for each in self.warnings):
            if report.rows.size:
                kinds.setdefault(report.alert(words).kind, []).append(report)
        return kinds

    def _errors(self, words: list[str], chosen: Any) -> Coded:
        return self._first_texts([each.within(chosen) for each in self.refusals], words)

    def _warnings(self, words: list[str], chosen: Any) -> Coded:
        kinds = self._by_kind(words, chosen & ~self.refused())
        pieces = [self._first_texts(kinds[kind], words) for kind in sorted(kinds)]
        if len(pieces) < 2:
            return pieces[0] if pieces else ([""], np.zeros(self.size, np.intp))
        return joined(pieces, self.size, lambda texts: SEPARATOR.join(filter(None, texts)))

    def _first_texts(self, reports: list[Report], words: list[str]) -> Coded:
        """For each row, the text of the first report that has it; else an empty one."""
        texts, codes = [""], np.zeros(self.size, np.intp)
        for report in reversed(reports):
            if report.rows.size:
                own, positions = report.texts(words)
                codes[report.rows] = positions + len(texts)
                texts += own
        return texts, codes
