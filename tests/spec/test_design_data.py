"""Design data, against published reports, handbook figures and hand calculations."""

import json
import math

import pytest

import gearspec
from gearspec._inputs.cases.case import read_case
from gearspec._model.files import spec_folder
from gearspec._verify.examples import validate
from support import base, regeared, write

EXAMPLES = spec_folder() / "examples"
STAGE_3 = EXAMPLES / "kisssoft-nrel5mw-stage3-design-data.yaml"
OIL = {"theta_oil": 75, "nu_100": 19, "rho_15": 890, "X_R_form": "diameter"}
# The reports expand the chord's cosine, and their law of friction is inferred.
LOOSER = {"h_chord": 1e-4, "P_VZ": 2e-3}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*-design-data.yaml")), ids=lambda p: p.stem)
def test_reports_are_met_to_their_last_digits(path):
    (validation,) = validate([path])
    calculation = validation.calculation
    assert len(calculation.comparisons) > 70
    for each in calculation.comparisons:
        digit = 10.0 ** -len(each.printed.partition(".")[2])
        share = LOOSER.get(calculation.standard.entry_of(each.node).name, 5e-5)
        assert each.computed == pytest.approx(each.expected, rel=share, abs=2 * digit), each.node


@pytest.mark.parametrize(
    "standard", ["DIN 3990", "ISO 6336:1996", "AGMA 2101", "AGMA 218", "BS 436:1940", "BS 436:1986"]
)
def test_every_standard_has_them(standard):
    inputs = read_case(STAGE_3).inputs
    published = {"F_radw": 99409.4, "W_k_upper_2": 542.264, "j_wt_max": 0.571, "mass_1": 200.473}
    # The 1940 standard has no application factor, which is 1.25 here.
    published["P_VZ"] = 15.635 * (1.25**-0.2 if standard == "BS 436:1940" else 1)
    for name, value in published.items():
        assert gearspec.evaluate(name, inputs, standard) == pytest.approx(value, rel=2e-3), name


@pytest.mark.parametrize(
    ("gear", "name", "size"),
    [
        ({"z": [20, 40], "x": 0, "D_M": 1.7}, "M_dK_nominal_1", 22.2941),
        ({"z": [20, -40], "x": 0, "D_M": 1.7}, "M_dK_nominal_2", -37.5951),
        ({"z": [20, 40], "x": 0.4, "beta": 15, "D_M": 2}, "M_dK_nominal_1", 24.5696),
    ],
)
def test_handbook_sizes_over_balls(gear, name, size):
    assert gearspec.evaluate(name, {"m_n": 1, **gear}) == pytest.approx(size, abs=1e-4)


def test_an_inspection_size_gives_back_its_tooth():
    gear = {"z": [23, 61], "m_n": 3, "beta": 18, "x": [0.3, 0], "D_M": 5.5}
    thinned = {**gear, "A_sn_lower": -0.12}
    x_E, k_span = (gearspec.evaluate(name, thinned) for name in ("x_E", "k_span"))
    for name in ("W_k", "M_dK"):
        measured = {name: gearspec.evaluate(f"{name}_lower", thinned), "k_span": k_span}
        assert gearspec.evaluate("x_E", gear | measured) == pytest.approx(x_E)


def test_a_measured_span_still_needs_its_number_of_teeth():
    with pytest.raises(gearspec.InputError, match="k_span is missing"):
        gearspec.rate(base(k_span=None))


@pytest.mark.parametrize(
    ("changes", "flag", "reason"),
    [
        ({"k_span": [3, 30]}, "span_measurable", "touch off the involute"),
        ({"b": [100, 60]}, "span_measurable", "face is too narrow"),
        ({"D_M": [14, 9]}, "balls_measurable", "does not stand clear"),
    ],
)
def test_a_size_that_cannot_be_measured_says_why(cli, tmp_path, changes, flag, reason):
    case = tmp_path / "case.json"
    case.write_text(json.dumps({"inputs": regeared(**changes)}))
    plain = json.loads(cli("rate", case, "--json").out)
    asked = json.loads(cli("rate", case, "--json", "--design-data").out)
    assert plain["values"][flag] == [True, False]
    assert any(reason in each["message"] for each in asked.pop("design_findings"))
    assert asked == plain


def test_all_values_come_with_their_warnings(cli):
    shown = cli("rate", STAGE_3, "--all", "--set", "k_span=[4, 30]").out
    assert "Design data: Wheel: The span cannot be measured" in shown


def test_a_helical_ring_has_balls_but_no_span_or_pins():
    values = gearspec.rate(regeared(z=[17, -103], z_0=[None, 30], D_M=14)).values
    assert values["span_measurable"][1] is False
    assert values["W_k_upper"][1] is values["M_dR_upper"][1] is None
    assert values["M_dK_upper"][1] < 0


def test_double_helical_thrusts_cancel():
    assert gearspec.evaluate("F_ax", regeared(double_helical=True)) == 0


