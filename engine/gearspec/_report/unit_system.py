"""Shows values in another system of units, by its table in spec/units/."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple

from gearspec._model.entries import Entry
from gearspec._model.files import spec_folder
from gearspec._model.reading import strict_yaml

# The units of the specs themselves, which need no table.
METRIC = "metric"
SYSTEMS = (METRIC, "inch")


class _Unit(NamedTuple):
    name: str
    # In the spec's unit: how large it is, and where its scale starts.
    size: float
    zero: float


class _System(NamedTuple):
    units: Mapping[str | None, _Unit] = {}
    kept: frozenset[str] = frozenset()
    notice: str = ""


_ROUNDING_ERROR = 1e-11
_current: ContextVar[_System | None] = ContextVar("unit system", default=None)


def _read(name: str) -> _System:
    file: Any = strict_yaml.load(spec_folder() / "units" / f"{name}.yaml")
    table = dict(file)
    units: dict[str | None, _Unit] = {
        str(own): _Unit(str(other), float(size), float(zero))
        for own, other, size, zero in table["rows"]
    }
    return _System(units, frozenset(map(str, table["kept"])), str(table["notice"]))


@contextmanager
def shown_in(system: str) -> Iterator[None]:
    """Within this block, `converted` and `shown_unit` answer in that system."""
    token = _current.set(None if system == METRIC else _read(system))
    try:
        yield
    finally:
        _current.reset(token)


def _unit(entry: Entry) -> _Unit | None:
    system = _current.get()
    if not system or entry.name.rpartition(".")[2] in system.kept:
        return None
    return system.units.get(entry.unit)


def shown_unit(entry: Entry) -> str | None:
    unit = _unit(entry)
    return unit.name if unit else entry.unit


def converted(entry: Entry, value: Any) -> Any:
    """Convert a value of an entry to its `shown_unit`. What rounding left of a zero becomes 0."""
    is_signed = entry.range and entry.range.low < 0
    if is_signed and isinstance(value, float) and abs(value) < _ROUNDING_ERROR:
        value = 0.0
    unit = _unit(entry)
    if not unit or value is None or isinstance(value, str):
        return value
    # Fourteen digits, so that 101.6 mm is 4 in to the last bit.
    return float(f"{(value - unit.zero) / unit.size:.14g}")


def length_unit() -> tuple[str, float]:
    """The unit in which lengths are shown, and its size in millimetres."""
    system = _current.get()
    unit = system.units.get("mm") if system else None
    return (unit.name, unit.size) if unit else ("mm", 1.0)


def units_notice() -> str:
    """Say what stays in the standard's own units; empty if everything does."""
    system = _current.get()
    return system.notice if system else ""
