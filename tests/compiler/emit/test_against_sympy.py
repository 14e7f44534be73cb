"""The generated code against the spec's own expressions, evaluated by sympy with 40 digits."""

import pytest
import sympy

from gearspec._compiler.language.symbolic import DIGITS, to_sympy
from gearspec._verify.examples import example_paths, validate
from support import calculate
from support.designs import separate_designs

# Equations without a slope are solved by secant steps, and small differences lose digits.
TOLERANCE = 1e-9


def precise(tree, evaluation, member, unknown=None):
    standard = evaluation.standard
    read_float = evaluation.reader(member, unknown)

    def read(leaf):
        value = leaf[1] if leaf[0] == "word" else read_float(leaf)
        if isinstance(value, str):
            return sympy.Integer(int.from_bytes(value.encode()))
        return sympy.sympify(value) if isinstance(value, bool) else sympy.Float(value, DIGITS)

    def look_up(table, column, *keys):
        plain = (
            int(key).to_bytes(64).lstrip(b"\0").decode() if key.is_Integer else float(key)
            for key in keys
        )
        found = standard.lookup(table, column)(*plain)
        return read(("word", found)) if isinstance(found, str) else sympy.Float(found, DIGITS)

    return to_sympy(tree, standard, read, look_up)


def check_node(evaluation, node):
    case, member = evaluation.steps[node].case, evaluation.standard.nodes[node].member
    value = evaluation.values[node]
    if case.value:
        exact = float(precise(case.value, evaluation, member).evalf(DIGITS))
        assert value == pytest.approx(exact, rel=TOLERANCE, abs=1e-11), node
    else:
        residual = ("-", case.solve.left, case.solve.right)
        below, above = (
            precise(residual, evaluation, member, (node, value * factor)).evalf(DIGITS)
            for factor in (1 - TOLERANCE, 1 + TOLERANCE)
        )
        assert below * above <= 0, node


def test_generated_code_equals_sympy_in_every_case_that_a_design_reaches():
    calculations = [result.calculation for result in validate(example_paths())]
    calculations += (calculate(design["inputs"]) for design in separate_designs(2019))
    checked = set()
    for calculation in calculations:
        evaluation = calculation.evaluation
        assert calculation.values
        for node, value in list(evaluation.values.items()):
            case = evaluation.steps[node].case
            if case and not case.along and isinstance(value, float) and case not in checked:
                check_node(evaluation, node)
                checked.add(case)
    assert len(checked) > 450
