"""What is printed must work out to what is printed."""

import math
import re
from decimal import Decimal

import pytest

from gearspec._compiler.standards import shipped_standards
from gearspec._inputs.cases.case import read_case
from gearspec._model.entries import formula_trees
from gearspec._model.source import SpecText
from gearspec._report.document.model import PAGE_WIDTH, Formula
from gearspec._report.formulas.definitions import items
from gearspec._report.formulas.working import working
from gearspec._report.math.breaking import break_lines, width
from gearspec._report.math.latex import latex
from gearspec._report.math.mathml import mathml
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer, written_out
from gearspec._report.math.typst import typst
from gearspec._runtime import calculate as _calculate
from support import EXAMPLES, base, regeared, write
from support import calculate as rate
from support.printed import calculate, from_latex, from_mathml, from_typst

NOTATIONS = {
    "text": plain,
    "MathML": lambda box: from_mathml(mathml(box)),
    "LaTeX": lambda box: from_latex(latex(box)),
    "Typst": lambda box: from_typst(typst(box)),
}
# What many examples share is read once.
_SEEN = set()
# Branches that no published example takes.
UNPUBLISHED = {
    "undercut": regeared(z=[14, 40], beta=0, pr=0.2, q=0.1),
    "partial overlap, limited life": regeared(beta=5, L_h=0.5),
    "resonance": base(n_1=9000, K_v_method="b"),
}


def printed_result(line):
    """Its value, and one unit of its last digit."""
    digits, degrees = re.match(r"(-?[\d.]+(?:e-?\d+)?)(°?)", plain(line.result)).groups()
    scale, number = math.pi / 180 if degrees else 1, Decimal(digits)
    # A short result claims to be exact, so it is held to five digits as well.
    place = min(number.as_tuple().exponent, number.adjusted() - 4) if number else -9
    return float(number) * scale, 10.0**place * scale * (1 + 1e-9)


def check_line(line, standard, limit=PAGE_WIDTH):
    """Returns whether it had numbers to work out."""
    for reason in line.reasons:
        assert not reason.numbers or calculate(plain(reason.numbers)), plain(reason.numbers)
    if not line.numbers:
        return False
    text = plain(line.numbers)
    if (table := standard.tables.get(re.match(r"\w*", text)[0])) is not None:
        check_lookup(line, table, standard)
    elif line.is_equation:
        check_root(line, standard)
    else:
        result, unit = printed_result(line)
        rows, shape = break_lines(line.parts, limit), (re.sub(r"[\d.]+", "0", text), limit)
        # Where only the digits are new, one notation is enough.
        for notation, read in list(NOTATIONS.items())[: 1 if shape in _SEEN else None]:
            numbers = "".join(map(read, rows)).split("=")[-2]
            assert calculate(numbers) == pytest.approx(result, abs=unit), (notation, numbers)
        _SEEN.add(shape)
    return True


def check_lookup(line, table, standard):
    column, keys = re.fullmatch(r"\w+\.?(\w*)\((.*)\)", plain(line.numbers)).groups()
    words = {w: w for row in table.rows for c in row for w in (c if isinstance(c, tuple) else [c])}
    words |= {"yes": True, "no": False}
    keys = [
        words[key] if key in words else calculate(key) for key in re.split(r", (?![^(]*\))", keys)
    ]
    found = standard.lookup(table.name, column or table.columns[0][0])(*keys)
    if isinstance(found, str):
        assert found == plain(line.result)
    else:
        result, unit = printed_result(line)
        assert found == pytest.approx(result, abs=unit)


def check_root(line, standard):
    called = [f for f in standard.functions.values() if f"{f.name}(" in plain(line.numbers)]
    if any(map(standard.parameters, called)):
        return  # Such a function reads more than its arguments; its own line is checked.
    root, unit = printed_result(line)
    names = {function.name: standard.code[function.name] for function in called}
    residual = "({})-({})".format(*plain(line.numbers).split("="))
    low, high = (
        calculate(residual, **names, **{plain(line.symbol): root + x}) for x in (-unit, unit)
    )
    assert low * high <= 0, residual


