"""The checks on what an operator enters in the journal, for both the actions and the panel."""

import time
from datetime import date, timedelta
from typing import Final

from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY, MINUTE
from ..present.errors import refusal
from ..present.responses import local_time
from ..storage.journal import CleaningMethod, RecordedCleaning
from .history import History

LONGEST_NOTE: Final = 500
# A phone's clock may be a little ahead of the server's.
CLOCK_SLACK: Final = 5 * MINUTE
# Further back than this, the year was mistyped.
LONGEST_AGO: Final = 30 * 365 * DAY
FEWEST_STEADY_HOURS: Final = 6


def checked_time(seconds: float | None) -> int:
    """Return when something was done, which is now unless given, or refuse a time that cannot be."""
    now = int(time.time())
    when = now if seconds is None else int(seconds)
    if not now - LONGEST_AGO <= when <= now + CLOCK_SLACK:
        raise refusal("cleaning_in_future" if when > now else "cleaning_too_old", time=local_time(when))
    return min(when, now)


def checked_cleaning(
    seconds: float | None, method: CleaningMethod | None, note: str | None, *, new_gaskets: bool
) -> RecordedCleaning:
    """Return a cleaning as it is stored, or refuse it."""
    when, note = checked_time(seconds), (note or "").strip()
    if len(note) > LONGEST_NOTE:
        raise refusal("note_too_long", limit=LONGEST_NOTE)
    return RecordedCleaning(when, method or (CleaningMethod.OPENED if new_gaskets else None), note or None, new_gaskets)


async def async_checked_baseline(history: History, start: date, end: date) -> tuple[float, float]:
    """Return the period that some days span, or refuse days with too little running to count as clean."""
    if end < start:
        raise refusal("period_reversed", start=start, end=end)
    days = [day for day in await history.async_days(start) if day.date <= end]
    if (hours := sum(day.steady_hours for day in days)) < FEWEST_STEADY_HOURS:
        raise refusal("baseline_without_data", start=start, end=end, hours=int(hours), needed=FEWEST_STEADY_HOURS)
    # The period is cut to the days that have passed, so that later fouling cannot become part of it.
    first, after = map(dt_util.start_of_local_day, (days[0].date, days[-1].date + timedelta(days=1)))
    return first.timestamp(), after.timestamp()
