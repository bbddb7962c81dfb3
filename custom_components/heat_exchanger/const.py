"""Names shared across the integration."""

from typing import Final

DOMAIN: Final = "heat_exchanger"
