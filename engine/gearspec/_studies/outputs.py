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


def _listed(names: Iterable[str] | str | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def _is_about_the_row(standard: Standard, name: str) -> bool:
    return name in (*MESSAGES, "passed") or (name == "verdict" and name not in standard.nodes)


def message_columns(standard: Standard, names: Iterable[str] | str | None) -> tuple[str, ...]:
    """The columns of text that follow the results: the verdict only if the outputs name it."""
    is_asked = "verdict" in _listed(names) and "verdict" not in standard.nodes
    return ("verdict", *MESSAGES) if is_asked else MESSAGES


def output_nodes(
    standard: Standard,
    names: Iterable[str] | str | None,
    base: Mapping[str, Value],
    varied: Collection[str] = (),
) -> tuple[str, ...]:
    if names is None:
        return tuple(default_outputs(standard, base, varied))
    wanted = [name for name in _listed(names) if not _is_about_the_row(standard, name)]
    known = [known_name(standard, name, "outputs", "name") for name in wanted]
    return tuple(dict.fromkeys(node for name in known for node in standard.nodes_of(name)))
