"""What each kind of plant asks of its exchanger."""

from dataclasses import dataclass

import numpy as np

from . import building, circuits, primary, radiators, taps, water
from .plates import PlatePack, Stream
from .scenario import Scenario
from .signals import DAY, HOUR, Floats, Mask, hour_of_day, lag, wander


@dataclass(frozen=True)
class Demand:
    """A stream to be brought to a set point by a valve on the other side."""

    flow: Floats  # kg/s
    inlet: Floats
    set_point: Floats
    source: Floats  # the temperature of the water at the valve
    loop: taps.Loop | None = None


def _pumped(scenario: Scenario, random: np.random.Generator, time: Floats) -> Floats:
    """Return the pump's flow over design."""
    ratio = np.ones_like(time)
    for day, new_ratio in sorted(scenario.pump_changes):
        ratio[time >= day * DAY] = new_ratio
    return np.asarray(ratio * np.exp(scenario.flow_wander * wander(random, time, 14 * HOUR)))


def _open_valve(scenario: Scenario, pack: PlatePack, time: Floats, source: Floats) -> Stream:
    return Stream(pack.hot_flow * scenario.valve_limit * primary.passable(scenario, time), source)


def heating(
    scenario: Scenario,
    pack: PlatePack,
    random: np.random.Generator,
    time: Floats,
    outdoor: Floats,
    resistance: Floats,
    running: Mask,
) -> Demand:
    """Follow the heating curve, with a night setback. An underheated building returns colder water."""
    step, hour = scenario.instruments.interval, hour_of_day(time)
    felt = lag(outdoor, step, 3 * HOUR)
    wanted = building.load(scenario, felt + scenario.night_setback * ((hour >= 23) | (hour < 5)))
    ratio = _pumped(scenario, random, time)
    set_point, _ = building.curve(scenario, wanted, 1.0 if scenario.building else ratio)
    source = building.hottest_supply(scenario, building.load(scenario, lag(outdoor, step, 12 * HOUR)))
    if scenario.plant == "boiler_house":
        source = np.minimum(source, np.maximum(set_point + 30, 75))
    source = source + 0.8 * wander(random, time, 2 * HOUR) - primary.chill(scenario, time)

    open_valve, given = _open_valve(scenario, pack, time, source), wanted
    if scenario.building:
        supply = radiators.Supply(set_point, ratio * running, open_valve)
        ratio, back, set_point = circuits.serve(scenario, pack, random, time, outdoor, supply, wanted, resistance)
        return Demand(pack.cold_flow * ratio, lag(back, step, 35 * 60), set_point, source)
    for _ in range(4):
        returning = Stream(pack.cold_flow * ratio, building.curve(scenario, given, ratio)[1])
        given = (given + np.clip(building.capacity(pack, open_valve, returning, resistance), 0.02, wanted)) / 2
    inlet = lag(building.curve(scenario, given, ratio)[1], step, 25 * 60) + 0.25 * wander(random, time, 5 * HOUR)
    return Demand(pack.cold_flow * ratio, inlet, set_point, source)


def hot_water(
    scenario: Scenario, pack: PlatePack, random: np.random.Generator, time: Floats, resistance: Floats
) -> Demand:
    """Heat mains water for the taps, with the loop's return if there is one."""
    sheet = scenario.datasheet
    set_point = np.full_like(time, sheet.cold_outlet)

    def source() -> Floats:
        return sheet.hot_inlet + 2 + 1.5 * wander(random, time, 6 * HOUR) - primary.chill(scenario, time)

    if not scenario.circulation:
        flow = pack.cold_flow * taps.draws(random, time, scenario.days)
        return Demand(flow, sheet.cold_inlet + wander(random, time, 10 * DAY), set_point, source())
    offered = source()
    pump, open_valve = _pumped(scenario, random, time), _open_valve(scenario, pack, time, offered)
    loop = taps.loop(scenario, pack, random, time, pump, open_valve, resistance)
    flow, inlet = map(np.asarray, loop.mixed)
    return Demand(flow, inlet, set_point, offered, loop)


def cooling(scenario: Scenario, pack: PlatePack, random: np.random.Generator, time: Floats, outdoor: Floats) -> Demand:
    """Cool a process that works harder by day, with water from a tower that follows the weather."""
    sheet, step, hour = scenario.datasheet, scenario.instruments.interval, hour_of_day(time)
    shift = np.where((hour >= 7) & (hour < 19), 0.85, 0.5)
    duty = pack.power * np.clip(lag(shift, step, 20 * 60) + 0.07 * wander(random, time, 5 * HOUR), 0.2, 1.05)
    flow = pack.hot_flow * _pumped(scenario, random, time)
    return Demand(
        flow=flow,
        inlet=sheet.hot_outlet + duty / (flow * water.heat_capacity(sheet.hot_outlet)),
        set_point=np.full_like(time, sheet.hot_outlet),
        source=np.clip(sheet.cold_inlet - 10 + 0.4 * lag(outdoor, step, 2 * HOUR), 8, sheet.cold_inlet + 1),
    )
