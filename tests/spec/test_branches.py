"""The branches that no published example reaches."""

import math

import pytest

from gearspec import evaluate, rate
from gearspec._compiler.standards import find_standard
from support import base, calculate, regeared, warnings_of
from support.designs import separate_designs

DEEP = regeared(z=[30, 60], beta=0, h_aP_star=1.25, h_fP_star=1.5, rho_fP_star=0.25)
OUTSIZE = {"tolerance_standard": 1995, "z": [17, 1300], "b": 1100, "K_Hbeta": 1.2}

# (inputs, name, value), each worked out by hand from the formula.
BY_HAND = [
    (base(x=None), "x", (0.14522, 0)),
    (base(T_1=None, T_2=103), "T_1", 17),
    (base(n_1=None, n_2=170), "n_1", 1030),
    (base(sigma_FE=860), "sigma_Flim", (430, 430)),
    (base(K_A=None, driving_machine="uniform", driven_machine="heavy_shocks"), "K_A", 1.75),
    (base(nu_40=None, nu_50=180), "nu_40", 320),
    (base(nu_40=None, nu_50=180), "Z_L_ref", 0.91 + 4 * 0.09 / (1.2 + 80 / 180) ** 2),
    (base(d_Nf_1=135), "rho_Nf_1", math.sqrt(135**2 - 132.1986**2) / 2),
    (base(d_Na_1=158), "rho_Na_1", math.sqrt(158**2 - 132.1986**2) / 2),
    (regeared(beta=0, **OUTSIZE), "d_T_2", 1300 * 8),
    (regeared(beta=0, **OUTSIZE), "b_T", (1100, 1100)),
    ({**DEEP, "Z_B_method": "pitch_point"}, "M_1", 1),
    (
        regeared(z=[9, 40], beta=0, z_0=[200, None], h_aP_star=1.2),
        "d_Ff_1",
        72 * math.cos(math.pi / 9),
    ),
]


@pytest.mark.parametrize("edition", [2019, 2006])
def test_a_separate_implementation_agrees(edition):
    assert len(separate_designs(edition)) > 50
    for design in separate_designs(edition):
        rating = rate(design["inputs"], f"ISO 6336:{edition}")
        for name, expected in design["expected"].items():
            assert rating[name] == pytest.approx(expected, rel=1e-6), (name, design["inputs"])


@pytest.mark.parametrize(("inputs", "name", "expected"), BY_HAND, ids=[row[1] for row in BY_HAND])
def test_by_hand(inputs, name, expected):
    assert rate(inputs)[name] == pytest.approx(expected, rel=1e-4)


def test_these_tests_reach_every_case():
    designs = [design["inputs"] for design in separate_designs(2019)] + [row[0] for row in BY_HAND]
    reached = set()
    for calculation in map(calculate, designs):
        assert calculation.values
        steps = calculation.evaluation.steps
        reached |= {steps[node].case for node in calculation.evaluation.values}
    standard = find_standard("ISO 6336:2019")
    rated = {name for name, topic in standard.topics.items() if "/TS" not in topic.document}
    missed = [
        (entry.name, case.place.line)
        for entry in standard.entries.values()
        for case in entry.cases
        if entry.topic in rated and case not in reached and not case.needs
    ]
    assert missed == []


def test_a_centre_distance_without_shifts_says_what_it_assumed():
    assert "x" in warnings_of(rate(base(x=None)))


def test_hardness_outside_table_1_takes_the_nearest_limit():
    with pytest.warns(UserWarning, match="outside the range of Table 1"):
        limit = evaluate("sigma_Hlim_1", {"material": "V", "HV": 400})
    assert limit == pytest.approx(1.313 * 360 + 373)


def test_a_shaper_cutter_with_many_teeth_cuts_like_a_rack():
    rack, shaper = rate(base()), rate(base(z_0=100000))
    for name in ("Y_F", "Y_S", "s_Fn", "rho_F", "h_Fe"):
        assert shaper[name] == pytest.approx(rack[name], rel=1e-3)
