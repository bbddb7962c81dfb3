"""The event entity: tells of what the sensors have just shown, never of the past."""

from enum import StrEnum
from typing import Final, override

from homeassistant.components.event import EventEntity, EventEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.device_registry import DeviceEntry
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .analysis.readings import DAY
from .coordinator import ExchangerCoordinator, ExchangerEntry
from .entity import Attributes, ExchangerEntity, register_device
from .present.responses import capacity_json, cleaning_json, percent, resistance
from .runtime.history import History

PARALLEL_UPDATES = 0

# A detected cleaning's time is refined as evidence comes in; within this much it is the same cleaning.
SAME_DETECTION: Final = 3 * DAY


class EventType(StrEnum):
    """What has happened."""

    CLEANING_NEEDED = "cleaning_needed"
    CLEANING_DETECTED = "cleaning_detected"
    CAPACITY_AT_RISK = "capacity_at_risk"


async def async_setup_entry(
    hass: HomeAssistant, entry: ExchangerEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the event entity."""
    runtime = entry.runtime_data
    async_add_entities([ExchangerEvents(runtime.coordinator, register_device(hass, entry), runtime.history)])


class ExchangerEvents(ExchangerEntity, EventEntity):
    """Fires once when a condition begins. What a start, an import or a recomputation finds is only noted."""

    def __init__(self, coordinator: ExchangerCoordinator, device: DeviceEntry, history: History) -> None:
        """Recall what was announced before the last stop."""
        types = [event_type.value for event_type in EventType]
        super().__init__(coordinator, device, EventEntityDescription(key="events", event_types=types))
        self._history = history
        self._announced = set(history.marks.announced)
        self._known_cleanings: set[float] = set()
        self._revision: int | None = None

    @override
    async def async_added_to_hass(self) -> None:
        """Note how things stand."""
        await super().async_added_to_hass()
        self._handle_coordinator_update()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if not self.coordinator.ready:
            return
        news = [*self._new_conditions(), *self._new_cleanings()]
        from_history, self._revision = self._revision != self._history.revision, self._history.revision
        self._history.async_mark(announced=tuple(sorted(self._announced)))
        for event_type, attributes in news:
            # The weather forecast is never history, whenever it arrives.
            if not from_history or event_type is EventType.CAPACITY_AT_RISK:
                self._trigger_event(event_type.value, attributes)
                self.async_write_ha_state()

    def _new_conditions(self) -> list[tuple[EventType, Attributes]]:
        status, news = self.coordinator.data, []
        estimate, capacity = status.estimate, status.capacity
        if self._begins(EventType.CLEANING_NEEDED, status.needs_cleaning):
            figures: Attributes = {
                "reasons": [reason.value for reason in status.reasons],
                "cleanliness": percent(estimate.cleanliness) if estimate else None,
                "fouling_resistance": resistance(estimate.resistance) if estimate else None,
            }
            news.append((EventType.CLEANING_NEEDED, figures))
        if capacity and self._begins(EventType.CAPACITY_AT_RISK, capacity.at_risk):
            news.append((EventType.CAPACITY_AT_RISK, capacity_json(capacity)))
        return news

    def _begins(self, condition: EventType, holds: bool | None) -> bool:
        """Tell whether a condition is new. While it is unknown, it stands as it did."""
        if holds is None or holds == (condition in self._announced):
            return False
        self._announced ^= {condition.value}
        return holds

    def _new_cleanings(self) -> list[tuple[EventType, Attributes]]:
        unseen = [cleaning for cleaning in self.coordinator.cleanings() if cleaning.time not in self._known_cleanings]
        news = [
            (
                EventType.CLEANING_DETECTED,
                {key: cleaning_json(found)[key] for key in ("time", "before", "after", "gain")},
            )
            for found in unseen
            if found.detected and all(abs(found.time - known) > SAME_DETECTION for known in self._known_cleanings)
        ]
        self._known_cleanings.update(cleaning.time for cleaning in unseen)
        return news
