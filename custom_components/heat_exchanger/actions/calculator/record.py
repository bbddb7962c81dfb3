"""An exchanger's past, for the calculators that weigh it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Final

from homeassistant.core import ServiceCall
from homeassistant.util import dt as dt_util

from ...analysis.economics.appraisal import YEAR_DAYS, cleaning_dates, limit_resistance, running_days_a_year
from ...analysis.plant import Application
from ...analysis.results import Cleaning, Day, Status
from ...present.responses import rounded
from ...settings.field import Settings, value_of
from ...settings.fields import APPLICATION, RESISTANCE_LIMIT
from ..common import loaded_entry
from .answer import Remarks
from .inputs import RUNNING_DAYS, in_si, needed

_USUAL_SEASON_DAYS: Final = 200


@dataclass(frozen=True, slots=True)
class Record:
    """A configured exchanger's settings, state and history; all empty where none is named."""

    currency: str
    settings: Settings = field(default_factory=dict)
    status: Status | None = None
    days: Sequence[Day] = ()
    cleanings: Sequence[Cleaning] = ()

    @property
    def cleaned(self) -> set[date]:
        """Return the dates of its cleanings."""
        return cleaning_dates(self.cleanings, dt_util.get_default_time_zone())

    def limit(self, data: Settings) -> float:
        """Return the resistance at which it must be cleaned."""
        reached = limit_resistance(self.status) if self.status and RESISTANCE_LIMIT.key not in data else None
        return reached or needed({**self.settings, **data}, RESISTANCE_LIMIT)

    def year(self, data: Settings, remarks: Remarks) -> float:
        """Return its running days a year: as given, as measured, or as usual."""
        if known := in_si(data, RUNNING_DAYS, running_days_a_year(self.days)):
            return known
        usual = YEAR_DAYS if value_of(self.settings, APPLICATION) == Application.HOT_WATER else _USUAL_SEASON_DAYS
        remarks.add("season_assumed", days=round(usual))
        return usual


async def async_record(call: ServiceCall, entry_field: str) -> Record:
    """Return the past of the exchanger that a field of the call names."""
    currency = call.hass.config.currency
    if entry_field not in call.data:
        return Record(currency)
    entry = loaded_entry(call.hass, call, entry_field)
    coordinator = entry.runtime_data.coordinator
    days = await entry.runtime_data.history.async_days()
    return Record(currency, entry.options, coordinator.data, days, coordinator.cleanings())


def money(amount: float | None) -> float | None:
    """Return an amount in Home Assistant's currency."""
    return rounded(amount, 2)
