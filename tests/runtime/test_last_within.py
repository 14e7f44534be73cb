"""The search for the last place within a level gives what plain bisection does."""

import math

import pytest

from gearspec._runtime.axes import last_within

LOW, HIGH = 0.002, 200.0


@pytest.mark.parametrize(
    ("profile", "crossing", "most_values"),
    [
        (lambda x: (x / 1.3) ** 13, 1.3, 15),
        (lambda x: 0.5 * (x / 1.3) ** 6 + 0.5 * (x / 1.3) ** 40 if x > 1 else None, 1.3, 25),
        (lambda x: x**6 * (0.01 if x <= 1.3 else 5), 1.3, 66),
        (lambda x: 0 if x <= 0.07 else 2, 0.07, 54),
        (lambda x: min(x, 1) + max(x - 4, 0), 4, 66),
    ],
    ids=["power", "two powers", "jump", "step", "flat at the level"],
)
def test_it_finds_the_crossing_from_few_values(profile, crossing, most_values):
    asked = []
    found = last_within(lambda x: asked.append(x) or profile(x), LOW, HIGH, 1.0, "U")
    assert len(asked) <= most_values
    assert found == pytest.approx(crossing, rel=1e-14)
    low, high = LOW, HIGH
    for _ in range(52):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if (profile(middle) or 0) <= 1 else (low, middle)
    assert found == low


def test_the_bracket_may_run_downwards_and_through_zero():
    assert last_within(lambda x: 3 - x, 5, -5, 1.0, "U") == pytest.approx(2, rel=1e-14)
