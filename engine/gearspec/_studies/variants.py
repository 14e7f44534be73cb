"""A case with some of its inputs changed. Every study makes its calculations here."""

from collections.abc import Callable, Collection, Iterable
from functools import cached_property
from typing import Any

from gearspec._compiler.plans.scalar_program import ScalarProgram
from gearspec._compiler.plans.specialise import Given
from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs, companion_nodes
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._model.units import to_shown
from gearspec._runtime.alerts import Alert
from gearspec._runtime.calculate import Shell, bind, calculate
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.verdict import Margin, margins

_TRIALS_BEFORE_PLANNING = 2

# Told the share of the work that is done.
Progress = Callable[[float], None]


def unseen(_: float) -> None:
    """The progress of a study that nobody watches."""


def base_inputs(case: Case, standard: StandardName) -> Inputs:
    """They may be incomplete, but none is faulty."""
    inputs = bind(case, standard)
    if inputs.problems:
        raise InputError(dict.fromkeys(inputs.problems.values()))
    return inputs


def calculate_case(case: Case, standard: StandardName) -> Calculation:
    return calculate(case, bind(case, standard))


def set_by_bins(case: Case, inputs: Inputs) -> set[str]:
    """The nodes on which the case's own value has no effect, since its spectrum gives them."""
    if case.spectrum is None:
        return set()
    from gearspec._inputs.cases.bins import read_bins, replaced_nodes

    bins = read_bins(case, inputs)
    # Bins with shares divide the case's life among them.
    return replaced_nodes(inputs.standard, bins) - (bins.magnitudes.keys() - bins.columns.keys())


def check_variable(case: Case, inputs: Inputs, nodes: Collection[str]) -> None:
    # Shares cannot be read without a life; which one does not matter here.
    stated = inputs.without(())
    stated.given |= {
        n: 1.0 for n in inputs.standard.nodes_of(inputs.standard.header.life) if n in nodes
    }
    taken = set_by_bins(case, stated)
    if names := inputs.standard.folded(node for node in nodes if node in taken):
        raise InputError(f"{listed(names, 'and')} cannot be varied: the spectrum's bins set that.")


def load_nodes(standard: Standard) -> list[str]:
    """Every way to state the load, those of the header first. A gearbox's is its first stage's."""
    first = [standard.nodes_of(name)[0] for name in standard.header.load]
    others = (node for each in first for node in standard.nodes_of(standard.nodes[each].entry.name))
    return list(dict.fromkeys((*first, *others)))


def displaced(standard: Standard, given: Iterable[str], varied: Collection[str]) -> list[str]:
    """The given nodes that state the load or the life otherwise than a varied one does."""
    loads, life = set(load_nodes(standard)), standard.header.life
    lives, pair = [n for n in standard.nodes_of(life) if n in varied], standard.shipped_or_own

    def is_rival(node: str) -> bool:
        if node in loads:
            return not loads.isdisjoint(varied)
        part, dot, name = standard.nodes[node].entry.name.rpartition(".")
        entry = pair.entries.get(name)
        if not (entry and entry.is_input and any(n.startswith(part + dot) for n in lives)):
            return False
        return ("name", life) in pair.parameters(entry)

    return [node for node in given if node not in varied and is_rival(node)]


class Variants:
    """The case at any value of one input; `nodes` are its members, which move together."""

    def __init__(self, calculation: Calculation, nodes: Collection[str]) -> None:
        self.calculation, self.nodes = calculation, nodes
        self.standard, given = calculation.standard, calculation.inputs.given
        self.entry = self.standard.entry_of(next(iter(nodes)))
        self.displaced = displaced(self.standard, given, nodes)
        # A number takes the place of the word that stood for it.
        others = [x for node in nodes for x in companion_nodes(self.standard, node).values()]
        self.displaced += (node for node in others if node in given and not self.entry.words)
        self._held = {node: value for node, value in given.items() if node not in self.displaced}
        self._shell = Shell.of(calculation.case)
        self._tried: dict[float, Calculation | str] = {}
        self._margins: dict[float, list[Margin]] = {}

    def _planned(self, value: float) -> tuple[dict[str, Any], list[Alert]] | None:
        """The results, the load and the warnings from the scalar program, where it has them."""
        program = self._program if len(self._margins) >= _TRIALS_BEFORE_PLANNING else None
        if not (program and (outcome := program.run([value] * len(self.nodes)))):
            return None
        values = {
            node: to_shown(self.standard.entry_of(node), outcome[0][place])
            for node, place in program.positions.items()
        }
        alerts = []
        for number, *shown in outcome[2]:
            message, nodes, _, headings = program.sites[number]
            if message and message.level == "warning":
                alert = Alert.of(message, dict(zip(nodes, shown, strict=True)))
                alerts.append(alert._replace(headings=headings))
        return values, alerts

    def margins(self, value: float) -> list[Margin]:
        """The results at a value within the input's range; none where the case is refused."""
        if value not in self._margins:
            if planned := self._planned(value):
                rated = self.calculation
                found = margins(self.standard, rated.results, planned[0].__getitem__, rated.whose)
            else:
                found = trial.margins if (trial := self.at(value)) else []
            self._margins[value] = found
        return self._margins[value]

    def result(self, value: float, node: str) -> Any:
        """Another quantity, at a value that is known to be rated."""
        planned = self._planned(value)
        return (
            planned[0][node]
            if planned and node in planned[0]
            else self.rated(value).available(node)
        )

    @cached_property
    def _program(self) -> ScalarProgram | None:
        if self.calculation.bins or self.calculation.unrated:
            return None
        graph = self._shell.graph(self.standard, {**dict.fromkeys(self.nodes, 1.0), **self._held})
        fixed = {node: value for node, value in self._held.items() if node not in self.nodes}
        given = Given(fixed, dict.fromkeys(self.nodes, 0))
        program = ScalarProgram(
            graph, given, (*self.calculation.targets, *load_nodes(self.standard))
        )
        return program if program.positions.keys() >= set(self.calculation.targets) else None

    def at(self, value: float) -> Calculation | None:
        """None where the standard refuses the case."""
        if value not in self._tried:
            given = {**self._held, **dict.fromkeys(self.nodes, value)}
            try:
                self._tried[value] = self._shell.calculate(self.standard, given)
            except InputError as error:
                self._tried[value] = error.problems[0]
        outcome = self._tried[value]
        return None if isinstance(outcome, str) else outcome

    def rated(self, value: float) -> Calculation:
        """At a value that is known to be rated."""
        calculation = self.at(value)
        assert calculation is not None
        return calculation

    def refusal(self, value: float) -> str:
        return "" if self.at(value) else str(self._tried[value])

    def new_warnings(self, value: float) -> tuple[str, ...]:
        known = {alert.kind for alert in self.calculation.alerts()}
        planned = self._planned(value)
        found = planned[1] if planned else self.rated(value).alerts()
        return tuple(dict.fromkeys(str(alert) for alert in found if alert.kind not in known))
