"""A user's own standard, read with no build step."""

import math
import subprocess
import sys

import pytest

import gearspec
from support import base, write

DRAFT = """\
    standard: Draft 2030
    extends: ISO 6336:2019
    inputs:
      k_site: {title: Site factor, unit: "1", range: [0.5, 2], default: 1}
    quantities:
      Z_beta: {title: Helix angle factor, clause: "9", is: k_site / sqrt(cos(beta))}
      slenderness: {title: Width over diameter, clause: "2", is: b/d}
    """


def test_a_draft_replaces_and_adds(tmp_path):
    rating = gearspec.rate(base(k_site=1.25), standard=write(tmp_path / "draft.yaml", DRAFT))
    assert rating.standard == "Draft 2030"
    assert rating["S_H_1"] == pytest.approx(gearspec.rate(base())["S_H_1"] / 1.25)
    assert rating["slenderness"] == pytest.approx([100 / d for d in rating["d"]])


def test_a_replaced_table_reaches_the_inherited_formulas(tmp_path):
    spec = write(
        tmp_path / "draft.yaml",
        """\
        standard: Draft
        extends: ISO 6336:2019
        tables:
          flank_modification_factors:
            {title: T, clause: "6.3", keys: [k], columns: {factor: "1"}, rows: [[optimised, 1.44]]}
        """,
    )
    assert gearspec.rate(base(), standard=spec)["Z_B"] == pytest.approx(1.2)


def test_an_edited_draft_is_read_again(tmp_path):
    spec = write(tmp_path / "draft.yaml", DRAFT)
    assert gearspec.evaluate("Z_beta", {}, spec) == 1
    write(spec, DRAFT.replace("default: 1", "default: 2"))
    assert gearspec.evaluate("Z_beta", {}, spec) == 2


def test_a_folder_about_something_else(tmp_path):
    write(tmp_path / "main.yaml", "standard: Pendulum\ninputs: {l: {title: Length, unit: m}}\n")
    write(
        tmp_path / "period.yaml",
        "quantities: {T: {title: Period, unit: s, clause: '1', is: 2*pi*sqrt(l/9.81)}}\n",
    )
    rating = gearspec.rate({"l": 9.81}, standard=tmp_path)
    assert rating["T"] == pytest.approx(2 * math.pi)
    assert rating.passed


@pytest.mark.parametrize("name", ["E", "N", "S", "I", "Q", "beta", "gamma", "TABLES", "int", "len"])
def test_names_that_sympy_or_python_know_are_ordinary(tmp_path, name):
    spec = write(
        tmp_path / "own.yaml",
        f"""\
        standard: Own
        inputs: {{{name}: {{title: Given}}}}
        quantities: {{y: {{title: Y, clause: '1', solve: y**2 == {name}, between: [0, 9]}}}}
        """,
    )
    assert gearspec.evaluate("y", {name: 16}, spec) == pytest.approx(4)


def test_text_in_a_spec_cannot_become_code(tmp_path):
    breakout = '\\"\\"\\"\\n    raise SystemExit\\n    \\"\\"\\" \\\\'
    spec = write(
        tmp_path / "own.yaml",
        f"""\
        standard: "Own {breakout}"
        quantities:
          y:
            title: "{breakout}"
            clause: "{breakout}"
            note: "{breakout}"
            cases: [{{when: true, clause: "x{breakout}", is: 3}}]
        """,
    )
    assert gearspec.evaluate("y", {}, spec) == 3


def test_a_standard_cannot_extend_itself(tmp_path):
    spec = write(tmp_path / "own.yaml", "standard: Own\nextends: own.yaml\n")
    with pytest.raises(gearspec.SpecError, match="extends itself"):
        gearspec.rate({}, standard=spec)


def test_a_small_draft_loads_neither_sympy_nor_pint(tmp_path):
    script = (
        "import sys, gearspec; gearspec.evaluate('Z_beta', {}, sys.argv[1]);"
        "assert not {'sympy', 'pint'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, write(tmp_path / "d.yaml", DRAFT)], check=True)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ("remove: [Z_beta]", "sigma_H0: unknown name Z_beta"),
        ("quantities: {Z_beta: {clause: '9', unit: mm, is: m_n}}", "unit mismatch"),
        ("quantities: {Z_beta: {clause: '9', per: gear, is: 1}}", "Z_beta has one per gear"),
        ("quantities: {Z_beta: {clause: '9', words: [a], is: \"'a'\"}}", "`Z_beta` is a word"),
        ("quantities: {Z_beta: {clause: '9', is: S_H_1}}", "cycle: "),
        ("functions: {inv: {title: I, clause: '1', of: [p, r], is: p}}", r"inv\(\) takes p, r"),
    ],
)
def test_a_change_that_breaks_an_inherited_formula_is_found(tmp_path, change, fault):
    draft = write(tmp_path / "d.yaml", f"standard: D\nextends: ISO 6336:2019\n{change}")
    with pytest.raises(gearspec.SpecError, match=fault):
        gearspec.rate(base(), standard=draft)
