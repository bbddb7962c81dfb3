"""The button that records a cleaning."""

import time
from typing import override

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import ExchangerEntry
from .entity import ExchangerEntity, register_device
from .storage.journal import RecordedCleaning

PARALLEL_UPDATES = 1


async def async_setup_entry(
    hass: HomeAssistant, entry: ExchangerEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the button."""
    description = ButtonEntityDescription(key="record_cleaning")
    async_add_entities(
        [RecordCleaningButton(entry.runtime_data.coordinator, register_device(hass, entry), description)]
    )


class RecordCleaningButton(ExchangerEntity, ButtonEntity):
    """Says that the exchanger has just been cleaned. How clean it is now is left to the measurements."""

    @override
    async def async_press(self) -> None:
        """Record a cleaning now."""
        history = self.coordinator.config_entry.runtime_data.history
        await history.async_record_cleaning(RecordedCleaning(int(time.time())))

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        """Write nothing: the button does not depend on the status."""
