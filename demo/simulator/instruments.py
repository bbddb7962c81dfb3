"""What probes and meters make of the true values."""

import numpy as np

from .plant import COLD_MAIN, ROOM
from .scenario import PORTS, Instruments
from .signals import DAY, HOUR, Floats, during, lag, wander
from .telemetry import corrupt

UNITS: dict[str, str | None] = dict.fromkeys((*PORTS, "outdoor_temperature"), "°C") | {
    "hot_flow": "m³/h",
    "cold_flow": "m³/h",
    "heat_power": "kW",
    "heat_energy": "MWh",
    "hot_pressure_drop": "kPa",
    "cold_pressure_drop": "kPa",
    "running": None,
    "make_up_flow": "m³/h",
    "circulation_flow": "m³/h",
    "circulation_temperature": "°C",
    "units_in_service": None,
    "supply_setpoint": "°C",
}
LOOP_PROBE = "circulation_temperature"
EXACT = frozenset({"outdoor_temperature", "running", "units_in_service", "supply_setpoint"})
GLITCHES = (85.0, 0.0, -127.0)


def _mounted(kit: Instruments, random: np.random.Generator, time: Floats, true: Floats) -> Floats:
    """Return what a probe on the pipe feels. Free convection makes its loss grow faster than the pipe's excess."""
    leak, drift = random.uniform(0.2, 1) * kit.leak, random.uniform(-1, 1) * kit.drift
    excess = true - (ROOM + 3 + 2 * wander(random, time, 5 * DAY))
    return np.asarray(true - leak * excess * np.abs(excess / 50) ** 0.25 + drift * time / (180 * DAY))


def _probe(
    kit: Instruments, random: np.random.Generator, port: str, time: Floats, true: Floats, offset: float
) -> Floats:
    faults = [(fault, during(time, fault.start, fault.end)) for fault in kit.faults if fault.port == port]
    if kit.leak or kit.drift:
        true = _mounted(kit, random.spawn(1)[0], time, true)
    for fault, rows in faults:
        if fault.kind == "slipped":
            true = true + fault.share * (ROOM - true) * rows
        elif fault.kind == "offset":
            true = true + fault.kelvins * rows
        elif fault.kind == "drifting":
            true = true + fault.kelvins * np.minimum((time / DAY - fault.start) / fault.days, 1) * rows
    shown = lag(true, kit.interval, kit.lag) + offset + random.normal(0, kit.noise, len(time))
    shown = np.round(shown / kit.resolution) * kit.resolution
    if not kit.hourly_means:
        shown = np.where(random.random(len(time)) < kit.glitches, random.choice(GLITCHES, len(time)), shown)
    for fault, rows in faults:
        if fault.kind in {"frozen", "dead"}:
            shown[rows] = shown[np.argmax(rows)] if fault.kind == "frozen" else np.nan
    return shown


def _meter(kit: Instruments, random: np.random.Generator, key: str, true: dict[str, Floats]) -> Floats:
    gain = 1 + random.uniform(-kit.meter_error, kit.meter_error)
    if key == "heat_energy":
        shown = np.floor(1e6 + np.cumsum(true["heat_power"]) * gain * kit.interval / HOUR) / 1e3
    else:
        shown = true[key] * (gain + random.normal(0, kit.meter_error, len(true[key])))
    held = max(kit.meter_interval // kit.interval, 1)
    return np.asarray(shown[np.arange(len(shown)) // held * held])


def log(
    kit: Instruments, random: np.random.Generator, time: Floats, true: dict[str, Floats]
) -> tuple[Floats, dict[str, Floats], dict[str, float]]:
    """Return the logged times and columns, and each probe's offset."""
    # A stream for each instrument, so that adding one leaves the others' readings as they were.
    streams = dict(zip(UNITS, random.spawn(len(UNITS)), strict=True))
    probes: list[str] = [port for port in PORTS if port not in kit.missing]
    if LOOP_PROBE in kit.inputs and COLD_MAIN in true:
        probes.append(LOOP_PROBE)
        true = true | {"cold_inlet": true[COLD_MAIN]}
    offsets = {port: streams[port].uniform(-kit.offset, kit.offset) for port in probes}
    columns: dict[str, Floats] = {
        port: _probe(kit, streams[port], port, time, true[port], offsets[port]) for port in probes
    }
    for key in kit.inputs:
        if key not in columns:
            columns[key] = true[key].round(1) if key in EXACT else _meter(kit, streams[key], key, true)
    if kit.hourly_means:
        rows = HOUR // kit.interval
        time = time[::rows]
        for key, column in columns.items():
            columns[key] = column[::rows] if key == "heat_energy" else column.reshape(-1, rows).mean(axis=1)
    for fault in kit.log_faults:
        columns = corrupt(fault, time, columns)
    kept = np.ones(len(time), bool)
    for gap in kit.gaps:
        kept &= ~during(time, *gap)
    return time[kept], {key: column[kept].round(4) for key, column in columns.items()}, offsets
