import math

import numpy as np
import pytest
import yaml

from gearspec import InputError, evaluate, rate
from support import EXAMPLES, base, write
from support.stages import gearbox, planetary

BINS = [
    {"T_1": 12000, "n_1": 100, "L_h": 20},
    {"T_1": 9000, "n_1": 360, "L_h": 2000},
    {"T_1": 4000, "n_1": 500, "L_h": 30000},
]
SOFT = {"material": "V", "HRC": None, "HV": 300, "yield_strength": 700}


def spectrum(bins, **changes):
    return rate({"inputs": base(**changes), "spectrum": bins})


def safeties(rating):
    return (*rating["S_H"], *rating["S_F"])


@pytest.mark.parametrize("hours", [0.01, 1, 100, 2000, 50000, 1e6])
@pytest.mark.parametrize(
    "changes",
    [{}, SOFT, {"limited_pitting": True}, {"material": "NT"}, {"Z_NT_1e10": 1, "Y_NT_1e10": 1}],
    ids=["Eh", "V", "some pitting", "NT", "flat"],
)
def test_one_bin_equals_the_single_load_rating(hours, changes):
    single = rate(base(L_h=hours, **changes))
    one = spectrum([{"T_1": 9000, "n_1": 360, "L_h": hours}], **changes)
    assert safeties(one) == pytest.approx(safeties(single), rel=1e-7)


def test_where_the_curve_steps_up_the_shorter_life_counts():
    """With some pitting accepted, Z_N rises 0.5 % at 1e7 cycles: a stress there has two lives."""
    single = rate(base(L_h=3000, limited_pitting=True))
    one = spectrum([{"T_1": 9000, "L_h": 3000}], limited_pitting=True)
    assert 1e7 < single["N_L_2"] < 1.1e7
    assert 0.995 < one["S_H_2"] / single["S_H_2"] < 1


def test_splitting_or_shuffling_bins_changes_nothing():
    pieces = [{**each, "L_h": each["L_h"] * share} for share in (0.2, 0.3, 0.5) for each in BINS]
    idle = [{"T_1": 0, "n_1": 100, "L_h": 5}, {"T_1": 20000, "n_1": 100, "L_h": 0}]
    whole, split = spectrum(BINS), spectrum([*idle, *pieces[::-1]])
    assert safeties(split) == pytest.approx(safeties(whole), rel=1e-9)
    for name in ("U_H", "T_eq", "K_A_eq"):
        assert split[name] == pytest.approx(whole[name], rel=1e-9)


def test_the_damage_sum_is_one_at_the_safety_factor():
    """Miner's rule from single-load ratings alone, each with its own K factors."""
    safety, damage = spectrum(BINS)["S_H_1"], 0.0
    for each in BINS:
        single = rate(base(**each))
        raised = safety * single["sigma_H_1"] / single["sigma_HG_ref_1"]
        if raised > 1:
            exponent = 0.3705 * math.log10(single["sigma_HG_static_1"] / single["sigma_HG_ref_1"])
            cycles = 5e7 / raised ** (1 / exponent)
        else:
            cycles = 5e7 * 200 ** (math.log(raised) / math.log(0.85))
        damage += single["N_L_1"] / cycles
    assert damage == pytest.approx(1, rel=1e-6)


def test_published_life_and_damage_at_the_required_safety():
    """KISSsoft 03/2017, NREL 5 MW stage 1: the ring lasts 1005.0 h."""
    case = yaml.safe_load((EXAMPLES / "nrel5mw-stage1-planetary.yaml").read_text(encoding="utf-8"))
    case = {**case, "expected": None, "spectrum": [{"P": 5000, "share": 1}]}
    assert rate(case)["L_H_3"] == pytest.approx(1005.0, rel=0.005)


def test_annex_a():
    """ISO 6336-6:2019, A.4: the cumulative cycles of bins 3 and 4 give 1141.11 kN m."""
    first, second, exponent = 41420910, 675435476, math.log(500) / (2 * math.log(1.6))
    cycles = (first, second - first * (1150 / 1025) ** exponent)
    bins = [
        {"T_1": t * 1e3, "L_h": n / 60 / 360} for t, n in zip((1150, 1025), cycles, strict=True)
    ]
    rating = spectrum(bins, T_1=950e3)
    assert rating["T_eqH_1"] == pytest.approx(1141110, abs=10)
    assert round(rating["T_eqH_1"] / rating["T_n"], 3) == 1.201
    assert rating["K_A_eq"] == max(*rating["T_eqH"], *rating["T_eqF"]) / 950e3


@pytest.mark.parametrize(
    ("material", "pitting", "root"),
    [
        ("V", 6.6112, 6.2249),
        ("Eh", 6.6112, 8.7378),
        ("NT", 5.7091, 17.035),
        ("NV(nitrocar)", 15.716, 84.003),
    ],
)
def test_exponents_of_table_a_1(material, pitting, root):
    found = [evaluate(f"p_{x}_eq_1", {"material": material}, "ISO 6336-6:2019") for x in "HF"]
    assert found == pytest.approx([pitting, root], rel=5e-5)


