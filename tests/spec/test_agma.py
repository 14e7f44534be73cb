"""AGMA 2101, 2001 and 218.01, beyond what the shipped examples reach."""

import csv
import math
from pathlib import Path

import pytest

import gearspec
from support import base, calculate, warnings_of

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

METRIC, INCH, OLD = "AGMA 2101-D04", "AGMA 2001-D04", "AGMA 218.01"
OWN = {"A_v": 7, "enclosure": "commercial", "agma_grade": 2}
OWN_218 = {"s_ac": 180000, "s_at": 55000, "C_L": 0.9, "K_L": 0.95}
PAIR = {"z": [25, 70], "m_n": 4, "b": 60, "T_1": 500, "n_1": 1000, "L_h": 10000, "material": "Eh"}
PAIR |= {"A_sn_lower": -0.1, **OWN}


def rate(standard=METRIC, **changes):
    return gearspec.rate({**PAIR, **changes}, standard=standard)


def value(name, standard=METRIC, **changes):
    return gearspec.evaluate(name, {**PAIR, **changes}, standard=standard)


def test_the_39_points_of_the_908_tables():
    with (Path(__file__).parent / "data" / "agma908-tables.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 39
    rounds_to_printed = 0
    for row in rows:
        pitting, bending = row.pop("I"), (float(row.pop("J_1")), float(row.pop("J_2")))
        sine = math.sin(math.radians(float(row["beta"])))
        inputs = {**row, "m_n": 1, "A_sn_lower": -0.024, "b": 2 * math.pi / sine if sine else 10}
        if pitting:
            assert f"{gearspec.evaluate('I', inputs, standard=METRIC):.3f}" == pitting, row
        computed = gearspec.evaluate("J", inputs, standard=METRIC)
        assert computed == pytest.approx(bending, abs=0.007), row
        rounds_to_printed += sum(round(j, 2) == p for j, p in zip(computed, bending, strict=True))
    assert rounds_to_printed == 74


def test_low_overlap_joins_the_spur_gear_and_the_full_helical():
    for name in ("I", "J"):
        assert value(name, beta=1e-4) == pytest.approx(value(name), rel=1e-3)
    axial_pitch = 4 * math.pi / math.sin(math.radians(15))
    below, above = (rate(beta=15, b=axial_pitch * share) for share in (1 - 1e-9, 1 + 1e-9))
    assert (below["overlap"], above["overlap"]) == ("low", "full")
    assert below["I"] == pytest.approx(above["I"], rel=1e-6)
    assert below["J_full"] == pytest.approx(above["J"], rel=1e-6)


def test_a_large_shaper_cutter_is_a_hob():
    assert value("J", z_0=10000) == pytest.approx(value("J"), rel=1e-6)


def test_protuberance_weakens_the_root_unless_it_is_ground_away():
    assert value("J_1", pr=0.2) < 0.98 * value("J_1")
    assert value("J", pr=0.2 * math.cos(math.radians(20)), q=0.2) == pytest.approx(value("J"))


def test_a_ring_needs_its_bending_factor_but_not_its_cutter():
    with pytest.raises(gearspec.InputError, match=r"J_2 is missing.*internal gear"):
        rate(z=[25, -90])
    assert rate(z=[25, -90], J_2=0.5)["I"] > rate(z=[25, 90])["I"]


def test_a_large_ring_and_a_large_wheel_both_tend_to_the_rack():
    for name in ("I", "J_1"):
        assert value(name, z=[25, -10000]) == pytest.approx(value(name, z=[25, 10000]), rel=0.01)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"beta": 51}, "outside the scope"),
        ({"z": [8, 70], "b": 30}, "Interference"),
        ({"b": 210}, "too wide"),
        ({"pinion_offset": 120, "bearing_span": 200}, "overhung"),
        ({"s_R": 4}, "rim is thinner"),
        ({"A_v": 5}, "K_v is missing.*1.02 to 1.11"),
        ({"Q_v": 6}, "contradict"),
        ({"K_o": 1.5, "K_A": 1.25}, "same factor"),
        ({"P_d": 10}, "contradicts"),
        ({"material": "V", "HB": 300, "agma_grade": 3}, "grades 1 and 2 only"),
        ({"material": "NT"}, "agma_material is missing"),
        ({"agma_material": "nitralloy_N"}, "contradicts the material"),
        ({"material": "IF", "agma_material": "flame_or_induction_root", "HRC": 45}, "under 50 HRC"),
        ({"driving_machine": "heavy_shocks", "driven_machine": "uniform"}, "K_A is missing"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(gearspec.InputError, match=message):
        rate(**changes)


@pytest.mark.parametrize(
    ("changes", "quantity"),
    [
        ({"A_v": 12, "n_1": 4000}, "K_v"),
        ({"L_h": 1e6}, "N_L"),
        ({"material": "V", "HB": 420}, "HB"),
        ({"m_n": None, "P_d": 10, "b": 1.5, "T_1": 5}, "b"),
    ],
)
def test_warnings(changes, quantity):
    assert not warnings_of(rate())
    assert quantity in warnings_of(rate(**changes))


@pytest.mark.parametrize(
    "material",
    [{"material": "V", "HB": hardness} for hardness in (160, 200, 250, 330, 400)]
    + [{"material": "Eh"}, {"material": "NT"}],
)
def test_the_life_curves_meet_at_their_knees(material):
    for curve in ("general", "critical"):
        for name, knee, level in (("Z_N_1", 1e7, 1.0), ("Y_N_1", 3e6, 1.04)):
            for cycles in (knee, knee * 1.0001):
                found = value(name, N_L=cycles, life_curve=curve, **material)
                assert found == pytest.approx(level, abs=1e-3)


def test_the_accuracy_number_follows_from_the_worse_pitch_deviation():
    # Number 5 allows 6.7 µm on the pinion, and each step is a factor of 1.414.
    assert value("A_v", A_v=None, f_pt=[13.3, 5]) == 7
    assert value("A_v", A_v=None, f_pt=[13.5, 5]) == 8


def test_rated_power_brings_the_safety_factor_to_one():
    rating = rate()
    assert value("S_H_1", T_1=None, P=rating["P_az"][0]) == pytest.approx(1)
    assert value("S_F_2", T_1=None, P=rating["P_ay"][1]) == pytest.approx(1)


def test_the_editions_agree_within_their_rounded_constants():
    changes = {"material": "V", "HB": [320, 250], "beta": 12}
    metric, inch = rate(**changes), rate(INCH, m_n=None, P_nd=6.35, **changes)
    for name in ("S_H", "S_F"):
        assert inch[name] == pytest.approx(metric[name], rel=0.002)


@pytest.mark.parametrize("changes", [{}, {"beta": 8}, {"beta": 25}, {"z": [25, -90], "J_2": 0.5}])
def test_218_gives_the_stresses_of_its_successor(changes):
    old, new = rate(OLD, **OWN_218, **changes), rate(INCH, **changes)
    assert old["I"] == pytest.approx(new["I"], rel=1e-12)
    assert old["C_v"] == pytest.approx(1 / new["K_v"], rel=0.002)
    assert old["s_t"] == pytest.approx(new["s_t"], rel=0.002)


def test_218_borrows_no_strength():
    with pytest.raises(gearspec.InputError) as refusal:
        rate(OLD, reliability=0.999)
    assert all(name in str(refusal.value) for name in (*OWN_218, "K_R"))


@pytest.mark.parametrize("standard", [METRIC, INCH, OLD])
def test_nothing_of_iso_6336_acts_or_is_cited(standard):
    inputs = base(**OWN, **OWN_218 if standard == OLD else {})
    limits = {"sigma_Hlim": 900, "sigma_Flim": 200, "sigma_HP": 800, "sigma_FP": 300}
    limits |= {"material_quality": "ML", "tolerance_class": 11, "Z_R": 0.8, "Z_W": 1.2, "C_f": 2}
    plain, limited = calculate(inputs, standard), calculate(inputs | limits, standard)
    assert limited.margins == plain.margins
    # The tooth losses take the oil and the roughness from ISO, and no rating reads them.
    borrowed = ("pair/oil", "pair/roughness")
    assert not [n for n in plain.used if plain.standard.entry_of(n).topic in borrowed]
    entries = [entry for entry in plain.standard.entries.values() if entry.topic not in borrowed]
    cited = {case.citation.document for entry in entries for case in entry.cases}
    # The refusal of Annex E names where that is to be found.
    checks = (check for name, check in plain.standard.checks.items() if name != "has_no_annex_e")
    cited |= {check.citation.document for check in checks}
    assert not [document for document in cited if "6336" in document]


def test_an_agma_stress_number_does_not_act_under_iso():
    assert calculate(base(sigma_ac=500, s_at=9000)).margins == calculate(base()).margins
