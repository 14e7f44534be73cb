"""The pictures of a case, and the plots that its spec declares."""

from collections.abc import Iterator

from gearspec._report.document.model import Heading
from gearspec._report.drawing.pictures import pictures_of
from gearspec._report.figures import case_figure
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
    for picture in pictures_of(calculation):
        yield {"svg": picture.svg, "caption": text_markup(calculation.standard, picture.caption)}
