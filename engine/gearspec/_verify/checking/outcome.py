"""The findings and the counts of a check."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from gearspec._model.entries import Jump
from gearspec._model.expression import Value
from gearspec._verify.points import Values

CLAIM_KINDS = ("complete", "disjoint", "continuous", "bounds", "monotonic", "real")


class CheckFinding(NamedTuple):
    """One fault or declared jump.

    `kind` is jump, missing_jump, gap, overlap, bounds, monotonicity, non_real, property
    or near_miss.
    """

    kind: str
    quantity: str
    # The boundary, claim or function concerned; with `kind` and `quantity` it tells findings apart.
    at: str
    message: str
    place: str
    clause: str = ""
    declared: bool = False
    is_fault: bool = True
    # Of a jump or a broken property: the difference over the larger value.
    size: float | None = None
    # The values that the formula reads, and the inputs of a whole design that leads to them.
    example: Mapping[str, Value] = MappingProxyType({})
    design: Values | None = None
    # Of a jump: the value before and after it.
    sides: tuple[float, float] | None = None

    @property
    def key(self) -> tuple[str, str, str]:
        return self.kind, self.quantity, self.at


class Claim(NamedTuple):
    """One statement about a formula. `kind` is one of CLAIM_KINDS."""

    quantity: str
    kind: str
    # The boundary, or how the value is said to move.
    at: str = ""
    # "proved", "tested" or "refuted".
    status: str = "tested"
    # What the proof assumes: the computed quantities that keep their ranges, those that keep their
    # bounds, and those that are not given.
    in_range: tuple[str, ...] = ()
    in_bounds: tuple[str, ...] = ()
    not_given: tuple[str, ...] = ()


class CheckResult:
    def __init__(self, standard: str, seed: int) -> None:
        self.standard, self.seed = standard, seed
        self._found: dict[tuple[str, str, str], CheckFinding] = {}
        self.claims: list[Claim] = []
        self.designs = 0
        self.points = 0
        # The quantities asked for, and the cases of theirs that gave a value.
        self.quantities: list[str] = []
        self.cases_reached: set[tuple[str, int]] = set()
        # By the quantity or function that declares it.
        self.jumps_met: set[tuple[str, Jump]] = set()
        # By property: the designs on which it was tried.
        self.trials: dict[str, int] = {}
        # Steps of a quantity that no whole design showed, so that they may be none.
        self.unconfirmed: list[CheckFinding] = []
        # What could not be tested, in sentences.
        self.notes: list[str] = []

    def __contains__(self, key: tuple[str, str, str]) -> bool:
        return key in self._found

    def add(self, found: CheckFinding) -> None:
        """Record a finding. Keep the first example of a fault, and the largest of a jump."""
        known = self._found.get(found.key)
        if known is None or (found.kind == "jump" and (found.size or 0) > (known.size or 0)):
            self._found[found.key] = found

    @property
    def findings(self) -> list[CheckFinding]:
        """List the findings: the faults first, then in reading order."""
        order = {name: position for position, name in enumerate(self.quantities)}
        return sorted(
            self._found.values(),
            key=lambda found: (not found.is_fault, order.get(found.quantity, len(order)), found.at),
        )

    @property
    def passed(self) -> bool:
        return not any(found.is_fault for found in self._found.values())
