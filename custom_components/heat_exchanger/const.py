"""Names shared across the integration."""

from typing import Final

from homeassistant.const import Platform

DOMAIN: Final = "heat_exchanger"
PLATFORMS: Final = (Platform.BINARY_SENSOR, Platform.BUTTON, Platform.CALENDAR, Platform.EVENT, Platform.SENSOR)
