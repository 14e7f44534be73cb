"""Neither rule has a worked example, so these hold each to its tables and its formulas."""

import math

import pytest

import gearspec
from support import base, example_inputs, regeared, warnings_of
from support.stages import gearbox, planetary

MARINE, WIND = "IACS UR M56", "IEC 61400-4:2012"
NO_LIMITS = {"S_Hmin": None, "S_Fmin": None}


def marine(**changes):
    return gearspec.rate(base(**{**NO_LIMITS, **changes}), MARINE)


# From a separate implementation of ISO 6336:2019, with f_ZCa = f_epsilon = 1 and the rule's Y_beta.
@pytest.mark.parametrize(
    ("example", "pitting", "root"),
    [
        (1, (1.03, 1.09), (1.82, 1.96)),
        (2, (0.88, 0.87), (4.86, 4.72)),
        (7, (1.35, 1.38), (2.40, 2.15)),
        (8, (1.24, 1.24), (2.65, 2.45)),
    ],
)
def test_the_marine_rule_lowers_the_root_safety_of_helical_gears(example, pitting, root):
    inputs = example_inputs(f"tr30-2022-example-{example}")
    iso = gearspec.rate(inputs)
    rating = gearspec.rate(inputs | {"K_v": iso["K_v"], "K_Fbeta": iso["K_Fbeta"]}, MARINE)
    assert rating["S_H"] == pytest.approx(pitting, abs=0.01)
    assert rating["S_F"] == pytest.approx(root, abs=0.01)
    assert 1.13 <= round(iso["S_F_1"] / rating["S_F_1"], 2) <= 1.16


@pytest.mark.parametrize(
    ("service", "drive", "expected"),
    [
        (None, "diesel_slip", (1.0, 1.40, 2.00)),
        ("main", "diesel_elastic", (1.3, 1.40, 2.00)),
        ("main", "diesel_other", (1.5, 1.40, 2.00)),
        ("auxiliary", "electric", (1.0, 1.20, 1.45)),
        ("auxiliary", "diesel_elastic", (1.2, 1.20, 1.45)),
        ("auxiliary", "diesel_other", (1.4, 1.20, 1.45)),
    ],
)
def test_service_and_drive_give_the_application_factor_and_the_limits(service, drive, expected):
    rating = marine(K_A=None, marine_service=service, marine_drive=drive)
    assert (rating["K_A"], rating["S_Hmin"], rating["S_Fmin"]) == expected


@pytest.mark.parametrize("drive", [None, "electric"])
def test_no_application_factor_is_guessed(drive):
    with pytest.raises(gearspec.InputError, match="K_A"):
        marine(K_A=None, marine_drive=drive)


def test_the_default_limits_are_announced_with_the_notice(cli):
    cli("init")
    unset = ("--set", "S_Hmin=null", "--set", "S_Fmin=null", "--set", "marine_service=main")
    shown = " ".join(cli("rate", "case.yaml", "--standard", MARINE, *unset).out.split())
    assert "No worked example" in shown
    assert "S_Hmin = 1.4" in shown
    assert "S_Fmin = 2" in shown


def test_a_limit_below_the_guide_range_warns():
    assert {"S_Hmin", "S_Fmin"} <= warnings_of(marine(S_Hmin=1.15, S_Fmin=1.5)).keys()
    assert not warnings_of(marine(S_Hmin=1.2, S_Fmin=1.55))


def test_the_marine_dynamic_factor_leaves_the_load_sharing_out():
    rating = marine(K_gamma=1.3)
    speed = rating["v"] * 17 / 100 * 103 / math.hypot(17, 103)
    by_hand = 1 + (6.7 / (rating["F_t"] / 100) + 0.0087) * speed * (2.071 - 0.357 * speed)
    assert rating["K_v"] == pytest.approx(by_hand)


@pytest.mark.parametrize("changes", [{"n_1": 3000}, {"tolerance_class": 9}])
def test_method_b_serves_beyond_the_rules_formula(changes):
    assert marine(**changes)["K_v"] == gearspec.rate(base(**changes))["K_v"]


def test_relieved_ends_give_the_root_the_whole_face_load_factor():
    plain, crowned = marine(), marine(helix_modification="crowning_fma")
    assert plain["K_Fbeta"] < plain["K_Hbeta"]
    assert crowned["K_Fbeta"] == crowned["K_Hbeta"]


