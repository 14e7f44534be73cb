"""The rating that a report is about, with the lookups that its sections share."""

from collections.abc import Iterable
from functools import cached_property

from gearspec._model.nodes import node_name
from gearspec._model.units import unit_text
from gearspec._report.document.inline import Anchor, Content, Styled
from gearspec._report.document.model import Table
from gearspec._report.formulas.working import Working, working
from gearspec._report.math.numbers import DIGITS, shown_text
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose, symbol_of
from gearspec._report.unit_system import converted, shown_unit
from gearspec._runtime.calculation import Calculation


class Subject:
    """A calculation, ready to report. `prefix` keeps the anchors of several in one file apart."""

    def __init__(self, calculation: Calculation, linked: bool = True, prefix: str = "") -> None:
        self.calculation = calculation
        self.standard, self.evaluation = calculation.standard, calculation.evaluation
        self.prefix = prefix
        self.printer = Printer(self.standard, link=self.link if linked else lambda _: "")

    @cached_property
    def nodes(self) -> dict[str, None]:
        """List the nodes to show, in reading order: all behind results, checks and summary."""
        calculation, standard = self.calculation, self.standard
        lists = (*calculation.summary, *calculation.design_data, *standard.header.equivalents)
        listed = [node for _, names in lists for name in names for node in standard.nodes_of(name)]
        # A user's own quantities are shown even if no result reads them.
        own = (e for e in standard.entries.values() if e.cases and e.topic.startswith("own/"))
        listed += (node for entry in own for node in standard.nodes_of(entry.name))
        if calculation.parts:
            listed += (*calculation.announced, *calculation.overridden)
        present = (node for node in listed if calculation.available(node) is not None)
        shown = {*calculation.used, *self.evaluation.reached(present)}
        while walked := set(self.evaluation.reached(self._aggregate_targets(shown))) - shown:
            shown |= walked
        return dict.fromkeys(node for node in standard.nodes if node in shown)

    def _aggregate_targets(self, nodes: Iterable[str]) -> list[str]:
        """List the targets of the searches and sums among the nodes, at the governing place."""
        cases = (
            (self.evaluation.steps[node].case, self.standard.nodes[node].member) for node in nodes
        )
        targets = (
            self.standard.resolve(("name", case.along.target), member)
            for case, member in cases
            if case and case.along and case.along.axis
        )
        return [node for node in targets if self.calculation.available(node) is not None]

    @cached_property
    def workings(self) -> dict[str, Working]:
        return {node: working(self.evaluation, node, self.printer.link) for node in self.nodes}

    def has_line(self, node: str) -> bool:
        """Tell whether a node gets a formula line. A plain input is only listed."""
        entry, step = self.standard.nodes[node].entry, self.evaluation.steps[node]
        is_reread = self.workings[node].lines[0].formula is not None
        has_formula = bool(entry.cases) and (step.origin == "computed" or not entry.is_input)
        return has_formula or is_reread

    def anchor(self, node: str) -> str:
        return f"{self.prefix}{node}"

    def link(self, name: str) -> str:
        shown = (node for node in self.standard.nodes_of(name) if node in self.nodes)
        return next((f"#{self.anchor(node)}" for node in shown), "")

    def prose(self, text: str) -> Content:
        return prose(text, self.printer)

    def part_of(self, name: str) -> str:
        """Name the stage and mesh of a quantity, as " (stage 1, sun and planet)"."""
        calculation, titles = self.calculation, []
        for prefix in name.split(".")[:-1]:
            title, calculation = calculation.parts[prefix]
            titles.append(title.partition(":")[0].lower())
        return f" ({', '.join(titles)})" if titles else ""

    def value_table(
        self, nodes: Iterable[str], as_inputs: bool = False, digits: int = DIGITS
    ) -> Table:
        """Make a table with a row for each quantity. Inputs show their names and typed values."""
        standard, chosen = self.standard, dict.fromkeys(nodes)
        labels = {n: label.capitalize() for n, label in enumerate(standard.header.members, 1)}
        labels = {0: "Common" if labels else "Value", **labels}
        members = sorted({standard.nodes[node].member for node in chosen})
        rows = []
        for name in dict.fromkeys(standard.nodes[node].entry.name for node in chosen):
            entry, each = standard.entries[name], (node_name(name, member) for member in members)
            present = chosen.keys() & standard.nodes_of(name)
            rows.append(
                [
                    self.prose(entry.title + ("" if as_inputs else self.part_of(name))),
                    symbol_of(name, self.printer) or "",
                    *([Styled(name, "code")] if as_inputs else []),
                    *(
                        self._cell(node, as_inputs, digits) if node in present else ""
                        for node in each
                    ),
                    unit_text(shown_unit(entry)),
                ]
            )
        head = ["Quantity", "Symbol", *(["Name"] if as_inputs else [])]
        align = "l" * len(head) + "r" * len(members)
        return Table([*head, *map(labels.__getitem__, members), "Unit"], rows, align)

    def _cell(self, node: str, as_input: bool, digits: int) -> Content:
        given, entry = self.calculation.inputs.given, self.standard.entry_of(node)
        if not as_input:
            mark = ("*",) if node in self.calculation.overridden else ()
            return (shown_text(converted(entry, self.calculation.available(node)), digits), *mark)
        is_typed = node in given and node not in self.evaluation.supplied
        value = given[node] if is_typed else self.evaluation.shown(node)
        is_as_typed = is_typed and shown_unit(entry) == entry.unit
        typed = shown_text(value, 15) if is_as_typed else shown_text(converted(entry, value))
        is_home = node in self.nodes and not self.has_line(node)
        return (Anchor(self.anchor(node)), typed) if is_home else typed
