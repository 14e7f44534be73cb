"""Splits a column of texts that give several inputs into one column for each."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from gearspec._inputs.cases.inputs import companion_nodes, read_nodes
from gearspec._inputs.cases.values import BadValueError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard


def split_columns(
    standard: Standard, columns: Mapping[str, Any], base: Mapping[str, Value]
) -> tuple[dict[str, Any], dict[str, Value]]:
    """The columns, and the base values that still hold for every row.

    A filled cell replaces all that the base case's text gave. A bad one stays as it is.
    """
    columns, base = dict(columns), dict(base)
    for node in [node for node in columns if standard.nodes[node].entry.also_takes]:
        family = [node, *(n for n in companion_nodes(standard, node).values() if n not in columns)]
        inherited = {each: base[each] for each in family if each in base}
        is_worded = bool(standard.nodes[node].entry.words)
        if not is_worded and columns[node].dtype.kind in "fiu" and inherited.keys() <= {node}:
            continue
        cells = columns[node].tolist()
        keys = list(map(str, cells))
        readings = {
            key: inherited if _is_empty(cell) else _reading(standard, node, cell)
            for key, cell in dict(zip(keys, cells, strict=True)).items()
        }
        present = {each for reading in readings.values() for each in reading}
        for each in family:
            base.pop(each, None)
            if each == node or each in present:
                by_key = {key: reading.get(each) for key, reading in readings.items()}
                is_number = not standard.nodes[each].entry.words and all(
                    isinstance(value, float | None) for value in by_key.values()
                )
                columns[each] = np.array([*map(by_key.get, keys)], float if is_number else object)
    return columns, base


def _is_empty(cell: Any) -> bool:
    return cell is None or type(cell).__name__ == "NAType" or cell != cell or cell == ""


def _reading(standard: Standard, node: str, cell: Any) -> dict[str, Any]:
    try:
        return read_nodes(standard, node, cell)
    except BadValueError:
        return {node: cell}
