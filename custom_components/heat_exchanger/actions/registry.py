"""Every family of actions."""

from typing import Final

from homeassistant.core import HomeAssistant, callback

from . import (
    analyze,
    backfill,
    baseline,
    cleanings,
    compare,
    economics,
    history,
    import_log,
    notices,
    rate,
    report,
    size,
    two_stage,
)

FAMILIES: Final = (
    analyze,
    backfill,
    baseline,
    cleanings,
    compare,
    economics,
    history,
    import_log,
    notices,
    rate,
    report,
    size,
    two_stage,
)


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    """Register them all, so that automations validate even while no exchanger is loaded."""
    for family in FAMILIES:
        family.async_register(hass)
