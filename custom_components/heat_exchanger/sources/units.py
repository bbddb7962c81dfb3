"""Units as sensors and meter archives spell them, and their conversion to SI."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Final, overload

from ..analysis.readings import DAY, HOUR, MINUTE, PORTS, Channel, Floats
from ..analysis.summary import Rescaling
from ..thermal.fluids import WATER

TEMPERATURES: Final = (*PORTS, Channel.OUTDOOR, Channel.CIRCULATION_TEMPERATURE, Channel.SUPPLY_SETPOINT)
MASS_FLOW_OF: Final = {Channel.HOT_FLOW: Channel.HOT_MASS_FLOW, Channel.COLD_FLOW: Channel.COLD_MASS_FLOW}
# kg/m³ of the water in the flows that are kept as volumes whatever their unit.
_DENSITY_OF: Final = {Channel.MAKE_UP_FLOW: WATER.density(10.0), Channel.CIRCULATION_FLOW: WATER.density(50.0)}
FLOWS: Final = (*MASS_FLOW_OF, *_DENSITY_OF)
UNITLESS: Final = (Channel.RUNNING, Channel.UNITS_IN_SERVICE)

_CALORIE = 4.1868  # J; the international calorie, which heat meters count
_BTU = 1055.05585262
_GRAVITY = 9.80665
_GALLON = 3.785411784e-3
_CUBIC_FOOT = 0.3048**3


@dataclass(frozen=True, slots=True)
class Conversion:
    """Turns values in one unit into the SI unit, or °C, of `channel`."""

    channel: Channel
    scale: float = 1.0
    offset: float = 0.0

    @overload
    def __call__(self, value: float) -> float: ...
    @overload
    def __call__(self, value: Floats) -> Floats: ...
    def __call__(self, value: float | Floats) -> float | Floats:
        """Convert a number or an array."""
        return value * self.scale + self.offset


def _spelled[T](table: dict[str, T]) -> dict[str, T]:
    return {spelling: value for spellings, value in table.items() for spelling in spellings.split()}


def _per_time(amounts: dict[str, float]) -> dict[str, float]:
    return {f"{name}/{span}": size / seconds for name, size in amounts.items() for span, seconds in _SPANS.items()}


# Spellings are in the form that `_plain` gives.
_SPANS = _spelled(
    {
        "s sec с сек": 1,
        "min m мин хв": MINUTE,
        "h hr hour ч час год г": HOUR,
        "d day сут сутки добу доба": DAY,
    }
)
_TEMPERATURE = _spelled(
    {
        "°c °с c с oc ос oс оc 0c 0с c° с° ° degc deg celsius град градc градс гр грc грс": (1.0, 0.0),
        "°f f degf fahrenheit": (5 / 9, -160 / 9),
        "k к °k °к kelvin": (1.0, -273.15),
    }
)
_VOLUME_FLOW = _per_time(
    _spelled(
        {
            "m3 м3 кубм мкуб куб cbm": 1.0,
            "l л dm3 дм3 ltr": 1e-3,
            "ml мл": 1e-6,
            "gal": _GALLON,
            "ft3": _CUBIC_FOOT,
        }
    )
) | {
    "m3h": 1 / HOUR,
    "cmh": 1 / HOUR,
    "lph": 1e-3 / HOUR,
    "lpm": 1e-3 / MINUTE,
    "lps": 1e-3,
    "gpm": _GALLON / MINUTE,
    "cfm": _CUBIC_FOOT / MINUTE,
}
_MASS_FLOW = _per_time(_spelled({"t т тн тонн tonne": 1e3, "kg кг": 1.0, "g": 1e-3, "lb": 0.45359237}))
_WATTS = _spelled({"w вт": 1.0, "kw квт": 1e3, "mw мвт": 1e6, "gw гвт": 1e9, "tw": 1e12})
_HEAT = _spelled(
    {
        "j дж": 1.0,
        "kj кдж": 1e3,
        "mj мдж": 1e6,
        "gj гдж": 1e9,
        "cal кал": _CALORIE,
        "kcal ккал": 1e3 * _CALORIE,
        "mcal мкал": 1e6 * _CALORIE,
        "gcal gkal гкал": 1e9 * _CALORIE,
        "btu": _BTU,
        "kbtu": 1e3 * _BTU,
        "thm therm": 1e5 * _BTU,
        "mmbtu": 1e6 * _BTU,
    }
)
_ENERGY = _HEAT | {
    name + joint + hours: watts * HOUR
    for name, watts in _WATTS.items()
    for joint, hours in (("", "h"), ("", "ч"), ("", "час"), ("", "год"), ("", "г"), ("/", "ч"))
}
_POWER = _WATTS | _per_time(_HEAT)
_PRESSURE = _spelled(
    {
        "pa па": 1.0,
        "hpa гпа mbar мбар": 1e2,
        "kpa кпа cbar": 1e3,
        "mpa мпа": 1e6,
        "bar бар barg": 1e5,
        "atm атм": 101325.0,
        "kgf/cm2 kg/cm2 kp/cm2 кгс/см2 кг/см2 at ат ати ата": 1e4 * _GRAVITY,
        "mwc mwg mws mh2o mca мводст мвст мвод": 1e3 * _GRAVITY,
        "mmwc mmwg mmws mmh2o ммводст ммвст kgf/m2 кгс/м2": _GRAVITY,
        "cmh2o": 10 * _GRAVITY,
        "inh2o inwc": 25.4 * _GRAVITY,
        "fth2o": 304.8 * _GRAVITY,
        "mmhg ммртст": 133.322387415,
        "inhg": 25.4 * 133.322387415,
        "psi psig": 6894.757293168,
    }
)
# Home Assistant's own milli- units, which only their letter case tells from the mega- ones.
_MILLI = frozenset({"mW", "mWh", "mPa"})


def _plain(unit: str) -> str:
    """Drop what varies between spellings of one unit: case, superscripts, spaces and dots."""
    return re.sub(r"[\s.·⋅∙*^_-]", "", unicodedata.normalize("NFKC", re.sub("[º˚⁰]", "°", unit)).casefold())


@lru_cache(maxsize=256)
def converter(channel: Channel, unit: str | None) -> Conversion | None:
    """Return the conversion for an input in `unit`, or None if that is no unit of this input."""
    if channel in UNITLESS:
        return Conversion(channel)
    if not unit:
        return None
    name = _plain(unit)
    if channel in TEMPERATURES:
        return Conversion(channel, *_TEMPERATURE[name]) if name in _TEMPERATURE else None
    if channel in FLOWS:
        if name in _MASS_FLOW:
            return Conversion(MASS_FLOW_OF.get(channel, channel), _MASS_FLOW[name] / _DENSITY_OF.get(channel, 1.0))
        scales = _VOLUME_FLOW
    else:
        scales = {Channel.POWER: _POWER, Channel.ENERGY: _ENERGY}.get(channel, _PRESSURE)
    if name not in scales:
        return None
    return Conversion(channel, scales[name] * (1e-9 if unit.strip() in _MILLI else 1.0))


def rescaling(channel: Channel, old_unit: str | None, new_unit: str | None) -> Rescaling | None:
    """Return what puts right the values of an input that were read in the wrong unit, if anything does."""
    old, new = converter(channel, old_unit), converter(channel, new_unit)
    return None if old is None or new is None or old == new else rescaling_between(old, new)


def rescaling_between(old: Conversion, new: Conversion) -> Rescaling:
    """Return what turns the results of one conversion into those of another."""
    scale = new.scale / old.scale
    return Rescaling(old.channel, new.channel, scale, new.offset - old.offset * scale)


def unit_choices(channel: Channel) -> tuple[str, ...]:
    """Return the units to offer for an input, the integration's own first."""
    if channel in UNITLESS:
        return ()
    if channel in TEMPERATURES:
        return ("°C", "°F", "K")
    if channel in FLOWS:
        return ("m³/h", "L/h", "L/min", "L/s", "m³/s", "gal/min", "t/h", "kg/h", "kg/s")
    if channel is Channel.POWER:
        return ("kW", "W", "MW", "Gcal/h", "Mcal/h", "kcal/h", "GJ/h", "MJ/h", "BTU/h")
    if channel is Channel.ENERGY:
        return ("kWh", "MWh", "Wh", "Gcal", "Mcal", "GJ", "MJ")
    return ("kPa", "bar", "MPa", "Pa", "mbar", "kgf/cm²", "m w.c.", "psi")
