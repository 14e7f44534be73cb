"""Every attribute is read, listed as harmless, or named in a check."""

import json
from pathlib import Path

import pytest
import yaml

import gearspec
from gearspec._inputs.rexs import case_file
from gearspec._inputs.rexs.files import read_model
from gearspec._inputs.rexs.mapping import attribute_map, harmless
from gearspec._inputs.rexs.rules import Rules
from support.rexs import SAMPLES, pair, rated, wind_turbine

MODELS = Path(__file__).parent / "models"


def checks(report):
    return "\n".join(report["implausible"])


@pytest.mark.parametrize(
    ("name", "result", "expected"),
    [
        ("control", "S_F_1", 1.789),
        ("tool-radius-in-mm", "S_F_1", 1.789),
        ("external-source", "S_F_1", 1.789),
        ("K_A-in-load-case", "S_H_1", 0.959),
    ],
)
def test_a_value_counts_wherever_the_model_states_it(cli, name, result, expected):
    report = cli("import", MODELS / f"{name}.rexsj", "--json").json
    assert rated(yaml.safe_load(report["case"]))[result] == pytest.approx(expected, abs=5e-4)
    assert report["implausible"] == []


def detailed():
    """A model with something in every role, and two load cases."""
    model = pair()
    model.tool = model.cut(
        model.pinion,
        addendum_reference_profile=(5.2, "mm"),
        tip_corner_radius_factor_reference_profile=0.2,
        protuberance_amount_factor=0.02,
        protuberance_angle=(10, "deg"),
        normal_module=(4, "mm"),
    )
    model.cut(model.pinion, tip_radius_factor=0.11)
    model.material = model.refer(
        model.pinion,
        "material",
        heat_treated_material_type_iso_6336_2006="case_hardened_wrought_steel",
        surface_hardness_vickers=(700, "HV"),
        surface_hardness_rockwell=(60, "HRC"),
        core_hardness_brinell=(300, "HB"),
        endurance_limit_root=(450, "MPa"),
        basic_strength_root=(900, "MPa"),
        thermal_conductivity=(43, "W / (m K)"),
        material_designation="16MnCr5",
    )
    model.oil = model.refer(
        model.stage, "lubricant", viscosity_at_40_degree_celsius=(220, "mm^2 / s")
    )
    model.refer(model.casing, "lubricant", viscosity_at_40_degree_celsius=(68, "mm^2 / s"))
    model.refer(model.pinion + 1, "helix_crowning", some_depth=(0.01, "mm"))
    model.set(model.pinion, root_diameter=(71.6, "mm"), span_measurement=(31, "mm"))
    model.set(model.stage, sum_of_addendum_modification_coefficients=0, gear_ratio=3)
    model.set(model.slow, rotational_speed=(-500, "1 / min"))
    model.set(model.unit, operating_time=(1000, "h"))
    model.cases = [
        {
            model.unit: {"operating_time_fraction": (50, "%")},
            model.port: {"power": (power, "kW"), "force_v_direction": (5, "N")},
            model.stage: {"application_factor_iso_6336_2006": factor},
            model.wheel: {"face_width": (width, "mm")},
        }
        for power, factor, width in ((30, 1.1, 40), (45, 1.3, 38))
    ]
    return model


def changed(attribute):
    if isinstance(attribute.value, tuple):
        return attribute._replace(value=("0",) * (len(attribute.value) + 1))
    try:
        return attribute._replace(value=str(float(attribute.value) * 1.5 + 1))
    except ValueError:
        return attribute._replace(value="false" if attribute.value.lower() == "true" else "true")


@pytest.mark.parametrize("path", [None, *SAMPLES], ids=lambda path: path.name if path else "own")
def test_every_attribute_is_read_or_harmless_or_named(path, tmp_path, monkeypatch):
    """Read means that another value changes the case, so this does not rest on the bookkeeping."""
    if path is None:
        path = tmp_path / "m.rexsj"
        path.write_text(detailed().json())
    model = read_model(path)
    monkeypatch.setattr(case_file, "read_model", lambda _: model)
    plain = case_file.import_model(path, gearspec.evaluate)
    named = " ".join(line for line in plain.text.splitlines() if line.startswith("# Check"))
    holders = [(part, part.attributes) for part in model.components.values()]
    holders += [(model.components[k], c) for e in model.load_cases for k, c in e.changes.items()]
    lost, tried = [], 0
    for part, attributes in holders:
        users = model.related("reference", "referenced", part, "origin")
        is_aside = bool(harmless().types.match(part.type)) or (
            users and all(user.type in ("shaft", "side_plate", "gear_casing") for user in users)
        )
        for key, attribute in list(attributes.items()):
            is_named = key in named and part.label in named
            is_replaced = (
                model.load_cases
                and attributes is part.attributes
                and all(
                    {key, "power" if key.startswith("torque") else key}
                    & case.changes.get(part.id, {}).keys()
                    for case in model.load_cases
                )
            )
            # A switch or a coupling's stiffness may hold either way without changing the load.
            is_switch = key in (*attribute_map().switches, "rotational_stiffness", "is_engaged")
            is_harmless = harmless().covers(key, attribute, is_aside and part.type != "lubricant")
            if is_named or is_replaced or is_switch or is_harmless:
                continue
            tried += 1
            texts = set()
            for other in (changed(attribute), attribute._replace(value="0.01")):
                attributes[key] = other
                try:
                    texts.add(case_file.import_model(path, gearspec.evaluate).text)
                except gearspec.InputError as error:
                    texts.add(str(error))
                if texts != {plain.text}:
                    break
            attributes[key] = attribute
            if texts == {plain.text}:
                lost.append((part.label, key))
    assert tried > 20
    assert lost == []


