"""Draws a sweep: lines over one input, or contours over two."""

import io
import itertools
import math
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.files import check_output
from gearspec._model.units import unit_text
from gearspec._report.document.charts import DASHES
from gearspec._report.document.files import picture_format, write_bytes
from gearspec._studies.grid import Axis
from gearspec._studies.sweep import RatedRows, Sweep, cell_text
from gearspec._verify.switches import is_numeric

MOST_POINTS = 1_000_000
MOST_LINES = 8
MOST_PANELS = 6
# Two inputs with at least so many values each are drawn as contours.
FEWEST_FOR_CONTOURS = 4
_STYLE = ["default", "tableau-colorblind10", {"font.size": 9, "text.parse_math": False}]
_LIMIT = "#B3261E"


class _Panel(NamedTuple):
    name: str
    entry: Entry
    nodes: list[str]


class SweepPlot:
    """Collects a sweep's results and draws them. It refuses a bad plot before any rating."""

    def __init__(self, sweeps: Sequence[Sweep], path: Path, kind: str | None, title: str) -> None:
        self.format = picture_format(path)
        check_output(path)
        require("matplotlib", "plots")
        self.sweeps, self.path, self.title = sweeps, path, title
        self.grid, self.standard = sweeps[0].grid, sweeps[0].standard
        if self.grid.size > MOST_POINTS:
            raise InputError(f"--plot: a plot takes up to {MOST_POINTS:,} rows.")
        moving = [axis for axis in self.grid.axes if axis.size > 1] or self.grid.axes[:1]
        self.axes = sorted(moving, key=lambda axis: not is_numeric(axis.entry))
        is_plane = len(moving) == 2 and all(is_numeric(axis.entry) for axis in moving)
        is_dense = is_plane and min(axis.size for axis in moving) >= FEWEST_FOR_CONTOURS
        self.is_contour = kind == "contour" if kind else is_dense
        if self.is_contour and not is_plane:
            raise InputError("--plot: contours need two varied numbers, and no third input.")
        if not self.is_contour and self._line_count() > MOST_LINES:
            self.axes.sort(key=lambda axis: -axis.size)
        if not self.is_contour and self._line_count() > MOST_LINES:
            raise InputError(
                f"--plot: that would be {self._line_count():,} lines, and the limit is "
                f"{MOST_LINES}. Vary fewer inputs; two numbers alone give contours."
            )
        self.panels = self._panels()
        if not 0 < len(self.panels) <= MOST_PANELS:
            raise InputError(f"--plot: a plot shows 1 to {MOST_PANELS} numeric outputs.")
        self._values: dict[tuple[Sweep, str], Any] = {}

    def _line_count(self) -> int:
        return math.prod(axis.size for axis in self.axes[1:])

    def _panels(self) -> list[_Panel]:
        """Choose the panels. Members share one only if a limit tells which is the weakest."""
        sweep, panels = self.sweeps[0], []
        for name, nodes in self.standard.folded(sweep.asked).items():
            entry = self.standard.entry_of(name)
            if is_numeric(entry) and (len(self.axes) == 1 or nodes[0] in sweep.limits):
                panels.append(_Panel(name, entry, nodes))
            elif is_numeric(entry):
                panels += (_Panel(node, entry, [node]) for node in nodes)
        return panels

    def add(self, part: RatedRows) -> None:
        for node, values in part.outcomes.values.items():
            if (part.sweep, node) not in self._values:
                self._values[part.sweep, node] = np.full(self.grid.size, np.nan)
            whole = self._values[part.sweep, node]
            whole[part.start : part.start + values.size] = np.where(part.kept, values, np.nan)

    def _array(self, sweep: Sweep, node: str) -> Any:
        """Return a node's values with a dimension for each drawn axis, in their order."""
        values = self._values.get((sweep, node), np.full(self.grid.size, np.nan))
        names = [axis.name for axis in self.grid.axes]
        places = [names.index(axis.name) for axis in self.axes]
        moved = np.moveaxis(values.reshape(self.grid.shape), places, range(len(places)))
        return moved.reshape([axis.size for axis in self.axes])

    def _weakest(self, sweep: Sweep, panel: _Panel) -> Any:
        capped = (result.quantity for result in self.standard.header.results if result.maximum)
        is_capped = any(panel.nodes[0] in self.standard.nodes_of(name) for name in capped)
        pick = np.fmax if is_capped else np.fmin
        return pick.reduce([self._array(sweep, node) for node in panel.nodes])

    def write(self) -> None:
        style, file = require("matplotlib.style", "plots"), io.BytesIO()
        with style.context(_STYLE), warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of empty panels, and glyphs that the font lacks
            columns = len(self.sweeps) if self.is_contour else 1
            size = (2.5 + 4.5 * columns, 0.7 + (3.3 if self.is_contour else 2.6) * len(self.panels))
            figure = require("matplotlib.figure", "plots").Figure(size, layout="constrained")
            rows = figure.subplots(len(self.panels), columns, squeeze=False, sharex=True)
            for panel, row in zip(self.panels, rows, strict=True):
                (self._contours if self.is_contour else self._lines)(panel, row)
            for axes in rows[-1]:
                axes.set_xlabel(_label(self.axes[0].name, self.axes[0].entry))
            names = " and ".join(sweep.standard.name for sweep in self.sweeps)
            notices = (sweep.standard.header.notice for sweep in self.sweeps)
            lines = filter(None, (self.title[:120], f"Rated to {names}", *notices))
            figure.suptitle("\n".join(lines), size=10, wrap=True)
            figure.savefig(file, format=self.format, dpi=150)
        write_bytes(self.path, file.getvalue())

    def _panel_label(self, panel: _Panel, is_merged: bool) -> str:
        member = self.standard.shipped_or_own.header.member_name
        which = f"\n(the weakest {member})" if is_merged and len(panel.nodes) > 1 else ""
        return _label(panel.name, panel.entry) + which

    def _lines(self, panel: _Panel, row: Any) -> None:
        axes, (first, *others) = row[0], self.axes
        x, order = _positions(first)
        line = {"marker": "o", "markersize": 3} if first.size <= 25 else {}
        is_several = len(self.sweeps) > 1
        for sweep, dash in zip(self.sweeps, itertools.cycle(DASHES)):
            curves = {node: self._array(sweep, node) for node in panel.nodes}
            if others:
                weakest = self._weakest(sweep, panel)
                places = itertools.product(*(range(axis.size) for axis in others))
                curves = {_setting(others, at): weakest[(slice(None), *at)] for at in places}
            for colour, (label, y) in enumerate(curves.items()):
                name = f"{label}, {sweep.standard.name}" if is_several else label
                axes.plot(x, y[order], dash, color=f"C{colour}", label=name, **line)
        limits = (
            self._array(s, s.limits[n]) for s in self.sweeps for n in panel.nodes if n in s.limits
        )
        levels = {float(np.nanmin(x)) for x in limits if np.nanmin(x) == np.nanmax(x)}
        for level in sorted(levels):
            axes.axhline(level, color=_LIMIT, linewidth=1, label=f"limit {level:g}")
        if not is_numeric(first.entry):
            axes.set_xticks(x, [cell_text(word) for word in first.at(order)])
        axes.set_ylabel(self._panel_label(panel, bool(others)))
        axes.grid(color="0.88", linewidth=0.5)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)

    def _contours(self, panel: _Panel, row: Any) -> None:
        (x, across), (y, up) = map(_positions, self.axes)

        def plane(values: Any) -> Any:
            return values[np.ix_(across, up)].T

        planes = [plane(self._weakest(sweep, panel)) for sweep in self.sweeps]
        low, high = np.nan_to_num([np.nanmin(planes), np.nanmax(planes)])
        levels = require("matplotlib.ticker", "plots").MaxNLocator(12).tick_values(low, high)
        for sweep, axes, values in zip(self.sweeps, row, planes, strict=True):
            filled = axes.contourf(x, y, values, levels, cmap="YlGnBu", alpha=0.6)
            lines = axes.contour(x, y, values, levels, colors="0.15", linewidths=0.4)
            axes.clabel(lines, fontsize=7)
            for node in panel.nodes:
                if limit := sweep.limits.get(node):
                    gap = plane(self._array(sweep, node) - self._array(sweep, limit))
                    if np.nanmin(gap) < 0 < np.nanmax(gap):
                        drawn = axes.contour(x, y, gap, [0], colors=_LIMIT, linewidths=1.5)
                        axes.clabel(drawn, fmt={0: f"{node} at its limit"}, fontsize=8)
            blank = "Blank: refused or filtered out" if np.isnan(values).any() else ""
            axes.set_title(blank, loc="right", size=7, color="0.4")
            axes.set_title(sweep.standard.name if len(row) > 1 else "", loc="left", size=9)
        row[0].set_ylabel(_label(self.axes[1].name, self.axes[1].entry))
        row[0].figure.colorbar(filled, ax=list(row), label=self._panel_label(panel, True))


def _positions(axis: Axis) -> tuple[Any, Any]:
    """Return an axis's positions on the page, rising, and the order that sorts its values so."""
    order = np.arange(axis.size)
    if not is_numeric(axis.entry):
        return order, order
    order = np.argsort(axis.at(order))
    return axis.at(order), order


def _setting(axes: Sequence[Axis], places: Sequence[int]) -> str:
    each = zip(axes, places, strict=True)
    return ", ".join(f"{a.name} = {cell_text(a.at(np.array([n]))[0], 6)}" for a, n in each)


def _label(name: str, entry: Entry) -> str:
    unit = unit_text(entry.unit)
    title = f"{entry.title} " if len(entry.title) <= 36 else ""
    return f"{title}{name}, {unit}" if unit else f"{title}{name}"
