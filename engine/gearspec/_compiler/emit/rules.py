"""Prints lowered rules, functions and tables as readable Python, one definition for each."""

import textwrap
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import Any

from gearspec._compiler import lower
from gearspec._compiler.lower import Operation, Requirement
from gearspec._model.builtins import BUILTINS
from gearspec._model.entries import Along, Check, Citation, Entry, Function, Solve, Table
from gearspec._model.expression import REFERENCES, Expression
from gearspec._model.nodes import python_name
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard

WIDTH = 92
Lines = Iterator[str]


def indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" if line else "" for line in lines]


def inert(text: str) -> str:
    """Text that can end neither a docstring nor a comment."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return printable.replace("\\", "/").replace('"', "'")


def literal(value: Any) -> str:
    """Like repr, with double quotes where they will do."""
    if isinstance(value, tuple):
        return f"({', '.join(map(literal, value))}{',' if len(value) == 1 else ''})"
    text = repr(value)
    return f'"{text[1:-1]}"' if isinstance(value, str) and '"' not in text else text


def aligned(rows: Sequence[Sequence[Any]], heads: Sequence[str]) -> Lines:
    """The rows of a table as tuples, in columns under their heads."""
    cells = [[f"{literal(cell)}," for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(heads, *cells, strict=True)]
    yield ("# " + " ".join(map(str.ljust, heads, widths))).rstrip()
    yield from (f"( {' '.join(map(str.ljust, row, widths)).rstrip(', ')})," for row in cells)


class _Python(SpecText):
    """An expression in Python. `variables` are the leaves that have one; `g` gives the others."""

    tight = ("**",)

    def __init__(self, printer: "RulePrinter", variables: Collection[Expression] | None) -> None:
        """With None, as in a function, every leaf is a variable."""
        super().__init__(printer.standard.header.member_name)
        self.standard, self.named, self.variables = printer.standard, printer.named, variables

    def words(self, words: Iterable[str]) -> str:
        return f"{{{', '.join(map(literal, words))}}}"

    def atom(self, tree: Expression) -> str:
        match tree:
            case ("number", _, text) if text.isdigit():
                # A float, so that no power of whole numbers starts endless exact arithmetic.
                return f"{int(text)}.0"
            case ("flag" | "word", value):
                return literal(value)
            case ("call", name, *arguments):
                return self.call(BUILTINS[name].python_name, arguments)
            case ("apply", name, *arguments):
                free = self.standard.parameters(self.standard.functions[name])
                return self.call(self.named(name), (*arguments, *free))
            case ("table", name, column, *keys):
                return self.call(f'{self.named(name)}["{column}"]', keys)
            case ("name" | "mate" | "given" | "member", *_):
                is_variable = self.variables is None or tree in self.variables
                return self.variable(tree) if is_variable else self._from_frame(tree)
        return "g.is_given" if tree == lower.IS_GIVEN else super().atom(tree)

    def variable(self, leaf: Expression) -> str:
        if leaf[0] == "given":
            return f"given_{self.variable(leaf[1])}"
        name = self.member_name if leaf[0] == "member" else leaf[1]
        return f"mate_{python_name(name)}" if leaf[0] == "mate" else self.named(name)

    def _from_frame(self, leaf: Expression) -> str:
        if leaf[0] == "member":
            return "g.member"
        return f"g.given({_quoted(leaf[1])})" if leaf[0] == "given" else f"g[{_quoted(leaf)}]"


def _quoted(reference: Expression) -> str:
    return f'"{SpecText("")(reference)}"'


def _call(opening: str, arguments: Sequence[str]) -> Lines:
    """On one line if it fits, else with an argument on each."""
    if len(line := f"{opening}({', '.join(arguments)})") <= WIDTH:
        yield line
    else:
        yield from (f"{opening}(", *indented(f"{each}," for each in arguments), ")")


def checks_of(standard: Standard) -> dict[str, Check]:
    """The free-standing checks and the rules for given values, by their names in the code."""
    return {
        **{f"check__{name}": check for name, check in standard.checks.items()},
        **{f"if_given__{rule.name}": rule.check for rule in standard.header.given_rules},
    }


class RulePrinter:
    """The source is made of checked trees and declared names; free text is quoted or `inert`."""

    def __init__(self, standard: Standard, named: Callable[[str], str] = python_name) -> None:
        self.standard, self.named = standard, named
        self._lazy = _Python(self, ())

    def definitions(self, names: Collection[str], checks: Collection[str]) -> Lines:
        """These tables, functions and entries, and those of `checks_of` that are named."""
        standard = self.standard
        blocks = (
            *(self._table(each) for name, each in standard.tables.items() if name in names),
            *(self._function(each) for name, each in standard.functions.items() if name in names),
            *(self._rule(each) for name, each in standard.entries.items() if name in names),
            *(self._check(n, each) for n, each in checks_of(standard).items() if n in checks),
        )
        for block in blocks:
            yield from ("", "", *block)

    def _table(self, table: Table) -> Lines:
        columns = tuple(name for name, _ in table.columns)
        heads = [f"{n} [{unit}]" if unit not in (None, "1") else n for n, unit in table.columns]
        for text in _source_of(table.citation):
            yield from (f"# {line}" for line in textwrap.wrap(inert(text), WIDTH))
        yield f"{self.named(table.name)} = _lookup_table("
        yield f"    {literal(table.title)},"
        yield f"    keys={literal(table.keys)},"
        yield f"    columns={literal(columns)},"
        if table.interpolate:
            yield f'    interpolate="{table.interpolate}",'
            yield f'    outside="{table.outside}",'
        rows = aligned(table.rows, [inert(head) for head in (*table.keys, *heads)])
        yield from ("    rows=[", *indented(indented(rows)), "    ],", ")")

    def _docstring(self, item: Entry | Function) -> Lines:
        leaves = (leaf for leaf in self.standard.parameters(item) if leaf[0] in REFERENCES)
        entries = {leaf[1]: self.standard.entry_of(leaf[1]) for leaf in leaves}
        units = [f"{name} [{_unit(e)}]" for name, e in entries.items() if e.unit not in ("1", None)]
        details = [*_source_of(item.citation), ", ".join(units)]
        lines = [line for text in details for line in textwrap.wrap(inert(text), WIDTH)]
        summary = inert(f"{item.title} [{_unit(item)}]." if item.unit else f"{item.title}.")
        yield from (f'"""{summary}', "", *lines, '"""') if lines else (f'"""{summary}"""',)

    def _function(self, function: Function) -> Lines:
        python = _Python(self, None)
        free = map(python, self.standard.parameters(function))
        arguments = [*map(self.named, function.arguments), *free]
        *opening, last = _call(f"def {self.named(function.name)}", arguments)
        body = list(self._docstring(function))
        for case in function.cases:
            line, remark = f"return {python(case.value or ())}", _remark(case.citation, function)
            body += [f"if {python(case.when)}:{remark}", f"    {line}"] if case.when else [line]
        if function.cases[-1].when:
            body.append("return no_case()")
        yield from (*opening, f"{last}:", *indented(body))

    def _check(self, name: str, check: Check) -> Lines:
        yield f"def {name}(g):"
        yield from indented(self._requirements((lower.requirement(self.standard, check),), ""))

    def _rule(self, entry: Entry) -> Lines:
        rule = lower.rule_of(self.standard, entry)
        if isinstance(rule, lower.If) and rule.then == lower.Entered(None):
            yield "@given_or_computed"
            rule = rule.otherwise
        yield f"def {self.named(entry.name)}(g):"
        yield from indented((*self._docstring(entry), *self._lines(rule, entry, "return ")))
        if entry.bounds:
            yield from ("", "", f"def bounds__{python_name(entry.name)}(g):")
            yield f"    return {self._lazy(entry.bounds)}"

    def _lines(
        self, operation: Operation, entry: Entry, result: str, bound: tuple[Expression, ...] = ()
    ) -> Lines:
        """`result` opens the line that delivers the value: a `return` or an assignment."""
        python, own = _Python(self, bound), self.named(entry.name)
        match operation:
            case lower.If(condition, then, otherwise):
                if isinstance(otherwise, lower.Stop) and otherwise.kind == "absent":
                    yield f"if {self._lazy(('not', condition))}:"
                    yield "    return g.does_not_apply()"
                    yield from self._lines(then, entry, result)
                    return
                yield f"if {self._lazy(condition)}:"
                yield from indented(self._lines(then, entry, result))
                rest = list(self._lines(otherwise, entry, result))
                if result == "return ":
                    yield from rest
                elif isinstance(otherwise, lower.If) and isinstance(otherwise.then, lower.Chosen):
                    yield from (f"el{rest[0]}", *rest[1:])
                else:
                    yield from ("else:", *indented(rest))
            case lower.Chosen(number, then):
                yield f"g.case({number}){_remark(entry.cases[number - 1].citation, entry)}"
                yield from self._lines(then, entry, result)
            case lower.Let(references, then):
                yield from self._let(references)
                yield from self._lines(then, entry, result, references)
            case lower.Require(before, value, after):
                yield from self._requirements(before, "")
                yield from self._lines(value, entry, f"{own} = " if after else result)
                yield from self._requirements(after, own)
                if after and result == "return ":
                    yield f"return {own}"
            case lower.Entered(None):
                yield f"{result}g.entered()"
            case lower.Entered(read_as):
                yield f"{own} = g.entered()"
                yield result + _Python(self, [("name", entry.name)])(read_as or ())
            case lower.Call(formula, ()):
                yield result + python(formula)
            case lower.Call(formula, (place, source)):
                names = [self.named(place), self.named(source) if source != place else "_"]
                curve = f"lambda {', '.join(names)}: {python(formula)}"
                yield from _call(f"{result}g.term", [curve, literal(place), literal(source)])
            case lower.Root(equation):
                inside = _Python(self, (*bound, ("name", entry.name)))
                yield from _call(f"{result}solve", list(_equation(equation, own, inside)))
            case lower.Reduce(along) if along.system:
                yield from _call(f"{result}g.distribute", list(_system(along, python)))
            case lower.Reduce(along):
                method = "value_of" if along.kind == "value_of" else "reduce"
                yield from _reduction(f"{result}g.{method}", along, python)
            case lower.Default(value):
                yield f"{result}g.default({literal(value)})"
            case lower.Stop("missing", names):
                yield f"return g.must_be_given({', '.join(map(literal, names))})"
            case _:
                yield "return no_case()"

    def _let(self, references: tuple[Expression, ...]) -> Lines:
        names = [self._lazy.variable(each) for each in references]
        if len(names) == 1:
            yield f"{names[0]} = {self._lazy(references[0])}"
            return
        quoted = ", ".join(map(_quoted, references))
        if len(line := f"{', '.join(names)} = g.read({quoted})") <= WIDTH:
            yield line
        else:
            yield from (
                f"{', '.join(names)} = g.read(",
                *indented(textwrap.wrap(quoted, WIDTH, break_long_words=False)),
                ")",
            )

    def _requirements(self, requirements: tuple[Requirement, ...], value: str) -> Lines:
        if requirements:
            yield f"with g.checking({value}):"
        for when, holds, wording in requirements:
            arguments = [
                f"lambda: {self._lazy(holds)}",
                *([f"when=lambda: {self._lazy(when)}"] if when else []),
                *(
                    f"{field}={literal(item)}"
                    for field, item in wording._asdict().items()
                    if item or field not in wording._field_defaults
                ),
            ]
            yield from indented(_call("g.require", arguments))


def _equation(equation: Solve, unknown: str, python: _Python) -> Lines:
    yield f"lambda {unknown}: {python(('-', equation.left, equation.right))}"
    yield f"between=({', '.join(map(python, equation.between))})"
    if equation.slope:
        yield f"slope=lambda {unknown}: {python(equation.slope)}"
    if equation.start:
        yield f"start={python(equation.start)}"
    if equation.scan:
        yield f"scan={equation.scan}"


def _system(along: Along, python: _Python) -> Lines:
    assert along.system
    yield python(("name", along.target))
    yield f"along={literal(along.axis)}"
    yield f"between=[{', '.join(map(python, along.between))}]"
    yield f"slices={python(along.slices or ())}"
    yield f"stiffness={python(along.system.stiffness)}"
    yield f"gaps={literal(along.system.gaps)}"
    yield f"influences={literal(along.system.influences)}"


def _reduction(opening: str, along: Along, python: _Python) -> Lines:
    def values(trees: tuple[Expression, ...]) -> str:
        return f"[{', '.join(map(python, trees))}]" if trees else ""

    at = ", ".join(f"{literal(name)}: {python(tree)}" for name, tree in along.at)
    options = {
        "along": along.axis and literal(along.axis),
        "by": along.by and literal(along.by),
        "between": values(along.between),
        "through": values(along.through),
        "steps": along.between and not along.slices and str(along.steps),
        "slices": along.slices and python(along.slices),
        "level": along.level and python(along.level),
        "part": along.part and literal(along.part),
        "at": at and f"{{{at}}}",
        "alone": along.alone and "True",
    }
    first = (along.target,) if along.kind == "value_of" else (along.kind, along.target)
    keywords = (f"{name}={text}" for name, text in options.items() if text)
    return _call(opening, [*map(literal, first), *keywords])


def _source_of(citation: Citation) -> list[str]:
    if not citation.document:
        return []
    return [f"{citation}. Evidence: {citation.evidence}.", citation.note]


def _remark(citation: Citation, item: Entry | Function) -> str:
    """A comment with what a case cites beyond its quantity."""
    if citation[:2] != item.citation[:2]:
        return inert(f"  # {citation}")
    is_own = citation.numbers and citation.formula != item.citation.formula
    return inert(f"  # Formula {citation.numbers}") if is_own else ""


def _unit(item: Entry | Function) -> str | None:
    return "rad" if item.unit == "deg" else item.unit
