"""The verdict, and what it says of inputs that would otherwise be dropped."""

import numpy as np
import pytest
import yaml

import gearspec
from support.stages import COMMON, gearbox, planetary

PAIR = {**COMMON, "z": [21, 67], "m_n": 3.5, "beta": 12, "b": 45, "T_1": 300, "n_1": 1450}
RULE = """
standard: Works rule
extends: ISO 6336:2019
checks:
  fits:
    {quantity: b, require: b_1 <= 60, otherwise: fail, message: It fouls the housing. Narrow it., clause: "1"}
  covered:
    {quantity: m_n, require: m_n <= 4, otherwise: outside, message: Too coarse., clause: "2"}
  routine:
    {quantity: beta, require: false, otherwise: remark, message: Nothing new., clause: "3"}
"""  # noqa: E501


@pytest.fixture(scope="module")
def rule(tmp_path_factory):
    path = tmp_path_factory.mktemp("rule") / "rule.yaml"
    path.write_text(RULE)
    return str(path)


def under_a_spectrum(bins, **changes):
    return {"inputs": {**PAIR, "T_1": None, "L_h": None, **changes}, "spectrum": bins}


def warnings_of(rating):
    return [finding.message for finding in rating.findings if finding.level == "warning"]


@pytest.mark.parametrize(
    ("changes", "verdict", "status", "line"),
    [
        ({}, "passed", (0, 0), "PASSED. Governing"),
        ({"m_n": 5}, "passed_with_warnings", (0, 1), "OUTSIDE THE STANDARD'S SCOPE: Too coarse."),
        ({"b": 61}, "failed", (1, 1), "FAILED. CANNOT RUN: It fouls the housing. Governing"),
    ],
)
def test_the_verdict_is_alike_on_every_path(cli, tmp_path, rule, changes, verdict, status, line):
    inputs = {**PAIR, **changes}
    # The later ones are planned.
    for rating in (gearspec.rate(inputs, rule) for _ in range(4)):
        assert (rating.verdict, rating.passed) == (verdict, verdict != "failed")
        assert any(finding.fails for finding in rating.findings) == (verdict == "failed")
    for size in (1, 20):
        rows = gearspec.rate_many({**inputs, "T_1": np.full(size, 300)}, ["verdict"], rule)
        assert set(rows["verdict"]) == {verdict}
        assert rows["passed"][0] == (verdict != "failed")
    (tmp_path / "case.yaml").write_text(yaml.safe_dump({"standard": rule, "inputs": inputs}))
    printed = cli("rate", "case.yaml")
    assert (printed.status, cli("rate", "case.yaml", "--strict").status) == status
    assert line in " ".join(printed.out.split())
    assert "Nothing new" not in printed.out
    assert "Nothing new" in cli("rate", "case.yaml", "--all").out
    document = cli("rate", "case.yaml", "--json").json
    assert document["verdict"] == verdict
    assert document["values"]["S_H"]
    assert [x["fails"] for x in document["findings"]].count(True) == (verdict == "failed")


@pytest.mark.parametrize(
    "case",
    [
        planetary(b=61),
        gearbox(**{"stage_2.b": 61}),
        under_a_spectrum([{"T_1": 300, "L_h": 10}], b=61),
    ],
    ids=["stage", "gearbox", "spectrum"],
)
def test_a_part_that_cannot_run_fails_the_whole(rule, case):
    assert gearspec.rate(case, rule).verdict == "failed"
    rows = gearspec.rate_many({"nu_40": np.full(9, 220)}, standard=rule, case=case)
    assert not rows["passed"].any()
    assert not rows["error"].any()


@pytest.mark.parametrize(
    "command",
    [
        "capacity case.yaml",
        "sensitivity case.yaml",
        "solve case.yaml --for T_1 --target S_H_1=2",
        "compare case.yaml --standard EDITION",
        "sweep case.yaml --vary T_1=100,200",
        "batch rows.csv --case case.yaml",
    ],
)
def test_strict_makes_a_warning_end_with_status_1(cli, tmp_path, command):
    inputs = {**PAIR, "K_A": 0.9}
    (tmp_path / "case.yaml").write_text(yaml.safe_dump({"inputs": inputs}))
    (tmp_path / "rows.csv").write_text("T_1\n100\n200\n")
    arguments = [each.replace("EDITION", "ISO 6336:2006") for each in command.split()]
    assert [cli(*arguments, *more).status for more in ((), ["--strict"])] == [0, 1]


