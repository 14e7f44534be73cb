"""Counts the passed, failed and refused rows of a study, in a fixed amount of memory."""

from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._runtime.alerts import Alert
from gearspec._runtime.rows.outcomes import Outcomes, missing_in

MOST_EXAMPLES = 5


class MissingInputs:
    """Raises InputError if every row is refused because the same input is missing."""

    def __init__(self) -> None:
        self._is_any_rated = False
        self._messages: list[str] | None = None

    def note(self, outcomes: Outcomes) -> None:
        self._is_any_rated = self._is_any_rated or not outcomes.refused().all()
        if self._is_any_rated:
            return
        for text in {each.cause: None for each in outcomes.refusals if isinstance(each.cause, str)}:
            if found := missing_in(text):
                known = found if self._messages is None else self._messages
                self._messages = [message for message in known if message in found]

    def check(self) -> None:
        if self._messages and not self._is_any_rated:
            raise InputError([*self._messages, "Without that, no row can be rated."])


class Tally:
    def __init__(self) -> None:
        self.rows = self.refused = 0
        # Of the rated rows: those that no filter drops, and those of them that miss a limit.
        self.kept = self.failed = 0
        # By kind: a warning with the range of its values, and its number of rows.
        self._warned: dict[str, tuple[Alert, int]] = {}
        self.examples: list[str] = []

    @property
    def is_sound(self) -> bool:
        return self.kept > 0 and not (self.refused or self.failed)

    @property
    def warnings(self) -> Counter[str]:
        """The number of rows, by the text of each kind of warning."""
        return Counter({str(alert): count for alert, count in self._warned.values()})

    def add(
        self, standard: Standard, outcomes: Outcomes, place: Callable[[int], str], kept: Any = True
    ) -> None:
        refused = outcomes.refused()
        kept = kept & ~refused
        self.rows += outcomes.size
        self.refused += int(np.count_nonzero(refused))
        self.kept += int(np.count_nonzero(kept))
        self.failed += int(np.count_nonzero(kept & ~outcomes.passed))
        for alert, count in outcomes.counted_warnings(standard, kept):
            known, before = self._warned.get(alert.kind, (alert, 0))
            self._warned[alert.kind] = known.widened(alert), before + count
        if (room := MOST_EXAMPLES - len(self.examples)) and refused.any():
            rows = np.flatnonzero(refused)[:room].tolist()
            for row, text in zip(rows, outcomes.named(standard, "error", rows), strict=True):
                start = f"{place(row)}: "
                self.examples.append(start + text.removeprefix(start))
