"""Which slip would put a meter off its scale by a given factor."""

import math
from typing import Final

from ..analysis.readings import Channel
from ..sources.units import converter, unit_choices

# The factor is known only from the temperatures and the datasheet, so 3.6 cannot be told from 4.19.
_LEEWAY: Final = 1.2
_MOST_NAMED: Final = 2
_WATER: Final = 1000.0  # kg/m³, near enough to compare a mass flow with a volume


def likely_units(channel: Channel, stated: str | None, factor: float) -> list[str]:
    """Return the units in which the meter's numbers would be true, likeliest first. `factor` is read over true."""
    if (size := _size(channel, stated)) is None:
        return []
    ratios = {unit: size / other for unit in unit_choices(channel) if (other := _size(channel, unit))}
    # Of two units that fit alike, the one that measures the same thing is the likelier slip.
    fitting = sorted(
        (unit for unit, ratio in ratios.items() if _explains(ratio, factor)),
        key=lambda unit: (round(_apart(ratios[unit], factor), 6), _is_mass(channel, unit) != _is_mass(channel, stated)),
    )
    return fitting[:_MOST_NAMED]


def power_of_ten(factor: float) -> float | None:
    """Return the power of ten that a lost decimal point or a wrong pulse weight would give, if one fits."""
    nearest = 10.0 ** round(math.log10(factor))
    return nearest if _explains(nearest, factor) else None


def _explains(slip: float, factor: float) -> bool:
    """Tell whether mending a slip would leave little of the error, and less than half of it."""
    return _apart(slip, factor) < min(math.log(_LEEWAY), _apart(1, factor) / 2)


def _apart(one: float, other: float) -> float:
    return abs(math.log(one / other))


def _is_mass(channel: Channel, unit: str | None) -> bool:
    conversion = converter(channel, unit)
    return conversion is not None and conversion.channel is not channel


def _size(channel: Channel, unit: str | None) -> float | None:
    conversion = converter(channel, unit)
    return None if conversion is None else conversion.scale / (_WATER if _is_mass(channel, unit) else 1)
