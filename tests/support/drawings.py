"""Reads a drawing back from its SVG, in millimetres by its own scale bar, and measures it."""

import re
from xml.etree import ElementTree

import numpy as np

SVG = "{http://www.w3.org/2000/svg}"


def texts(element):
    return ["".join(text.itertext()) for text in element.iter(f"{SVG}text")]


def _points(path):
    numbers = np.array(re.findall(r"-?[\d.]+(?:e\+\d+)?", path.get("d")), float)
    return np.cumsum(numbers.reshape(-1, 2), axis=0) * (1, -1)


class View:
    """One panel: each gear's outline and body, the red lines, and the marked points."""

    def __init__(self, element, scale):
        paths = element.findall(f"{SVG}path")

        def lines(wanted):
            return [_points(path) / scale for path in paths if wanted(path)]

        self.bodies = lines(lambda path: path.get("fill") not in (None, "#1b1b1b"))
        self.edges = lines(lambda path: path.get("stroke") == "#1b1b1b")
        self.bold = lines(lambda path: path.get("stroke-width") == "2.6")
        self.arrow_tips = [head[0] for head in lines(lambda path: path.get("fill") == "#1b1b1b")]
        dots = element.findall(f"{SVG}circle")
        self.dots = np.array([(float(d.get("cx")), -float(d.get("cy"))) for d in dots]) / scale
        self.size = np.array([float(element.get("width")), float(element.get("height"))]) / scale
        self.texts = texts(element)

    def shown(self, points):
        inside = (points * (1, -1) > 0) & (points * (1, -1) < self.size)
        return points[inside.all(axis=1)]


def views_of(picture):
    root = ElementTree.fromstring(picture.svg)
    length, unit = texts(root)[-1].split()
    bar = np.ptp(_points(root.findall(f"{SVG}path")[-1])[:, 0])
    scale = bar / (float(length) * {"mm": 1, "in": 25.4}[unit])
    return [View(panel, scale) for panel in root.findall(f"{SVG}svg")]


def distance(point, line):
    start, step = line[:-1], np.diff(line, axis=0)
    share = ((point - start) * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-30)
    return np.hypot(*(start + share.clip(0, 1)[:, None] * step - point).T).min()


def crossings(start, end, line):
    """Where a line of points crosses the straight line through two points."""
    aside = (line - start) @ ((end - start)[::-1] * (1, -1))
    at = np.flatnonzero((aside[:-1] > 0) != (aside[1:] > 0))
    return line[at] + (aside[at] / (aside[at] - aside[at + 1]))[:, None] * (line[at + 1] - line[at])


def overlap(points, body):
    """How deep the deepest of the points lies inside a polygon."""
    (x0, y0), (x1, y1) = body.T, np.roll(body, -1, axis=0).T
    x, y = points[:, :1], points[:, 1:]
    with np.errstate(all="ignore"):
        crosses = ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    return max((distance(p, body) for p in points[crosses.sum(axis=1) % 2 == 1]), default=0.0)


def chord_at_tangent(edge, degrees):
    """The width of an upright tooth where its fillet first makes this angle with its axis."""
    middle = (edge[0, 0] + edge[-1, 0]) / 2
    side = edge[edge[:, 0] > middle][::-1]
    step = np.diff(side, axis=0)
    angles = np.degrees(np.arctan2(-step[:, 0], step[:, 1]))
    after = np.argmax(angles < degrees)
    widths = side[:-1, 0] + side[1:, 0] - 2 * middle
    return np.interp(degrees, angles[[after, after - 1]], widths[[after, after - 1]])
