"""Scuffing, micropitting and flank fracture, where the published case does not reach."""

import json
import math
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from gearspec import InputError, evaluate, rate, rate_many
from gearspec._compiler.standards import find_standard
from support import EXAMPLES, base, calculate, example_inputs, regeared, warnings_of, write
from support.racks import MOUNTED
from support.stages import gearbox, planetary

RESULTS = {
    "scuffing_integral": "S_intS",
    "scuffing_flash": "S_B",
    "micropitting": "S_lambda",
    "flank_fracture": "A_FF_max",
}
DATA = {
    **{"theta_oil": 70, "nu_100": 24, "lubrication": "dip", "driving": "pinion"},
    **{"scuffing_stage": 12, "micropitting_stage": 10, "theta_oil_test": 90},
    **{"CHD": 1.2, "HV_core": 380, "R_m_core": 1100, "HRC": 60},
    **{"S_intSmin": 1.8, "S_Bmin": 2, "S_lambdamin": 1.5, "A_FF_limit": 0.8},
}
PAIR = regeared(z=[25, 70], C_a=None, profile_compensates_deflection=None, n_1=1000)
DEEP = {"z": [40, 90], "beta": 0, "h_aP_star": 1.25, "h_fP_star": 1.5, "rho_fP_star": 0.25}


def asking(*flags, **changes):
    return {**PAIR, **DATA, **dict.fromkeys(flags or RESULTS, True), **changes}


@cache
def separate():
    lines = (Path(__file__).parent / "data" / "separate-modes.jsonl").read_text().splitlines()
    return [(design["expected"], calculate(design["inputs"])) for design in map(json.loads, lines)]


# (flag, changes, name, value), each worked out from the formula.
BY_FORMULA = [
    ("micropitting", {"Ra_flank": None, "Rz_flank": 3}, "Ra", 0.5),
    ("micropitting", {"B_M": 12}, "B_M_SI_1", 12000),
    ("micropitting", {"material": "NT", "HRC": None, "HV": 860}, "W_W_pair", 1.5),
    ("micropitting", {"material": "NT", "HRC": None, "HV": 850}, "W_W_pair", 1),
    ("micropitting", {"material": "NT", "HRC": None}, "W_W_pair", 1.5),
    ("scuffing_flash", {"beta": 0, "adequate_relief": True, "g_fl": 0}, "theta_fl", 0),
    ("scuffing_flash", {"rho_15": 900, "nu_40": 200, "theta_oil": 40}, "eta_oil", 0.2 * 883.2),
    ("micropitting", {"material": "IF"}, "W_W_pair", 0.65),
    ("micropitting", {"material": "V", "yield_strength": 800}, "W_W_pair", 0.5),
    ("micropitting", {"epsilon_alpha": 2, "beta": 0}, "H_loss", math.pi * (1 / 25 + 1 / 70)),
    ("scuffing_integral", {"material": "NT"}, "X_W_pair", 1.5),
    ("scuffing_integral", {"material": ["NT", "Eh"]}, "X_W_pair", 1),
    ("scuffing_integral", {"N_M": [3, 1]}, "X_mp", 2),
    ("scuffing_integral", {"r_approach": 4}, "X_Q", 0.6),
    ("flank_fracture", {"HV_core": None, "HRC_core": 40.8, "point_FF": "B"}, "HV_core_1", 400),
    ("flank_fracture", {"HV_y": 730, "point_FF": "B"}, "sigma_RS_1", 0.2857 * 350 - 460),
]


def test_a_separate_implementation_agrees():
    for expected, calculation in separate():
        found = {m.node: m.value for m in calculation.margins if m.node in expected}
        assert found == pytest.approx(expected, rel=3e-4)


@pytest.mark.parametrize(("flag", "changes", "name", "expected"), BY_FORMULA)
def test_by_formula(flag, changes, name, expected):
    assert rate(asking(flag, **changes))[name] == pytest.approx(expected)


NO_OIL = dict.fromkeys(("oil_type", "nu_40", "nu_100", "rho_15"))
# test_drawing_terms.py holds what these supply to values.
NAMED_OILS = ("VG 220 mineral", "VG 320 PAO", "VG 320 PAG")


def test_these_tests_reach_every_case():
    others = [calculate(asking(flag, **changes)) for flag, changes, *_ in BY_FORMULA]
    others += (calculate(asking("scuffing_integral", oil=oil, **NO_OIL)) for oil in NAMED_OILS)
    # The tooth losses of a rack share a radius with scuffing; test_rack.py holds its value.
    others.append(calculate(MOUNTED))
    reached = set()
    for calculation in (*(each for _, each in separate()), *others):
        assert calculation.values
        evaluation = calculation.evaluation
        reached |= {evaluation.steps[node].case for node in evaluation.values}
    standard = find_standard(None)
    missed = [
        (entry.name, case.place.line)
        for entry in standard.entries.values()
        for case in entry.cases
        if "/TS" in standard.topics[entry.topic].document and not (case in reached or case.needs)
    ]
    assert missed == []


