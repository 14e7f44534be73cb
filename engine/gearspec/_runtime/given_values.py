"""Holds each value that a case gives against the standard's `if_given` rules and its own formula.

This is advice: what it reads does not count as used, and a rule that lacks a value is skipped.
"""

from collections.abc import Callable
from typing import Any

from gearspec._model.expression import Value
from gearspec._model.findings import UnavailableError, Wording, given_message
from gearspec._model.graph import Scope
from gearspec._model.nodes import python_name
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._runtime.frame import Frame, Step
from gearspec._runtime.run import Run


def own_value(run: Run, scope: Scope, node: str) -> Value | None:
    """What a given node would be if the case left it out; None if that cannot be worked out."""
    if (link := run.graph.shadowed.get(scope.prefix + node)) and not run.problems([link]):
        return run.values[link]
    standard = scope.rules_for(node, run.is_single_load)
    entry, member = standard.nodes[node]
    if not entry.cases:
        return None
    if standard.steers_formulas(entry.name):
        run = run.without(scope, node)
    frame = Frame(run, scope, node, member)
    frame.is_given, frame.entry = False, entry
    try:
        return standard.code[python_name(entry.name)](frame)  # type: ignore[no-any-return]
    except (UnavailableError, *NO_REAL_VALUE):
        return None


def run_given_rules(run: Run, scope: Scope, step: Step) -> list[str]:
    """`step` gains the findings. Returns the nodes that a rule held against their own value."""
    compared = []
    for node, rules in run.graph.ruled_inputs(scope):
        frame = _GivenFrame(run, scope, node, step)
        for rule in rules:
            scope.standard.code[f"if_given__{rule}"](frame)
        if frame.was_compared:
            compared.append(node)
    return compared


class _GivenFrame(Frame):
    """The `g` of a rule, which adds the names `entered`, `own` and `within_bounds`."""

    def __init__(self, run: Run, scope: Scope, node: str, findings: Step) -> None:
        self.entry, member = scope.standard.nodes[node]
        super().__init__(run, scope, node, member)
        self._findings = findings
        self._own_value: list[Value | None] = []

    @property
    def was_compared(self) -> bool:
        return any(value is not None for value in self._own_value)

    def _own(self) -> Value | None:
        if not self._own_value:
            self._own_value.append(own_value(self.run, self.scope, self.name))
        return self._own_value[0]

    def __getitem__(self, reference: str) -> Any:
        if reference == "own":
            if self._own() is None:
                raise UnavailableError(())
            return self._own()
        if reference == "within_bounds":
            name = f"bounds__{python_name(self.entry.name)}"
            return not self.entry.bounds or self.scope.standard.code[name](self)
        return super().__getitem__(self.name if reference == "entered" else reference)

    def require(
        self, holds: Callable[[], Any], when: Callable[[], Any] | None = None, **wording: Any
    ) -> None:
        try:
            if (when and not when()) or holds():
                return
            message = given_message(self.scope.standard, Wording(**wording), self.name, self.labels)
            values = {name: self[name] for name in message.entries if name != "own"}
        except (UnavailableError, *NO_REAL_VALUE):
            return
        if self._own() is not None:
            values["own"] = self._own()
        self._findings.findings += (message.finding(values),)
        self._findings.unmet += ((message, values),)
