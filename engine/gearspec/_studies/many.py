"""`gearspec.rate_many`: many designs from arrays."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import Case, CaseSource, read_case
from gearspec._inputs.cases.inputs import Inputs, repeated
from gearspec._inputs.cases.names import UnknownNameError, input_name
from gearspec._inputs.cases.values import BadValueError, is_null, unit_conversion
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import Shell
from gearspec._runtime.rows.chunks import Chunk
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._studies.outputs import MESSAGES, message_columns, output_nodes
from gearspec._studies.variants import base_inputs, check_variable, displaced
from gearspec._studies.workers import rated_whole


class Ratings(Mapping[str, Any]):
    """One array for each output, such as "S_H_1", and for "warnings" and "error".

    A refused row is NaN, and its "error" says why. `ratings["S_H"]` gives (pinion, wheel), and
    `ratings["passed"]` whether each row passes, and `ratings["verdict"]` how.
    """

    def __init__(
        self,
        standard: Standard,
        outputs: tuple[str, ...],
        parts: list[Outcomes],
        shape: tuple[int, ...],
        messages: tuple[str, ...] = MESSAGES,
    ) -> None:
        self._messages = messages
        self._standard, self._outputs, self._parts, self._shape = standard, outputs, parts, shape
        self._columns = {node: self._joined(node) for node in outputs}

    def _joined(self, name: str) -> Any:
        parts = [part.named(self._standard, name) for part in self._parts]
        return np.concatenate(parts).reshape(self._shape)

    def __getitem__(self, name: str) -> Any:
        if name not in self._columns and name in (*MESSAGES, "passed", "verdict"):
            self._columns[name] = self._joined(name)
        if name in self._columns:
            return self._columns[name]
        nodes = self._standard.nodes_of(name)
        if not nodes or not set(nodes) <= set(self._outputs):
            raise KeyError(f"{name} is not among the outputs: {', '.join(self)}.")
        return tuple(self._columns[node] for node in nodes)

    def __iter__(self) -> Iterator[str]:
        return iter((*self._outputs, *self._messages))

    def __len__(self) -> int:
        return len(self._outputs) + len(self._messages)

    def __repr__(self) -> str:
        return (
            f"<Ratings to {self._standard.name}: {np.prod(self._shape)} rows of {', '.join(self)}>"
        )


def rate_many(
    inputs: Any,
    outputs: Iterable[str] | str | None = None,
    standard: StandardName = None,
    executor: Any = None,
    case: CaseSource | None = None,
    keep: Collection[str] = (),
) -> Any:
    read = Case({}) if case is None else read_case(case)
    outputs = outputs if outputs is None or isinstance(outputs, str) else list(outputs)
    if not isinstance(inputs, Mapping):
        from gearspec._studies.frames import rate_frame

        kept = [keep] if isinstance(keep, str) else keep
        return rate_frame(inputs, read, base_inputs(read, standard), outputs, executor, kept)
    own = read_case(inputs)
    if own.inputs is inputs:
        base = base_inputs(read, standard)
        columns = _split(base, inputs)
    elif case is None:
        read, (base, columns) = own, _split_case(own, standard)
    else:
        raise InputError("The inputs are a whole case already, so they take no base case.")
    chosen = base.standard
    check_variable(read, base, columns)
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
    whole = Chunk(base.given, flat, int(np.prod(shape)), nodes, problems, Shell.of(read))
    parts = rated_whole(chosen, whole, executor)
    return Ratings(chosen, nodes, parts, shape, message_columns(chosen, outputs))


def _split_case(case: Case, standard: StandardName) -> tuple[Inputs, dict[str, Any]]:
    """A whole case, whose inputs and those of its stages may hold arrays."""

    def those(written: Mapping[str, Any], with_arrays: bool) -> dict[str, Any]:
        return {key: raw for key, raw in written.items() if _has_array(raw) == with_arrays}

    if not case.stages:
        base = base_inputs(case._replace(inputs={}), standard)
        return base, _split(base, case.inputs)
    stages = tuple(stage._replace(inputs=those(stage.inputs, False)) for stage in case.stages)
    base = base_inputs(case._replace(inputs=those(case.inputs, False), stages=stages), standard)
    singles = set(base.given)
    columns = _split(base, those(case.inputs, True))
    if both := base.standard.folded(node for node in columns if node in singles):
        raise InputError(
            f"{', '.join(both)}: an array for all stages cannot yield to one stage's value."
        )
    for number, stage in enumerate(case.stages, 1):
        arrays = those(stage.inputs, True)
        columns |= _split(base, {f"stage_{number}.{key}": raw for key, raw in arrays.items()})
    return base, columns


def _split(base: Inputs, written: Mapping[str, Any]) -> dict[str, Any]:
    """Adds the single values to `base`, as one rating reads them, and gives the arrays by node."""
    standard, singles, columns = base.standard, dict(written), {}
    first_keys: dict[str, str] = {}
    problems = []
    for key, raw in written.items():
        items = list(raw) if isinstance(raw, list | tuple) else [raw]
        if _has_array(raw):
            singles[key] = [None if _is_array(item) else item for item in items]
        try:
            nodes = standard.nodes_of(input_name(standard, key, singles[key], written))
        except UnknownNameError:
            continue  # `Inputs` says what is wrong.
        if len(items) not in (1, len(nodes)):
            problems += [f"{key}: for many designs, pass a NumPy array."] * (
                len(items) > max(len(nodes), 2)
            )
            continue
        for node, item in zip(nodes, items * len(nodes), strict=False):
            if not is_null(item) and first_keys.setdefault(node, key) != key:
                problems.append(repeated(key, first_keys[node]))
            try:
                if _is_array(item):
                    columns[node] = _array(standard.nodes[node].entry, item)
            except BadValueError as error:
                problems.append(f"{key} {error}")
    if problems := [*base.add(singles).problems.values(), *problems]:
        raise InputError(dict.fromkeys(problems))
    for node in displaced(standard, [n for n in base.given if n not in first_keys], first_keys):
        del base.given[node]
    return columns


def _has_array(raw: Any) -> bool:
    return any(map(_is_array, raw if isinstance(raw, list | tuple) else [raw]))


def _is_array(item: Any) -> bool:
    return isinstance(item, list | tuple) or np.ndim(getattr(item, "magnitude", item)) > 0


def _array(entry: Entry, item: Any) -> Any:
    if hasattr(item, "magnitude") and hasattr(item, "units"):
        unit = f"{item.units:D}".replace("dimensionless", "")
        scale, offset = unit_conversion(entry, unit) if unit else (1, 0)
        return _array(entry, item.magnitude * scale + offset)
    if isinstance(item, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(item), None, item.data)  # type: ignore[call-overload]
    if isinstance(item, list | tuple) and not set(map(type, item)) <= {int, float}:
        # NumPy would turn True into 1 beside numbers.
        return np.fromiter(item, object, len(item))
    return np.asarray(item)


def _has_constant_default(entry: Entry) -> bool:
    """There a NaN is more likely the trace of a fault than a wish for the default."""
    last = entry.cases[-1] if entry.cases else None
    return entry.default is not None or bool(
        last and last.value and last.value[0] == "number" and entry.is_input
    )
