"""Draws the shapes of one view into its panel of a picture."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from gearspec._report.drawing import svg
from gearspec._report.drawing.formulas import Values
from gearspec._report.drawing.language import Curve, Shape
from gearspec._report.drawing.outline import (
    Placement,
    Point,
    bent,
    half_profile,
    repeated,
    sides_near,
    thinned,
)

# In the picture's units: how far a line may stray from its curve, and the least pitch that shows.
_TOLERANCE = 0.06
_LEAST_PITCH = 1.5
# Below this pitch, an outline gets a finer pen.
_FINE_PITCH = 30


def profile_of(values: Values, name: str, member: int) -> list[Point]:
    """Half of an outline's repeating unit, as points of (side, height)."""
    if (name, member) not in values.profiles:
        outline = values.drawings.outlines[name]
        curves = (c for c in outline.curves if values.of(c.when, member))
        values.profiles[name, member] = half_profile(
            [list(_sampled(values, curve, member)) for curve in curves],
            values.of(outline.pitch, member),
            values.of(outline.top, member),
        )
    return values.profiles[name, member]  # type: ignore[no-any-return]


def _sampled(values: Values, curve: Curve, member: int) -> Iterator[Point]:
    start, end = (values.of(tree, member) for tree in curve.span)
    for step in range(curve.steps + 1):
        values.set_parameter(curve.parameter, start + (end - start) * step / curve.steps, member)
        yield values.of(curve.side, member), values.of(curve.height, member)


class Panel:
    """Collects shapes in layers: all fills lie under all lines, so that an overlap shows."""

    def __init__(self, centre: Point, size: Point, scale: float) -> None:
        """`centre` is in the drawing's millimetres, and `size` in the picture's units."""
        self.centre, self.size, self.scale = centre, size, scale
        self.fills: list[str] = []
        self.lines: list[str] = []
        self.labels: list[str] = []
        # The middle and half the width of each label so far.
        self._taken: list[tuple[Point, float]] = []

    def draw(self, shape: Shape, values: Values, member: int) -> None:
        left, up = (values.of(tree, member) for tree in shape.at)
        placement = Placement((left, up), values.of(shape.turn, member))
        points = [(values.of(x, member), values.of(y, member)) for x, y in shape.points]
        words = values.text(shape.text, member)
        if shape.kind == "outline":
            self._outline(shape, values, member, placement)
        elif shape.kind == "circle":
            ((radius, height),) = points
            line = self._on_page(placement, self._arc(placement, radius, height))
            self.lines.append(svg.stroke(line, shape.style))
            self._label(words, self._beside_ends(line, words))
        elif shape.kind == "line":
            line = self._on_page(placement, points)
            self.lines.append(svg.stroke(line, shape.style))
            if words:
                self.labels.append(svg.text((line[-1][0] + 4, line[-1][1]), words, "start"))
        else:
            ((x, y),) = self._on_page(placement, points)
            self.labels.append(svg.dot((x, y)))
            aside = svg.text_width(words) / 2 + 5
            self._label(words, [(x - 4, y - 13), (x + 4, y + 13), (x - aside, y), (x + aside, y)])

    def _on_page(self, placement: Placement, points: Sequence[Point]) -> list[Point]:
        (x0, y0), (width, height), scale = self.centre, self.size, self.scale
        placed = placement.apply(points)
        return [(width / 2 + (x - x0) * scale, height / 2 - (y - y0) * scale) for x, y in placed]

    def _sides(self, placement: Placement, radius: float) -> Point | None:
        reach = math.hypot(*self.size) / 2 / self.scale
        return sides_near(placement.undo(self.centre), reach, radius)

    def _arc(self, placement: Placement, radius: float, height: float) -> list[Point]:
        """The part of a circle that may be in view."""
        low, high = self._sides(placement, radius) or (-math.pi * radius, math.pi * radius)
        return bent([(low + (high - low) * n / 16, height) for n in range(17)], radius)

    def _outline(self, shape: Shape, values: Values, member: int, placement: Placement) -> None:
        along = values.of(shape.along, member)
        if shape.of:
            values, _, member = values.in_part(shape.of)
        outline = values.drawings.outlines[shape.outline]
        radius, pitch, back = (
            values.of(tree, member) for tree in (outline.radius, outline.pitch, outline.back)
        )
        half = thinned(profile_of(values, shape.outline, member), _TOLERANCE / self.scale)
        sides = self._sides(placement, radius)
        if shape.single:
            edge = bent(repeated(half, pitch, along, range(1)), radius)
            level = values.of(shape.single, member)
            rear = [(edge[0][0], level), (edge[-1][0], level)]
        elif pitch * self.scale < _LEAST_PITCH:
            edge, rear = (self._arc(placement, radius, h) for h in (half[-1][1], back))
        else:
            copies = range(round(2 * math.pi * abs(radius) / pitch))
            if sides:
                first, last = (round((side - along) / pitch) for side in sides)
                copies = range(first, last + 1)
            flat = repeated(half, pitch, along, copies)
            edge, rear = bent(flat, radius), bent([(flat[0][0], back), (flat[-1][0], back)], radius)
        edge, rear = self._on_page(placement, edge), self._on_page(placement, rear)
        fill = svg.FILLS[(values.outer_member(member)[0] - 1) % len(svg.FILLS)]
        self.fills.append(svg.area([edge + rear[::-1]], fill))
        pen = "edge" if pitch * self.scale > _FINE_PITCH else "fine"
        self.lines.append(svg.stroke(edge, pen))
        if not shape.single and values.of(outline.edged, member):
            self.lines.append(svg.stroke(rear, pen))

    def _beside_ends(self, line: Sequence[Point], words: str) -> list[Point]:
        """Places for a label on a line, from where it leaves the panel on the right inwards."""
        margin, (width, height) = svg.text_width(words) / 2 + 3, self.size
        fine = (
            (a[0] + (b[0] - a[0]) * n / 4, a[1] + (b[1] - a[1]) * n / 4)
            for a, b in pairwise(line)
            for n in range(4)
        )
        inside = [(x, y) for x, y in fine if margin < x < width - margin and 9 < y < height - 11]
        return sorted(inside, key=lambda point: -abs(point[0] - width / 2))

    def _label(self, words: str, places: Sequence[Point]) -> None:
        """Put a label at the first of these places that is free."""
        reach = svg.text_width(words) / 2

        def is_free(place: Point) -> bool:
            return all(
                abs(place[0] - x) > reach + other or abs(place[1] - y) > svg.TYPE_SIZE
                for (x, y), other in self._taken
            )

        if words and places:
            place = next(filter(is_free, places), places[0])
            self._taken.append((place, reach))
            self.labels.append(svg.text(place, words, halo=True))
