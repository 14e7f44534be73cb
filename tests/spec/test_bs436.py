"""No published example exists, so these hold the specs to formulas worked in other ways."""

import pytest

import gearspec
from support import base

OLD, PART_3 = "BS 436:1940", "BS 436-3:1986"
SPUR = {"z": [20, 100], "m_n": 4, "b": 50, "P": 5, "n_1": 1000}
SPUR |= {"S_c": 9.65, "S_b": 130, "Z_zone": 2.2, "Y_strength": [0.7, 0.62]}
CHARTS = {"sigma_Hlim_BS": 1400, "Z_M": 0.9, "Z_Lv": 0.98, "Z_R_BS": 0.95, "Z_W_BS": 1.0}
CHARTS |= {"Z_N_BS": 1.1, "sigma_FP_BS": 500, "S_Hmin": 1.1, "S_Fmin": 1.4}


def test_the_inch_formulas_equal_their_metric_form():
    rating = gearspec.rate(SPUR, standard=OLD)
    assert (rating["X_c"], rating["X_b"]) == ((0.262, 0.355), (0.268, 0.362))
    kilowatts_per_newton = rating["v"] / 1000
    wear = 25.4**0.2 * 0.262 * 9.65 * 2.2 * 50 * 4**0.8 * kilowatts_per_newton
    strength = 0.362 * 130 * 0.62 * 50 * 4 * kilowatts_per_newton
    # The standard rounds 126051 to 126000.
    assert rating["P_rated"] == rating["P_wear"][0] == pytest.approx(wear, rel=5e-4)
    assert rating["P_strength"][1] == pytest.approx(strength, rel=5e-4)
    assert rating["S_H"][0] ** 2 == pytest.approx(wear / 5, rel=5e-4)


@pytest.mark.parametrize("duty", [{"hours_per_day": 24}, {"L_h": 52000}])
def test_a_longer_day_lowers_the_speed_factors(duty):
    rating = gearspec.rate(SPUR | duty, standard=OLD)
    assert rating["X_c"][0] == pytest.approx(0.262 / 2 ** (1 / 3))
    assert rating["X_b"][0] == pytest.approx(0.268 / 2 ** (1 / 7))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"beta": 10}, "Only spur gears"),
        ({"n_1": 12000}, "X_c_1 is missing.*chart"),
        ({"L_h": 100}, "hours_per_day"),
        ({"Z_zone": None}, "chart for spur gears in BS 436:1940"),
    ],
)
def test_refusals_of_1940(changes, message):
    with pytest.raises(gearspec.InputError, match=message):
        gearspec.rate(SPUR | changes, standard=OLD)


def test_part_3_is_iso_without_the_factors_that_it_lacks():
    rating = gearspec.rate(base(**CHARTS), standard=PART_3)
    iso = gearspec.rate(base(K_v_method="c"), standard="ISO 6336:2006")
    stress = iso["sigma_Hw"] / iso["Z_beta"]
    assert rating["sigma_H"] == pytest.approx((stress, stress))
    assert rating["sigma_F"] == pytest.approx(iso["sigma_F"])
    assert rating["S_H"][0] == pytest.approx(1400 * 0.9 * 0.98 * 0.95 * 1.1 / stress)
    assert rating["S_F"][0] == pytest.approx(1.4 * 500 / iso["sigma_F"][0])


def test_part_3_takes_no_strength_from_iso():
    iso = {"sigma_Hlim": 1500, "sigma_FP": 700, "Z_R": 1, "Z_W": 1, "Z_N": 1}
    with pytest.raises(gearspec.InputError) as refusal:
        gearspec.rate(base(S_Hmin=None, S_Fmin=None, **iso), standard=PART_3)
    assert all(f"{name} is missing" in str(refusal.value) for name in CHARTS)


@pytest.mark.parametrize("options", [(), ("--json",)])
def test_part_3_says_that_it_is_an_estimate(cli, options):
    cli("init")
    settings = (f"--set={name}={value}" for name, value in CHARTS.items())
    outcome = cli("rate", "case.yaml", "--standard", PART_3, *settings, *options)
    assert "an estimate in the form of BS 436-3" in " ".join(outcome.out.split())
