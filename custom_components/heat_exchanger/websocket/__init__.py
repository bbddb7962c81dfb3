"""The commands behind the cards and the panel. They follow entity permissions: read to see, control to change."""

from typing import Any

import voluptuous as vol
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN
from . import charts, logbook, past, prefill, upload
from .subscription import Subscription


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the commands."""
    for command in (
        _subscribe,
        charts.season,
        charts.boundary_curves,
        past.history,
        past.hours,
        prefill.prefill,
        logbook.amend_log,
        logbook.choose_baseline,
        upload.open_log,
        upload.preview_log,
        upload.import_log,
        upload.undo_import,
    ):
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
