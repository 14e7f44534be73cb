"""A rule that builds on a standard: inherited(), single rows, and near misses of names."""

import json
import runpy

import numpy as np
import pytest

import gearspec
from gearspec._cli.main import main
from support import base, write
from support.stages import planetary

OPENING = "standard: Rule\nextends: ISO 6336:2019\n"
SPECTRUM = [{"T_1": 9000, "L_h": 100}, {"T_1": 7000, "L_h": 20000}]


@pytest.fixture
def spec(tmp_path):
    return lambda text, name="rule.yaml", opening=OPENING: write(tmp_path / name, opening + text)


def rule(name, formula):
    return f"quantities:\n  {name}: {{clause: '4.2', is: '{formula}'}}\n"


def case_file(tmp_path):
    return str(write(tmp_path / "case.yaml", json.dumps({"inputs": base()})))


@pytest.mark.parametrize("floor", [1, 1.1])
def test_a_floor(spec, floor):
    shipped = gearspec.rate(base())
    rating = gearspec.rate(base(), standard=spec(rule("K_v", f"Max(inherited(K_v), {floor})")))
    assert rating["K_v"] == max(shipped["K_v"], floor)
    assert rating["S_H"] == pytest.approx(gearspec.rate(base(K_v=rating["K_v"]))["S_H"])
    assert "ISO 6336-1:2019" in rating.explain("K_v_inherited")


@pytest.mark.parametrize("name", ["Y_S", "S_Hmin", "theta", "x", "Z_NT", "alpha_wt", "Z_NT_1e10"])
def test_the_inherited_formula_alone_changes_nothing(spec, name):
    case = base(x=[0.145, None], W_k=None)
    shipped = gearspec.rate(case)
    rating = gearspec.rate(case, standard=spec(rule(name, f"inherited({name})")))
    assert {key: rating.values[key] for key in shipped.values} == shipped.values
    assert len(rating.findings) == len(shipped.findings)


def test_members_and_generations(spec):
    spec(rule("Y_S", "2*inherited(Y_S)"), "first.yaml")
    text = rule("Y_S", "inherited(Y_S) + inherited(mate(Y_S)) + inherited(Y_S_1)")
    rating = gearspec.rate(
        base(), standard=spec(text, opening="standard: B\nextends: first.yaml\n")
    )
    one, two = gearspec.rate(base())["Y_S"]
    assert rating["Y_S"] == pytest.approx([4 * one + 2 * two] * 2)


def test_in_a_planetary_stage(spec):
    shipped = gearspec.rate(planetary())
    rating = gearspec.rate(planetary(), standard=spec(rule("K_v", "1.2*inherited(K_v)")))
    for mesh in ("sun_planet", "planet_ring"):
        assert rating[f"{mesh}.K_v"] == pytest.approx(1.2 * shipped[f"{mesh}.K_v"])


@pytest.mark.parametrize("name", ["S_H", "S_F"])
def test_under_a_spectrum(spec, name):
    case = {"inputs": base(T_1=None, L_h=None), "spectrum": SPECTRUM}
    spec(rule(name, f"0.9*inherited({name})"), "first.yaml")
    second = spec(rule(name, f"inherited({name})/2"), opening="standard: B\nextends: first.yaml\n")
    expected = [0.45 * each for each in gearspec.rate(case)[name]]
    assert gearspec.rate(case, standard=second)[name] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rule("K_v", "inherited(K_vv)"), "has no K_vv. Did you mean K_v"),
        (rule("K_v", "inherited(2*K_v)"), "takes one name"),
        (rule("m_n", "inherited(b)"), "neither a formula nor a default"),
        (rule("y_FF", "inherited(y_FF)"), "by a search"),
        (rule("K_v", "inherited(d_1)"), "unit mismatch"),
        ("own_names: [nothing]", "nothing is not defined here"),
        ("tables: {mine: {clause: '1', change_rows: [[1, 2]]}}", "needs an inherited table"),
    ],
)
def test_faults(spec, text, message):
    with pytest.raises(gearspec.SpecError, match=message):
        gearspec.rate(base(), standard=spec(text))


def test_single_rows(spec):
    spec(
        """
inputs: {grade: {title: G, words: [a, b, c]}, at: {title: X}}
quantities: {y: {title: Y, clause: '1', is: 'curve(grade, at)'}}
tables:
  curve:
    {title: T, clause: '1', keys: [grade, at], interpolate: linear, columns: {y: '1'},
     rows: [[[a, b], 0, 0], [[a, b], 10, 10], [c, 0, 5], [c, 10, 5]]}
""",
        "first.yaml",
        "standard: A\n",
    )
    text = "tables: {curve: {clause: '2', change_rows: [[b, 10, 20], [[a, c], 5, 1]]}}"
    second = spec(text, opening="standard: B\nextends: first.yaml\n")
    found = [
        gearspec.evaluate("y", {"grade": grade, "at": at}, second)
        for grade in "abc"
        for at in (5, 10)
    ]
    assert found == [1, 10, 10, 20, 1, 5]


@pytest.mark.parametrize("name", ["Z_Beta", "Zbeta", "z_beta", "Z_bta", "Z_betta", "Z_beat"])
def test_a_near_miss_warns(spec, name):
    text = f"quantities: {{{name}: {{title: Z, clause: '9', is: 1}}}}\n"
    warnings = [
        x for x in gearspec.rate(base(), standard=spec(text)).findings if x.quantity == name
    ]
    assert [(x.level, "does not replace Z_beta" in x.message) for x in warnings] == [
        ("warning", True)
    ]
    meant = gearspec.rate(base(), standard=spec(f"{text}own_names: [{name}]"))
    assert meant.findings == gearspec.rate(base()).findings


@pytest.mark.parametrize("name", ["Z_beta2", "K_Xbeta", "sigma_HX", "k_site", "Tpeak"])
def test_a_new_subscript_is_no_near_miss(spec, name):
    text = f"quantities: {{{name}: {{title: Z, clause: '9', is: 1}}}}\n"
    assert gearspec.rate(base(), standard=spec(text)).findings == gearspec.rate(base()).findings


def test_a_near_miss_reaches_rows_the_export_and_check(spec, tmp_path, capsys):
    path = spec("inputs: {SHmin: {title: Required safety, default: 1.3}}")
    rows = gearspec.rate_many(base(b=np.linspace(90, 100, 500)), standard=path)
    assert sum("does not replace S_Hmin" in text for text in rows["warnings"]) == 500
    main(["export", "--standard", str(path), "-o", str(tmp_path / "rule.py")])
    assert "does not replace" in str(runpy.run_path(str(tmp_path / "rule.py"))["rate"](base()))
    capsys.readouterr()
    assert main(["check", "Z_X", "--standard", str(path), "--json"]) == 1
    faults = [x for x in json.loads(capsys.readouterr().out)["findings"] if x["fault"]]
    assert [(x["kind"], x["quantity"]) for x in faults] == [("near_miss", "SHmin")]


def test_the_report_shows_own_quantities_and_the_inherited_formula(spec, tmp_path):
    text = (
        rule("K_v", "Max(inherited(K_v), 1.1)") + "  slim: {title: Slimness, clause: '2', is: b/d}"
    )
    report = tmp_path / "report.md"
    main(["rate", case_file(tmp_path), "--standard", str(spec(text)), "--report", str(report)])
    written = report.read_text(encoding="utf-8")
    assert "Slimness" in written
    assert "Dynamic factor, to ISO 6336:2019" in written
