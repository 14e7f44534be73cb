"""One case under one standard: everything that a rating, a report or a study reads."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from gearspec._inputs.cases.case import Case
from gearspec._model.expression import Value
from gearspec._model.findings import Finding
from gearspec._runtime.alerts import Alert, alerts_of
from gearspec._runtime.assessment import Assessment, Shown
from gearspec._runtime.decisive import Decisive, decisive_defaults
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.expected import Comparison, compare
from gearspec._runtime.frame import Step
from gearspec._runtime.near_jumps import jump_warnings, noted_jumps
from gearspec._runtime.unused import design_data_note, unused_together


class Calculation(Assessment):
    """The assessment of a scope, with one of these for each of its parts."""

    def __init__(self, case: Case, evaluation: Evaluation, whole: "Calculation | None" = None):
        """`whole` is the calculation of the case, if this is that of a part."""
        super().__init__(evaluation)
        self.case, self.is_part, self._whole = case, whole is not None, whole or self
        # Of the whole case: whether its design data are to be shown.
        self.with_design_data = False
        scope, self._table = evaluation.scope, evaluation.run.table
        # By name: the meshes of a stage, or the stages of a gearbox, each with its title.
        self.parts: dict[str, tuple[str, Calculation]] = {}
        titles = [stage.title for stage in case.stages] or [""] * len(scope.parts)
        for (name, inner), title in zip(scope.parts.items(), titles, strict=True):
            own_case = Case({}, title=title, path=case.path)
            part = Calculation(own_case, evaluation.part(name), self._whole)
            self.parts[name] = (": ".join(filter(None, (inner.title, title))), part)
            self.problems += part.problems
        # The findings on how each stage follows the one before it.
        self._flows = {flow: Step() for flow in scope.flows}
        for flow, step in self._flows.items():
            evaluation.run.run_checks(flow, step, flow.standard.checks)
        # The spectrum as this scope sees it.
        self.bins: Any = self._table and self._table.view(evaluation)
        if self.bins:
            # Choosing the bin that is shown rates them all, and says best what is wrong.
            self.problems = self.bins.problems() or self.problems

    def _tree(self) -> list["Calculation"]:
        return [self, *(each for _, part in self.parts.values() for each in part._tree())]

    def _roots(self) -> list[str]:
        return [*(self.bins.roots() if self.bins else ()), *self.targets, *self.checks.checked]

    @cached_property
    def _linked(self) -> list[str]:
        """Of the whole case: the nodes, with their prefixes, that are read from another scope."""
        run = self.evaluation.run
        roots = [each.evaluation.scope.prefix + n for each in self._tree() for n in each._roots()]
        return [link for node in run.reached(roots, None) for link in run.steps[node].links]

    @cached_property
    def used(self) -> list[str]:
        """The nodes behind its results and checks, and behind what other scopes read of it."""
        linked = self._whole._linked if self._whole.parts else []
        located = map(self.evaluation.run.graph.locate, linked)
        taken = (node for scope, node in located if scope is self.evaluation.scope)
        return self.evaluation.reached((*self._roots(), *taken))

    def available(self, node: str) -> Value | None:
        if self._table:
            scope = self.evaluation.scope
            # Under a spectrum a result may be that of its worst bin.
            if (worst := self._table.worst(scope.prefix + node)) is not None:
                return worst  # type: ignore[no-any-return]
        return super().available(node)

    @cached_property
    def values(self) -> dict[str, Shown]:
        """Those of one part are in that part's calculation; a gearbox has results and totals."""
        if not self.parts:
            return super().values
        names = [result.quantity for result in self.results]
        if self.case.stages:
            names += (name for _, listed in self.summary for name in listed)
        else:
            names = [name for name in self.standard.entries if "." not in name]
        nodes_of = self.standard.nodes_of
        present = (n for n in names if any(self.available(x) is not None for x in nodes_of(n)))
        return {name: self.shown(name) for name in present}

    def _from_parts(self, attribute: str) -> list[str]:
        nodes = (
            part.evaluation.scope.outer_node(node)
            for _, part in self.parts.values()
            for node in getattr(part, attribute)
        )
        return [n for n in dict.fromkeys(nodes) if n and self.available(n) is not None]

    @cached_property
    def assumed(self) -> list[str]:
        """The nodes whose default the result rests on."""
        own = (node for node in self.used if self.evaluation.steps[node].origin == "default")
        return [*own, *self._from_parts("assumed")]

    @cached_property
    def announced(self) -> list[str]:
        """The nodes that matter enough to be shown, and rest on defaults or assumptions."""
        evaluation, flags = self.evaluation, {result.asked_by for result in self.results}

        def is_announced(node: str) -> bool:
            if (case := evaluation.steps[node].case) and case.announce:
                return True
            if not self.standard.nodes[node].entry.announce or node in self.standard.reads_from:
                return False
            behind = set(evaluation.reached([node], through_checks=False)) - flags
            is_default = evaluation.steps[node].origin == "default"
            return is_default or not any(map(evaluation.is_given, behind))

        return [*filter(is_announced, self.used), *self._from_parts("announced")]

    def what_if(self, values: Mapping[str, Value]) -> "Calculation | None":
        from gearspec._runtime.what_if import rated_with

        return rated_with(self, values)

    @cached_property
    def decisive(self) -> dict[str, Decisive]:
        """Of the whole case: the defaults for which another ordinary choice fails it."""
        return {} if self.is_part else decisive_defaults(self)

    @cached_property
    def near_jumps(self) -> list[Alert]:
        """Those of the parts belong to the whole case, whose results they are about."""
        if self.is_part:
            return []
        near = {jump: why for each in self._tree() for jump, why in noted_jumps(each).items()}
        if not self._table:
            return list(jump_warnings(self, near))
        from gearspec._runtime.spectrum.near_jumps import bin_jump_warnings

        shared = {jump: why for jump, why in near.items() if not self._table.moves(jump)}
        return [*jump_warnings(self, shared), *bin_jump_warnings(self)]

    @cached_property
    def summary(self) -> list[tuple[str, tuple[str, ...]]]:
        """The standard's summary, without the sections of modes that were not asked for."""
        asked = {result.quantity for result in self.results}
        idle = {result.quantity for result in self.standard.header.results} - asked
        return [
            (heading, names)
            for heading, names in self.standard.header.summary
            if idle.isdisjoint(names) or not asked.isdisjoint(names)
        ]

    @property
    def design_data(self) -> tuple[tuple[str, tuple[str, ...]], ...]:
        """The standard's sections of design data, if they are to be shown."""
        return self.standard.header.design_data if self._whole.with_design_data else ()

    @cached_property
    def comparisons(self) -> list[Comparison]:
        return compare(self.case, self.standard, self.available)

    @cached_property
    def overridden(self) -> list[str]:
        """The nodes given in place of a formula that is not just an input's default."""
        given = dict.fromkeys((*self.inputs.given, *(self.bins.entered if self.bins else ())))
        # A gearbox's totals are only read, so a value for one replaces nothing.
        totals = self.standard.reads_from.keys() - self.standard.passes_to.keys()
        return [n for n in given if not (self.standard.nodes[n].entry.is_input or n in totals)]

    @cached_property
    def compared(self) -> list[str]:
        """The overridden nodes, and the inputs that a rule held against their formulas."""
        held = (*self._advice[1], *self._from_parts("compared"))
        return list(dict.fromkeys((*self.overridden, *(n for n in held if n in self.inputs.given))))

    def met(self) -> list[Finding]:
        found = super().met()
        for _, part in self.parts.values():
            heading = part.evaluation.scope.heading
            found += (each._replace(message=heading.before(each.message)) for each in part.met())
        for flow, step in self._flows.items():
            found += (x._replace(message=flow.heading.before(x.message)) for x in step.findings)
        return found + (self.bins.findings(self._own_alerts()) if self.bins else [])

    def _own_alerts(self) -> list[Alert]:
        return [alert for step in self.steps() for alert in alerts_of(step)]

    def alerts(self) -> list[Alert]:
        """The warnings, in the form in which a table counts them."""
        found = self._own_alerts()
        if self.bins:
            found += self.bins.alerts(found)
        for flow, step in self._flows.items():
            found += (alert.under(flow.heading) for alert in alerts_of(step))
        for _, part in self.parts.values():
            found += (alert.under(part.evaluation.scope.heading) for alert in part.alerts())
        return [*found, *self.near_jumps]

    @property
    def effective(self) -> set[str]:
        """A part reports nothing as unused: the whole case does, under the names that it gave."""
        if self.is_part:
            return set(self.inputs.given)
        used = (
            each.evaluation.scope.prefix + node
            for each in self._tree()
            for node in each.used
            if not each.evaluation.scope.aliased(node)
        )
        found = self.evaluation.run.graph.inputs_at(used)
        return self.bins.effective(found) if self.bins else found

    @cached_property
    def idle(self) -> list[str]:
        """With the names that the bins give in vain."""
        effective, idle = self.effective, super().idle
        columns = [node for node in self.bins.written if node != "share"] if self.bins else []
        names = {self.standard.plain_name(node) for node in (*effective, *self.inputs.given)}
        return idle + [node for node in columns if self.standard.plain_name(node) not in names]

    def findings_to_read(self, shown: Iterable[str] = ()) -> list[Finding]:
        """The findings, with one note for all the names that went unused for one reason.

        `shown` are further nodes, with their prefixes, that count as design data.
        """
        others = [finding for finding in self.findings if finding not in self.unused_notes]
        read = self._read_by_design_data(shown)
        idle = [node for node in self.idle if node not in read]
        if elsewhere := [node for node in self.idle if node in read]:
            others.append(design_data_note(self.inputs, elsewhere))
        return [*others, *unused_together(self.inputs, idle)]

    def _read_by_design_data(self, shown: Iterable[str]) -> set[str]:
        """The given nodes behind the design data that are shown, and behind a gearbox's totals."""
        roots = [
            each.evaluation.scope.prefix + node
            for each in self._tree()
            for _, names in (each.summary if each.case.stages else each.design_data)
            for name in names
            for node in each.standard.nodes_of(name)
            if each.available(node) is not None
        ]
        run = self.evaluation.run
        return run.graph.inputs_at(run.reached([*roots, *shown], None))
