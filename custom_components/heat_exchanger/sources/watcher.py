"""The few changes of source entities that cannot wait for the next sample."""

from collections.abc import Callable, Collection

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import async_track_entity_registry_updated_event, async_track_state_change_event

from ..analysis.readings import Channel
from ..settings.fields import WEATHER
from .health import SourceHealth
from .live import Gap, LiveSources
from .weather import WeatherForecast


class SourceWatcher:
    """Follows renames and removals, a silent source that comes back, and values that are typed in."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        watched: tuple[LiveSources, SourceHealth, WeatherForecast],
        typed_in: Collection[Channel],
        on_change: Callable[[bool], None],
    ) -> None:
        """Call `on_change` for each of them, with whether a person made the change."""
        self._hass = hass
        self._entry = entry
        self._sources, self._health, self._weather = watched
        self._typed_in = typed_in
        self._on_change = on_change
        self._awaited: dict[str, Channel] = {}
        self._stop_states: CALLBACK_TYPE | None = None
        self._stop_registry: CALLBACK_TYPE | None = None

    @callback
    def async_start(self) -> None:
        """Listen to the registry for every bound entity."""
        bound = {*self._sources.behind(self._sources.entities), *filter(None, [self._weather.entity_id])}
        self._stop_registry = async_track_entity_registry_updated_event(self._hass, bound, self._registry_changed)

    @callback
    def async_stop(self) -> None:
        """Stop all listening."""
        for stop in filter(None, (self._stop_states, self._stop_registry)):
            stop()
        self._stop_states = self._stop_registry = None
        self._awaited = {}

    @callback
    def async_follow_sample(self) -> None:
        """Listen to the states of just those sources that gave no value or are typed in."""
        awaited = {
            entity_id: channel
            for channel in (*self._sources.gaps, *self._typed_in)
            for entity_id in self._sources.entity_ids(channel)
        }
        if awaited != self._awaited:
            if self._stop_states:
                self._stop_states()
            self._awaited = awaited
            self._stop_states = async_track_state_change_event(self._hass, awaited, self._state_changed)

    @callback
    def _state_changed(self, event: Event[EventStateChangedData]) -> None:
        channel = self._awaited.get(event.data["entity_id"])
        if channel and not isinstance(self._sources.read(channel), Gap):
            self._on_change(channel in self._typed_in)

    @callback
    def _registry_changed(self, event: Event[EventEntityRegistryUpdatedData]) -> None:
        data = event.data
        if data["action"] == "remove":
            for channel in self._sources.entities:
                if data["entity_id"] in self._sources.entity_ids(channel):
                    self._health.note_removal(channel)
        elif data["action"] == "update" and "old_entity_id" in data:
            self._rename(data["old_entity_id"], data["entity_id"])

    def _rename(self, old: str, new: str) -> None:
        """Rebind in place: a reload would miss the next rename when a device's entities are renamed together."""
        options = dict(self._entry.options)
        for channel, ids in self._sources.rename(old, new).items():
            options[channel.value] = new if isinstance(options.get(channel), str) else list(ids)
        if self._weather.entity_id == old:
            options[WEATHER] = self._weather.entity_id = new
        self._hass.config_entries.async_update_entry(self._entry, options=options)
        self.async_stop()
        self.async_start()
