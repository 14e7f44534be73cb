"""A rack and pinion, as the limit of a pair."""

import json
import math
import runpy

import numpy as np
import pytest

import gearspec
from gearspec import InputError, rate
from gearspec._cli.main import main
from support.racks import DEEP, MOUNTED, PLAIN, RECESS, THINNED

EDITIONS = ["ISO 6336:2019", "ISO 6336:2006", "ISO 6336:1996", "DIN 3990"]
TURN = math.pi * 60


def by_node(rating):
    found = {}
    for name, value in rating.values.items():
        pair = isinstance(value, tuple)
        found |= {f"{name}_1": value[0], f"{name}_2": value[1]} if pair else {name: value}
    return {node: value for node, value in found.items() if value is not None}


def saved(path, inputs):
    path.write_text(json.dumps({"inputs": inputs}))
    return str(path)


# Worked out from the limit formulas, without gearspec.
@pytest.mark.parametrize(
    ("beta", "expected"),
    [
        (0, [1.6606, 2.3547, 1.1512, 1.2458, 2.3795, 1.0144, 0.8892, 696.88]),
        (19.5283, [1.5261, 2.3547, 1.1140, 0.9265, 2.4123, 1.0428, 0.8753, 608.70]),
    ],
)
def test_values_of_the_limit_formulas(beta, expected):
    rating = rate({**PLAIN, "beta": beta})
    names = ["epsilon_alpha", "s_Fn_star_2", "h_Fe_star_2", "Y_F_2", "Y_S_2", "M_1", "M_2"]
    assert [rating[name] for name in names] == pytest.approx(expected[:-1], abs=1e-4)
    assert rating["sigma_H0"] == pytest.approx(expected[-1], abs=0.01)
    assert rating.verdict == "passed"


def test_mounting_distance_and_size_over_a_pin():
    rating = rate({**PLAIN, "z": [12, "rack"], "x_1": 0.6, "H_rack": 32, "D_M": 5})
    assert (rating["a_rack"], rating["d_a_1"]) == pytest.approx((51.8, 45.6))
    assert rating["travel_per_turn"] == pytest.approx(36 * math.pi)
    alpha = math.radians(20)
    over_pin = 32 + 2.5 * (1 + 1 / math.sin(alpha)) - 1.5 * math.pi / (2 * math.tan(alpha))
    assert rating["M_rack"] == pytest.approx(over_pin)


def test_a_wider_mounting_and_thinner_teeth_leave_backlash():
    rating = rate(MOUNTED)
    # Series cd has 70 µm at the pinion's diameter of 60 mm, and the pinion stands 0.05 mm off.
    assert rating["j_wt_min"] == pytest.approx(2 * 0.07 + 2 * 0.05 * math.tan(math.radians(20)))
    assert rating["n_1"] == pytest.approx(60000 * 1.5 / TURN)
    jammed = rate({**PLAIN, "H_rack": 26, "a_rack": 56.8})
    assert [x.message[:14] for x in jammed.findings if x.fails] == ["The teeth jam."]


@pytest.mark.parametrize(
    ("standard", "design"),
    [
        *((edition, THINNED) for edition in EDITIONS),
        *((EDITIONS[0], design) for design in (PLAIN, DEEP, RECESS)),
        (EDITIONS[-1], PLAIN),
    ],
)
def test_very_large_wheels_tend_to_it_in_every_value(standard, design):
    design = {**design, "H_rack": None}
    rack = rate(design, standard=standard)
    # These are choices for a rack, and no limits.
    chosen = ["N_L_2", *(["d_T_2"] if "d_T" in rack else ["f_pt_2", "Rz_100"])]
    large = {**design, **{name: rack[name] for name in chosen}}
    limit = by_node(rack)
    far, near = (
        by_node(rate({**large, "z": [design["z"][0], z]}, standard=standard)) for z in (5000, 10000)
    )
    shared = limit.keys() & near.keys()
    assert {"S_H_1", "S_H_2", "S_F_1", "S_F_2", "K_v", "zeta_f_2", "H_V"} <= shared
    for node in (node for node in shared if limit[node] != near[node]):
        # The gap halves from one wheel to the next, so one more such step closes it.
        assert limit[node] == pytest.approx(2 * near[node] - far[node], rel=1e-3, abs=1e-4), node


