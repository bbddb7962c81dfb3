"""Keeps the panel in the sidebar for as long as there is an exchanger."""

from typing import Final

from homeassistant.components import frontend
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN

PANEL_PATH: Final = "heat-exchanger"
# The frontend translates only its own panels' titles, so this one is in the server's language.
TITLES: Final = {"en": "Heat exchangers", "ru": "Теплообменники", "uk": "Теплообмінники"}


class Sidebar:
    """An exchanger that is disabled or reloading counts, so that the page does not vanish under its user."""

    def __init__(self, hass: HomeAssistant, module_url: str) -> None:
        """Prepare; `async_start` shows the panel if it is due."""
        self._hass = hass
        self._module_url = module_url
        self._title: str | None = None  # None while there is no panel

    @callback
    def async_start(self) -> None:
        """Follow the exchangers and the language for as long as Home Assistant runs."""
        async_dispatcher_connect(self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._update)
        self._hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._update)
        self._update()

    @callback
    def _update(self, *_: object) -> None:
        hass, title = self._hass, None
        if hass.config_entries.async_entries(DOMAIN):
            title = TITLES.get(hass.config.language.partition("-")[0], TITLES["en"])
        if title == self._title:
            return
        self._title = title
        if title is None:
            frontend.async_remove_panel(hass, PANEL_PATH)
            return
        # As panel_custom registers one, but that cannot change a title.
        element = {"name": "heat-exchanger-panel", "module_url": self._module_url, "embed_iframe": False}
        frontend.async_register_built_in_panel(
            hass,
            "custom",
            sidebar_title=title,
            sidebar_icon="mdi:heat-wave",
            frontend_url_path=PANEL_PATH,
            config={"_panel_custom": element},
            update=True,
        )
