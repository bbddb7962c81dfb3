"""Which exchangers a user may see, and which they may change. Cards name an exchanger by its device."""

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..present.errors import refusal


@callback
def visible_device(hass: HomeAssistant, user: User, entry: ExchangerEntry) -> dr.DeviceEntry | None:
    """Return an exchanger's device, if the user may read all its entities."""
    if not _permitted(hass, user, entry, POLICY_READ):
        return None
    return next(iter(dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)), None)


@callback
def may_control(hass: HomeAssistant, user: User, entry: ExchangerEntry) -> bool:
    """Tell whether the user may control all an exchanger's entities, as a change to its past moves them all."""
    return _permitted(hass, user, entry, POLICY_CONTROL)


@callback
def visible_entry(hass: HomeAssistant, user: User, device_id: str) -> ExchangerEntry:
    """Return the running exchanger of a device, or refuse."""
    entry: ExchangerEntry
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        if (device := visible_device(hass, user, entry)) and device.id == device_id:
            return entry
    raise refusal("exchanger_not_found", entry_id=device_id)


def _permitted(hass: HomeAssistant, user: User, entry: ExchangerEntry, policy: str) -> bool:
    if user.permissions.access_all_entities(policy):
        return True
    rows = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    return bool(rows) and all(user.permissions.check_entity(row.entity_id, policy) for row in rows)
