"""The units that an exchanger's meters count in."""

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT

from ..analysis.readings import Channel
from ..settings.display import uses_gcal
from ..settings.field import Settings
from ..settings.fields import unit_key
from .live import LiveSources
from .units import converter


def stated_unit(sources: LiveSources, settings: Settings, channel: Channel) -> str | None:
    """Return the unit that an input is read in: its source's own, or else the one in the settings."""
    if channel not in sources.entities:
        return None
    state = sources.state(channel)
    own = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
    if isinstance(own, str) and converter(channel, own):
        return own
    chosen: str | None = settings.get(unit_key(channel))
    return chosen


def shows_gcal(sources: LiveSources, settings: Settings) -> bool:
    """Tell whether heat and flow are to be shown in Gcal/h and t/h."""
    return uses_gcal(settings, (stated_unit(sources, settings, meter) for meter in (Channel.POWER, Channel.ENERGY)))
