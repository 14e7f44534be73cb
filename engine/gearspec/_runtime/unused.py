"""The notes on what a case gave in vain."""

from collections.abc import Collection, Iterator

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.findings import Finding
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed


def unused_findings(inputs: Inputs, used: set[str]) -> list[Finding]:
    """A note for each name."""
    idle = [Finding("note", name, _idle_text([subject])) for name, subject in _idle(inputs, used)]
    return idle + foreign_findings(inputs)


def foreign_findings(inputs: Inputs) -> list[Finding]:
    """For each name that only another standard has."""
    return [Finding("note", n, _foreign_text([n], inputs.standard)) for n in inputs.foreign]


def unused_together(inputs: Inputs, used: set[str]) -> Iterator[Finding]:
    """For reading: a note for each reason."""
    if subjects := [subject for _, subject in _idle(inputs, used)]:
        yield Finding("note", "", _idle_text(subjects))
    alone = [name for name in inputs.foreign if inputs.standard.taken_instead(name)]
    yield from (Finding("note", "", _foreign_text([name], inputs.standard)) for name in alone)
    if others := [name for name in inputs.foreign if name not in alone]:
        yield Finding("note", "", _foreign_text(others, inputs.standard))


def _idle(inputs: Inputs, used: set[str]) -> Iterator[tuple[str, str]]:
    """Each name that cannot affect the result, with how to call it or its idle members."""
    standard = inputs.standard
    for name in dict.fromkeys(standard.nodes[node].entry.name for node in inputs.given):
        given = [node for node in standard.nodes_of(name) if node in inputs.given]
        idle = [node for node in given if node not in used]
        # One value for all members is the usual way to enter what only one of them needs.
        if idle == given or (idle and not standard.entries[name].is_input):
            yield name, name if idle == given else listed(idle, "and")


def _idle_text(subjects: Collection[str]) -> str:
    verb, pronoun = ("is", "it") if len(subjects) == 1 else ("are", "they")
    names = listed(subjects, "and")
    return f"{names} {verb} given but unused: {pronoun} cannot affect this result."


def _foreign_text(names: Collection[str], standard: Standard) -> str:
    if len(names) == 1 and (instead := standard.taken_instead(name := next(iter(names)))):
        return f"{name} is unused: it belongs to a pair. {instead}"
    verb, noun = ("is", "input") if len(names) == 1 else ("are", "inputs")
    return f"{listed(names, 'and')} {verb} unused: {standard.name} has no such {noun}."
