"""Imports a log into an exchanger's history, for both the action and the Configure dialog."""

import threading
from collections.abc import Callable
from typing import Any

import numpy as np
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..analysis.plant import Application
from ..analysis.readings import DAY, HOUR, Channel, Readings
from ..analysis.summary import summarise
from ..analysis.windows import Windows
from ..settings.fields import INPUT_CHANNELS, unit_key
from ..sources.logfile.reader import read_log
from ..sources.logfile.request import Progress, Request, Source
from ..sources.logfile.table import Table
from ..sources.units import converter
from ..thermal.problem import InputError
from .history import History

_CHUNK = 30 * DAY
_MARGIN = 3 * HOUR
# Roughly how the time divides: reading, then summarising, and the analysis for the rest.
_READ, _SUMMARISED = 0.5, 0.6


class _AbandonedError(Exception):
    """Stops the reading thread once nobody waits for it."""


@callback
def bound_sources(hass: HomeAssistant, entry: ConfigEntry) -> dict[Channel, Source]:
    """Describe the entities that an exchanger is bound to."""
    sources = {}
    for channel in INPUT_CHANNELS:
        if entity_id := entry.options.get(channel):
            state = hass.states.get(entity_id)
            own = state and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
            unit = own if isinstance(own, str) and converter(channel, own) else entry.options.get(unit_key(channel))
            sources[channel] = Source(entity_id, state.name if state else "", unit)
    return sources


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

    try:
        windows, summary = await hass.async_add_executor_job(
            digest, table, request, history.plant.application, progress
        )
    except _AbandonedError as error:
        raise InputError("exchanger_not_loaded", name=entry.title) from error
    finally:
        abandoned.set()
    await history.async_add_windows(windows)
    return summary


def digest(
    table: Table, request: Request, application: Application, progress: Progress
) -> tuple[Windows, dict[str, Any]]:
    """Turn a table into windows and a summary, so that its rows are freed before the analysis starts."""
    log = read_log(table, request, lambda share: progress(share * _READ))
    windows = _summarise_by_month(log.readings, application, progress)
    return windows, {
        "rows_read": log.rows_read,
        "rows_used": log.rows_used,
        "skipped": {reason.value: count for reason, count in log.skipped.most_common()},
        "start": dt_util.utc_from_timestamp(log.readings.time[0]).isoformat(),
        "end": dt_util.utc_from_timestamp(log.readings.time[-1]).isoformat(),
        "hours": len(windows),
        "steady_hours": int(np.count_nonzero(windows["steady_minutes"])),
        "columns": log.columns,
        "units": log.units,
        "missing": log.missing,
    }


def _summarise_by_month(readings: Readings, application: Application, progress: Progress) -> Windows:
    starts = np.arange(readings.time[0] // HOUR * HOUR, readings.time[-1] + 1, _CHUNK)
    parts = []
    for done, start in enumerate(starts, 1):
        end = start + _CHUNK
        parts.append(summarise(readings.between(start - _MARGIN, end + _MARGIN), application, start, end))
        progress(_READ + (_SUMMARISED - _READ) * done / len(starts))
    return np.concatenate(parts)
