"""Whatever comes in, the outcome is a finite result, an InputError or a SpecError."""

import math
import os
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearspec
from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.tables.files import open_table
from support import ROOT, base

# Raise it for a longer search.
EFFORT = int(os.environ.get("GEARSPEC_FUZZ", "1"))
ISO = find_standard(None)
CASE = (ROOT / "spec" / "templates" / "pair.yaml").read_bytes() + b"expected: {S_H: [1.2, 1.3]}\n"
TABLE = (
    b'Study\nid;z_1;b [in];T_1;material\n;-;;kNm;\nA;17;1,5;9.000;Eh\n"B";19;2;1,25;V\nTotal;;;;\n'
)
SPEC = b"""\
standard: Draft
inputs:
  k: {title: Factor, unit: "1", range: [0.5, 2], default: 1}
  w: {title: Width, unit: mm, range: [1, 100], default: 20}
  angle: {title: Angle, unit: deg, range: [0, 45], default: 10}
quantities:
  p:
    title: Product
    clause: "9"
    formula: "41"
    unit: mm
    is: k*w / sqrt(cos(angle))
  q:
    title: Branches
    clause: "8.3"
    cases:
      - {when: angle <= 30*deg, is: "1 - Min(k, 1)*angle/(120*deg)"}
      - {when: angle > 30*deg, is: k**2}
    bounds: q >= 0.25
"""

PIECES = [
    *"0123456789.,;-+eE '\"/*^()[]{}:#&!|>%@°\t\n−²½",
    *("mm", "in", "N", "rpm", "deg", "degC", "1/min", "1e308", "null", "true", "**", "10^", ": "),
    *("- ", "<<", "*a", "&a ", "if", "mate(", "given(", "sqrt(", "==", " and ", "per: gear", "\\"),
]
typed = st.lists(st.sampled_from(PIECES), max_size=7).map("".join)
scalars = st.one_of(
    st.none(),
    st.booleans(),
    st.integers(),
    st.floats(),
    st.floats(-3, 100),
    st.decimals(),
    st.binary(max_size=4),
    st.text(max_size=8),
    typed,
    typed.map("12".__add__),
)
values = scalars | st.lists(scalars, max_size=3) | st.dictionaries(typed, scalars, max_size=2)
known = st.sampled_from(sorted({*ISO.entries, *ISO.nodes}))


@st.composite
def mutated(draw, content):
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.sampled_from(range(len(content) + 1)))
        new = draw(
            st.sampled_from(PIECES).map(str.encode) | typed.map(str.encode) | st.binary(max_size=2)
        )
        content = content[:at] + new + content[at + draw(st.integers(0, 8)) :]
    return content


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz")


def assert_finite_or_refused(case, standard=None):
    with suppress(gearspec.InputError, gearspec.SpecError):
        for value in gearspec.rate(case, standard).values.values():
            items = value if isinstance(value, tuple) else (value,)
            assert all(math.isfinite(item) for item in items if not isinstance(item, str | None))


def test_the_files_that_are_mutated_are_sound(folder):
    for name, content in (("case.yaml", CASE), ("spec.yaml", SPEC), ("table.csv", TABLE)):
        (folder / name).write_bytes(content)
    assert gearspec.rate(folder / "case.yaml").passed
    assert gearspec.rate({}, folder / "spec.yaml")["q"] == pytest.approx(11 / 12)
    assert not next(open_table(folder / "table.csv", ISO).blocks()).errors


@settings(max_examples=100 * EFFORT)
@given(st.dictionaries(known | typed | st.integers(), values, max_size=6))
def test_any_value_is_read_in_range_or_named_as_a_problem(written):
    for node, value in Inputs(ISO).add(written).given.items():
        entry = ISO.entry_of(node)
        assert isinstance(value, str) or math.isfinite(value)
        assert not entry.range or entry.range.holds(value)


@settings(max_examples=80 * EFFORT)
@given(st.dictionaries(known, st.floats(-3, 100) | st.floats() | values, min_size=1, max_size=2))
def test_any_values_in_a_case(changes):
    assert_finite_or_refused(base(**changes))


@settings(max_examples=80 * EFFORT)
@given(mutated(CASE))
def test_mutated_case_files(folder, content):
    (folder / "case.yaml").write_bytes(content)
    assert_finite_or_refused(folder / "case.yaml")


@settings(max_examples=100 * EFFORT)
@given(mutated(SPEC))
def test_mutated_specs(folder, content):
    (folder / "spec.yaml").write_bytes(content)
    assert_finite_or_refused({}, folder / "spec.yaml")


formulas = st.recursive(
    st.sampled_from(["k", "w", "angle", "q", "p", "0", "-1", "2.5", "1e308", "pi", "'a'", "true"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from([*"+-*/<,%", "**", "==", " and "]), inner).map("".join),
        st.builds(
            "{}({})".format,
            st.sampled_from(
                ["", "-", "sqrt", "log", "acos", "Min", "mate", "given", "exp", "floor"]
            ),
            inner,
        ),
    ),
    max_leaves=6,
)


@settings(max_examples=80 * EFFORT)
@given(formulas, st.sampled_from([b"k*w / sqrt(cos(angle))", b"q >= 0.25", b"angle > 30*deg"]))
def test_any_formula_in_a_spec(folder, formula, old):
    content = SPEC.replace(b"    unit: mm\n", b"").replace(old, f'"{formula}"'.encode())
    (folder / "spec.yaml").write_bytes(content)
    assert_finite_or_refused({}, folder / "spec.yaml")


@settings(max_examples=80 * EFFORT)
@given(mutated(TABLE))
def test_mutated_tables(folder, content):
    (folder / "table.csv").write_bytes(content)
    with suppress(gearspec.InputError):
        for block in open_table(folder / "table.csv", ISO).blocks():
            for cells in block.inputs.values():
                assert len(cells) == len(block.rows)
                assert not {math.inf, -math.inf} & set(cells.tolist())
