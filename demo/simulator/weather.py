"""A continental climate: −7 °C in midwinter and 20 °C in midsummer, with spells of warmth and frost."""

import numpy as np

from .signals import DAY, HOUR, Floats, hour_of_day, wander


def climate(time: Floats, coldest_day: float) -> Floats:
    """Return the usual daily mean."""
    return np.asarray(6.5 - 13.5 * np.cos(2 * np.pi * (time / DAY - coldest_day) / 365.25))


def outdoor(random: np.random.Generator, time: Floats, coldest_day: float) -> Floats:
    """Return the air temperature."""
    spells, gusts = random.spawn(2)
    daily = 2.5 * np.cos(2 * np.pi * (hour_of_day(time) - 15) / 24)
    unusual = 4.5 * wander(spells, time, 4 * DAY) + wander(gusts, time, 9 * HOUR)
    return np.asarray(climate(time, coldest_day) + daily + unusual)