@pytest.mark.parametrize("relief", [[False, False], [True, True], [True, False], [False, True]])
def test_two_pairs_of_spur_teeth_carry_the_whole_load(relief):
    inputs = asking("micropitting", beta=0, adequate_relief=relief)
    first, pitch = evaluate("g_B", inputs), evaluate("p_bt", inputs)
    for place in first * np.array([0.1, 0.4, 0.8]):
        shares = [evaluate("X_Y", {**inputs, "g_Y": g}) for g in (place, place + pitch)]
        assert sum(shares) == pytest.approx(1)


@pytest.mark.parametrize(
    ("overlap", "share"),
    [
        # At A in class 5: 1/3 for spur teeth and 1/1.6 for wide ones, each times its buttressing.
        (0.42, (1 + 0.3 * 0.42) / 3),
        (0.5, (1 + 0.3 * 0.5) / 3),
        (0.9, 0.75 * 1.24 / 3 + 0.25 * 1.3 / 1.6),
        (1.1, 0.25 * 1.24 / 3 + 0.75 * 1.3 / 1.6),
        (1.5, 1.3 / 1.6),
    ],
)
def test_load_sharing_goes_by_the_overlap_ratio(overlap, share):
    inputs = asking(epsilon_alpha=1.6, epsilon_beta=overlap, g_fl=0, g_FF=0)
    assert evaluate("X_Gamma", inputs) == pytest.approx(share)
    assert evaluate("X_CP_1", inputs) == pytest.approx(share)


def test_the_flash_safety_does_not_jump_at_a_total_contact_ratio_of_2():
    inputs = asking("scuffing_flash", K_v=1.05, K_Hbeta=1.2, K_Halpha=1)
    edge = 2 - evaluate("epsilon_alpha", inputs)
    below, above = (rate({**inputs, "epsilon_beta": edge + x})["S_B"] for x in (-1e-3, 1e-3))
    assert above == pytest.approx(below, rel=2e-3)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_flash_temperatures_that_stplus_prints_along_the_path():
    inputs = example_inputs("stplus-fzg-c-iso2019-all-modes")
    places = [0, *(evaluate(name, inputs) for name in ("g_B", "g_D", "g_alpha"))]
    found = [evaluate("theta_fl", {**inputs, "g_fl": place}) for place in places]
    assert found == pytest.approx([47, 31, 29, 33], abs=0.6)


def test_an_exposure_on_the_bound_of_the_search_is_pointed_out():
    def notes(name):
        findings = rate(EXAMPLES / f"{name}.yaml").findings
        return [each for each in findings if "where the search starts" in each.message]

    assert len(notes("stplus-fzg-c-iso2019-all-modes")) == 2
    assert notes("kisssoft-nrel5mw-stage3-flank-fracture") == []


def test_relief_of_wide_teeth_only_moves_the_load():
    inputs = asking("micropitting", beta=25, adequate_relief=True)
    places = (np.arange(50) + 0.5) / 50 * evaluate("g_alpha", inputs)
    mean = np.mean([evaluate("X_Y", {**inputs, "g_Y": place}) for place in places])
    assert mean * evaluate("epsilon_alpha", inputs) == pytest.approx(1, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "unrated"),
    [
        ({"z": [25, -90], "z_0": [None, 30]}, set(RESULTS.values())),
        (DEEP, {"S_B", "S_lambda", "A_FF_max"}),
        ({"epsilon_alpha": 2.6, "K_Halpha": 1, "Y_F": 1.3, "Y_S": 2}, set(RESULTS.values())),
        ({"n_1": 50}, {"S_intS"}),
        ({"C_a": 30, "C_f": 30}, set()),
        ({"profile_compensates_deflection": True}, set()),
        ({"E": [206000, 190000], "R_m_core": 700}, {"S_intS", "S_B", "A_FF_max"}),
        ({"material": "NT"}, {"A_FF_max"}),
    ],
)
def test_outside_its_scope_a_mode_says_so_and_the_rest_stands(changes, unrated):
    calculation = calculate(asking(point_FF="B", **changes))
    assert {result.quantity for result in calculation.unrated.values()} == unrated
    assert {m.result.quantity for m in calculation.margins} == {
        *("S_H", "S_F"),
        *(set(RESULTS.values()) - unrated),
    }
    said = {each.quantity for each in calculation.findings if "is not rated" in each.message}
    assert len(said) == len(unrated)


def their_topics(standard):
    """Those of the further modes, without the oil and roughness that the tooth losses share."""
    topics = (topic for topic in standard.topics.values() if "/TS" in topic.document)
    return {topic.name for topic in topics} - {"pair/oil", "pair/roughness"}


