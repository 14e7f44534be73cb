import pytest

import gearspec
from support import EXAMPLE_1, base


def test_the_printed_facewidth_meets_the_target_for_both_gears(cli):
    done = cli("solve", EXAMPLE_1, "--for", "b", "--target", "SH=1.1", "--between", "2:8 in")
    width = float(done.out.partition("b = ")[2].split()[0])
    assert done.status == 0
    assert 1.1 <= min(gearspec.rate(base(b=width))["S_H"]) < 1.10001


def test_every_crossing_is_listed_and_a_jump_is_told_from_a_root(cli, beam_case):
    solve = ("solve", beam_case, "--set", "dip=0.3", "--for", "load", "--target", "S=1")
    found = cli(*solve, "--json").json["solutions"]
    assert [each["kind"] for each in found] == ["jump", "jump", "root"]
    assert [each["value"] for each in found] == pytest.approx([40, 60, 100], rel=1e-8)
    assert all(each["result"] >= 1 for each in found)
    assert "jump, not a root" in cli(*solve).out


def test_a_whole_number_is_the_first_that_meets_the_target(cli, beam_case):
    done = cli("solve", beam_case, "--for", "bolts", "--target", "S=101", "--json").json
    assert (done["value"], done["solutions"][0]["kind"]) == (26, "step")


def test_a_root_right_beside_a_refusal_is_found(cli, beam_case):
    done = cli("solve", beam_case, "--for", "load", "--target", "S=0.2001", "--json")
    assert done.json["value"] == pytest.approx(100 / 0.2001, rel=1e-8)


def test_no_solution_shows_the_closest_and_the_refusal(cli, beam_case):
    done = cli("solve", beam_case, "--for", "load", "--target", "S=0.1")
    assert done.status == 1
    assert "No load from" in done.out
    assert "Too heavy" in done.out


@pytest.mark.parametrize(
    ("name", "target", "message"),
    [
        ("material", "S_H=1", "not a number"),
        ("b", "S_H", "write name=value"),
        ("b", "S_H=high", "not a number"),
        ("b", "sigma_F=300", "name one of sigma_F_1, sigma_F_2"),
        ("b", "b_1=300", "another quantity"),
        ("Ra_root", "S_H=1.2", "does not depend"),
    ],
)
def test_refusals(cli, name, target, message):
    done = cli("solve", EXAMPLE_1, "--for", name, "--target", target)
    assert (done.status, message in done.err) == (2, True)
