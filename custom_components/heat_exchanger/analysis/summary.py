"""From rows at any rate to hourly windows, keeping the steady part of each hour."""

from typing import Final

import numpy as np

from .evidence.regime import transferring
from .evidence.screening import pair_by_time, power_from_total, screen_outdoor, screen_probe
from .plant import Application
from .readings import HOUR, MINUTE, PORTS, Channel, Floats, Mask, Readings
from .windows import MEANS, WINDOW, Windows, no_windows

_METERS: Final = {
    "hot_flow": Channel.HOT_FLOW,
    "cold_flow": Channel.COLD_FLOW,
    "hot_mass_flow": Channel.HOT_MASS_FLOW,
    "cold_mass_flow": Channel.COLD_MASS_FLOW,
    "power": Channel.POWER,
}
_PRESSURES: Final = {
    "hot_pressure_drop": (Channel.HOT_PRESSURE_DROP, Channel.HOT_INLET_PRESSURE, Channel.HOT_OUTLET_PRESSURE),
    "cold_pressure_drop": (Channel.COLD_PRESSURE_DROP, Channel.COLD_INLET_PRESSURE, Channel.COLD_OUTLET_PRESSURE),
}
_LARGEST: Final = 1e12  # beyond any meter, and within float32
_SETTLING: Final = 10 * MINUTE
_COARSE: Final = 35 * MINUTE  # a row that stands for longer is the hour's only one
_TRICKLE: Final = 0.05  # of the hour's highest flow
_MOST_DRIFT: Final = 0.2  # of the difference between the inlets, in an hour
_STEADY_SHARE: Final = 0.4  # of the hour's running time
_LEAST_DRAW: Final = 12 * MINUTE
_DRAW_RANGE: Final = 1.3


def steady_band(span: Floats | float) -> Floats:
    """Return the K that a steady reading may stray, given the difference between the inlets."""
    band: Floats = np.maximum(0.08 * np.abs(span), 0.5)
    return band