@pytest.mark.parametrize(
    "part",
    ["pinion", "flank", "tool", "material", "oil", "stage", "port", "unit", "fast", "casing"],
)
@pytest.mark.parametrize("in_load_case", [False, True])
def test_an_unknown_attribute_is_named(imported, part, in_load_case):
    model = detailed()
    model.flank = model.pinion + 2
    long_id = "custom_" + "very_" * 20 + "long"
    if in_load_case:
        model.cases[1].setdefault(getattr(model, part), {})[long_id] = 2
    else:
        model.set(getattr(model, part), **{long_id: 2})
    lines = imported(model)[1]["case"].splitlines()
    assert any(line.startswith("# Check") and long_id in line for line in lines)


def test_unknown_types_and_odd_values_are_named(cli):
    model = pair()
    model.cut(model.pinion, "profile_tool")
    model.refer(model.wheel, "sn_curve")
    model.relate("reference", origin=model.wheel, referenced=99)
    model.cases = [{77: {"face_width": 1}}]
    content = json.loads(model.json())
    content["model"]["load_spectrum"]["accumulation"] = {
        "components": [{"id": model.stage, "attributes": [{"id": "summed", "integer": 1}]}]
    }
    content["model"]["components"][model.pinion - 1]["attributes"] += [
        {"id": "tip_diameter", "floating_point_array": [90, 91]},
        {"id": "coded", "floating_point_array_coded": {"code": "float64", "value": "AA=="}},
        {"id": "face_width", "unit": "mm", "floating_point": 33},
    ]
    Path("m.rexsj").write_text(json.dumps(content))
    found = checks(cli("import", "m.rexsj", "--json").json)
    for expected in (
        *("profile_tool is unknown", "sn_curve is unknown", "component 99", "unknown part 77"),
        *("accumulation: summed", "coded, tip_diameter", "face_width is stated twice"),
    ):
        assert expected in found


def test_harmless_data_draw_no_check(imported):
    model = pair()
    model.set(model.pinion, part_number="A1", chamfer_at_tooth_end=(0.0, "mm"))
    model.refer(model.fast, "material", yield_strength=(400, "MPa"))
    model.add("concept_bearing", radial_stiffness=1)
    assert checks(imported(model)[1]) == ""
    model.set(model.pinion, chamfer_at_tooth_end=(2, "mm"))
    assert "chamfer_at_tooth_end" in checks(imported(model)[1])


def test_the_data_files_fit_the_standard_and_each_other():
    entries = Rules(gearspec.evaluate).standard.entries
    for rule in attribute_map().inputs.values():
        for source in rule.sources:
            assert {rule.name, source.read_as or rule.name, source.through or rule.name} <= {
                *entries
            }
            if isinstance(source.words, dict):
                assert set(source.words.values()) <= set(entries[rule.name].words)
            assert not any(map(harmless().attributes.match, source.ids))


@pytest.mark.parametrize(
    ("attribute", "name"),
    [
        ("application_factor_iso_6336_2006", "K_A"),
        ("application_factor_tooth_root_iso_6336_2019", "K_A"),
        ("mesh_load_factor_iso_6336_2006", "K_gamma"),
        ("dynamic_factor_iso_6336_2006", "K_v"),
        ("dynamic_factor_iso_6336_2019", "K_v"),
        ("face_load_factor_flank_iso_6336_2006", "K_Hbeta"),
        ("face_load_factor_contact_stress_iso_6336_2019", "K_Hbeta"),
        ("face_load_factor_root_stress_iso_6336_2006", "K_Fbeta"),
        ("transverse_load_factor_iso_6336_2006", "K_Halpha"),
        ("transverse_load_factor_root_stress_iso_6336_2019", "K_Falpha"),
    ],
)
def test_a_load_factor_reaches_the_rating(imported, attribute, name):
    model = pair()
    model.set(model.stage, **{attribute: 1.37})
    case, report = imported(model)
    assert (rated(case)[name], checks(report)) == (1.37, "")


