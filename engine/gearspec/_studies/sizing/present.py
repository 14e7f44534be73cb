"""Starts a sizing from a case that has a design: what is set aside, and what is filled in."""

from contextlib import suppress

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.cases.names import UnknownNameError, input_name
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.search import Search
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import bind, evaluation_of, unchecked_calculation
from gearspec._studies.sizing.request import entry_name, laid_out, sizing_keys


def input_names(case: Case, standard: Standard) -> dict[str, str]:
    """By key of the case's inputs: the standard's name for it, if it has one."""
    found = {}
    for key, raw in case.inputs.items():
        with suppress(UnknownNameError):
            found[key] = input_name(standard, key, raw, case.inputs)
    return found


def design_keys(case: Case, standard: Standard, spec: Standard) -> list[str]:
    """The keys of the case's inputs that describe its present design."""
    assert spec.header.search
    searched = (name for name in sizing_keys(spec) if standard.nodes_of(name))
    names = laid_out(spec.header.search, standard) | {entry_name(standard, n) for n in searched}
    named = input_names(case, standard).items()
    return [key for key, name in named if entry_name(standard, name) in names]


def starting_values(case: Case, spec: Standard, search: Search) -> dict[str, Value]:
    """By key of `sizing:`: the value that the present design has, as far as it has one."""
    sources = {quantity: name for name, (quantity, *_) in search.design}
    sources |= {own: name for own, (name, *_) in search.from_case}
    try:
        present = unchecked_calculation(case, bind(case))
    except InputError:
        return {}
    nodes = {own: present.standard.nodes_of(name) for own, name in sources.items()}
    values = {own: present.available(its[0]) for own, its in nodes.items() if its}
    rules = evaluation_of(Inputs(spec).add(values))
    wanted = ((key, quantity) for key, (quantity, *_) in search.starts_from)
    return {key: rules.shown(name) for key, name in wanted if not rules.problems([name])}
