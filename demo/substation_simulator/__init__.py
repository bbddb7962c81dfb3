"""The demo's own integration: it plays simulated readings back, in real time, as ordinary entities."""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.discovery import async_load_platform
from homeassistant.helpers.typing import ConfigType
from homeassistant.util.hass_dict import HassKey
from numpy.typing import NDArray

DOMAIN = "substation_simulator"
CONFIG_SCHEMA = cv.empty_config_schema(DOMAIN)


@dataclass(frozen=True)
class Track:
    """One instrument's readings to come."""

    entity_id: str
    name: str
    unit: str | None
    time: NDArray[np.float64]
    values: NDArray[np.float64]

    def at(self, time: float) -> float | None:
        """Return the reading at a moment, or None once the simulation has run out."""
        return round(float(np.interp(time, self.time, self.values)), 2) if time <= self.time[-1] else None


TRACKS: HassKey[list[Track]] = HassKey(DOMAIN)


def _read(path: Path) -> list[Track]:
    rows = json.loads(path.read_text(encoding="utf-8"))
    return [Track(**row | {"time": np.array(row["time"]), "values": np.array(row["values"])}) for row in rows]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Read the tracks that the demo wrote, and add their entities."""
    hass.data[TRACKS] = await hass.async_add_executor_job(_read, Path(hass.config.path(f"{DOMAIN}.json")))
    for platform in (Platform.SENSOR, Platform.WEATHER):
        hass.async_create_task(async_load_platform(hass, platform, DOMAIN, {}, config))
    return True
