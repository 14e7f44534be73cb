"""Inputs in the terms of a drawing: each rates as the plain inputs that it stands for."""

import csv
import json
import math
import re

import numpy as np
import pytest

import gearspec
from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.inputs import Inputs
from support import base

ISO, DIN, AGMA = "ISO 6336:2019", "DIN 3990", "AGMA 2101"
BARE = {"z": [21, 67], "beta": 15, "b": 45, "Ra_flank": 0.8, "Ra_root": 3, "K_Hbeta": 1.2}
DUTY = {"T_1": 300, "n_1": 1450, "L_h": 20000}
CASE = {**BARE, **DUTY, "m_n": 3.5, "tolerance_class": 6, "material": "Eh", "nu_40": 220}
UNDER = {
    ISO: {},
    DIN: {"sigma_Hlim": 1500, "sigma_Flim": 430},
    AGMA: {"K_H": 1.2, "agma_grade": 2, "sigma_ac": 1500, "sigma_at": 450},
}


def rate(standard=ISO, **changes):
    return gearspec.rate({**CASE, **UNDER[standard], **changes}, standard)


def assumed(rating):
    return rating._calculation.standard.folded(rating._calculation.announced)


def same(first, second):
    return all(first[name] == pytest.approx(second[name], rel=1e-12) for name in ("S_H", "S_F"))


def read(name, text):
    inputs = Inputs(find_standard(ISO)).add({name: text})
    assert not inputs.problems
    return [value for node, value in inputs.given.items() if not node.endswith("_2")]


@pytest.mark.parametrize(
    ("name", "text", "values"),
    [
        ("material", "18 crnimo 7 6", ["18CrNiMo7-6 case hardened"]),
        ("material", 1.6587, ["18CrNiMo7-6 case hardened"]),
        ("material", 1.722, ["34CrMo4 QT"]),
        ("material", "18CrNiMo7-6, carburized, 58-62 HRC", ["18CrNiMo7-6 case hardened", 58]),
        ("material", "18CrNiMo7-6 (1.6587)", ["18CrNiMo7-6 case hardened"]),
        ("material", "AISI 4140 QT HB280", ["42CrMo4 QT", 280]),
        ("material", "42CrMo4+QT 280 HBW", ["42CrMo4 QT", 280]),
        ("material", "4140 cast", ["G42CrMo4 QT"]),
        ("material", "QT700-2 250 HB", ["EN-GJS-700-2", 250]),
        ("material", "induction hardened 45 - 50 HRC", ["IF", 45]),
        ("material", "nv (NITR)", ["NV(nitr)"]),
        ("HRC", "58\u201362 HRC", [58]),
        ("HRC", "60 ± 2", [58]),
        ("HRC", "58+4", [58]),
        ("HB", "HB 280 to 320", [280]),
        ("oil", "AGMA 5 EP", ["ISO VG 220"]),
        ("oil", "pao vg320", ["ISO VG 320 PAO"]),
        ("oil", "AGMA 8A", ["ISO VG 1000"]),
        ("nu_40", "ISO VG 220", [220]),
        ("nu_40", "AGMA 5 EP", [220]),
        ("nu_40", "220 cSt", [220]),
        ("nu_40", "5", [5]),
        ("accuracy", "Q10", ["AGMA Q10"]),
        ("accuracy", "DIN 3962 Q7", ["DIN 3962 7"]),
        ("accuracy", "ISO 1328-1 class 11", ["ISO 1328 11"]),
        ("accuracy", "ISO 1328-1:1995 6", ["ISO 1328:1995 6"]),
        ("thickness_series", "DIN 3967 cd 25", ["cd25"]),
        ("shaft_arrangement", "Overhung", ["c"]),
    ],
)
def test_spellings(name, text, values):
    assert read(name, text) == values


def test_every_name_of_every_grade_is_read():
    entry = find_standard(ISO).entries["material_grade"]
    names = dict(entry.spellings)
    for word in entry.words:
        grade, _, treatment = word.partition(" ")
        for name in (grade, *names[grade]):
            for spelt in (name, name.upper().replace(" ", ""), name.lower().replace("-", " ")):
                assert read("material", f"{spelt} {treatment}") == [word]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("material", "42CrMo4", "42CrMo4 QT, 42CrMo4 induction hardened or 42CrMo4 nitrided"),
        ("material", "18CrNiMo8-6", "Did you mean 18CrNiMo7-6"),
        ("material", "16MnCr5 nitrided", "Did you mean 16MnCr5 case hardened"),
        ("material", "35CrMoV", "Eh (case hardened)"),
        ("material", "18CrNiMo7-6 600 HRC", "is not allowed"),
        ("material", "Eh, V", "needs brackets"),
        ("material_grade", "42CrMo4 QT", "contradicts the grade"),
        ("HRC", "62-58", "is no span"),
        ("HRC", "58-620", "is no span"),
        ("HRC", "58-62 HB", "pure number"),
        ("oil", "VG 221", "ISO VG 32 to 1000"),
        ("accuracy", "6", "as in ISO 1328 6"),
        ("accuracy", "ISO 1328-1", "says too little"),
        ("accuracy", "Q3", "coarser than any class"),
        ("hardness", 280, "may be HRC"),
    ],
)
def test_refusals(name, text, message):
    without = {"tolerance_class": None} if name == "accuracy" else {}
    with pytest.raises(gearspec.InputError, match=re.escape(message)):
        rate(**without, **{name: text})


