"""How the stored hours follow a correction of the settings: sensors that change places, or a unit."""

import math

import numpy as np
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..analysis.plant import Plant
from ..analysis.readings import HOUR, Channel
from ..analysis.summary import reassigned, rescaled
from ..analysis.windows import Windows
from ..settings.field import Settings
from ..settings.fields import unit_key
from ..sources.live import bound_entities
from ..sources.units import TEMPERATURES, UNITLESS, converter, rescaling, unit_choices
from ..storage.bindings_file import Binding, Bindings
from ..storage.caches import Marks
from ..storage.hours import Edit


@callback
def bindings_of(hass: HomeAssistant, settings: Settings) -> Bindings:
    """Describe the sensors that the settings name."""
    registry = er.async_get(hass)
    bindings: dict[Channel, Binding] = {}
    for channel, entity_id in bound_entities(settings).items():
        if channel not in UNITLESS:
            row, state = registry.async_get(entity_id), hass.states.get(entity_id)
            states_unit = state and converter(channel, str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT, "")))
            unit = None if states_unit else settings.get(unit_key(channel))
            bindings[channel] = Binding(entity_id, row.id if row else None, unit)
    return bindings


def correction(old: Bindings, new: Bindings, plant: Plant, marks: Marks) -> Edit | None:
    """Return what makes hours that were read under the old bindings agree with the new, if anything must."""
    origins = _origins(old, new)
    moves = _exchanges(origins, old, new)
    rescalings = {
        channel: change
        for channel, origin in origins.items()
        if origin == moves.get(channel, channel) and (change := rescaling(channel, old[origin].unit, new[channel].unit))
    }
    if not moves and not rescalings:
        return None
    # Probes that were put back into each other's wells had been bound rightly until then.
    since = max((marks.swapped[channel] for channel in moves if channel in marks.swapped), default=-math.inf)

    def correct(hours: Windows) -> Windows:
        later = hours["start"] + HOUR > since
        if moves:
            hours = np.concatenate((hours[~later], reassigned(hours[later], moves, plant)))
        return rescaled(hours, rescalings, plant) if rescalings else hours

    return correct


def _origins(old: Bindings, new: Bindings) -> dict[Channel, Channel]:
    """Return the input that each present sensor served before."""
    origins = {}
    for channel, now in new.items():
        same = [input_ for input_, then in old.items() if now.registry_id and then.registry_id == now.registry_id]
        if same := same or [input_ for input_, then in old.items() if then.entity_id == now.entity_id]:
            origins[channel] = channel if channel in same else same[0]
    return origins


def _exchanges(origins: dict[Channel, Channel], old: Bindings, new: Bindings) -> dict[Channel, Channel]:
    """Keep the moves that close a ring. A sensor that merely takes another's place may have been remounted."""
    moves = {channel: origin for channel, origin in origins.items() if origin != channel}
    for channel, origin in list(moves.items()):
        # A meter that was bound to the wrong side changes places with nothing.
        alike = channel not in TEMPERATURES and unit_choices(channel) == unit_choices(origin)
        if alike and channel not in old and origin not in new:
            moves[origin] = channel
    while loose := [
        channel for channel, origin in moves.items() if origin not in moves or channel not in moves.values()
    ]:
        del moves[loose[0]]
    return moves
