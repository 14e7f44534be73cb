"""Sets a case's spectrum up for a run, and shows it to each scope's calculation."""

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

from gearspec._compiler.kinds.flatten import NOMINAL
from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.bins import WrittenBins, read_bins, replaced_nodes
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs, located
from gearspec._model.builtins import deg
from gearspec._model.columns import np
from gearspec._model.entries import DEGREES
from gearspec._model.errors import InputError
from gearspec._model.findings import Finding, Problem
from gearspec._model.graph import Graph, Heading
from gearspec._model.header import RowAxis
from gearspec._model.standard import Standard
from gearspec._runtime.alerts import Alert
from gearspec._runtime.calculate import graph_of, new_run
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.frame import Step
from gearspec._runtime.run import Run
from gearspec._runtime.spectrum.bins import Bins, IdleBins
from gearspec._runtime.spectrum.table import RowTable

_REMARK = "from the spectrum, for the bin that is shown"
_MOST_NAMED = 5


def spectrum_run(case: Case, inputs: Inputs, further: Mapping[str, Any]) -> Run:
    standard, written = inputs.standard, read_bins(case, inputs)
    axis = standard.header.row_axis
    assert axis
    rows = _rows_run(axis, written)
    kept = np.flatnonzero(rows.table.column(rows, "counts"))
    if not kept.size:
        raise InputError(located(case.file, "spectrum: no bin has load, speed and time."))
    columns = _columns(standard, rows, written, kept) | dict(further)
    taken = {node for name in axis.takes for node in standard.nodes_of(name)}
    binned = inputs.without(replaced_nodes(standard, written) | taken)
    for name in (name for name in axis.takes if not rows.table.differs(name)):
        # A total at its default is not given, so it asks for no result.
        if rows.value(name) != standard.entry_of(name).default:
            binned.given |= dict.fromkeys(standard.nodes_of(name), rows.value(name))
    binned.given |= {node: column[:1].tolist()[0] for node, column in columns.items()}
    graph = graph_of(case, binned, nominal=inputs)
    nominal = {NOMINAL + node: value for node, value in inputs.given.items()}
    run = new_run(graph, binned.given | nominal, inputs.problems)
    run.table = Spectrum(run, columns, kept + 1, written, _row_warnings(rows, written))
    if axis.apart and (idle := np.flatnonzero(rows.table.column(rows, axis.apart))).size:
        # The further columns have no values for these rows.
        plain = graph_of(case, binned.without(further), nominal=inputs) if further else graph
        other = run.table.apart[axis.apart] = new_run(plain, run.inputs, inputs.problems)
        other.table = IdleBins(other, _columns(standard, rows, written, idle), idle + 1)
    supplied = {*columns, *taken}
    for node, source in graph.sources.items():
        if source.kind == "input" and source.what in supplied and not graph.locate(node)[0].parts:
            graph.sources[node] = source._replace(remark=_REMARK)
    return run


def _columns(standard: Standard, rows: Run, written: WrittenBins, kept: Any) -> dict[str, Any]:
    """What these rows give to a rating. A speed or a time of zero becomes the least one."""
    assert standard.header.row_axis
    columns = {node: column[kept] for node, column in written.magnitudes.items()}
    for role, nodes in written.roles.items():
        for node in nodes if role != "load" else ():
            columns[node] = np.where(columns[node] == 0, rows.value(f"least_{role}"), columns[node])
    for name in filter(rows.table.differs, standard.header.row_axis.takes):
        columns |= dict.fromkeys(standard.nodes_of(name), rows.table.column(rows, name)[kept])
    return columns


def _rows_run(axis: RowAxis, written: WrittenBins) -> Run:
    """Apply the spec that says which rows count, and what they add up to."""
    size = written.duty["load"].size
    given = {**dict.fromkeys(written.duty, 1.0), "rows": float(size), "is_power": written.is_power}
    run = new_run(Graph(find_standard(axis.read_by), given), given)
    run.table = RowTable(run, written.duty, np.arange(1, size + 1))
    return run


def _row_warnings(rows: Run, written: WrittenBins) -> list[Finding]:
    """Those of the spec that reads the rows, and what the reader of the bins noted."""
    step, root = Step(), rows.graph.root
    rows.run_checks(root, step, root.standard.checks)
    return [*step.findings, *written.findings]


class Spectrum(Bins):
    def __init__(
        self,
        run: Run,
        columns: Mapping[str, Any],
        numbers: Any,
        written: WrittenBins,
        findings: list[Finding],
    ) -> None:
        super().__init__(run, columns, numbers)
        self.written, self.findings = written, findings

    def view(self, evaluation: Evaluation) -> "SpectrumView":
        return SpectrumView(self, evaluation)


