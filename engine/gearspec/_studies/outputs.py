"""Which columns a study writes."""

from collections.abc import Collection, Iterable, Mapping

from gearspec._model.expression import Value
from gearspec._model.results import asked_results, target_nodes
from gearspec._model.standard import Standard
from gearspec._studies.names import known_name

MESSAGES = ("warnings", "error")


def default_outputs(
    standard: Standard, base: Mapping[str, Value], varied: Collection[str] = ()
) -> list[str]:
    """List the results of every failure mode that some row may turn on."""
    if not standard.header.results:
        return target_nodes(standard, [])
    results = asked_results(standard, {**base, **dict.fromkeys(varied, True)})
    return [node for result in results for node in standard.nodes_of(result.quantity)]


def output_nodes(
    standard: Standard,
    names: Iterable[str] | str | None,
    base: Mapping[str, Value],
    varied: Collection[str] = (),
) -> tuple[str, ...]:
    if names is None:
        return tuple(default_outputs(standard, base, varied))
    wanted = (
        [names] if isinstance(names, str) else [n for n in names if n not in (*MESSAGES, "passed")]
    )
    known = [known_name(standard, name, "outputs", "name") for name in wanted]
    return tuple(dict.fromkeys(node for name in known for node in standard.nodes_of(name)))
