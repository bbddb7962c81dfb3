"""Serve the dashboard cards, which every page loads, and the sidebar panel, which loads when it is opened."""

from hashlib import sha256
from pathlib import Path
from typing import Final

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from .sidebar import Sidebar

BUNDLE: Final = Path(__file__).with_name("cards.js")
PANEL_BUNDLE: Final = BUNDLE.with_name("panel.js")


async def async_setup(hass: HomeAssistant) -> None:
    """Add both to the frontend, if there is one. The user's dashboard resources are left alone."""
    if frontend.DOMAIN not in hass.config.components:
        return
    frontend.add_extra_js_url(hass, await _async_serve(hass, BUNDLE))
    Sidebar(hass, await _async_serve(hass, PANEL_BUNDLE)).async_start()


async def _async_serve(hass: HomeAssistant, bundle: Path) -> str:
    """Serve a bundle and return its address. Browsers keep it for a month, so that changes with its content."""
    path = f"/{DOMAIN}/{bundle.name}"
    digest = await hass.async_add_executor_job(lambda: sha256(bundle.read_bytes()).hexdigest()[:12])
    await hass.http.async_register_static_paths([StaticPathConfig(path, str(bundle))])
    return f"{path}?v={digest}"
