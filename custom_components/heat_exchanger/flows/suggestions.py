"""The entities worth offering for each input, and those to fill in at first."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, product
from typing import Final

from homeassistant.components.sensor.const import DEVICE_CLASS_UNITS
from homeassistant.const import ATTR_DEVICE_CLASS
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..const import DOMAIN
from ..settings.field import Settings
from ..sources.live import THERMOSTATS, Gap, LiveSources
from ..sources.units import TEMPERATURES, converter
from .bindings import QUANTITIES, holds_text, is_thermostat, unit_of
from .forms import NUMERIC, Offers
from .glance import crossings, looks_running
from .layouts import Layout
from .names import Name

_KNOWN_UNITS: Final = frozenset(str(unit) for units in DEVICE_CLASS_UNITS.values() for unit in units if unit)
# Every combination of so many sensors a pipe is weighed.
_MOST_RIVALS: Final = 4
# What two sensors add to a combination by sharing a device or the rest of their names. A name's own word counts more.
_KINSHIP: Final = 0.5
_PER_WORD_OF_TITLE: Final = 2
# °C that a primary supply exceeds, and a device's own or a room's temperatures do not.
_HOT_PIPE: Final = 45.0
# °C below which a probe is likelier on the cold main than after the loop has joined it.
_MIXED_INLET: Final = 25.0


@dataclass(frozen=True, slots=True)
class _Probe:
    entity_id: str
    device: str | None
    name: Name
    celsius: float | None
    scores: dict[Channel, float]


def offers(hass: HomeAssistant, settings: Settings) -> Offers:
    """Return, for each input, the entities that measure its quantity and those that do not say what they measure."""
    states = _foreign_states(hass)
    units = {state.entity_id: unit_of(hass, state.entity_id) for state in states}
    thermostats = [state.entity_id for state in states if is_thermostat(state.entity_id)]
    unsaid = [state.entity_id for state in states if _says_nothing(hass, state, units[state.entity_id])]
    return {
        channel: sorted(
            {
                *(entity_id for entity_id, unit in units.items() if converter(channel, unit)),
                *(thermostats if channel in TEMPERATURES else ()),
                *unsaid,
                *filter(None, [settings.get(channel)]),
            }
        )
        for channel in QUANTITIES
    }


def suggest(hass: HomeAssistant, layout: Layout, title: str) -> dict[str, str]:
    """Return the inputs for which one entity is clearly the likeliest. A doubtful one is left empty."""
    probes = _free_probes(hass, layout.application, Name.parse(title).rest)
    chosen = _agreed({pipe: _rivals(probes, pipe) for pipe in layout.probes})
    chosen |= _by_temperature(probes, layout.probes, chosen)
    if layout is Layout.HOT_WATER and (inlet := chosen.get(Channel.COLD_INLET)) and (inlet.celsius or 0) < _MIXED_INLET:
        del chosen[Channel.COLD_INLET]
    found = {pipe.value: probe.entity_id for pipe, probe in chosen.items()}
    if layout.application is Application.HEATING and len(outdoor := _rivals(probes, Channel.OUTDOOR)) == 1:
        found[Channel.OUTDOOR.value] = outdoor[0].entity_id
    if (supply := chosen.get(Channel.HOT_INLET)) and supply.device and layout is Layout.THREE_PROBES:
        found |= _meter_of(hass, supply.device)
    return found


def _foreign_states(hass: HomeAssistant) -> list[State]:
    registry = er.async_get(hass)
    return [
        state
        for state in hass.states.async_all([*NUMERIC, *THERMOSTATS])
        if (row := registry.async_get(state.entity_id)) is None or row.platform != DOMAIN
    ]


def _says_nothing(hass: HomeAssistant, state: State, unit: str | None) -> bool:
    if is_thermostat(state.entity_id) or unit in _KNOWN_UNITS or any(converter(each, unit) for each in QUANTITIES):
        return False
    # A device class with no unit that we know may still be the right one, whose unit the next form asks for.
    classed = state.attributes.get(ATTR_DEVICE_CLASS) in {"timestamp", "date", "enum"}
    return not classed and not holds_text(hass, Channel.HOT_FLOW, state.entity_id)


def _free_probes(hass: HomeAssistant, application: Application, title: Collection[str]) -> list[_Probe]:
    """Return the temperature sensors that no exchanger has yet. The primary supply is often common to several."""
    registry = er.async_get(hass)
    own = (*PORTS[1:], Channel.CIRCULATION_TEMPERATURE)
    taken = {entry.options.get(pipe) for entry in hass.config_entries.async_entries(DOMAIN) for pipe in own}
    probes = []
    for state in _foreign_states(hass):
        entity_id, unit = state.entity_id, unit_of(hass, state.entity_id)
        if entity_id in taken or not (converter(Channel.HOT_INLET, unit) or _says_nothing(hass, state, unit)):
            continue
        name = Name.parse(state.name)
        if not (pipes := name.pipes(application)) and not (name.mark or name.meanings):
            pipes = (name := Name.parse(state.object_id)).pipes(application)
        reading = LiveSources(hass, {Channel.HOT_INLET: entity_id}).read(Channel.HOT_INLET)
        # With no unit, "supply flow" is as likely a flow.
        if converter(Channel.HOT_INLET, unit) or name.mark:
            row, bonus = registry.async_get(entity_id), _PER_WORD_OF_TITLE * len(name.rest.intersection(title))
            celsius = None if isinstance(reading, Gap) else reading[1]
            scores = {pipe: float(score + bonus) for pipe, score in pipes.items()}
            probes.append(_Probe(entity_id, row.device_id if row else None, name, celsius, scores))
    return probes


def _rivals(probes: Iterable[_Probe], pipe: Channel) -> list[_Probe]:
    """Return the likeliest sensors for a pipe, or none if too many are equally likely."""
    ranked = sorted((probe for probe in probes if pipe in probe.scores), key=lambda probe: -probe.scores[pipe])
    if len(ranked) <= _MOST_RIVALS:
        return ranked
    return [probe for probe in ranked[:_MOST_RIVALS] if probe.scores[pipe] > ranked[_MOST_RIVALS].scores[pipe]]


def _agreed(rivals: dict[Channel, list[_Probe]]) -> dict[Channel, _Probe]:
    """Weigh every combination that the present values allow, and return what all the best ones agree on."""
    weighed = []
    for picks in product(*([*each, None] for each in rivals.values())):
        chosen = {pipe: probe for pipe, probe in zip(rivals, picks, strict=True) if probe}
        if len({probe.entity_id for probe in chosen.values()}) == len(chosen) and not crossings(_values(chosen)):
            weighed.append((_weight(chosen), chosen))
    most = max(weight for weight, _ in weighed)
    first, *others = (chosen for weight, chosen in weighed if weight == most)
    return {pipe: probe for pipe, probe in first.items() if all(other.get(pipe) is probe for other in others)}


def _values(chosen: dict[Channel, _Probe]) -> dict[Channel, float]:
    return {pipe: probe.celsius for pipe, probe in chosen.items() if probe.celsius is not None}


def _weight(chosen: dict[Channel, _Probe]) -> float:
    kin = sum(
        (one.device is not None and one.device == other.device) or one.name.rest == other.name.rest
        for one, other in combinations(chosen.values(), 2)
    )
    return sum(probe.scores.get(pipe, 0) for pipe, probe in chosen.items()) + _KINSHIP * kin


def _by_temperature(
    probes: Sequence[_Probe], pipes: Sequence[Channel], chosen: dict[Channel, _Probe]
) -> dict[Channel, _Probe]:
    """Place the unnamed sensors of a device that has just as many as there are pipes left, by their order alone."""
    left = [pipe for pipe in pipes if pipe not in chosen]
    devices = {probe.device for probe in chosen.values() or probes} - {None}
    found = []
    for device in devices:
        spare = [probe for probe in probes if probe.device == device and not probe.scores and not probe.name.meanings]
        if left and len(spare) == len(left):
            placed = _agreed({pipe: [chosen[pipe]] if pipe in chosen else spare for pipe in pipes})
            values = _values(placed)
            if looks_running(values) and values.get(Channel.HOT_INLET, 0) > _HOT_PIPE:
                found.append({pipe: placed[pipe] for pipe in left if pipe in placed})
    return found[0] if len(found) == 1 else {}


def _meter_of(hass: HomeAssistant, device: str) -> dict[str, str]:
    """Return the flow or else the power of the heat meter that measures the primary supply."""
    rows = er.async_entries_for_device(er.async_get(hass), device)
    for channel in (Channel.HOT_FLOW, Channel.POWER):
        fitting = [row.entity_id for row in rows if converter(channel, unit_of(hass, row.entity_id))]
        if len(fitting) == 1:
            return {channel.value: fitting[0]}
    return {}
