"""`gearspec.rate_many` for a data frame: the same kind of frame, with the results added."""

import warnings
from collections.abc import Collection, Iterable
from typing import Any

import numpy as np

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.tables.frames import read_frame
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._model.errors import InputError
from gearspec._studies.batch import add_table_warnings, block_chunk, result_heading
from gearspec._studies.outputs import message_columns, output_nodes
from gearspec._studies.workers import rated_whole

# Passing columns through is what a caller expects, so it draws no warning.
_EXPECTED = "Passed through"


def rate_frame(
    frame: Any,
    case: Case,
    base: Inputs,
    outputs: Iterable[str] | str | None,
    executor: Any,
    keep: Collection[str],
) -> Any:
    library, standard = type(frame).__module__.partition(".")[0], base.standard
    is_pandas = hasattr(frame, "assign") and hasattr(frame, "iloc")
    if not is_pandas and not (library == "polars" and hasattr(frame, "height")):
        raise InputError("rate_many takes a mapping of inputs, or a pandas or polars DataFrame.")
    options = ColumnOptions(
        keep,
        how_to_map="rename it to {name}",
        how_to_keep="rename it or name it in keep=[...]",
        any_name="the name of an input",
    )
    header, block = read_frame(frame, standard, options)
    for note in (*header.notes, *header.warnings):
        if not note.startswith(_EXPECTED):
            warnings.warn(note, stacklevel=4)
    nodes = output_nodes(standard, outputs, base.given, block.inputs)
    parts = rated_whole(standard, block_chunk(case, base, block, nodes), executor)
    start = 0
    for part in parts:
        add_table_warnings(part, header.warnings, block.warnings, slice(start, start + part.size))
        start += part.size
    taken = [column.heading for column in header.columns]
    added = {
        result_heading(name, taken): np.concatenate([part.named(standard, name) for part in parts])
        for name in (*nodes, *message_columns(standard, outputs))
    }
    positions = [column.position for column in header.columns]
    if is_pandas:
        return frame.iloc[:, positions].assign(**added)
    import polars

    return frame[:, positions].with_columns(
        polars.Series(name, x.tolist() if x.dtype == object else x, nan_to_null=True)
        for name, x in added.items()
    )
