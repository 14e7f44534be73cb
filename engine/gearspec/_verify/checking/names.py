"""Reports the names of a user's spec that look like misspelt inherited ones."""

from collections.abc import Iterator

from gearspec._model.entries import NEAR_MISS
from gearspec._model.standard import Standard
from gearspec._verify.checking.outcome import CheckFinding


def near_miss_findings(standard: Standard) -> Iterator[CheckFinding]:
    for key, check in standard.checks.items():
        if key.startswith(NEAR_MISS):
            name = key.removeprefix(NEAR_MISS)
            yield CheckFinding("near_miss", name, "", check.message, str(check.place))
