"""Fields as an action's schema."""

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from custom_components.heat_exchanger.settings import fields
from custom_components.heat_exchanger.settings.schema import optional

SCHEMA = vol.Schema(optional((*fields.EXCHANGER_FIELDS, *fields.LIMIT_FIELDS, fields.SENSOR_CHECKS)))


def test_values_from_a_template_are_converted_and_no_default_is_added():
    given = {"area": "8.5", "plates": "112", "sensor_checks": "off", "hot_fluid": "water", "design_fouling": 0}
    assert SCHEMA(given) == given | {"area": 8.5, "plates": 112, "sensor_checks": False}


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("area", "large", "not_a_number"),
        ("area", None, "not_a_number"),
        ("area", 10**400, "not_a_number"),
        ("area", "nan", "out_of_range"),
        ("area", 0, "out_of_range"),
        ("plates", 11.5, "not_whole"),
        ("hot_fluid", "oil", "not_an_option"),
        ("resistance_limit", 0.0004, "resistance_unit"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_name_the_field(key, value, cause):
    with pytest.raises(ServiceValidationError) as error:
        SCHEMA({key: value})
    assert (error.value.translation_key, error.value.translation_placeholders["field"]) == (cause, key)
