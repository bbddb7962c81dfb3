"""What the entities chosen in a form read now, and what is wrong with the choice."""

from collections.abc import Iterable
from typing import Final

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE, STATE_UNKNOWN, UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..analysis.readings import PORTS, Channel
from ..settings.field import Settings
from ..settings.fields import INPUT_CHANNELS, PRESSURE_PAIRS, unit_key
from ..sources.live import Gap, read_state
from ..sources.units import converter
from ..thermal.exchange import Ports, phi
from ..thermal.problem import InputError

NO_VALUE: Final = "—"
# Sound probes on a pinched exchanger read this far the wrong way round, in K.
_CROSSING: Final = 2.5
# Below this spread of the four temperatures, in K, nothing is flowing and their order means nothing.
_STOPPED_SPREAD: Final = 8.0
PIPES: Final = dict(zip(PORTS, ("T1", "T2", "T21", "T11"), strict=True))
_WARMER_THAN: Final = (
    (Channel.HOT_INLET, Channel.HOT_OUTLET),
    (Channel.HOT_INLET, Channel.COLD_OUTLET),
    (Channel.HOT_OUTLET, Channel.COLD_INLET),
    (Channel.COLD_OUTLET, Channel.COLD_INLET),
)


def check_inputs(hass: HomeAssistant, settings: Settings, channels: Iterable[Channel]) -> None:
    """Raise InputError if one of these inputs is bound to an entity that cannot serve it."""
    taken: set[str] = set()
    for channel in channels:
        if not (entity_id := settings.get(channel)):
            continue
        # A flow or a power may rightly double as the sign of running.
        if channel is not Channel.RUNNING:
            if entity_id in taken:
                raise InputError("sensor_used_twice", field=channel, entity=entity_id)
            taken.add(entity_id)
            _check_quantity(hass, channel, entity_id)
        if _holds_text(hass, channel, entity_id):
            raise InputError("sensor_not_numeric", field=channel, entity=entity_id)


def check_pressure_pairs(settings: Settings) -> None:
    """Raise InputError for a pressure that has no partner to be subtracted from."""
    for inlet, outlet in PRESSURE_PAIRS:
        if bool(settings.get(inlet)) != bool(settings.get(outlet)):
            raise InputError("pressure_pair_incomplete", field=inlet)


def lacks_unit(hass: HomeAssistant, settings: Settings, channel: Channel) -> bool:
    """Tell whether an input is bound to an entity that states no unit which we know."""
    entity_id = settings.get(channel)
    return bool(entity_id) and converter(channel, _unit_of(hass, str(entity_id))) is None


def raw_reading(hass: HomeAssistant, channel: Channel, entity_id: str) -> str:
    """Show an entity with its number as it stands, for choosing its unit."""
    state = hass.states.get(entity_id)
    unknown = state is None or read_state(channel, state, None) is Gap.OFFLINE
    return f"{entity_id}: {NO_VALUE if state is None or unknown else format(float(state.state), '.6g')}"


def describe_ports(hass: HomeAssistant, settings: Settings) -> dict[str, str]:
    """Return the four temperatures and their Φ as a form's placeholders."""
    now = _read(hass, settings, PORTS)
    shown = {port.value: _temperature(hass, now[port]) if port in now else NO_VALUE for port in PORTS}
    try:
        shown["phi"] = f"{phi(Ports(*now.values())):.2f}" if _running(hass, settings, now) else NO_VALUE
    except InputError:
        shown["phi"] = NO_VALUE
    return shown


def misordered_ports(hass: HomeAssistant, settings: Settings) -> list[str]:
    """Return each pair of ports, such as "T2 > T1", that reads the wrong way round on a running plant."""
    now = _read(hass, settings, PORTS)
    if not _running(hass, settings, now):
        return []
    return [
        f"{PIPES[colder]} > {PIPES[warmer]}" for warmer, colder in _WARMER_THAN if now[colder] - now[warmer] > _CROSSING
    ]


def _read(hass: HomeAssistant, settings: Settings, channels: Iterable[Channel]) -> dict[Channel, float]:
    readings = (
        read_state(channel, hass.states.get(settings[channel]), settings.get(unit_key(channel)))
        for channel in channels
        if settings.get(channel)
    )
    return dict(reading for reading in readings if not isinstance(reading, Gap))


def _running(hass: HomeAssistant, settings: Settings, ports: dict[Channel, float]) -> bool:
    return (
        len(ports) == len(PORTS)
        and max(ports.values()) - min(ports.values()) >= _STOPPED_SPREAD
        and _read(hass, settings, [Channel.RUNNING]).get(Channel.RUNNING) != 0
    )


def _temperature(hass: HomeAssistant, celsius: float) -> str:
    units = hass.config.units
    return f"{units.temperature(celsius, UnitOfTemperature.CELSIUS):.1f}\N{NO-BREAK SPACE}{units.temperature_unit}"


def _unit_of(hass: HomeAssistant, entity_id: str) -> str | None:
    state = hass.states.get(entity_id)
    if state is not None and (ATTR_UNIT_OF_MEASUREMENT in state.attributes or state.state != STATE_UNAVAILABLE):
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        return unit if isinstance(unit, str) else None
    registered = er.async_get(hass).async_get(entity_id)
    return registered.unit_of_measurement if registered else None


def _check_quantity(hass: HomeAssistant, channel: Channel, entity_id: str) -> None:
    unit = _unit_of(hass, entity_id)
    others = (other for other in INPUT_CHANNELS if other is not Channel.RUNNING)
    if converter(channel, unit) is None and any(converter(other, unit) for other in others):
        raise InputError("wrong_quantity", field=channel, entity=entity_id, unit=unit)


def _holds_text(hass: HomeAssistant, channel: Channel, entity_id: str) -> bool:
    state = hass.states.get(entity_id)
    # With a unit it is a number that is missing for now, however its absence is spelt.
    if state is None or state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN, "nan", "") or _unit_of(hass, entity_id):
        return False
    return read_state(channel, state, None) is Gap.OFFLINE
