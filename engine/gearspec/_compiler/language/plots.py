"""Reads plots, and checks them against the whole standard."""

from collections.abc import Mapping

from gearspec._compiler.language.fields import NUMBER, Block, scalar
from gearspec._compiler.language.infer import FLAG, Inference, InferenceError, declared
from gearspec._compiler.language.parse import Grammar, parse_in, parse_optional
from gearspec._model.entries import Entry
from gearspec._model.expression import Expression, literal
from gearspec._model.plots import Plot, Settings
from gearspec._model.reading.strict_yaml import Text
from gearspec._model.standard import Standard

_OF_CASE_KEYS = ("hold", "point", "when", "stairs", "short")
PLOT_KEYS = (
    *("title", "about", "quantity", "over", "span", "curves", "with", "logarithmic", "figure"),
    *("bands", "of_case", *_OF_CASE_KEYS),
)


def read_plot(block: Block, grammar: Grammar) -> Plot:
    block.require("title", "quantity", "over")
    low, high = (_span_end(block, end, grammar) for end in block.pair("span"))
    plot = Plot(
        block.owner,
        block.text("title"),
        block.place,
        block.texts("quantity"),
        block.text("over"),
        (low, high),
        tuple(_settings(curve) for curve in block.blocks("curves", None)) or ((),),
        _settings(block.block("with")),
        block.choice("logarithmic", ("x", "y", "both"), ""),
        block.text("figure"),
        block.text("about"),
        block.flag("of_case"),
        block.texts("hold"),
        block.text("point"),
        block.text("bands"),
        parse_optional(block, "when", grammar),
        block.text("stairs"),
        block.flag("short"),
    )
    is_fixed = low[0] == high[0] == "number"
    if not plot.quantities:
        raise block.fault(None, "quantity is empty.")
    if not plot.of_case and (not is_fixed or any(key in block for key in _OF_CASE_KEYS)):
        raise block.fault(None, "hold, point, when and a span of formulas need `of_case: true`.")
    if is_fixed and low[1] >= high[1]:
        raise block.fault(None, "the span must go from low to high.")
    if low[0] == "number" and low[1] <= 0 and plot.logarithmic in ("x", "both"):
        raise block.fault(None, "a logarithmic span must start above 0.")
    return plot


def _span_end(block: Block, text: Text, grammar: Grammar) -> Expression:
    if NUMBER.fullmatch(text):
        return literal(block.as_number(text, "span"))
    return parse_in(block, text, grammar)


def _settings(block: Block) -> Settings:
    return tuple((str(name), scalar(block.raw(name))) for name in block.fields)


def prune_plots(
    plots: Mapping[str, Plot], entries: Mapping[str, Entry], parent: Standard
) -> dict[str, Plot]:
    """Drop each inherited plot that needs a removed quantity."""
    return {
        name: plot
        for name, plot in plots.items()
        if parent.plots.get(name) != plot
        or all(parent.entry_of(needed).name in entries for needed in plot.names())
    }


def check_plot(plot: Plot, standard: Standard) -> None:
    """Check the names and kinds in a plot. Raises InferenceError."""
    inference = Inference(standard, "lenient")
    for name in plot.names():
        inference.infer(("name", name))  # raises for an unknown name
    for name in filter(None, (*plot.quantities, plot.over, plot.point)):
        if standard.entry_of(name).kind not in ("number", "integer"):
            raise InferenceError(f"{name} is not a number, so it cannot be drawn.")
    if plot.bands and standard.entry_of(plot.bands).kind != "word":
        raise InferenceError(f"bands needs a quantity of words, which {plot.bands} is not.")
    for end in plot.span:
        if end[0] != "number":
            inference.expect(end, declared(standard.entry_of(plot.over)))
    if plot.when:
        inference.expect(plot.when, FLAG)
