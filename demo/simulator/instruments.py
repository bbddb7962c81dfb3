"""What probes and meters make of the true values."""

import numpy as np

from .plant import ROOM
from .scenario import PORTS, Instruments, Port
from .signals import HOUR, Floats, during, lag

UNITS: dict[str, str | None] = dict.fromkeys((*PORTS, "outdoor_temperature"), "°C") | {
    "hot_flow": "m³/h",
    "cold_flow": "m³/h",
    "heat_power": "kW",
    "heat_energy": "MWh",
    "hot_pressure_drop": "kPa",
    "cold_pressure_drop": "kPa",
    "running": None,
}
GLITCHES = (85.0, 0.0, -127.0)


def _probe(
    kit: Instruments, random: np.random.Generator, port: Port, time: Floats, true: Floats, offset: float
) -> Floats:
    faults = [(fault, during(time, fault.start, fault.end)) for fault in kit.faults if fault.port == port]
    for fault, rows in faults:
        if fault.kind == "slipped":
            true = true + fault.share * (ROOM - true) * rows
    shown = lag(true, kit.interval, kit.lag) + offset + random.normal(0, kit.noise, len(time))
    shown = np.round(shown / kit.resolution) * kit.resolution
    if not kit.hourly_means:
        shown = np.where(random.random(len(time)) < kit.glitches, random.choice(GLITCHES, len(time)), shown)
    for fault, rows in faults:
        if fault.kind != "slipped":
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
    offsets: dict[str, float] = {port: streams[port].uniform(-kit.offset, kit.offset) for port in PORTS}
    columns: dict[str, Floats] = {
        port: _probe(kit, streams[port], port, time, true[port], offsets[port]) for port in PORTS
    }
    for key in kit.inputs:
        exact = key in {"outdoor_temperature", "running"}
        columns[key] = true[key].round(1) if exact else _meter(kit, streams[key], key, true)
    if kit.hourly_means:
        rows = HOUR // kit.interval
        time = time[::rows]
        for key, column in columns.items():
            columns[key] = column[::rows] if key == "heat_energy" else column.reshape(-1, rows).mean(axis=1)
    kept = np.ones(len(time), bool)
    for gap in kit.gaps:
        kept &= ~during(time, *gap)
    return time[kept], {key: column[kept].round(4) for key, column in columns.items()}, offsets
