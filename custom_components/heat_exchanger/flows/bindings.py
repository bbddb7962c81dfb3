"""What is wrong with the entities chosen in a form."""

from collections.abc import Iterable
from typing import Final

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_OFF, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, split_entity_id
from homeassistant.helpers import entity_registry as er

from ..analysis.readings import Channel
from ..settings.field import Settings
from ..settings.fields import INPUT_CHANNELS, PRESSURE_PAIRS
from ..sources.live import THERMOSTATS, Gap, LiveSources
from ..sources.units import UNITLESS, converter
from ..thermal.problem import InputError

NO_VALUE: Final = "—"
# The inputs that have a unit.
QUANTITIES: Final = tuple(each for each in INPUT_CHANNELS if each not in UNITLESS)


def is_thermostat(entity_id: str) -> bool:
    """Tell whether an entity holds its temperatures in attributes."""
    return split_entity_id(entity_id)[0] in THERMOSTATS


def check_inputs(hass: HomeAssistant, settings: Settings, channels: Iterable[Channel]) -> None:
    """Raise InputError if one of these inputs is bound to an entity that cannot serve it."""
    taken: set[str] = set()
    for channel in channels:
        if not (entity_id := settings.get(channel)) or isinstance(entity_id, list):
            continue
        # A flow may rightly double as the sign of running, and a thermostat holds a setpoint beside its reading.
        if channel is not Channel.RUNNING and not (channel is Channel.SUPPLY_SETPOINT and is_thermostat(entity_id)):
            if entity_id in taken:
                raise InputError("sensor_used_twice", field=channel, entity=entity_id)
            taken.add(entity_id)
            _check_quantity(hass, channel, entity_id)
        if holds_text(hass, channel, entity_id):
            key = "no_temperature" if is_thermostat(entity_id) else "sensor_not_numeric"
            raise InputError(key, field=channel, entity=entity_id)


def check_pressure_pairs(settings: Settings) -> None:
    """Raise InputError for a pressure that has no partner to be subtracted from."""
    for inlet, outlet in PRESSURE_PAIRS:
        if bool(settings.get(inlet)) != bool(settings.get(outlet)):
            raise InputError("pressure_pair_incomplete", field=inlet)


def lacks_unit(hass: HomeAssistant, settings: Settings, channel: Channel) -> bool:
    """Tell whether an input is bound to an entity that states no unit which we know."""
    if channel not in QUANTITIES or not (entity_id := settings.get(channel)) or is_thermostat(entity_id):
        return False
    return converter(channel, unit_of(hass, entity_id)) is None


def unit_of(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return the unit that an entity states, or stated when it was last online."""
    state = hass.states.get(entity_id)
    if state is not None and (ATTR_UNIT_OF_MEASUREMENT in state.attributes or state.state != STATE_UNAVAILABLE):
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        return unit if isinstance(unit, str) else None
    registered = er.async_get(hass).async_get(entity_id)
    return registered.unit_of_measurement if registered else None


def holds_text(hass: HomeAssistant, channel: Channel, entity_id: str) -> bool:
    """Tell whether an entity is online and yet gives this input no number."""
    state = hass.states.get(entity_id)
    # With a unit it is a number that is missing for now, however its absence is spelt.
    if state is None or state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN, "nan", "") or unit_of(hass, entity_id):
        return False
    if is_thermostat(entity_id) and state.state == STATE_OFF:  # it may show nothing until it is turned on
        return False
    return LiveSources(hass, {channel: entity_id}).read(channel) is Gap.OFFLINE


def _check_quantity(hass: HomeAssistant, channel: Channel, entity_id: str) -> None:
    if hass.states.is_state(entity_id, STATE_UNAVAILABLE):
        return  # its unit may be left from before it was set up properly, so the next form asks
    unit = unit_of(hass, entity_id)
    fits = channel in QUANTITIES and converter(channel, unit)
    if not fits and any(converter(other, unit) for other in QUANTITIES):
        raise InputError("wrong_quantity", field=channel, entity=entity_id, unit=unit)
