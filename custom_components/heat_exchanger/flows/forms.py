"""The forms of set-up, reconfiguration and options, made from the tables of fields."""

from collections.abc import Iterable, Mapping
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

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..settings import fields, geometry
from ..settings.costs import COST_FIELDS
from ..settings.field import Field, Settings, value_of
from ..settings.schema import selector
from ..sources.units import unit_choices
from ..thermal.problem import InputError

# A row is a field, or the key of an input.
type Row = Field | str

HEATING_SECTION: Final = "heating"
SECTIONS: Final[Mapping[str, tuple[Row, ...]]] = {
    "datasheet": fields.DATASHEET_FIELDS,
    "meters": (*fields.METER_INPUTS, fields.CONSTANT_COLD_FLOW, Channel.OUTDOOR, fields.WEATHER, Channel.RUNNING),
    HEATING_SECTION: fields.HEATING_FIELDS,
    "pipework": (
        *fields.LOOP_INPUTS,
        fields.SHARED_METER,
        fields.PARALLEL_UNITS,
        Channel.UNITS_IN_SERVICE,
        Channel.SUPPLY_SETPOINT,
    ),
    "limits": (*fields.LIMIT_FIELDS, fields.INITIAL_STATE, fields.METHOD),
    "documents": fields.DOCUMENT_FIELDS,
    "pressure": (*fields.PRESSURE_INPUTS, *fields.DESIGN_PRESSURE_FIELDS),
    "probes": fields.PROBE_FIELDS,
    "costs": COST_FIELDS,
    "construction": (*fields.FLUID_FIELDS, *geometry.PASS_FIELDS, fields.ARRANGEMENT, *geometry.BODY_FIELDS),
    "plate_geometry": (*geometry.PACK_FIELDS, *geometry.CHEVRON_FIELDS, *geometry.PLATE_CONSTANT_FIELDS),
    "tube_geometry": (*geometry.TUBE_FIELDS, *geometry.SECTION_FIELDS, *geometry.COIL_FIELDS),
}
# These depend on each other.
_DESIGN_SECTIONS: Final = ("plate_geometry", "tube_geometry", "construction", "datasheet")

# No device class is asked for: meters read over Modbus or M-Bus often have none.
_NUMERIC: Final = [Platform.SENSOR.value, Platform.NUMBER.value, "input_number"]
_DOMAINS: Final[Mapping[str, list[str]]] = {
    **{
        channel: [*_NUMERIC, Platform.CLIMATE.value, Platform.WATER_HEATER.value]
        for channel in (*PORTS, Channel.CIRCULATION_TEMPERATURE, Channel.SUPPLY_SETPOINT)
    },
    fields.WEATHER: [Platform.WEATHER.value],
    Channel.RUNNING: [Platform.BINARY_SENSOR.value, Platform.SWITCH.value, "input_boolean", *_NUMERIC],
}


def key_of(row: Row) -> str:
    """Return the key under which a row is stored."""
    return str(row) if isinstance(row, str) else row.key


def section_of(key: str) -> str | None:
    """Name the section that holds a setting."""
    return next((name for name, rows in SECTIONS.items() if key in map(key_of, rows)), None)


def quoted_keys(error: InputError) -> dict[str, list[str]]:
    """Return the settings that an error names, by placeholder."""
    quoted = {name: str(value).split(", ") for name, value in error.placeholders.items()}
    return {name: keys for name, keys in quoted.items() if all(map(section_of, keys))}


def sections_at_fault(error: InputError) -> list[str]:
    """Name the sections in which an error can be mended, the likeliest first."""
    named = [name for keys in quoted_keys(error).values() if (name := section_of(keys[0]))]
    if named and named[0] not in _DESIGN_SECTIONS:
        return named[:1]
    return list(dict.fromkeys([*named, *_DESIGN_SECTIONS]))


def ports_form(settings: Settings) -> vol.Schema:
    """Ask for the four probes."""
    return vol.Schema(
        {
            _suggested(port, settings)
            if port is Channel.COLD_INLET
            else _required(port.value, settings.get(port)): control(port)
            for port in PORTS
        }
    )


def first_form(settings: Settings) -> vol.Schema:
    """Ask for the four probes and for what the exchanger serves."""
    application = _required(fields.APPLICATION.key, value_of(settings, fields.APPLICATION))
    return ports_form(settings).extend({application: selector(fields.APPLICATION)})


def named(form: vol.Schema, name: str) -> vol.Schema:
    """Put the name at the top of a form."""
    return vol.Schema({_required(CONF_NAME, name): TextSelector(), **form.schema})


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


def details_form(settings: Settings, names: Iterable[str] = SECTIONS) -> vol.Schema:
    """Ask for what is optional. Values are suggested, not defaults, so that a cleared field stays cleared."""
    heating = value_of(settings, fields.APPLICATION) == Application.HEATING
    return vol.Schema(
        {
            vol.Optional(name): section(
                vol.Schema({_suggested(row, settings): control(row) for row in SECTIONS[name]}), {"collapsed": True}
            )
            for name in names
            if heating or name != HEATING_SECTION
        }
    )


def with_details(settings: Settings, answer: Mapping[str, Settings]) -> dict[str, Any]:
    """Replace the settings of each section that was answered."""
    replaced = {key_of(row) for name in answer for row in SECTIONS[name]}
    kept = {key: value for key, value in settings.items() if key not in replaced}
    return kept | {key: value for values in answer.values() for key, value in values.items()}


def _required(key: str, value: str | None) -> vol.Required:
    return vol.Required(key, default=value) if value else vol.Required(key)


def _suggested(row: Row, settings: Settings) -> vol.Optional:
    value = settings.get(row) if isinstance(row, str) else value_of(settings, row)
    return vol.Optional(key_of(row), description=None if value is None else {"suggested_value": value})


def control(row: Row) -> Selector[Any]:
    """Return the selector for an input or a field."""
    if isinstance(row, str):
        return EntitySelector(EntitySelectorConfig(domain=_DOMAINS.get(row, _NUMERIC)))
    return selector(row)
