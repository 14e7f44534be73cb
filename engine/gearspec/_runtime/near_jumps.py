"""Warns of a design that lies just on the favourable side of a large jump.

A rule only notes that the design is near. The case is then rated again, just across the jump.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from gearspec._model.entries import Entry, Result
from gearspec._model.findings import Finding, Message
from gearspec._model.graph import Heading, Scope, titled
from gearspec._model.units import to_shown, with_unit
from gearspec._runtime.verdict import Margin

if TYPE_CHECKING:
    from gearspec._runtime.assessment import Assessment

# A jump is large if it takes at least this share of some result.
LEAST_LOSS = 0.05
# How far beyond the jump the other side is rated, as a share of the value there.
JUST_BEYOND = 1e-6


class NearJump(NamedTuple):
    """A jump that a design lies close to. It is where `driver` is `factor` times `reference`."""

    # Nodes of the scope. Without a reference, the factor stands alone.
    driver: str
    factor: float
    reference: str
    # The favourable side: "above" or "below".
    side: str
    # The prefix of the scope, and the parts that it lies in.
    scope: str
    headings: tuple[Heading, ...]

    @classmethod
    def of(cls, message: Message, scope: Scope) -> "NearJump":
        driver, factor, reference, side = message.wording.jump
        standard, member = scope.standard, message.member
        reference = reference and standard.node_of(reference, member)
        driver = standard.node_of(driver, member)
        return cls(driver, factor, reference, side, scope.prefix, scope.headings())

    def beyond(self, edge: Any) -> Any:
        """The driver's value just on the unfavourable side; also for arrays."""
        return edge * (1 - JUST_BEYOND if self.side == "above" else 1 + JUST_BEYOND)

    def place_text(self, entry: Entry, value: float, edge: float) -> str:
        """As "N = 0.84 is just below 0.85". The values are in the unit that people read."""
        digits = 4
        while digits < 15 and with_unit(entry, value, digits) == with_unit(entry, edge, digits):
            digits += 1
        here, there = (with_unit(entry, each, digits) for each in (value, edge))
        return f"{self.driver} = {here} is just {self.side} {there}"

    def finding(self, message: Message, place: str, here: Margin, there: Margin) -> Finding:
        name = here.result.quantity.rpartition(".")[2]
        whose = f" of the {here.member}" if here.member else ""
        change = f"{there.value:.3g} in place of {here.value:.3g}"
        ending = ", and fails" if here.passed and not there.passed else ""
        wording = message.wording
        text = f"{place}, {wording.message}. On the other side, {name}{whose} is {change}{ending}."
        return Finding("warning", wording.quantity, titled(self.headings, text), wording.clause)


def loss(result: Result, here: Any, there: Any) -> Any:
    """The share by which a result is worse across the jump; also for arrays."""
    worse_by = there - here if result.maximum else here - there
    return worse_by / (abs(here) + 1e-300)


def greatest_loss(here: Iterable[Margin], there: Iterable[Margin]) -> tuple[Margin, Margin] | None:
    """The result that suffers most, on both sides. None if no loss is large."""
    others = {margin.node: margin for margin in there}
    pairs = [(margin, others[margin.node]) for margin in here if margin.node in others]
    losses = [loss(ours.result, ours.value, other.value) for ours, other in pairs]
    return pairs[losses.index(max(losses))] if losses and max(losses) >= LEAST_LOSS else None


def noted_jumps(rated: "Assessment") -> dict[NearJump, Message]:
    """The jumps that one scope's rules found near, each with the first rule that did."""
    found: dict[NearJump, Message] = {}
    for message in (message for step in rated.steps() for message in step.near):
        found.setdefault(NearJump.of(message, rated.evaluation.scope), message)
    return found


def jump_warnings(whole: "Assessment", near: Mapping[NearJump, Message]) -> Iterator[Finding]:
    run = whole.evaluation.run
    for jump, message in near.items():
        scope = run.graph.scopes[jump.scope]
        entry = scope.standard.nodes[jump.driver].entry
        edge = jump.factor * (float(run.value(jump.scope + jump.reference)) if jump.reference else 1)
        other = whole.what_if({scope.case_name(jump.driver): to_shown(entry, jump.beyond(edge))})
        if other and (worst := greatest_loss(whole.margins, other.margins)):
            value = run.value(jump.scope + jump.driver)
            place = jump.place_text(entry, to_shown(entry, value), to_shown(entry, edge))
            yield jump.finding(message, place, *worst)
