"""An amended hour must be the hour that the right settings would have given."""

from itertools import permutations

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.plant import Application, Plant
from custom_components.heat_exchanger.analysis.readings import PORTS, Channel, Readings
from custom_components.heat_exchanger.analysis.summary import (
    reassigned,
    rescaled,
    summarise,
    summarise_partial,
    supplemented,
)
from custom_components.heat_exchanger.analysis.windows import FIELDS, merge, no_windows
from custom_components.heat_exchanger.sources.units import converter, rescaling
from tests.analysis.bench import MEASURED, Bench, rows

HEATING, HOT_WATER = Application.HEATING, Application.HOT_WATER
EXCHANGER = Bench().plant.exchanger
METERED = rows(MEASURED, 120, hot_flow=2e-3, cold_flow=5e-3, hot_inlet_pressure=5e5, hot_outlet_pressure=4.7e5)
APART = rows((72, 38, 7, 58), 120, circulation_temperature=48, make_up_flow=8e-4, circulation_flow=5e-4)


def plant_of(readings, application=HEATING):
    return Plant(EXCHANGER, application, frozenset(readings.values))


def only(readings, *keys):
    return Readings(readings.time, {Channel(key): readings.values[key] for key in keys})


def assert_same(windows, others):
    for name in FIELDS:
        assert windows[name] == pytest.approx(others[name], rel=1e-5, nan_ok=True), name


def misbound(readings, moves):
    return Readings(readings.time, {moves.get(key, key): column for key, column in readings.values.items()})


@pytest.mark.parametrize("order", list(permutations(PORTS)))
def test_probes_that_change_places(order):
    right = rows((105 + np.arange(120) % 2 / 10, *MEASURED[1:]), 120)
    moves = dict(zip(PORTS, order, strict=True))
    assert_same(
        reassigned(summarise(misbound(right, moves), HEATING), moves, plant_of(right)), summarise(right, HEATING)
    )


@pytest.mark.parametrize(
    ("right", "application", "pair"),
    [
        (METERED, HEATING, ("hot_flow", "cold_flow")),
        (METERED, HEATING, ("hot_inlet_pressure", "hot_outlet_pressure")),
        (APART, HOT_WATER, ("make_up_flow", "circulation_flow")),
        (APART, HOT_WATER, ("cold_inlet", "circulation_temperature")),
    ],
)
def test_other_sensors_that_change_places(right, application, pair):
    moves = dict(zip(map(Channel, pair), map(Channel, reversed(pair)), strict=True))
    amended = reassigned(summarise(misbound(right, moves), application), moves, plant_of(right, application))
    amended["moved"] = 0
    assert_same(amended, summarise(right, application))


def test_a_meter_that_moves_to_an_input_that_had_none():
    stored = summarise(rows((72, 38, 25, 58), 60, cold_mass_flow=1), HOT_WATER)
    plant = Plant(EXCHANGER, HOT_WATER, frozenset({*PORTS, Channel.MAKE_UP_FLOW}))
    (hour,) = reassigned(stored, {Channel.MAKE_UP_FLOW: Channel.COLD_FLOW}, plant)
    assert hour["make_up_flow"] == pytest.approx(1e-3, rel=0.01)
    assert np.isnan(hour["cold_mass_flow"])


def test_crossed_hours_that_the_first_format_took_for_a_stop_become_evidence():
    moves = {Channel.HOT_INLET: Channel.COLD_INLET, Channel.COLD_INLET: Channel.HOT_INLET}
    stored = summarise(misbound(METERED, moves), HEATING)
    stored["running_minutes"] = stored["steady_minutes"] = 0
    assert reassigned(stored, moves, plant_of(METERED))["steady_minutes"].tolist() == [60, 60]
    assert len(reassigned(no_windows(), moves, plant_of(METERED))) == 0


@pytest.mark.parametrize(
    ("numbers", "wrong", "right"),
    [
        ({"hot_inlet": 221}, "°C", "°F"),
        ({"hot_flow": 7}, "L/min", "m³/h"),
        ({"hot_flow": 7}, "m³/h", "t/h"),
        ({"cold_flow": 7}, "kg/h", "t/h"),
        ({"make_up_flow": 7}, "L/h", "t/h"),
        ({"heat_power": 0.2}, "kW", "Gcal/h"),
        ({"heat_energy": 900 + np.arange(120) / 100}, "MWh", "GJ"),
        ({"cold_inlet_pressure": 5, "cold_outlet_pressure": 4.6}, "kPa", "bar"),
    ],
)
def test_a_corrected_unit(numbers, wrong, right):
    def read(unit):
        conversions = [(converter(Channel(key), unit), number) for key, number in numbers.items()]
        return summarise(rows(MEASURED, 120, **{each.channel: each(number) for each, number in conversions}), HEATING)

    changes = {Channel(key): rescaling(Channel(key), wrong, right) for key in numbers}
    assert_same(rescaled(read(wrong), changes, Plant(EXCHANGER, inputs=frozenset({*PORTS, *changes}))), read(right))


def test_a_drop_from_gauges_in_different_units_is_lost():
    changes = {Channel.HOT_INLET_PRESSURE: rescaling(Channel.HOT_INLET_PRESSURE, "kPa", "bar")}
    assert np.isnan(rescaled(summarise(METERED, HEATING), changes, plant_of(METERED))["hot_pressure_drop"]).all()
    assert rescaling(Channel.POWER, "kW", "кВт") is rescaling(Channel.POWER, "parrots", "kW") is None


def test_a_meters_archive_adds_its_power_to_the_hours_that_it_fits():
    stop = np.arange(240) < 200
    known = summarise(rows(MEASURED, 240, running=stop), HEATING)
    archive = rows((105.4, [64.5, 64.5, 57, 64.5, 64.5], 0, 0), 300, 60, heat_power=2e5)
    partial = summarise_partial(only(archive, "hot_inlet", "hot_outlet", "heat_power"), HEATING)
    gained = supplemented(known, partial, plant_of(archive))
    assert gained["start"].tolist() == known["start"][:2].tolist()
    expected = known.copy()
    expected["power"][:2] = 2e5
    assert_same(merge(known, gained), expected)
    assert len(supplemented(expected, partial, plant_of(archive))) == 0


def test_a_log_can_supply_the_probe_that_was_missing():
    whole = rows(MEASURED, 120)
    known = summarise(only(whole, *PORTS[:3]), HEATING)
    gained = supplemented(known, summarise_partial(only(whole, "cold_outlet"), HEATING), plant_of(whole))
    assert_same(merge(known, gained), summarise(whole, HEATING))
