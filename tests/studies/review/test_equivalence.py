"""A change of method is told from a change of wording."""

import pytest

from gearspec._compiler.standards import find_standard
from gearspec._report.review.differing_lines import differing_lines
from gearspec._studies.review.differences import differences
from gearspec._verify.proofs import solver
from support import ROOT, write

BASE = find_standard("ISO 6336:2019")


def revised(tmp_path, text):
    path = write(tmp_path / "draft.yaml", f"standard: Draft\nextends: ISO 6336:2019\n{text}")
    return differences((BASE, find_standard(path)))


def quantity(name, body):
    return f'quantities:\n  {name}: {{clause: "99", {body}}}'


def edited(file, old, new):
    """A shipped spec file with one edit, as the body of a draft."""
    text = (ROOT / "spec" / file).read_text(encoding="utf-8")
    assert old in text
    return text.replace(old, new)


def test_2006_to_2019():
    found = differences((find_standard("ISO 6336:2006"), BASE))
    assert {"f_epsilon", "f_ZCa"} <= set(found.added)
    assert {"Y_beta", "Z_B", "K_v", "Y_F", "Z_v_ref", "tolerance_standard"} <= set(found.changed)
    assert not {"Z_H", "Z_E", "Y_S", "S_H", "sigma_F0"} & {*found.changed, *found.rewritten}
    assert "rho_fPv" in found.removed
    assert found.limits["Y_beta"].new == ["warns unless beta <= 25*deg"]


@pytest.mark.parametrize(
    ("name", "body"),
    [
        ("Z_beta", "is: cos(beta)**-0.5"),
        ("Z_beta", "is: (1 + tan(beta)**2)**0.25"),
        ("Z_H", "is: sqrt(2*cos(beta_b)/tan(alpha_wt))/cos(alpha_t)"),
        ("sigma_H", "is: sigma_Hw*(Z_B*(2 - gear) + Z_D*(gear - 1))"),
        ("S_H", "is: sigma_HG_ref*Z_N/sigma_H"),
        ("sigma_FE", "is: 2*sigma_Flim"),
        ("beta_F", "cases: [{when: beta < pi/6, is: beta}, {when: beta >= pi/6, is: 30*deg}]"),
        ("theta", "applies: not shaper_cut, solve: theta + H_aux == 2*G_aux*tan(theta)/z_n, "
         'between: [0, "acos(sqrt(Max(0, 2*G_aux/z_n)))"]'),
    ],
)  # fmt: skip
def test_an_equal_rewrite_is_no_change(tmp_path, name, body):
    found = revised(tmp_path, quantity(name, body))
    assert (found.changed, found.rewritten) == ([], [name])


def test_a_new_number_and_title_are_nothing(tmp_path):
    found = revised(tmp_path, quantity("Z_beta", 'title: New, formula: "7", is: sqrt(1/cos(beta))'))
    assert not any(found)


def test_a_step_that_gets_its_own_name_is_no_change(tmp_path):
    text = quantity("Z_beta", "is: sqrt(secant)")
    found = revised(tmp_path, text + '\n  secant: {title: Secant, clause: "1", is: 1/cos(beta)}')
    assert (found.added, found.changed) == (["secant"], [])


@pytest.mark.parametrize(
    ("file", "old", "new", "changed"),
    [
        ("iso6336-2/zone-factor.yaml", "sqrt(1/cos(beta))", "sqrt(1.000001/cos(beta))", ["Z_beta"]),
        ("iso6336-2/zone-factor.yaml", "sqrt(1/cos(beta))", "sqrt(1/cos(beta_b))", ["Z_beta"]),
        (
            "iso6336-3/form-factor.yaml",
            "epsilon_alphan >= 2,",
            "epsilon_alphan > 2,",
            ["f_epsilon"],
        ),
        ("iso6336-3/root-stress.yaml", "s_R/h >= 1.2", "s_R/h >= 1.2001", ["Y_B"]),
        ("iso6336-3/root-stress.yaml", "*Y_B*Y_DT", "*Y_B", ["sigma_F0"]),
        ("iso6336-1/dynamic-factor.yaml", "clamp(factor, 1, 2)", "clamp(factor, 1, 2.5)", ["K_v"]),
        ("iso6336-1/dynamic-factor.yaml", "[7, 26.8, 23.9]", "[7, 26.8, 24]", ["K_v_helical"]),
        ("iso6336-2/life.yaml", "[1, 1e7, 1.3]", "[1, 1e7, 1.31]", ["Z_NT", "Z_NT_static"]),
        ("iso6336-5/stress-limits.yaml", "HRC_core >= 30", "HRC_core >= 30.5", ["sigma_Flim"]),
        ("iso6336-2/safety.yaml", "default: 1.0", "default: 1.1", ["S_Hmin"]),
    ],
)
def test_a_small_change_is_found(tmp_path, file, old, new, changed):
    assert revised(tmp_path, edited(file, old, new)).changed == changed


