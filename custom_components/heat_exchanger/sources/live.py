"""The present values of the entities that an exchanger is bound to."""

import math
from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import Any, Final

from homeassistant.const import (
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_OFF,
    STATE_UNAVAILABLE,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State

from ..analysis.plant import Application
from ..analysis.readings import Channel
from ..settings.field import Settings, value_of
from ..settings.fields import APPLICATION, INPUT_CHANNELS, unit_key
from .units import MASS_FLOW_OF, TEMPERATURES, UNITLESS, converter

_INPUT_OF: Final = {mass_flow: flow for flow, mass_flow in MASS_FLOW_OF.items()}
_RUNNING: Final = {"on": 1.0, "open": 1.0, "true": 1.0, "off": 0.0, "closed": 0.0, "false": 0.0}
# These hold their temperatures in attributes, in the system's unit.
THERMOSTATS: Final = ("climate", "water_heater")


class Gap(StrEnum):
    """Why a source gives no value."""

    MISSING = "missing"
    OFFLINE = "offline"
    UNKNOWN_UNIT = "unknown_unit"


def read_state(
    channel: Channel, state: State | None, fallback_unit: str | None, system_unit: str = UnitOfTemperature.CELSIUS
) -> tuple[Channel, float] | Gap:
    """Convert a state by its own unit or, where that is absent or unknown, by the one in the settings."""
    if state is None:
        return Gap.MISSING
    held: Any = state.state
    if _is_thermostat(state) and channel in TEMPERATURES and held != STATE_UNAVAILABLE:
        if channel is not Channel.SUPPLY_SETPOINT:
            held = state.attributes.get("current_temperature")
        elif held == STATE_OFF or (held := _target(state)) is None:
            return channel, 0.0  # asking for nothing is no fault
    try:
        value = float(held)
    except TypeError, ValueError:
        value = _RUNNING.get(state.state, math.nan) if channel in UNITLESS else math.nan
    if not math.isfinite(value):
        return Gap.OFFLINE
    if channel in UNITLESS:
        return channel, float(value > 0) if channel is Channel.RUNNING else value
    convert = converter(channel, _own_unit(state, system_unit)) or converter(channel, fallback_unit)
    return (convert.channel, convert(value)) if convert else Gap.UNKNOWN_UNIT


def _is_thermostat(state: State) -> bool:
    return state.entity_id.partition(".")[0] in THERMOSTATS  # the recorder's states have no `domain`


def _target(state: State) -> Any:
    target = state.attributes.get(ATTR_TEMPERATURE)
    return state.attributes.get("target_temp_low") if target is None else target


def _own_unit(state: State, system_unit: str) -> str | None:
    unit = system_unit if _is_thermostat(state) else state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    return unit if isinstance(unit, str) else None


def bound_ids(settings: Settings) -> dict[Channel, tuple[str, ...]]:
    """Return the entities behind each input that has any. Only the units in service can have several."""
    bound = {channel: settings[channel] for channel in INPUT_CHANNELS if settings.get(channel)}
    return {channel: (ids,) if isinstance(ids, str) else tuple(ids) for channel, ids in bound.items()}


def bound_entities(settings: Settings) -> dict[Channel, str]:
    """Return the entity behind each input that has one, or the first of several."""
    return {channel: ids[0] for channel, ids in bound_ids(settings).items()}


class LiveSources:
    """Reads the state machine on demand, so that a source's rate of change costs nothing."""

    def __init__(self, hass: HomeAssistant, settings: Mapping[str, Any]) -> None:
        """Bind the inputs that the settings name."""
        self._states = hass.states
        self._config = hass.config
        self._ids = bound_ids(settings)
        self.entities = bound_entities(settings)
        self.application = Application(value_of(settings, APPLICATION))
        self._units = {channel: settings.get(unit_key(channel)) for channel in self.entities}
        # As of the last sample.
        self.values: dict[Channel, float] = {}
        self.gaps: dict[Channel, Gap] = {}

    def typed_in(self, *, checked: bool) -> set[Channel]:
        """Return the inputs that a person sets. A `number` is one only where sensor checks are off."""
        domains = ("input_number.",) if checked else ("input_number.", "number.")
        return {channel for channel, entity_id in self.entities.items() if entity_id.startswith(domains)}

    def behind(self, channels: Iterable[Channel]) -> list[str]:
        """Return the entities that deliver these channels."""
        inputs = (_INPUT_OF.get(channel, channel) for channel in channels)
        return [entity_id for channel in inputs for entity_id in self.entity_ids(channel)]

    def entity_ids(self, channel: Channel) -> tuple[str, ...]:
        """Return every entity of an input."""
        return self._ids.get(channel, ())

    def rename(self, old: str, new: str) -> dict[Channel, tuple[str, ...]]:
        """Follow an entity to its new id, and return the inputs that this changes."""
        renamed = {
            channel: tuple(new if each == old else each for each in ids)
            for channel, ids in self._ids.items()
            if old in ids
        }
        self._ids |= renamed
        self.entities |= {channel: ids[0] for channel, ids in renamed.items()}
        return renamed

    def state(self, channel: Channel) -> State | None:
        """Return the state of an input's entity."""
        return self._states.get(self.entities[channel])

    def unit(self, channel: Channel) -> str | None:
        """Return the unit in which an input is read now."""
        state = self.state(channel)
        own = _own_unit(state, self._config.units.temperature_unit) if state else None
        return own if converter(channel, own) else self._units[channel]

    def read(self, channel: Channel) -> tuple[Channel, float] | Gap:
        """Return one input in SI units, or why it has no value."""
        if len(ids := self._ids[channel]) == 1:
            state = self._states.get(ids[0])
            return read_state(channel, state, self._units[channel], self._config.units.temperature_unit)
        count = 0.0
        for entity_id in ids:
            switch = read_state(Channel.RUNNING, self._states.get(entity_id), None)
            if isinstance(switch, Gap):
                return switch
            count += switch[1]
        return channel, count

    def sample(self) -> None:
        """Read every input into new `values` and `gaps`."""
        self.values, self.gaps = {}, {}
        for channel in self.entities:
            reading = self.read(channel)
            if isinstance(reading, Gap):
                self.gaps[channel] = reading
            else:
                self.values[reading[0]] = reading[1]
