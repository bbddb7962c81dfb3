"""The commands that feed the cards. They only read, so any user who may see an exchanger may send them."""

from typing import Any

import voluptuous as vol
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN
from ..runtime.background import async_analyse
from .access import visible_runtime
from .charts import boundary_curves_json, season_json
from .subscription import Subscription


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the commands."""
    for command in (_subscribe, _season, _boundary_curves):
        async_register_command(hass, command)


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe",
        vol.Optional("device_ids"): [str],
        vol.Optional("detail", default=False): bool,
    }
)
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    subscription = Subscription(
        hass,
        connection.user,
        lambda changes: connection.send_event(msg["id"], changes),
        msg.get("device_ids"),
        detail=msg["detail"],
    )
    connection.subscriptions[msg["id"]] = subscription.async_start()
    connection.send_result(msg["id"])


@websocket_command({vol.Required("type"): f"{DOMAIN}/season", vol.Required("device_id"): str})
@async_response
async def _season(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    runtime = visible_runtime(hass, connection.user, msg["device_id"])
    days = await runtime.history.async_days()
    connection.send_result(msg["id"], season_json(days, runtime.history.cleanings(), runtime.coordinator.data.forecast))


@websocket_command({vol.Required("type"): f"{DOMAIN}/boundary_curves", vol.Required("device_id"): str})
@async_response
async def _boundary_curves(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    status = visible_runtime(hass, connection.user, msg["device_id"]).coordinator.data
    connection.send_result(msg["id"], await async_analyse(hass, boundary_curves_json, status))
