"""Which pictures a case gets, the layouts of stages, and a picture in each format."""

import itertools
import math
import re
import shutil
import subprocess
from functools import cache
from xml.etree import ElementTree

import pytest

from gearspec._compiler.standards import shipped_standards
from gearspec._inputs.cases.case import Case, read_case, with_keywords
from gearspec._model.errors import SpecError
from gearspec._model.files import spec_folder
from gearspec._report.document.files import write_document
from gearspec._report.document.model import Document
from gearspec._report.drawing.pictures import own_pictures, pictures_of
from gearspec._report.unit_system import shown_in
from gearspec._runtime.calculate import bind, calculate, evaluation_of
from support.drawings import overlap, texts, views_of

EXAMPLE = "examples/tr30-2022-example-1.yaml"
DUTY = {"m_n": 4, "b": 50, "material": "Eh", "HRC": 60, "tolerance_class": 6, "Ra_flank": 0.8}
DUTY |= {"Ra_root": 3, "K_Hbeta": 1.2, "P": 30, "L_h": 20000, "nu_40": 220, "K_A": 1}
PLANETS = {"n_sun": 1000, "K_gamma": 1.1, "k_tip": -0.15}


@cache
def example_picture():
    return pictures_of(rated(EXAMPLE))[0]


def rated(file, standard=None, **inputs):
    case = with_keywords(read_case(spec_folder() / file), inputs)
    return calculate(case, bind(case, standard))


@pytest.mark.parametrize("standard", shipped_standards(), ids=lambda standard: standard.name)
def test_every_standard_has_a_drawing(standard):
    (picture,) = own_pictures(
        evaluation_of(bind(Case({"z": [20, 41], "m_n": 3, "b": 30}), standard))
    )
    assert len(views_of(picture)) == (1 if standard.name == "BS 436:1940" else 3)


def test_gearbox_has_each_layout_and_mesh():
    pictures = pictures_of(rated("examples/nrel5mw-gearbox.yaml"))
    kinds = [re.search(r"Stage (\d).*?(Layout|Teeth)", each.caption).groups() for each in pictures]
    assert ["".join(kind) for kind in kinds] == [
        *("1Layout", "1Teeth", "1Teeth", "2Layout", "2Teeth", "2Teeth", "3Teeth")
    ]
    assert "planet (1) below, sun (2) above" in pictures[1].caption


@pytest.mark.parametrize(
    ("kind", "inputs"),
    [
        ("planetary", {"z": [19, 17, -53], "planets": 3, "z_0": [None, None, 20], **PLANETS}),
        ("planetary", {"z": [23, 20, -63], "planets": 4, "z_0": [None, None, 20], **PLANETS}),
        (
            "stepped_planetary",
            {"z": [18, 32, 21, -71], "planets": 3, "z_0": [None, None, None, 25], **PLANETS},
        ),
        ("idler", {"z": [21, 34, 25], "n_1": 980}),
        ("idler", {"z": [30, 21, -90], "z_0": [None, None, 25], "n_1": 980, "k_tip": -0.15}),
    ],
)
def test_teeth_of_a_layout_fit_into_each_other(kind, inputs):
    case = Case({**DUTY, **inputs}, kind=kind)
    calculation = calculate(case, bind(case))
    views = views_of(pictures_of(calculation)[0])
    for view in views:
        for edge, body in itertools.permutations(range(len(view.bodies)), 2):
            # A gear that is half a pitch out overlaps by more than half a module.
            assert overlap(view.edges[edge][::7], view.bodies[body]) < 0.1 * DUTY["m_n"]
    first_mesh = next(iter(calculation.parts.values()))[1]
    ends = views[0].dots[[0, 1 if kind == "idler" else -1]]
    assert math.dist(*ends) == pytest.approx(first_mesh.values["a"], abs=0.3)


def test_scale_bar_and_sizes_follow_the_units():
    calculation = rated(EXAMPLE)
    with shown_in("inch"):
        (picture,) = pictures_of(calculation)
    pinion, s_fn = views_of(picture)[1], calculation.values["s_Fn"][0]
    assert texts(ElementTree.fromstring(picture.svg))[-1].endswith(" in")
    assert math.dist(*pinion.bold[0]) == pytest.approx(s_fn, rel=0.003)
    assert f"sFn = {s_fn / 25.4:.4f} in" in pinion.texts


def test_drawing_leaves_the_rating_as_it_was():
    drawn, plain = rated(EXAMPLE), rated(EXAMPLE)
    pictures_of(drawn)
    assert (drawn.values, drawn.used, drawn.findings) == (plain.values, plain.used, plain.findings)


def test_what_is_not_known_is_left_out_or_said():
    (picture,) = pictures_of(rated(EXAMPLE, s_Fn=[15, None], d_f=[None, 830]))
    assert len(views_of(picture)) == 2
    assert "does not cut the wheel's rated root circle" in picture.caption
    assert not own_pictures(evaluation_of(bind(Case({"z": [20, 41]}))))


def test_own_standard_keeps_the_drawing_whatever_its_names(tmp_path):
    file = tmp_path / "own.yaml"
    head = "standard: Own\nextends: ISO 6336:2019\n"
    file.write_text(head + "inputs:\n  radius: {title: Radius, unit: mm, default: 3}\n")
    assert pictures_of(rated(EXAMPLE, file)) == [example_picture()]
    file.write_text(head + "drawings: []\n")
    assert pictures_of(rated(EXAMPLE, file)) == []
    file.write_text(head + "drawings: [mine.yaml]\n")
    with pytest.raises(SpecError, match="drawings takes only these files"):
        rated(EXAMPLE, file)


def test_svg_is_self_contained():
    picture = example_picture()
    elements = list(ElementTree.fromstring(picture.svg).iter())
    tags = {element.tag.partition("}")[2] for element in elements}
    assert tags == {"svg", "rect", "path", "circle", "text", "tspan"}
    assert not {"style", "id", "href", "class"} & {key for e in elements for key in e.attrib}


@pytest.mark.parametrize("suffix", [".html", ".md", ".tex", ".pdf"])
def test_each_format_holds_the_picture(suffix, tmp_path):
    picture = example_picture()
    main, *beside = write_document(Document("Pair", [picture]), tmp_path / f"pair{suffix}")
    if suffix == ".html":
        assert "data:image/svg+xml;base64," in main.read_text()
    elif suffix == ".md":
        assert f"(<{beside[0].name}>)" in main.read_text()
        assert beside[0].read_text() == picture.svg
    else:
        if not shutil.which("pdftotext"):
            pytest.skip("pdftotext is not installed")
        assert suffix == ".pdf" or beside[0].name in main.read_text()
        command = ["pdftotext", (*beside, main)[0], "-"]
        assert (
            "16.05 mm" in subprocess.run(command, capture_output=True, text=True, check=True).stdout
        )
