"""Holds the drawn teeth to the rated values, by measuring the points that are drawn."""

import math
from functools import cache

import numpy as np
import pytest

from gearspec._inputs.cases.case import Case
from gearspec._report.drawing.formulas import Values
from gearspec._report.drawing.outline import bent, repeated
from gearspec._report.drawing.panel import profile_of
from gearspec._report.drawing.pictures import own_pictures
from gearspec._runtime.calculate import bind, evaluation_of
from support.drawings import chord_at_tangent, crossings, distance, overlap, views_of

MODULE = 4
# A picture's points are rounded to about 0.002 modules, and its lines are thinned by as much.
DRAWN = 0.006 * MODULE
RING = {"z": [22, -70], "x": [0.3, -0.3], "z_0": [None, 25], "rho_aP0_star": [None, 0.2]}
PROTUBERANCE = {"pr": 0.25, "q": 0.1, "h_fP_star": 1.4, "rho_fP_star": 0.3}
GEARS = {
    "spur": {"z": [20, 41]},
    "helical": {"z": [17, 103], "beta": 28, "x": [0.3, -0.1]},
    "undercut": {"z": [10, 30], "x": [-0.05, 0.3]},
    "protuberance": {"z": [19, 50], **PROTUBERANCE},
    "helical protuberance": {"z": [19, 50], "beta": 20, **PROTUBERANCE},
    "large shifts": {"z": [25, 40], "x": [0.9, 1.1], "k_tip": -0.3},
    "many teeth": {"z": [300, 4000]},
    "shaped": {"z": [24, 45], "z_0": [30, 18], "x_0": 0.1, "rho_aP0_star": 0.2},
    "internal": RING,
    "helical internal": {**RING, "beta": 18},
}
RACKS = {
    "rack": {"z": [20, "rack"]},
    "helical rack": {"z": [15, "rack"], "beta": 19.5, "x": [0.4, 0]},
}
each_pair = pytest.mark.parametrize("name", [*GEARS, *RACKS])


def geometry(standard="ISO 6336:2019", **inputs):
    return evaluation_of(bind(Case({"m_n": MODULE, "b": 40, **inputs}), standard))


@cache
def drawn(name):
    evaluation = geometry(**(GEARS | RACKS)[name])
    (picture,) = own_pictures(evaluation)
    return evaluation, views_of(picture)


def sampled_tooth(evaluation, gear, substitution=""):
    """One tooth before it is scaled and rounded, upright, with the gear's axis at the origin."""
    values = Values(evaluation, substitution, Values(evaluation) if substitution else None)
    outline = values.drawings.outlines["teeth"]
    radius, pitch = (values.of(tree, gear) for tree in (outline.radius, outline.pitch))
    return np.array(bent(repeated(profile_of(values, "teeth", gear), pitch, 0, range(1)), radius))


@pytest.mark.parametrize("name", RACKS)
def test_rack_has_the_rated_tip_thickness_and_depth(name):
    evaluation, _ = drawn(name)
    sides, heights = sampled_tooth(evaluation, 2).T
    s_an = np.ptp(sides[heights > heights.max() - 1e-9]) * math.cos(evaluation.value("beta"))
    assert s_an == pytest.approx(evaluation.value("s_an_2"), abs=1e-6)
    assert (heights.min(), heights.max()) == pytest.approx((-1.25 * MODULE, MODULE))


@pytest.mark.parametrize("name", GEARS)
@pytest.mark.parametrize("gear", [1, 2])
def test_tooth_has_the_rated_tip_thickness_and_root(name, gear):
    evaluation, _ = drawn(name)
    tooth, helix = sampled_tooth(evaluation, gear), evaluation.value("beta")
    d, d_a, d_f = (evaluation.value(f"{each}_{gear}") for each in ("d", "d_a", "d_f"))
    heights = np.sign(d) * np.hypot(*tooth.T)
    tip = tooth[heights > heights.max() - 1e-9]
    arc = np.ptp(np.arctan(tip[:, 0] / tip[:, 1])) * abs(d_a) / 2
    s_an = arc * math.cos(math.atan(math.tan(helix) * d_a / d))
    assert (2 * heights.min(), 2 * heights.max()) == pytest.approx((d_f, d_a), abs=1e-6)
    assert s_an == pytest.approx(evaluation.value(f"s_an_{gear}"), abs=1e-6)


@each_pair
@pytest.mark.parametrize("gear", [1, 2])
def test_fillet_has_the_rated_chord_at_its_tangent(name, gear):
    evaluation, views = drawn(name)
    s_fn, view = evaluation.value(f"s_Fn_{gear}"), views[gear]
    angle = 60 if name.endswith("internal") and gear == 2 else 30
    measured = chord_at_tangent(sampled_tooth(evaluation, gear, "rated"), angle)
    assert measured == pytest.approx(s_fn, rel=1e-3)
    assert math.dist(*view.bold[0]) == pytest.approx(s_fn, abs=DRAWN)
    assert max(distance(p, view.edges[0]) for p in (*view.bold[0], *view.arrow_tips)) < DRAWN