@pytest.mark.parametrize("beta", [0, 19.5283])
def test_the_gap_to_the_rack_falls_with_the_wheels_curvature(beta):
    rack, *wheels = (rate({**PLAIN, "beta": beta, "z": [20, z]}) for z in ("rack", 1000, 10000))
    for name in ("sigma_H0", "M_1", "M_2", "sigma_F0_1", "s_Fn_2", "h_Fe_2", "rho_F_2"):
        far, near = (wheel[name] - rack[name] for wheel in wheels)
        assert far / near == pytest.approx(10, rel=0.1), name


def test_what_a_rack_lacks_has_no_value():
    values = by_node(rate({**THINNED, "H_rack": 10}))
    assert values["rack_2"] == "rack"
    assert not values.keys() & {"z_2", "d_2", "d_a_2", "n_2", "T_2", "u", "a", "mass_2", "f_repeat"}
    assert all(math.isfinite(x) for x in values.values() if not isinstance(x, str))


@pytest.mark.parametrize(
    ("change", "cycles"),
    [
        ({}, (3e8, 3e8)),
        ({"stroke": 10 * TURN}, (3e8, 3e7)),
        ({"stroke": TURN / 2}, (6e8, 6e8)),
        ({"stroke": 10 * TURN, "passes": 1e5, "L_h": None, "N_M_2": 2}, (1e6, 2e5)),
    ],
)
def test_load_cycles(change, cycles):
    rating = rate({**PLAIN, **change})
    assert rating["N_L"] == pytest.approx(cycles)
    assert any("No stroke" in x.message for x in rating.findings) == (not change)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"z": ["rack", 20]}, "The pinion comes first"),
        ({"z": [20, 40], "rack_2": "rack"}, "in place of the wheel's teeth"),
        ({"z": [20, "rak"]}, "10000, or rack"),
        ({"x_2": 0.1}, "no profile shift"),
        ({"a": 100}, "no centre distance"),
        ({"d_a": 67.8}, "no diameter"),
        ({"T_2": 100}, "no rotational speed or torque"),
        ({"z_0": 30}, "basic rack alone"),
        ({"v_rack": 2}, "contradict"),
        ({"a_rack": 57}, "H_rack is missing"),
        ({"H_rack": 5}, "least rim thickness"),
        ({"passes": 1e5, "L_h": None}, "stroke is missing"),
        ({"passes": 1e5, "stroke": 500}, "take one of the two away"),
        ({"scuffing_flash": True}, "not rated for a rack"),
    ],
)
def test_what_makes_no_sense_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        rate({**PLAIN, **change})


@pytest.mark.parametrize("standard", ["AGMA 2101-D04", "BS 436:1940", "BS 436-3:1986", "UR M56"])
def test_other_standards_refuse_it(standard):
    with pytest.raises(InputError, match="A rack is not rated under this standard"):
        rate(PLAIN, standard=standard)


def test_in_a_gearbox_it_is_the_last_stage():
    common = {**PLAIN, "z": None, "F_t": None, "T_1": 75, "n_1": 1000}
    pair, rack = ({"inputs": {"z": z}} for z in ([20, 40], [20, "rack"]))
    gearbox = rate({"inputs": common, "stages": [pair, rack]})
    assert gearbox["stage_2.S_F"] == pytest.approx(rate(PLAIN)["S_F"])
    with pytest.raises(InputError, match=r"Stage 1: z_2 .* is written as rack"):
        rate({"inputs": common, "stages": [rack, pair]})


def test_a_spectrum_sums_the_passes_of_its_bins():
    inputs = {**PLAIN, "F_t": None, "L_h": None, "stroke": 10 * TURN}
    bins = [{"F_t": 5000, "L_h": 4000}, {"F_t": 3000, "L_h": 6000}]
    assert rate({"inputs": inputs, "spectrum": bins})["N_sum"] == pytest.approx((3e8, 3e7))


@pytest.mark.parametrize("wheels", [["rack", 60] * 20, np.array([60, "Rack"] * 20)])
def test_many_designs_mix_racks_and_wheels(wheels):
    many = gearspec.rate_many({**PLAIN, "z": [20, wheels]})
    single = [rate({**PLAIN, "z": [20, wheel]})["S_F_2"] for wheel in wheels[:2]]
    assert many["S_F_2"] == pytest.approx(single * 20)


