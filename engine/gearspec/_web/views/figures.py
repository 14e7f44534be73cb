"""The pictures of a case, and the plots that its spec declares."""

from collections.abc import Iterator

from gearspec._inputs.cases.case import Case
from gearspec._model.standard import Standard
from gearspec._report.document.model import Heading, Picture
from gearspec._report.drawing.pictures import own_pictures, pictures_of
from gearspec._report.figures import case_figure
from gearspec._runtime.calculate import bind, evaluation_of
from gearspec._runtime.calculation import Calculation
from gearspec._web.views.markup import Shown, shown_blocks, text_markup


def curves(calculation: Calculation) -> Iterator[Shown]:
    plots = (plot for plot in calculation.standard.plots.values() if plot.of_case)
    drawn = (case_figure(plot, calculation.evaluation) for plot in plots)
    yield from shown_blocks(filter(None, drawn))
    for title, part in calculation.parts.values():
        if inner := list(curves(part)):
            yield from (*shown_blocks([Heading(title, 2)]), *inner)


def drawing(calculation: Calculation) -> Iterator[Shown]:
    return _shown(calculation.standard, pictures_of(calculation))


def refused_drawing(case: Case) -> list[Shown]:
    """The teeth of a pair that has no rating, as far as they are known. They often show why."""
    if case.kind or case.stages:
        return []
    inputs = bind(case._replace(spectrum=None))
    return list(_shown(inputs.standard, own_pictures(evaluation_of(inputs), "As entered")))


def _shown(standard: Standard, pictures: list[Picture]) -> Iterator[Shown]:
    for picture in pictures:
        yield {"svg": picture.svg, "caption": text_markup(standard, picture.caption)}
