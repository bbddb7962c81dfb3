"""What a report is made from, gathered in the event loop so that it can be written out in a thread."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from enum import StrEnum
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..analysis.plant import Application, Plant
from ..analysis.readings import Channel
from ..analysis.results import Day, Status
from ..coordinator import ExchangerCoordinator, ExchangerEntry
from ..present import sentences
from ..present.texts import Texts, async_get_texts, local_date
from ..settings.fields import MODEL, ORGANISATION, SERIAL_NUMBER, SITE
from ..sources.stated_units import shows_gcal
from ..storage.journal import LoggedCleaning
from . import quantities as q

ACCEPTANCE_WITHIN: Final = timedelta(days=30)


class Kind(StrEnum):
    """What the page is for."""

    WORK_ORDER = "work_order"
    ACCEPTANCE = "acceptance"
    SHORTFALL = "shortfall"


@dataclass(frozen=True, slots=True)
class Dossier:
    """An exchanger's record, and the period that was asked for."""

    name: str
    texts: Texts
    plant: Plant
    status: Status
    faults: list[str]
    days: list[Day]
    cleanings: list[LoggedCleaning]
    start: date
    end: date
    made: float
    # The site, organisation, model and serial number by their settings' keys; empty where they were not given.
    nameplate: dict[str, str] = field(default_factory=dict)
    gcal: bool = False

    @property
    def readings(self) -> tuple[q.Quantity, ...]:
        """Return the measured quantities in the operator's units, ending with the duty and the primary flow."""
        return (*q.TEMPERATURES, q.OUTDOOR, *q.in_calories(self.plant)) if self.gcal else q.READINGS

    @property
    def period_days(self) -> list[Day]:
        """Return the days within the period."""
        return [day for day in self.days if self.start <= day.date <= self.end]

    @property
    def period_cleanings(self) -> list[LoggedCleaning]:
        """Return the cleanings within the period."""
        return [cleaning for cleaning in self.cleanings if self.start <= local_date(cleaning.time) <= self.end]

    @property
    def is_current(self) -> bool:
        """Tell whether the period reaches today, so that the present state belongs to it."""
        return self.end >= local_date(self.made)


async def async_gather(hass: HomeAssistant, entry: ExchangerEntry, language: str, start: date, end: date) -> Dossier:
    """Collect an exchanger's record."""
    coordinator = entry.runtime_data.coordinator
    texts = await async_get_texts(hass, language)
    if coordinator.plant.application is Application.HOT_WATER:
        texts = texts.for_hot_water()
    days = await entry.runtime_data.history.async_days()
    return Dossier(
        entry.title,
        _with_inlet_explained(texts, coordinator),
        coordinator.plant,
        coordinator.data,
        sentences.sensor_faults(hass, texts, coordinator.data, coordinator.sources.entities),
        days,
        coordinator.cleanings(),
        start,
        end,
        dt_util.utcnow().timestamp(),
        {one.key: entry.options.get(one.key) or "" for one in (SITE, ORGANISATION, MODEL, SERIAL_NUMBER)},
        shows_gcal(coordinator.sources, entry.options),
    )


def _with_inlet_explained(texts: Texts, coordinator: ExchangerCoordinator) -> Texts:
    """Keep a secondary inlet that is worked out from passing for a probe's reading."""
    bound = coordinator.sources.entities
    if Channel.COLD_INLET not in bound:
        return texts.renaming({"quantity.cold_inlet": texts("quantity.calculated_inlet")})
    if Channel.CIRCULATION_TEMPERATURE in bound:
        return texts.renaming({"quantity.cold_inlet": texts("hot_water.mixed_inlet")})
    return texts


def default_kind(coordinator: ExchangerCoordinator, start: date, end: date) -> Kind:
    """Choose an acceptance soon after a cleaning, but not for a record that the readings have yet to bear out."""
    times = [cleaning.time for cleaning in coordinator.cleanings() if start <= local_date(cleaning.time) <= end]
    if not times or times[-1] == coordinator.data.unconfirmed_cleaning:
        return Kind.WORK_ORDER
    return Kind.ACCEPTANCE if end - local_date(times[-1]) <= ACCEPTANCE_WITHIN else Kind.WORK_ORDER