class _Hours:
    """Rows grouped by UTC hour."""

    def __init__(self, time: Floats) -> None:
        hour = time // HOUR
        opens = np.diff(hour, prepend=-np.inf) != 0
        self.first = np.flatnonzero(opens)
        self.of_row = np.cumsum(opens) - 1
        self.starts = hour[self.first] * HOUR
        gaps = np.diff(time, prepend=-np.inf, append=np.inf)
        nearest = np.minimum(gaps[:-1], gaps[1:])
        self.seconds: Floats = np.minimum(nearest, HOUR) if len(time) > 1 else np.full(1, float(MINUTE))

    def total(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.first, axis=-1)

    def highest(self, values: Floats) -> Floats:
        return np.fmax.reduceat(values, self.first, axis=-1)

    def duration(self, rows: Mask) -> Floats:
        return self.total(self.seconds * rows)

    def mean(self, values: Floats, rows: Mask) -> Floats:
        rows = rows & np.isfinite(values)
        weight = self.duration(rows)
        total = self.total(np.where(rows, values, 0.0) * self.seconds)
        mean: Floats = total / np.where(weight > 0, weight, np.nan)
        return mean

    def median(self, temperatures: Floats, rows: Mask) -> Floats:
        # Shifting each hour into a range of its own lets one sort order them all.
        shift = self.of_row * 1000.0
        ordered = np.sort(np.where(rows, temperatures, 900.0) + shift, axis=-1) - shift
        count = np.add.reduceat(rows, self.first, dtype=int)
        middle: Floats = ordered[..., self.first + np.maximum(count - 1, 0) // 2]
        return middle


def port_columns(readings: Readings) -> Floats:
    """Return the four screened temperatures as a 4 x n array."""
    return np.array([screen_probe(readings.column(port)) for port in PORTS])


def other_columns(readings: Readings, application: Application) -> dict[str, Floats]:
    """Return the screened columns other than the ports, by the name of their window field."""
    given = {name: np.where(np.abs(column) < _LARGEST, column, np.nan) for name, column in readings.values.items()}
    columns = {name: np.abs(given[channel]) for name, channel in _METERS.items() if channel in given}
    if application is not Application.HOT_WATER:
        columns = {name: pair_by_time(readings.time, column) for name, column in columns.items()}
    if Channel.ENERGY in given:
        total = readings.values[Channel.ENERGY]
        power = power_from_total(readings.time, np.where(total < _LARGEST**2, total, np.nan))
        columns["metered_power"] = np.where(power < _LARGEST, power, np.nan)
    if Channel.OUTDOOR in given:
        columns["outdoor"] = screen_outdoor(given[Channel.OUTDOOR])
    if Channel.RUNNING in given:
        columns["running"] = given[Channel.RUNNING]
    for name, (drop, inlet, outlet) in _PRESSURES.items():
        if drop in given:
            columns[name] = given[drop]
        elif inlet in given and outlet in given:
            columns[name] = given[inlet] - given[outlet]
    return columns


def _flowing(hours: _Hours, columns: dict[str, Floats]) -> Mask:
    """Mark the rows in which no meter or switch says that the plant stands."""
    flowing = np.ones(len(hours.of_row), dtype=bool)
    for name in columns.keys() & {*_METERS, "metered_power"}:
        # A meter at zero all hour may be broken; that is judged later, with more than this hour in view.
        flowing &= ~(columns[name] < _TRICKLE * hours.highest(columns[name])[hours.of_row])
    if "running" in columns:
        flowing &= ~(columns["running"] < 0.95)
    return flowing


def _settled(time: Floats, running: Mask, stopped: Mask) -> Mask:
    """Mark running rows that are neither soon after a start nor the last before a stop."""
    after_stop = np.append(False, stopped[:-1])
    started = np.maximum.accumulate(np.where(after_stop, time, -np.inf))
    settled: Mask = running & (time - started >= _SETTLING) & ~np.append(stopped[1:], False)
    return settled


def _like_draws(hours: _Hours, columns: dict[str, Floats], rows: Mask) -> Mask:
    """Keep the draws near the hour's mean: over a wide range, mean temperatures do not belong to the mean flow."""
    for name in sorted(columns.keys() & _METERS):
        flow, mean = columns[name], hours.mean(columns[name], rows)[hours.of_row]
        rows = rows & ~((flow > mean * _DRAW_RANGE) | (flow < mean / _DRAW_RANGE))
    return rows


def _steady(hours: _Hours, time: Floats, ports: Floats, settled: Mask, application: Application) -> Mask:
    span = ports[0] - ports[2]
    middle = hours.median(ports, settled)[:, hours.of_row]
    near = np.abs(ports - middle) <= steady_band(middle[0] - middle[2])
    if application is Application.HOT_WATER:
        # The outlets swing with every tap. Only while the draw lasts do the inlets hold still.
        steady = settled & near[0] & near[2]
        enough = hours.duration(steady) >= np.minimum(_LEAST_DRAW, hours.total(hours.seconds) / 2)
    else:
        steady = settled & near.all(axis=0)
        enough = hours.duration(steady) >= _STEADY_SHARE * hours.duration(settled)

    # Standing pipes cool down smoothly and look like a running plant, but for this drift.
    clock = (time % HOUR) / HOUR
    clock = clock - hours.mean(clock, steady)[hours.of_row]
    spread = hours.mean(clock**2, steady)
    drift = hours.mean(clock * span, steady) / np.where(spread > 0.004, spread, np.inf)
    calm = ~(np.abs(drift) > _MOST_DRIFT * hours.mean(span, steady))

    # An hour's only row shows a stop within that hour as a departure from its neighbours.
    leap = (np.abs(np.diff(span)) > _MOST_DRIFT * np.fmax(span[1:], span[:-1])) & (np.diff(time) <= 2 * HOUR)
    lone_leap = (hours.seconds > _COARSE) & (np.append(leap, False) | np.append(False, leap))
    marks: Mask = steady & (enough & calm)[hours.of_row] & ~lone_leap
    return marks


def summarise(
    readings: Readings, application: Application, start: float | None = None, end: float | None = None
) -> Windows:
    """Return a window for each hour that begins from `start` up to `end`. Other rows serve as context."""
    if not len(readings):
        return no_windows()
    hours = _Hours(readings.time)
    ports, columns = port_columns(readings), other_columns(readings, application)
    complete = np.isfinite(ports.sum(axis=0))
    running = complete & transferring(ports, application) & _flowing(hours, columns)
    settled = _settled(readings.time, running, complete & ~running)
    if application is Application.HOT_WATER:
        settled = _like_draws(hours, columns, settled)
    steady = _steady(hours, readings.time, ports, settled, application)

    windows = np.zeros(len(hours.starts), WINDOW)
    windows["start"] = hours.starts
    for name, rows in (("minutes", complete), ("running_minutes", running), ("steady_minutes", steady)):
        windows[name] = np.minimum(np.ceil(hours.duration(rows) / MINUTE), 60)
    moved = hours.highest(ports) + hours.highest(-ports) > 0
    windows["moved"] = np.packbits(moved, axis=0, bitorder="little")[0]
    averaged = steady | (windows["steady_minutes"] == 0)[hours.of_row]
    columns |= dict(zip(PORTS, ports, strict=True))
    for name in MEANS:
        windows[name] = hours.mean(columns[name], averaged) if name in columns else np.nan

    wanted = np.isfinite(hours.highest(ports)).any(axis=0)
    if start is not None:
        wanted &= hours.starts >= start
    if end is not None:
        wanted &= hours.starts < end
    chosen: Windows = windows[wanted]
    return chosen
