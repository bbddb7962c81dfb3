"""The table that the model is fitted to: a column for each steady hour, or for a block of like ones."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Final

import numpy as np

from ...thermal.fluids import Fluid
from ..evidence.point import SteadyHour
from ..plant import Plant
from ..readings import Floats

TIME: Final = 0  # of the first hour
CLOCK: Final = 1  # running days
HOURS: Final = 2
PAUSE: Final = 3  # seconds without evidence just before
STEP: Final = 4  # K in which the probes change
UNITS: Final = 5  # ln of the number in service
TEMPERATURES: Final = slice(6, 10)
METERS: Final = slice(10, 13)  # ln of the hot capacity rate, the duty and the cold capacity rate; NaN if not read
MAKE_UP: Final = 13  # W/K
LOOP: Final = 14  # W/K
HOT_FLUID: Final = slice(15, 18)  # ln of viscosity, conductivity and Prandtl number
COLD_FLUID: Final = slice(18, 21)
SCATTER: Final = slice(21, 23)  # of each residual within the day, over the least
JUMPS: Final = slice(23, 28)  # of the first hour against the one before: K of each probe, and ln of the meters
WORTH: Final = 28  # 1 for a usual flow; near 0 for a trickle, or where the flow is anyone's guess
WIDTH: Final = 29
HOURS_A_DAY: Final = 24
LEAST_CHANGE: Final = 0.2  # K along a side
_TABLED: Final[Floats] = np.arange(-50.0, 201.0, 2.0, dtype=np.float64)  # °C

type Rows = Floats


def fluid_logs(fluid: Fluid, temperatures: Floats) -> Floats:
    """Return the logarithms of the properties that a film coefficient depends on."""
    table = _fluid_table(fluid)
    places = (temperatures.clip(_TABLED[0], _TABLED[-1] - 1e-6) - _TABLED[0]) / (_TABLED[1] - _TABLED[0])
    below = places.astype(int)
    return np.asarray(table[:, below] + (places - below) * (table[:, below + 1] - table[:, below]))


@lru_cache(maxsize=16)
def _fluid_table(fluid: Fluid) -> Floats:
    return np.asarray(np.log((fluid.viscosity(_TABLED), fluid.conductivity(_TABLED), fluid.prandtl(_TABLED))))


def rows_of(hours: Sequence[SteadyHour], plant: Plant) -> Rows:
    """Return a table of hours, with nothing yet that depends on earlier ones."""
    rows = np.zeros((WIDTH, len(hours)))
    told = [(h.time, 0.0, h.weight, 0.0, h.step, h.units, *h.ports, *h.meters, h.make_up, h.loop) for h in hours]
    rows[: LOOP + 1], rows[WORTH] = np.array(told).T, 1.0
    rows[UNITS], rows[METERS] = np.log(rows[UNITS]), np.log(np.where(rows[METERS] > 0, rows[METERS], np.nan))
    read = rows[TEMPERATURES]
    rows[HOT_FLUID] = fluid_logs(plant.exchanger.hot_fluid, (read[0] + read[1]) / 2)
    rows[COLD_FLUID] = fluid_logs(plant.exchanger.cold_fluid, (read[2] + read[3]) / 2)
    return rows


def changes(temperatures: Floats) -> tuple[Floats, Floats]:
    """Return the hot side's drop and the cold side's rise."""
    drop, rise = temperatures[0] - temperatures[1], temperatures[3] - temperatures[2]
    return np.maximum(drop, LEAST_CHANGE), np.maximum(rise, LEAST_CHANGE)


def merged(rows: Rows, weights: Floats) -> Floats:
    """Return one row for several, as their weighted mean."""
    block: Floats = rows @ weights / weights.sum()
    block[HOURS] = weights.sum()
    block[TIME], block[PAUSE], block[JUMPS] = rows[TIME, 0], rows[PAUSE].max(), rows[JUMPS, 0]
    return block


def middle(values: Floats) -> Floats:
    """Return the upper median of the known values along the last axis, or NaN. It is quicker than numpy's."""
    places = np.isfinite(values).sum(axis=-1, keepdims=True) // 2
    return np.take_along_axis(np.sort(values), places, axis=-1)[..., 0]
