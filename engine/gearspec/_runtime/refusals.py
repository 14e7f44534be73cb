"""Words the problems of a run as the messages of a refusal."""

from collections.abc import Iterable, Iterator

from gearspec._inputs.cases.inputs import Inputs, located
from gearspec._inputs.cases.values import allowed
from gearspec._model.findings import Problem
from gearspec._model.graph import Graph
from gearspec._model.nodes import NodeTable
from gearspec._model.suggest import listed


class RefusalMessage(str):
    """One message of a refusal. It knows the nodes that it is about, so a form can point there."""

    nodes: tuple[str, ...] = ()


def _about(nodes: Iterable[str], message: str) -> RefusalMessage:
    cause = RefusalMessage(message)
    cause.nodes = tuple(nodes)
    return cause


def seen_from(graph: Graph, prefix: str, problems: Iterable[Problem]) -> Iterator[Problem]:
    """The problems of parts in the names of a scope around them, each with its part's title."""
    for problem in problems:
        scope = graph.scopes[problem.scope]
        while scope.parent and scope.prefix != prefix:
            nodes = tuple(filter(None, map(scope.outer_node, problem.nodes)))
            message = problem.message and scope.heading.before(problem.message)
            problem, scope = (
                Problem(problem.kind, nodes, message, scope.parent.prefix),
                scope.parent,
            )
        yield problem


def refusal_messages(problems: Iterable[Problem], inputs: Inputs, file: str = "") -> list[str]:
    """Every cause, once. A formula that failed is left out if a refusal explains it."""
    by_kind: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        by_kind.setdefault(problem.kind, []).append(problem)
    faulty = inputs.problems
    messages: list[str] = [
        _about((n for n in faulty if faulty[n] == x), x) for x in faulty.values()
    ]
    missing = _missing(inputs.standard, [problem.nodes for problem in by_kind.get("missing", [])])
    messages += (_about(cause.nodes, located(file, cause)) for cause in missing)
    for name in inputs.foreign if missing else ():
        if instead := inputs.standard.taken_instead(name):
            messages.append(_about([name], located(file, f"{name} belongs to a pair. {instead}")))
    causes = by_kind.get("refused") or [*by_kind.get("failed", []), *by_kind.get("absent", [])]
    for problem in causes:
        place = next((inputs.places[n] for n in problem.nodes if n in inputs.places), file)
        messages.append(_about(problem.nodes, located(place, problem.message)))
    return list(dict.fromkeys(messages))


def messages_in(graph: Graph, prefix: str, problems: list[Problem], inputs: Inputs) -> list[str]:
    """Word the problems of a node of one scope. Those of other scopes get the case's names."""
    own = [problem for problem in problems if problem.scope == prefix]
    others = seen_from(graph, "", (problem for problem in problems if problem.scope != prefix))
    named = [problem for problem in others if problem.nodes or problem.message]
    return [*refusal_messages(own, inputs), *refusal_messages(named, Inputs(graph.root.standard))]


def _missing(standard: NodeTable, choices: list[tuple[str, ...]]) -> list[RefusalMessage]:
    by_entries: dict[tuple[str, ...], list[tuple[str, ...]]] = {}
    for nodes in choices:
        by_entries.setdefault(tuple(standard.nodes[n].entry.name for n in nodes), []).append(nodes)
    messages = []
    for names, each in by_entries.items():
        shown = names if len(each) > 1 else each[0]
        entries = [standard.entries[name] for name in names]
        if len(names) == 1:
            text = f"{shown[0]} is missing ({entries[0].title}). Allowed: {allowed(entries[0])}."
        else:
            options = (f"{n} ({entry.title})" for n, entry in zip(shown, entries, strict=True))
            text = f"One of these is missing: {listed(options)}."
        nodes = tuple(node for choice in each for node in choice)
        messages.append(_about(nodes, f"{text} {entries[0].help}".strip()))
    return messages