def test_a_table_keeps_the_word_and_a_number_replaces_it(tmp_path, capsys):
    case, out = saved(tmp_path / "case.json", PLAIN), str(tmp_path / "out.parquet")
    (tmp_path / "in.csv").write_text("z_1,z_2\n20,Rack\n20,60\n20,\n")
    main(["batch", str(tmp_path / "in.csv"), "--case", case, "-o", out])
    capsys.readouterr()
    main(["batch", out, "--case", case, "--json"])
    rows = json.loads(capsys.readouterr().out)["rows"]
    rack, wheel = (rate({**PLAIN, "z": [20, z]})["S_H_1"] for z in ("rack", 60))
    assert [row["z_2"] for row in rows] == ["rack", 60, None]
    assert [row["S_H_1"] for row in rows] == pytest.approx([rack, wheel, rack])


def test_the_exported_module_takes_the_word(tmp_path):
    main(["export", "-o", str(tmp_path / "iso.py")])
    exported = runpy.run_path(str(tmp_path / "iso.py"))["rate"](PLAIN)
    assert list(exported["values"]["S_F"]) == pytest.approx(rate(PLAIN)["S_F"])


def test_only_a_rack_is_told_that_it_is_one(tmp_path, capsys):
    assert "since rack_2 given" in rate(PLAIN).explain("sigma_H0")
    assert "rack" not in rate({**PLAIN, "z": [20, 60]}).explain("sigma_H0")
    main(["rate", saved(tmp_path / "case.json", PLAIN)])
    assert ["z", "20", "rack"] in [x.split()[-3:] for x in capsys.readouterr().out.splitlines()]


def test_a_released_spec_keeps_its_own_name_rack(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "standard: Own\nextends: ISO 6336:2019\n"
        "inputs: {rack: {title: Basic rack, words: [A, B], default: A}}\n"
    )
    own = rate({**PLAIN, "rack": "B"}, standard=tmp_path / "own.yaml")
    assert (own["rack"], own["S_F"]) == ("B", rate(PLAIN)["S_F"])


def test_a_draft_whose_formula_needs_the_ratio_refuses_it(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "standard: Own\nextends: ISO 6336:2019\n"
        "quantities: {Z_beta: {clause: '9', is: 1 + 0.01/u}}\n"
    )
    with pytest.raises(InputError, match="written as rack"):
        rate(PLAIN, standard=tmp_path / "own.yaml")


def test_results_and_findings_call_it_the_rack(tmp_path, capsys):
    main(["rate", saved(tmp_path / "case.json", {**MOUNTED, "L_h": 1e7, "sigma_Flim": [430, 100]})])
    shown = capsys.readouterr().out
    assert "breakage of the rack" in shown
    assert "Rack: The life curves" in shown
    assert "wheel" not in shown.lower()
    rate(MOUNTED).report(tmp_path / "report.html", short=True)
    assert ">Wheel<" not in (page := (tmp_path / "report.html").read_text("utf-8"))
    assert ">Rack<" in page


@pytest.mark.parametrize(("slip", "unit"), [({"v_rack": 90}, "m/min"), ({"stroke": 2}, "write m ")])
def test_a_catalogue_figure_without_its_unit_draws_a_warning(slip, unit):
    assert any(unit in each.message for each in rate(MOUNTED | slip).findings)
    assert not any(unit in each.message for each in rate(MOUNTED).findings)


def test_a_bin_may_hold_the_rack_still_or_run_it_back():
    bins = [{"F_t": 5000, "v_rack": speed, "L_h": 5000} for speed in (1.5, -1.5, 0)]
    binned = rate({"inputs": {**MOUNTED, "L_h": None}, "spectrum": bins})
    assert binned["S_H"] == pytest.approx(rate(MOUNTED)["S_H"])
    assert binned["idle_bins"] == 1


def test_a_gearbox_that_ends_in_a_rack_gives_its_travel_speed_and_force():
    shared = {**PLAIN, "z": None, "F_t": None, "T_1": 10, "n_1": 3000}
    stages = [{"inputs": {"z": z}} for z in ([21, 84], [20, "rack"])]
    rating = rate({"inputs": shared, "stages": stages})
    found = [rating[name] for name in ("travel_total", "v_out", "F_out")]
    assert found == pytest.approx([TURN / 4, TURN / 4 * 50 / 1000, 40 / 0.03])