class SpectrumView:
    """The spectrum of a pair, a stage or a gearbox, under that scope's own names."""

    def __init__(self, spectrum: Spectrum, evaluation: Evaluation) -> None:
        self._spectrum, self._evaluation, self._scope = spectrum, evaluation, evaluation.scope
        self._is_pair, self._is_case = not self._scope.parts, not self._scope.parent
        # As the case counts its bins, from 1.
        self.numbers = spectrum.numbers
        # By node: every bin as it was read, idle ones too.
        self.written = spectrum.written.columns if self._is_case else {}

    def problems(self) -> list[Problem]:
        if not self._is_pair:
            return []
        return self._evaluation.problems([self._spectrum.axis]) or [*self._spectrum.rated.problems]

    def roots(self) -> list[str]:
        """The nodes that the bins' ratings read, worked out for the bin that is shown."""
        spectrum, scope = self._spectrum, self._scope
        if not self._is_pair:
            return []
        links = spectrum.links(scope)
        varying = scope.standard.varying_with(frozenset((spectrum.axis, "direction", *self.nodes)))
        read = [spectrum.axis, *(n for n in spectrum.read_by_aggregates(scope) if n in varying)]
        self._evaluation.problems((*read, *links))
        spectrum.run.problems(spectrum.run.graph.sources[scope.prefix + n].what for n in links)
        return [*read, *links]

    @property
    def entered(self) -> list[str]:
        """The nodes that the bins themselves give."""
        sources, prefix = self._spectrum.run.graph.sources, self._scope.prefix
        return [n for n in self._evaluation.supplied if sources[prefix + n].kind == "input"]

    @cached_property
    def nodes(self) -> list[str]:
        """The values that each bin gives to a pair."""
        evaluation, header = self._evaluation, self._scope.standard.header
        totals = header.row_axis.takes if header.row_axis else ()
        lives = self._scope.standard.nodes_of(header.life)
        return [
            node
            for node in evaluation.supplied
            if node not in totals and self._spectrum.sets(self._scope.prefix + node)
            if self._is_case or node in lives or len(set(evaluation.column(node))) > 1
        ]

    def shown(self, node: str) -> Any:
        """A node's value in each bin, in the unit that people read."""
        column = self._evaluation.column(node)
        return column / deg if self._scope.standard.entry_of(node).unit == DEGREES else column

    @property
    def is_reversed(self) -> Any:
        return self._evaluation.column("direction") < 0

    def effective(self, used: set[str]) -> set[str]:
        """With what any bin reads, and without the case's own inputs that every bin replaces."""
        written = self._spectrum.written
        replaced = written.overridden & self._evaluation.inputs.given.keys()
        # A plan also tests the layout of the copy at nominal load, whose names no case has.
        read = {node for node in self._spectrum.rated.read if not node.startswith(NOMINAL)}
        return (used | read | written.nominal) - replaced

    def _of_other_bins(self, shown: Collection[Alert]) -> list[Alert]:
        spectrum, known = self._spectrum, {alert.kind for alert in shown}
        return [
            alert.under(Heading(f"In {bins_text(self.numbers[rows])}"))
            for (prefix, kind), (alert, rows) in spectrum.rated.warnings.items()
            if prefix == self._scope.prefix and kind not in known
        ]

    def alerts(self, shown: Collection[Alert]) -> list[Alert]:
        """Those of the findings that are warnings."""
        noted = self._spectrum.findings if self._is_case else ()
        return [
            *self._of_other_bins(shown),
            *(Alert(str(x)) for x in noted if x.level == "warning"),
        ]

    def findings(self, shown: Collection[Alert]) -> list[Finding]:
        """The warnings of other bins than the one that is shown, and what the reader noted."""
        spectrum, scope = self._spectrum, self._scope
        found = [alert.finding() for alert in self._of_other_bins(shown)]
        found += spectrum.findings if self._is_case else ()
        found = [each._replace(quantity=spectrum.axis) for each in found]
        worst = map(spectrum.run.graph.locate, spectrum.worst_results)
        axis = scope.standard.header.row_axis
        if axis and (modes := scope.standard.folded(n for each, n in worst if each is scope)):
            found.append(Finding("note", axis.name, f"{', '.join(modes)}: {axis.worst_row}"))
        return found


def bins_text(numbers: Any) -> str:
    shown = ", ".join(map(str, numbers[:_MOST_NAMED]))
    more = f" and {numbers.size - _MOST_NAMED} more" if numbers.size > _MOST_NAMED else ""
    return f"{'bins' if numbers.size > 1 else 'bin'} {shown}{more}"
