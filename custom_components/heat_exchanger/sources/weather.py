"""The lowest temperatures that a weather entity expects."""

import asyncio
import logging
import math
from typing import Any, Final

from homeassistant.components.weather.const import ATTR_WEATHER_TEMPERATURE_UNIT, WeatherEntityFeature
from homeassistant.const import ATTR_ENTITY_ID, ATTR_SUPPORTED_FEATURES, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY, HOUR, MINUTE, Channel
from .units import Conversion, converter

_LOGGER = logging.getLogger(__name__)

REFRESH: Final = 30 * MINUTE
TIMEOUT: Final = 30
# Hourly forecasts are the finest and daily ones reach furthest, so all that are offered are read.
_KINDS: Final = {
    WeatherEntityFeature.FORECAST_DAILY: ("daily", DAY),
    WeatherEntityFeature.FORECAST_TWICE_DAILY: ("twice_daily", DAY / 2),
    WeatherEntityFeature.FORECAST_HOURLY: ("hourly", HOUR),
}


class WeatherForecast:
    """Holds the last forecast until it is replaced or has run out."""

    def __init__(self, hass: HomeAssistant, entity_id: str | None) -> None:
        """Follow a weather entity, if there is one."""
        self._hass = hass
        self.entity_id = entity_id
        self._periods: dict[str, list[tuple[float, float, float]]] = {}  # start, end and low, by kind
        self._asked: tuple[float, State] | None = None

    def lows(self, now: float) -> list[tuple[float, float]]:
        """Return the start and lowest °C of each period that is not over."""
        periods = (period for kind in self._periods.values() for period in kind)
        return sorted((max(start, now), low) for start, end, low in periods if end > now)

    def is_due(self) -> bool:
        """Tell whether the entity may have a new forecast."""
        if (state := self._state()) is None:
            return False
        return not self._asked or self._asked[1] is not state or self._hass.loop.time() - self._asked[0] >= REFRESH

    async def async_refresh(self) -> bool:
        """Ask for every kind of forecast that the entity offers, and tell whether any changed."""
        if (state := self._state()) is None:
            return False
        self._asked = self._hass.loop.time(), state
        before = dict(self._periods)
        unit = state.attributes.get(ATTR_WEATHER_TEMPERATURE_UNIT, self._hass.config.units.temperature_unit)
        convert = converter(Channel.OUTDOOR, unit)
        for feature, (kind, length) in _KINDS.items():
            if convert and feature & state.attributes.get(ATTR_SUPPORTED_FEATURES, 0):
                try:
                    rows = await self._async_fetch(state.entity_id, kind)
                except (HomeAssistantError, TimeoutError) as error:
                    _LOGGER.debug("No %s forecast from %s: %r", kind, state.entity_id, error)
                else:
                    self._periods[kind] = [period for row in rows if (period := _period(row, length, convert))]
        return self._periods != before

    def _state(self) -> State | None:
        state = self._hass.states.get(self.entity_id) if self.entity_id else None
        return state if state and state.state != STATE_UNAVAILABLE else None

    async def _async_fetch(self, entity_id: str, kind: str) -> list[dict[str, Any]]:
        async with asyncio.timeout(TIMEOUT):
            response: Any = await self._hass.services.async_call(
                Platform.WEATHER,
                "get_forecasts",
                {ATTR_ENTITY_ID: entity_id, "type": kind},
                blocking=True,
                return_response=True,
            )
        return response.get(entity_id, {}).get("forecast") or []


def _period(row: dict[str, Any], length: float, convert: Conversion) -> tuple[float, float, float] | None:
    try:
        start = dt_util.as_utc(dt_util.parse_datetime(str(row["datetime"]), raise_on_error=True)).timestamp()
        low = float(row["temperature"] if row.get("templow") is None else row["templow"])
    except KeyError, TypeError, ValueError:
        return None
    return (start, start + length, convert(low)) if math.isfinite(low) else None
