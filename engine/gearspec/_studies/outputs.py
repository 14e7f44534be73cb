"""Which columns a study writes."""

from collections.abc import Collection, Iterable, Mapping

from gearspec._errors import InputError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.verdict import asked_results, target_nodes
from gearspec._suggest import did_you_mean

MESSAGES = ("warnings", "error")


def default_outputs(
    standard: Standard, base: Mapping[str, Value], varied: Collection[str] = ()
) -> list[str]:
    """The results of every mode that some row may ask for."""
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
    if unknown := [name for name in wanted if not standard.nodes_of(name)]:
        raise InputError(f"unknown output {n}.{did_you_mean(n, standard.entries)}" for n in unknown)
    return tuple(dict.fromkeys(node for name in wanted for node in standard.nodes_of(name)))
