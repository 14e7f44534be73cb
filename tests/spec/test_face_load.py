"""ISO 6336-1, Annex E, against closed forms and a separate implementation's worked example."""

import math
import re

import numpy as np
import pytest
import yaml

import gearspec
from gearspec._report.figures import case_figure
from gearspec._report.rating.report import rating_report
from support import ROOT, base, calculate, warnings_of, write

F, B, C, E = 40000, 100, 20, 206000
W, G = F / B, E / 2.6

PAIR = {
    **{"z": [20, 61], "m_n": 4, "b": B, "x": 0, "tolerance_class": 6, "Ra_flank": 0.8},
    **{"Ra_root": 3, "material": "Eh", "HRC": 60, "HRC_core": 30, "nu_40": 220},
    **{"T_1": 1200, "n_1": 1450, "L_h": 20000, "K_Hbeta_method": "annex_e", "face_slices": 40},
    **{"bearing_span": 300, "d_sh": 65, "pinion_offset": -40, "torque_side": ["left", "none"]},
}
# The pinion's own teeth give it 79 mm for bending and 71.6 mm for twist.
WORKED = {
    **PAIR,
    **{"F_t": F * math.cos(math.radians(20)), "T_1": None, "K_v": 1, "c_gamma_beta": C, "f_ma": 0},
    **{"wheel_bearing_span": 300, "wheel_d_sh": 90, "wheel_offset": -40, "d_beam": [None, 130]},
}
RIGID = {
    **WORKED,
    **{"wheel_bearing_span": None, "wheel_d_sh": None, "wheel_offset": None, "d_beam": None},
    **{"q_beam_1": 0, "q_shaft_1": 0, "torque_side": "none", "face_slices": 100},
}
PLAIN_SHAFT = {"q_beam_1": None, "q_shaft_1": None, "d_beam_1": 80, "d_sh": 80, "pinion_offset": 0}


def factor(inputs, **changes):
    return calculate({**inputs, **changes}).available("K_Hbeta")


def refusal(inputs, standard=None):
    with pytest.raises(gearspec.InputError) as raised:
        gearspec.rate(inputs, standard)
    return "\n".join(raised.value.problems)


def bent(span):
    t, e = B * (1000 * C * 16 / (E * math.pi * 80**4)) ** 0.25, (span - B) / (2 * B)
    above = math.cosh(t) + math.cos(t) + t * e * (math.sinh(t) - math.sin(t))
    return t * above / (math.sinh(t) + math.sin(t))


@pytest.mark.parametrize(
    ("changes", "expected", "within"),
    [
        ({}, 1, 1e-12),
        ({"C_Hbeta": 20, "face_slices": 10}, 1.45, 1e-9),
        ({"C_Hbeta": -20}, 1 + 0.5 * 0.99, 1e-9),
        ({"C_Hbeta": 90, "face_slices": 150}, 3, 6e-3),
        ({"C_beta": 12, "C_Hbeta": 20}, 1 + 0.6 / 3 + 1 / (16 * 0.6), 1e-4),
        ({"C_beta": 60, "C_Hbeta": 20}, (2.25 * 3) ** (1 / 3), 1e-3),
        ({"C_beta": 20, "C_Hbeta": 40}, 1.53863, 1e-3),
        ({"C_I": 16, "L_I": 10}, 1.08, 1e-9),
        ({**PLAIN_SHAFT, "bearing_span": 100}, bent(100), 1e-3),
    ],
)
def test_closed_forms(changes, expected, within):
    assert factor(RIGID, **changes) == pytest.approx(expected, rel=within)


def at_the_edge(inputs, **changes):
    """The slices are read at their middles, so two counts of them extrapolate to the edge."""
    coarse, fine = (factor(inputs, **changes, face_slices=count) for count in (50, 100))
    return 2 * fine - coarse


def test_closed_forms_that_peak_at_an_end():
    t = B * math.sqrt(1000 * C * 40**2 / (G * math.pi * 80**4 / 32))
    twisted = at_the_edge(RIGID, torque_side=["left", "none"], d_twist_1=80)
    assert twisted == pytest.approx(t / math.tanh(t), rel=1e-4)
    assert at_the_edge(RIGID, **PLAIN_SHAFT) == pytest.approx(bent(300), rel=1e-4)
    springs = {"pinion_offset": -70, "bearing_stiffness": 500, "right_bearing_stiffness": 800}
    assert at_the_edge(RIGID, **springs) == pytest.approx(1.35633, rel=1e-4)


