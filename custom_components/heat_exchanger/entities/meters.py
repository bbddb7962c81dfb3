"""The units that an exchanger's meters count in."""

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT

from ..analysis.readings import Channel
from ..coordinator import ExchangerCoordinator
from ..settings.display import uses_gcal
from ..settings.fields import unit_key
from ..sources.units import converter


def stated_unit(coordinator: ExchangerCoordinator, channel: Channel) -> str | None:
    """Return the unit that an input is read in: its source's own, or else the one in the settings."""
    if channel not in coordinator.sources.entities:
        return None
    state = coordinator.sources.state(channel)
    own = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
    if isinstance(own, str) and converter(channel, own):
        return own
    chosen: str | None = coordinator.config_entry.options.get(unit_key(channel))
    return chosen


def shows_gcal(coordinator: ExchangerCoordinator) -> bool:
    """Tell whether heat and flow are to be shown in Gcal/h and t/h."""
    units = (stated_unit(coordinator, channel) for channel in (Channel.POWER, Channel.ENERGY))
    return uses_gcal(coordinator.config_entry.options, units)
