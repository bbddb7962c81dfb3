"""A datasheet's figures in the units in which it prints them.

Settings always hold kW, W/(m²·K) and kPa. A unit chosen beside a figure is applied as the figure comes in, and is
kept only so that a form can show the figure as it was typed.
"""

from collections.abc import Mapping
from typing import Any, Final

from . import fields
from .display import KW_PER_GCAL_H
from .field import Choice, Number, Settings, value_of

# How many of the setting's own unit each printed unit is.
SIZES: Final[Mapping[str, float]] = {
    "kw": 1.0,
    "gcal_h": KW_PER_GCAL_H,
    "kcal_h": KW_PER_GCAL_H / 1e6,
    "w_m2_k": 1.0,
    "kcal_m2_h_k": KW_PER_GCAL_H / 1e3,
    "kpa": 1.0,
    "m_wc": 9.80665,
    "bar": 100.0,
}
UNIT_OF: Final[Mapping[Number, Choice]] = {
    fields.DESIGN_POWER: fields.DESIGN_POWER_UNIT,
    fields.DESIGN_K: fields.DESIGN_K_UNIT,
    fields.DESIGN_CLEAN_K: fields.DESIGN_K_UNIT,
    fields.DESIGN_HOT_PRESSURE_DROP: fields.DESIGN_PRESSURE_UNIT,
    fields.DESIGN_COLD_PRESSURE_DROP: fields.DESIGN_PRESSURE_UNIT,
}


def from_printed(typed: Settings) -> dict[str, Any]:
    """Return what was typed, with the datasheet's figures in the settings' own units."""
    return _scaled(typed, 1)


def as_printed(settings: Settings) -> dict[str, Any]:
    """Return the settings with the datasheet's figures as they were typed."""
    return _scaled(settings, -1)


def _scaled(values: Settings, power: int) -> dict[str, Any]:
    scaled = dict(values)
    for figure, unit in UNIT_OF.items():
        if values.get(figure.key) is not None and (size := SIZES[value_of(values, unit)]) != 1:
            scaled[figure.key] = float(f"{values[figure.key] * size**power:.12g}")
    return scaled