def test_tables_give_the_verdict_only_when_asked(cli, tmp_path):
    (tmp_path / "case.yaml").write_text(yaml.safe_dump({"inputs": PAIR}))
    (tmp_path / "rows.csv").write_text("K_A\n1\n0.9\n9\n-1\n")
    batch = ("batch", "rows.csv", "--case", "case.yaml", "--json")
    assert "verdict" not in cli(*batch).json["rows"][0]
    verdicts = [row["verdict"] for row in cli(*batch, "--outputs", "verdict").json["rows"]]
    assert verdicts == ["passed", "passed_with_warnings", "failed", None]
    swept = cli("sweep", "case.yaml", "--vary", "K_A=1,9", "--outputs", "verdict", "--json")
    assert [row["verdict"] for row in swept.json["rows"]] == ["passed", "failed"]


@pytest.mark.parametrize("copies", [1, 10])
def test_a_column_that_cannot_affect_a_row_is_said_in_that_row(cli, tmp_path, copies):
    inputs = {**PAIR, "HB": 300, "HRC": None}
    (tmp_path / "case.yaml").write_text(yaml.safe_dump({"inputs": inputs}))
    rows = "V,800,1\nV,,2\nEh,800,3\n" * copies
    (tmp_path / "rows.csv").write_text(f"material,yield_strength,K_A\n{rows}")
    rated = cli("batch", "rows.csv", "--case", "case.yaml", "--json").json["rows"]
    said = ["yield_strength is unused" in (row["warnings"] or "") for row in rated]
    assert said == [False, False, True] * copies


@pytest.mark.parametrize(
    ("case", "unused"),
    [
        ({**PAIR, "bearing_span": 200}, ["bearing_span"]),
        ({**PAIR, "material": ["Eh", "V"], "HB": [None, 300], "yield_strength": 800}, []),
        (
            {**PAIR, "material": ["Eh", "V"], "HB": [None, 300], "yield_strength": [900, 800]},
            ["yield_strength_1"],
        ),
        (planetary(**{"planet_ring.yield_strength": 800}), ["planet_ring.yield_strength"]),
        (gearbox(**{"stage_1.yield_strength": 800}), ["stage_1.yield_strength"]),
        (under_a_spectrum([{"T_1": 300, "L_h": 10, "n_1": 900}]), ["n"]),
        (under_a_spectrum([{"T_1": 300, "L_h": 10, "bearing_span": 200}]), ["bearing_span"]),
        (under_a_spectrum([{"T_1": 300, "L_h": 10, "n_1": 900}, {"T_1": 90, "L_h": 10}]), []),
    ],
)
def test_unused_names(case, unused):
    for rating in (gearspec.rate(case) for _ in range(1 if "inputs" in case else 4)):
        notes = [finding for finding in rating.findings if "given but unused" in finding.message]
        assert (rating.unused, len(notes)) == (unused, len(unused))


@pytest.mark.parametrize("stall", [{"n_1": 0, "L_h": 5}, {"L_h": 0}])
def test_a_load_without_speed_or_time_counts_in_the_static_check(stall):
    running = {"T_1": 300, "L_h": 20000}
    stalled = gearspec.rate(under_a_spectrum([running, {"T_1": 6000, **stall}]))
    creeping = {"T_1": 6000, **{name: value or 0.001 for name, value in stall.items()}}
    expected = gearspec.rate(under_a_spectrum([running, creeping]))
    for name in ("S_H_peak", "S_F_peak"):
        assert stalled[name] == pytest.approx(expected[name])
    assert not stalled.passed
    assert stalled["bins"] == 1


def test_a_stall_torque_passes_through_a_gearbox():
    bins = [{"T_1": 200, "L_h": 1000}, {"T_1": 9000, "n_1": 0, "L_h": 1}]
    rating = gearspec.rate({**gearbox(T_1=None, L_h=None), "spectrum": bins})
    assert max(rating["stage_2.S_F_peak"]) < 1
    assert not rating.passed


def test_a_power_at_rest_is_said_to_be_left_out():
    bins = [{"P": 40, "n_1": 1450, "L_h": 100}, {"P": 40, "n_1": 0, "L_h": 1}]
    (warning,) = warnings_of(gearspec.rate(under_a_spectrum(bins, n_1=None)))
    assert "A power at no speed gives no torque" in warning


