"""`gearspec.rate_many`: many designs from arrays."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from gearspec._cases.inputs import Inputs
from gearspec._errors import InputError
from gearspec._model.entries import Entry
from gearspec._model.standard import Standard
from gearspec._standards import StandardName, find_standard
from gearspec._studies.outcomes import Outcomes
from gearspec._studies.outputs import MESSAGES, output_nodes
from gearspec._studies.rows import Chunk
from gearspec._studies.workers import CHUNK_ROWS, rated_chunks


class Ratings(Mapping[str, Any]):
    """One array for each output, such as "S_H_1", and for "warnings" and "error".

    A refused row is NaN, and its "error" says why. `ratings["S_H"]` gives (pinion, wheel), and
    `ratings["passed"]` whether each row reaches its minimums.
    """

    def __init__(
        self,
        standard: Standard,
        outputs: tuple[str, ...],
        parts: list[Outcomes],
        shape: tuple[int, ...],
    ) -> None:
        self._standard, self._outputs, self._parts, self._shape = standard, outputs, parts, shape
        self._columns = {node: self._joined(node) for node in outputs}

    def _joined(self, name: str) -> Any:
        parts = [part.named(self._standard, name) for part in self._parts]
        return np.concatenate(parts).reshape(self._shape)

    def __getitem__(self, name: str) -> Any:
        if name not in self._columns and name in (*MESSAGES, "passed"):
            self._columns[name] = self._joined(name)
        if name in self._columns:
            return self._columns[name]
        nodes = self._standard.nodes_of(name)
        if not nodes or not set(nodes) <= set(self._outputs):
            raise KeyError(f"{name} is not among the outputs: {', '.join(self)}.")
        return tuple(self._columns[node] for node in nodes)

    def __iter__(self) -> Iterator[str]:
        return iter((*self._outputs, *MESSAGES))

    def __len__(self) -> int:
        return len(self._outputs) + len(MESSAGES)

    def __repr__(self) -> str:
        return (
            f"<Ratings to {self._standard.name}: {np.prod(self._shape)} rows of {', '.join(self)}>"
        )


def rate_many(
    inputs: Mapping[str, Any],
    outputs: Iterable[str] | str | None = None,
    standard: StandardName = None,
    executor: Any = None,
) -> Ratings:
    chosen = find_standard(standard)
    base, columns = _split(chosen, inputs)
    try:
        shape = np.broadcast_shapes(*(column.shape for column in columns.values())) or (1,)
    except ValueError:
        sizes = ", ".join(f"{node} {column.shape}" for node, column in columns.items())
        raise InputError(f"The arrays differ in length: {sizes}.") from None
    flat = {node: np.broadcast_to(column, shape).reshape(-1) for node, column in columns.items()}
    nodes = output_nodes(chosen, outputs, base.given, flat)
    problems = {
        int(row): f"{node}: nan is not a finite number."
        for node, column in flat.items()
        if column.dtype.kind == "f" and _has_constant_default(chosen.nodes[node].entry)
        for row in np.flatnonzero(np.isnan(column))
    }
    whole = Chunk(chosen.origin, base.given, flat, int(np.prod(shape)), nodes, problems)
    parts = [outcomes for _, outcomes in rated_chunks(chosen, cut(whole), executor)]
    return Ratings(chosen, nodes, parts, shape)


def cut(whole: Chunk) -> Iterator[tuple[int, Chunk]]:
    """Chunks of a size that suits a worker, each with the number of its first row."""
    problems: dict[int, dict[int, str]] = {}
    for row, problem in whole.problems.items():
        problems.setdefault(row // CHUNK_ROWS, {})[row % CHUNK_ROWS] = problem
    for start in range(0, max(whole.size, 1), CHUNK_ROWS):
        yield (
            start,
            whole._replace(
                columns={node: x[start : start + CHUNK_ROWS] for node, x in whole.columns.items()},
                size=min(CHUNK_ROWS, whole.size - start),
                problems=problems.get(start // CHUNK_ROWS, {}),
            ),
        )


def _split(standard: Standard, written: Mapping[str, Any]) -> tuple[Inputs, dict[str, Any]]:
    """The single values, read as for one rating, and the arrays by node."""
    singles: dict[str, Any] = {}
    columns: dict[str, Any] = {}
    for key, raw in written.items():
        is_list = isinstance(raw, list | tuple)
        items = list(raw) if is_list else [raw]
        singles[key] = [None if np.ndim(item) else item for item in items]
        nodes = standard.nodes_of(key)
        if len(items) in (1, len(nodes)):
            for node, item in zip(nodes, items * len(nodes), strict=False):
                if np.ndim(item):
                    columns[node] = _array(item)
    base = Inputs(standard).add(singles)
    if base.problems:
        raise InputError(dict.fromkeys(base.problems.values()))
    return base, columns


def _array(item: Any) -> Any:
    if isinstance(item, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(item), None, item.data)  # type: ignore[call-overload]
    return np.asarray(item)


def _has_constant_default(entry: Entry) -> bool:
    """There a NaN is more likely the trace of a fault than a wish for the default."""
    last = entry.cases[-1] if entry.cases else None
    return entry.default is not None or bool(
        last and last.value and last.value[0] == "number" and entry.is_input
    )
