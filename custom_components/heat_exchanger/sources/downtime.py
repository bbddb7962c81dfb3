"""Tells statistics that the recorder held flat while Home Assistant was down from those of a steady plant."""

from collections.abc import Mapping
from typing import Final

import numpy as np

from ..analysis.readings import PORTS, Channel, Floats, Mask

_COARSE: Final = 0.45  # K; in steps this large, every probe of a working plant may stand still for hours
_ALWAYS: Final = 0.95
_ENOUGH_PERIODS: Final = 12


def flat(tables: Mapping[Channel, Floats]) -> Mask:
    """Mark the runs of periods in which nothing moved. A table holds each period's mean, lowest and highest value."""
    means = np.array([table[0] for table in tables.values()])
    still = ~np.any([table[2] - table[1] > 0 for table in tables.values()], axis=0) & np.isfinite(means).any(axis=0)
    same = ~(np.abs(np.diff(means)) > 1e-9 * np.abs(means[:, 1:])).any(axis=0) & still[1:] & still[:-1]
    marks: Mask = np.append(same, False) | np.append(False, same)
    return marks


def held(tables: Mapping[Channel, Floats]) -> Mask:
    """Mark the flat periods that these sources, by the way that they move at other times, cannot have had."""
    marks = flat(tables)
    probes = np.array([table for channel, table in tables.items() if channel in PORTS])
    means, spreads = probes[:, 0], probes[:, 2] - probes[:, 1]
    moves = np.where(spreads > 0, spreads, np.nan)
    if np.isnan(moves).all():  # imported statistics may have means alone
        moves = np.abs(np.diff(means, prepend=np.nan))
    steps = np.fmin.reduce(np.where(moves > 1e-6, moves, np.nan), axis=1)
    if np.isnan(steps).all():
        return marks & (np.abs(2 * means - np.round(2 * means)) > 1e-6).any(axis=0)
    others = ~marks & np.isfinite(means).all(axis=0)
    restless = [
        channel
        for channel, table in tables.items()
        if np.count_nonzero((table[2] > table[1]) & others) >= max(_ALWAYS * others.sum(), _ENOUGH_PERIODS)
    ]
    if (steps < _COARSE).any() or len(restless) >= 3 or not set(restless) <= set(PORTS):
        return marks
    # Coarse probes that were watched all along leave their values one step at a time.
    leaps = (np.abs(np.diff(means, append=np.nan)) > 2.5 * np.fmin.reduce(steps)).any(axis=0)
    run = np.cumsum(np.diff(marks, prepend=False))
    return marks & np.isin(run, run[marks & leaps])
