import pytest

import gearspec
from gearspec._studies.capacity import capacities, lives
from support import base, calculate, write


def test_each_result_just_meets_its_limit_however_the_load_is_given():
    by_torque = capacities(calculate(base()))
    by_force = capacities(calculate(base(T_1=None, F_t=50_000)))
    for capacity, other in zip(by_torque, by_force, strict=True):
        again = gearspec.rate(base(T_1=None, P=capacity.power))
        assert again[capacity.node] == pytest.approx(1, rel=1e-8)
        assert again["K_v"] != gearspec.rate(base())["K_v"]
        assert other.load == pytest.approx(capacity.load, rel=1e-8)


def test_the_life_replaces_given_load_cycles():
    found = lives(calculate(base(L_h=None, N_L=1e6)))
    assert gearspec.rate(base(L_h=found["S_H_1"].value))["S_H_1"] == pytest.approx(1, rel=1e-8)
    assert found["S_F_1"].kind == "unlimited"


def test_a_given_life_factor_does_not_make_the_life_unlimited():
    assert lives(calculate(base(Z_NT=1)))["S_H_1"].kind == "unknown"


@pytest.mark.parametrize(
    ("inputs", "kind", "load", "reason"),
    [
        ({"load": 10}, "root", 100, ""),
        ({"load": 400}, "root", 100, ""),
        ({"load": 10, "dip": 0.5}, "root", 50, ""),
        ({"load": 80, "dip": 0.5}, "root", 50, "met again at load = 80 N"),
        ({"load": 10, "dip": 0.3}, "jump", 40, "jumps from 2.5 to 0.75"),
        ({"load": 10, "strength": 900}, "unknown", None, "still met at load = 500 N"),
        ({"load": 10, "S": 0.5}, "unknown", None, "does not depend on load"),
    ],
)
def test_the_first_loss_from_below_counts(beam, inputs, kind, load, reason):
    (capacity,) = capacities(calculate(inputs, beam))
    assert capacity.reach.kind == kind
    assert capacity.load["load"] == (load and pytest.approx(load, rel=1e-8))
    assert reason in capacity.reason
    assert bool(reason) == bool(capacity.reason)


@pytest.mark.parametrize(
    ("load", "kind", "hours"), [(80, "root", 1250), (30, "unlimited", None), (300, "none", None)]
)
def test_lives(beam, load, kind, hours):
    life = lives(calculate({"load": load}, beam))["S"]
    assert (life.kind, life.value) == (kind, hours and pytest.approx(hours, rel=1e-8))


def test_the_command_never_rounds_a_capacity_up(cli, beam_case):
    done = cli("capacity", beam_case, "--set", "strength=99.999")
    assert (done.status, "Capacity: load = 99.99 N." in done.out) == (0, True)
    governing = cli("capacity", beam_case, "--json").json["governing"]
    assert (governing["factor"], governing["life"]["kind"]) == (pytest.approx(4), "unlimited")


def test_a_result_that_ceases_to_apply_has_no_capacity(beam, cli):
    own = write(
        beam.with_name("worn.yaml"),
        f"""\
        standard: Worn
        extends: {beam}
        quantities: {{W: {{title: Wear, clause: "3", applies: load < 26, is: 900/load}}}}
        results:
          - {{quantity: S, minimum: S_min, mode: bending}}
          - {{quantity: W, minimum: S_min, mode: wear}}
        """,
    )
    bending, wear = capacities(calculate({"load": 25}, own))
    assert (bending.reach.kind, wear.reach.kind) == ("root", "unknown")
    assert "W does not apply" in wear.reason
    case = write(beam.with_name("worn-case.yaml"), "standard: worn.yaml\ninputs: {load: 25}\n")
    assert set(cli("sensitivity", case, "--json").json["inputs"]["load"]["up"]["changes"]) == {"S"}
    rows = cli("sweep", case, "--vary", "load=10:90:1", "--json").json["rows"]
    assert [(row["S"], row["W"]) for row in (rows[0], rows[40])] == [(10, 90), (2, None)]
