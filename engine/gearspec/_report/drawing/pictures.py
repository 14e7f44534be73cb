"""The drawings to scale of a rated case: its views side by side, with a scale bar and a caption."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from gearspec._model.findings import UnavailableError
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._report.document.model import Picture
from gearspec._report.drawing import svg
from gearspec._report.drawing.formulas import Values
from gearspec._report.drawing.language import Sentence, View
from gearspec._report.drawing.panel import Panel
from gearspec._report.unit_system import length_unit
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation

# What stops a formula: a missing input, no real value, or a name that a user's standard removed.
_NOT_KNOWN = (UnavailableError, LookupError, *NO_REAL_VALUE)
# In the picture's units. The scale bar and the views' titles stand under the panels.
_PANEL_HEIGHT = svg.HEIGHT - 24
_GAP = 10
_LONGEST_BAR = 130


class _Sheet(NamedTuple):
    """One view, for one member or for the whole."""

    view: View
    member: int
    plain: Values
    # With the view's substitution.
    values: Values
    window: tuple[float, ...]


def pictures_of(calculation: Calculation, title: str = "") -> list[Picture]:
    """The pictures of a case, then those of its parts. What is not known is left out."""
    pictures = own_pictures(calculation.evaluation, title)
    for own_title, part in calculation.parts.values():
        pictures += pictures_of(part, ", ".join(filter(None, (title, own_title))))
    return pictures


def own_pictures(evaluation: Evaluation, title: str = "") -> list[Picture]:
    """The pictures of one scope. They need no rating, so they also show gears that are refused."""
    values = Values(evaluation)
    drawn = (_picture(values, views, title) for views in values.drawings.pictures.values())
    return [picture for picture in drawn if picture]


def _members(values: Values, per_member: bool) -> range:
    return range(1, len(values.standard.header.members) + 1) if per_member else range(1)


def _picture(values: Values, names: Sequence[str], title: str) -> Picture | None:
    """None without its first view. Any other that cannot be worked out is left out."""
    sheets: list[_Sheet] = []
    for name in names:
        view = values.drawings.views[name]
        for member in _members(values, view.per_member):
            sheets += filter(None, [_sheet(view, values, member)])
        if not sheets:
            return None
    try:
        sentences = (x for s in sheets for x in _sentences(s.view.caption, s.plain, s.member))
        caption = " ".join(dict.fromkeys(sentences))
        return Picture(svg.page(_panels(sheets)), f"{title}. {caption}" if title else caption)
    except _NOT_KNOWN:
        return _picture(values, names[:-1], title) if len(names) > 1 else None


def _sheet(view: View, plain: Values, member: int) -> _Sheet | None:
    values = Values(plain.evaluation, view.substitution, plain) if view.substitution else plain
    try:
        if not plain.of(view.when, member):
            return None
        return _Sheet(view, member, plain, values, tuple(values.of(x, member) for x in view.window))
    except _NOT_KNOWN:
        return None


def _sentences(sentences: Iterable[Sentence], values: Values, own: int) -> Iterator[str]:
    for sentence in sentences:
        for member in _members(values, True) if sentence.per_member else [own]:
            if values.of(sentence.when, member):
                yield values.text(sentence.text, member)


def _panels(sheets: Sequence[_Sheet]) -> Iterator[str]:
    """All have one scale. The first takes the width that is left, unless it shows a whole."""
    widths = [s.window[2] - s.window[0] for s in sheets]
    room = svg.WIDTH - _GAP * (len(sheets) - 1)
    scale = min(room / sum(widths), *(_PANEL_HEIGHT / (s.window[3] - s.window[1]) for s in sheets))
    spare, left = room - scale * sum(widths), 0.0
    for sheet, width in zip(sheets, widths, strict=True):
        width *= scale
        if sheets[0].view.is_whole:
            width += spare / len(sheets)
        elif sheet is sheets[0]:
            width += spare
        yield svg.clipped(left, width, _PANEL_HEIGHT, _panel(sheet, width, scale))
        if title := sheet.plain.text(sheet.view.title, sheet.member):
            yield svg.text((left + width / 2, svg.HEIGHT - 11), title)
        left += width + _GAP
    yield from _scale_bar(scale)


def _panel(sheet: _Sheet, width: float, scale: float) -> Iterator[str]:
    view, own, plain, values, (left, bottom, right, top) = sheet
    panel = Panel(((left + right) / 2, (bottom + top) / 2), (width, _PANEL_HEIGHT), scale)
    for shape in view.shapes:
        for member in _members(values, True) if shape.per_member else [own]:
            count = round(values.of(shape.repeat, member)) if values.of(shape.when, member) else 0
            for copy in range(count):
                values.set_parameter("copy", copy, member)
                panel.draw(shape, values, member)
    yield from (*panel.fills, *panel.lines, *panel.labels)
    notes = list(_sentences(view.notes, plain, own))
    for row, note in enumerate(notes):
        height = _PANEL_HEIGHT - svg.LINE_HEIGHT * (len(notes) - row - 0.5)
        yield svg.text((width / 2, height), note)


def _scale_bar(scale: float) -> Iterator[str]:
    unit, size = length_unit()
    most = _LONGEST_BAR / scale / size
    decade = 10 ** math.floor(math.log10(most))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= most)
    left, right, level = 1, 1 + length * size * scale, svg.HEIGHT - 8
    yield svg.stroke([(left, level - 6), (left, level), (right, level), (right, level - 6)], "edge")
    yield svg.text((right + 6, level - 3), f"{length:g} {unit}", "start")
