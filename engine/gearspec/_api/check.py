"""`gearspec.check`."""

from collections.abc import Callable, Iterable
from typing import Any

from gearspec._api.arguments import one_or_many, whole_number
from gearspec._api.result import Result
from gearspec._compiler.standards import StandardName, find_standard
from gearspec._model.standard import Standard
from gearspec._report.document.model import Block, Listing
from gearspec._report.terminal import captured
from gearspec._report.verification.check import outcome_json, print_outcome
from gearspec._report.wording import counted
from gearspec._studies.variants import Progress, unseen
from gearspec._verify.checking import outcome

MOST_DEPTH = 50


def check(
    standard: StandardName = None,
    names: Iterable[str] | str = (),
    *,
    depth: int = 1,
    seed: int = 0,
    progress: Progress = unseen,
) -> "CheckResult":
    """Prove or test that a standard has no gaps, overlaps, undeclared jumps or broken bounds.

    `names` limits the check to those quantities. `depth` tries that many times as many points, and
    another `seed` other ones. `progress` is called with the share of the work that is done.
    """
    return check_with(standard, names, depth, seed, lambda share, _: progress(share))


def check_with(
    standard: StandardName,
    names: Iterable[str] | str,
    depth: int,
    seed: int,
    progress: Callable[[float, str], None],
) -> "CheckResult":
    """`check`, with a `progress` that is also told what comes next."""
    from gearspec._verify.checking.run import check as run_check

    chosen = find_standard(standard)
    found = run_check(
        chosen,
        list(map(str, one_or_many("names", names))) or None,
        seed=whole_number("seed", seed),
        depth=whole_number("depth", depth, 1, MOST_DEPTH),
        progress=progress,
    )
    return CheckResult(found, chosen)


class CheckResult(Result):
    """The faults of a standard, and what was proved of it."""

    def __init__(self, found: outcome.CheckResult, standard: Standard) -> None:
        self._found, self._standard = found, standard

    @property
    def passed(self) -> bool:
        """Whether no fault was found."""
        return self._found.passed

    def _print(self, output: Any) -> None:
        print_outcome(self._found, self._standard, output)

    def _json(self) -> dict[str, Any]:
        return outcome_json(self._found)

    def _blocks(self) -> Iterable[Block]:
        return [Listing(captured(self._print))]

    def _headline(self) -> str:
        faults = sum(finding.is_fault for finding in self._found.findings)
        return f"{self._standard.name}: {counted(faults, 'fault') if faults else 'no fault'} found"
