"""Charts as data, and their drawing with matplotlib. The same chart gives the same bytes."""

import io
import math
import warnings
from dataclasses import dataclass
from functools import lru_cache
from importlib.util import find_spec
from typing import Any, Literal

from gearspec._model.extras import require
from gearspec._report.document.inline import Content, inlines, plain_text
from gearspec._report.math.boxes import Box
from gearspec._report.math.latex import latex

# Told apart also with a colour vision deficiency.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
DASHES = ("-", "--", ":", "-.")
_SHADES = ("#FFFFFF", "#FBE3D0", "#EEEEEE", "#FFFFFF", "#DDEBF5")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SETTINGS = {"font.size": 9, "svg.hashsalt": "gearspec", "axes.axisbelow": True, "pdf.fonttype": 42}
_NO_STAMPS = {
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
    "pdf": dict.fromkeys(("CreationDate", "Creator", "Producer")),
}


@dataclass(frozen=True)
class Axis:
    label: Content
    logarithmic: bool = False
    # For bars: the names of the positions 0, 1, ...
    names: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Series:
    """One line or set of points. NaN breaks a line, and "rows" are horizontal bars."""

    label: Content
    x: tuple[float, ...]
    y: tuple[float, ...]
    kind: Literal["line", "points", "steps", "rows"] = "line"
    # Positions in the lists of colours and dashes; by default each series has the next colour.
    colour: int | None = None
    dash: int = 0
    # In points. A wide line still shows under one that coincides with it.
    width: float = 1.4
    # For points: a text beside each.
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Span:
    """A named stretch of the x axis; a line if its ends are the same."""

    label: str
    low: float
    high: float
    shade: int = 1


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    spans: tuple[Span, ...] = ()
    # In inches; the width is that of the page's text.
    height: float = 2.9


def can_draw() -> bool:
    return find_spec("matplotlib") is not None


def draw_chart(chart: Chart, kind: str) -> bytes:
    """Draw a chart as "svg", "pdf" or "png"."""
    matplotlib = require("matplotlib", "plots")
    # From matplotlib's defaults, so that a user's own settings do not change a report.
    defaults = {k: v for k, v in matplotlib.rcParamsDefault.items() if k != "backend"}
    with matplotlib.rc_context({**defaults, **_SETTINGS}), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of glyphs that the font lacks
        figure = require("matplotlib.figure", "plots").Figure(figsize=(6.6, chart.height))
        _draw(chart, figure.add_subplot())
        figure.set_layout_engine("constrained", w_pad=0.08, h_pad=0.06)
        file = io.BytesIO()
        figure.savefig(file, format=kind, dpi=200, metadata=_NO_STAMPS.get(kind))
    return file.getvalue()


def _draw(chart: Chart, axes: Any) -> None:
    keys = []
    for position, series in enumerate(chart.series):
        colour = _COLOURS[(position if series.colour is None else series.colour) % len(_COLOURS)]
        artist = _series(series, axes, colour)
        if label := _label(series.label):
            keys.append((artist, label))
    for position, span in enumerate(chart.spans):
        if span.low == span.high:
            axes.axvline(span.low, color="0.5", linewidth=0.7)
        else:
            axes.axvspan(span.low, span.high, color=_SHADES[span.shade % len(_SHADES)], zorder=0)
        ends = (span.low, span.high)
        middle = math.sqrt(math.prod(ends)) if chart.x.logarithmic else sum(ends) / 2
        # Above the plot, on two levels, since neighbours may be narrow.
        place = {"transform": axes.get_xaxis_transform(), "ha": "center", "va": "bottom"}
        axes.text(middle, 1.01 + 0.06 * (position % 2), _label(span.label), size=8, **place)
    _axis(chart.x, axes.xaxis, axes.set_xscale, axes.get_xlim)
    _axis(chart.y, axes.yaxis, axes.set_yscale, axes.get_ylim)
    if all(series.kind != "rows" for series in chart.series):
        axes.margins(x=0.08 if any(series.names for series in chart.series) else 0.01)
    axes.grid(color="0.85", linewidth=0.5)
    if keys:
        axes.legend(
            *zip(*keys, strict=True), loc="upper left", bbox_to_anchor=(1, 1), frameon=False
        )


def _series(series: Series, axes: Any, colour: str) -> Any:
    if series.kind == "rows":
        return axes.barh(series.y, series.x, color=colour)
    if series.kind == "points":
        # Each series has its own side, so that the names of close points stay apart.
        offset = ((7, -9), (0, 9), (-12, 0), (12, 0))[(series.colour or 0) % 4]
        text = {"ha": "center", "va": "center", "size": 7, "color": colour}
        for name, *place in zip(series.names, series.x, series.y, strict=False):
            axes.annotate(_label(name), place, offset, textcoords="offset points", **text)
        marker = "osD^"[(series.colour or 0) % 4]
        return axes.plot(series.x, series.y, marker, color=colour, mec="white", clip_on=False)[0]
    style = "steps-pre" if series.kind == "steps" else "default"
    dash = DASHES[series.dash % len(DASHES)]
    pen = {"color": colour, "linewidth": series.width, "drawstyle": style}
    return axes.plot(series.x, series.y, dash, **pen)[0]


def _axis(axis: Axis, drawn_axis: Any, set_scale: Any, limits: Any) -> None:
    drawn_axis.set_label_text(_label(axis.label))
    if axis.names:
        drawn_axis.set_ticks(range(len(axis.names)), [_label(name) for name in axis.names])
    if axis.logarithmic:
        ticker = require("matplotlib.ticker", "plots")
        set_scale("log")
        low, high = sorted(limits())
        drawn_axis.set_minor_locator(ticker.NullLocator())
        if high < 1000 * low:
            # Powers of ten alone would leave a short axis almost bare.
            short = ticker.MaxNLocator(7, steps=[1, 2, 5, 10])
            locator = short if high < 8 * low else ticker.LogLocator(subs=(1, 2, 5))
            drawn_axis.set_major_locator(locator)
            drawn_axis.set_major_formatter("{x:g}")
        else:
            drawn_axis.set_major_formatter(_power_of_ten)


def _power_of_ten(value: float, _: int) -> str:
    """Format a tick as plain text, since matplotlib is slow to parse math."""
    return "10" + str(round(math.log10(value))).translate(_RAISED)


def _label(content: Content) -> str:
    """Convert a label to matplotlib's math notation, or to plain text if that fails."""
    label = "".join(
        f"${latex(part)}$" if isinstance(part, Box) else plain_text(part).replace("$", r"\$")
        for part in inlines(content)
    )
    if label.count("$") > label.count(r"\$") and not _can_set(label):
        return plain_text(content).replace("$", r"\$")
    return label


@lru_cache(maxsize=256)
def _can_set(label: str) -> bool:
    try:
        require("matplotlib.mathtext", "plots").MathTextParser("path").parse(label)
    except ValueError:
        return False
    return True