def test_soft_teeth_give_the_deflections_of_annex_d():
    shaft = {**PLAIN_SHAFT, "bearing_span": 200, "torque_side": ["left", "none"], "d_twist_1": 80}
    excess = at_the_edge(RIGID, **shaft, c_gamma_beta=0.05) - 1
    assert excess * W / 0.05 == pytest.approx(9.513, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {10: 2.1118, 40: 2.2610, 400: 2.3078}),
        ({"torque_side": ["right", "none"]}, {10: 1.6721, 40: 1.7811}),
        ({"bearing_stiffness": 1000}, {10: 1.9478, 40: 2.0816}),
        ({"f_ma": 15}, {10: 2.3749, 40: 2.5480}),
        ({"C_Hbeta": 40}, {10: 1.4105, 40: 1.4956}),
        ({"C_Hbeta": 40, "C_beta": 8, "f_ma": 15}, {10: 1.4896, 40: 1.5447}),
    ],
)
def test_worked_example(changes, expected):
    changes = {**changes, "C_Hbeta": -changes.get("C_Hbeta", 0)}
    found = {count: factor(WORKED, **changes, face_slices=count) for count in expected}
    assert found == pytest.approx(expected, abs=6e-5)


def by_virtual_work(span, offset, width, places):
    """The influences of a stepped hollow shaft on springs, summed over short pieces of it."""
    middle = span / 2 + offset
    at = middle - B / 2 + places
    ends = np.unique([0, span, middle - width / 2, middle + width / 2, *at])
    s = ends[:-1] + np.diff(ends) * (0.5 + np.array([[-1], [1]]) / math.sqrt(12))
    s, length = s.ravel(), np.tile(np.diff(ends) / 2, 2)
    left, right = 1 - at[:, None] / span, at[:, None] / span
    arm = lambda start: np.maximum(s - start, 0)  # noqa: E731
    moments = left * arm(0) + right * arm(span) - arm(at[:, None])
    inertia = math.pi * (np.where(abs(s - middle) < width / 2, 79, 65) ** 4 - 30**4) / 64
    return (
        1000 * moments * length / (E * inertia) @ moments.T
        + (left * left.T + right * right.T) / 700
    )


@pytest.mark.parametrize("offset", [-260, -70, 15, 215])
def test_a_stepped_shaft_against_virtual_work(offset):
    changes = {"pinion_offset": offset, "b": [120, B], "d_in_1": 30, "bearing_stiffness": 700}
    bending = {"q_beam_1": None, "q_shaft_1": None, "face_slices": 20, "c_gamma_beta": 1}
    rated = calculate({**RIGID, **changes, **bending})
    matrix = np.eye(20) / 5 + by_virtual_work(300, offset, 120, np.arange(2.5, B, 5))
    loads = np.linalg.solve(matrix, np.ones(20))
    assert loads.min() > 0
    assert rated.available("K_Hbeta") == pytest.approx(loads.max() / loads.mean(), rel=1e-9)


def test_a_mirrored_layout_gives_the_same():
    layout = {"pinion_offset": 230, "wheel_offset": -40, "C_Hbeta": 25, "f_ma": 9}
    mirrored = {name: -value for name, value in layout.items()} | {"f_ma": 9}
    first = factor(WORKED, **layout, torque_side=["left", "right"])
    assert factor(WORKED, **mirrored, torque_side=["right", "left"]) == pytest.approx(first)


def test_the_default_side_is_the_worst_of_all():
    sides = [(one, other) for one in ("left", "right") for other in ("left", "right")]
    worst = max(factor(PAIR, torque_side=list(each), C_beta=10) for each in sides)
    rating = gearspec.rate({**PAIR, "torque_side": None, "C_beta": 10})
    assert rating["K_Hbeta"] == pytest.approx(worst)
    assert "torque_side" in rating.to_dict()["assumed"]


def test_a_very_wide_pinion_is_solved():
    rating = gearspec.rate({**PAIR, "b": 400, "bearing_span": 480, "pinion_offset": 0})
    assert rating["K_Hbeta"] > 5
    assert "K_Hbeta" not in warnings_of(rating)


