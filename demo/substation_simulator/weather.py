"""Simulated weather, with a forecast that comes true."""

import time
from datetime import timedelta

from homeassistant.components.weather import Forecast, WeatherEntity
from homeassistant.components.weather.const import WeatherEntityFeature
from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback
from homeassistant.helpers.typing import ConfigType, DiscoveryInfoType
from homeassistant.util import dt as dt_util

from . import TRACKS, Track

FORECAST_DAYS = 7
HARD_FROST = -12


async def async_setup_platform(
    hass: HomeAssistant, config: ConfigType, add: AddEntitiesCallback, discovery_info: DiscoveryInfoType | None = None
) -> None:
    """Add the weather that the outdoor probe will see."""
    outdoor = next(track for track in hass.data[TRACKS] if track.entity_id == "sensor.outdoor_temperature")
    add([SimulatedWeather(outdoor)], update_before_add=True)


def _sky(temperature: float) -> str:
    return "sunny" if temperature < HARD_FROST else "snowy" if temperature < 0 else "cloudy"


class SimulatedWeather(WeatherEntity):
    """Shows the outdoor track and looks ahead along it."""

    _attr_name = "Simulated weather"
    _attr_unique_id = "weather"
    _attr_native_temperature_unit = UnitOfTemperature.CELSIUS
    _attr_supported_features = WeatherEntityFeature.FORECAST_DAILY

    def __init__(self, outdoor: Track) -> None:
        self._outdoor = outdoor

    async def async_update(self) -> None:
        """Look outside."""
        now = self._attr_native_temperature = self._outdoor.at(time.time())
        self._attr_condition = None if now is None else _sky(now)

    async def async_forecast_daily(self) -> list[Forecast]:
        """Return each coming day's high and low."""
        forecast = []
        for ahead in range(FORECAST_DAYS):
            day = dt_util.start_of_local_day() + timedelta(days=ahead)
            hours = (self._outdoor.at((day + timedelta(hours=hour)).timestamp()) for hour in range(24))
            if known := [temperature for temperature in hours if temperature is not None]:
                noon, low, high = day.replace(hour=12).isoformat(), min(known), max(known)
                forecast.append(
                    Forecast(datetime=noon, condition=_sky(low), native_templow=low, native_temperature=high)
                )
        return forecast
