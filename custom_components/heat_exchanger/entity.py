"""What the entities share: their device, and writing their state rarely."""

import asyncio
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Final, NamedTuple, override

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .analysis.readings import HOUR, MINUTE
from .const import DOMAIN
from .coordinator import ExchangerCoordinator, ExchangerEntry
from .runtime.pacing import Allowance
from .settings.fields import MODEL, SERIAL_NUMBER

# A change too small to matter is shown after this long.
REFRESH: Final = 3 * HOUR
# Attributes that creep with every hour's evidence. They are not recorded, and are no reason to write a state early.
DRIFTING: Final = frozenset(
    {"low", "high", "at_least", "measured_at", "phi", "clean_k", "hot", "cold", "pumping", "return_penalty"}
    | {"deficit", "hot_inlet", "expected_hot_inlet"}
)
# Except these, in the state's own unit, once they have moved twice as far as the state would have to.
BOUNDS: Final = ("low", "high", "at_least")

type Attributes = dict[str, Any]


@dataclass(frozen=True, kw_only=True)
class StatusDescription(EntityDescription):
    """An entity that shows part of the status."""

    value: Callable[[ExchangerCoordinator], Any]
    attributes: Callable[[ExchangerCoordinator], Attributes] = lambda _: {}
    available: Callable[[ExchangerCoordinator], bool] = lambda _: True
    supported: Callable[[ExchangerCoordinator], bool] = lambda _: True
    # A number is written at once when it has moved by both of these. Anything else is on any change.
    step: float | None = None
    relative_step: float = 0.0
    refresh: float = REFRESH


class Shown(NamedTuple):
    """A state with its attributes."""

    available: bool = False
    value: Any = None
    attributes: Attributes | None = None


@callback
def keep_supported[T: StatusDescription](
    hass: HomeAssistant, entry: ExchangerEntry, platform: Platform, descriptions: Iterable[T]
) -> list[T]:
    """Return the entities that the settings support, and remove the others from the registry."""
    registry, supported = er.async_get(hass), []
    for description in descriptions:
        if description.supported(entry.runtime_data.coordinator):
            supported.append(description)
        elif entity_id := registry.async_get_entity_id(platform, DOMAIN, _unique_id(entry, description)):
            registry.async_remove(entity_id)
    return supported


@callback
def register_device(hass: HomeAssistant, entry: ExchangerEntry) -> dr.DeviceEntry:
    """Create or update the device. Doing it once for a platform is cheaper than `device_info` on each entity."""
    return dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        name=entry.title,
        model=entry.options.get(MODEL.key),
        serial_number=entry.options.get(SERIAL_NUMBER.key),
        configuration_url=f"homeassistant://heat-exchanger/{entry.entry_id}",
    )


def _unique_id(entry: ExchangerEntry, description: EntityDescription) -> str:
    return f"{entry.entry_id}_{description.key}"


class ExchangerEntity(CoordinatorEntity[ExchangerCoordinator]):
    """An entity of an exchanger's device."""

    _attr_has_entity_name = True

    def __init__(
        self, coordinator: ExchangerCoordinator, device: dr.DeviceEntry, description: EntityDescription
    ) -> None:
        """Name the entity by its description's key."""
        super().__init__(coordinator)
        self.device_entry = device
        self.entity_description = description
        self._attr_translation_key = description.key
        self._attr_unique_id = _unique_id(coordinator.config_entry, description)

    @property
    @override
    def suggested_object_id(self) -> str:
        """End the entity ID in the key, so that it is the same in every language."""
        return self.entity_description.key


class PacedEntity(ExchangerEntity):
    """Writes a real change at once, a small one after some hours, and a restless value four times an hour."""

    def __init__(
        self, coordinator: ExchangerCoordinator, device: dr.DeviceEntry, description: StatusDescription
    ) -> None:
        """Start with the present status."""
        super().__init__(coordinator, device, description)
        self._reading = description
        self._allowance = Allowance(burst=8, interval=15 * MINUTE)
        self._written_at = -math.inf
        self.shown = Shown()

    @override
    async def async_added_to_hass(self) -> None:
        """Catch up with the status before the first write."""
        await asyncio.sleep(0)  # or all of a device's entities are added in one long turn of the event loop
        await super().async_added_to_hass()
        self.shown, self._written_at = self._read(), self.hass.loop.time()

    @property
    @override
    def available(self) -> bool:
        """Tell whether there is anything to show."""
        return self.shown.available

    @property
    @override
    def extra_state_attributes(self) -> Attributes | None:
        """Return the attributes as they were last written."""
        return self.shown.attributes

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if (latest := self._read()) == self.shown:
            return
        clock = self.hass.loop.time()
        if (
            self.coordinator.prompted
            or clock - self._written_at >= self._reading.refresh
            or (self._matters(latest) and self._allowance.take(clock))
        ):
            self.shown, self._written_at = latest, clock
            self.async_write_ha_state()

    def _read(self) -> Shown:
        coordinator, reading = self.coordinator, self._reading
        if not (coordinator.ready and reading.available(coordinator)):
            return Shown()
        return Shown(True, reading.value(coordinator), reading.attributes(coordinator))

    def _matters(self, latest: Shown) -> bool:
        old, new = self.shown.attributes or {}, latest.attributes or {}
        return (
            latest.available != self.shown.available
            or self._moved(self.shown.value, latest.value)
            or any(self._moved(old.get(key), new.get(key), steps=2) for key in BOUNDS)
            or any(old.get(key) != new.get(key) for key in (old.keys() | new.keys()) - DRIFTING)
        )

    def _moved(self, old: Any, new: Any, steps: int = 1) -> bool:
        reading = self._reading
        if reading.step is None or old is None or new is None:
            return bool(old != new)
        return bool(abs(new - old) >= steps * max(reading.step, reading.relative_step * abs(old)))
