"""Changes to an exchanger's log and its baseline."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, Final

import voluptuous as vol
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..present.errors import refusal
from ..present.responses import Json, iso_time, local_time
from ..runtime.logbook import async_checked_baseline, checked_cleaning, checked_time
from ..storage.journal import CleaningMethod, Journal, RecordedCleaning
from .command import Call, command

CLEANING: Final = "cleaning"
CHANGEOVER: Final = "changeover"
DISMISSAL: Final = "dismissal"  # of a detected cleaning
_MOST_STATEMENTS: Final = 10


def _seconds(value: Any) -> float:
    """Validate a time; one without an offset is on the plant's clock."""
    try:
        return dt_util.as_local(dt_util.as_utc(cv.datetime(value))).timestamp()
    except OverflowError as error:
        raise vol.Invalid(f"Invalid datetime specified: {value}") from error


def _statements(time: vol.Marker) -> Callable[[Any], Any]:
    fields = {
        vol.Required("kind"): vol.In((CLEANING, CHANGEOVER, DISMISSAL)),
        time: _seconds,
        vol.Optional("method"): vol.Any(None, vol.Coerce(CleaningMethod)),
        vol.Optional("new_gaskets", default=False): bool,
        vol.Optional("note"): vol.Any(None, str),
    }
    return vol.All([vol.Schema(fields)], vol.Length(max=_MOST_STATEMENTS))


@command(
    "amend_log",
    {
        vol.Optional("remove", default=list): _statements(vol.Required("time")),
        vol.Optional("add", default=list): _statements(vol.Optional("time")),
    },
    changes=True,
)
async def amend_log(call: Call) -> Json:
    """Take statements out and put others in, all or none. Answer with the amendment that undoes it."""
    undo: Json = {}

    def change(old: Journal) -> Journal:
        new = old
        for statement in call.data["remove"]:
            new = _without(new, statement["kind"], statement["time"])
        for statement in call.data["add"]:
            new = _with(new, statement)
        # Compared afterwards, since a new record may have been merged into an old one.
        before, after = _said(old), _said(new)
        undo["remove"] = [each for each in after if each not in before]
        undo["add"] = [each for each in before if each not in after]
        return new

    await call.history.async_amend(change)
    return {"undo": undo}


@command(
    "choose_baseline", {vol.Required("period"): vol.Any(None, vol.ExactSequence([cv.date, cv.date]))}, changes=True
)
async def choose_baseline(call: Call) -> Json:
    """Count the days from one to another as clean, or with None leave the choice to the analysis."""
    days = call.data["period"]
    period = await async_checked_baseline(call.history, *days) if days else None
    await call.history.async_amend(lambda journal: replace(journal, baseline=period))
    return {}


def _said(journal: Journal) -> list[Json]:
    return [
        *map(_cleaning_json, journal.cleanings),
        *({"kind": CHANGEOVER, "time": iso_time(time)} for time in journal.changeovers),
        *({"kind": DISMISSAL, "time": iso_time(time)} for time in journal.dismissed),
    ]


def _cleaning_json(cleaning: RecordedCleaning) -> Json:
    details = {"method": cleaning.method, "new_gaskets": cleaning.new_gaskets, "note": cleaning.note}
    return {"kind": CLEANING, "time": iso_time(cleaning.time), **details}


def _with(journal: Journal, statement: Json) -> Journal:
    time = checked_time(statement.get("time"))
    if statement["kind"] == CHANGEOVER:
        return journal.with_changeover(time)
    if statement["kind"] == DISMISSAL:
        return replace(journal, dismissed=tuple(sorted({*journal.dismissed, time})))
    method, note = statement.get("method"), statement.get("note")
    return journal.with_cleaning(checked_cleaning(time, method, note, new_gaskets=statement["new_gaskets"]))


def _without(journal: Journal, kind: str, time: float) -> Journal:
    def stays(other: float) -> bool:
        return abs(other - time) >= 1  # times are sent to the second

    if kind == CLEANING:
        new = replace(journal, cleanings=tuple(each for each in journal.cleanings if stays(each.time)))
    elif kind == CHANGEOVER:
        new = replace(journal, changeovers=tuple(filter(stays, journal.changeovers)))
    else:
        new = replace(journal, dismissed=tuple(filter(stays, journal.dismissed)))
    if new == journal:
        raise refusal("record_gone", time=local_time(time))
    return new
