"""An exchanger's whole past for the panel, in columns, since ten years of rows would be mostly keys."""

from collections.abc import Sequence
from typing import Final

import voluptuous as vol
from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY, PORTS
from ..analysis.results import Day
from ..analysis.windows import Windows
from ..present.responses import Json, cleaning_json, iso_date, iso_time, kilowatts, percent, rounded
from ..runtime.background import async_analyse
from .charts import point_json
from .command import Call, command

LONGEST_HOURLY_SPAN: Final = 100 * DAY


@command("history")
async def history(call: Call) -> Json:
    """Answer with every day, the forecast, the log and the chosen baseline."""
    days = await call.history.async_days()
    journal = call.history.journal
    log = [(each.time, cleaning_json(each)) for each in call.history.cleanings()]
    log += [(time, {"source": "changeover", "time": iso_time(time)}) for time in journal.changeovers]
    baseline = journal.baseline and [_local_day(journal.baseline[0]), _local_day(journal.baseline[1] - 1)]
    return {
        "days": await async_analyse(call.hass, _day_columns, days),
        "forecast": [point_json(each) for each in call.entry.runtime_data.coordinator.data.forecast.path],
        "log": [line for _, line in sorted(log, key=lambda pair: pair[0])],
        "baseline": baseline,
        "can_undo_import": call.history.can_undo_import,
    }


@command("hours", {vol.Required("start"): vol.Coerce(float), vol.Required("end"): vol.Coerce(float)})
async def hours(call: Call) -> Json:
    """Answer with the hourly temperatures between two moments, in seconds, for a chart that is zoomed in."""
    start, stored = call.data["start"], await call.history.async_hours()
    end = min(call.data["end"], start + LONGEST_HOURLY_SPAN)
    return await async_analyse(call.hass, _hour_columns, stored, start, end)


def _local_day(seconds: float) -> str | None:
    return iso_date(dt_util.as_local(dt_util.utc_from_timestamp(seconds)).date())


def _day_columns(days: Sequence[Day]) -> Json:
    # A day without steady running carries the last estimate forward, which is no measurement to draw.
    levels = {
        name: [percent(getattr(day, name)) if day.steady_hours else None for day in days]
        for name in ("cleanliness", "low", "high")
    }
    ports = {
        port.value: [rounded(day.ports[index], 1) if day.ports else None for day in days]
        for index, port in enumerate(PORTS)
    }
    return {
        "date": [iso_date(day.date) for day in days],
        **levels,
        **ports,
        "outdoor": [rounded(day.outdoor, 1) for day in days],
        "duty": [kilowatts(day.duty) for day in days],
        "shortfall_cause": [day.shortfall_cause for day in days],
    }


def _hour_columns(stored: Windows, start: float, end: float) -> Json:
    rows = stored[(stored["start"] >= start) & (stored["start"] < end)]
    names = (*(port.value for port in PORTS), "outdoor")
    return {"time": [iso_time(time) for time in rows["start"].tolist()]} | {
        name: [rounded(value, 1) for value in rows[name].tolist()] for name in names
    }