def test_a_grade_supplies_what_is_not_entered():
    graded = rate(material=["18CrNiMo7-6", "42CrMo4 QT"])
    plain = {"HRC": [58, None], "HB": [None, 255], "yield_strength": [None, 0.75 * 3.38 * 255]}
    assert same(graded, rate(material=["Eh", "V"], **plain))
    assert graded["sigma_Hlim"] == pytest.approx((1500, 725), abs=0.5)
    assert {"material", "HRC_1", "HB_2", "yield_strength_2"} <= set(assumed(graded))
    assert not graded.findings or all(each.level == "note" for each in graded.findings)


def test_an_entered_hardness_comes_before_the_text_and_the_grade():
    stated = rate(material="42CrMo4 QT 280 HB")
    assert stated["HB"] == pytest.approx((280, 280))
    assert {"HB", "HV"}.isdisjoint(assumed(stated))
    entered = rate(material="42CrMo4 QT 280 HB", HV=320, yield_strength=700)
    assert same(entered, rate(material="V", HV=320, yield_strength=700))
    assert entered.unused == ["HB_stated"]


def test_aluminium_caps_the_bending_limit():
    assert rate(material=["Nitralloy 135M", "31CrMoV9"])["sigma_Flim"] == (340, 420)


def test_a_later_material_replaces_all_that_the_earlier_text_gave():
    inputs = Inputs(find_standard(ISO)).add({"material": "4140 QT 280 HB"}).add({"material": "Eh"})
    assert inputs.given == {"material_1": "Eh", "material_2": "Eh"}


def test_rows_rate_as_single_cases():
    texts = ["Eh", "GGG-70", "34CrNiMo6", "4140 QT 280 HB", "16MnCr5 60 HRC"]
    column = np.array([*texts * 9, "42CrMo4"], object)
    rows = gearspec.rate_many({"material": column}, case={**CASE, "material": "C45 QT"})
    expected = [rate(material=text)["S_F_2"] for text in texts]
    assert rows["S_F_2"][:-1] == pytest.approx(expected * 9)
    assert "says too little" in rows["error"][-1]


