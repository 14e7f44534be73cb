"""Each kind of fault is put into a small spec, and `check` must find it and nothing else."""

import textwrap

import pytest

import gearspec
from gearspec._verify.checking.run import check
from support import write

HEAD = """\
standard: Own
inputs:
  x: {title: X, range: [0, 10]}
  p: {title: P, range: [1, 3]}
  n: {title: N, type: integer, range: [1, 20]}
  grade: {title: Grade, words: [a, b, c]}
tables:
  bands: {title: B, clause: "1", keys: [k], columns: {v: "1"}, interpolate: up-to, rows: [[4, 1], [4.001, 1], [10, 1.001]]}
  short: {title: S, clause: "1", keys: [k], columns: {v: "1"}, interpolate: linear, rows: [[0, 1], [9.99, 2]]}
  grades: {title: G, clause: "1", keys: [k], columns: {v: "1"}, rows: [[a, 1], [b, 2]]}
functions:
  stepped: {title: F, clause: "1", of: [t], cases: [{when: t < 7, is: 1}, {when: t >= 7, is: 1.001}]}
  holed: {title: F, clause: "1", of: [t], cases: [{when: t < 7, is: 1}, {when: t > 7.001, is: 1}]}
quantities:
  product: {title: Product, clause: "1", is: x*p - 12.3}
  regime: {title: R, clause: "1", words: [low, high], cases: [{when: x < p, is: "'low'"}, {when: x >= p, is: "'high'"}]}
"""  # noqa: E501


@pytest.fixture
def own(tmp_path):
    def checked(formula, more=""):
        text = f"{HEAD}  y: {{title: Y, clause: '1', {formula}}}\n{textwrap.dedent(more)}"
        return check(write(tmp_path / "own.yaml", text), ["y"], with_properties=bool(more))

    return checked


def cases(*pairs, key="cases"):
    return f"{key}: [{', '.join(f'{{when: {when}, is: {value}}}' for when, value in pairs)}]"


def only_fault(outcome):
    (found,) = [found for found in outcome.findings if found.is_fault]
    return found


STEP = cases(("x < 3.7", "p*x"), ("x >= 3.7", "1.001*p*x"))


@pytest.mark.parametrize(
    ("formula", "kind", "holds"),
    [
        (cases(("x < 3.7", 1), ("x >= 3.701", 1)), "gap", lambda e: 3.7 <= e["x"] < 3.701),
        (cases(("x < 3.7", 1), ("x > 3.7", 1)), "gap", lambda e: e["x"] == 3.7),
        (cases(("x < 10", 1), key="alternatives"), "gap", lambda e: e["x"] == 10),
        (cases(("Abs(x - 3.3) > 0.0005", 1)), "gap", lambda e: abs(e["x"] - 3.3) <= 0.0005),
        (cases(("product < 0", 1), ("product > 0.001", 1)), "gap", lambda e: e["product"] >= 0),
        (cases(("n < 7", 1), ("n > 7", 1)), "gap", lambda e: e["n"] == 7),
        (cases(("grade == 'a'", 1), ("grade == 'b'", 2)), "gap", lambda e: e["grade"] == "c"),
        ("is: holed(x)", "gap", lambda e: 7 <= e["x"] <= 7.001),
        ("is: short(x)", "gap", lambda e: e["x"] > 9.99),
        ("is: grades(grade)", "gap", lambda e: e["grade"] == "c"),
        (cases(("x <= 3.701", 1), ("x > 3.7", 1)), "overlap", lambda e: 3.7 < e["x"] <= 3.701),
        (cases(("x <= 3.7", 1), ("x >= 3.7", 1)), "overlap", lambda e: e["x"] == 3.7),
        ("is: x - p, bounds: y < 8.999", "bounds", lambda e: e["x"] - e["p"] >= 8.999),
        ("is: sqrt(product + 12.299)", "non_real", lambda e: e["product"] < -12.299),
        ("is: 1/(x**2 - 2)", "non_real", lambda e: e["x"] == pytest.approx(2**0.5)),
        ("is: x*(19 - x), rises_with: x", "monotonicity", lambda e: e["x"] > 9),
        ("is: x*p, falls_with: p", "monotonicity", lambda e: e["x"] > 0),
    ],
)
def test_a_fault_is_found_with_an_example(own, formula, kind, holds):
    found = only_fault(own(formula))
    assert (found.kind, found.quantity) == (kind, "y")
    assert holds(found.example)


