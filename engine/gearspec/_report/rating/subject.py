"""The rating that a report is about, with the lookups that its sections share."""

from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property

from gearspec._model.findings import Finding
from gearspec._model.nodes import node_name
from gearspec._model.units import unit_text
from gearspec._report.document.inline import Anchor, Content, Styled, inlines
from gearspec._report.document.model import Table
from gearspec._report.formulas.explanation import finding_text
from gearspec._report.formulas.working import Working, working
from gearspec._report.math.numbers import DIGITS, shown_text
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose, symbol_of, with_signs
from gearspec._report.rating.layout import Tables, first_page_names, tables_of
from gearspec._report.unit_system import converted, shown_unit
from gearspec._runtime.calculation import Calculation


class Subject:
    """A calculation, ready to report. With `linked`, its symbols and values link to a working."""

    def __init__(
        self, calculation: Calculation, linked: bool = True, outer: "Subject | None" = None
    ) -> None:
        self.calculation, self.linked, self.outer = calculation, linked, outer
        self.standard, self.evaluation = calculation.standard, calculation.evaluation
        self.printer = Printer(self.standard, link=self.link)
        self.parts = [Subject(part, linked, self) for _, part in calculation.parts.values()]
        self._workings: dict[str, Working] = {}

    @property
    def whole(self) -> "Subject":
        return self.outer.whole if self.outer else self

    @property
    def title(self) -> str:
        """Of a part, such as "Stage 1: low speed" or "Sun and planet"."""
        titled = self.outer.calculation.parts.values() if self.outer else ()
        return next((title for title, part in titled if part is self.calculation), "")

    @property
    def full_title(self) -> str:
        outer = self.outer.title.partition(":")[0] if self.outer else ""
        return ", ".join(filter(None, (outer, self.title)))

    def tree(self) -> Iterator["Subject"]:
        """Itself, then its parts and theirs."""
        yield self
        for part in self.parts:
            yield from part.tree()

    @property
    def worked(self) -> list["Subject"]:
        """The scopes that have a working. A gearbox has one only in its stages."""
        return [part for part in self.tree() if not part.calculation.case.stages]

    @cached_property
    def peers(self) -> tuple["Subject", ...]:
        """The scopes whose working stands with its own: all meshes, or the stages of its kind."""
        if not self.parts:
            return tuple(part for part in self.whole.worked if not part.parts)
        names = self.standard.entries.keys()
        return tuple(part for part in self.whole.worked if part.standard.entries.keys() == names)

    @property
    def tag(self) -> str:
        """A part's short name: a number for a stage, and a letter for a mesh of it."""
        if self.outer is None:
            return ""
        place = self.outer.parts.index(self)
        is_stage = bool(self.outer.calculation.case.stages)
        return self.outer.tag + (str(place + 1) if is_stage else chr(ord("a") + place))

    @cached_property
    def tables(self) -> Tables:
        return tables_of(self.calculation)

    @cached_property
    def first_page(self) -> list[str]:
        return [] if self.calculation.case.stages else first_page_names(self.calculation)

    @cached_property
    def tabled(self) -> list[str]:
        """The nodes that have a value in its tables, or on the first page."""
        names = (*self.first_page, *(name for each in self.tables.values() for name in each))
        nodes = (node for name in names for node in self.standard.nodes_of(name))
        return [node for node in nodes if self.calculation.available(node) is not None]

    @cached_property
    def nodes(self) -> dict[str, None]:
        """List the nodes to show, in reading order: all behind results, checks and tables."""
        calculation, standard = self.calculation, self.standard
        lists = (*calculation.summary, *standard.header.equivalents)
        listed = [node for _, names in lists for name in names for node in standard.nodes_of(name)]
        if calculation.parts:
            listed += (*calculation.announced, *calculation.overridden)
        present = [node for node in listed if calculation.available(node) is not None]
        shown = {*calculation.used, *self.evaluation.reached((*present, *self.tabled))}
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

    def working(self, node: str) -> Working:
        if node not in self._workings:
            self._workings[node] = working(self.evaluation, node, self.link, marked=True)
        return self._workings[node]

    @cached_property
    def _signatures(self) -> dict[Hashable, str]:
        """Its nodes, by all that their working shows. A member counts by its label."""

        def named(node: str) -> Hashable:
            entry = self.standard.nodes[node].entry
            return entry.name, self.standard.whose(node), self.evaluation.values.get(node)

        def signature(node: str) -> Hashable:
            step, supplied = self.evaluation.steps[node], self.evaluation.supplied.get(node)
            read = frozenset(map(named, step.uses))
            return named(node), step.origin, supplied, step.case, step.findings, read

        return {signature(node): node for node in self.nodes}

    @cached_property
    def shared(self) -> dict[str, tuple["Subject", str]]:
        """By node: the first earlier mesh that has the same working, and its node there."""
        earlier = () if self.parts else self.peers[: self.peers.index(self)]
        return {
            node: (part, part._signatures[signature])
            for part in reversed(earlier)
            for signature, node in self._signatures.items()
            if signature in part._signatures
        }

    def has_line(self, node: str) -> bool:
        """Tell whether a node gets a formula line. A plain input is only listed."""
        entry, step = self.standard.nodes[node].entry, self.evaluation.steps[node]
        has_formula = bool(entry.cases) and (step.origin == "computed" or not entry.is_input)
        return has_formula or self.working(node).lines[0].formula is not None

    def anchor(self, node: str) -> str:
        return self.evaluation.scope.prefix.replace("/", ".") + node

    def link(self, name: str) -> str:
        """The address of a name's working; empty if the report has none."""
        for node in self.standard.nodes_of(name) if self.linked else ():
            part, own = self.home(node)
            if own in part.nodes:
                part, own = part.shared.get(own, (part, own))
                return f"#{part.anchor(own)}"
        return ""

    def home(self, node: str) -> tuple["Subject", str]:
        """The part that has a node's value, and its name there."""
        for aliased in self.evaluation.scope.aliased(node)[:1]:
            scope, own = self.evaluation.run.graph.locate(aliased)
            for part in (each for each in self.parts if each.evaluation.scope is scope):
                return part.home(own)
        return self, node

    def finding(self, finding: Finding) -> tuple[Content, Content]:
        """A finding's label and its text."""
        marked = finding._replace(clause=with_signs(finding.clause))
        label, _, *text = inlines(finding_text(marked, self.printer))
        return label, text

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
        labels = {n: label.capitalize() for n, label in enumerate(self.calculation.labels, 1)}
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
        is_home = node in self.nodes and self.home(node)[0] is self and not self.has_line(node)
        return (Anchor(self.anchor(node)), typed) if is_home else typed