def test_table_cells_replace_the_whole_text_of_the_case(cli, tmp_path):
    base = "42CrMo4 QT 300 HB"
    (tmp_path / "case.json").write_text(json.dumps({"inputs": {**CASE, "material": base}}))
    lines = ["Material,HRC,nu_40,DP", "16MnCr5,59-62,ISO VG 320,8", "41Cr4,,220,8", ",,220,8"]
    (tmp_path / "in.csv").write_text("\n".join(lines))
    cli("batch", "in.csv", "--case", "case.json", "-o", "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    expected = (rate(HRC=59, nu_40=320), rate(material="41Cr4"), rate(material=base))
    assert [float(row["S_H_1"]) for row in rows] == pytest.approx([x["S_H_1"] for x in expected])
    assert "it may be P_nd or P_d" in rows[0]["warnings"]


def test_stages_and_bins():
    def gearbox(shared, second, load):
        inputs = {**CASE, "T_1": None, "L_h": None, **shared}
        bins = [{load: 300, "L_h": 100}, {load: 200, "L_h": 9000}]
        stages = [{"inputs": {}}, {"inputs": {"m_n": 5, **second}}]
        return gearspec.rate({"inputs": inputs, "stages": stages, "spectrum": bins})

    drawn = gearbox({"material": "16MnCr5 60 HRC"}, {"material": "31CrMoV9"}, "torque")
    plain = gearbox({"HRC": 60}, {"material": "NT", "HRC": None, "HV": 700}, "T_1")
    for name in ("stage_1.S_H", "stage_2.S_H", "stage_2.S_F"):
        assert drawn[name] == pytest.approx(plain[name])


def test_an_oil_supplies_its_data():
    scuffing = {
        "scuffing_integral": True,
        "theta_oil": 70,
        "lubrication": "dip",
        "scuffing_stage": 12,
    }
    scuffing |= {"driving": "pinion", "S_intSmin": 1.5}
    drawn = rate(**scuffing, nu_40=None, oil="VG 320 PAO")
    plain = rate(**scuffing, nu_40=320, oil_type="PAO", nu_100=33.2, rho_15=859)
    assert drawn["S_intS"] == plain["S_intS"]
    assert {"nu_100", "rho_15"} <= set(assumed(drawn))
    with pytest.raises(gearspec.InputError, match="nu_100 is missing"):
        rate(**scuffing, nu_40=100, oil="VG 320 PAO")
    with pytest.raises(gearspec.InputError, match="oil_type is missing"):
        rate(**scuffing, nu_40=None, oil="AGMA 6S")
    for oil in ({"oil": "AGMA 6S", "oil_type": "PAO"}, {"oil": "ISO VG 320 synthetic PAO"}):
        assert rate(**scuffing, nu_40=None, **oil)["S_intS"] == plain["S_intS"]
    assert rate(nu_40=None, oil="ISO VG 320 synthetic")["S_H"] == rate(nu_40=320)["S_H"]


def test_a_pitch_may_carry_its_usual_letters():
    assert gearspec.evaluate("m_n", {"P_nd": "8 DP"}) == pytest.approx(3.175)


@pytest.mark.parametrize(
    ("standard", "name", "own"),
    [
        (ISO, "tolerance_class", "ISO 1328 7"),
        (DIN, "din_quality", "DIN 3962 7"),
        (AGMA, "A_v", "A7"),
    ],
)
def test_accuracy_under_each_standard(standard, name, own):
    plain = rate(standard, **{"tolerance_class": None, name: 7})
    for text in ("ISO 1328 7", "DIN 3962 7", "A7", "AGMA Q10"):
        drawn = rate(standard, tolerance_class=None, accuracy=text)
        assert same(drawn, plain)
        is_own = text == own or (standard, text) == (AGMA, "AGMA Q10")
        assert (name in assumed(drawn)) != is_own


@pytest.mark.parametrize("standard", UNDER)
def test_other_sizes_of_tooth(standard):
    accuracy, transverse = {"accuracy": "A7"}, 3.5 / math.cos(math.radians(15))
    for size in ({"P_nd": 25.4 / 3.5}, {"P_d": 25.4 / transverse}, {"m_t": transverse}):
        assert rate(standard, m_n=None, **accuracy, **size)["m_n"] == pytest.approx(3.5)


def test_a_module_still_comes_before_a_diametral_pitch():
    assert rate(P_nd=4).unused == ["P_nd"]


def test_thickness_series():
    # The allowances of the NREL 5 MW gearbox's last stage.
    drawn = rate(z=[24, 95], m_n=14, beta=10, b=360, thickness_series="cd25")
    assert drawn["A_sn_upper"] == pytest.approx((-0.130, -0.240))
    assert drawn["A_sn_lower"] == pytest.approx((-0.190, -0.340))
    assert drawn["x_E_1"] == pytest.approx(-0.190 / (28 * math.tan(math.radians(20))))


def test_backlash_is_the_pitch_less_both_teeth_on_the_pitch_circle():
    pair = rate(a=161.13, x=[0.3, 0.2], backlash=0.2)
    transverse, working = math.radians(pair["alpha_t"]), math.radians(pair["alpha_wt"])
    roll = math.tan(transverse) - transverse - math.tan(working) + working
    teeth = (
        diameter * ((math.pi / 2 + 2 * shift * math.tan(math.radians(20))) / count + roll)
        for diameter, shift, count in zip(pair["d_w"], pair["x_E"], pair["z"], strict=True)
    )
    assert math.pi * pair["d_w_1"] / 21 - sum(teeth) == pytest.approx(0.2)


def test_everyday_names():
    names = {"module": 3.5, "power": "40 hp", "speed": 1450, "life": 20000, "hardness": "58-62 HRC"}
    drawn = gearspec.rate({**BARE, **names, "material": "Eh", "ISO quality": 6, "viscosity": 220})
    assert same(drawn, rate(T_1=None, P="40 hp", HRC=58))


def test_a_spec_keeps_its_own_meaning_of_these_names(tmp_path):
    own = {name: {"title": "Mine", "unit": "1"} for name in ("oil", "accuracy", "material_grade")}
    path = tmp_path / "own.yaml"
    path.write_text(json.dumps({"standard": "Own", "extends": ISO, "inputs": own}))
    inputs = {**CASE, **dict.fromkeys(own, 3), "material": "42CrMo4 QT"}
    assert same(gearspec.rate(inputs, str(path)), rate(material="42CrMo4 QT"))


@pytest.mark.parametrize(
    ("text", "scales"), [("18CrNiMo7-6 58-62", "HRC"), ("42CrMo4 QT 280", "HV or HB")]
)
def test_a_hardness_without_its_scale_is_asked_for_it(text, scales):
    with pytest.raises(gearspec.InputError, match=f"without its scale: add {scales}"):
        gearspec.rate(base(material=text))


def test_a_hardness_in_the_text_is_named_by_where_it_stands():
    rating = gearspec.rate(base(material="16MnCr5 600 HB", HRC=60, HV=None, HB=None))
    said = " ".join(finding.message for finding in rating.findings)
    assert "The HB in material" in said
    assert "HB_stated" not in said
