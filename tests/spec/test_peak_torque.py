"""The static check at T_peak, for a pair, a planetary stage and a spectrum."""

import numpy as np
import pytest

from gearspec import InputError, rate, rate_many
from support import base, calculate, example_inputs, warnings_of
from support.stages import planetary

PEAK = ("S_H_peak", "S_F_peak")
STATIC = ("S_H_static", "S_F_static")
OF_DIN = {"din_quality": 7, "sigma_Hlim": 1500, "sigma_FE": 860}
BINS = [{"T_1": 9000, "n_1": 360, "share": 0.5}, {"T_1": 5000, "n_1": 2000, "share": 0.5}]


def picked(rating, names):
    return np.array([rating[name] for name in names])


def test_the_static_rating_that_stplus_prints():
    inputs = example_inputs("stplus-36-54-static", T_1=100, K_A=1.5, T_peak=8000)
    rating = rate(inputs, "ISO 6336:1996")
    assert rating["sigma_H_peak"] == pytest.approx([7706.4, 7456.2], rel=5e-3)
    assert rating["sigma_F_peak"] == pytest.approx([21436, 19919], rel=5e-3)
    assert rating["S_H_peak"] == pytest.approx([0.303, 0.313], abs=1e-3)
    assert rating["S_F_peak"] == pytest.approx([0.099, 0.108], abs=1e-3)


@pytest.mark.parametrize("standard", ["ISO 6336:2019", "ISO 6336:2006", "DIN 3990"])
@pytest.mark.parametrize("load", [{"T_1": 2000}, {"P": 80}, {"F_t": 3e4}])
def test_it_is_the_static_rating_at_that_torque(standard, load):
    inputs = base(**OF_DIN, T_1=None, K_A=1.4, tolerance_class=8, n_1=2000)
    rating = rate(inputs | load | {"T_peak": 20000}, standard)
    alone = rate(inputs | {"T_1": 20000, "K_A": 1}, standard)
    assert picked(rating, PEAK) == pytest.approx(picked(alone, STATIC))
    assert rating["K_v_peak"] < rating["K_v"]
    assert rating["S_H"] == rate(inputs | load, standard)["S_H"]


def test_it_joins_the_verdict_with_minimums_of_its_own():
    assert "S_H_peak" not in rate(base()).values
    assert rate(base(T_peak=25000)).passed
    assert not rate(base(T_peak=25000, S_Hmin_peak=1.3)).passed
    assert not rate(base(T_peak=25000, S_Fmin_peak=3)).passed
    # Often enough for the rating to be planned.
    assert not any(rate(base(T_peak=50000.0 + step)).passed for step in range(5))
    passed = rate_many(base(T_peak=np.linspace(1e4, 5e4, 40)))["passed"]
    assert passed[0]
    assert not passed[-1]


@pytest.mark.parametrize(
    ("changes", "quantity"),
    [({"T_peak": 3}, "T_peak"), ({"f_sh": 9}, "K_Hbeta_peak"), ({"f_ca": 9}, "K_Hbeta_peak")],
)
def test_warnings(changes, quantity):
    assert quantity not in warnings_of(rate(base(T_peak=20000)))
    assert quantity in warnings_of(rate(base(T_peak=20000) | changes))


@pytest.mark.parametrize("name", ["sigma_H0", "sigma_H_2", "sigma_F", "F_m"])
def test_a_given_stress_or_load_is_not_rated_as_the_peak(name):
    with pytest.raises(InputError, match="would not rise with the torque"):
        rate(base(T_peak=20000, **{name: 900}))


@pytest.mark.parametrize("changes", [{}, {"K_v": 1.3}, {"z": [39, 21, -81]}])
def test_a_planetary_stage(changes):
    rating = rate(planetary(T_peak=1500, K_A=1.25, **changes))
    alone = rate(planetary(T_sun=1500, **changes))
    for peak, static in zip(PEAK, STATIC, strict=True):
        (sun, inner), (outer, ring) = (
            alone[f"{x}.{static}"] for x in ("sun_planet", "planet_ring")
        )
        assert rating[peak] == pytest.approx([sun, min(inner, outer), ring])
    assert not rate(planetary(T_peak=15000, **changes)).passed


@pytest.mark.parametrize(("shaft", "ratio"), [("T_carrier", 120 / 21), ("T_ring", 99 / 21)])
def test_the_peak_of_a_stage_is_that_of_the_shaft_whose_torque_is_entered(shaft, ratio):
    rating = rate(planetary(T_sun=None, T_peak=1500 * ratio, **{shaft: 500 * ratio}))
    assert rating["T_peak_sun"] == pytest.approx(1500)


def test_under_a_spectrum_the_worst_of_the_peak_and_the_bins_counts():
    plain, low, high = (
        rate({"inputs": base(T_peak=peak), "spectrum": BINS}) for peak in (None, 5000, 20000)
    )
    assert picked(plain, PEAK) == pytest.approx(picked(rate(base()), STATIC))
    assert picked(low, PEAK) == pytest.approx(picked(plain, PEAK))
    assert picked(high, PEAK) == pytest.approx(picked(rate(base(T_1=20000, n_1=2000)), STATIC))
    assert high["S_H"] == plain["S_H"]
    assert not rate({"inputs": base(T_peak=50000), "spectrum": BINS}).passed


def test_a_spectrum_shows_its_static_safety_without_a_peak():
    assert "S_H_peak" in dict(calculate({"inputs": base(), "spectrum": BINS}).summary)["Pitting"]
