import math
import subprocess
import sys

import pytest

import gearspec
from gearspec import InputError, evaluate, rate
from support import EXAMPLE_1, ROOT, base, write


def test_values_by_pair_gear_and_node():
    rating = rate(EXAMPLE_1)
    assert [round(value, 2) for value in (*rating["S_H"], *rating["S_F"])] == [
        1.03,
        1.09,
        2.09,
        2.25,
    ]
    assert rating["S_H_2"] == rating["S_H"][1]
    assert rating["beta"] == 15.8
    assert rating["theta_1"] == pytest.approx(0.78668, abs=1e-5)
    assert rating.passed
    assert not rate(base(S_Hmin=1.05)).passed
    with pytest.raises(KeyError, match="Did you mean S_H"):
        rating["S_HH"]


def test_a_given_value_replaces_its_formula_and_frees_its_inputs():
    rating = rate(base(K_Hbeta=1.25, bearing_span=None, d_sh=None))
    assert rating["K_Hbeta"] == 1.25
    assert rating["K_Fbeta"] == pytest.approx(1.25 ** rating["N_F"])
    assert "f_sh" not in rating.values


def test_values_hold_what_feeds_only_a_given_quantity():
    assert rate(base(K_v=1.1)).values["N"] == rate(base())["N"]


def test_a_given_value_without_effect_draws_a_finding():
    findings = rate(base(K_v=1.1, N=0.3)).findings
    assert any(each.quantity == "N" and "unused" in each.message for each in findings)
    assert not any("unused" in each.message for each in rate(base(N=0.3)).findings)


def test_every_offending_key_is_named_at_once():
    inputs = base(m_n=-8, nu_40=None, T_1=None, material="Ehh", K_Hbetta=1.3, b=[1, 2, 3])
    with pytest.raises(InputError) as refusal:
        rate(inputs)
    message = str(refusal.value)
    for part in (
        "m_n",
        "0.05 to 200",
        "nu_40",
        "T_1",
        "F_t",
        "Did you mean Eh",
        "K_Hbeta?",
        "3 values",
    ):
        assert part in message
    assert isinstance(refusal.value, ValueError)


def test_an_empty_case_lists_all_that_is_required():
    with pytest.raises(InputError) as refusal:
        rate({})
    required = "z m_n b tolerance_class material T_1 n_1 L_h nu_40 Ra_flank Ra_root K_Hbeta"
    words = str(refusal.value).split()
    assert [name for name in required.split() if name not in words] == []


def test_evaluate_asks_only_for_what_the_case_that_applies_needs():
    assert evaluate("Z_B", {"epsilon_beta": 1.2}) == pytest.approx(math.sqrt(1.2))
    assert evaluate("d", {"z": [20, 40], "m_n": 2}) == (40, 80)
    with pytest.raises(InputError, match="m_n is missing"):
        evaluate("d", {"z": 20})


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("is: sqrt(p - 2)", "no finite real value"),
        ("is: (p - 2)**0.5", "no finite real value"),
        ("is: Abs((p - 2)**0.5)", "no finite real value"),
        ("is: 1/(p - 1)", "no finite real value"),
        ("is: (9*p)**9**9", "no finite real value"),
        ("cases: [{when: p > 1, is: 1}]", "none of its cases applies"),
        ("solve: y**2 == -p, between: [0, 5]", "no solution"),
    ],
)
def test_a_formula_without_a_value_is_a_refusal(tmp_path, formula, reason):
    spec = write(
        tmp_path / "own.yaml",
        f"""\
        standard: Own
        inputs: {{p: {{title: Parameter}}}}
        quantities: {{y: {{title: Result, clause: "4.1", {formula}}}}}
        """,
    )
    with pytest.raises(InputError, match=rf"y \(Result\).*{reason}.*p = 1.*Own, 4.1"):
        rate({"p": 1}, standard=spec)


def test_standard_names_ignore_case_and_spaces():
    assert rate(base(), standard="iso6336 : 2019").standard == "ISO 6336:2019"
    with pytest.raises(InputError, match="Did you mean ISO 6336:2019"):
        rate(base(), standard="ISO 6336:2091")


def test_rating_is_light():
    script = (
        f"import sys; sys.path[:0] = {[str(ROOT / 'engine'), str(ROOT / 'generated')]!r}\n"
        f"import gearspec; gearspec.rate({base()!r}).findings\n"
        "print(*{'sympy', 'numpy', 'jinja2', 'yaml', 'pint', 'rich'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == ""


def test_public_names():
    assert {name for name in vars(gearspec) if not name.startswith("_")} <= set(gearspec.__all__)
