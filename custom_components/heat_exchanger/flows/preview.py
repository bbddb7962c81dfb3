"""The live preview beneath the forms."""

from collections.abc import Mapping
from typing import Any, Final, Protocol
from weakref import WeakValueDictionary

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_FRIENDLY_NAME, ATTR_ICON, PERCENTAGE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.hass_dict import HassKey

from ..analysis.readings import PORTS
from ..const import DOMAIN
from ..present.errors import refusal
from ..settings.field import Settings
from ..sources.live import bound_ids
from .bindings import NO_VALUE
from .glance import Glance


class Previewed(Protocol):
    """A flow that shows a preview."""

    flow_id: str

    def draft(self, answer: dict[str, Any]) -> Settings:
        """Return the settings as they would be after this answer to the form on show, as far as it is valid."""


# Core has no public way from a flow's id to the flow.
_FLOWS: Final[HassKey[WeakValueDictionary[str, Previewed]]] = HassKey(f"{DOMAIN}_previewed_flows")


@callback
def async_offer(hass: HomeAssistant, flow: Previewed) -> None:
    """Let the frontend preview this flow for as long as it lasts."""
    hass.data.setdefault(_FLOWS, WeakValueDictionary())[flow.flow_id] = flow


@websocket_api.require_admin
@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/start_preview",
        vol.Required("flow_id"): str,
        vol.Required("flow_type"): vol.Any("config_flow", "options_flow"),
        vol.Required("user_input"): dict,
    }
)
@websocket_api.async_response
async def ws_start_preview(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send what the form's choices read now, and again whenever that changes."""
    texts = await async_get_translations(hass, hass.config.language, "common", [DOMAIN])
    if (flow := hass.data[_FLOWS].get(msg["flow_id"])) is None:
        raise refusal("dialog_closed")
    settings = flow.draft(msg["user_input"])

    @callback
    def send(_: object = None) -> None:
        connection.send_event(msg["id"], _row(Glance(hass, settings), texts))

    entities = [entity_id for each in bound_ids(settings).values() for entity_id in each]
    connection.subscriptions[msg["id"]] = async_track_state_change_event(hass, entities, send)
    connection.send_result(msg["id"])
    send()


def _row(glance: Glance, texts: Mapping[str, str]) -> dict[str, Any]:
    """Return the state that the frontend draws as an entity's row: the temperatures, and the most that they tell."""

    def text(key: str, **placeholders: str) -> str:
        return texts[f"component.{DOMAIN}.common.{key}"].format(**placeholders)

    name, icon = "{}→{} | {}→{}".format(*map(glance.temperature, PORTS)), "mdi:thermometer"
    if found := glance.misordered:
        state, icon = text("preview_swapped", found=found), "mdi:swap-horizontal"
    elif (cleanliness := glance.cleanliness) is not None:
        state, icon = text("preview_cleanliness", value=f"{100 * cleanliness:.0f} {PERCENTAGE}"), "mdi:gauge"
    else:
        state = NO_VALUE if glance.phi is None else f"Φ = {glance.phi:.2f}"
    return {"domain": Platform.SENSOR, "state": state, "attributes": {ATTR_FRIENDLY_NAME: name, ATTR_ICON: icon}}
