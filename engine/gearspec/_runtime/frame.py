"""Runs one node's rule: all that generated code can ask of `g`, and the trace that it leaves."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from gearspec._model.entries import ORDERED, SEARCHES, Case, Entry
from gearspec._model.expression import Value
from gearspec._model.findings import (
    NEAR,
    Finding,
    Message,
    Problem,
    UnavailableError,
    Wording,
    member_prefix,
    message_of,
)
from gearspec._model.graph import Scope
from gearspec._model.nodes import python_name
from gearspec._model.numerics import NO_REAL_VALUE, NoValueError
from gearspec._model.suggest import listed
from gearspec._model.units import to_internal, to_shown, with_unit
from gearspec._runtime.axes import (
    in_order,
    integral_mean,
    last_within,
    places_of,
    refine_extreme,
    slice_middles,
)

if TYPE_CHECKING:
    from gearspec._runtime.run import Run

MOST_PLACES = 50_000


class Step:
    """How one node got its value. The nodes that it names are those of its own scope."""

    __slots__ = (
        "case",
        "checked",
        "curve",
        "distribution",
        "findings",
        "is_search",
        "links",
        "near",
        "origin",
        "unmet",
        "uses",
    )

    def __init__(self) -> None:
        # "given", "default", "computed", or "part" for a value that a part has.
        self.origin = "computed"
        self.case: Case | None = None
        self.is_search = False
        # The nodes read by the formula and its conditions, and those read by validity checks.
        self.uses: list[str] = []
        self.checked: list[str] = []
        # The nodes read in other scopes, with their prefixes.
        self.links: tuple[str, ...] = ()
        self.findings: tuple[Finding, ...] = ()
        # The messages behind those findings, each with its values.
        self.unmet: tuple[tuple[Message, dict[str, Value]], ...] = ()
        # The jumps that the design lies just on the favourable side of.
        self.near: tuple[Message, ...] = ()
        # Of a term of a system: its formula of two places. Of a system: its axis and solution.
        self.curve: Callable[[float, float], float] | None = None
        self.distribution: tuple[str, Any] | None = None


class RefusedError(UnavailableError):
    """A rule's own validity conditions stop it."""


