"""The solver, on roots that are known in closed form."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.thermal.roots import solve


@pytest.mark.parametrize(
    ("function", "low", "high", "root", "most_calls"),
    [
        (lambda x: x * x - 2, 0, 2, math.sqrt(2), 10),
        (lambda x: x * x - 2, 2, 0, math.sqrt(2), 10),
        (lambda x: math.exp(x) - 1e6, -50, 50, math.log(1e6), 20),
        (lambda x: x - 3, 3, 4, 3, 2),
        (lambda x: x - 4, 3, 4, 4, 2),
        (lambda x: (x - 1) ** 9, -4, 5, 1, 45),
        (lambda x: 1 if x > 0.3 else -1, 0, 1, 0.3, 35),
        (lambda x: math.inf if x > 2 else x - 1, 0, 9, 1, 15),
    ],
)
def test_known_roots_in_few_calls(function, low, high, root, most_calls):
    calls = []
    assert solve(lambda x: calls.append(x) or function(x), low, high) == pytest.approx(root, abs=1e-9)
    assert len(calls) <= most_calls
    assert all(min(low, high) <= x <= max(low, high) for x in calls)


def test_a_tolerance_finer_than_floats_still_ends():
    assert solve(lambda x: x * x - 2e24, 0, 1e13, tolerance=0) == pytest.approx(math.sqrt(2e24), rel=1e-14)


@pytest.mark.parametrize("function", [lambda x: x * x + 1, lambda x: math.nan])
def test_no_bracket_is_refused(function):
    with pytest.raises(ValueError, match="No change of sign"):
        solve(function, -1, 1)


@settings(derandomize=True, deadline=None)
@given(st.floats(-99, 99), st.floats(0.01, 100))
def test_any_step_like_curve(root, steepness):
    assert solve(lambda x: math.tanh(steepness * (x - root)), -100, 100) == pytest.approx(root, abs=1e-9)
