"""The calendar: the cleanings that were done, and the one that is due."""

from datetime import datetime, timedelta
from typing import Final, override

from homeassistant.components.calendar import CalendarEntity, CalendarEntityDescription, CalendarEvent
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.device_registry import DeviceEntry
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .analysis.results import Outlook
from .coordinator import ExchangerCoordinator, ExchangerEntry
from .entity import ExchangerEntity, register_device
from .present import sentences
from .present.texts import Texts, async_get_texts, local_date
from .storage.journal import LoggedCleaning

PARALLEL_UPDATES = 0

ONE_DAY: Final = timedelta(days=1)


async def async_setup_entry(
    hass: HomeAssistant, entry: ExchangerEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the calendar, which speaks the system's language."""
    texts = await async_get_texts(hass)
    async_add_entities([CleaningCalendar(entry.runtime_data.coordinator, register_device(hass, entry), texts)])


class CleaningCalendar(ExchangerEntity, CalendarEntity):
    """Is on while a cleaning is due. Events take whole days, since neither forecast nor detection knows the hour."""

    def __init__(self, coordinator: ExchangerCoordinator, device: DeviceEntry, texts: Texts) -> None:
        """Take the words for the events."""
        super().__init__(coordinator, device, CalendarEntityDescription(key="cleanings"))
        self._texts = texts
        self._written = self._basis()

    @property
    @override
    def available(self) -> bool:
        """Wait until the stored history has been analysed."""
        return self.coordinator.ready

    @property
    @override
    def event(self) -> CalendarEvent | None:
        """Return the cleaning that is due. One that is overdue lasts through today."""
        status, entry = self.coordinator.data, self.coordinator.config_entry
        if (due := status.forecast.due) is None:
            return None
        last = max(due, dt_util.now().date()) if status.forecast.outlook is Outlook.REACHED else due
        return CalendarEvent(
            start=due,
            end=last + ONE_DAY,
            summary=self._texts("calendar.due", name=entry.title),
            description=" ".join(
                sentences.due_date(self._texts, status.forecast) + sentences.unconfirmed_cleaning(self._texts, status)
            ),
            uid=f"{entry.entry_id}_due",
        )

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        """Return the events that touch a period, oldest first."""
        events = [*map(self._done, self.coordinator.cleanings()), *filter(None, [self.event])]
        within = (one for one in events if one.start_datetime_local < end_date and one.end_datetime_local > start_date)
        return sorted(within, key=lambda one: one.start_datetime_local)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if (basis := self._basis()) != self._written:
            self._written = basis
            self.async_write_ha_state()

    def _basis(self) -> object:
        """Return all that the events are made from."""
        status = self.coordinator.data
        forecast = status.forecast
        dates = (forecast.outlook, forecast.due, forecast.earliest, forecast.latest)
        return self.coordinator.ready, dates, status.unconfirmed_cleaning, self.coordinator.cleanings()

    def _done(self, cleaning: LoggedCleaning) -> CalendarEvent:
        texts, entry = self._texts, self.coordinator.config_entry
        day = local_date(cleaning.time)
        lines = [sentences.cleaning_record(texts, cleaning), *sentences.gain(texts, cleaning.before, cleaning.after)]
        return CalendarEvent(
            start=day,
            end=day + ONE_DAY,
            summary=texts("calendar.done", name=entry.title),
            description=" ".join(filter(None, [*lines, cleaning.note])),
            uid=f"{entry.entry_id}_{cleaning.time:.0f}",
        )
