"""A case with some of its inputs changed. Every study makes its calculations here."""

from collections.abc import Collection, Iterable, Mapping

from gearspec._calculate import bind, calculate
from gearspec._cases.case import Case
from gearspec._cases.inputs import Inputs
from gearspec._errors import InputError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._standards import StandardName


def base_inputs(case: Case, standard: StandardName) -> Inputs:
    """They may be incomplete, but none is faulty."""
    inputs = bind(case, standard)
    if inputs.problems:
        raise InputError(dict.fromkeys(inputs.problems.values()))
    return inputs


def calculate_case(case: Case, standard: StandardName) -> Calculation:
    return calculate(case, bind(case, standard))


def calculate_given(case: Case, standard: Standard, given: Mapping[str, Value]) -> Calculation:
    """`given` is by node and checked. A refusal names no file, since no file holds these values."""
    inputs = Inputs(standard)
    inputs.given.update(given)
    return calculate(case._replace(path=None), inputs)


def load_nodes(standard: Standard) -> list[str]:
    """Every way to state the load, those of the header first."""
    entries = (standard.entry_of(name).name for name in standard.header.load)
    names = (*standard.header.load, *entries)
    return list(dict.fromkeys(node for name in names for node in standard.nodes_of(name)))


def displaced(standard: Standard, given: Iterable[str], varied: Collection[str]) -> list[str]:
    """The given nodes that state the load or the life otherwise than a varied one does."""
    loads, life = set(load_nodes(standard)), standard.header.life

    def is_rival(node: str) -> bool:
        if node in loads:
            return not loads.isdisjoint(varied)
        entry = standard.nodes[node].entry
        return life in varied and entry.is_input and ("name", life) in standard.parameters(entry)

    return [node for node in given if node not in varied and is_rival(node)]


class Variants:
    """The case at any value of one input; `nodes` are its members, which move together."""

    def __init__(self, calculation: Calculation, nodes: Collection[str]) -> None:
        self.calculation, self.nodes = calculation, nodes
        self.standard, given = calculation.standard, calculation.inputs.given
        self.entry = self.standard.entry_of(next(iter(nodes)))
        self.displaced = displaced(self.standard, given, nodes)
        self._held = {node: value for node, value in given.items() if node not in self.displaced}
        self._tried: dict[float, Calculation | str] = {}

    def at(self, value: float) -> Calculation | None:
        """None where the standard refuses the case."""
        if value not in self._tried:
            given = {**self._held, **dict.fromkeys(self.nodes, value)}
            try:
                self._tried[value] = calculate_given(self.calculation.case, self.standard, given)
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
        known = self.calculation.general_warnings()
        found = dict.fromkeys(self.rated(value).general_warnings())
        return tuple(text for text in found if text not in known)
