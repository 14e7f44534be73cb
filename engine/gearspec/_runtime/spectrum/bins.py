"""Rates every bin of a spectrum as a single load, on the same graph as the whole case."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from gearspec._compiler.plans.array_program import FEWEST_PLANNED_ROWS, array_program, word_codes
from gearspec._compiler.plans.specialise import Given
from gearspec._inputs.cases.inputs import MOST_PROBLEMS, Inputs
from gearspec._model.columns import np
from gearspec._model.expression import Value
from gearspec._model.findings import NEAR, Message, Problem, UnavailableError
from gearspec._model.graph import Scope
from gearspec._model.header import Result
from gearspec._model.interpret import interpret
from gearspec._model.results import Goal, asked_in, target_nodes
from gearspec._runtime.alerts import Alert, alerts_of
from gearspec._runtime.calculate import new_run
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.frame import Step
from gearspec._runtime.given_values import run_given_rules
from gearspec._runtime.near_jumps import NearJump
from gearspec._runtime.refusals import refusal_messages
from gearspec._runtime.rows.reports import SEPARATOR, site_reports
from gearspec._runtime.run import Run
from gearspec._runtime.spectrum.table import RowTable, added_names, operands, rules_on_aggregates
from gearspec._runtime.verdict import unrated


class Rated(NamedTuple):
    """The single-load ratings of all bins."""

    # By node: as formulas hold them, with NaN where a bin has none.
    columns: dict[str, Any]
    # By the prefix of a scope and the kind of a warning: it with its values, and its rows.
    warnings: dict[tuple[str, str], tuple[Alert, Any]]
    # The inputs that the rating of some bin reads.
    read: set[str]
    problems: tuple[Problem, ...] = ()


class Bins(RowTable):
    def __init__(self, run: Run, columns: Mapping[str, Any], numbers: Any) -> None:
        super().__init__(run, columns, numbers)
        # The scopes that have a damage sum: the pairs.
        self.pairs = [scope for scope in run.graph.root.tree() if not scope.parts]
        # By each jump that moves from bin to bin: what noted it, and the bins that are near it.
        self.near: dict[NearJump, tuple[Message, Any]] = {}

    def shown_value(self, run: Run, node: str) -> Any:
        """A pair shows the bin on its axis, and a stage or a gearbox that of the highest load."""
        scope, _ = run.graph.locate(node)
        if scope in self.pairs:
            if run.value(scope.prefix + self.axis) > self.size:
                message = f"{self.axis}: the spectrum has only {self.size} that do damage."
                raise UnavailableError([Problem("refused", (self.axis,), message, scope.prefix)])
            return super().shown_value(run, node)
        row = int(self.single_load(self._load).argmax())
        return self.column(self.run, node)[row : row + 1].tolist()[0]

    def sets(self, node: str) -> bool:
        # Between stages a link is followed, so that each shows what the one before it does.
        graph = self.run.graph
        is_followed = graph.sources[node].kind == "link" and graph.locate(node)[0] not in self.pairs
        return not is_followed and super().sets(node)

    @property
    def _load(self) -> str:
        standard = self.run.graph.root.standard
        return standard.nodes_of(standard.header.load[0])[0]

    def single_load(self, node: str) -> Any:
        if self.rated.problems:
            raise UnavailableError(self.rated.problems)
        return self.rated.columns[node]

    def links(self, scope: Scope) -> list[str]:
        """The nodes of a pair that another scope supplies."""
        sources = self.run.graph.sources
        linked = (n for n in sources if sources[n].kind == "link" and n.startswith(scope.prefix))
        return [node[len(scope.prefix) :] for node in linked]

    def read_by_aggregates(self, scope: Scope) -> list[str]:
        """What the spectrum's formulas and figures read of a pair's single-load rating."""
        standard, added = scope.standard, added_names(scope)
        drawn = (plot.point for plot in standard.plots.values() if plot.stairs)
        read = [node for name in drawn for node in standard.nodes_of(name)]
        # A formula that a part keeps as NAME_own is none of the spectrum's.
        kept = {f"{name}_own" for name in standard.base.entries}
        formulas = (name for name in standard.entries if name in added and name not in kept)
        for node in (node for name in formulas for node in standard.nodes_of(name)):
            entry, member = standard.nodes[node]
            sums = (c.along for c in entry.cases if c.along and c.along.axis == self.axis)
            names = (name for along in sums for name in (along.target, along.by) if name)
            read += (*operands(scope, node), *(standard.node_of(name, member) for name in names))
        own = (n for n in dict.fromkeys(read) if standard.nodes[n].entry.name not in added)
        return [node for node in own if scope.prefix + node in self.varying]

    @cached_property
    def worst_results(self) -> dict[str, Result]:
        """By node: the results that have no damage sum, so that the worst bin counts."""
        return {
            scope.prefix + node: result
            for scope in self.pairs
            for result in self._results(scope)
            if result.quantity not in added_names(scope)
            for node in scope.standard.nodes_of(result.quantity)
        }

    def _results(self, scope: Scope) -> list[Result]:
        return asked_in(self.run.graph, scope, self.run.inputs)

    def worst(self, node: str) -> float | None:
        """Of such a result, or of a name for one: its value in the worst bin. Else None."""
        while node not in self.worst_results:
            scope, name = self.run.graph.locate(node)
            if len(aliased := scope.aliased(name)) != 1:
                return None
            (node,) = aliased
        column = self.single_load(node)
        if not (values := column[~np.isnan(column)]).size:
            return None
        return float(values.min() if self.worst_results[node].minimum else values.max())

    def _goals(self) -> Iterator[Goal]:
        """Each pair's checks and results as they are without a spectrum."""
        for scope in self.pairs:
            plain = scope.standard.base
            targets = target_nodes(plain, self._results(scope))
            yield Goal(scope.prefix, tuple(plain.checks), (*targets, *self.links(scope)))

    def _for_all_bins(self) -> dict[str, Value]:
        """The values that the spectrum as a whole sets in each bin's rating, such as a reversal."""
        return {
            scope.prefix + node: self.run.value(scope.prefix + node)
            for scope in self.pairs
            for name in added_names(scope) & scope.standard.base.entries.keys()
            if name not in rules_on_aggregates(scope)
            if all(name != result.quantity for result in scope.standard.header.results)
            for node in scope.standard.nodes_of(name)
        }

    @cached_property
    def rated(self) -> Rated:
        # A faulty input would refuse every bin, and is better reported once.
        if self.run.faulty:
            return Rated({}, {}, set(), (Problem("invalid", ()),))
        goals, shared = tuple(self._goals()), self._for_all_bins()
        read = (
            scope.prefix + node
            for scope in self.pairs
            for node in (*self.read_by_aggregates(scope), *self.links(scope), *self._watched(scope))
        )
        outputs = tuple(dict.fromkeys((*read, *self.worst_results, self._load)))
        rated = Rated({node: np.full(self.size, np.nan) for node in outputs}, {}, set())
        pending = np.arange(self.size)
        if self.size >= FEWEST_PLANNED_ROWS:
            pending = self._plan(goals, shared, rated)
        refused: dict[int, list[Problem]] = {}
        for row in pending.tolist():
            if problems := self._trace(row, goals, shared, rated):
                refused[row] = problems
            if len(refused) >= MOST_PROBLEMS:
                break
        if pending.size == self.size and list(refused) == list(
            range(min(self.size, MOST_PROBLEMS))
        ):
            # No bin is rated, so the fault is most likely not that of a bin.
            return rated._replace(problems=tuple(refused[0]))
        return rated._replace(problems=tuple(self._worded(refused)))

    def _plan(self, goals: tuple[Goal, ...], shared: dict[str, Value], rated: Rated) -> Any:
        """Rate the bins as arrays. Gives the rows that must be traced."""
        standard, inputs = self.run.graph.root.standard, self.run.inputs
        codes = word_codes(standard)
        columns = {name: self.coded(column) for name, column in self.columns.items()}
        fixed = {name: value for name, value in inputs.items() if name not in columns}
        # Only the aggregates read these, and a plan should serve a spectrum of any length.
        for name in standard.header.row_axis.takes if standard.header.row_axis else ():
            fixed |= dict.fromkeys(fixed.keys() & standard.nodes_of(name), 1.0)
        given = Given(fixed, dict.fromkeys(columns, 0), shared, is_single_load=True)
        program = array_program(self.run.graph, given, tuple(rated.columns), goals)
        values, state = program.run(columns, self.size)
        rated.read.update(state.reads)
        for node, column in rated.columns.items():
            column[:] = np.where(state.alive, values[node], np.nan)
        for number, mask, shown in state.warnings:
            if (site := program.sites[number]._replace(headings=())).level == "warning":
                rows, shown = state.among_alive(mask, shown)
                for report in site_reports(rows, site, shown):
                    self._warn(rated, site.scope, report.alert(list(codes)), report.rows)
            elif site.message and site.level == NEAR:
                self._note_near(site.message, site.scope, mask & state.alive)
        return np.flatnonzero(~state.alive)

    def moves(self, jump: NearJump) -> bool:
        """Whether the bins differ in how near they are to a jump."""
        return any(jump.scope + node in self.varying for node in (jump.driver, jump.reference))

    def _watched(self, scope: Scope) -> Iterator[str]:
        """The nodes that say where a pair's bins stand to the jumps that move."""
        standard = scope.standard
        jumps = [jump for entry in standard.entries.values() for jump in entry.jumps]
        jumps += (jump for function in standard.functions.values() for jump in function.jumps)
        for watch in (jump.watch for jump in jumps if jump.watch):
            names = (name[1] for name in (watch.driver, watch.reference) if name)
            nodes = [node for name in names for node in standard.nodes_of(name)]
            if any(scope.prefix + node in self.varying for node in nodes):
                yield from nodes

    def _note_near(self, message: Message, prefix: str, rows: Any) -> None:
        jump = NearJump.of(message, self.run.graph.scopes[prefix])
        if self.moves(jump) and (isinstance(rows, int) or rows.any()):
            self.near.setdefault(jump, (message, np.zeros(self.size, bool)))[1][rows] = True

    def _warn(self, rated: Rated, prefix: str, alert: Alert, rows: Any) -> None:
        key = (prefix, alert.kind)
        known, is_warned = rated.warnings.get(key) or (alert, np.zeros(self.size, bool))
        is_warned[rows] = True
        rated.warnings[key] = known.widened(alert), is_warned

    def _trace(
        self, row: int, goals: tuple[Goal, ...], shared: dict[str, Value], rated: Rated
    ) -> list[Problem]:
        graph = self.run.graph
        own = {name: column[row : row + 1].tolist()[0] for name, column in self.columns.items()}
        run = new_run(graph, {**self.run.inputs, **own}).with_values(shared, lambda _: False)
        run.is_single_load = True
        problems, roots, steps = self._changed_layout(run), list[str](), []
        for prefix, checks, targets in goals:
            scope, step = graph.scopes[prefix], Step()
            others = [r for n, r in self.worst_results.items() if graph.locate(n)[0] is scope]
            absent = unrated(
                scope.standard,
                others,
                Evaluation(run, scope, Inputs(scope.standard)).problems,
                True,
            )
            targets = tuple(node for node in targets if node not in absent)
            problems += run.run_checks(scope, step, checks)
            problems += (
                p
                for p in run.problems(prefix + n for n in targets)
                if p.kind != "absent" or not absent
            )
            ruled_out = (other for node in absent for other in run.steps[prefix + node].uses)
            roots += (prefix + node for node in (*targets, *step.checked, *ruled_out))
            run_given_rules(run, scope, step)
            steps.append((prefix, step))
        if problems:
            return problems
        reached = run.reached(roots, None)
        rated.read.update(graph.inputs_at(reached))
        steps += ((graph.locate(node)[0].prefix, run.steps[node]) for node in reached)
        for prefix, step in steps:
            for message in step.near:
                self._note_near(message, prefix, row)
            for alert in alerts_of(step):
                self._warn(rated, prefix, alert, row)
        codes = word_codes(graph.root.standard)
        for node, column in rated.columns.items():
            if not run.problems([node]):
                column[row] = codes.get(run.values[node], run.values[node])  # type: ignore[arg-type]
        return []

    def _changed_layout(self, run: Run) -> list[Problem]:
        for scope, condition, member, holds in run.graph.assumptions:
            read = Evaluation(run, scope, Inputs(scope.standard)).reader(member)
            try:
                if bool(interpret(condition, read, scope.standard)) != holds:
                    message = "A bin may not change how the gears are arranged or driven."
                    return [Problem("refused", (), message)]
            except UnavailableError:
                continue  # The rating meets the same problem.
        return []

    def _worded(self, refused: Mapping[int, list[Problem]]) -> Iterator[Problem]:
        for row, problems in refused.items():
            for prefix in dict.fromkeys(problem.scope for problem in problems):
                inputs = Inputs(self.run.graph.scopes[prefix].standard)
                own = refusal_messages((p for p in problems if p.scope == prefix), inputs)
                message = f"spectrum, bin {self.numbers[row]}: {SEPARATOR.join(own)}"
                yield Problem("refused", (), message, prefix)


class IdleBins(Bins):
    """The bins that have a load but no speed or no time, which only a static check reads."""

    def _results(self, scope: Scope) -> list[Result]:
        return [result for result in super()._results(scope) if not result.asked_by]