def test_the_rating_takes_it_and_says_what_checks_it():
    rating = gearspec.rate({**PAIR, "T_peak": 2400, "C_beta": 15})
    given = gearspec.rate({**PAIR, "K_Hbeta": rating["K_Hbeta"]})
    assert rating["S_H"] == pytest.approx(given["S_H"])
    assert rating["K_Fbeta"] == pytest.approx(rating["K_Hbeta"] ** rating["N_F"])
    assert rating["K_Hbeta_peak"] == pytest.approx(factor(PAIR, T_1=2400, C_beta=15))
    assert any("No published example" in each.message for each in rating.findings)


def test_a_comparison_traces_a_difference_through_it(cli, tmp_path):
    case = write(tmp_path / "case.yaml", yaml.safe_dump({"inputs": {**PAIR, "face_slices": 10}}))
    command = ("compare", case, "--standard", "ISO 6336:2006", "--standard", "ISO 6336:2019")
    assert re.search(r"K_Hbeta .* % +default of tolerance_standard\n", cli(*command).out)


def test_the_marine_rule_sees_the_crowning():
    marine = {**PAIR, "marine_service": "main", "K_A": 1.3, "S_Hmin": 1.2, "S_Fmin": 1.6}
    crowned, plain = (gearspec.rate({**marine, "C_beta": x}, "IACS UR M56") for x in (10, 0))
    assert crowned["K_Fbeta"] == crowned["K_Hbeta"]
    assert plain["K_Fbeta"] < plain["K_Hbeta"]


def test_inputs_of_the_other_method_are_unused():
    of_c = {"helix_modification": "end_relief", "shaft_arrangement": "b", "f_sh": 9, "f_ca": 2}
    of_e = {"C_beta": 9, "C_Hbeta": 3, "wheel_bearing_span": 300, "wheel_d_sh": 90}
    of_e |= {"bearing_stiffness": 900}
    assert set(gearspec.rate({**PAIR, **of_c, **of_e}).unused) == set(of_c)
    by_c = gearspec.rate({**PAIR, **of_e, "K_Hbeta_method": None})
    assert set(by_c.unused) == {*of_e, "torque_side", "face_slices"}


def test_method_c_takes_the_size_of_the_offset_and_points_to_the_annex():
    left, right = (
        gearspec.rate({**PAIR, "K_Hbeta_method": "c", "pinion_offset": s}) for s in (-95, 95)
    )
    assert left["K_Hbeta"] == right["K_Hbeta"]
    for name in ("X_sh", "K_Hbeta"):
        assert "annex_e" in warnings_of(left)[name].message


@pytest.mark.parametrize(
    ("changes", "standard", "words"),
    [
        ({"double_helical": True, "beta": 25}, None, "not double helical"),
        ({"z": [20, "rack"], "N_L": 1e6, "L_h": None}, None, "not a rack"),
        ({"pinion_offset": 120}, None, "A bearing lies within the face"),
        ({"wheel_bearing_span": 300}, None, "wheel_d_sh is missing"),
        ({"C_I": 10}, None, "L_I is missing"),
        ({"C_I": 10, "L_I": 60}, None, "overlap"),
        ({"d_in_1": 70}, None, "leaves nothing"),
        *(({}, name, "no Annex E") for name in ("ISO 6336:1996", "DIN 3990", "AGMA 2101")),
        *(({}, name, "no Annex E") for name in ("BS 436:1986", "BS 436:1940")),
    ],
)
def test_refusals(changes, standard, words):
    assert words in refusal({**PAIR, **changes}, standard)


def template(name, **changes):
    case = yaml.safe_load((ROOT / "spec/templates" / f"{name}.yaml").read_text(encoding="utf-8"))
    case["inputs"] |= {"K_Hbeta": None, "K_Hbeta_method": "annex_e", "face_slices": 20, **changes}
    return case


def test_trains_are_refused():
    assert "not a planetary stage" in refusal(template("planetary"))
    idler = {"kind": "idler", "inputs": {**PAIR, "z": [20, 31, 61], "torque_side": None}}
    assert "an idler train" in refusal(idler)


def test_a_kind_of_ones_own_is_refused_unless_it_says_that_a_mesh_is_alone(tmp_path):
    part = {"members": ["pinion", "wheel"]}
    kind = {"standard": "Own", "kind": "own", "parts": {"mesh": part}}
    kind["members"] = {"name": "gear", "labels": ["pinion", "wheel"]}

    def case(name):
        write(tmp_path / name, yaml.safe_dump(kind))
        return {"kind": str(tmp_path / name), "inputs": PAIR}

    assert "another kind with several meshes" in refusal(case("own.yaml"))
    part["given"] = {"in_train": False}
    alone = gearspec.rate(case("alone.yaml"))
    assert alone["mesh.K_Hbeta"] == pytest.approx(factor(PAIR))