def test_a_formula_without_a_value_does_not_hang(tmp_path):
    assert revised(
        tmp_path, quantity("Z_beta", "is: (9 + z_1**2)**(9 + z_2**2)**(9 + z_1**2)")
    ).changed == ["Z_beta"]


def test_another_search_is_a_change(tmp_path):
    spec = """
        standard: Wall
        quantities:
          depth: {title: Depth, clause: "5", maximises: exposure, between: [0, %s]}
          exposure: {title: Exposure, clause: "5", is: depth*exp(-depth)}
    """
    versions = tuple(find_standard(write(tmp_path / f"{end}.yaml", spec % end)) for end in (5, 9))
    assert differences(versions).changed == ["depth"]
    assert "between 0 and 9" in differing_lines(versions, "depth")[1][0].remark


def test_a_quantity_that_is_written_out_must_not_be_given(tmp_path):
    found = revised(tmp_path, quantity("S_H", "is: sigma_HG_ref*Z_N/sigma_H"))
    assert found.unless_given == {"S_H": ("sigma_HG",)}


def test_a_factor_that_people_give_cannot_be_written_out(tmp_path):
    assert revised(tmp_path, quantity("w", "is: F_t*K_A/b_eff")).changed == ["w"]


def test_the_range_of_a_computed_value_is_not_trusted(tmp_path):
    spec = """
        standard: Plate
        inputs: {x: {title: X, range: [0, 10]}}
        quantities:
          area: {title: Area, clause: "1", range: [0, 10], is: x**2}
          y: {title: Y, clause: "1", is: "%s"}
    """
    formulas = ("1", "1 + Max(0, 1e-4 - Abs(area - 50))")
    paths = (write(tmp_path / f"{n}.yaml", spec % each) for n, each in enumerate(formulas))
    found = differences(tuple(map(find_standard, paths)))
    assert found.changed == ["y"]
    assert found.witnesses["y"].case["x"] == pytest.approx(50**0.5, rel=1e-5)


def test_without_z3_an_equal_rewrite_is_undecided(monkeypatch, tmp_path):
    monkeypatch.setattr(solver, "find_spec", lambda _: None)
    found = revised(tmp_path, quantity("Z_beta", "is: cos(beta)**-0.5"))
    assert (found.rewritten, found.undecided) == ([], ["Z_beta"])


def test_a_narrow_dent_is_a_change_with_a_case_in_it():
    draft = find_standard(ROOT / "tests" / "verify" / "proofs" / "drafts" / "dent.yaml")
    witness = differences((BASE, draft)).witnesses["Z_epsilon"]
    assert witness.arguments["epsilon_beta"] == pytest.approx(1.3, abs=0.02)
    _, old, new = witness.results[0]
    assert new / old > 1.1


def test_a_floor_keeps_the_limits_of_the_formula_that_it_inherits(tmp_path):
    found = revised(tmp_path, quantity("Y_beta", 'is: "Max(inherited(Y_beta), 1.05)"'))
    assert found.changed == ["Y_beta"]
    assert "Y_beta" not in found.limits


def test_another_reading_of_a_given_value_is_never_proved_the_same(tmp_path):
    body = 'is: cos(beta)**-0.5, read_as: "Max(Z_beta, 1.3)"'
    assert revised(tmp_path, quantity("Z_beta", body)).rewritten == []
