"""Serve the dashboard cards and have every page load them."""

from hashlib import sha256
from pathlib import Path
from typing import Final

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..const import DOMAIN

BUNDLE: Final = Path(__file__).with_name("cards.js")
URL: Final = f"/{DOMAIN}/{BUNDLE.name}"


async def async_setup(hass: HomeAssistant) -> None:
    """Add the bundle to the frontend, if there is one. The user's dashboard resources are left alone."""
    if frontend.DOMAIN not in hass.config.components:
        return
    digest = await hass.async_add_executor_job(_digest)
    await hass.http.async_register_static_paths([StaticPathConfig(URL, str(BUNDLE))])
    # Browsers keep the file for a month, so its address changes with its content.
    frontend.add_extra_js_url(hass, f"{URL}?v={digest}")


def _digest() -> str:
    return sha256(BUNDLE.read_bytes()).hexdigest()[:12]
