"""A stage with stepped planets, against the same meshes rated as pairs."""

import numpy as np
import pytest

from gearspec import InputError, rate, rate_many
from support.stages import COMMON, FOR_DIN, planetary

# Both meshes have a centre distance of 96 mm. The ratio with the carrier held is 46*69/(18*21).
TEETH = {"z": [18, 46, 21, -69], "planets": 3, "m_n": [3, 4], "b": [30, 30, 50, 50], "z_0": 25}
RATIO = 46 * 69 / (18 * 21)


def stepped(**changes):
    inputs = {**COMMON, **TEETH, "T_sun": 300, "n_sun": 1000, **changes}
    return {"kind": "stepped_planetary", "inputs": inputs}


@pytest.mark.parametrize(
    ("standard", "accuracy"),
    [("ISO 6336:2019", {}), ("DIN 3990:1987", FOR_DIN)],
)
def test_each_mesh_is_a_pair(standard, accuracy):
    stage = rate(stepped(T_peak=900, **accuracy), standard=standard)
    relative = 1000 * RATIO / (1 + RATIO)
    shared = {k: x for k, x in {**COMMON, **accuracy}.items() if x is not None}
    shared |= {"K_gamma": 1.1, "z_0": 25, "K_v": stage["K_v_stage"]}
    shared["K_v_peak"] = stage["K_v_peak_stage"]
    inner = {"z": [18, 46], "m_n": 3, "b": 30, "N_M": [3, 1]}
    inner |= {"T_1": 100, "T_peak": 300, "n_1": relative}
    outer = {"z": [21, -69], "m_n": 4, "b": 50, "N_M": [1, 3]}
    outer |= {"T_1": 100 * 46 / 18, "T_peak": 300 * 46 / 18, "n_1": relative * 18 / 46}
    inner, outer = (rate(shared | mesh, standard=standard) for mesh in (inner, outer))
    for name in ("S_H", "S_F", "S_H_peak", "S_F_peak"):
        assert stage[name] == pytest.approx([*inner[name], *outer[name]])


@pytest.mark.parametrize(
    ("fixed", "given", "other", "factor"),
    [
        ("ring", "n_sun", "n_carrier", 1 / (1 + RATIO)),
        ("carrier", "n_sun", "n_ring", 1 / RATIO),
        ("sun", "n_ring", "n_carrier", RATIO / (1 + RATIO)),
    ],
)
def test_speeds_and_torques(fixed, given, other, factor):
    rating = rate(stepped(**{"fixed": fixed, "n_sun": None, given: 1000}))
    assert rating[other] == pytest.approx(1000 * factor)
    assert rating["T_ring"] == pytest.approx(3 * rating["planet_ring.T_4"])


def test_equal_steps_are_a_plain_planet_that_is_bent_one_way():
    plain = rate(planetary(K_v=1.05, root_loading="pulsating"))
    rating = rate(
        stepped(z=[21, 39, 39, 99], m_n=3, b=40, T_sun=500, K_v=1.05, z_0=[None] * 3 + [25])
    )
    for name in ("S_H", "S_F"):
        sun, *planet, ring = rating[name]
        assert [sun, min(planet), ring] == pytest.approx(plain[name])
    assert rating["m_red_ring"] == pytest.approx(2 * plain["m_red_ring"])


def test_both_meshes_feel_one_inertia():
    rating = rate(stepped())
    (_, at_sun, at_ring, _), masses = rating["d_b"], rating["m_star"]
    inertia = masses[1] * 30 * at_sun**2 + masses[2] * 50 * at_ring**2
    assert rating["m_star_planet"] * 30 * at_sun**2 == pytest.approx(inertia)
    assert rating["m_red_ring"] * 50 * at_ring**2 == pytest.approx(inertia)


def test_the_assembly_condition_against_trying_every_tooth():
    def goes_in(sun, first, second, ring, planets):
        # The carrier turns on by one planet; the next may go in turned by any tooth at the ring.
        passed = sun * (1 + first * ring / (sun * second)) / planets
        offsets = (passed + tooth * first / second for tooth in range(second))
        return any(abs(offset - round(offset)) < 1e-9 for offset in offsets)

    rows = [(s, f, 24, s + f + 24, p) for s in range(30, 36) for f in (30, 31, 32) for p in (3, 4)]
    *z, planets = np.array(rows).T
    table = rate_many(stepped(z=z, planets=planets, m_n=3), ["evenly_spaced"])
    expected = [goes_in(*row) for row in rows]
    assert list(table["evenly_spaced"]) == expected
    for fits in (True, False):
        *z, planets = rows[expected.index(fits)]
        findings = rate(stepped(z=z, planets=planets, m_n=3)).findings
        assert any("assembly condition" in each.message for each in findings) != fits


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"planets": 4}, "collide"),
        ({"z": [18, 46, 69, 21]}, "more teeth"),
        ({"T_carrier": 100}, "contradict"),
    ],
)
def test_what_cannot_be_built_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        rate(stepped(**changes))


def test_it_serves_as_a_stage_and_under_a_spectrum():
    single = rate(stepped(T_peak=900))
    stages = [
        {"inputs": {"z": [20, 60], "m_n": 2.5, "b": 30}},
        {"kind": "stepped_planetary", "inputs": TEETH},
    ]
    gearbox = rate({"inputs": {**COMMON, "T_1": 100, "T_peak": 300, "n_1": 3000}, "stages": stages})
    binned = rate({**stepped(), "spectrum": [{"T_sun": 300, "share": 0.5}] * 2})
    assert gearbox["stage_2.S_F_peak"] == pytest.approx(single["S_F_peak"])
    for name in ("S_H", "S_F"):
        assert gearbox[f"stage_2.{name}"] == pytest.approx(single[name])
        assert binned[name] == pytest.approx(single[name])
