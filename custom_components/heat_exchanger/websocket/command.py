"""What every command about one exchanger shares: finding it, the user's permission, and refusing bad input."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

import voluptuous as vol
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import (
    ERR_SERVICE_VALIDATION_ERROR,
    ERR_UNAUTHORIZED,
    WebSocketCommandHandler,
)
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.errors import refusal
from ..present.responses import Json
from ..runtime.history import History
from ..thermal.problem import InputError
from .access import may_control, visible_entry


@dataclass(frozen=True, slots=True)
class Call:
    """A command that its user is allowed to send."""

    hass: HomeAssistant
    connection: ActiveConnection
    entry: ExchangerEntry
    data: dict[str, Any]

    @property
    def history(self) -> History:
        """Return the exchanger's past."""
        return self.entry.runtime_data.history


type Handler = Callable[[Call], Awaitable[Json]]


def command(
    name: str, fields: VolDictType | None = None, *, changes: bool = False
) -> Callable[[Handler], WebSocketCommandHandler]:
    """Make a command that takes a `device_id`. It needs the right to read, and to control if it `changes` anything."""

    def decorate(handler: Handler) -> WebSocketCommandHandler:
        @websocket_command({vol.Required("type"): f"{DOMAIN}/{name}", vol.Required("device_id"): str, **(fields or {})})
        @async_response
        async def handle(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
            try:
                entry = visible_entry(hass, connection.user, msg["device_id"])
                if changes and not may_control(hass, connection.user, entry):
                    connection.send_error(msg["id"], ERR_UNAUTHORIZED, "Unauthorized")
                else:
                    connection.send_result(msg["id"], await handler(Call(hass, connection, entry, msg)))
            except InputError as error:
                _refuse(connection, msg["id"], refusal(error.key, **error.placeholders))
            except ServiceValidationError as error:
                _refuse(connection, msg["id"], error)

        return handle

    return decorate


def _refuse(connection: ActiveConnection, msg_id: int, error: ServiceValidationError) -> None:
    """Answer with the translatable reason. Left to Home Assistant, a typing slip would be logged as an error."""
    connection.send_error(
        msg_id,
        ERR_SERVICE_VALIDATION_ERROR,
        str(error),
        translation_key=error.translation_key,
        translation_domain=error.translation_domain,
        translation_placeholders=error.translation_placeholders,
    )
