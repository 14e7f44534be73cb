import math
import zipfile
from pathlib import Path

import pytest
import yaml

import gearspec
from gearspec._inputs.rexs import files
from support.rexs import FILLED, SAMPLES, pair, rated, wind_turbine


def test_a_pair_rates_once_its_gaps_are_filled(imported):
    case, report = imported(pair())
    entered = {"z": [20, 60], "m_n": 4, "alpha_n": 20, "a": 160, "b": 40, "x": [0.25, -0.25]}
    entered |= {"T_1": 200, "n_1": 1500}
    assert case["inputs"] == entered | dict.fromkeys(FILLED)
    assert {gap["name"] for gap in report["missing"] if gap["needed"]} == set(FILLED)
    with pytest.raises(gearspec.InputError, match="material is missing"):
        gearspec.rate(case)
    assert gearspec.rate({**case, "inputs": case["inputs"] | FILLED})["T"] == pytest.approx(
        (200, 600)
    )


def test_every_file_form_gives_the_same_case(cli):
    model = pair()
    with zipfile.ZipFile("m.rexsz", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("__MACOSX/._m.rexs", "\0")
        archive.writestr("inner/m.rexsj", model.json())
    Path("m.REXS").write_text(model.xml(), encoding="utf-16")
    Path("m.rexsj").write_text(model.json(), encoding="utf-8-sig")
    cases = [yaml.safe_load(cli("import", name).out) for name in ("m.REXS", "m.rexsj", "m.rexsz")]
    assert cases[0]["inputs"]["z"] == [20, 60]
    assert cases[0] == cases[1] == cases[2]


def test_a_damaged_byte_spoils_no_other_character(cli):
    text = pair().xml().replace('unit="deg"', 'unit="°"')
    Path("m.rexs").write_bytes(text.encode().replace(b"<relations>", b"<!-- \xe4 --><relations>"))
    report = cli("import", "m.rexs", "--json").json
    assert yaml.safe_load(report["case"])["inputs"]["alpha_n"] == 20
    assert report["implausible"] == ["m.rexs is not valid UTF-8 in line 2."]


def test_a_redirected_case_is_utf_8(cli, monkeypatch):
    model = pair()
    model.components[model.pinion - 1]["name"] = "Ritzel α"
    Path("m.rexs").write_text(model.xml(), encoding="utf-8")
    with open("case.yaml", "w", encoding="ascii") as file, monkeypatch.context() as patch:
        patch.setattr("sys.stdout", file)
        cli("import", "m.rexs")
    assert "Ritzel α" in Path("case.yaml").read_text(encoding="utf-8")


def test_material_surface_and_tool_come_in_the_units_of_a_case(imported):
    model = pair()
    material = model.add(
        "material",
        heat_treated_material_type_iso_6336_2019="case_hardened_wrought_steel",
        density=(7.85, "kg / dm^3"),
        allowable_stress_number_contact_iso_6336_2016=(1500, "MPa"),
        surface_hardness_vickers=(700, "HV"),
        surface_hardness_brinell=(300, "HB"),
    )
    tool = model.add(
        "rack_shaped_tool", addendum_reference_profile=(5.6, "mm"), tip_radius_factor=0.3
    )
    model.relate("reference", origin=model.pinion, referenced=material)
    model.relate("manufacturing_step", workpiece=model.pinion + 1, tool=tool)
    relief = model.add("tip_relief", tip_relief_depth=(0.02, "mm"))
    model.relate("reference", origin=model.pinion + 1, referenced=relief)
    model.set(model.pinion, averaged_peak_to_valley_height_flank=(4, "mum"))
    case, report = imported(model)
    of_pinion = {"material": "Eh", "density": 7850, "sigma_Hlim": 1500, "HV": 700}
    of_pinion |= {"h_fP_star": 1.4, "rho_fP_star": 0.3, "C_a": 20, "Rz_flank": 4}
    assert {n: case["inputs"][n] for n in of_pinion} == {n: [v, None] for n, v in of_pinion.items()}
    assert "700 HV and 300 HB disagree" in report["implausible"][0]


def test_load_is_carried_to_the_first_stage_in_the_order_of_power_flow(imported):
    case, _ = imported(wind_turbine())
    first, second = case["stages"]
    assert [(s["kind"], s["input"], s["output"]) for s in case["stages"]] == [
        ("planetary", "carrier", "sun"),
        ("pair", "wheel", "pinion"),
    ]
    inputs = first["inputs"]
    assert (inputs["z"], inputs["planets"], inputs["fixed"]) == ([20, 30, -80], 4, "ring")
    assert inputs["n_carrier"] == 100
    assert inputs["T_carrier"] == pytest.approx(50_000 / (100 * math.tau / 60))
    assert "T_1" not in second["inputs"]


def test_a_branch_takes_no_load_from_the_stage_before(imported):
    model = pair()
    model.load(model.slow)
    model.mesh(model.gear(model.slow, 21), model.gear(model.add("shaft"), 42))
    case, report = imported(model)
    second = case["stages"][1]["inputs"]
    assert (second["T_1"], second["n_1"]) == ("fill in", 500)
    assert "one known path" in report["implausible"][0]


def test_an_idler_is_bent_both_ways(imported):
    model = pair()
    model.mesh(model.wheel, model.gear(model.add("shaft"), 70))
    assert [stage["inputs"]["root_loading"] for stage in imported(model)[0]["stages"]] == [
        [None, "alternating"],
        ["alternating", None],
    ]


def with_cases(*durations):
    model = pair()
    model.cases = [
        {model.unit: duration, model.port: {"torque_around_u_axis": (torque, "N m")}}
        for duration, torque in zip(durations, (300, -100), strict=True)
    ]
    return model


def test_load_cases_with_durations_become_a_spectrum(imported):
    case, _ = imported(with_cases(*({"operating_time": (h, "h")} for h in (900, 100))))
    assert case["spectrum"] == [
        {"T_1": 300, "n_1": 1500, "L_h": 900},
        {"T_1": -100, "n_1": 1500, "L_h": 100},
    ]
    case, report = imported(with_cases(*({"operating_time_fraction": (s, "%")} for s in (60, 30))))
    assert ([each["share"] for each in case["spectrum"]], case["inputs"]["L_h"]) == (
        [0.6, 0.3],
        None,
    )
    assert "add up to 90.0%" in report["implausible"][0]


def test_load_cases_that_are_not_rated_stand_as_comments(imported):
    case, report = imported(with_cases({}, {}))
    assert (case["inputs"]["T_1"], "spectrum" in case) == (300, False)
    assert "# T_1: 100\n" in report["case"]


@pytest.mark.parametrize(
    ("part", "attributes", "name", "value", "doubt"),
    [
        ("pinion", {"tip_diameter": (1, "mm")}, "d_a", None, "reference diameter is 80 mm"),
        ("pinion", {"normal_module": (5, "mm")}, "m_n", "fill in", "should be one value"),
        ("pinion", {"face_width": (40, "N")}, "b", [None, 40], "not a length"),
        ("pinion", {"face_width": ("NaN", "mm")}, "b", [None, 40], "finite"),
        ("stage", {"mesh_load_factor_iso_6336_2019": 0.998}, "K_gamma", None, "1 to 5"),
        ("stage", {"center_distance": (16, "mm")}, "a", 16, "far from the 160 mm"),
    ],
)
def test_implausible_values_are_pointed_out(imported, part, attributes, name, value, doubt):
    model = pair()
    model.set(getattr(model, part), **attributes)
    case, report = imported(model)
    assert case["inputs"].get(name) == value
    assert doubt in " ".join(report["implausible"])


def test_a_name_cannot_add_lines_to_the_case(imported):
    model = wind_turbine()
    for component in model.components:
        component["name"] = 'x"\nK_A: 5 # \u2028{'
    case, _ = imported(model)
    assert case["stages"][0]["title"] == 'x" K_A: 5 # {'
    assert "K_A" not in {*case, *case["inputs"]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('<!DOCTYPE m [<!ENTITY a "b">]><model>&a;</model>', "entities"),
        ("<model>" * 100, "nested deeper"),
        ("<model><components>", "not valid XML"),
        ("<html/>", "no REXS model"),
        ("<model/>", "no cylindrical or planetary stage"),
        ('{"model": {"components": [1]}}', "no REXS model"),
        ('{"model": ' + "[" * 100_000, "no REXS model"),
        ("{", "not valid JSON"),
        ("PK", "damaged"),
        ("", "is empty"),
        ("```json\n{}", "starts with ```json"),
        ('{"model": {"version": 1,\n}}', "remove the comma"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_no_model_is_refused(cli, content, message):
    Path("m.rexs").write_text(content)
    outcome = cli("import", "m.rexs", "-o", "case.yaml")
    assert (outcome.status, Path("case.yaml").exists()) == (2, False)
    assert message in outcome.err


def test_an_oversized_archive_is_refused(cli):
    with zipfile.ZipFile("m.rexsz", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("m.rexs", b" " * (files.MOST_BYTES + 1))
    assert "unpacks to more than the limit" in cli("import", "m.rexsz").err


def test_neither_the_model_nor_a_filled_in_case_is_overwritten(cli):
    Path("m.rexs").write_text(pair().xml())
    assert "fill in before you rate" in cli("import", "m.rexs", "-o", "case.yaml").out
    assert "exists" in cli("import", "m.rexs", "-o", "case.yaml").err
    assert "is an input" in cli("import", "m.rexs", "-o", "m.rexs", "--force").err


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)
def test_a_sample_model_rates_once_its_gaps_are_filled(cli, path):
    outcome = cli("import", path, "--json")
    assert outcome.status == 0
    assert {gap["name"] for gap in outcome.json["missing"] if gap["needed"]} <= set(FILLED)
    assert min(rated(yaml.safe_load(outcome.json["case"]))["S_F"]) > 0


def test_a_gearbox_rates_once_its_gaps_are_filled(imported):
    case, _ = imported(wind_turbine())
    rating = rated(case)
    assert rating["stage_2.n_1"] == pytest.approx(100 * (1 + 80 / 20) * 75 / 25)
    assert rating["stage_2.P"] == pytest.approx(50)


def test_a_spectrum_rates_once_its_gaps_are_filled(imported):
    case, _ = imported(with_cases(*({"operating_time": (h, "h")} for h in (900, 100))))
    rating = rated(case)
    assert rating["N_sum_1"] == pytest.approx(60 * 1500 * 1000)
    assert rating["root_loading_1"] == "alternating"
