"""What a column's numbers mean: which are placeholders, and whether a meter's are totals or amounts."""

from typing import Final

import numpy as np
from numpy.typing import NDArray

from ...analysis.readings import HOUR, Channel, Floats, Mask
from ..units import TEMPERATURES, Conversion

# What loggers write for "no value". None is a believable reading.
_CODES: Final = (-99.0, -99.9, -99.99, -127.0, -999.0, -999.9, -999.99, -9999.0, -3276.8, -32767.0, -32768.0, -99999.0)
_OVERFLOWS: Final = (3276.7, 6553.5, 9999.0, 9999.9, 32767.0, 65535.0, 99999.0, 999999.0)
# These can be true temperatures, too.
_DOUBTFUL: Final = (0.0, -39.9)
_GRADUAL: Final = 4.0  # K from one row to the next
_NEAR: Final = 3 * HOUR
_LARGEST: Final = 1e15
_WATER_RANGE: Final = (-35.0, 250.0)
_AIR_RANGE: Final = (-70.0, 60.0)
# A filled circuit is never at zero pressure, and a meter's total never returns there but by a fault or a reset.
_NEVER_ZERO: Final = frozenset(
    {
        Channel.ENERGY,
        Channel.HOT_INLET_PRESSURE,
        Channel.HOT_OUTLET_PRESSURE,
        Channel.COLD_INLET_PRESSURE,
        Channel.COLD_OUTLET_PRESSURE,
    }
)


def to_readings(time: Floats, numbers: Floats, conversion: Conversion) -> Floats:
    """Convert a column, in order of time, to SI with its placeholders as NaN. Overwrites `numbers`."""
    channel = conversion.channel
    numbers[~(np.abs(numbers) < _LARGEST) | np.isin(numbers, _CODES)] = np.nan
    if channel in TEMPERATURES:
        return _temperatures(time, numbers, conversion)
    numbers[numbers == _DOUBTFUL[1]] = np.nan
    if channel is not Channel.ENERGY:
        numbers[np.isin(numbers, _OVERFLOWS)] = np.nan
    elif not is_running_total(numbers):
        # Each row holds its own amount. The total is taken halfway through it, where its temperatures belong.
        numbers = np.nancumsum(np.abs(numbers)) - np.abs(numbers) / 2
    if channel in _NEVER_ZERO:
        numbers[numbers <= 0] = np.nan
    return conversion(numbers)


def is_running_total(numbers: Floats) -> bool:
    """Tell a counter, which falls only when it is reset, from amounts, which fall as often as they rise."""
    steps = np.diff(numbers[numbers > 0])
    falls, rises = np.count_nonzero(steps < 0), np.count_nonzero(steps > 0)
    return bool(falls < 3 or 4 * falls < rises)


def _temperatures(time: Floats, numbers: Floats, conversion: Conversion) -> Floats:
    is_water = conversion.channel is not Channel.OUTDOOR
    low, high = _WATER_RANGE if is_water else _AIR_RANGE
    degrees = conversion(numbers)
    degrees[(degrees < low) | (degrees > high)] = np.nan
    suspects = np.isin(numbers, _DOUBTFUL) & ~np.isnan(degrees)
    if suspects.any():
        rows = np.flatnonzero(suspects)
        jumped, alone = _neighbours(time, degrees, rows, np.flatnonzero(~suspects & ~np.isnan(degrees)))
        # With nothing to go by, only a thaw outdoors is likelier than a placeholder.
        degrees[rows[jumped | (alone & (is_water | (numbers[rows] != 0)))]] = np.nan
    return degrees


def _neighbours(time: Floats, degrees: Floats, rows: NDArray[np.intp], sound: NDArray[np.intp]) -> tuple[Mask, Mask]:
    """Say of each suspect row whether its run began or ended with a jump, and whether no sound row is near the run."""
    jumped, alone = np.zeros(len(rows), dtype=bool), np.ones(len(rows), dtype=bool)
    if not len(sound):
        return jumped, alone
    following = np.searchsorted(sound, rows)
    first = rows[np.searchsorted(following, following)]
    last = rows[np.searchsorted(following, following, side="right") - 1]
    for place, edge in ((following - 1, first), (following, last)):
        neighbour = sound[np.clip(place, 0, len(sound) - 1)]
        near = (place >= 0) & (place < len(sound)) & (np.abs(time[neighbour] - time[edge]) <= _NEAR)
        jumped |= near & (np.abs(degrees[neighbour] - degrees[rows]) > _GRADUAL)
        alone &= ~near
    return jumped, alone