def test_a_plain_rating_has_nothing_of_them():
    rating, standard = rate(base()), find_standard(None)
    theirs = {n for n, e in standard.entries.items() if e.topic in their_topics(standard)}
    assert theirs & rating.values.keys() == RESULTS.keys()
    assert theirs.isdisjoint(finding.quantity for finding in rating.findings)


def test_every_missing_input_is_named_at_once():
    with pytest.raises(InputError) as refusal:
        rate({**PAIR, "scuffing_integral": True, "micropitting": True})
    for name in ("theta_oil", "nu_100", "lubrication", "driving", "S_intSmin", "S_lambdamin"):
        assert f"{name} is missing" in str(refusal.value)


@pytest.mark.parametrize(
    ("flag", "changes", "message"),
    [
        ("micropitting", {"nu_100": 400}, "thinner at 100"),
        ("micropitting", {"oil_type": "PAO"}, "rho_15 is missing"),
        ("micropitting", {"theta_M": 600}, "give no film"),
        ("scuffing_integral", {"scuffing_test": "L-42"}, "T_1T is missing"),
        ("scuffing_flash", {"g_fl": 900}, "beyond the path"),
        ("flank_fracture", {"HRC": 45}, "surface must be harder"),
        ("flank_fracture", {"hardness_profile": "Thomas", "y_HVmax": 1}, "peak so deep"),
    ],
)
def test_refusals(flag, changes, message):
    with pytest.raises(InputError, match=message):
        rate(asking(flag, **changes))


def test_warnings():
    assert "not validated" in warnings_of(rate(asking("scuffing_flash")))["S_B"].message
    assert "W_W" in warnings_of(rate(asking("micropitting", material="NT")))
    relieved = rate(asking("scuffing_flash", C_a=30))
    assert any("only where adequate_relief" in each.message for each in relieved.findings)
    deep_case = asking("flank_fracture", m_n=6, T_1=300, CHD=1.5, point_FF="A")
    assert {"y_FF", "p_HFF"} <= warnings_of(rate(deep_case)).keys()


def test_many_designs_agree_with_single_ones():
    torque = np.linspace(5000, 12000, 8)
    for flag in ("scuffing_integral", "micropitting"):
        table = rate_many(asking(flag, T_1=torque))
        assert table[RESULTS[flag]][-1] == pytest.approx(
            rate(asking(flag, T_1=12000))[RESULTS[flag]]
        )
        assert (np.diff(table[RESULTS[flag]]) < 0).all()


@pytest.mark.parametrize("name", ["ISO 6336:1996", "DIN 3990", "BS 436-3:1986"])
def test_older_standards_do_not_inherit_them(name):
    standard = find_standard(name)
    assert {result.quantity for result in standard.header.results}.isdisjoint(RESULTS.values())
    assert not their_topics(standard)


def test_a_draft_can_remove_one(tmp_path):
    text = "standard: Draft\nextends: ISO 6336:2019\nremove: [iso6336-4]\n"
    standard = find_standard(write(tmp_path / "draft.yaml", text))
    assert "A_FF_max" not in [result.quantity for result in standard.header.results]
    assert "Flank fracture" not in dict(standard.header.summary)
    assert "exposure_over_depth" not in standard.plots
    assert {"S_lambda", "S_B"} <= standard.entries.keys()


def test_a_planetary_stage_rates_its_sun_mesh(cli, tmp_path):
    case = planetary(scuffing_integral=True, **DATA)
    shown = cli("rate", write(tmp_path / "case.json", json.dumps(case))).out
    assert "Scuffing, integral temperature: sun and planet" in shown
    assert "NOT RATED: scuffing (integral temperature) of the planet and ring" in " ".join(
        shown.split()
    )
    assert rate(case)["sun_planet.X_mp"] == (1 + 3) / 2


def test_a_gearbox_rates_each_stage_as_on_its_own():
    case = gearbox(micropitting=True, **DATA)
    alone = rate({**case["inputs"], **case["stages"][0]["inputs"]})
    rating = rate(case)
    assert rating["stage_1.S_lambda"] == alone["S_lambda"]
    assert rating["stage_2.sun_planet.S_lambda"] > 0
    assert "stage_2.planet_ring.S_lambda" not in rating


def test_under_a_spectrum_the_worst_bin_counts():
    bins = [{"T_1": 9000, "n_1": 1000, "share": 0.5}, {"T_1": 8000, "n_1": 100, "share": 0.5}]
    case = {"inputs": asking("micropitting", T_1=None, n_1=None), "spectrum": bins}
    slow = rate(asking("micropitting", T_1=8000, n_1=100))["S_lambda"]
    assert rate(case)["S_lambda"] == pytest.approx(slow)
    assert slow < rate(asking("micropitting", T_1=9000))["S_lambda"]
