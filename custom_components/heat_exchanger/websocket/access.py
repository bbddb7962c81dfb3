"""Which exchangers a user may see. Cards name an exchanger by its device."""

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..coordinator import ExchangerEntry, Runtime
from ..present.errors import refusal


@callback
def visible_device(hass: HomeAssistant, user: User, entry: ExchangerEntry) -> dr.DeviceEntry | None:
    """Return an exchanger's device, if the user may read all its entities."""
    if not user.permissions.access_all_entities(POLICY_READ):
        rows = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
        if not rows or not all(user.permissions.check_entity(row.entity_id, POLICY_READ) for row in rows):
            return None
    return next(iter(dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)), None)


@callback
def visible_runtime(hass: HomeAssistant, user: User, device_id: str) -> Runtime:
    """Return the running exchanger of a device, or refuse."""
    entry: ExchangerEntry
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        if (device := visible_device(hass, user, entry)) and device.id == device_id:
            return entry.runtime_data
    raise refusal("exchanger_not_found", entry_id=device_id)