@pytest.mark.parametrize("name", ["spur", "undercut", "protuberance", "shaped", "internal"])
def test_spur_tooth_in_mesh_is_the_rated_one(name):
    evaluation, _ = drawn(name)
    for gear in (1, 2):
        rated = sampled_tooth(evaluation, gear, "rated")
        assert max(distance(point, rated) for point in sampled_tooth(evaluation, gear)) < 1e-6


@pytest.mark.parametrize("name", ["undercut", "protuberance", "helical protuberance"])
def test_involute_starts_at_the_form_circle(name):
    evaluation, _ = drawn(name)
    z, d_b, alpha_t = map(evaluation.value, ("z_1", "d_b_1", "alpha_t"))
    half = (math.pi / 2 + 2 * evaluation.value("x_1") * math.tan(math.radians(20))) / z
    tooth, form = sampled_tooth(evaluation, 1), evaluation.value("d_Ff_1")

    def gap_at(diameter):
        alpha = math.acos(d_b / diameter)
        angle = half + math.tan(alpha_t) - alpha_t - (math.tan(alpha) - alpha)
        return distance(diameter / 2 * np.array([math.sin(angle), math.cos(angle)]), tooth)

    assert max(gap_at(form), gap_at(form + MODULE)) < 0.0015 * MODULE
    assert gap_at(max(d_b, form - 0.3 * MODULE)) > 0.003 * MODULE


@each_pair
def test_flanks_touch_on_the_line_of_action_and_do_not_overlap(name):
    evaluation, (mesh, *_) = drawn(name)
    (start, end), (pinion, wheel) = mesh.bold[0], mesh.edges
    assert math.dist(start, end) == pytest.approx(evaluation.value("g_alpha"), abs=DRAWN)
    slope = math.atan2(*(end - start)[::-1])
    assert slope == pytest.approx(evaluation.value("alpha_wt"), abs=0.002)
    on_path = [p for p in crossings(start, end, pinion) if distance(p, mesh.bold[0]) < DRAWN]
    assert min(distance(point, wheel) for point in on_path) < DRAWN
    assert overlap(mesh.shown(pinion), mesh.bodies[1]) < DRAWN
    assert overlap(mesh.shown(wheel), mesh.bodies[0]) < DRAWN


def test_points_lie_where_the_rating_has_them():
    evaluation = geometry(**GEARS["helical"], micropitting=True)
    a, e, c, b, d = views_of(own_pictures(evaluation)[0])[0].dots
    rated = [evaluation.value(name) for name in ("g_B", "g_C", "g_D", "g_alpha")]
    assert [math.dist(a, point) for point in (b, c, d, e)] == pytest.approx(rated, abs=DRAWN)


@pytest.mark.parametrize(
    ("standard", "inputs"),
    [
        ("ISO 6336:2006", {**RING, "beta": 10}),
        ("ISO 6336:2006", GEARS["shaped"]),
        ("ISO 6336:1996", GEARS["protuberance"]),
        ("DIN 3990:1987", {**RING, "root_method": "b"}),
        ("DIN 3990:1987", {**RING, "root_method": "c"}),
        ("ISO 6336:2019", {**GEARS["protuberance"], "q": 0.3, "root_shift": "roughing"}),
        ("ISO 6336:2019", {**GEARS["helical"], "A_sn_upper": -0.3}),
        ("ISO 6336:2006", {**RACKS["helical rack"], "A_sn_upper": -0.3}),
        ("DIN 3990:1987", {**RACKS["rack"], "A_sn_upper": -0.3}),
        ("AGMA 2101-D04", GEARS["helical"]),
        ("AGMA 2001-D04", GEARS["protuberance"]),
        ("AGMA 218.01", GEARS["shaped"]),
    ],
)
def test_each_standards_section_and_load_lie_on_its_tooth(standard, inputs):
    _, *teeth = views_of(own_pictures(geometry(standard, **inputs))[0])
    assert len(teeth) == 2
    for view in teeth:
        assert max(distance(p, view.edges[0]) for p in (*view.bold[0], *view.arrow_tips)) < DRAWN


def test_interference_shows_as_an_overlap():
    (picture,) = own_pictures(geometry(z=[20, 41], h_fP_star=[1.0, 1.25], rho_fP_star=0.45))
    mesh = views_of(picture)[0]
    assert overlap(mesh.shown(mesh.edges[1]), mesh.bodies[0]) > 3 * DRAWN
    assert "tip reaches below the pinion's involute" in picture.caption


def test_pointed_tooth_ends_where_its_flanks_meet():
    evaluation = geometry(z=[12, 40], x=[1.1, 0])
    tooth = sampled_tooth(evaluation, 1)
    alpha = math.acos(evaluation.value("d_b_1") / 2 / tooth[:, 1].max())
    half = (math.pi / 2 + 2.2 * math.tan(math.radians(20))) / 12
    assert math.tan(alpha) - alpha == pytest.approx(half + 0.014904, abs=5e-4)
    assert 2 * tooth[:, 1].max() < evaluation.value("d_a_1") - 0.1 * MODULE
