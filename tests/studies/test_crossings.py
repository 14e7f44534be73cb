"""A function that turns back between two trial points."""

import pytest

from gearspec._studies.crossings import closest_approach

POINTS = [0, 40, 80, 120]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("turn", [3, 47, 119])
def test_the_turning_point_is_found(sign, turn):
    def gap(at):
        return sign * (abs(at - turn) + 1)

    assert closest_approach(gap, POINTS) == [pytest.approx(turn, abs=1e-2)]
    assert closest_approach(gap, POINTS, whole=True) == [turn]


def test_a_dip_through_zero_gives_a_point_inside_it():
    (inside,) = closest_approach(lambda at: abs(at - 47) - 0.1, POINTS)
    assert abs(inside - 47) < 0.1


def test_a_flat_or_refused_function_gives_nothing():
    assert closest_approach(lambda _: 1.0, POINTS) == closest_approach(lambda _: None, POINTS) == []
