"""Fills an exchanger's history from what the recorder already holds."""

import asyncio
from collections.abc import Callable, Iterator
from datetime import datetime
from functools import partial
from typing import Final, NamedTuple

import numpy as np
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from sqlalchemy.exc import SQLAlchemyError

from ..analysis.plant import Application, Plant
from ..analysis.readings import DAY, HOUR, Channel, Readings
from ..analysis.summary import summarise, without_held_codes
from ..analysis.windows import Windows, merge, no_windows
from ..const import DOMAIN
from ..settings.fields import unit_key
from ..sources.live import bound_ids
from ..sources.recorder import SHORT_TERM, RecorderReader
from ..thermal.problem import InputError
from .history import History

# All exchangers together keep only one of the database's threads busy.
_TURN: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_backfill_turn")

# Home Assistant has kept long-term statistics since 2021, but users import older ones.
_FURTHEST: Final = 15 * 365 * DAY
# A state recorded by a clock that was not yet set must not make us search decades by the day.
_FURTHEST_STATES: Final = 400 * DAY
_CHUNK: Final = 30 * DAY
_FINE_CHUNK: Final = 12 * HOUR
_MARGIN: Final = 3 * HOUR
_ENOUGH_MINUTES: Final = 30

# A way to read a period, and the margin that it needs around it.
type _Reader = tuple[Callable[[float, float], Readings], float]


class Span(NamedTuple):
    """What the recorder held."""

    start: datetime
    end: datetime
    hours: int


def has_recorder(hass: HomeAssistant) -> bool:
    """Tell whether the recorder is set up."""
    return "recorder" in hass.config.components


async def async_backfill(
    hass: HomeAssistant, entry: ConfigEntry, history: History, start: datetime | None
) -> Span | None:
    """Add the finished hours from `start` on, or all there are, in one step. Return None if there are none."""
    if not has_recorder(hass):
        return None
    try:
        windows = await _async_read(hass, entry, history, start)
    except SQLAlchemyError as error:
        raise InputError("recorder_failed", cause=type(error).__name__) from error
    if not len(windows):
        return None
    await history.async_add_windows(windows)
    first, last = windows["start"][[0, -1]].tolist()
    return Span(dt_util.utc_from_timestamp(first), dt_util.utc_from_timestamp(last + HOUR), len(windows))


async def _async_read(hass: HomeAssistant, entry: ConfigEntry, history: History, since: datetime | None) -> Windows:
    recorder = get_instance(hass)
    if not await recorder.async_db_ready:
        return no_windows()
    end = dt_util.utcnow().timestamp() // HOUR * HOUR
    start = max(since.timestamp() // HOUR * HOUR if since else 0, end - _FURTHEST)
    entities = bound_ids(entry.options)
    units = {channel: entry.options.get(unit_key(channel)) for channel in entities}
    archive = await recorder.async_add_executor_job(RecorderReader, hass, entities, units)

    recent = max(start, end - _FURTHEST_STATES)
    first_short_term = await recorder.async_add_executor_job(archive.first_mean, recent, end, SHORT_TERM)
    fine_start = max(recent, min(recorder.states_manager.oldest_ts or end, first_short_term) // HOUR * HOUR)
    first_hour = await recorder.async_add_executor_job(archive.first_mean, start, fine_start, HOUR)
    turn = hass.data.setdefault(_TURN, asyncio.Lock())
    parts = [no_windows()]
    for period in (*_chunks(first_hour, fine_start, _CHUNK), *_chunks(fine_start, end, _FINE_CHUNK)):
        job = partial(_read_chunk, archive, history.plant, *period, fine=period[0] >= fine_start)
        async with turn:
            parts.append(await recorder.async_add_executor_job(job))
    return without_held_codes(np.concatenate(parts))


def _chunks(start: float, end: float, length: float) -> Iterator[tuple[float, float]]:
    for first in np.arange(start // HOUR * HOUR, end, length).tolist():
        yield first, min(first + length, end)


def _read_chunk(archive: RecorderReader, plant: Plant, start: float, end: float, *, fine: bool) -> Windows:
    """Take each hour from the best record that covers it."""
    # It takes a day to tell a total that reports hourly from each hour's energy.
    wide = DAY if Channel.ENERGY in plant.inputs else _MARGIN
    readers: list[_Reader] = [(partial(archive.means, period=HOUR), wide)]
    if fine:
        # States can come every second and cost a hundred times more to read. Only draws of hot water need them.
        finer: list[_Reader] = [(partial(archive.means, period=SHORT_TERM), wide), (archive.states, _MARGIN)]
        readers[:0] = finer[::-1] if plant.application is Application.HOT_WATER else finer
    windows = no_windows()
    for read, margin in readers:
        covered = windows["start"][windows["minutes"] >= _ENOUGH_MINUTES]
        lacking = np.setdiff1d(np.arange(start, end, HOUR), covered)
        if not len(lacking):
            break
        first, last = lacking[0], lacking[-1] + HOUR
        found = summarise(read(first - margin, last + margin), plant.application, first, last, inputs=plant.inputs)
        windows = merge(windows, found[np.isin(found["start"], lacking)])
    return windows
