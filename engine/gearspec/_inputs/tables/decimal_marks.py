"""Tells from a table's numbers whether it writes 1,5 or 1.5, which settles 9,000 and 9.000."""

from collections.abc import Sequence

from gearspec._inputs.tables.text_columns import TextColumn

# A number whose point may be a decimal point or part the thousands: 12.000, or 12.000 h.
GROUPED_BY_POINT = r"^\s*[+-]?[1-9]\d{0,2}\.\d{3}($|[^\d.,eE])"
# A mark that cannot part thousands: 15,8 or 0,125 or 1234,567 or 1.234,5.
_SURELY_DECIMAL = (
    r"(^\s*[+\-−]?0|\d{{4}}|{other}\d{{3}}){mark}\d|\d{mark}(\d\d?|\d{{4,}})([^\d.,]|$)"
)


class DecimalMarks:
    def __init__(self, point_is_default: bool) -> None:
        """`point_is_default`: without other evidence, 9.000 is nine."""
        self._point_is_default = point_is_default
        self.seen: set[str] = set()

    def observe(self, columns: Sequence[TextColumn]) -> str | None:
        """The marks that these and all earlier cells show, as `parse_number` takes them."""
        for mark, other in (".,", ",."):
            pattern = _SURELY_DECIMAL.format(mark=f"[{mark}]", other=f"[{other}]")
            if mark not in self.seen and any(
                column.contains(mark) and column.matching(pattern).any() for column in columns
            ):
                self.seen.add(mark)
        if self._point_is_default and not self.seen:
            return None
        return "".join(sorted(self.seen))