@pytest.mark.parametrize(
    ("changes", "quantity", "words"),
    [
        ({"shaft_arrangement": "overhung"}, "shaft_arrangement", "goes by pinion_offset"),
        ({"shaft_arrangement": "a", "pinion_offset": 220}, "shaft_arrangement", "goes by"),
        ({"shaft_arrangement": "d"}, "shaft_arrangement", "carries another gear"),
        ({"f_ma_sign": 0}, "f_ma_sign", "leaves out the manufacturing allowance"),
        ({"d_beam_1": 200}, "d_beam", "larger than the tip circle"),
        ({"d_in_1": 64.8}, "d_shaft", "too thin to carry the torque"),
    ],
)
def test_slips_that_would_flatter_the_result_warn(changes, quantity, words):
    findings = gearspec.rate({**PAIR, **changes}).findings
    assert [x.level for x in findings if quantity in x.quantity and words in x.message] == [
        "warning"
    ]


def test_a_pinion_that_does_not_stiffen_its_shaft_bends_with_it():
    keyed = factor(PAIR, pinion_stiffens_shaft=False)
    assert keyed == pytest.approx(factor(PAIR, d_beam_1=PAIR["d_sh"]))
    assert keyed > factor(PAIR)


def test_each_bin_of_a_spectrum_has_its_own():
    case = template("spectrum", C_beta=10, f_ma=0)
    single = [factor(case["inputs"], **row) for row in case["spectrum"]]
    assert single == sorted(set(single))
    stresses = [
        calculate({**case["inputs"], **row}).available("sigma_H_1") for row in case["spectrum"]
    ]
    assert list(calculate(case).evaluation.column("sigma_H_1")) == pytest.approx(stresses)
    assert gearspec.rate(case, bin=3)["K_Hbeta"] == pytest.approx(single[2])


def test_a_pair_stage_of_a_gearbox():
    case = template("gearbox", bearing_span=250, d_sh=55, pinion_offset=50, C_beta=5)
    alone = factor(case["inputs"], **case["stages"][0]["inputs"])
    assert calculate(case).evaluation.part("stage_1").value("K_Hbeta") == pytest.approx(alone)


def test_rows_may_mix_the_methods():
    rows = {"C_Hbeta": np.arange(-40.0, 0), "K_Hbeta_method": np.array(["c", "annex_e"] * 20)}
    case = {**PAIR, "face_slices": 10}
    found = gearspec.rate_many(rows, ["K_Hbeta"], case=case)["K_Hbeta"]
    assert found[0] == pytest.approx(factor(case, K_Hbeta_method="c"))
    assert found[1] == pytest.approx(factor(case, C_Hbeta=-39))


def test_solve_finds_the_slope_that_cancels_a_tilt():
    springs = {"pinion_offset": -70, "bearing_stiffness": 500, "right_bearing_stiffness": 800}
    case = {**RIGID, **springs, "face_slices": 10}
    solved = gearspec.solve(case, "C_Hbeta", "K_Hbeta=1.001", between=(0, 40))
    low, high = (each["value"] for each in solved.to_dict()["solutions"])
    assert (low + high) / 2 == pytest.approx(B * F * (220 / 500 - 80 / 800) / 300**2)


def test_the_plot_shows_the_load_of_every_slice():
    rated = calculate({**PAIR, "C_beta": 10})
    plot = rated.standard.plots["load_along_face"]
    worse, aligned, mean, peak = case_figure(plot, rated.evaluation).chart.series
    assert worse.x == pytest.approx(np.arange(1.25, B, 2.5))
    assert np.mean(worse.y) == pytest.approx(mean.y[0]) == np.mean(aligned.y)
    assert max(worse.y) == peak.y[0] == pytest.approx(rated.available("K_Hbeta") * mean.y[0])
    assert max(aligned.y) / mean.y[0] == pytest.approx(factor(PAIR, C_beta=10, f_ma=0))
    assert case_figure(plot, calculate(base()).evaluation) is None
    assert len(rating_report(rated, short=True).charts) == 1
