"""A warning kept apart from its values, so that the rows or bins which draw it count as one."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from gearspec._model.expression import Value
from gearspec._model.findings import Finding, Message
from gearspec._model.graph import Heading, titled
from gearspec._runtime.frame import Step


class Alert(NamedTuple):
    # A validity condition, or a finished text.
    cause: Message | str
    # By node, as formulas hold them: its value, the ends of its range, or each of its words.
    spans: Mapping[str, tuple[Value, ...]] = {}
    # The parts and bins that it is about, the innermost first.
    headings: tuple[Heading, ...] = ()

    @classmethod
    def of(cls, message: Message, values: Mapping[str, Value]) -> "Alert":
        return cls(message, {node: (x,) for node, x in values.items() if x == x})

    def under(self, heading: Heading) -> "Alert":
        return self._replace(headings=(*self.headings, heading))

    def widened(self, other: "Alert") -> "Alert":
        """Add the values of another alert of the same kind."""
        spans = {
            node: span_of((*self.spans.get(node, ()), *other.spans.get(node, ())))
            for node in {**self.spans, **other.spans}
        }
        return self._replace(spans=spans)

    @property
    def kind(self) -> str:
        """The text with names in place of values. It groups alerts, and is not for people."""
        cause = self.cause
        return titled(self.headings, cause if isinstance(cause, str) else str(cause.finding(None)))

    def finding(self) -> Finding:
        if isinstance(cause := self.cause, str):
            found = Finding("warning", "", cause)
        else:
            found = cause.worded({n: cause.span_text(n, span) for n, span in self.spans.items()})
        return found._replace(message=titled(self.headings, found.message))

    def __str__(self) -> str:
        return str(self.finding())


def alerts_of(step: Step) -> list[Alert]:
    """The warnings that one rule gave."""
    return [Alert.of(*each) for each in step.unmet if each[0].level == "warning"]


def span_of(values: Iterable[Value]) -> tuple[Value, ...]:
    """The least and the greatest of some numbers, or else the distinct words."""
    distinct = sorted(set(values))
    is_range = len(distinct) > 2 and not isinstance(distinct[0], str)
    return (distinct[0], distinct[-1]) if is_range else tuple(distinct)
