"""Every family of actions."""

from typing import Final

from homeassistant.core import HomeAssistant, callback

from . import backfill, baseline, cleanings, history, import_log, notices, report

FAMILIES: Final = (backfill, baseline, cleanings, history, import_log, notices, report)


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    """Register them all, so that automations validate even while no exchanger is loaded."""
    for family in FAMILIES:
        family.async_register(hass)
