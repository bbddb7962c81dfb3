"""Translated errors."""

from homeassistant.exceptions import ServiceValidationError

from ..const import DOMAIN


def refusal(key: str, **placeholders: object) -> ServiceValidationError:
    """Return the error for bad input whose message is `exceptions.<key>`."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders={name: str(value) for name, value in placeholders.items()},
    )