def test_the_design_factor():
    plain = marine()["S_F"]
    reduced = marine(occasional_reversal=[False, True], root_loading=["alternating", "pulsating"])
    assert reduced["S_F"] == pytest.approx((0.7 * plain[0], 0.9 * plain[1]))


def test_a_nitrided_root_has_the_rules_exponent():
    rating = marine(material="NT", HRC=None, HV=700, HRC_core=None, Ra_root=None, Rz_root=10)
    assert rating["Y_RrelT_ref"] == pytest.approx((0.994, 0.994), abs=5e-4)


@pytest.mark.parametrize("changes", [{"alpha_n": 26}, {"s_R": [None, 27]}, {"material": "GG"}])
def test_outside_the_marine_root_rating(changes):
    soft = {"HRC": None, "HRC_core": None, "HB": 220, "tensile_strength": 250}
    inputs = regeared(**changes, **(soft if "material" in changes else {}))
    cited = [str(each) for each in gearspec.rate(inputs, MARINE).findings]
    assert any("IACS UR M56, 3.1" in text for text in cited)


@pytest.mark.parametrize(
    ("standard", "factors"), [(MARINE, (1.0, 1.2, 1.3)), (WIND, (1.1, 1.25, 1.35))]
)
def test_a_stage_takes_the_rules_load_sharing(standard, factors):
    for planets, factor in zip((3, 4, 5), factors, strict=True):
        stage = planetary(z=[36, 24, -84], planets=planets, K_A=1)
        rating = gearspec.rate(stage, standard)
        assert rating["K_gamma"] == rating["planet_ring.K_gamma"] == factor


def test_an_entered_load_sharing_wins_but_is_held_against_the_wind_table():
    rating = gearspec.rate(planetary(K_gamma=1.05), WIND)
    assert rating["K_gamma"] == 1.05
    assert any("below the standard's value" in each.message for each in rating.findings)
    assert gearspec.rate(planetary(K_gamma=1.05, K_A=1), MARINE)["K_gamma"] == 1.05


def test_the_wind_floors_hold_for_computed_and_for_entered_values():
    floors = {"K_v": 1.05, "K_Hbeta": 1.15, "S_Hmin": 1.25, "S_Fmin": 1.56}
    computed = gearspec.rate(base(f_sh=1, f_ma=1, **NO_LIMITS), WIND)
    entered = gearspec.rate(base(**dict.fromkeys(floors, 1.0)), WIND)
    for rating in (computed, entered):
        assert {name: rating[name] for name in floors} == floors
        assert not rating.passed
    assert {each.quantity for each in entered.findings if "floor" in each.message} == floors.keys()


def test_above_its_floors_the_wind_rule_is_the_edition_of_2006():
    inputs = base(n_1=3000, T_1=2000)
    wind, iso = gearspec.rate(inputs, WIND), gearspec.rate(inputs, "ISO 6336:2006")
    assert (wind["S_H"], wind["S_F"]) == (iso["S_H"], iso["S_F"])


def test_every_mesh_of_a_wind_gearbox_has_the_floor():
    assert min(gearspec.rate(gearbox(n_1=30), WIND)["K_v"]) == 1.05


def test_only_external_flanks_must_be_smooth():
    def rough(ra):
        findings = gearspec.rate(planetary(Ra_flank=ra), WIND).findings
        return [each for each in findings if "rougher" in each.message]

    assert not rough([0.8, 0.8, 1.6])
    assert len(rough([0.9, 0.8, 0.8])) == 1


@pytest.mark.parametrize(("entered", "limit"), [(1.0, 1.25), (1.4, 1.4)])
def test_a_stage_holds_an_entered_safety_to_the_wind_floor(entered, limit):
    rating = gearspec.rate(planetary(S_Hmin=entered, S_Fmin=entered), WIND)
    assert (rating["S_Hmin"], rating["S_Fmin"]) == (limit, 1.56)
    assert not rating.unused


@pytest.mark.parametrize(("mean", "peak", "is_rough"), [(1.0, 4.5, True), (0.8, 5.5, False)])
def test_an_entered_mean_roughness_decides_the_wind_limit(mean, peak, is_rough):
    rating = gearspec.rate(base(Ra_flank=mean, Rz_flank=peak), WIND)
    assert any("rougher than" in each.message for each in rating.findings) == is_rough