@pytest.mark.parametrize("z", [(24, 95), (24, 90), (18, -93), (20, 20)])
def test_hunting_tooth(z):
    pair, common = {"z": z, "n_1": 600}, math.gcd(*z)
    assert gearspec.evaluate("hunting_tooth", pair) is (common == 1)
    assert gearspec.evaluate("f_repeat", pair) == pytest.approx(10 * common / abs(z[1]))


def test_a_plain_rating_works_none_out():
    rating = gearspec.rate(regeared(D_M=14, A_da=-0.1, **OIL))
    calculation = rating._calculation
    topics = {calculation.standard.entry_of(node).topic for node in calculation.evaluation.steps}
    assert not [topic for topic in topics if topic.startswith("design-data/")]
    assert "P_VZ" in rating.values
    assert {"D_M", "A_da", *OIL} <= set(rating.unused)


def test_the_centre_distance_allowance_can_jam_the_teeth():
    def jams(**changes):
        return any(
            "can jam" in each.message for each in gearspec.rate(regeared(**changes)).findings
        )

    assert jams(A_a=0.05)
    assert not jams(A_a=0.05, A_sn_upper=-0.1)


@pytest.mark.parametrize("spelling", ["H_V", "hv", "H V"])
def test_spellings_of_the_hardness_still_enter_it(spelling):
    assert gearspec.rate(regeared(HRC=None, HV=None) | {spelling: 700})["HV"] == (700, 700)


def gearbox(**changes):
    case = read_case(EXAMPLES / "nrel5mw-gearbox.yaml")
    stages = [{"kind": s.kind or "pair", "inputs": s.inputs} for s in case.stages]
    stages[0]["inputs"] = {**stages[0]["inputs"], "Rz_flank": None, "Ra_flank": [0.6, 0.6, 1.05]}
    inputs = {**case.inputs, **changes}
    return {"kind": "gearbox", "standard": case.standard, "inputs": inputs, "stages": stages}


def test_a_gearbox_gives_its_ratio_and_losses():
    without_oil = gearspec.rate(gearbox())
    assert "P_VZ_total" not in without_oil.values
    for name in ("P_VZ_total", "stage_1.P_VZ"):
        with pytest.raises(KeyError, match="theta_oil is missing"):
            without_oil[name]
        with pytest.raises(gearspec.InputError, match="theta_oil is missing"):
            without_oil.explain(name)
    rating = gearspec.rate(gearbox(**OIL))
    assert rating.values["i_total"] == pytest.approx(19 / 75 * 18 / 111 * 24 / 95)
    losses = [rating[f"stage_{number}.P_VZ"] for number in (1, 2, 3)]
    assert rating["stage_1.sun_planet.P_VZ"] == pytest.approx(9.272, rel=2e-3)
    assert losses[0] == pytest.approx(54.775, rel=2e-3)
    assert rating.values["P_VZ_total"] == pytest.approx(sum(losses))
    assert rating.values["eta_z_total"] == pytest.approx(100 - sum(losses) / 50)
    assert rating["stage_3.P"] == pytest.approx(5000)


def test_a_draft_keeps_its_own_names_and_may_lack_the_losses(tmp_path):
    draft = write(
        tmp_path / "draft.yaml",
        """
        standard: Draft
        extends: ISO 6336:2006
        quantities:
          P_VZ: {title: Own loss, unit: kW, clause: "1", is: P/2}
          i_total: {title: Own ratio, clause: "1", is: 2*u}
        """,
    )
    rating = gearspec.rate(gearbox(**OIL), draft)
    assert rating["stage_3.P_VZ"] == pytest.approx(2500)
    assert rating["stage_3.i_total"] == pytest.approx(2 * 95 / 24)
    assert rating["P_VZ_total"] == gearspec.rate(gearbox(**OIL))["P_VZ_total"]
    modes = "iso6336-ts, iso6336-4, iso6336-20, iso6336-21, iso6336-22"
    draft = write(tmp_path / "bare.yaml", f"standard: B\nextends: ISO 6336:2006\nremove: [{modes}]")
    assert gearspec.rate(gearbox(), draft)["S_H"] == gearspec.rate(gearbox())["S_H"]


def test_an_undercut_pinion_gets_a_span_on_its_involute():
    assert gearspec.evaluate(
        "span_measurable_1", {"z": [17, 60], "m_n": 2, "b": 20, "x": [-0.6, 0.6]}
    )


def test_an_idler_train_loses_what_its_meshes_lose():
    inputs = regeared(z=[17, 40, 103], **OIL)
    rating = gearspec.rate({"kind": "idler", "inputs": inputs})
    assert rating["P_VZ"] == pytest.approx(rating["first.P_VZ"] + rating["second.P_VZ"])


def test_teeth_without_allowances_show_no_rounding_error_as_backlash(cli):
    cli("init")
    shown = cli("rate", "case.yaml", "--design-data").out
    assert "j_wt_min" in shown
    assert "e-1" not in shown
