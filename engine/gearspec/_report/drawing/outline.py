"""Plane geometry of outlines: trims sampled curves to one profile, then mirrors and repeats it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

Point = tuple[float, float]

# The greatest angle of an arc that is drawn as one straight line.
_ARC_STEP = math.radians(3)


class Placement(NamedTuple):
    """Turns points anticlockwise about the origin, then moves the origin to `at`."""

    at: Point
    turn: float

    def apply(self, points: Iterable[Point]) -> list[Point]:
        cos, sin, (left, up) = math.cos(self.turn), math.sin(self.turn), self.at
        return [(left + x * cos - y * sin, up + x * sin + y * cos) for x, y in points]

    def undo(self, point: Point) -> Point:
        moved = (point[0] - self.at[0], point[1] - self.at[1])
        return Placement((0, 0), -self.turn).apply([moved])[0]


def innermost(curves: Iterable[Sequence[Point]]) -> list[Point]:
    """Of curves of (side, height): the least side at each height, from the lowest height up."""
    pieces = [
        (a, b) if a[1] < b[1] else (b, a) for c in curves for a, b in pairwise(c) if a[1] != b[1]
    ]
    pieces.sort(key=lambda piece: piece[0][1], reverse=True)
    heights = sorted({point[1] for piece in pieces for point in piece})
    found: list[Point] = []
    spanning: list[tuple[Point, Point]] = []
    for low, high in pairwise(heights):
        while pieces and pieces[-1][0][1] <= low:
            spanning.append(pieces.pop())
        spanning = [piece for piece in spanning if piece[1][1] >= high]
        if not spanning:
            continue
        sides = [(_side_at(piece, low), _side_at(piece, high)) for piece in spanning]
        first, last = min(sides), min(sides, key=lambda ends: ends[::-1])
        if not found or found[-1] != (first[0], low):
            found.append((first[0], low))
        if first != last:
            share = (last[0] - first[0]) / (last[0] - first[0] + first[1] - last[1])
            found.append(_between((first[0], low), (first[1], high), share))
        found.append((last[1], high))
    return found


def _side_at(piece: tuple[Point, Point], height: float) -> float:
    start, end = piece
    if height == end[1]:
        return end[0]
    return _between(start, end, (height - start[1]) / (end[1] - start[1]))[0]


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def half_profile(curves: Iterable[Sequence[Point]], pitch: float, top: float) -> list[Point]:
    """The innermost curve from half a pitch aside to the middle, cut off at the `top`."""
    # Just under the top, since rounding may leave the curve that ends there a little short.
    points = _until(_until(innermost(curves), 1, top - 1e-9 * pitch, 1), 0, 0, -1)
    points = _until(points[::-1], 0, pitch / 2, 1)[::-1]
    return [(pitch / 2, points[0][1]), *points, (0, points[-1][1])]


def _until(points: list[Point], axis: int, limit: float, direction: int) -> list[Point]:
    """Cut a line off where one coordinate first passes a limit."""
    for count, (start, end) in enumerate(pairwise(points), 1):
        if (end[axis] - limit) * direction > 0:
            share = (limit - start[axis]) / (end[axis] - start[axis])
            return [*points[:count], _between(start, end, share)]
    return points


def thinned(points: Sequence[Point], tolerance: float) -> list[Point]:
    """Drop the points that move a line by less than the tolerance (Douglas and Peucker)."""
    (x0, y0), (x1, y1) = points[0], points[-1]
    gaps = [abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) for x, y in points]
    if (widest := max(gaps)) <= tolerance * math.hypot(x1 - x0, y1 - y0):
        return [points[0], points[-1]]
    split = gaps.index(widest)
    return thinned(points[: split + 1], tolerance)[:-1] + thinned(points[split:], tolerance)


def repeated(half: Sequence[Point], pitch: float, along: float, copies: range) -> list[Point]:
    """Mirror a half profile, and put a copy at `along` plus each number of pitches."""
    whole = [*((-side, height) for side, height in half[:-1]), *half[::-1]]
    return [(along + n * pitch + side, height) for n in copies for side, height in whole]


def bent(points: Sequence[Point], radius: float) -> list[Point]:
    """Wrap (side, height) round the origin, with sides as arcs of `radius`. 0 leaves them flat."""
    if not radius:
        return list(points)
    fine = _in_steps(points, _ARC_STEP * abs(radius))
    return [(h * math.sin(side / radius), h * math.cos(side / radius)) for side, h in fine]


def _in_steps(points: Sequence[Point], step: float) -> Iterator[Point]:
    yield points[0]
    for start, end in pairwise(points):
        if (width := abs(end[0] - start[0])) > step:
            count = math.ceil(width / step)
            yield from (_between(start, end, n / count) for n in range(1, count))
        yield end


def sides_near(centre: Point, reach: float, radius: float) -> Point | None:
    """The least and greatest side within `reach` of a point; None if that is all the way round."""
    if not radius:
        return centre[0] - reach, centre[0] + reach
    if (distance := math.hypot(*centre)) <= reach:
        return None
    middle = radius * math.atan2(centre[0] / radius, centre[1] / radius)
    spread = abs(radius) * math.asin(reach / distance)
    return middle - spread, middle + spread
