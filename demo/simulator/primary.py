"""The primary side's troubles, and which of them keeps a supply below its set point."""

from typing import Literal

import numpy as np

from .plates import PlatePack, Stream
from .scenario import Scenario
from .signals import DAY, Floats, Mask, during, hour_of_day, lag

type Cause = Literal["fouling", "primary_flow", "primary_temperature"]

CAUSES: tuple[Cause, ...] = ("fouling", "primary_flow", "primary_temperature")
SHORT = 3.0  # K below the set point that count as a shortfall
MORNING = (6, 12)  # the hours over which it is judged


def passable(scenario: Scenario, time: Floats) -> Floats:
    """Return the share of the open valve's flow that a strainer lets through."""
    share = np.ones_like(time)
    for start, end, left in scenario.starved:
        share[during(time, start, end)] = left
    return share


def chill(scenario: Scenario, time: Floats) -> Floats:
    """Return the K by which the source is below its curve."""
    kelvins = np.zeros_like(time)
    for start, end, below in scenario.underheated:
        kelvins[during(time, start, end)] = below
    return lag(kelvins, scenario.instruments.interval, 1800) if scenario.underheated else kelvins


def shortfall(
    scenario: Scenario,
    pack: PlatePack,
    time: Floats,
    flowing: Mask,
    served: Stream,
    source: Floats,
    set_point: Floats,
    resistance: Floats,
) -> tuple[Floats, tuple[Cause | None, ...]]:
    """Return each morning's mean deficit with the valve open, and the cause whose removal would gain the most."""
    hour, stride = hour_of_day(time), max(900 // scenario.instruments.interval, 1)
    rows = np.flatnonzero(flowing & (hour >= MORNING[0]) & (hour < MORNING[1]))[::stride]
    day = (time[rows] // DAY).astype(int)
    count = np.bincount(day, minlength=scenario.days)
    pack, cold = pack.at(rows), Stream(np.asarray(served.flow)[rows], np.asarray(served.inlet)[rows])

    def daily(values: Floats) -> Floats:
        return np.asarray(np.bincount(day, values, scenario.days) / np.where(count, count, np.nan))

    def below(fouling: Floats | float, share: Floats | float, inlet: Floats) -> Floats:
        hot = Stream(pack.hot_flow * scenario.valve_limit * share, inlet)
        return np.asarray(set_point[rows] - pack.outlets(cold, hot, fouling)[0])

    fouling, share, inlet = resistance[rows], passable(scenario, time)[rows], source[rows]
    deficit = daily(np.maximum(below(fouling, share, inlet), 0))
    cured = (
        below(0.0, share, inlet),
        below(fouling, 1.0, inlet),
        below(fouling, share, inlet + chill(scenario, time)[rows]),
    )
    best = np.argmin([daily(left) for left in cured], axis=0)
    return deficit, tuple(CAUSES[index] if short else None for index, short in zip(best, deficit > SHORT, strict=True))
