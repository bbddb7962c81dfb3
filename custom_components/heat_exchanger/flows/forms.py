"""The forms of set-up, reconfiguration and options, and their answers as settings."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any, Final

import voluptuous as vol
from homeassistant.const import CONF_NAME, Platform
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    EntitySelector,
    EntitySelectorConfig,
    Selector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from ..analysis.readings import Channel
from ..settings import fields
from ..settings.field import Settings, value_of
from ..settings.printed import as_printed, from_printed
from ..settings.schema import selector
from ..sources.live import THERMOSTATS
from ..sources.units import TEMPERATURES, unit_choices
from .layouts import Layout
from .sections import UNIT_SWITCHES, Row, Sections, key_of

# The entities worth offering for each input.
type Offers = Mapping[str, list[str]]

NUMERIC: Final = [Platform.SENSOR.value, Platform.NUMBER.value, "input_number"]
_ON_OR_OFF: Final = [Platform.BINARY_SENSOR.value, Platform.SWITCH.value, "input_boolean"]
_DOMAINS: Final[Mapping[str, list[str]]] = {
    **{channel: [*NUMERIC, *THERMOSTATS] for channel in TEMPERATURES},
    fields.WEATHER: [Platform.WEATHER.value],
    Channel.RUNNING: [*_ON_OR_OFF, *NUMERIC],
}


class _Shortlist(EntitySelector):
    """Lists the likely entities but takes any of its domains, so that a wrong one is refused in the user's language."""

    def __call__(self, data: Any) -> str | list[str]:
        """Validate a choice."""
        return EntitySelector(EntitySelectorConfig(domain=self.config["domain"]))(data)


def first_form(layout: Layout, settings: Settings) -> vol.Schema:
    """Ask whether the exchanger began clean, and how it is piped."""
    start = fields.INITIAL_STATE
    return vol.Schema(
        {
            _required(start.key, value_of(settings, start)): _buttons(start.key, start.options),
            _required(fields.APPLICATION.key, layout.value): _buttons("layout", Layout),
        }
    )


def named(form: vol.Schema, name: str) -> vol.Schema:
    """Put the name at the top of a form."""
    return vol.Schema({_required(CONF_NAME, name): TextSelector(), **form.schema})


def probes_form(probes: Iterable[Channel], settings: Settings, offers: Offers, *, optional: bool = False) -> vol.Schema:
    """Ask for the temperatures. With `optional`, a meter may stand in for the secondary inlet."""
    schema = {}
    for probe in probes:
        marker = vol.Optional if optional and probe is Channel.COLD_INLET else vol.Required
        schema[marker(probe.value, description=_suggestion(probe, settings))] = control(probe, offers)
    return vol.Schema(schema)


def units_form(settings: Settings, channels: Iterable[Channel]) -> vol.Schema:
    """Ask for the unit of each of these inputs."""
    schema = {}
    for channel in channels:
        key, choices = fields.unit_key(channel), list(unit_choices(channel))
        chosen = settings[key] if settings.get(key) in choices else choices[0]
        schema[_required(key, chosen)] = SelectSelector(
            SelectSelectorConfig(options=choices, mode=SelectSelectorMode.DROPDOWN)
        )
    return vol.Schema(schema)


def sections_form(
    sections: Sections, settings: Settings, opened: Collection[str] = (), offers: Offers | None = None
) -> vol.Schema:
    """Ask for what is optional. Values are suggested, not defaults, so that a cleared field stays cleared."""
    typed = _as_typed(settings)
    return vol.Schema(
        {
            vol.Optional(name): section(
                vol.Schema(
                    {
                        vol.Optional(key_of(row), description=_suggestion(row, typed)): control(row, offers)
                        for row in rows
                    }
                ),
                {"collapsed": name not in opened},
            )
            for name, rows in sections.items()
        }
    )


def with_answer(settings: Settings, probes: Iterable[Channel], sections: Sections, answer: Settings) -> dict[str, Any]:
    """Return the settings after a form with these rows. What it did not show stays as it was."""
    answered = [name for name in sections if name in answer]
    shown = {*probes, *(key_of(row) for name in answered for row in sections[name])}
    given = {probe.value: answer.get(probe) for probe in probes}
    for name in answered:
        given |= answer[name]
    typed = {key: value for key, value in _as_typed(settings).items() if key not in shown}
    typed |= {key: value for key, value in given.items() if key in shown and value not in (None, "", [])}
    if switches := typed.pop(UNIT_SWITCHES, None):
        typed[Channel.UNITS_IN_SERVICE.value] = switches
    return from_printed(typed)


def control(row: Row, offers: Offers | None = None) -> Selector[Any]:
    """Return the selector for an input or a field."""
    if not isinstance(row, str):
        return selector(row)
    if row == UNIT_SWITCHES:
        return EntitySelector(EntitySelectorConfig(domain=[*_ON_OR_OFF, Platform.VALVE.value], multiple=True))
    # No device class is asked for: sensors read over Modbus or M-Bus often have none.
    config = EntitySelectorConfig(domain=_DOMAINS.get(row, NUMERIC))
    if offers and offers.get(row):
        config["include_entities"] = offers[row]
    return _Shortlist(config)


def _as_typed(settings: Settings) -> dict[str, Any]:
    typed = as_printed(settings)
    if isinstance(typed.get(Channel.UNITS_IN_SERVICE), list):
        typed[UNIT_SWITCHES] = typed.pop(Channel.UNITS_IN_SERVICE)
    return typed


def _buttons(translation_key: str, options: Iterable[str]) -> SelectSelector:
    return SelectSelector(
        SelectSelectorConfig(
            options=list(map(str, options)), translation_key=translation_key, mode=SelectSelectorMode.LIST
        )
    )


def _required(key: str, value: str | None) -> vol.Required:
    return vol.Required(key, default=value) if value else vol.Required(key)


def _suggestion(row: Row, settings: Settings) -> dict[str, Any] | None:
    value = settings.get(row) if isinstance(row, str) else value_of(settings, row)
    return None if value is None else {"suggested_value": value}
