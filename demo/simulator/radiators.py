"""A building with its own emitters, thermostats, gains and thermal mass.

Water cools along each emitter by dθ/dx = −K·θⁿ/G, which is solved exactly; no mean temperature difference is used.
"""

import math
from typing import NamedTuple

import numpy as np

from .building import INDOOR
from .plates import PlatePack, Stream
from .scenario import Building, Scenario
from .signals import DAY, HOUR, Floats, hour_of_day, wander, working_hours

_FLOWS = (0.25, 0.5, 1.0, 2.0)  # over the pump's, at which the exchanger's reach is tabulated
_LEAST_OPENING = 0.15
_SHUT_COIL = 0.03  # of its flow, against frost
_BAND = 0.7  # K; the thermostats are set differently, so together they close over several of these


class Supply(NamedTuple):
    """What the plant room offers the building, row by row."""

    set_point: Floats
    pump: Floats  # the flow over design with every thermostat open; 0 while it stands
    open_valve: Stream


class Emitters:
    """The building's branches, sized to give off the design duty at the design temperatures."""

    def __init__(self, scenario: Scenario, building: Building) -> None:
        sheet = scenario.datasheet
        self._drop = sheet.cold_outlet - sheet.cold_inlet
        self._branches = []
        for emitter in building.emitters:
            power = 1 - max(emitter.exponent, 1.001)
            size = (sheet.cold_inlet - INDOOR) ** power - (sheet.cold_outlet - INDOOR) ** power
            self._branches.append((emitter.share, power, size, emitter.thermostatic, emitter.scheduled))

    def give_off[T: (float, Floats)](
        self, excess: T, pump: T, opening: T, strength: T, working: T | float = 1.0
    ) -> tuple[T, T]:
        """Return the flow and the output, both over design, for a supply so many K above the rooms."""
        flow = output = 0 * excess
        for share, power, size, thermostatic, scheduled in self._branches:
            own = pump * (opening if thermostatic else 1) * (working if scheduled else 1)
            left = (excess**power + size * strength / own) ** (1 / power)
            flow, output = flow + share * own, output + share * own * (excess - left) / self._drop
        return flow, output

    def cooling[T: (float, Floats)](
        self, excess: T, pump: T, opening: T, strength: T, working: T | float = 1.0
    ) -> tuple[T, T]:
        """Return the flow over design, and the K by which the mixed return is below the supply."""
        flow, output = self.give_off(excess, pump, opening, strength, working)
        return flow, output * self._drop / flow


def _gains(building: Building, random: np.random.Generator, time: Floats) -> Floats:
    """Return the K of outdoor temperature that people and the sun make up for."""
    hour = hour_of_day(time)
    sun = np.maximum(np.cos(2 * np.pi * (hour - 13) / 24) - 0.3, 0) * np.exp(0.6 * wander(random, time, DAY))
    people = 0.7 + 0.2 * np.cos(2 * np.pi * (hour - 20) / 24)
    return np.asarray(building.gains * (people + 1.6 * sun))


def _reach(pack: PlatePack, supply: Supply, resistance: Floats, rows: slice) -> Floats:
    """Return, for each of `_FLOWS`, the share of the way to the source's temperature that an open valve gives."""
    source = np.asarray(supply.open_valve.inlet)[rows]
    inlet = np.minimum(0.7 * supply.set_point[rows], source - 1)
    cold = Stream(pack.cold_flow * np.maximum(supply.pump[rows], 0.05) * np.array(_FLOWS)[:, None], inlet)
    hot = Stream(np.broadcast_to(supply.open_valve.flow, resistance.shape)[rows], source)
    return np.asarray((pack.at(rows).outlets(cold, hot, resistance[rows])[0] - inlet) / (source - inlet))


def _rooms(scenario: Scenario, building: Building, hours: Floats, step: float) -> tuple[Floats, Floats]:
    """Step the rooms' heat balance. Return their temperature and the thermostats' opening."""
    emitters, indoor, drop, states = Emitters(scenario, building), building.thermostat, 0.0, []
    span = (INDOOR - scenario.design_outdoor) / building.heat_loss
    for set_point, pump, source, felt, strength, working, *reach in hours.T.tolist():
        opening = (
            _LEAST_OPENING + (1 - _LEAST_OPENING) * (1 - math.tanh((indoor - building.thermostat) / 2 / _BAND)) / 2
        )
        states.append((indoor, opening))
        output = 0.0
        if pump:
            flow, _ = emitters.give_off(10.0, pump, opening, strength, working)
            place = min(max(math.log2(flow / pump / _FLOWS[0]), 0), len(_FLOWS) - 1.001)
            share = reach[int(place)] + (reach[int(place) + 1] - reach[int(place)]) * (place % 1)
            # The emitters' drop is nearly in proportion to the excess, so the last hour's ratio closes the loop.
            most = share * (source - indoor) / (1 - (1 - share) * (1 - drop)) if drop else math.inf
            excess = max(min(set_point - indoor, most), 0.1)
            _, cooled = emitters.cooling(excess, pump, opening, strength, working)
            drop, output = cooled / excess, emitters.give_off(excess, pump, opening, strength, working)[1]
        indoor += (output * span + felt - indoor) * step / (building.time_constant * HOUR)
    temperatures, openings = np.array(states).T
    return temperatures, openings


def respond(
    scenario: Scenario,
    pack: PlatePack,
    random: np.random.Generator,
    time: Floats,
    outdoor: Floats,
    supply: Supply,
    resistance: Floats,
) -> tuple[Floats, Floats]:
    """Return the building's flow over design and its steady return temperature."""
    building = scenario.building
    assert building
    stride = max(HOUR // scenario.instruments.interval, 1)
    rows = slice(None, None, stride)
    # Windows, curtains, air in the radiators and valves turned by hand.
    strength = np.exp(building.scatter * (wander(random, time, DAY) + 0.9 * wander(random, time, 30 * DAY)))
    felt = outdoor + _gains(building, random, time)
    working = np.where(working_hours(time), 1.0, _SHUT_COIL)
    hours = np.array((supply.set_point, supply.pump, supply.open_valve.inlet, felt, strength, working))[:, rows]
    hours = np.vstack((hours, _reach(pack, supply, resistance, rows)))
    states = _rooms(scenario, building, hours, stride * scenario.instruments.interval)
    indoor, opening = (np.interp(time, time[rows], state) for state in states)

    emitters, pump = Emitters(scenario, building), np.where(supply.pump > 0, supply.pump, 1.0)
    wanted = excess = np.maximum(supply.set_point - indoor, 0.1)
    for _ in range(3):
        flow, cooled = emitters.cooling(excess, pump, opening, strength, working)
        inlet = np.minimum(indoor + excess - cooled, supply.open_valve.inlet - 0.1)
        outlet, _ = pack.outlets(Stream(pack.cold_flow * flow, inlet), supply.open_valve, resistance)
        share = (outlet - inlet) / (supply.open_valve.inlet - inlet)
        most = share * (supply.open_valve.inlet - indoor) / (1 - (1 - share) * (1 - cooled / excess))
        if np.all(most >= wanted):
            break
        excess = np.clip(most, 0.1, wanted)
    flow, cooled = emitters.cooling(excess, pump, opening, strength, working)
    return flow, indoor + excess - cooled
