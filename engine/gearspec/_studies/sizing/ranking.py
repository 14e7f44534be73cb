"""The expression that designs are ranked by, over their figures and the values of their rating."""

import re
from collections.abc import Mapping
from typing import Any

from gearspec._model.errors import InputError
from gearspec._model.suggest import listed
from gearspec._studies.conditions import RowExpression
from gearspec._studies.sizing.request import Request

_NAME = re.compile(r"(?<![\w.'])[A-Za-z_]\w*(?![\w.('])")
_OWN = "sizing0"


class Ranking:
    """A variable or a figure of the sizing spec hides the standard's quantity of that name."""

    def __init__(self, request: Request) -> None:
        spec, search, standard = request.spec, request.search, request.inputs.standard
        self.text = request.least
        front = (*search.front.least, *search.front.greatest)
        shown = (*(each.name for each in search.variables), *search.figures, *front)
        others = (name for name in spec.entries if not standard.nodes_of(name))
        own = {name: name for name in (*shown, *others) if spec.entries[name].kind != "word"}
        own |= {alias: name for name in shown for alias in spec.entries[name].also_called}
        # What it reads of the sizing spec.
        self.figures = list(dict.fromkeys(own[x] for x in _NAME.findall(self.text) if x in own))
        added = {_OWN + n: spec.entries[n]._replace(name=_OWN + n) for n in {*self.figures, *shown}}
        text = _NAME.sub(lambda x: _OWN + own[x[0]] if x[0] in own else x[0], self.text)
        try:
            both = standard.with_entries({**standard.entries, **added})
            self._expression = RowExpression(both, text, "least:", False)
        except InputError as error:
            names = ((*spec.entries[name].also_called, name)[0] for name in search.figures)
            hint = f" Besides a rating's values, it can read {listed(names, 'and')}."
            raise InputError(each.replace(_OWN, "") + hint for each in error.problems) from None
        # What it reads of the rating.
        self.nodes = [node for node in self._expression.nodes if node not in added]

    def scores(self, figures: Mapping[str, Any], rated: Mapping[str, Any]) -> Any:
        """For a name that each gear has, the worse gear counts. NaN where it has no value."""
        columns = {_OWN + name: figures[name] for name in self.figures}
        return -self._expression.worst({**rated, **columns}, -1)
