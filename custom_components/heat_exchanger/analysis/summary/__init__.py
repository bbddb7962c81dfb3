"""From rows at any rate to hourly windows, keeping the steady part of each hour."""

from collections.abc import Collection
from typing import Final

import numpy as np

from ..plant import Application
from ..readings import HOUR, MINUTE, PORTS, Channel, Floats, Mask, Readings
from ..windows import MEANS, Windows, blank_windows, no_windows
from .amendments import Rescaling, reassigned, rescaled, supplemented, without_held_codes
from .columns import Columns, other_columns, port_columns, screened
from .hours import Hours
from .steadiness import judge_rows, steady_band

__all__ = [
    "Rescaling",
    "other_columns",
    "port_columns",
    "reassigned",
    "rescaled",
    "steady_band",
    "summarise",
    "summarise_partial",
    "supplemented",
    "without_held_codes",
]

_COARSEST_STEP: Final = 2.0  # K; a larger change is the plant's own
_GRIDS: Final = np.array([1.0, 0.5, 0.25, 0.1, 0.0625])  # K
_FINEST_STEP: Final = 0.01


def summarise(
    readings: Readings,
    application: Application,
    start: float | None = None,
    end: float | None = None,
    *,
    inputs: Collection[Channel] | None = None,
) -> Windows:
    """Return a window for each hour that begins from `start` up to `end`. Other rows serve as context.

    `inputs` are those that are bound, which tells a probe that is dead from one that is not there.
    By default they are those that the readings have.
    """
    if not len(readings):
        return no_windows()
    return windows_of(readings.time, screened(readings, application, inputs), application, start, end)


def summarise_partial(
    readings: Readings, application: Application, start: float | None = None, end: float | None = None
) -> Windows:
    """Return the means of whole hours of readings that lack some probe. They serve only `supplemented`."""
    if not len(readings):
        return no_windows()
    hours, probes = Hours(readings.time), port_columns(readings)
    others = other_columns(readings, application, probes)
    others.pop("paused", None)
    known: Mask = np.isfinite(np.fmax.reduce([*probes, *others.values()]))
    unjudged = np.zeros_like(known)
    windows = _tabulate(hours, Columns(probes, probes, known, others), unjudged, unjudged)
    return _chosen(windows, windows["minutes"] > 0, start, end)


def windows_of(
    time: Floats, columns: Columns, application: Application, start: float | None = None, end: float | None = None
) -> Windows:
    """Summarise columns that are screened already."""
    hours = Hours(time)
    windows = _tabulate(hours, columns, *judge_rows(hours, columns, application))
    return _chosen(windows, hours.count(np.isfinite(np.fmax.reduce(columns.probes))) > 0, start, end)


def _tabulate(hours: Hours, columns: Columns, running: Mask, steady: Mask) -> Windows:
    windows = blank_windows(hours.starts)
    for name, rows in (("minutes", columns.complete), ("running_minutes", running), ("steady_minutes", steady)):
        windows[name] = np.minimum(np.ceil(hours.duration(rows) / MINUTE), 60)
    highest = hours.highest(columns.probes)
    windows["moved"] = np.packbits(highest > hours.lowest(columns.probes), axis=0, bitorder="little")[0]
    named = {name: column for name, column in columns.others.items() if name in MEANS}
    averaged = steady | (windows["steady_minutes"] == 0)[hours.of_row]
    means = hours.mean(np.array([*columns.ports, *named.values()]), averaged)
    for name, mean in zip((*PORTS, *named), means, strict=True):
        windows[name] = mean
    if "energy_total" in columns.others:
        windows["energy_total"] = hours.last(columns.others["energy_total"])
    windows["step"] = _steps(hours, columns.probes)
    windows["interval"] = np.ceil(hours.total(hours.seconds) / np.diff(hours.first, append=len(hours.time)))
    return windows


def _chosen(windows: Windows, wanted: Mask, start: float | None, end: float | None) -> Windows:
    if start is not None:
        wanted &= windows["start"] >= start
    if end is not None:
        wanted &= windows["start"] < end
    chosen: Windows = windows[wanted]
    return chosen


def _steps(hours: Hours, probes: Floats) -> Floats:
    """Return the coarsest step in which a probe changed in each hour."""
    change = np.full(probes.shape, np.nan)
    change[:, 1:] = np.where(np.diff(hours.time) <= HOUR, np.abs(np.diff(probes)), np.nan)
    least = hours.lowest(np.where(change > 0, change, np.nan))
    # A probe that is read more often than it changes shows its step. Of any other, the round values do.
    holds = (hours.count(change == 0) >= hours.count(change > 0)) & (least <= _COARSEST_STEP)
    grid = np.full(least.shape, _FINEST_STEP)
    for size in _GRIDS[::-1]:
        multiples = np.array([probes, change]) / size
        grid[hours.highest(np.abs(multiples - np.round(multiples))).max(axis=0) < 1e-3] = size
    steps: Floats = np.fmax.reduce(np.where(holds, least, np.minimum(least, grid)), axis=0)
    return steps
