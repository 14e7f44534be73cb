"""How one value was worked out: symbol = formula = numbers = result, and why that formula."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from gearspec._model.conditions import unguarded
from gearspec._model.entries import DEGREES, Along, Case, Citation, Function, Solve
from gearspec._model.expression import REFERENCES, Expression, Value, children, walk
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.units import to_internal
from gearspec._report.along import along_text
from gearspec._report.document.inline import Content, separated
from gearspec._report.document.model import Block, Formula, Remark
from gearspec._report.formulas.reasons import deciding_conditions, reasons, rules_out_a_word
from gearspec._report.formulas.rounding import (
    Operand,
    as_printed,
    last_digit,
    operands,
    result_box,
    rounded_operands,
)
from gearspec._report.formulas.system import equation_of, system_formula, system_text
from gearspec._report.math.boxes import EQUALS, Atom, Box, Fence, Named, Space, items_of, row
from gearspec._report.math.numbers import number_text, value_box
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer, with_arguments, written_out
from gearspec._report.math.symbols import indexed, symbol_box
from gearspec._report.prose import cited, distinct, running_math
from gearspec._report.unit_system import converted, shown_unit
from gearspec._runtime.evaluation import Evaluation

_HENCE = row(Space(), Atom("relation", "⇒"), Space())
# Below this, a term at the root of an equation is the solver's own error.
_SOLVER_NOISE = 1e-10


class Reason(NamedTuple):
    """A test that held, in symbols and, where that adds something, in numbers."""

    test: Box
    numbers: Box | None = None


class Line(NamedTuple):
    symbol: Box
    result: Box
    # Each is None where it would only repeat its neighbour.
    formula: Box | None = None
    numbers: Box | None = None
    # The formula is an equation, of which the result is the root.
    is_equation: bool = False
    reasons: tuple[Reason, ...] = ()
    remark: Content = ""

    @property
    def parts(self) -> list[Box]:
        steps = [step for step in (self.formula, self.numbers) if step]
        if self.is_equation:
            solved = row(self.symbol, EQUALS, self.result)
            return [steps[0], *(row(_HENCE, step) for step in (*steps[1:], solved))]
        return [self.symbol, *(row(EQUALS, step) for step in (*steps, self.result))]


class Working(NamedTuple):
    # That of the value itself, then one for each function and table that it calls.
    lines: list[Line]
    # Of its case, then of the functions that are written out in it. Empty for a given value.
    citations: list[Citation]
    # Of the functions and tables that have a line of their own.
    called: list[Citation]
    # The case that applied in each call of a function.
    function_cases: list[Case]
    # Whether signs stand for the numbers of a citation that are unconfirmed.
    marked: bool = False

    def blocks(self, anchor: str = "", tag: Box | None = None) -> Iterator[Block]:
        """Yield the lines. A `tag` stands before the first."""
        for position, line in enumerate(self.lines):
            depth = int(position > 0)
            start, *rest = line.parts
            parts = [row(tag, start) if tag and not position else start, *rest]
            yield Formula(parts, "" if position else anchor, depth)
            tests = separated(map(_reason, line.reasons), "; ")
            because = ("since ", tests) if tests else ()
            if remarks := [remark for remark in (because, line.remark) if remark]:
                yield Remark(separated(remarks, ". "), depth)

    @property
    def source(self) -> Content:
        return separated((cited(each, self.marked) for each in distinct(self.citations)), "; ")


def _reason(reason: Reason) -> Content:
    numbers = (" ", running_math(Fence(reason.numbers))) if reason.numbers else ()
    return (running_math(reason.test), numbers)


def working(
    evaluation: Evaluation,
    node: str,
    link: Callable[[str], str] = lambda _: "",
    marked: bool = False,
) -> Working:
    """Build the printed lines for a node that has a value."""
    return _LineBuilder(evaluation, node, link, marked).working()


class _LineBuilder:
    def __init__(
        self, evaluation: Evaluation, node: str, link: Callable[[str], str], marked: bool
    ) -> None:
        self.marked = marked
        self.evaluation, self.node, self.standard = evaluation, node, evaluation.standard
        self.entry, self.member = self.standard.nodes[node]
        self.printer = Printer(self.standard, self.member, link)
        self.symbol = Printer(self.standard).symbol(node)
        self.step = evaluation.steps[node]
        # What the node's own name stands for in its equation or its `read_as`.
        self.own = evaluation.value(node)
        self.written_out: list[Function] = []
        self.calls: list[Expression] = []
        self.called: list[Citation] = []
        self.function_cases: list[Case] = []

    def working(self) -> Working:
        case = self.step.case
        lines = [self._computed(case) if case else self._entered()]
        if (unit := shown_unit(self.entry)) != self.entry.unit:
            other = value_box(converted(self.entry, self.evaluation.shown(self.node)), unit)
            lines[0] = lines[0]._replace(result=row(lines[0].result, EQUALS, other))
        for call in self.calls:  # which grows as calls lead to others
            lines.append(self._function(call) if call[0] == "apply" else self._table(call))
        own = case.citation if case else self.entry.citation
        citations = [own, *(function.cases[0].citation for function in self.written_out)]
        is_given = self.step.origin == "given"
        citations = [] if is_given else citations
        return Working(lines, citations, self.called, self.function_cases, self.marked)

    def _value(self, tree: Expression, own: Value | None = None) -> Any:
        own_value = (self.node, self.own if own is None else own)
        return interpret(tree, self.evaluation.reader(self.member, own_value), self.standard)

    def _operand(self, tree: Expression) -> Operand:
        unit = None
        if tree[0] in REFERENCES:
            unit = self.standard.entry_of(tree[1]).unit
        elif tree[0] == "apply":
            unit = self.standard.functions[tree[1]].unit
        elif tree[0] == "table":
            unit = dict(self.standard.tables[tree[1]].columns)[tree[2]]
        # A table's cells reach a formula as they are written.
        return self._value(tree), None if tree[0] == "table" and unit == DEGREES else unit

    def _inlined(self, tree: Expression) -> Expression:
        """Inline the functions without a symbol, and note other calls for a line of their own."""
        tree = written_out(tree, self.standard, self.written_out)
        calls = (part for part in walk(tree) if part[0] in ("apply", "table"))
        self.calls += [call for call in dict.fromkeys(calls) if call not in self.calls]
        return tree

    def _numbers(
        self,
        tree: Expression,
        suffices: Callable[[Expression], bool],
        parts: Iterable[Expression] | None = None,
    ) -> Box | None:
        """Lay out the tree with numbers in place of `parts`, by default of all its operands."""
        known = {part: self._operand(part) for part in (operands(tree) if parts is None else parts)}
        if not known or tree in known:
            return None
        values = rounded_operands(tree, known, suffices)
        return Printer(self.standard, self.member, values=values)(tree)

    def _gives(self, rounded: Expression, value: Any, unit: str | None) -> bool:
        """Tell whether the rounded numbers give the printed result, to within its last digit."""
        found = self._value(rounded)
        if isinstance(value, str):
            return bool(found == value)
        return bool(abs(found - as_printed(value, unit)) <= last_digit(value, unit))

    def _unguarded(self, tree: Expression, suffices: Callable[[Expression], Any]) -> Expression:
        """Leave a guard out, unless it decides in this very case."""
        try:
            return plainer if (plainer := unguarded(tree)) != tree and suffices(plainer) else tree
        except NO_REAL_VALUE:
            return tree

    def _line(self, symbol: Box, tree: Expression, value: Any, unit: str | None) -> Line:
        result = result_box(value, unit)
        tree = self._unguarded(tree, lambda plainer: self._gives(plainer, value, unit))
        formula = self.printer(tree)
        numbers = self._numbers(tree, lambda rounded: self._gives(rounded, value, unit))
        bare = plain(result_box(value, unit if unit == DEGREES else None))
        is_constant = tree[0] != "name" and plain(formula) == bare
        return Line(symbol, result, None if is_constant else formula, numbers)

    def _entered(self) -> Line:
        entry, value = self.entry, self.own
        given = self.evaluation.inputs.given.get(self.node)
        if given is None or not entry.read_as or to_internal(entry, given) == value:
            return Line(self.symbol, result_box(value, entry.unit))
        self.own = to_internal(entry, given)
        typed = Named(indexed(symbol_box(entry.symbol), "entered"), f"entered({self.node})")
        self.printer.values = {("name", entry.name): typed}
        return self._line(self.symbol, self._inlined(entry.read_as), value, entry.unit)

    def _computed(self, case: Case) -> Line:
        entry = self.entry
        conditions = deciding_conditions(entry.cases, case, entry.ordered)
        if case.solve:
            line = self._solved(case.solve)
        elif case.along and case.along.system:
            line = self._distributed(case.along)
        elif case.along:
            remark = along_text(case.along, self.printer, self._value)
            line = Line(self.symbol, result_box(self.own, entry.unit), remark=remark)
        elif case.value and entry.kind != "flag":
            tree = self._inlined(case.value)
            if tree[0] == "table":
                self.calls.remove(tree)
                line = self._table(tree)._replace(symbol=self.symbol, formula=self.printer(tree))
                line = line._replace(result=result_box(self.own, entry.unit))
            else:
                line = self._line(self.symbol, tree, self.own, entry.unit)
        else:
            conditions += filter(None, [case.value])
            line = Line(self.symbol, result_box(self.own, None))
        return line._replace(reasons=self._reasons(conditions))

    def _distributed(self, along: Along) -> Line:
        assert along.system
        assert self.step.distribution
        axis, found = self.step.distribution
        index, unit = found.slice_at(self.evaluation.value(axis)), self.entry.unit
        tree, parts = equation_of(along)
        values = [found.approach, *(self._value(("name", n)) for n in along.system.gaps)]
        values += [found.deflections[index]] if along.system.influences else []
        known: dict[Expression, Operand]
        known = {part: (value, None) for part, value in zip(parts, values, strict=True)}
        known |= {part: self._operand(part) for part in operands(along.system.stiffness)}
        rounded = rounded_operands(tree, known, lambda x: self._gives(x, self.own, unit))
        return Line(
            self.symbol,
            result_box(self.own, unit),
            system_formula(self.entry.name, along, self.printer),
            Printer(self.standard, self.member, values=rounded)(tree),
            remark=system_text(along, self.printer, found.loads),
        )

    def _solved(self, solve: Solve) -> Line:
        unit, unknown = self.entry.unit, ("name", self.entry.name)
        equation = self._inlined(("compare", ("==",), solve.left, solve.right))
        root, step = as_printed(float(self.own), unit), last_digit(float(self.own), unit)

        def brackets_root(rounded: Expression) -> bool:
            low, high = (self._value(("-", *rounded[2:]), root + x) for x in (-step, step))
            return bool(low * high <= 0)

        numbers = self._numbers(equation, brackets_root, operands(equation, unknown))
        first, last = (running_math(self.printer(unguarded(end))) for end in solve.between)
        search = "The first root from " if solve.scan else "The root between "
        remark = (search, first, " to " if solve.scan else " and ", last)
        result = result_box(self.own, unit)
        return Line(self.symbol, result, self.printer(equation), numbers, True, (), remark)

    def _reasons(self, conditions: Iterable[Expression]) -> tuple[Reason, ...]:
        tests = (
            self._unguarded(test, self._value)
            for condition in conditions
            for test in reasons(written_out(condition, self.standard), self._value)
            if self.standard.leaves(test) != (("member",),)  # the subscript says that
            and not rules_out_a_word(test, self.standard)
        )
        return tuple(self._reason(self._inlined(test)) for test in dict.fromkeys(tests))

    def _reason(self, test: Expression) -> Reason:
        inner = test[1] if test[0] == "not" else test
        shown = self.printer(test)
        if inner[0] == "in":
            *subject, relation, words = items_of(shown)
            return Reason(row(*subject, EQUALS, value_box(self._value(inner[2])), relation, words))
        if inner[0] == "given" or inner[-1][0] in ("word", "flag"):
            return Reason(shown)
        numbers = self._numbers(test, self._value)
        sides = items_of(numbers) if numbers else ()
        is_trivial = len(sides) == 3 and sides[1:] == (EQUALS, sides[0])
        return Reason(shown, None if is_trivial else numbers)

    def _function(self, call: Expression) -> Line:
        function = self.standard.functions[call[1]]

        def bound(tree: Expression) -> Expression:
            return with_arguments(tree, function, call[2:])

        case = next(c for c in function.cases if not c.when or self._value(bound(c.when)))
        value = self._value(call)
        if self.step.case and self.step.case.solve and abs(value) < _SOLVER_NOISE:
            value = 0.0
        self.called.append(case.citation)
        self.function_cases.append(case)
        formula = self._inlined(bound(case.value or ()))
        line = self._line(self.printer(call), formula, value, function.unit)
        conditions = map(bound, deciding_conditions(function.cases, case, function.ordered))
        remark = (f"{function.title}: ", cited(case.citation, self.marked))
        return line._replace(reasons=self._reasons(conditions), remark=remark)

    def _table(self, call: Expression) -> Line:
        table = self.standard.tables[call[1]]
        self.called.append(table.citation)
        value, unit = self._operand(call)

        keys = (part for key in children(call) for part in operands(key))
        remark = (f"{table.title}{self._rows_read(call)}: ", cited(table.citation, self.marked))
        numbers = self._numbers(call, lambda rounded: self._gives(rounded, value, unit), keys)
        return Line(self.printer(call), result_box(value, unit), None, numbers, remark=remark)

    def _rows_read(self, call: Expression) -> str:
        mode = self.standard.tables[call[1]].interpolate
        if mode not in ("linear", "log-log"):
            return ""
        *keys, at = map(self._value, children(call))
        points, cells = self.standard.lookup(call[1], call[2]).series[tuple(keys)]
        index = bisect_left(points, at)
        rows = [
            f"({number_text(point)}, {number_text(cell)})"
            for point, cell in list(zip(points, cells, strict=True))[max(index - 1, 0) : index + 1]
        ]
        if at in points:
            return ""
        return f", {mode} between {' and '.join(rows)}" if rows[1:] else f", held at {rows[0]}"
