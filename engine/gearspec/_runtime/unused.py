"""The notes on what a case gave in vain."""

import re
from collections.abc import Collection, Iterator

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.findings import Finding
from gearspec._model.nodes import NodeTable
from gearspec._model.suggest import listed


def idle_nodes(inputs: Inputs, used: Collection[str]) -> list[str]:
    """The given nodes that cannot affect the result.

    One value for all members or parts is the usual way to enter what only some of them need.
    """
    standard, given = inputs.standard, inputs.given
    idle = [node for node in given if node not in used]
    if not idle:
        return idle
    in_use = {(standard.plain_name(node), given[node]) for node in given if node in used}
    return [node for node in idle if (standard.plain_name(node), given[node]) not in in_use]


def unused_names(inputs: Inputs, idle: Collection[str]) -> list[str]:
    """The shortest names for these nodes. A member is named only if another one is used."""
    standard, names = inputs.standard, []
    for name in standard.folded(idle):
        entry = standard.entry_of(name).name
        is_whole = all(n in idle for n in standard.nodes_of(entry) if n in inputs.given)
        names.append(entry if is_whole else name)
    return list(dict.fromkeys(names))


def unused_findings(inputs: Inputs, idle: Collection[str]) -> list[Finding]:
    """A note for each entry."""
    by_entry: dict[str, list[str]] = {}
    for node in idle:
        by_entry.setdefault(inputs.standard.nodes[node].entry.name, []).append(node)
    notes = (Finding("note", n, _idle_text(inputs, x)) for n, x in by_entry.items())
    return [*notes, *foreign_findings(inputs)]


def foreign_findings(inputs: Inputs) -> list[Finding]:
    """For each name that only another standard has."""
    return [Finding("note", n, _foreign_text([n], inputs.standard)) for n in inputs.foreign]


def unused_together(inputs: Inputs, idle: Collection[str]) -> Iterator[Finding]:
    """For reading: a note for each reason."""
    if idle:
        yield Finding("note", "", _idle_text(inputs, idle))
    alone = [name for name in inputs.foreign if inputs.standard.taken_instead(name)]
    yield from (Finding("note", "", _foreign_text([name], inputs.standard)) for name in alone)
    if others := [name for name in inputs.foreign if name not in alone]:
        yield Finding("note", "", _foreign_text(others, inputs.standard))


def design_data_note(inputs: Inputs, nodes: Collection[str]) -> Finding:
    names = listed(unused_names(inputs, nodes), "and")
    return Finding("note", "", f"Only the design data use {names}; the rating does not.")


def _idle_text(inputs: Inputs, idle: Collection[str]) -> str:
    subjects = dict.fromkeys(map(inputs.standard.as_entered, unused_names(inputs, idle)))
    verb, pronoun = ("is", "it") if len(subjects) == 1 else ("are", "they")
    names = re.sub("^the ", "The ", listed(subjects, "and"))
    return f"{names} {verb} given but unused: {pronoun} cannot affect this result."


def _foreign_text(names: Collection[str], standard: NodeTable) -> str:
    if len(names) == 1 and (instead := standard.taken_instead(name := next(iter(names)))):
        return f"{name} is unused: it belongs to a pair. {instead}"
    verb, noun = ("is", "input") if len(names) == 1 else ("are", "inputs")
    return f"{listed(names, 'and')} {verb} unused: {standard.name} has no such {noun}."
