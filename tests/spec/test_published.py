"""Figures that were published: the examples, and the tables of the standard."""

import csv
from pathlib import Path

import pytest
import yaml

import gearspec
from gearspec._verify.examples import example_paths, validate
from support import EXAMPLES

DATA = Path(__file__).parent / "data"


@pytest.mark.parametrize("path", example_paths(), ids=lambda path: path.stem)
def test_example_agrees(path):
    for result in validate([path]):
        assert result.misses == []


@pytest.mark.parametrize(
    "name",
    ["stplus-36-54-iso1996", "stplus-fzg-c-iso2019-all-modes", "kisssoft-nrel5mw-stage3-scuffing"],
)
def test_disputed_figures_follow_from_their_stated_cause(name):
    case = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    rating = gearspec.rate(case["inputs"], case["standard"])
    for figure, dispute in case["disputed"].items():
        assert rating[figure] == pytest.approx(dispute["computed"], rel=1e-3), figure
        if cause := dispute.get("reproduced_with"):
            explained = gearspec.rate(case["inputs"] | cause, case["standard"])
            # The band of ISO/TR 6336-30, as for the figures that are not disputed.
            assert explained[figure] == pytest.approx(dispute["published"], rel=5e-3), figure


def test_the_2022_examples_hold_1019_figures():
    results = validate(path for path in example_paths() if path.stem.startswith("tr30-2022"))
    assert sum(len(result.calculation.comparisons) for result in results) == 1019


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", ["f_epsilon", "Y_beta"])
def test_table_of_the_presentation(name):
    with (DATA / f"{name}.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 286
    for row in rows:
        published = float(row.pop(name))
        assert gearspec.evaluate(name, row) == pytest.approx(published, abs=5.1e-5), row


@pytest.mark.parametrize(
    ("materials", "moduli", "published"),
    [
        (["Eh", "V"], None, 189.8),
        (["St", "St(cast)"], None, 188.9),
        (["NT", "GGG(perl)"], None, 181.4),
        (["IF", "GTS"], None, 181.4),
        (["V", "GG"], [None, 126000], 165.4),
        (["NV(nitr)", "GG"], None, 162.0),
        (["St(cast)", "St(cast)"], None, 188.0),
        (["St(cast)", "GGG(bai)"], None, 180.5),
        (["St(cast)", "GG"], None, 161.4),
        (["GGG(ferr)", "GTS"], None, 173.9),
        (["GGG(perl)", "GG"], None, 156.6),
        (["GG", "GG"], [126000, None], 146.0),
        (["GG", "GG"], None, 143.7),
    ],
)
def test_table_4_of_part_2(materials, moduli, published):
    assert round(gearspec.evaluate("Z_E", {"material": materials, "E": moduli}), 1) == published


@pytest.mark.parametrize("final", [0.85, 1.0])
@pytest.mark.parametrize(
    ("materials", "limited_pitting", "points"),
    [
        ("St V GGG(perl) GGG(bai) GTS Eh IF", True, {1e3: 1.6, 6e5: 1.6, 1e7: 1.3, 1e9: 1}),
        ("St V GGG(perl) GGG(bai) GTS Eh IF", False, {1e3: 1.6, 1e5: 1.6, 5e7: 1}),
        ("GG GGG(ferr) NT NV(nitr)", False, {1e3: 1.3, 1e5: 1.3, 2e6: 1}),
        ("NV(nitrocar)", True, {1e3: 1.1, 1e5: 1.1, 2e6: 1}),
    ],
)
def test_table_5_of_part_2(materials, limited_pitting, points, final):
    for material in materials.split():
        inputs = {"material": material, "limited_pitting": limited_pitting, "Z_NT_1e10": final}
        for cycles, published in {**points, 1e10: final}.items():
            computed = gearspec.evaluate("Z_NT_1", {**inputs, "N_L": cycles})
            assert computed == pytest.approx(published, rel=1e-12)


@pytest.mark.parametrize(("nu_50", "nu_f"), [(15, 0.023), (30, 0.067), (61, 0.158), (180, 0.370)])
def test_table_6_of_part_2(nu_50, nu_f):
    factor = gearspec.evaluate("Z_L_ref", {"nu_50": nu_50, "C_ZL": 0.83})
    assert (factor - 0.83) / (4 * 0.17) == pytest.approx(nu_f, abs=1e-3)


@pytest.mark.parametrize(("edition", "published"), [(2013, [8.5, 9.5, 8]), (1995, [8, 10, 8.5])])
def test_tolerances_of_the_pinion_of_example_1(edition, published):
    inputs = {"z": 17, "m_n": 8, "beta": 15.8, "b": 100, "tolerance_class": 5}
    inputs["tolerance_standard"] = edition
    names = ("f_pt_1", "f_falpha_1", "f_Hbeta_1")
    assert [gearspec.evaluate(name, inputs) for name in names] == published