def check_all(calculation):
    evaluation, checked = calculation.evaluation, 0
    assert calculation.values
    for node in list(evaluation.values):
        lines = working(evaluation, node).lines
        value = evaluation.shown(node)
        if not isinstance(value, bool | str):
            printed = float(re.match(r"-?[\d.]+(e-?\d+)?", plain(lines[0].result))[0])
            assert printed == pytest.approx(value, rel=5e-5, abs=0)
        for line in lines:
            checked += bool(line.numbers)
            if line not in _SEEN:
                _SEEN.add(line)
                check_line(line, calculation.standard)
                assert max(map(width, Formula(line.parts).rows)) <= PAGE_WIDTH
    return checked


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_line_of_an_example_works_out(path):
    case = read_case(path)
    pending = [_calculate.calculate(case, _calculate.bind(case))]
    for calculation in pending:
        pending += (part for _, part in calculation.parts.values())
    assert sum(check_all(each) for each in pending if not each.case.stages) > 20


@pytest.mark.parametrize("name", UNPUBLISHED)
def test_so_do_the_lines_of_other_branches(name):
    assert check_all(rate(UNPUBLISHED[name])) > 200


def test_lines_still_work_out_when_a_narrow_page_breaks_them_up():
    calculation = rate(base())
    lines = [
        line for node in calculation.used for line in working(calculation.evaluation, node).lines
    ]
    assert sum(check_line(line, calculation.standard, limit=16) for line in lines) > 200


def in_plain_text(written):
    written = re.sub(r"mate\((\w+)\)", r"\1_mate", written.replace("round_to(", "round("))
    written = re.sub(r"\b(Abs|Min|Max|Mod)\(", lambda found: found[0].lower(), written)
    return written.replace("!=", "is not")


@pytest.mark.parametrize("standard", shipped_standards(), ids=lambda standard: standard.name)
def test_formulas_keep_their_order_and_constants(standard):
    def tokens(text):
        text = re.sub(r"\(\d+\.?\d*\)", lambda found: found[0][1:-1] + " ", text.replace("**", "^"))
        return re.findall(r"[A-Za-z_]\w*|\d[\d.]*(?:e-?\d+)?|[-+*/^<>]", text)

    spec_text, printer = SpecText(standard.header.member_name), Printer(standard)
    for item in items(standard).values():
        for tree in formula_trees(getattr(item, "cases", ())):
            written = spec_text(written_out(tree, standard))
            if not re.search(r"given|'|true|false|\w\.[a-zA-Z]", written):
                written = re.sub(r"(?<![\w.])(\d[\d.]*)\*deg\b", r"\1", in_plain_text(written))
                shown = re.sub(r"(?<![\w.])1°", "1", plain(printer(tree)))
                assert tokens(shown) == tokens(re.sub(r"\bdeg\b", "1", written)), item.name


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        ("(a+b)/2*c", "(a + b)/2*c", "(7 + 2)/2*5"),
        ("a-(b-c)", "a - (b - c)", "7 - (2 - 5)"),
        ("x**2", "x^2", "(-3)^2"),
        ("-x**2", "-x^2", "-(-3)^2"),
        ("1-(a-b)/2", "1 - (a - b)/2", "1 - (7 - 2)/2"),
        ("4*(1.0 - c)", "4*(1.0 - c)", "4*(1.0 - 5)"),
        ("a/(b*c)/x", "a/(b*c)/x", "7/(2*5)/(-3)"),
        ("a/b*(c + 1)/x", "a/b*(c + 1)/x", "7/2*(5 + 1)/(-3)"),
        ("a - x*b", "a - x*b", "7 - (-3*2)"),
        ("(a**b)**x + b**b**x", "(a^b)^x + b^(b^x)", "(7^2)^(-3) + 2^(2^(-3))"),
        ("b**(a/5e1/c)", "b^(a/(5e1)/c)", "2^(7/(5e1)/5)"),
        ("E*N/S + I*Q - beta*gamma", "E*N/S + I*Q - beta*gamma", "1*1/1 + 1*1 - 1*1"),
        ("near - 1", "near - 1", "1.000000123 - 1"),
    ],
)
def test_awkward_formulas(tmp_path, formula, symbols, numbers):
    values = {"a": 7, "b": 2, "c": 5, "x": -3, "near": 1.000000123}
    values |= dict.fromkeys(("E", "N", "S", "I", "Q", "beta", "gamma"), 1)
    inputs = ", ".join(f"{name}: {{title: T}}" for name in values)
    quantity = f"y: {{title: T, clause: '1', is: '{formula}'}}"
    spec = write(
        tmp_path / "s.yaml", f"standard: S\ninputs: {{{inputs}}}\nquantities: {{{quantity}}}"
    )
    calculation = rate(values, spec)
    (line,) = working(calculation.evaluation, "y").lines
    assert (plain(line.formula), plain(line.numbers)) == (symbols, numbers)
    check_line(line, calculation.standard)
