"""The simulator's probes and logs go wrong in the ways that they are told to."""

from dataclasses import replace

import numpy as np
import pytest

from demo.simulator import LogFault, ProbeFault, simulate, simulate_each
from demo.simulator.scenario import PORTS
from demo.simulator.telemetry import corrupt

from .test_simulator import days_of, short

PLANT = short(days=4)
NAN = float("nan")


def logged_with(**changes):
    return simulate_each(PLANT, (PLANT.instruments, replace(PLANT.instruments, **changes)))


def test_one_run_logged_twice_equals_two_runs():
    changes = {"noise": 0.1, "offset": 0.5, "missing": ("cold_inlet",)}
    _, again = logged_with(**changes)
    assert again.csv() == simulate(short(days=4, **changes)).csv()
    assert "cold_inlet" not in again.columns
    with pytest.raises(ValueError, match="steps of 300 s"):
        list(logged_with(interval=60))


def test_strap_on_probes_read_low_on_hot_pipes():
    exact, strapped = logged_with(leak=0.04)
    lost = exact.columns["hot_inlet"] - strapped.columns["hot_inlet"]
    assert np.all((lost > 0.005 * (exact.columns["hot_inlet"] - 25)) & (lost < 0.045 * exact.columns["hot_inlet"]))


def test_probes_drift_within_their_bound():
    exact, drifting = logged_with(drift=45)
    for port in PORTS:
        error = drifting.columns[port] - exact.columns[port]
        assert 0 < abs(error[-1]) <= 1
        assert error == pytest.approx(np.linspace(0, error[-1], len(error)), abs=1e-3)


def test_offset_comes_at_once_and_drift_by_degrees():
    exact, faulty = logged_with(
        faults=(ProbeFault("offset", "hot_inlet", 1, 3, kelvins=8), ProbeFault("drifting", "hot_outlet", 1, days=2))
    )
    rows = np.searchsorted(days_of(exact), (0.5, 1.5, 2.5, 3.5))
    for port, errors in (("hot_inlet", [0, 8, 8, 0]), ("hot_outlet", [0, 1, 3, 4])):
        assert (faulty.columns[port] - exact.columns[port])[rows] == pytest.approx(errors, abs=0.01)


@pytest.mark.parametrize(
    ("kind", "size", "expected"),
    [
        ("stepped", 1, [10, 11, 11, 13, 14, 16]),
        ("on_change", 1, [10.2, 10.2, 11.4, 13.0, 13.0, 16.0]),
        ("polled", 1, [10.2, 10.2, 11.4, 11.4, 13.8, 13.8]),
        ("hung", 1, [10.2] * 6),
        ("silent", 1, [NAN] * 6),
        ("code", 85, [85] * 6),
        ("scaled", 10, [102, 106, 114, 130, 138, 160]),
        ("spike", 10, [102, 10.6, 11.4, 13.0, 13.8, 16.0]),
        ("reset", 1, [0, 0.4, 1.2, 2.8, 3.6, 5.8]),
        ("hourly", 1, [0, 0, 1.2, 1.2, 2.4, 2.4]),
    ],
)
def test_log_faults_last_as_long_as_they_are_told(kind, size, expected):
    values = np.array([9, 10.2, 10.6, 11.4, 13.0, 13.8, 16.0, 17])
    columns = corrupt(LogFault(kind, ("a",), 0, 0.125, size), np.arange(-1, 7) * 1800.0, {"a": values, "b": values})
    assert columns["a"] == pytest.approx([9, *expected, 17], nan_ok=True)
    assert columns["b"].tolist() == [9, 10.2, 10.6, 11.4, 13.0, 13.8, 16.0, 17]


def test_swapped_inputs_change_places():
    exact, swapped = logged_with(log_faults=(LogFault("swapped", ("hot_outlet", "cold_outlet")),))
    assert np.array_equal(swapped.columns["hot_outlet"], exact.columns["cold_outlet"])
    assert np.array_equal(swapped.columns["cold_outlet"], exact.columns["hot_outlet"])
