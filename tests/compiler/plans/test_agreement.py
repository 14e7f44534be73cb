"""The planned programs against the traced evaluation: values, refusals and findings."""

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import gearspec
from gearspec._compiler.standards import shipped_standards
from gearspec._inputs.cases.case import read_case
from gearspec._runtime import calculate as _calculate
from gearspec._runtime import quick
from gearspec._runtime.calculate import Shell
from gearspec._runtime.rows.outcomes import SEPARATOR
from gearspec._studies.outputs import default_outputs
from support import base, calculate, regeared, write
from support.designs import random_designs
from support.stages import gearbox, planetary

ROWS = 12


def traced(inputs, standard):
    try:
        return calculate(inputs, standard), ()
    except gearspec.InputError as error:
        return None, error.problems


def scattered(start, standard, seed):
    """Columns around a design, wide enough that some rows change branch or are refused."""
    random = np.random.default_rng(seed)
    spread = random.choice([0.003, 0.03, 0.3], ROWS)
    columns = dict(start)
    for node, value in start.items():
        entry = standard.nodes[node].entry
        if entry.kind in ("word", "flag"):
            if random.random() < 0.25 and not any(
                r.asked_by == node for r in standard.header.results
            ):
                others = random.choice(np.array(entry.words or (True, False), object), ROWS)
                columns[node] = np.where(spread > 0.01, others, value)
        elif random.random() < 0.5:
            wide = 10 if entry.range and entry.range.high >= 1e5 and entry.unit != "mm" else 1
            column = value * np.exp(random.normal(0, spread * wide))
            columns[node] = np.round(column) if entry.kind == "integer" else column
    columns[next(iter(start))] = np.resize(columns[next(iter(start))], ROWS)
    return columns


def check_agreement(columns, standard):
    extra = [
        node
        for _, names in standard.header.summary
        for name in names
        for node in standard.nodes_of(name)
    ]
    outputs = [*default_outputs(standard, {}), *extra]
    table = gearspec.rate_many(columns, outputs, standard)
    for row in range(ROWS):
        inputs = {n: np.asarray(x).tolist()[row] if np.ndim(x) else x for n, x in columns.items()}
        calculation, problems = traced(inputs, standard)
        assert bool(table["error"][row]) == bool(problems), (table["error"][row], problems)
        if problems:
            assert np.isnan(table[outputs[0]][row])
            with pytest.raises(gearspec.InputError):
                gearspec.rate(inputs, standard)
            continue
        warnings = set(filter(None, table["warnings"][row].split(SEPARATOR)))
        assert warnings == {str(x) for x in calculation.findings if x.level == "warning"}
        assert table["passed"][row] == calculation.passed
        single = gearspec.rate(inputs, standard)
        assert (single.findings, single.passed) == (calculation.findings, calculation.passed)
        for node in outputs:
            expected = calculation.available(node)
            if expected is None:
                assert table[node][row] is None or np.isnan(table[node][row])
            elif isinstance(expected, str | bool):
                assert table[node][row] == single[node] == expected
            else:
                assert table[node][row] == pytest.approx(expected, rel=1e-9, abs=1e-12), node
                assert single[node] == pytest.approx(expected, rel=1e-12), node


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("standard", shipped_standards(), ids=lambda standard: standard.name)
def test_arrays_and_single_ratings_agree(standard):
    starts = random_designs(standard, 12)

    @settings(max_examples=8 if standard.header.is_default else 3, phases=[Phase.generate])
    @given(st.sampled_from(starts), st.integers(0, 2**32))
    def agree(start, seed):
        check_agreement(scattered(start, standard, seed), standard)

    agree()


@pytest.mark.parametrize("case", [planetary(), gearbox()], ids=["planetary", "gearbox"])
def test_stages_are_rated_as_arrays_whatever_their_layout(case, monkeypatch):
    """The sun is the pinion in some rows only, and any member is held."""
    random, prefix = np.random.default_rng(1), "stage_2." if "stages" in case else ""
    sun, planet = random.integers(18, 45, (2, 90))
    columns = {
        f"{prefix}z_1": sun,
        f"{prefix}z_2": planet,
        f"{prefix}z_3": -sun - 2 * planet,
        f"{prefix}planetary_stiffness": np.full(90, "single_pair"),
        f"{prefix}fixed": random.choice(["ring", "carrier"], 90),
    }
    traced_rows = []
    calculate_row = Shell.calculate
    monkeypatch.setattr(Shell, "calculate", lambda *x: traced_rows.append(x) or calculate_row(*x))
    table = gearspec.rate_many(columns, case=case)
    assert len(traced_rows) < 9
    for row in range(0, 90, 6):
        overrides = (("", {name: column[row].item() for name, column in columns.items()}),)
        read = read_case(case)._replace(overrides=overrides)
        single = _calculate.calculate(read, _calculate.bind(read))
        warnings = set(filter(None, table["warnings"][row].split(SEPARATOR)))
        assert warnings == {str(x) for x in single.findings if x.level == "warning"}
        for margin in single.margins:
            assert table[margin.node][row] == pytest.approx(margin.value, rel=1e-9)


def test_a_recurring_shape_is_planned_and_still_checked():
    ratings = [gearspec.rate(base(T_1=8000 + step, K_gamma=1)) for step in range(4)]
    assert type(ratings[-1]) is not gearspec.Rating
    assert len({rating["S_H"] for rating in ratings}) == 4
    assert ratings[-1].values == calculate(base(T_1=8003, K_gamma=1)).values
    for bad in (-1, True, float("nan"), "x", [1, 2], 10**400):
        with pytest.raises(gearspec.InputError):
            gearspec.rate(base(T_1=bad, K_gamma=1))
    with pytest.raises(gearspec.InputError):
        gearspec.rate(base(z=[17.5, 103], K_gamma=1))


def test_a_rating_keeps_its_inputs_when_the_caller_changes_them():
    inputs = base(b=[100, 100], N_M=1)
    rating = [gearspec.rate(inputs) for _ in range(quick.RATINGS_BEFORE_PLANNING + 1)][-1]
    inputs["b"][0] = 50
    assert rating.values["b"] == (100, 100)


def test_a_refused_row_says_why_with_its_own_values():
    table = gearspec.rate_many(regeared(beta=0, h_aP_star=np.linspace(0.5, 1, 20)))
    with pytest.raises(gearspec.InputError) as refusal:
        gearspec.rate(regeared(beta=0, h_aP_star=0.5))
    assert table["error"][0] == str(refusal.value)
    assert table["error"][-1] == ""


@pytest.mark.filterwarnings("error")
def test_a_branch_that_is_not_taken_does_no_harm(tmp_path):
    spec = write(
        tmp_path / "own.yaml",
        """\
        standard: Own
        inputs: {x: {title: X}}
        quantities:
          y: {title: Y, clause: '1', cases: [{when: x > 0, is: 1/x}, {when: -5 < x <= 0, is: 1}]}
          w: {title: W, clause: '2', is: "Min(1/(x - 4), 7)"}
        """,
    )
    table = gearspec.rate_many({"x": np.array([0.0, 2, -5, 4] * 3)}, standard=spec)
    np.testing.assert_array_equal(table["y"][:4], [1, 0.5, np.nan, np.nan])
    assert "none of its cases applies" in table["error"][2]
    assert "no finite real value" in table["error"][3]
