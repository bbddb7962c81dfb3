"""A block of flats' hot water: the draws, and the loop that keeps the risers warm."""

from dataclasses import dataclass

import numpy as np

from . import water
from .plates import PlatePack, Stream
from .scenario import Scenario
from .signals import DAY, HOUR, Floats, lag, wander

DRAWS_A_DAY = 70
MEAN_DRAW = 9 * 60  # s
RISERS = 24.0  # °C around the loop's pipes
FLATS = 6  # a block has so many times the draws of a school, each that much smaller


@dataclass(frozen=True)
class Loop:
    """The two streams that join before the exchanger."""

    make_up: Stream
    circulation: Stream

    @property
    def mixed(self) -> Stream:
        """Return what enters the exchanger."""
        return Stream(self.make_up.flow + self.circulation.flow, water.mix(self.make_up, self.circulation))


def draws(random: np.random.Generator, time: Floats, days: int, crowd: int = 1) -> Floats:
    """Return the flow over design of draws that overlap in the morning and evening and die away at night."""
    count = days * DRAWS_A_DAY * crowd
    peak = random.choice(3, count, p=(0.3, 0.3, 0.4))
    hours = random.normal(np.take((7.5, 13.5, 20.5), peak), np.take((1.0, 3.0, 1.5), peak))
    starts = random.integers(0, days, count) * DAY + hours % 24 * HOUR
    sizes = random.uniform(0.08, 0.4, count) / crowd
    changes = np.zeros(len(time) + 1)
    np.add.at(changes, np.searchsorted(time, starts), sizes)
    np.add.at(changes, np.searchsorted(time, starts + random.exponential(MEAN_DRAW, count)), -sizes)
    # The pipes limit how much all the taps together can draw.
    return np.asarray(1.1 * np.tanh(np.cumsum(changes[:-1]).round(6) / 1.1))


def loop(
    scenario: Scenario,
    pack: PlatePack,
    random: np.random.Generator,
    time: Floats,
    pump: Floats,
    open_valve: Stream,
    resistance: Floats,
) -> Loop:
    """Return the cold water drawn and the loop's return, which is colder when the exchanger falls short."""
    sheet, circulation = scenario.datasheet, scenario.circulation
    assert circulation
    drawn = np.maximum(draws(random, time, scenario.days, FLATS), 0) * np.exp(0.1 * wander(random, time, 2 * DAY))
    season = np.cos(2 * np.pi * (time / DAY - scenario.coldest_day - 30) / 365.25)
    mains = np.maximum(sheet.cold_inlet + 2 - 4 * season + 0.5 * wander(random, time, 10 * DAY), 1)
    # Open taps take pressure from the loop.
    turning = pump * np.exp(circulation.wander * wander(random, time, 3 * DAY)) / (1 + circulation.sag * drawn)
    units = np.log((sheet.cold_outlet - RISERS) / (sheet.cold_outlet - circulation.drop - RISERS))
    units = units * np.exp(0.06 * wander(random, time, DAY))
    # The supply risers, which lose half of the heat, carry the draws too.
    kept = np.exp(-units / 2 * (1 / turning + 1 / (turning + drawn / circulation.flow)))

    def fed_by(supply: Floats) -> Loop:
        back = lag(RISERS + (supply - RISERS) * kept, scenario.instruments.interval, 15 * 60)
        return Loop(Stream(pack.cold_flow * drawn, mains), Stream(pack.cold_flow * circulation.flow * turning, back))

    reached, _ = pack.outlets(fed_by(np.full_like(time, sheet.cold_outlet)).mixed, open_valve, resistance)
    return fed_by(np.minimum(reached, sheet.cold_outlet))


def beside_heating(
    scenario: Scenario, random: np.random.Generator, time: Floats, source: Floats
) -> tuple[Floats, Floats]:
    """Return the primary flow in kg/s and the power in W of a hot-water heater on the same meter."""
    drawn = np.maximum(draws(random, time, scenario.days, FLATS), 0)
    power = scenario.shared_meter * scenario.datasheet.power * 1e3 * (0.06 + drawn)
    # With the taps shut, only the loop's warm return cools the primary water.
    back = 30 + 20 * np.exp(-drawn / 0.1)
    return power / (water.enthalpy(np.maximum(source, back + 5)) - water.enthalpy(back)), power
