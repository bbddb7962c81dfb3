"""Cold weather ahead, from a real weather entity."""

from datetime import timedelta

import pytest
from homeassistant.components.weather import WeatherEntity, WeatherEntityFeature
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component

from tests.site import BOILER, FOULED, START

DAILY = WeatherEntityFeature.FORECAST_DAILY
TWICE_DAILY = WeatherEntityFeature.FORECAST_TWICE_DAILY
HOURLY = WeatherEntityFeature.FORECAST_HOURLY
SETTINGS = BOILER | {"weather": "weather.home"}


class Weather(WeatherEntity):
    _attr_name = "Home"
    _attr_condition = "cloudy"
    _attr_should_poll = False

    def __init__(self, features, rows, unit="°C"):
        self._attr_supported_features = features
        self._attr_native_temperature_unit = self._weather_option_temperature_unit = unit
        self.rows = rows

    async def async_forecast_daily(self):
        if isinstance(self.rows, Exception):
            raise self.rows
        return self.rows

    async_forecast_twice_daily = async_forecast_hourly = async_forecast_daily


def row(hours, temperature, low=None):
    time = (START + timedelta(hours=hours)).isoformat()
    return {"datetime": time, "native_temperature": temperature, "native_templow": low, "is_daytime": False}


async def add_weather(site, *args):
    assert await async_setup_component(site.hass, "weather", {})
    weather = Weather(*args)
    await site.hass.data["weather"].async_add_entities([weather])
    return weather


@pytest.mark.parametrize(
    ("features", "rows", "unit"),
    [
        (DAILY, [row(0, -2, -8), row(48, -10, -25)], "°C"),
        (TWICE_DAILY, [row(0, -8), row(60, -25)], "°C"),
        (HOURLY, [row(1, -8), row(50, -25), row(51, None), {"datetime": "soon", "native_temperature": -40}], "°C"),
        (DAILY | HOURLY, [row(0, 28, 18), row(48, 14, -13)], "°F"),
    ],
)
async def test_a_forecast_below_the_boundary_is_a_risk_with_its_date_and_shortfall(site, features, rows, unit):
    await add_weather(site, features, rows, unit)
    await site.add(FOULED, SETTINGS)

    risk = site.state("capacity_at_risk")
    assert site.hass.states.get("weather.home").attributes["temperature_unit"] == unit
    assert risk.state == "on"
    assert (risk.attributes["date"], risk.attributes["coldest"]) == ("2026-01-17", -25)
    # At most, it delivers no more at -25 °C than at its boundary of -17.5 °C.
    assert 0 < risk.attributes["shortfall"] <= 100 * 7.5 / 43


async def test_a_new_forecast_is_announced_once_even_across_a_restart(site):
    weather = await add_weather(site, DAILY, [row(48, 0, -5)])
    await site.add(FOULED, SETTINGS)
    assert site.state("capacity_at_risk").state == "off"

    weather.rows = [row(48, -15, -25)]
    await site.hold(FOULED, hours=1.5)
    announced = site.state("events")
    await site.reload()
    await site.hold(FOULED, hours=1)

    assert (announced.attributes["event_type"], announced.attributes["date"]) == ("capacity_at_risk", "2026-01-17")
    assert site.state("capacity_at_risk").state == "on"
    assert site.state("events").state == announced.state


async def test_the_last_forecast_outlasts_a_failing_service_until_it_runs_out(site):
    weather = await add_weather(site, HOURLY, [row(1, -25)])
    await site.add(FOULED, SETTINGS)

    weather.rows = HomeAssistantError("No connection")
    await site.hold(FOULED, hours=1.5)
    assert site.state("capacity_at_risk").state == "on"

    await site.hold(FOULED, hours=1)
    assert site.state("capacity_at_risk").state == "unknown"


async def test_a_weather_entity_that_starts_late_is_picked_up(site):
    await site.add(FOULED, SETTINGS)
    await site.hold(FOULED, hours=0.5)
    assert site.state("capacity_at_risk").state == "unknown"
    assert site.repairs()["source_missing"].translation_placeholders["sensor"] == "weather.home"

    await add_weather(site, DAILY, [row(48, -15, -25)])
    await site.tick(300)

    assert site.state("capacity_at_risk").state == "on"
    assert not site.repairs()