@pytest.mark.parametrize(
    ("formula", "declaration"),
    [
        (STEP, "at: x == 3.7"),
        (cases(("product < 0", 1), ("product >= 0", 1.001)), "at: product == 0"),
        (cases(("regime == 'low'", 1), ("regime == 'high'", 1.001)), "at: x == p"),
        (cases(("x == 0", 1), ("x > 0", "1.001 + x")), "at: x == 0"),
        (cases(("n < 7", 1), ("n >= 7", 1.001)), "at: n == 7"),
        (cases(("x > 5 and p > 2.999", 1.001), ("otherwise", 1)), "at: x == 5 or p == 2.999"),
        ("is: stepped(x)", "in: stepped"),
        ("is: bands(x)", "in: bands"),
        ("is: 1000 + floor(x)", "in: floor"),
    ],
)
def test_a_step_of_a_thousandth_fails_until_it_is_declared(own, formula, declaration):
    undeclared = own(formula)
    assert not undeclared.passed
    declared = own(f"{formula}, jumps: [{{{declaration}}}]")
    assert declared.passed
    for found in (undeclared.findings[0], declared.findings[0]):
        assert (found.kind, found.size) == ("jump", pytest.approx(0.001, rel=0.02))


def test_a_jump_declared_at_the_wrong_place_fails_twice(own):
    outcome = own(f"{STEP}, jumps: [{{at: x == 3.8}}]")
    assert {x.kind for x in outcome.findings if x.is_fault} == {"jump", "missing_jump"}


@pytest.mark.parametrize(
    "formula",
    [
        cases(("x < 2", "x**2"), ("x >= 2", "4*x - 4")),
        cases(("x < 2", 0), ("x >= 2", "(x - 2)**0.25")),
        cases(("x < 5", 1), ("x < 8", 1), ("otherwise", 1), key="alternatives"),
        cases(("n <= 6", 1), ("n >= 7", 1)),
        "is: 0.1*3*x/10, bounds: y <= 0.3, rises_with: x",
        "is: sqrt(x - 4), valid: [{require: x >= 4, otherwise: refuse, message: Too small.}]",
        "is: x - floor(x), rises_with: x, jumps: [{in: floor}]",
    ],
)
def test_a_sound_formula_passes(own, formula):
    assert own(formula).passed


def test_a_jump_that_is_passed_on_is_not_a_new_one(own):
    source = f"  source: {{title: S, clause: '1', {STEP}}}"
    formula = cases(("x < 3.7", "source"), ("x >= 3.7", "source + x - 3.7"))
    assert own(f"{formula}}}\n{source[:-1]}").findings == []


MORE = "properties:\n  more: {title: More never lowers, change: {x: x + 0.5}, never_falls: y%s}"
EXCEPT = ", except: [{when: x > 7, note: Past the peak., example: {x: %s, p: 1, n: 1, grade: a}}]"


def test_a_broken_property_is_shrunk(own):
    found = only_fault(own("is: p*x*(16 - x)", MORE % ""))
    assert (found.kind, found.at) == ("property", "more")
    assert 7.75 < found.design["x"] < 7.8
    assert (found.design["p"], found.design["n"]) == (1, 1)


def test_an_exception_needs_an_example_that_shows_it(own):
    assert own("is: x*(16 - x)", MORE % (EXCEPT % 9)).passed
    assert "does not show" in only_fault(own("is: x*(16 - x)", MORE % (EXCEPT % 7.1))).message


def test_a_property_is_excused_across_a_declared_jump_only(own):
    formula = cases(("x < 3", "x + 5"), ("x >= 3", "x"))
    assert {x.kind for x in own(formula, MORE % "").findings} == {"jump", "property"}
    outcome = own(formula + ", jumps: [{at: x == 3}]", MORE % "")
    assert outcome.passed
    assert "more, across a jump of y" in [found.at for found in outcome.findings]


def test_the_same_seed_gives_the_same_findings(own):
    assert own(STEP).findings == own(STEP).findings


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("designs: {xx: {is: 1}}", "unknown name xx"),
        ("designs: {x: {is: 1, one_of: [2]}}", "exactly one of"),
        ("designs: {x: {is: 1, chance: 2}}", "chance must be"),
        ("properties: {q: {title: Q, change: {x: 1}}}", "a property needs"),
        ("properties: {q: {title: Q, change: {x: 1}, same: regime}}", "regime is not a number"),
        ("jumps: {y: [{in: band}]}", "no table, function or rounding"),
        ("checks: {c: {quantity: x, clause: '1', require: x < 0, otherwise: refuse, message: No.}}",
         "refuses nearly every random design"),
    ],
)  # fmt: skip
def test_a_faulty_declaration_is_named(own, more, message):
    with pytest.raises(gearspec.SpecError, match=message):
        own("is: x", more)
