"""References to other files, and archives with several models."""

import zipfile
from pathlib import Path

import pytest
import yaml

from support.rexs import Model, pair


def library():
    model = Model()
    model.tool = model.add("rack_shaped_tool", tip_radius_factor=0.15, protuberance_amount=0.1)
    return model


def referring(source, **own):
    model = pair()
    model.cut(model.pinion, data_source=source, referenced_component_id=library().tool, **own)
    return model


def run(cli, path):
    report = cli("import", path, "--json").json
    return yaml.safe_load(report["case"])["inputs"], " ".join(report["implausible"])


@pytest.mark.parametrize("source", ["lib/t.rexsj", ".\\lib\\t.rexsj", "./lib/../lib/t.rexsj"])
def test_a_reference_is_followed_in_the_folder_and_own_values_win(cli, source):
    Path("job/lib").mkdir(parents=True)
    Path("job/lib/t.rexsj").write_text(library().json())
    Path("job/m.rexs").write_text(referring(source, protuberance_amount=0.2).xml())
    inputs, checks = run(cli, "job/m.rexs")
    assert (inputs["rho_fP_star"], inputs["pr"], checks) == ([0.15, None], [0.2, None], "")


def test_a_reference_is_followed_in_the_archive(cli):
    with zipfile.ZipFile("m.rexsz", "w") as archive:
        archive.writestr("lib/t.rexs", library().xml())
        archive.writestr("job/m.rexs", referring("../lib/t.rexs").xml())
        archive.writestr("second.rexs", pair().xml())
    inputs, checks = run(cli, "m.rexsz")
    assert inputs["rho_fP_star"] == [0.15, None]
    assert checks == "The archive also holds second.rexs, which is not read."


def test_an_archive_does_not_reach_the_folder_beside_it(cli):
    Path("t.rexs").write_text(library().xml())
    with zipfile.ZipFile("m.rexsz", "w") as archive:
        archive.writestr("m.rexs", referring("t.rexs").xml())
    assert "the archive has no such file" in run(cli, "m.rexsz")[1]


def test_a_gear_from_another_file_brings_its_flanks_tool_and_material(cli):
    source = Model()
    gear = source.gear(source.add("shaft"), 20, 0.25)
    source.refer(gear, "material", surface_hardness_vickers=650, odd_property=1)
    source.cut(gear, data_source="t.rexs", referenced_component_id=library().tool)
    model = Model()
    fast = model.add("shaft")
    pinion = model.on(
        fast, "cylindrical_gear", data_source="lib/g.rexs", referenced_component_id=gear
    )
    model.mesh(pinion, model.gear(model.add("shaft"), 60))
    Path("lib").mkdir()
    for name, each in {"m.rexs": model, "lib/g.rexs": source, "lib/t.rexs": library()}.items():
        Path(name).write_text(each.xml())
    inputs, checks = run(cli, "m.rexs")
    assert [inputs[name][0] for name in ("z", "x", "HV", "rho_fP_star")] == [20, 0.25, 650, 0.15]
    assert "odd_property" in checks


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("../t.rexs", "only a relative path"),
        ("{folder}/t.rexs", "only a relative path"),
        ("C:\\tools\\t.rexs", "only a relative path"),
        ("file:t.rexs", "only a relative path"),
        ("link.rexs", "leaves the model's folder"),
        ("absent.rexs", "no such file"),
        (".", "no such file"),
        ("broken.rexs", "not valid XML"),
        ("m.rexs", "has no rack_shaped_tool with that id"),
        ("loop.rexs", "loop"),
    ],
)
def test_a_reference_that_is_not_followed_leaves_a_gap(cli, source, reason):
    Path("job").mkdir()
    Path("t.rexs").write_text(library().xml())
    if source == "link.rexs":
        Path("job/link.rexs").symlink_to(Path("t.rexs").resolve())
    Path("job/broken.rexs").write_text("<model>")
    loop = library()
    loop.components[-1]["has"] = {"data_source": "loop.rexs", "referenced_component_id": loop.tool}
    Path("job/loop.rexs").write_text(loop.xml())
    Path("job/m.rexs").write_text(referring(source.format(folder=Path.cwd())).xml())
    inputs, checks = run(cli, "job/m.rexs")
    assert inputs["rho_fP_star"] == ["fill in", None]
    assert "data_source" in checks
    assert reason in checks


def test_a_file_that_the_model_refers_to_is_not_overwritten(cli):
    Path("t.rexs").write_text(library().xml())
    Path("m.rexs").write_text(referring("t.rexs").xml())
    assert "is an input" in cli("import", "m.rexs", "-o", "t.rexs", "--force").err
