"""Simulated probes and meters."""

import time
from datetime import timedelta

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback
from homeassistant.helpers.typing import ConfigType, DiscoveryInfoType

from . import TRACKS, Track

SCAN_INTERVAL = timedelta(seconds=10)
DEVICE_CLASSES = {
    "°C": SensorDeviceClass.TEMPERATURE,
    "m³/h": SensorDeviceClass.VOLUME_FLOW_RATE,
    "kW": SensorDeviceClass.POWER,
    "kPa": SensorDeviceClass.PRESSURE,
}


async def async_setup_platform(
    hass: HomeAssistant, config: ConfigType, add: AddEntitiesCallback, discovery_info: DiscoveryInfoType | None = None
) -> None:
    """Add a sensor for each track."""
    add(map(SimulatedSensor, hass.data[TRACKS]), update_before_add=True)


class SimulatedSensor(SensorEntity):
    """Shows a track's present value."""

    _attr_state_class = SensorStateClass.MEASUREMENT

    def __init__(self, track: Track) -> None:
        self._track = track
        self.entity_id = self._attr_unique_id = track.entity_id
        self._attr_name = track.name
        self._attr_native_unit_of_measurement = track.unit
        self._attr_device_class = DEVICE_CLASSES[track.unit] if track.unit else None

    async def async_update(self) -> None:
        """Take a reading."""
        self._attr_native_value = self._track.at(time.time())
