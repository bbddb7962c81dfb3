"""Readings as screened columns, each under the name of the window field that it will become."""

from collections.abc import Collection
from typing import Final, NamedTuple

import numpy as np

from ..evidence.screening import pair_by_time, screen_meter, screen_outdoor, screen_probe
from ..plant import Application
from ..readings import PORTS, Channel, Floats, Mask, Readings, lacks_cold_inlet
from .circulation import join
from .totals import follow_total

METER_FIELDS: Final = {
    "hot_flow": Channel.HOT_FLOW,
    "cold_flow": Channel.COLD_FLOW,
    "hot_mass_flow": Channel.HOT_MASS_FLOW,
    "cold_mass_flow": Channel.COLD_MASS_FLOW,
    "power": Channel.POWER,
    "make_up_flow": Channel.MAKE_UP_FLOW,
    "circulation_flow": Channel.CIRCULATION_FLOW,
}
_PRESSURES: Final = {
    "hot_pressure_drop": (Channel.HOT_PRESSURE_DROP, Channel.HOT_INLET_PRESSURE, Channel.HOT_OUTLET_PRESSURE),
    "cold_pressure_drop": (Channel.COLD_PRESSURE_DROP, Channel.COLD_INLET_PRESSURE, Channel.COLD_OUTLET_PRESSURE),
}
_LARGEST: Final = 1e12  # beyond any meter, and within float32
# By how much one report may differ from those around it. Taps open and close between two of them.
_ODD_FACTOR: Final = {Application.HEATING: 1.25, Application.HOT_WATER: 4.0, Application.COOLING: 1.25}
_SETPOINTS: Final = (0.0, 200.0)  # °C; a controller that is off asks for 0


class Columns(NamedTuple):
    """What the rows say once every value that cannot be believed is NaN."""

    probes: Floats  # 4 x n, as the probes read
    ports: Floats  # 4 x n, at the exchanger
    complete: Mask  # the rows that have every bound temperature
    others: dict[str, Floats]


def screened(readings: Readings, application: Application, inputs: Collection[Channel] | None = None) -> Columns:
    """Screen every column. `inputs` are those that are bound; by default, those that the readings have."""
    inputs = readings.values.keys() if inputs is None else inputs
    probes = port_columns(readings)
    others = other_columns(readings, application, probes)
    ports = probes
    if lacks_cold_inlet(inputs):
        ports[2] = np.nan
        return Columns(probes, ports, np.isfinite(ports[[0, 1, 3]].sum(axis=0)), others)
    others |= join(probes, others, apart=Channel.CIRCULATION_TEMPERATURE in inputs)
    if "cold_inlet" in others:
        ports = np.array([probes[0], probes[1], others.pop("cold_inlet"), probes[3]])
    return Columns(probes, ports, np.isfinite(ports.sum(axis=0)), others)


def port_columns(readings: Readings) -> Floats:
    """Return the four screened temperatures as a 4 x n array."""
    return np.array([screen_probe(readings.column(port)) for port in PORTS])


def other_columns(readings: Readings, application: Application, probes: Floats | None = None) -> dict[str, Floats]:
    """Return the screened columns other than the ports. "paused" is 1 where a total shows that nothing is drawn."""
    given = {
        channel: np.where(np.abs(column) < _LARGEST, column, np.nan)
        for channel, column in readings.values.items()
        if channel not in PORTS
    }
    probes = port_columns(readings) if probes is None else probes
    sides, odd_factor = probes[::2] - probes[1::2], _ODD_FACTOR[application]
    columns = {
        name: screen_meter(readings.time, np.abs(given[channel]), sides, odd_factor)
        for name, channel in METER_FIELDS.items()
        if channel in given
    }
    if application is not Application.HOT_WATER:
        columns = {name: pair_by_time(readings.time, column) for name, column in columns.items()}
    if Channel.ENERGY in given:
        total = readings.values[Channel.ENERGY]
        reading, power, paused = follow_total(readings.time, np.where(total < _LARGEST**2, total, np.nan), odd_factor)
        columns |= {"energy_total": reading, "metered_power": np.where(power < _LARGEST, power, np.nan)}
        if application is Application.HOT_WATER and columns.keys().isdisjoint(METER_FIELDS):
            columns["paused"] = paused.astype(np.float64)
    if Channel.OUTDOOR in given:
        columns["outdoor"] = screen_outdoor(given[Channel.OUTDOOR])
    if Channel.RUNNING in given:
        columns["running"] = given[Channel.RUNNING]
    if Channel.CIRCULATION_TEMPERATURE in given:
        columns["circulation_temperature"] = screen_probe(given[Channel.CIRCULATION_TEMPERATURE])
    if (units := given.get(Channel.UNITS_IN_SERVICE)) is not None:
        columns["units_in_service"] = np.where(units >= 0, units, np.nan)
    if (setpoint := given.get(Channel.SUPPLY_SETPOINT)) is not None:
        columns["supply_setpoint"] = np.where((setpoint > _SETPOINTS[0]) & (setpoint < _SETPOINTS[1]), setpoint, np.nan)
    for name, (drop, inlet, outlet) in _PRESSURES.items():
        if drop in given:
            columns[name] = given[drop]
        elif inlet in given and outlet in given:
            columns[name] = given[inlet] - given[outlet]
    return columns
