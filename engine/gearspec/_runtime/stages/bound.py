"""An evaluation to which some values are given only when it first needs them."""

from collections.abc import Callable

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.expression import Value
from gearspec._runtime.evaluation import Evaluation, Step

Bindings = dict[str, Callable[[], Value]]


class BoundEvaluation(Evaluation):
    """The wait lets a whole read a part's geometry before it gives that part its load."""

    def __init__(self, inputs: Inputs, bindings: Bindings) -> None:
        super().__init__(inputs)
        # By node, in the units that people read.
        self.bindings = bindings

    def is_given(self, node: str) -> bool:
        return node in self.bindings or super().is_given(node)

    def _work_out(self, node: str, step: Step) -> Value:
        if node in self.bindings:
            self.inputs.given[node] = self.bindings[node]()
        return super()._work_out(node, step)
