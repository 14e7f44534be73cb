"""Warns of a design that lies just on the favourable side of a large jump.

A rule only notes that the design is near. The case is then rated again, just across the jump.
"""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from gearspec._model.entries import Entry
from gearspec._model.findings import Message, Wording
from gearspec._model.graph import Heading, Scope
from gearspec._model.header import Result
from gearspec._model.nodes import NodeTable
from gearspec._model.units import to_shown
from gearspec._runtime.alerts import Alert

if TYPE_CHECKING:
    from gearspec._runtime.assessment import Assessment

# A jump is large if it takes at least this share of some result.
LEAST_LOSS = 0.05
# Results that lose the same share, to these decimals, tie. The first is named.
LOSS_DECIMALS = 6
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

    def warning(self, noted: Message, entry: Entry, case: NodeTable, node: str) -> Message:
        """Word it for the driver's entry and the case's result that suffers most."""
        result = case.entry_of(node)
        name = result.name.rpartition(".")[2]
        whose = f" of the {case.whose(node)}" if case.whose(node) else ""
        text = (
            f"{self.driver} is only {{gap}} {self.side} {{edge}}, {noted.wording.message}. "
            f"On the other side, {name}{whose} is {{there}} in place of {{here}}."
        )
        wording = Wording("warning", noted.wording.quantity, text, noted.wording.clause, "", ())
        shown = {"gap": entry, "edge": entry, "there": result, "here": result}
        entries = {n: each._replace(name=n, per_member=False) for n, each in shown.items()}
        return Message(NodeTable(case.header, entries), wording, 0)


def figures(value: float, edge: float, here: float, there: float) -> dict[str, float]:
    """The values of a jump's warning, as formulas hold them, to the digits that matter."""
    gap, here, there = (float(f"{x:.3g}") for x in (abs(value - edge), here, there))
    return {"gap": gap, "edge": edge, "there": there, "here": here}


def loss(result: Result, here: Any, there: Any) -> Any:
    """The share by which a result is worse across the jump; also for arrays."""
    worse_by = there - here if result.maximum else here - there
    return worse_by / (abs(here) + 1e-300)


def noted_jumps(rated: "Assessment") -> dict[NearJump, Message]:
    """The jumps that one scope's rules found near, each with the first rule that did."""
    found: dict[NearJump, Message] = {}
    for message in (message for step in rated.steps() for message in step.near):
        found.setdefault(NearJump.of(message, rated.evaluation.scope), message)
    return found


def warning_if_large(
    whole: "Assessment",
    other: "Assessment | None",
    jump: NearJump,
    noted: Message,
    place: tuple[float, float],
) -> Alert | None:
    """Set the case against the `other` across the jump. `place` has the driver and the edge."""
    across = {margin.node: margin.value for margin in other.margins} if other else {}
    losses = {m: loss(m.result, m.value, across[m.node]) for m in whole.margins if m.node in across}
    if max(losses.values(), default=0) < LEAST_LOSS:
        return None
    worst = max(losses, key=lambda margin: round(losses[margin], LOSS_DECIMALS))
    entry = whole.evaluation.run.graph.scopes[jump.scope].standard.entry_of(jump.driver)
    message = jump.warning(noted, entry, whole.standard, worst.node)
    alert = Alert.of(message, figures(*place, worst.value, across[worst.node]))
    return alert._replace(headings=jump.headings)


def jump_warnings(whole: "Assessment", near: Mapping[NearJump, Message]) -> Iterator[Alert]:
    run = whole.evaluation.run
    for jump, noted in near.items():
        scope = run.graph.scopes[jump.scope]
        value, edge = float(run.value(jump.scope + jump.driver)), jump.factor
        if jump.reference:
            edge *= float(run.value(jump.scope + jump.reference))
        beyond = to_shown(scope.standard.entry_of(jump.driver), jump.beyond(edge))
        other = whole.what_if({scope.case_name(jump.driver): beyond})
        if warning := warning_if_large(whole, other, jump, noted, (value, edge)):
            yield warning
