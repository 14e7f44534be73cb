"""Text columns held by polars, and CSV split by Arrow: the same results, sooner for long files."""

from typing import Any

import numpy as np
import polars as pl
import pyarrow
import pyarrow.csv

from gearspec._inputs.tables.cells import Array


class PolarsColumn:
    """A `TextColumn` whose empty cells are null."""

    def __init__(self, series: Any) -> None:
        self.series = series

    @classmethod
    def of(cls, series: Any) -> "PolarsColumn":
        is_blank = series.str.strip_chars() == ""
        return cls(series.set(is_blank, None) if is_blank.any() else series)

    def __len__(self) -> int:
        return len(self.series)

    def filled(self) -> Array:
        if not self.series.null_count():
            return np.ones(len(self), bool)
        return np.asarray(self.series.is_not_null().to_numpy())

    def matching(self, pattern: str) -> Array:
        return np.asarray(self.series.str.contains(pattern).fill_null(False).to_numpy())

    def contains(self, text: str) -> bool:
        return bool(self.series.str.contains(text, literal=True).any())

    def numbers(self) -> Array:
        return np.asarray(self.series.cast(pl.Float64, strict=False).to_numpy())

    def distinct(self) -> tuple[list[Any], Array]:
        cells = self.series.fill_null("")
        distinct = cells.unique().to_list()
        return distinct, cells.cast(pl.Enum(distinct)).to_physical().to_numpy()

    def cells_at(self, positions: Array) -> list[Any]:
        return list(self.series.gather(positions).to_list())

    def filtered(self, mask: Array) -> "PolarsColumn":
        return PolarsColumn(self.series.filter(pl.Series(mask)))

    def stripped(self, decimal_comma: bool) -> "PolarsColumn":
        text = self.series.str.strip_chars()
        return PolarsColumn(text.str.replace_all(",", ".", literal=True) if decimal_comma else text)

    def replaced(self, positions: Array, cells: list[str]) -> "PolarsColumn":
        return PolarsColumn(self.series.clone().scatter(positions, cells))

    def for_output(self) -> Any:
        return self.series


def split_regular(text: str, separator: str, width: int) -> list[PolarsColumn] | None:
    """The columns of some CSV; None unless each line is one row with `width` cells."""
    last_line = text[text.rfind("\n", 0, -1) + 1 :]
    if last_line.count('"') % 2 or ' "' in text or not separator.isascii():
        return None
    names, content = [str(position) for position in range(width)], text.encode()
    try:
        table = pyarrow.csv.read_csv(
            pyarrow.BufferReader(content),
            pyarrow.csv.ReadOptions(
                column_names=names, use_threads=False, block_size=len(content) + 1
            ),
            pyarrow.csv.ParseOptions(delimiter=separator, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pyarrow.string())),
        )
    except pyarrow.ArrowInvalid:
        return None
    if table.num_rows != text.count("\n") + (not text.endswith("\n")):
        return None
    return [PolarsColumn.of(pl.Series(column)) for column in table.columns]