class Frame:
    """The `g` of generated code: one node's view of the run, which records what its rule does."""

    entry: Entry

    def __init__(
        self, run: "Run", scope: Scope, name: str, member: int = 0, step: Step | None = None
    ) -> None:
        """A free-standing check has no name, and brings its member and its step."""
        self.run, self.scope, self.name, self.node = run, scope, name, scope.prefix + name
        self.member, self.step = member, step or Step()
        self.log = self.step.uses
        # The node's own value, for its `read_as` and for the conditions on it.
        self.own: Value | None = None
        self.is_given = self.node in run.graph.sources or self.node in run.replaced

    def work_out(self) -> Value:
        """Run the node's rule. Raises UnavailableError if it gives no value."""
        run, standard, step = self.run, self.scope.standard, self.step
        run.steps[self.node] = step
        if run.is_single_load:
            standard = self.scope.rules_for(self.name, True)
        self.entry, self.member = standard.nodes[self.name]
        if run.faulty and self.is_given and self._source_is_faulty():
            self._stop("invalid", self.name)
        if aliased := self.scope.parts and self.scope.aliased(self.name):
            return self._common_value(aliased)
        try:
            value = _finite(standard.code[python_name(self.entry.name)](self))
        except NO_REAL_VALUE as error:
            raise self._failure(error) from None
        except UnavailableError as error:
            if step.case or self.is_given or isinstance(error, RefusedError):
                raise
            more = run.also_missing(self) if run.also_missing else ()
            raise UnavailableError((*error.problems, *more)) from None
        if not (step.case or self.is_given) and self.entry.cases:
            step.case = self.entry.cases[0]
        return value

    def _source_is_faulty(self) -> bool:
        source = self.run.graph.sources.get(self.node)
        return bool(source and source.kind == "input" and source.what in self.run.faulty)

    def _common_value(self, nodes: list[str]) -> Value:
        """The value of a composite's name that stands for a node in each of some parts."""
        self.step.origin, self.step.links = "given" if self.is_given else "part", tuple(nodes)
        values = [self.run.value(node) for node in nodes]
        if len(set(values)) > 1 and (worst := self.scope.worst_of(self.name)):
            return min(values) if worst == "Min" else max(values)
        if len(set(values)) > 1:
            names = listed(f"{self.run.graph.locate(n)[0].name}.{self.name}" for n in nodes)
            self._stop("absent", self.name, message=f"{self.name} differs by part: see {names}.")
        return values[0]

    def _stop(self, kind: str, *nodes: str, message: str = "") -> Any:
        raise RefusedError([Problem(kind, nodes, message, self.scope.prefix)])

    def _failure(self, error: Exception) -> UnavailableError:
        standard, values, entry = self.scope.standard, self.run.values, self.entry
        known = {n: values.get(self.scope.prefix + n) for n in self.step.uses}
        shown = ", ".join(
            f"{n} = {with_unit(standard.entry_of(n), to_shown(standard.entry_of(n), value))}"
            for n, value in known.items()
            if value is not None
        )
        reason = error if isinstance(error, NoValueError) else "it has no finite real value"
        message = (
            f"{member_prefix(self.labels, self.member)}{self.name} ({entry.title}) cannot be "
            f"worked out: {reason}{f', with {shown}' if shown else ''}. "
            f"[{(self.step.case or entry).citation}]"
        )
        return UnavailableError([Problem("failed", (self.name,), message, self.scope.prefix)])

    # What generated code calls.

    @property
    def labels(self) -> tuple[str, ...]:
        return self.run.graph.labels(self.scope)

    def __getitem__(self, reference: str) -> Any:
        name = self.scope.standard.node_of(reference, self.member)
        if name == self.name and self.own is not None:
            return self.own
        self.log.append(name)
        return self.run.value(self.scope.prefix + name)

    def read(self, *references: str) -> list[Any]:
        """The values of several names. Raises with the problems of all of them."""
        values, problems = [], list[Problem]()
        for reference in references:
            try:
                values.append(self[reference])
            except UnavailableError as error:
                problems += error.problems
        if problems:
            raise UnavailableError(problems)
        return values

    def given(self, reference: str) -> bool:
        scope = self.scope
        return self.run.is_given(scope.prefix + scope.standard.node_of(reference, self.member))

    def entered(self) -> Value:
        """The value that stands in place of the node's formula."""
        run, node = self.run, self.node
        self.step.origin = "given"
        if node in run.replaced:
            self.own = run.replaced[node]
            return self.own
        kind, what, _ = run.graph.sources[node]
        if kind == "link":
            self.step.links = (what,)
        if run.table and run.table.sets(node):
            self.own = run.table.shown_value(run, node)
        elif kind == "link":
            self.own = run.value(what)
        else:
            self.own = to_internal(self.entry, run.inputs[what] if kind == "input" else what)
        return self.own

    def default(self, value: Value) -> Value:
        self.step.origin = "default"
        return value

    def case(self, number: int) -> None:
        self.step.case = self.entry.cases[number - 1]

    def does_not_apply(self) -> Any:
        message = f"{self.name} ({self.entry.title}) does not apply to this case."
        for other in () if self.entry.words else self.entry.also_takes:
            if self.given(other.name):
                message = (
                    f"{self.name} ({self.entry.title}) is written as {self[other.name]}, "
                    "so nothing that needs its number can be worked out or passed on."
                )
        self._stop("absent", self.name, message=message)

    def must_be_given(self, *names: str) -> Any:
        self._stop("missing", *(self.scope.standard.node_of(name, self.member) for name in names))

    def checking(self, value: Value | None = None) -> "Frame":
        """Open a block of validity conditions, on the node's own value if that is known."""
        self.own = None if value is None else _finite(value)
        return self

    def __enter__(self) -> None:
        self.log = self.step.checked
        self.refusals: list[Problem] = []

    def __exit__(self, kind: object, *_: object) -> None:
        self.log = self.step.uses
        if self.refusals and kind is None:
            raise RefusedError(self.refusals)

    def require(
        self, holds: Callable[[], Any], when: Callable[[], Any] | None = None, **wording: Any
    ) -> None:
        """Test one validity condition. It is skipped if it lacks an input."""
        if not self.run.warns and wording["otherwise"] != "error":
            return
        try:
            if (when and not when()) or holds():
                return
        except NO_REAL_VALUE:
            # A condition without a real value is not met, but neither is it near a jump.
            if wording["otherwise"] == NEAR:
                return
        except UnavailableError as error:
            self.refusals += () if error.is_harmless else error.problems
            return
        message = message_of(self.scope.standard, Wording(**wording), self.member, self.labels)
        values = {}
        if message.level == NEAR:
            self.step.near += (message,)
            return
        for name in message.entries:
            try:
                values[name] = self[name]
            except UnavailableError:
                continue
        finding = message.finding(values)
        if finding.level == "error":
            self.refusals.append(
                Problem("refused", message.tested, str(finding), self.scope.prefix)
            )
        else:
            self.step.findings += (finding,)
            self.step.unmet += ((message, values),)

    def value_of(
        self, target: str, at: Mapping[str, Value] = {}, part: str = "", alone: bool = False
    ) -> Value:
        """A quantity with other values given; here, in a part, or `alone` with only those."""
        scope, run, standard = self.scope, self.run, self.scope.standard
        if part:
            return self._value_in_part(part, target, at)
        member = 0 if alone else self.member
        values = {n: x for name, x in at.items() for n in scope.addressed(name, member, False)}
        target = standard.node_of(target, self.member)
        if not alone:
            return self._elsewhere(scope, values).value(scope.prefix + target)
        try:
            return run.with_only(scope, values).value(target)
        except UnavailableError as error:
            raise UnavailableError(p._replace(scope=scope.prefix) for p in error.problems) from None

    def _value_in_part(self, name: str, target: str, at: Mapping[str, Value]) -> Value:
        standard = self.scope.standard
        if (table := self.run.table) and name in table.apart:
            node = self.scope.prefix + standard.node_of(target, self.member)
            return table.apart[name].value(node)  # type: ignore[no-any-return]
        if name not in self.scope.parts:
            if not self.scope.nominal:
                raise NoValueError(f"it comes from the part {name}, which only a whole case has")
            node = self.scope.nominal.prefix + standard.node_of(target, self.member)
            if self.run.problems([node]):
                self._stop("absent", message="The case gives no nominal load.")
            return self.run.value(node)
        part = self.scope.parts[name]
        node = part.inner_node(target, self.member)
        if node not in part.standard.nodes:
            message = f"{standard.name} has no {node}, which this kind of case needs."
            self._stop("refused", message=message)
        values = {n: x for each, x in at.items() for n in part.addressed(each, self.member, True)}
        self.step.links += (part.prefix + node,)
        return (self._elsewhere(part, values) if at else self.run).value(part.prefix + node)

    def _elsewhere(self, scope: Scope, values: Mapping[str, Value], holds: bool = False) -> "Run":
        """The run with other values. The nodes that it shares with this one count as read.

        With `holds`, a search that is settled stays so while this one goes on.
        """
        run = self.run
        run.budget[0] -= 1
        if run.budget[0] < 0:
            raise NoValueError(f"its searches pass the limit of {MOST_PLACES:,} places")
        changed = {node: value for name, value in values.items() for node in scope.spread(name)}
        varying, sources = run.graph.varying_with(scope, values), run.graph.sources

        def shares(node: str) -> bool:
            if node in varying:
                is_entered = node in run.replaced or (
                    node in sources and sources[node][0] != "link"
                )
                is_held = holds and node in run.values and run.steps[node].is_search
                if node in changed or not (is_entered or is_held):
                    return False
            owner, name = run.graph.locate(node)
            is_new = name not in self.log if owner is self.scope else node not in self.step.links
            if is_new and not run.problems([node]):
                if owner is self.scope:
                    self.log.append(name)
                else:
                    self.step.links += (node,)
            return True

        return run.with_values(changed, shares)

    def term(self, curve: Callable[[float, float], float], place: str, source: str) -> float:
        """A gap or an influence at the present places. A system evaluates it at all others."""
        self.step.curve, standard = curve, self.scope.standard
        nodes = (self.scope.prefix + standard.node_of(n, self.member) for n in (place, source))
        # A place that the formula does not read has not been worked out.
        return curve(*(self.run.values.get(node, 0.0) for node in nodes))  # type: ignore[arg-type]

    def distribute(
        self,
        total: float,
        along: str,
        between: Sequence[float],
        slices: float,
        stiffness: float,
        gaps: Sequence[str],
        influences: Sequence[str],
    ) -> float:
        """Share a load among the slices of an axis. Gives that of one place, per unit length."""
        run, scope = self.run, self.scope

        def terms(names: Sequence[str]) -> list[Any]:
            nodes = (scope.prefix + scope.standard.node_of(name, self.member) for name in names)
            return [run.steps[node].curve or run.value(node) for node in nodes]

        places, width = slice_middles(between, slices), abs(between[1] - between[0]) / slices
        found = _contact_solver()(total, stiffness, places, width, terms(gaps), terms(influences))
        self.step.distribution = (scope.standard.node_of(along, self.member), found)
        return float(found.loads[found.slice_at(self[along])])

    def reduce(
        self,
        kind: str,
        target: str,
        along: str,
        by: str = "",
        between: Sequence[float] = (),
        through: Sequence[float] = (),
        steps: int = 0,
        level: float = 0.0,
        slices: float | None = None,
    ) -> Any:
        """A search or an aggregate: `target` is worked out again at each place of an axis."""
        scope, run = self.scope, self.run
        axis, target = (scope.standard.node_of(name, self.member) for name in (along, target))
        by = by and scope.standard.node_of(by, self.member)
        self.step.is_search = kind in SEARCHES
        if run.table and axis == run.table.axis:
            return run.table.reduce(self, kind, target, by)
        entry = scope.standard.nodes[axis].entry

        def profile(place: Any, name: str = target) -> Any:
            try:
                return self._elsewhere(scope, {axis: place}, True).value(scope.prefix + name)
            except UnavailableError as error:
                if any(problem.kind != "absent" for problem in error.problems):
                    raise
                return None

        def solved_at_once(name: str) -> dict[Any, float]:
            """A system along this axis has its value at every place, once it has one."""
            there, node = self._elsewhere(scope, {axis: places[0]}, True), scope.prefix + name
            found = None if there.problems([node]) else there.steps[node].distribution
            if not found or found[0] != axis:
                return {}
            return dict(zip(places, found[1].loads, strict=True))

        def sampled(name: str) -> dict[Any, float]:
            if slices and (loads := solved_at_once(name)):
                return loads
            found = {place: profile(place, name) for place in places}
            if samples := {place: value for place, value in found.items() if value is not None}:
                return samples
            raise NoValueError(f"{name} applies nowhere along {axis}")

        if kind == "raises":
            return last_within(profile, between[0], between[1], level, target)
        is_continuous = entry.kind == "number" and slices is None
        if slices is None:
            places = places_of(entry, between, through, steps)
        else:
            places = slice_middles(between, slices)
        if kind == "mean" and is_continuous:
            if len(places) == 1:
                raise NoValueError(f"{axis} has no extent")
            return integral_mean(profile, places)
        samples = sampled(target)
        if kind in ("sum", "mean"):
            return math.fsum(samples.values()) / (len(samples) if kind == "mean" else 1)
        if kind in ORDERED:
            return in_order(kind, samples, sampled(by), self[by])
        sign = 1 if kind in ("maximises", "greatest") else -1
        if is_continuous:
            refine_extreme(profile, samples, sign)
        best = max(samples, key=lambda place: sign * samples[place])
        return best if kind in SEARCHES else samples[best]


def _contact_solver() -> Any:
    """Loaded on first use, since most ratings have no system."""
    from gearspec._model.contact import distributed

    return distributed


def _finite(value: Any) -> Value:
    if not isinstance(value, str) and not math.isfinite(value):
        raise OverflowError
    return value  # type: ignore[no-any-return]
