import math

import pytest

from gearspec._model.builtins import round_to
from gearspec._model.numerics import NoValueError, solve


@pytest.mark.parametrize("slope", [None, lambda x: 3 * x**2, lambda x: 0.0, lambda x: -1.0])
def test_solve_converges_whatever_the_slope_does(slope):
    assert solve(lambda x: x**3 - 2, (0, 10), slope) == pytest.approx(2 ** (1 / 3), rel=1e-10)


def test_scan_takes_the_first_root_from_the_first_end():
    assert solve(math.sin, (1, 10), scan=20) == pytest.approx(math.pi)
    assert solve(math.sin, (10, 1), scan=20) == pytest.approx(3 * math.pi)


def test_no_change_of_sign_is_no_value():
    with pytest.raises(NoValueError):
        solve(math.exp, (0, 1))


@pytest.mark.parametrize(
    ("value", "step", "rounded"), [(10.5, 1, 11), (7.25, 0.5, 7.5), (0.35, 0.1, 0.4)]
)
def test_ties_round_up(value, step, rounded):
    assert round_to(value, step) == rounded