def test_reversed_torque_has_its_own_flank_but_shares_the_root():
    both = [BINS[1], {**BINS[1], "T_1": -9000}]
    one, reversing = spectrum([BINS[1]]), spectrum(both)
    doubled = spectrum([BINS[1]] * 2)
    assert reversing["S_H"] == pytest.approx(one["S_H"])
    assert reversing["S_F"] == pytest.approx([0.7 * value for value in doubled["S_F"]])
    assert spectrum(both, reversed_root="pulsating")["S_F"] == pytest.approx(doubled["S_F"])


def test_the_named_choices():
    assert spectrum(BINS, below_curve_end="ignored")["S_H_1"] > spectrum(BINS)["S_H_1"]
    light = [{"T_1": 5000, "n_1": 360, "L_h": 1000}]
    assert (
        spectrum(light)["U_H_1"] == 0 < spectrum(light, below_curve_end="always_counted")["U_H_1"]
    )
    brief = [{"T_1": 9000, "n_1": 360, "L_h": 0.1}]
    assert spectrum(brief)["S_H"] == spectrum(brief)["S_H_static"]
    assert spectrum(brief, above_static="continued")["S_H_1"] > spectrum(brief)["S_H_1"]
    assert spectrum(brief, few_cycles="mean")["T_eq"] == pytest.approx(9000)
    assert spectrum(brief)["T_eq"] < 9000


def test_findings_name_their_bins():
    findings = spectrum([*BINS, {"T_1": 2000, "n_1": 9000, "L_h": 1}], K_A=1.25).findings
    messages = " ".join(finding.message for finding in findings)
    assert "In bin 4: The pair runs in the main resonance" in messages
    assert "application factor of 1" in messages


def test_a_table_of_shares_equals_the_list(tmp_path):
    rows = "".join(f"{each['T_1'] / 1000};{each['n_1']};{each['L_h'] / 32020}\n" for each in BINS)
    write(tmp_path / "bins.csv", f"T_1 [kNm];n_1;share\n{rows}")
    case = yaml.safe_dump({"inputs": base(L_h=32020), "spectrum": "bins.csv"})
    assert safeties(rate(write(tmp_path / "case.yaml", case))) == pytest.approx(
        safeties(spectrum(BINS))
    )


def test_many_bins_agree_with_the_few_that_they_repeat():
    many = [{**each, "L_h": each["L_h"] / 400} for each in BINS for _ in range(400)]
    assert safeties(spectrum(many)) == pytest.approx(safeties(spectrum(BINS)), rel=1e-9)


@pytest.mark.parametrize(
    ("case", "load"), [(planetary(), {"T_sun": 500}), (gearbox(), {"T_1": 200})]
)
def test_one_bin_equals_the_single_load_rating_of_a_stage_or_gearbox(case, load):
    single, one = rate(case), rate({**case, "spectrum": [{**load, "share": 0.5}] * 2})
    found = [[margin.value for margin in each._calculation.margins] for each in (single, one)]
    np.testing.assert_allclose(*found, rtol=1e-7)


def test_a_gearbox_has_the_same_findings_with_planned_bins_as_with_traced_ones():
    traced, planned = (
        rate({**gearbox(), "spectrum": [{"T_1": 200, "share": 1 / count}] * count})
        for count in (2, 8)
    )
    assert (planned.findings, planned.unused) == (traced.findings, traced.unused)


@pytest.mark.parametrize(
    ("bins", "changes", "words"),
    [
        ([], {}, "give 1 to"),
        ([{"n_1": 100, "L_h": 1}], {}, "each bin needs T_1, P or F_t"),
        ([{"T_1": 100}], {}, "each bin needs L_h or share"),
        ([{"T_1": 100, "share": 0.7}] * 2, {}, "add up to 1.4"),
        ([{"T_1": 100, "L_h": -1}], {}, "bin 1: L_h: -1"),
        ([{"T_1": 100, "weeks": 1}], {}, "bin 1: unknown input weeks"),
        ([{"T_1": 0, "L_h": 1}], {}, "no bin has load"),
        (BINS, {"Z_NT": 1}, "given life factor"),
        (BINS, {"N_L": 1e7}, "N_L"),
        (BINS, {"nu_40": None}, "^One of these is missing: nu_40"),
        ([BINS[0], {**BINS[1], "s_R": 1}], {"s_R": 100}, "bin 2: .*least rim thickness"),
        ("none.csv", {}, "none.csv"),
    ],
)
def test_refusals(bins, changes, words):
    with pytest.raises(InputError, match=words):
        spectrum(bins, **changes)


@pytest.mark.parametrize("count", [1, 4])
def test_an_own_check_sees_each_bin_s_single_load_safety(tmp_path, count):
    spec = write(
        tmp_path / "own.yaml",
        """\
        standard: Own
        extends: ISO 6336:2019
        checks:
          roomy: {quantity: S_F, require: S_F_1 < 4, otherwise: warn, message: Oversized, clause: 1}
        """,
    )
    singles = [rate(base(**each))["S_F_1"] for each in BINS]
    assert [value < 4 for value in singles] == [True, True, False]
    findings = rate({"inputs": base(), "spectrum": BINS * count}, spec).findings
    (message,) = (each.message for each in findings if "Oversized" in each.message)
    assert message.startswith("In bin 3:" if count == 1 else "In bins 3, 6, 9, 12:")
