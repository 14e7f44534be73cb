"""Each fault of a spec, with its message, file and line."""

import shutil

import pytest

import gearspec
from gearspec._compiler.emit.build import read_shipped
from support import ROOT, write

# The entry under test starts on line 8.
HEAD = """\
standard: Own
inputs:
  length: {title: Length, unit: mm}
  force: {title: Force, unit: N}
  angle: {title: Angle, unit: deg}
  grade: {title: Grade, words: [soft, hard]}
quantities:
"""


def y(fields):
    return f"  y: {{title: Y, clause: '1', {fields}}}\n"


BROKEN = [
    (y("is: lenght"), 8, "y: unknown name lenght. Did you mean length?"),
    (y("is: sqr(length)"), 8, "y: unknown function sqr. Did you mean sqrt?"),
    (y("is: w") + "  w: {title: W, clause: '2', is: y}\n", 8, "cycle: y -> w -> y."),
    (y("is: y + 1"), 8, "y: cycle: y -> y. For an implicit equation use `solve`."),
    (y("is: length + force"), 8, "y: unit mismatch: `length + force` mixes mm with N."),
    (
        y("unit: N, is: length"),
        8,
        "y: unit mismatch: `length` is in mm, but the declared unit is N.",
    ),
    (y("unit: um, is: length"), 8, "If its constants convert units, say `scaled: true`."),
    (y("is: sin(length)"), 8, "y: unit mismatch: `sin(length)` takes mm where it needs 1."),
    (y("unit: furlongs_per_week, is: 1"), 8, "y: unknown unit furlongs_per_week."),
    (y("unit: mm**9**9**9, is: 1"), 8, "y: unknown unit"),
    (y("cases: [{when: angle < 30, is: 1}]"), 8, "write degrees as in 30*deg."),
    ("  y: {title: Y, is: 1}\n", 8, "y: missing citation: add clause."),
    ("  y: {clause: '1', is: 1}\n", 8, "y: missing title."),
    (y("is: 1") + y("is: 2"), 9, "y is repeated: on lines 8 and 9."),
    ("  length: {title: L, clause: '1', is: 1}\n", 8, "length: defined twice; first at"),
    (y("is: 1, clasue: '2'"), 8, "y: unknown key clasue. Did you mean clause?"),
    (y("is: 1, cases: []"), 8, "y: write exactly one of is, solve, cases or alternatives."),
    (y("is: 1, evidence: interpretation"), 8, "an interpretation needs a note"),
    (y("is: 1, evidence: sure"), 8, "evidence must be text, secondary, recalled or interpretation"),
    (y("is: length +"), 8, "y: cannot read `length +` as an expression."),
    (y("is: length^2"), 8, "y: write a power as **, not ^."),
    (y("is: 9**9**9"), 8, "y: a constant part of the expression is not a finite real number."),
    (y("is: \"__import__('os').getcwd()\""), 8, "is not allowed in an expression."),
    (y("is: length.real"), 8, "y: `length.real` is not allowed in an expression."),
    (y(f"is: {'-' * 60}1"), 8, "nested deeper than the limit of 48"),
    (y("is: grade + 1"), 8, "y: `grade` is a word, not a number."),
    (y("cases: [{when: length, is: 1}]"), 8, "y: `length` is a number, not a condition."),
    (y("cases: [{when: grade == 'hart', is: 1}]"), 8, "y: unknown word 'hart'. Did you mean hard?"),
    (y("cases: [{when: otherwise, is: 1}, {when: true, is: 2}]"), 8, "must be the last case."),
    (y("solve: length == 2, between: [0, 1]"), 8, "y: the equation does not hold its unknown, y."),
    (y("solve: y - 2, between: [0, 1]"), 8, "y: solve takes one equation, written with ==."),
    (y("is: mate(length)"), 8, "y: mate(length) needs a quantity that each of two members has."),
    (y("is: 1, range: [2, 1]"), 8, "y: the range must go from low to high."),
    ("  lambda: {title: L, clause: '1', is: 1}\n", 8, "lambda: this name is reserved"),
    ("  y: !!python/object:os.system {}\n", 8, "YAML tags are not allowed."),
    (
        y("is: f(1)") + "functions:\n  f: {title: F, clause: '1', of: [t], is: f(t)}\n",
        10,
        "cycle: f -> f.",
    ),
    (
        y("is: 1")
        + "tables:\n"
        + "  t: {title: T, clause: '1', keys: [k], columns: {c: '1'}, rows: [[1]]}\n",
        10,
        "t: a row needs 2 cells: its keys, then its columns.",
    ),
]


@pytest.mark.parametrize(("entry", "line", "message"), BROKEN, ids=[row[2][:40] for row in BROKEN])
def test_fault_is_reported_with_file_and_line(tmp_path, entry, line, message):
    spec = write(tmp_path / "own.yaml", HEAD + entry)
    with pytest.raises(gearspec.SpecError) as fault:
        gearspec.evaluate("length", {"length": 1}, standard=spec)
    assert str(fault.value).startswith(f"{spec}:{line}: ")
    assert message in str(fault.value)


def test_all_faults_come_in_one_run(tmp_path):
    spec = write(tmp_path / "own.yaml", HEAD + y("is: p") + "  w: {title: W, clause: '2', is: q}\n")
    with pytest.raises(gearspec.SpecError) as fault:
        gearspec.rate({}, standard=spec)
    assert len(fault.value.problems) == 2


def test_a_loop_that_given_breaks_is_no_cycle_but_one_that_it_leaves_is(tmp_path):
    text = """\
        standard: Own
        quantities:
          p:
            title: P
            clause: '1'
            alternatives: [{when: given(%s), is: 2*q}, {when: otherwise, is: 1}]
          q: {title: Q, clause: '2', is: p/2}
          r: {title: R, clause: '3', is: 1}
        """
    assert gearspec.evaluate("p", {"q": 3}, write(tmp_path / "sound.yaml", text % "q")) == 6
    with pytest.raises(gearspec.SpecError, match="cycle: "):
        gearspec.evaluate("p", {}, write(tmp_path / "looped.yaml", text % "r"))


def test_a_pair_quantity_cannot_read_a_gear_quantity(tmp_path):
    spec = write(
        tmp_path / "own.yaml",
        "standard: Own\nextends: ISO 6336:2019\nquantities:\n  Z_H: {clause: '1', is: z/10}\n",
    )
    with pytest.raises(
        gearspec.SpecError, match=r"own.yaml:4: Z_H: has one value, but z has one per"
    ):
        gearspec.rate({}, standard=spec)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("evidence: text\n", "\n", r":6: Z_H: missing citation: add evidence"),
        ("    range: [0.5, 12]\n", "", r":6: Z_H: missing range"),
        ("sqrt(1/cos(beta))", "0.1*m_n", r":\d+: Z_beta: unit mismatch"),
    ],
)
def test_a_shipped_spec_is_held_to_more(tmp_path, old, new, message):
    spec = shutil.copytree(ROOT / "spec", tmp_path / "spec")
    file = spec / "iso6336-2" / "zone-factor.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(gearspec.SpecError, match=f"spec/iso6336-2/zone-factor.yaml{message}"):
        read_shipped(spec)
