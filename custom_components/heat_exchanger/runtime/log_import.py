"""Imports a log into an exchanger's history, for the action, the Configure dialog and the panel."""

import threading
from collections.abc import Callable
from functools import partial
from typing import Any, BinaryIO

import numpy as np
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..analysis.evidence.regime import MOST_CROSSING
from ..analysis.plant import Plant
from ..analysis.readings import DAY, HOUR, PORTS, Channel, Readings
from ..analysis.summary import summarise, summarise_partial, supplemented, without_held_codes
from ..analysis.windows import Windows
from ..settings.fields import INPUT_CHANNELS, unit_key
from ..sources.logfile.reader import read_log
from ..sources.logfile.request import Log, Progress, Request, Source
from ..sources.logfile.table import Table
from ..sources.units import converter
from ..thermal.problem import InputError
from .history import History

_CHUNK = 30 * DAY
_CHUNK_ROWS = 10_000  # summarising takes ten times the memory of the rows
_FINEST = 10  # s between the rows that are summarised; live readings are a minute apart
# Rows before and after a chunk that serve as its context. A slow meter's total is followed for over a day.
_MARGIN, _MARGIN_OF_TOTALS = 6 * HOUR, 30 * HOUR
# Roughly how the time divides: reading, then summarising, and the analysis for the rest.
_READ, _SUMMARISED = 0.5, 0.6


class _AbandonedError(Exception):
    """Stops the reading thread once nobody waits for it."""


@callback
def bound_sources(hass: HomeAssistant, entry: ConfigEntry) -> dict[Channel, Source]:
    """Describe the entities that an exchanger is bound to."""

    def describe(channel: Channel, entity_id: str) -> Source:
        state = hass.states.get(entity_id)
        own = state and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        unit = own if isinstance(own, str) and converter(channel, own) else entry.options.get(unit_key(channel))
        return Source(entity_id, state.name if state else "", unit)

    return {
        channel: describe(channel, bound)
        if isinstance(bound, str)
        else Source(switches=tuple(describe(channel, switch) for switch in bound))
        for channel in INPUT_CHANNELS
        if (bound := entry.options.get(channel))
    }


def open_upload(hass: HomeAssistant, file_id: str) -> BinaryIO:
    """Open an uploaded file, in the executor. It is deleted at once, so that not even a crash leaves it behind."""
    try:
        with process_uploaded_file(hass, file_id) as path:
            return path.open("rb")
    except ValueError as error:
        raise InputError("log_upload_gone") from error


@callback
def make_request(hass: HomeAssistant, entry: ConfigEntry, **choices: Any) -> Request:
    """Complete the user's choices with what Home Assistant knows."""
    return Request(bound_sources(hass, entry), dt_util.get_default_time_zone(), dt_util.utcnow().timestamp(), **choices)


async def async_import(
    hass: HomeAssistant,
    entry: ConfigEntry,
    history: History,
    table: Table,
    request: Request,
    on_progress: Callable[[float], None] | None = None,
) -> dict[str, Any]:
    """Read the whole log, and only then add it to the history in one step. Return the summary."""
    abandoned = threading.Event()
    shown = 0.0

    def progress(share: float) -> None:
        nonlocal shown
        if abandoned.is_set() or hass.is_stopping:
            raise _AbandonedError
        if on_progress and share >= shown + 0.02:
            shown = share
            hass.loop.call_soon_threadsafe(on_progress, share)

    known = await history.async_hours()
    try:
        windows, summary = await hass.async_add_executor_job(digest, table, request, history.plant, known, progress)
    except _AbandonedError as error:
        raise InputError("exchanger_not_loaded", name=entry.title) from error
    finally:
        abandoned.set()
    await history.async_add_windows(windows, undoable=True)
    return summary


def digest(
    table: Table, request: Request, plant: Plant, known: Windows, progress: Progress
) -> tuple[Windows, dict[str, Any]]:
    """Turn a table into windows and a summary, so that its rows are freed before the analysis starts."""
    log = read_log(table, request, lambda share: progress(share * _READ))
    windows = _summarise_in_chunks(log, plant, progress)
    start, end = log.readings.time[[0, -1]]
    if log.lack:
        windows = _added_to(known, windows, plant, log.lack)
        start, end = max(start, windows["start"][0]), min(end, windows["start"][-1] + HOUR - 1)
    return windows, {
        "rows_read": log.rows_read,
        "rows_used": log.rows_used,
        "skipped": {reason.value: count for reason, count in log.skipped.most_common()},
        "start": dt_util.utc_from_timestamp(float(start)).isoformat(),
        "end": dt_util.utc_from_timestamp(float(end)).isoformat(),
        "hours": len(windows),
        "steady_hours": _steady_hours(windows),
        "columns": log.columns,
        "units": log.units,
        "missing": log.missing,
        "added_to_known": log.lack is not None,
    }


def _summarise_in_chunks(log: Log, plant: Plant, progress: Progress) -> Windows:
    readings = log.readings
    reduce = summarise_partial if log.lack else partial(summarise, inputs=plant.inputs)
    margin = _MARGIN_OF_TOTALS if Channel.ENERGY in readings.values else _MARGIN
    time, parts, row = readings.time, [], 0
    while row < len(time):
        start = time[row] // HOUR * HOUR
        reach = time[row + _CHUNK_ROWS] // HOUR * HOUR - start if row + _CHUNK_ROWS < len(time) else _CHUNK
        end = start + min(max(reach, 2 * _MARGIN), _CHUNK)
        parts.append(reduce(_thinned(readings.between(start - margin, end + margin)), plant.application, start, end))
        row = int(np.searchsorted(time, end))
        progress(_READ + (_SUMMARISED - _READ) * row / len(time))
    return without_held_codes(np.concatenate(parts))


def _thinned(readings: Readings) -> Readings:
    kept = np.diff(readings.time // _FINEST, prepend=-np.inf) > 0
    return Readings(readings.time[kept], {channel: column[kept] for channel, column in readings.values.items()})


def _steady_hours(windows: Windows) -> int:
    """Count them, but for those in which heat would flow uphill, as it does when columns are matched wrongly."""
    hot_inlet, hot_outlet, cold_inlet, cold_outlet = (windows[port] for port in PORTS)
    uphill = (np.fmax(hot_outlet, cold_outlet) > hot_inlet + MOST_CROSSING) | (cold_inlet > cold_outlet)
    return int(np.count_nonzero(windows["steady_minutes"][~uphill]))


def _added_to(known: Windows, incomplete: Windows, plant: Plant, lack: InputError) -> Windows:
    """Return the known hours that gain from a log which lacks a probe, or say why none does."""
    if not (shared := len(np.intersect1d(known["start"], incomplete["start"]))):
        raise lack
    if not len(gained := supplemented(known, incomplete, plant)):
        raise InputError("log_nothing_added", hours=shared)
    return gained
