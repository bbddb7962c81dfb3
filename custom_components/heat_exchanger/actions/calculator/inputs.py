"""The inputs that several calculators take, and their way from users' units to SI."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Final

import voluptuous as vol
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ...analysis.readings import HOUR
from ...settings.field import RESISTANCE_UNIT, Field, Number, Settings, value_of
from ...settings.schema import optional
from ...thermal.problem import InputError

RATE_UNIT: Final = "m²·K/kW / 30 d"
RATE_SCALE: Final = 30e3  # from m²·K/W a day
MOST_ROWS: Final = 100
LANGUAGE: Final = "language"
_TO_SI: Final[Mapping[str | None, float]] = {
    "kW": 1e3,
    "kPa": 1e3,
    "m³/h": 1 / HOUR,
    "mm": 1e-3,
    "%": 1e-2,
    RESISTANCE_UNIT: 1e-3,
    RATE_UNIT: 1 / RATE_SCALE,
}


def temperature(key: str, highest: float = 250) -> Number:
    """Return a field in °C."""
    return Number(key, "°C", -40, highest)


def flow(key: str) -> Number:
    """Return a field in m³/h."""
    return Number(key, "m³/h", 0.001, 100_000)


def pressure_drop(key: str) -> Number:
    """Return a field in kPa."""
    return Number(key, "kPa", 0.01, 2000)


def fouling(key: str) -> Number:
    """Return a field in m²·K/kW."""
    return Number(key, RESISTANCE_UNIT, 0, 20)


HOT_INLET: Final = temperature("hot_inlet", 650)  # a sample cooler takes superheated steam
HOT_OUTLET: Final = temperature("hot_outlet", 650)
COLD_INLET: Final = temperature("cold_inlet")
COLD_OUTLET: Final = temperature("cold_outlet")
PORT_FIELDS: Final = (HOT_INLET, HOT_OUTLET, COLD_INLET, COLD_OUTLET)
HOT_FLOW: Final = flow("hot_flow")
COLD_FLOW: Final = flow("cold_flow")
HEAT_POWER: Final = Number("heat_power", "kW", 0.01, 500_000)
FOULING: Final = fouling("fouling_resistance")
RUNNING_DAYS: Final = Number("running_days", "d", 1, 366)


def schema(fields: Iterable[Field], others: VolDictType | None = None) -> vol.Schema:
    """Return a calculator's schema. Nothing is required here, as an exchanger may supply it."""
    return vol.Schema(
        {
            vol.Optional(ATTR_CONFIG_ENTRY_ID): cv.string,
            vol.Optional(LANGUAGE): cv.string,
            **optional(fields),
            **(others or {}),
        }
    )


def rows(row: Mapping[Any, Any]) -> Callable[[Any], Any]:
    """Return the validator of a list of like items."""
    return vol.All(cv.ensure_list, vol.Length(max=MOST_ROWS), [vol.Schema(row)])


def in_si(data: Settings, field: Number, fallback: float | None = None) -> float | None:
    """Return an input in SI units, or the fallback, which is in them already."""
    given = value_of(data, field)
    return fallback if given is None else float(given) * _TO_SI.get(field.unit, 1.0)


def needed(data: Settings, field: Number, fallback: float | None = None) -> float:
    """Return an input that the calculation cannot do without."""
    if (value := in_si(data, field, fallback)) is None:
        raise InputError("input_missing", field=field.key)
    return value
