"""Evaluates nodes on demand, and keeps the trace: the case that applied and what was read.

This is the reference for what a spec means. Numbers come from the generated functions; conditions
are also interpreted here, so that only the inputs of the case that applies are asked for.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.builtins import deg
from gearspec._model.entries import DEGREES, SEARCHES, Along, Case, Check, Entry
from gearspec._model.expression import REFERENCES, Expression, Value
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE, NoValueError
from gearspec._model.standard import Standard, check_trees, value_trees
from gearspec._model.units import to_internal, to_shown
from gearspec._runtime.along import Walk, varying_with
from gearspec._runtime.check_messages import check_message, values_text
from gearspec._runtime.findings import Finding, Problem, UnavailableError, member_prefix

MOST_PLACES = 50_000


class Step:
    """How one node got its value."""

    __slots__ = ("case", "checked", "findings", "origin", "unmet", "uses")

    def __init__(self) -> None:
        # "given", "default" or "computed".
        self.origin = "computed"
        self.case: Case | None = None
        # The nodes read by the formula and its conditions, and those read by validity checks.
        self.uses: list[str] = []
        self.checked: list[str] = []
        self.findings: list[Finding] = []
        # The conditions behind those findings, each with its member.
        self.unmet: list[tuple[Check, int]] = []


def split_checks(
    standard: Standard, checks: tuple[Check, ...], node: str
) -> tuple[tuple[Check, ...], tuple[Check, ...]]:
    """Those about the formula, then those about the value, which also hold for a given one."""
    if not checks:
        return (), ()

    def work_out() -> tuple[tuple[Check, ...], tuple[Check, ...]]:
        member = standard.nodes[node].member
        after = tuple(c for c in checks if node in standard.reads(check_trees(c), member))
        return tuple(check for check in checks if check not in after), after

    return standard.remembered_for(checks, node, work_out)


class Evaluation:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.standard = inputs.standard
        # As formulas hold them, so with angles in radians; in the order they were worked out.
        self.values: dict[str, Value] = {}
        self.steps: dict[str, Step] = {}
        self._failures: dict[str, tuple[Problem, ...]] = {
            node: (Problem("invalid", (node,)),) for node in inputs.problems
        }
        # The places that walks may still visit, shared with the evaluations made for them.
        self.budget = [MOST_PLACES]
        self._apart: dict[tuple[Any, ...], Evaluation] = {}
        # By node: given not by the case itself, but as this says.
        self.supplied: dict[str, str] = {}
        # The nodes in which it differs from the evaluation that it was first made from.
        self.moved: frozenset[str] = frozenset()

    def value(self, node: str) -> Value:
        """Raises UnavailableError with every problem that stands in the way."""
        if node in self.values:
            return self.values[node]
        if node not in self._failures:
            step = self.steps[node] = Step()
            try:
                self.values[node] = self._work_out(node, step)
            except UnavailableError as error:
                self._failures[node] = error.problems
            except RecursionError:
                message = f"{node} stands too deep in a chain of conditions to be worked out."
                self._failures[node] = (Problem("failed", (node,), message),)
            else:
                return self.values[node]
        raise UnavailableError(self._failures[node])

    def shown(self, node: str) -> Value:
        """The value in the unit that people read."""
        return to_shown(self.standard.nodes[node].entry, self.value(node))  # type: ignore[no-any-return]

    def problems(self, nodes: Iterable[str]) -> list[Problem]:
        found: list[Problem] = []
        for node in nodes:
            try:
                self.value(node)
            except UnavailableError as error:
                found += error.problems
        return found

    def is_given(self, node: str) -> bool:
        return node in self.inputs.given or node in self.inputs.problems

    def reached(self, roots: Iterable[str], through_checks: bool = True) -> list[str]:
        """The evaluated nodes behind these, each after those that it reads."""
        order: dict[str, None] = {}
        seen: set[str] = set()

        def visit(node: str) -> None:
            if node not in seen and node in self.values:
                seen.add(node)
                step = self.steps[node]
                for other in (*step.uses, *(step.checked if through_checks else ())):
                    visit(other)
                order[node] = None

        for root in roots:
            visit(root)
        return list(order)

    def reader(
        self, member: int, log: list[str], own: tuple[str, Value] | None = None
    ) -> Callable[[Expression], Any]:
        """Reads leaves for `interpret`. `own` is the node being worked out, with its value."""

        def read(leaf: Expression) -> Any:
            if leaf[0] == "member":
                return float(member)
            if leaf[0] == "given":
                return self.is_given(self.standard.resolve(leaf[1], member))
            node = self.standard.resolve(leaf, member)
            if own and node == own[0]:
                return own[1]
            log.append(node)
            return self.value(node)

        return read

    def _work_out(self, node: str, step: Step) -> Value:
        entry, member = self.standard.nodes[node]
        before, after = split_checks(self.standard, entry.valid, node)
        if node in self.inputs.given:
            step.origin = "given"
            value: Value = to_internal(entry, self.inputs.given[node])
            if entry.read_as:
                value = self._interpret(entry.read_as, node, step.uses, (node, value))
        else:
            if entry.applies and not self._interpret(entry.applies, node, step.uses):
                message = f"{node} ({entry.title}) does not apply to this case."
                raise UnavailableError([Problem("absent", (node,), message)])
            if before:
                self.run_checks(before, member, step)
            if entry.cases:
                case = step.case = self._select(entry, node, step)
                case_before, case_after = split_checks(self.standard, case.valid, node)
                if case_before:
                    self.run_checks(case_before, member, step)
                value, after = self._compute(entry, case, node, step), (*after, *case_after)
                if entry.is_input and not case.when and case.value and case.value[0] == "number":
                    step.origin = "default"
            elif entry.default is not None:
                step.origin, value = "default", to_internal(entry, entry.default)
            else:
                raise UnavailableError([Problem("missing", (node,))])
        if after:
            self.run_checks(after, member, step, (node, value))
        return value

    def _interpret(
        self, tree: Expression, node: str, log: list[str], own: tuple[str, Value] | None = None
    ) -> Any:
        member = self.standard.nodes[node].member
        try:
            return interpret(tree, self.reader(member, log, own), self.standard)
        except NO_REAL_VALUE as error:
            raise self._failure(node, error) from None

    def _select(self, entry: Entry, node: str, step: Step) -> Case:
        for position, case in enumerate(entry.cases):
            try:
                if not case.when or self._interpret(case.when, node, step.uses):
                    return case
            except UnavailableError as error:
                certain = self._missing_in_all(entry.cases[position:], node)
                raise UnavailableError((*error.problems, *certain)) from None
        raise self._failure(node, NoValueError("none of its cases applies"))

    def _missing_in_all(self, cases: tuple[Case, ...], node: str) -> list[Problem]:
        """What is missing whichever of these cases applies, so that it is named in the same run."""
        member = self.standard.nodes[node].member
        first, *others = (
            self._problems_of(case, node, [])
            + self.problems(self.standard.reads(filter(None, [case.when]), member))
            for case in cases
        )
        return [p for p in first if p.kind == "missing" and all(p in other for other in others)]

    def _problems_of(self, case: Case, node: str, log: list[str]) -> list[Problem]:
        member = self.standard.nodes[node].member
        if case.needs:
            nodes = (self.standard.resolve(("name", name), member) for name in case.needs)
            return [Problem("missing", tuple(nodes))]
        standard = self.standard
        needed = standard.remembered_for(
            case, node, lambda: [x for x in standard.reads(value_trees(case), member) if x != node]
        )
        log += needed
        return self.problems(needed)

    def _compute(self, entry: Entry, case: Case, node: str, step: Step) -> Value:
        if case.along:
            return self._walked(case, case.along, node, step)
        if entry.kind == "flag" and case.value:
            # Like any condition, it reads no further than it must.
            self._interpret(case.value, node, step.uses)
        elif problems := self._problems_of(case, node, step.uses):
            raise UnavailableError(problems)
        try:
            value = self.standard.code[entry.name](*self._arguments(entry, node))
            if not isinstance(value, str) and not math.isfinite(value):
                raise OverflowError
        except NO_REAL_VALUE as error:
            raise self._failure(node, error) from None
        return value  # type: ignore[no-any-return]

    def _walked(self, case: Case, along: Along, node: str, step: Step) -> Value:
        if problems := self._problems_of(case, node, step.uses):
            raise UnavailableError(problems)
        shared: list[str] = []
        try:
            value = self.walked_at(self, along, self.standard.nodes[node].member, shared)
        except NO_REAL_VALUE as error:
            raise self._failure(node, error) from None
        step.uses += (other for other in dict.fromkeys(shared) if other in self.values)
        return value

    def walked_at(self, there: "Evaluation", along: Along, member: int, log: list[str]) -> Value:
        """`there` is this evaluation, or one made from it by `elsewhere`."""
        return Walk(there, along, member, log).value()

    def vector(self, node: str) -> Any:
        """Its value in every bin, as an array."""
        raise NoValueError("the case has no spectrum")

    def locate(self, name: str) -> list[tuple[str, "Evaluation", str]]:
        """Where a name is worked out: the title of each part, its evaluation and its own name."""
        return [("", self, name)]

    def general_warnings(self, nodes: Iterable[str], also: Iterable[Step] = ()) -> list[str]:
        """Those met at these nodes, without this case's values, as a table's rows share them."""
        return [
            str(check_message(self.standard, check, member).finding(None))
            for step in (*also, *(self.steps[node] for node in nodes))
            for check, member in step.unmet
            if check.level == "warning"
        ]

    def interpreted(self, tree: Expression, member: int, log: list[str]) -> Any:
        return interpret(tree, self.reader(member, log), self.standard)

    def elsewhere(
        self,
        given: Mapping[str, Value],
        log: list[str],
        alone: bool = False,
        holds_axes: bool = False,
    ) -> "Evaluation":
        """This case with other values, as formulas hold them. What they leave alone is shared."""
        self.budget[0] -= 1
        if self.budget[0] < 0:
            raise NoValueError(f"its searches pass the limit of {MOST_PLACES:,} places")
        if not alone:
            return _Elsewhere(self, given, log, holds_axes)
        key = tuple(given.items())
        if key not in self._apart:
            self._apart[key] = Evaluation(_with_values(Inputs(self.standard), given))
            self._apart[key].budget = self.budget
        return self._apart[key]

    def from_part(self, along: Along, member: int, at: Mapping[str, Value]) -> Value:
        raise NoValueError(f"it comes from the part {along.part}, which only a whole case has")

    def _arguments(self, entry: Entry, node: str) -> list[Any]:
        """None stands for what only the other cases read."""
        member = self.standard.nodes[node].member
        standard = self.standard
        parameters = standard.remembered_for(
            entry,
            node,
            lambda: [
                standard.resolve(leaf, member) if leaf[0] in REFERENCES else leaf
                for leaf in standard.parameters(entry)
            ],
        )
        return [
            self.values.get(each) if isinstance(each, str) else self.reader(member, [])(each)
            for each in parameters
        ]

    def _failure(self, node: str, error: Exception) -> UnavailableError:
        entry, member = self.standard.nodes[node]
        step = self.steps[node]
        reason = error if isinstance(error, NoValueError) else "it has no finite real value"
        known = {other: self.values[other] for other in step.uses if other in self.values}
        message = (
            f"{member_prefix(self.standard, member)}{node} ({entry.title}) cannot be worked out: "
            f"{reason}{', with ' * bool(known)}{values_text(self.standard, known)}. "
            f"[{(step.case or entry).citation}]"
        )
        return UnavailableError([Problem("failed", (node,), message)])

    def run_checks(
        self, checks: Iterable[Check], member: int, step: Step, own: tuple[str, Value] | None = None
    ) -> None:
        """Adds findings to the step and raises for refusals. One that lacks inputs is skipped."""
        problems: list[Problem] = []
        for check in checks:
            read = self.reader(member, step.checked, own)
            try:
                finding = self._finding(check, member, read)
            except UnavailableError as error:
                problems += () if error.is_harmless else error.problems
                continue
            if finding and finding.level == "error":
                nodes = self.standard.reads((check.require,), member)
                problems.append(Problem("refused", tuple(nodes), str(finding)))
            elif finding:
                step.findings.append(finding)
                step.unmet.append((check, member))
        if problems:
            raise UnavailableError(problems)

    def _finding(
        self, check: Check, member: int, read: Callable[[Expression], Any]
    ) -> Finding | None:
        try:
            if check.when and not interpret(check.when, read, self.standard):
                return None
            if interpret(check.require, read, self.standard):
                return None
        except NO_REAL_VALUE:
            pass  # A condition without a real value is not met.
        values: dict[str, Value] = {}
        for leaf in (*check.shown, *self.standard.leaves(check.require)):
            if leaf[0] in REFERENCES:
                try:
                    values[self.standard.resolve(leaf, member)] = read(leaf)
                except UnavailableError:
                    continue
        return check_message(self.standard, check, member).finding(values)


class _Elsewhere(Evaluation):
    def __init__(
        self, home: Evaluation, given: Mapping[str, Value], log: list[str], holds_axes: bool
    ) -> None:
        super().__init__(_with_values(home.inputs, given))
        self._home, self._log, self._holds_axes = home, log, holds_axes
        self._varying = varying_with(home.standard, given)
        self.moved = home.moved.union(given)
        self.budget = home.budget

    def value(self, node: str) -> Value:
        if node not in self.values and self._is_shared(node):
            self._log.append(node)
            self.values[node] = self._home.value(node)
        return super().value(node)

    def _is_shared(self, node: str) -> bool:
        is_given_there = node not in self.moved and self._home.is_given(node)
        return node not in self._varying or is_given_there or self._is_held(node)

    def _is_held(self, node: str) -> bool:
        """A search that is settled stays so while another axis is walked."""
        step = self._home.steps.get(node) if node in self._home.values else None
        along = step and step.case and step.case.along
        return bool(
            self._holds_axes and along and along.kind in SEARCHES and node not in self.moved
        )

    def is_given(self, node: str) -> bool:
        return node in self.moved or self._home.is_given(node)

    def from_part(self, along: Along, member: int, at: Mapping[str, Value]) -> Value:
        return self._home.from_part(along, member, at)

    def walked_at(self, there: Evaluation, along: Along, member: int, log: list[str]) -> Value:
        return self._home.walked_at(there, along, member, log)


def _with_values(inputs: Inputs, values: Mapping[str, Any]) -> Inputs:
    standard = inputs.standard
    changed = Inputs(standard)
    shown = {
        node: value / deg if standard.nodes[node].entry.unit == DEGREES else value
        for node, value in values.items()
    }
    changed.given = {**inputs.given, **shown}
    return changed
