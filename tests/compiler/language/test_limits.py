"""Specs that would take without end to read or to rate, were it not for a limit."""

import pytest

import gearspec
from support import write

HEAD = "standard: Own\ninputs: {x: {title: X, default: 1.5}}\n"
WORDS = f"[{', '.join(f'w{n}' for n in range(300))}]"


def functions(count, formula):
    """f0, f1, ...: each is the formula, with @ for the one before it."""
    bodies = {"k": "1", "f0": "a"}
    bodies |= {f"f{n}": formula.replace("@", f"f{n - 1}") for n in range(1, count)}
    lines = (
        f"  {name}: {{title: F, clause: '1', of: [a], is: {x}}}\n" for name, x in bodies.items()
    )
    return "functions:\n" + "".join(lines)


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(functions(45, "k(@(a) + @(a + 1))"), id="ignored arguments"),
        pytest.param(functions(150, "@(a)"), id="chain of functions"),
        pytest.param(f"members: {{name: m, labels: {WORDS}}}", id="members"),
        pytest.param(
            "tables: {t: {title: T, clause: '1', keys: [a, b, c], columns: {v: '1'},"
            f" interpolate: linear, rows: [[&w {WORDS}, *w, 0, 1], [*w, *w, 1, 1]]}}}}",
            id="table",
        ),
    ],
)
def test_a_limit_is_named(tmp_path, text):
    with pytest.raises(gearspec.SpecError, match="the limit of"):
        gearspec.rate({}, standard=write(tmp_path / "own.yaml", HEAD + text))


@pytest.mark.parametrize("nine", ["(x - x + 9)", "(x/x + x/x + x/x)"])
def test_a_tower_of_powers_that_cancels_to_constants(tmp_path, nine):
    tower = "**".join([nine] * 5)
    entry = f"quantities: {{y: {{title: Y, clause: '1', solve: y == {tower}, between: [0, 9]}}}}"
    with pytest.raises(gearspec.InputError, match="no finite real value"):
        gearspec.rate({}, standard=write(tmp_path / "own.yaml", HEAD + entry))
