"""Writes a drawing as SVG, with presentation attributes only. Lengths are in its own units."""

import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise

from gearspec._report.drawing.outline import Placement, Point

WIDTH, HEIGHT = 680, 264
TYPE_SIZE = 14
LINE_HEIGHT = 17
ACCENT = "#b3261e"
# The fills of odd and even members, which also differ in grey.
FILLS = ("#c5d8ea", "#f1ede4")
STYLES = {
    "edge": 'stroke="#1b1b1b" stroke-width="1.1"',
    "fine": 'stroke="#1b1b1b" stroke-width="0.6"',
    "thin": 'stroke="#444" stroke-width="0.6"',
    "centre": 'stroke="#444" stroke-width="0.6" stroke-dasharray="12 3 2 3"',
    "dashed": 'stroke="#444" stroke-width="0.6" stroke-dasharray="5 3"',
    "dotted": 'stroke="#1b1b1b" stroke-width="1" stroke-dasharray="1 3"',
    "accent": f'stroke="{ACCENT}" stroke-width="1.3"',
    "bold": f'stroke="{ACCENT}" stroke-width="2.6"',
    "arrow": 'stroke="#1b1b1b" stroke-width="1.3"',
}
# The first is one that Typst brings with it.
_FONTS = "Libertinus Serif, Times New Roman, Times, serif"
_SUBSCRIPTED = re.compile(r"\b([A-Za-z])_(\w+)([^_]*?)(?=\b[A-Za-z]_|$)")


def _path(lines: Iterable[Sequence[Point]]) -> str:
    """Path data in steps of a tenth, each from the point before."""
    parts = []
    for line in lines:
        tenths = [(round(10 * x), round(10 * y)) for x, y in line]
        steps = (f"{(b[0] - a[0]) / 10:g} {(b[1] - a[1]) / 10:g}" for a, b in pairwise(tenths))
        moves = " ".join(step for step in steps if step != "0 0") or "0 0"
        parts.append(f"M{tenths[0][0] / 10:g} {tenths[0][1] / 10:g}l{moves}")
    return "".join(parts).replace(" -", "-")


def area(lines: Iterable[Sequence[Point]], fill: str) -> str:
    return f'<path d="{_path(lines)}" fill="{fill}" fill-rule="evenodd"/>'


def stroke(points: Sequence[Point], style: str) -> str:
    line = f'<path d="{_path([points])}" {STYLES[style]}/>'
    if style != "arrow":
        return line
    (x0, y0), (x1, y1) = points[-2:]
    head = Placement((x1, y1), math.atan2(y1 - y0, x1 - x0)).apply([(0, 0), (-10, 3), (-10, -3)])
    return line + area([head], "#1b1b1b")


def dot(point: Point) -> str:
    place = f'cx="{point[0]:.1f}" cy="{point[1]:.1f}"'
    return f'<circle {place} r="2.6" fill="#fff" {STYLES["accent"]}/>'


def text_width(words: str) -> float:
    """An estimate, since the font is the reader's."""
    return TYPE_SIZE * (0.2 + 0.45 * len(words.replace("_", "")))


def text(point: Point, words: str, anchor: str = "middle", halo: bool = False) -> str:
    """Text centred in height on a point. `d_w1` is set as a symbol with a subscript."""

    def symbol(found: re.Match[str]) -> str:
        rest = f'<tspan dy="-3">{found[3]}</tspan>' if found[3] else ""
        subscript = f'<tspan dy="3" font-size="{TYPE_SIZE - 3}">{found[2]}</tspan>'
        return f'<tspan font-style="italic">{found[1]}</tspan>{subscript}{rest}'

    content = _SUBSCRIPTED.sub(symbol, escape(words, quote=False))
    place = f'x="{point[0]:.1f}" y="{point[1] + TYPE_SIZE / 3:.1f}" text-anchor="{anchor}"'
    rim = f'<text {place} stroke="#fff" stroke-width="2.5">{content}</text>' if halo else ""
    return f'{rim}<text {place} fill="#1b1b1b">{content}</text>'


def clipped(left: float, width: float, height: float, content: Iterable[str]) -> str:
    """A panel with its own origin, which hides what lies outside it."""
    box = f'x="{left:.1f}" width="{width:.1f}" height="{height:.1f}"'
    return f'<svg {box} overflow="hidden">{"".join(content)}</svg>'


def page(content: Iterable[str]) -> str:
    size = f'width="{WIDTH}" height="{HEIGHT}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'font-family="{_FONTS}" font-size="{TYPE_SIZE}" fill="none" stroke-linejoin="round">'
        f'<rect {size} fill="#fff"/>{"".join(content)}</svg>'
    )