def test_a_power_with_a_negative_speed_loads_the_other_flank():
    by_power = [{"P": 60, "n_1": sign * 1450, "L_h": 1000} for sign in (1, -1)]
    by_torque = [{"T_1": sign * 60 * 30000 / np.pi / 1450, "L_h": 1000} for sign in (1, -1)]
    first, second = (gearspec.rate(under_a_spectrum(bins)) for bins in (by_power, by_torque))
    assert first["S_F"] == pytest.approx(second["S_F"])


@pytest.mark.parametrize(("life", "count"), [(20000, 1), (10, 0)])
def test_a_life_that_the_bins_contradict(life, count):
    bins = [{"T_1": 300, "L_h": 5}, {"T_1": 400, "L_h": 5}]
    found = warnings_of(gearspec.rate(under_a_spectrum(bins, L_h=life)))
    assert len(found) == count
    assert all("20000 h" in x and "add up to 10 h" in x for x in found)


@pytest.mark.parametrize(
    ("changes", "passed"),
    [
        ({"planet_ring.S_Fmin": 9}, False),
        ({"planet_ring.S_Fmin": 1.5}, True),
        ({"planet_ring.S_Fmin_peak": 9}, True),
        ({"planet_ring.S_Fmin_peak": 9, "T_peak": 900}, False),
    ],
)
def test_a_minimum_for_one_mesh_counts(changes, passed):
    assert gearspec.rate(planetary(**changes)).passed == passed
    rows = gearspec.rate_many({"nu_40": np.full(9, 220)}, case=planetary(**changes))
    assert set(rows["passed"]) == {passed}


@pytest.mark.parametrize(
    ("second", "text"),
    [({"z": [35, 63]}, "an idler"), ({"z": [20, 63], "n_1": 900}, "drives it at 870")],
)
def test_a_stage_is_held_against_the_one_before(second, text):
    stages = [{"inputs": {"z": [21, 35]}}, {"inputs": second}]
    rating = gearspec.rate({"inputs": {**PAIR, "z": None, "T_1": 100}, "stages": stages})
    (found,) = (each.message for each in rating.findings if text in each.message)
    assert found.startswith("Stage 2: ")


@pytest.mark.parametrize("case", [{**PAIR, "T_peak_wheel": 9000}, planetary(T_peak_carrier=9000)])
def test_a_peak_under_the_name_of_a_result_warns(case):
    assert any("Enter it as T_peak" in each for each in warnings_of(gearspec.rate(case)))


@pytest.mark.parametrize(
    ("case", "text"),
    [
        ({**PAIR, "n_1": 14500, "K_v": 1.3}, "main resonance range"),
        ({**PAIR, "b": 300, "K_Hbeta": 1.05}, "needs a detailed analysis"),
        ({**PAIR, "s_R": 3, "Y_B": 1}, "thinner than the standard covers"),
        ({**PAIR, "HRC": 30, "sigma_Hlim": 1500, "sigma_Flim": 500}, "too soft"),
        (gearbox(**{"stage_2.T_sun": 200}), "the stage before passes on 600"),
        (
            under_a_spectrum([{"T_1": 90, "L_h": 9}, {"T_1": 300, "L_h": 9, "m_n": 5}]),
            "The bins differ in m_n",
        ),
    ],
)
def test_a_given_value_hides_no_fault(case, text):
    assert any(text in each for each in warnings_of(gearspec.rate(case)))


@pytest.mark.parametrize(
    "term",
    [
        {"P_nd": 10},
        {"oil": "VG 32"},
        {"accuracy": "AGMA Q6"},
        {"material": "16MnCr5 48 HRC", "HRC": 62},
    ],
)
def test_a_drawings_term_that_an_input_overrides_warns(term):
    assert any("the rating takes" in x for x in warnings_of(gearspec.rate({**PAIR, **term})))


def test_a_given_input_that_replaces_a_floor_is_noted(tmp_path):
    floor = 'quantities: {K_A: {clause: "4", is: "Max(inherited(K_A), 2)"}}'
    (tmp_path / "rule.yaml").write_text(f"standard: Rule\nextends: ISO 6336:2019\n{floor}\n")
    rating = gearspec.rate({**PAIR, "K_A": 1.25}, tmp_path / "rule.yaml")
    assert any(
        "K_A is entered as 1.25" in x.message and "give 2" in x.message for x in rating.findings
    )
