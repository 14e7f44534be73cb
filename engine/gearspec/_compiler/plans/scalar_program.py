"""A compiled Python function that rates one design of a graph in microseconds."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from gearspec._compiler.plans.operations import bare
from gearspec._compiler.plans.scalar_source import ScalarPrinter, guarded_function
from gearspec._compiler.plans.schedule import Scheduler, given_name
from gearspec._compiler.plans.specialise import Given, Specialiser
from gearspec._model.graph import Graph
from gearspec._model.results import rating_goals

# (the outputs, the inputs that vary, the failed checks with their values, what branches read)
Outcome = tuple[tuple[Any, ...], tuple[float, ...], list[tuple[Any, ...]], list[str]]


class ScalarProgram:
    def __init__(
        self,
        graph: Graph,
        given: Given,
        wanted: Iterable[str],
        reading: Iterable[str] = (),
        names: Mapping[str, Any] = {},
    ) -> None:
        """It gives those `wanted` nodes that every rating works out anyway.

        `run` takes the variable inputs in order, unless the lines of `reading`, which may use
        these `names`, take them from its argument `_inputs`.
        """
        goals, specialiser = rating_goals(graph, given.fixed), Specialiser(graph, given)
        whole = specialiser.rating(goals)
        outputs = {
            node: value
            for node in dict.fromkeys(wanted)
            if (value := bare(specialiser.value(node))).tag != "stop"
            and whole.certain | specialiser.value(node).certain == whole.certain
        }
        self.sites = list(specialiser.sites)
        block = Scheduler(specialiser.operations).block(whole, *outputs.values())
        printer = ScalarPrinter(block, self.sites)
        # The inputs that every rating reads.
        self.always_read = printer.always_read
        # Where each node's value stands among the outputs.
        self.positions = {node: place for place, node in enumerate(outputs)}
        standard = graph.root.standard
        numbers = (
            n for n in goals[0].targets if n in outputs and standard.entry_of(n).kind == "number"
        )
        variables = "".join(f"{given_name(node)}, " for node in given.variable)
        body = [
            *(reading or [f"({variables}) = _inputs"]),
            "_reports, _read = [], []",
            *printer.lines,
            f"_outputs = ({''.join(f'{printer.text(value)}, ' for value in outputs.values())})",
            *(
                f"if not -1e308 < _outputs[{self.positions[n]}] < 1e308: return None"
                for n in numbers
            ),
            f"return _outputs, ({variables}), _reports, _read",
        ]
        self.source = guarded_function(body)
        namespace = {**printer.namespace, **names}
        exec(compile(self.source, "<plan>", "exec"), namespace)
        # Gives None for a design that it does not cover; the traced run then says why.
        self.run: Callable[[Any], Outcome | None] = namespace["_rate"]
