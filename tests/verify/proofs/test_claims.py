"""What `check` proves, what it refutes, and that it never calls a false claim proved."""

from pathlib import Path

import pytest

from gearspec._compiler.standards import find_standard
from gearspec._verify.checking.run import check
from gearspec._verify.proofs import solver
from gearspec._verify.proofs.claims import Prover
from gearspec._verify.proofs.premises import Premises
from support import write
from support.mutants import KINDS, score

DRAFTS = Path(__file__).with_name("drafts")
HEAD = """\
standard: Own
inputs:
  x: {title: X, range: [0, 10]}
  p: {title: P, range: [1, 3]}
  n: {title: N, type: integer, range: [1, 20]}
quantities:
  area: {title: Area, clause: "1", range: [0, 10], is: x*p}
  loose: {title: Loose, clause: "1", range: [0, 20], is: x*p/2, bounds: loose < 14.9999999}
  regime: {title: R, clause: "1", words: [low, high], cases: [{when: x < p, is: "'low'"}, {when: x >= p, is: "'high'"}]}
"""  # noqa: E501


def cases(*pairs):
    return f"cases: [{', '.join(f'{{when: {when}, is: {value}}}' for when, value in pairs)}]"


def own(tmp_path, formula):
    text = f"{HEAD}  y: {{title: Y, clause: '1', {formula}}}\n"
    return find_standard(write(tmp_path / "own.yaml", text))


def statuses(claims, kind):
    return {claim.status for claim in claims if claim.kind == kind}


# Each holds with the first text put in, and fails narrowly with the second.
@pytest.mark.parametrize(
    ("kind", "formula", "true", "false"),
    [
        ("complete", cases(("x < 3", 1), ("x %s 3", 1)), ">=", ">"),
        ("complete", cases(("n <= 6", 1), ("n >= %s", 1)), "7", "8"),
        ("disjoint", cases(("x < 3", 1), ("x >= %s", 1)), "3", "2.9999999"),
        ("continuous", cases(("x < 4", "sqrt(x)"), ("x >= 4", "%s")), "2", "2.0001"),
        ("continuous", cases(("x < 4", "x"), ("2*x >= 8", "%s")), "4", "4.001"),
        ("continuous", cases(("x != 4", "x"), ("x == 4", "%s")), "4", "4.001"),
        ("continuous", cases(("regime == 'low'", "x"), ("regime == 'high'", "%s")), "p", "1.001*p"),
        ("continuous", cases(("x <= 4", 0), ("x > 4", "%s")), "x - 4", "(x - 4)/Abs(x - 4)"),
        ("bounds", "is: log(p), bounds: y < %s", "1.0987", "1.0986"),
        ("bounds", "is: exp(-p), bounds: y > %s", "0.0497", "0.0498"),
        ("bounds", "is: p**0.37, bounds: 1 <= y < %s", "1.502", "1.501"),
        ("bounds", "is: cos(p/3), bounds: y > %s", "0.5", "0.5404"),
        ("bounds", "is: sin(x), bounds: y %s 1", "<=", "<"),
        ("bounds", "is: atan(x), bounds: y < %s", "1.6", "1.471"),
        ("bounds", "is: acos(x/10), bounds: y %s pi/2", "<=", "<"),
        ("bounds", "is: tanh(x), bounds: y %s 0", ">=", ">"),
        ("bounds", "is: 'Mod(x, 3)', bounds: y < %s", "3", "2.99999"),
        ("bounds", "is: ceiling(x) - x, bounds: y %s 0", ">=", ">"),
        ("bounds", "is: loose, bounds: y <= %s", "20", "14.9999999"),
        ("monotonic", "is: x*(%s - x), rises_with: x", "20", "19.9999"),
        ("real", "is: sqrt(%s - x*p)", "30", "29.99999"),
        ("real", "is: 1/(x**2 - %s)", "101", "2"),
        ("real", "is: (x - %s)**p", "0", "0.0001"),
    ],
)
def test_a_true_claim_is_proved_and_its_false_twin_is_not(tmp_path, kind, formula, true, false):
    for text, status in ((true, "proved"), (false, "tested")):
        standard = own(tmp_path, formula % text)
        claims = Prover(Premises(standard), [kind]).claims(standard.entries["y"])
        assert statuses(claims, kind) == {status}


def test_a_range_that_designs_leave_is_not_assumed(tmp_path):
    standard = own(tmp_path, cases(("area <= 20", 1), ("area > 20.00001", 1)))
    outcome = check(standard, ["y"])
    assert statuses(outcome.claims, "complete") == {"refuted"}
    (gap,) = outcome.findings
    assert 20 < gap.design["x"] * gap.design["p"] <= 20.00001 * (1 + 1e-9)


def test_a_gap_that_is_narrow_in_two_variables(cli):
    outcome = cli("check", "Z_epsilon", "--standard", DRAFTS / "narrow-gap.yaml", "--json")
    (gap,) = outcome.json["findings"]
    assert (outcome.status, gap["kind"]) == (1, "gap")
    assert 1.3 < gap["example"]["epsilon_beta"] < 1.300001
    by_kind = {claim["kind"]: claim["status"] for claim in outcome.json["claims"]}
    assert (by_kind["complete"], by_kind["disjoint"]) == ("refuted", "proved")


def test_without_z3_nothing_is_proved_that_needs_it(monkeypatch, tmp_path):
    monkeypatch.setattr(solver, "find_spec", lambda _: None)
    outcome = check(own(tmp_path, cases(("x < 3", "sqrt(x)"), ("x >= 3", "sqrt(3)"))), ["y"])
    assert {claim.status for claim in outcome.claims} == {"tested"}
    assert solver.NO_SOLVER in outcome.notes


def test_every_formula_of_iso_6336_is_proved_complete_and_disjoint():
    standard, kinds = find_standard(None), ("complete", "disjoint")
    prover = Prover(Premises(standard), kinds)
    claims = [x for entry in standard.entries.values() if entry.cases for x in prover.claims(entry)]
    assert [x for x in claims if x.kind in kinds and x.status != "proved"] == []
    assert sum(claim.kind == "bounds" for claim in claims) >= 60


@pytest.mark.parametrize(("name", "at"), [("K_v", "N == 1.15"), ("Y_N", "N_L == N_F_knee")])
def test_a_boundary_that_a_word_decides_is_proved_continuous(name, at):
    standard = find_standard(None)
    claims = Prover(Premises(standard), ["continuous"]).claims(standard.entries[name])
    assert [claim.status for claim in claims if claim.at == at] == ["proved"]


def test_no_mutant_with_a_fault_is_called_proved_or_the_same():
    counts, fooled = score(8)
    assert fooled == []
    assert sum(counts[kind, "with a fault"] for kind in KINDS) >= 2
