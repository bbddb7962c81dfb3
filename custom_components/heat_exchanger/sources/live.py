"""The present values of the entities that an exchanger is bound to."""

import math
from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import Any, Final

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State

from ..analysis.readings import Channel
from ..settings.field import Settings
from ..settings.fields import INPUT_CHANNELS, unit_key
from .units import MASS_FLOW_OF, converter

_INPUT_OF: Final = {mass_flow: flow for flow, mass_flow in MASS_FLOW_OF.items()}
_RUNNING: Final = {"on": 1.0, "open": 1.0, "true": 1.0, "off": 0.0, "closed": 0.0, "false": 0.0}


class Gap(StrEnum):
    """Why a source gives no value."""

    MISSING = "missing"
    OFFLINE = "offline"
    UNKNOWN_UNIT = "unknown_unit"


def read_state(channel: Channel, state: State | None, fallback_unit: str | None) -> tuple[Channel, float] | Gap:
    """Convert a state by its own unit or, where that is absent or unknown, by the one in the settings."""
    if state is None:
        return Gap.MISSING
    try:
        value = float(state.state)
    except ValueError:
        value = _RUNNING.get(state.state, math.nan) if channel is Channel.RUNNING else math.nan
    if not math.isfinite(value):
        return Gap.OFFLINE
    if channel is Channel.RUNNING:
        return channel, float(value > 0)
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    convert = converter(channel, unit if isinstance(unit, str) else None) or converter(channel, fallback_unit)
    return (convert.channel, convert(value)) if convert else Gap.UNKNOWN_UNIT


def bound_entities(settings: Settings) -> dict[Channel, str]:
    """Return the entity behind each input that has one."""
    return {channel: str(settings[channel]) for channel in INPUT_CHANNELS if settings.get(channel)}


class LiveSources:
    """Reads the state machine on demand, so that a source's rate of change costs nothing."""

    def __init__(self, hass: HomeAssistant, settings: Mapping[str, Any]) -> None:
        """Bind the inputs that the settings name."""
        self._states = hass.states
        self.entities = bound_entities(settings)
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
        return [self.entities[channel] for channel in inputs if channel in self.entities]

    def state(self, channel: Channel) -> State | None:
        """Return the state of an input's entity."""
        return self._states.get(self.entities[channel])

    def read(self, channel: Channel) -> tuple[Channel, float] | Gap:
        """Return one input in SI units, or why it has no value."""
        return read_state(channel, self.state(channel), self._units[channel])

    def sample(self) -> None:
        """Read every input into new `values` and `gaps`."""
        self.values, self.gaps = {}, {}
        for channel in self.entities:
            reading = self.read(channel)
            if isinstance(reading, Gap):
                self.gaps[channel] = reading
            else:
                self.values[reading[0]] = reading[1]
