"""A field as Home Assistant needs it: a selector for a form, a validator for an action."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Final

import voluptuous as vol
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import (
    BooleanSelector,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    Selector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
from homeassistant.util import slugify

from ..present.errors import refusal
from ..thermal.problem import InputError
from .field import Choice, Field, Number, Switch, Text, check_number
from .printed import UNIT_OF

# These are spelt in the user's alphabet, under `selector.setting.unit_of_measurement`.
_WORDED_UNITS: Final = frozenset({"h", "m", "m²", "mm", "m²·K/kW", "t/h", "W/(m·K)", "W/(m²·K)"})


def selector(field: Field) -> Selector[Any]:
    """Return a field's form control. It has no limits, whose message would be in English: see `check_number`."""
    if isinstance(field, Switch):
        return BooleanSelector()
    if isinstance(field, Text):
        return TextSelector()
    if isinstance(field, Choice):
        return SelectSelector(
            SelectSelectorConfig(
                options=list(field.options), translation_key=field.key, mode=SelectSelectorMode.DROPDOWN
            )
        )
    config = NumberSelectorConfig(mode=NumberSelectorMode.BOX, step=1 if field.whole else "any")
    if field in UNIT_OF:
        return NumberSelector(config)  # its unit is chosen beside it
    if field.unit in _WORDED_UNITS:
        config["translation_key"], config["unit_of_measurement"] = "setting", slugify(field.unit)
    elif field.unit:
        config["unit_of_measurement"] = field.unit
    return NumberSelector(config)


def validator(field: Field) -> Callable[[Any], Any]:
    """Return what turns an action's value into the field's type, or refuses it in the user's language."""
    if isinstance(field, Switch):
        return cv.boolean
    if isinstance(field, Text):
        return cv.string
    return partial(_chosen, field) if isinstance(field, Choice) else partial(_number, field)


def optional(fields: Iterable[Field]) -> dict[vol.Marker, Callable[[Any], Any]]:
    """Return an action's schema for these fields. Defaults stay out, so that an entry's settings can fill in."""
    return {vol.Optional(field.key): validator(field) for field in fields}


def _chosen(field: Choice, value: Any) -> str:
    if value not in field.options:
        raise refusal("not_an_option", field=field.key, value=value, options=", ".join(field.options))
    return str(value)


def _number(field: Number, value: Any) -> float:
    try:
        number = float(value)
    except TypeError, ValueError, OverflowError:
        raise refusal("not_a_number", field=field.key, value=value) from None
    try:
        if field not in UNIT_OF:  # checked with its datasheet, once its unit is applied
            check_number(field, number)
    except InputError as error:
        raise refusal(error.key, **error.placeholders) from error
    return int(number) if field.whole else number
