"""The cells of an output column as Python values, for all writers alike."""

from typing import Any

# What a spreadsheet would run as a formula; a signed number is none.
FORMULA = r"^\s*[=+\-@]."
SIGNED_NUMBER = r"^\s*[+\-][\d.,]+([eE][+\-]?\d+)?\s*$"


def cell_list(column: Any) -> list[Any]:
    """The cells of a list, array or Series. NaN and empty text become None."""
    if not isinstance(column, list):
        column = column.to_list() if hasattr(column, "to_list") else column.tolist()
    return [None if cell != cell or cell == "" else cell for cell in column]