def test_of_two_editions_the_newer_is_taken_and_the_other_named(imported):
    model = pair()
    model.set(model.stage, dynamic_factor_iso_6336_2006=1.3, dynamic_factor_iso_6336_2019=1.1)
    case, report = imported(model)
    assert case["inputs"]["K_v"] == 1.1
    assert "dynamic_factor_iso_6336_2006" in checks(report)


def test_the_worst_planet_gives_the_factor_of_its_mesh(imported):
    model = wind_turbine()
    for mesh, factor in zip(model.meshes, (1.1, 1.2, 1.1, 1.2, 1.4, 1.2, 1.1, 1.2), strict=True):
        model.set(mesh, face_load_factor_contact_stress_iso_6336_2019=factor)
        model.set(mesh, dynamic_factor_iso_6336_2019=factor)
    case, report = imported(model)
    rating = rated(case)
    for name in ("K_Hbeta", "K_v"):
        meshes = ("sun_planet", "planet_ring")
        assert [rating[f"stage_1.{mesh}.{name}"] for mesh in meshes] == [1.4, 1.2]
    assert "1.4 and 1.1 disagree" in checks(report)


def test_a_root_diameter_is_the_one_that_is_rated(imported):
    model = pair()
    model.set(model.pinion, root_diameter=(70.8, "mm"))
    case, report = imported(model)
    assert (rated(case)["d_f_1"], checks(report)) == (pytest.approx(70.8), "")
    model.cut(model.pinion, addendum_coefficient_reference_profile=1.25)
    assert "root_diameter), giving h_fP_star 1.25 and 1.4." in checks(imported(model)[1])


@pytest.mark.parametrize("sign", [1, -1])
def test_a_ring_has_its_root_diameter_with_either_sign(imported, sign):
    model = wind_turbine()
    model.set(model.ring, root_diameter=(sign * 330.4, "mm"))
    assert rated(imported(model)[0])["stage_1.d_f_3"] == pytest.approx(-330.4)


def test_a_missing_profile_shift_follows_from_the_sum(imported):
    model = pair()
    for flank in (model.pinion + 1, model.pinion + 2):
        del model.components[flank - 1]["has"]["addendum_modification_coefficient"]
    model.set(model.stage, sum_of_addendum_modification_coefficients=-0.05)
    assert imported(model)[0]["inputs"]["x"] == [0.2, -0.25]


def test_oil_and_case_depth_reach_the_further_failure_modes(imported):
    model = pair()
    model.set(model.casing, temperature_lubricant=(70, "C"))
    model.refer(
        model.casing,
        "lubricant",
        viscosity_at_100_degree_celsius=(19, "mm^2 / s"),
        density_at_15_degree_celsius=(0.88, "kg / dm^3"),
        lubricant_type_iso_6336_2019="polyalfaolefin",
    )
    for gear in (model.pinion, model.wheel):
        model.set(gear, depth_of_case_hardening_at_550_hv=(0.8, "mm"))
        model.refer(gear, "material", core_hardness_vickers=(350, "HV"))
    case, report = imported(model)
    expected = {"theta_oil": 70, "nu_100": 19, "rho_15": 880, "oil_type": "PAO", "CHD": 0.8}
    assert ({name: case["inputs"][name] for name in expected}, checks(report)) == (expected, "")
    case["inputs"] |= {"flank_fracture": True, "R_m_core": 1100, "A_FF_limit": 0.8}
    assert rated(case)["HV_core"] == pytest.approx((350, 350))


def test_a_soft_core_does_not_take_the_default(imported):
    model = pair()
    model.refer(model.pinion, "material", core_hardness_vickers=(200, "HV"))
    case, report = imported(model)
    assert case["inputs"]["HRC_core"] == [20, None]
    assert "softer than the conversion table" in checks(report)


@pytest.mark.parametrize(
    ("tool", "gear", "message"),
    [
        ({"normal_module": (5, "mm")}, {}, "4 mm and 5 mm disagree (normal_module)"),
        ({"tip_radius_factor": 0.3, "tip_radius": (0.6, "mm")}, {}, "0.3 and 0.15"),
        ({"dedendum_coefficient_reference_profile": 0.9}, {}, "reaches the tip"),
        ({"tip_radius": (40, "mm")}, {}, "gives rho_fP_star = 10, which is not allowed"),
        ({}, {"inner_diameter": (90, "mm")}, "leaves no rim"),
        ({}, {"helix_angle_reference_diameter": (10, "deg")}, "should differ in sign"),
    ],
)
def test_the_rules_point_out_what_does_not_fit(imported, tool, gear, message):
    model = pair()
    model.cut(model.pinion, **tool)
    model.set(model.pinion, **gear)
    model.set(model.wheel, **gear)
    assert message in checks(imported(model)[1])
