"""An idler train, against the same meshes rated as pairs."""

import numpy as np
import pytest

from gearspec import InputError, rate, rate_many
from support.stages import COMMON, FOR_DIN

SHARED = {**COMMON, "m_n": 4, "b": 50, "HRC": 60, "K_Hbeta": 1.25, "L_h": 20000}
ISO, DIN, AGMA = "ISO 6336:2019", "DIN 3990:1987", "AGMA 2101-D04"
INPUTS = {
    ISO: SHARED,
    DIN: {**SHARED, **FOR_DIN},
    AGMA: {"m_n": 4, "b": 50, "material": "Eh", "HRC": 60, "agma_grade": 2, "L_h": 20000}
    | {"Q_v": 10, "enclosure": "commercial"},
}


def train(standard=ISO, **changes):
    inputs = {**INPUTS[standard], "z": [21, 35, 63], "P": 30, "n_1": 980, **changes}
    return {"kind": "idler", "standard": standard, "inputs": inputs}


def by_pairs(z, name, standard=ISO, peak=None, **others):
    """[driver, idler, driven] from two pairs that each pass 30 kW, below the train's resonance."""
    found = []
    for mate in (z[0], z[2]):
        order = 1 if z[1] <= abs(mate) else -1
        teeth = [z[1], mate][::order]
        pair = {**INPUTS[standard], "z": teeth, "P": 30, "n_1": 980 * abs(z[0]) / teeth[0]}
        pair["root_loading"] = ["alternating", None][::order]
        pair["T_peak"] = peak and peak * teeth[0] / abs(z[0])
        inputs = {key: x for key, x in (pair | others).items() if x is not None}
        if standard != AGMA:
            whole = rate(train(standard, z=z, **others))
            inputs["n_E1"] = whole["n_E_train"] * abs(z[0]) / teeth[0]
        found.append(rate(inputs, standard=standard)[name][::order])
    return [found[0][1], min(found[0][0], found[1][0]), found[1][1]]


def messages(rating):
    return " ".join(finding.message for finding in rating.findings)


def test_the_idler_is_bent_both_ways():
    rating = rate(train())
    assert rating["S_F_2"] == pytest.approx(3.79, abs=0.005)
    assert rating["T_3"] == pytest.approx(3 * 30000 * 30 / (np.pi * 980))
    assert rating.verdict == "passed"


@pytest.mark.parametrize(
    ("standard", "z"),
    [(ISO, [40, 25, 63]), (ISO, [50, 41, 22]), (DIN, [21, 35, 63]), (AGMA, [40, 25, 63])],
)
def test_each_mesh_is_a_pair(standard, z):
    rating = rate(train(standard, z=z))
    for name in ("S_H", "S_F"):
        assert rating[name] == pytest.approx(by_pairs(z, name, standard))


def test_the_driver_or_the_driven_gear_may_be_a_ring():
    for z in ([21, 35, -91], [-91, 35, 21]):
        assert rate(train(z=z, z_0=25))["S_H"] == pytest.approx(by_pairs(z, "S_H", z_0=25))


@pytest.mark.parametrize("load", [{"T_peak": 900}, {"P": None, "T_3": 460.4, "T_peak": 1417.5}])
def test_a_peak_torque_reaches_both_meshes(load):
    rating = rate(train(z=[40, 25, 63], **load))
    for name in ("S_H_peak", "S_F_peak"):
        assert rating[name] == pytest.approx(by_pairs([40, 25, 63], name, peak=900), rel=1e-4)


def test_the_idler_keeps_its_profile_shift_in_the_second_mesh():
    rating = rate(train(a=[113, 198], x=[0.1, None, None]))
    assert rating["second.x_2"] == rating["first.x_2"] > 0.1
    assert rating["second.x_2"] + rating["x_3"] == pytest.approx(rating["second.sum_x"])


def test_the_train_resonates_as_three_masses_on_two_springs():
    rating = rate(train())
    masses = np.array([*rating["first.m_star"], rating["second.m_star_3"]])
    first, second = rating["c_gamma_alpha"]
    springs = np.array(
        [[first, -first, 0], [-first, first + second, -second], [0, -second, second]]
    )
    _, *squares = sorted(np.linalg.eigvals(springs / masses[:, None]).real)
    speeds = 30000 / (np.pi * 21) * np.sqrt(squares)
    assert [rating["n_E_train"], rating["n_E_upper"]] == pytest.approx(speeds)
    assert rating["N"] == pytest.approx([980 / speeds[0]] * 2)


@pytest.mark.parametrize("resonance", ["n_E_train", "n_E_upper"])
def test_the_nearer_resonance_gives_the_dynamic_factor(resonance):
    load = {"P": None, "T_1": 400}
    speed = rate(train(**load))[resonance]
    rating = rate(train(n_1=speed, **load))
    assert rating["N"] == pytest.approx([1, 1])
    assert "main resonance range" in messages(rating)
    assert "above the lower" in messages(rate(train(n_1=1.1 * speed, **load)))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"m_n": [4, 5]}, "share the idler"),
        ({"T_1": 100}, "contradict"),
        ({"n_3": 500}, "contradict"),
        ({"T_2": 100}, "no torque"),
        ({"z": [21, -70, 30], "z_0": 25}, "driver, idler, driven"),
    ],
)
def test_what_cannot_be_one_train_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        rate(train(**changes))


@pytest.mark.parametrize(
    ("before", "z", "ends", "speed"),
    [
        ({}, [21, 35, 63], {}, 1000 / 2 / 3 / 2),
        ({"input": "wheel"}, [21, 35, 63], {}, 1000 * 2 / 3 / 2),
        ({}, [63, 35, 21], {}, 1000 / 2 * 3 * 2),
        ({"input": "wheel"}, [30, 35, 30], {}, 1000 * 2 * 2),
        ({}, [63, 35, 21], {"input": "driven"}, 1000 / 2 / 3 / 2),
    ],
)
def test_in_a_gearbox_the_driver_takes_the_power(before, z, ends, speed):
    duty = {"T_2": 200, "n_2": 1000} if before else {"T_1": 200, "n_1": 1000}
    pair = {"inputs": {"z": [25, 50]}}
    stages = [pair | before, {"kind": "idler", "inputs": {"z": z}, **ends}, pair]
    rating = rate({"inputs": {**SHARED, **duty, "T_peak": 500}, "stages": stages})
    (out,) = (g for g in (1, 2) if rating[f"stage_3.n_{g}"] == pytest.approx(speed))
    peak = rating["stage_3.T_peak_pinion" if out == 1 else "stage_3.T_peak_wheel"]
    assert (rating[f"stage_3.T_{out}"], peak) == pytest.approx((2e5 / speed, 5e5 / speed))


def test_equal_bins_and_rows_give_the_single_rating():
    single = rate(train())
    bins = [{"P": 30, "n_1": 980, "share": 0.5}] * 2
    binned = rate({**train(), "spectrum": bins})
    assert [*binned["S_H"], *binned["S_F"]] == pytest.approx([*single["S_H"], *single["S_F"]])
    table = rate_many(train(z=[21, np.array([19, 35, 70]), 63]), ["S_F"])
    for row, teeth in enumerate((19, 35, 70)):
        assert table["S_F_2"][row] == pytest.approx(by_pairs([21, teeth, 63], "S_F")[1])
