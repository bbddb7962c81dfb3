"""The plant as it really runs, before any instrument sees it."""

from dataclasses import dataclass

import numpy as np

from . import demand, fouling, water, weather
from .plates import PlatePack, Stream, blockage
from .scenario import Scenario
from .signals import DAY, HOUR, Floats, Mask, during, lag, wander

ROOM = 20.0
SUMMER = 11.0  # the usual daily mean above which heating is off
CLEANING_DAYS = 0.25
SHUT = 1e-3  # the least flow that is modelled, over design


@dataclass(frozen=True)
class Run:
    """True values in users' units, by input key, and the fouling resistance in m²·K/W."""

    values: dict[str, Floats]
    resistance: Floats


def _running(scenario: Scenario, random: np.random.Generator, time: Floats) -> Mask:
    running = np.ones(len(time), bool)
    for day in scenario.cleanings:
        running &= ~during(time, day - CLEANING_DAYS, day)
    for day in random.uniform(1, scenario.days, round(scenario.stops * scenario.days / 180)):
        running &= ~during(time, day, day + random.uniform(1, 10) * HOUR / DAY)
    if scenario.heats_building:
        running &= weather.climate(time, scenario.coldest_day) < SUMMER
    return running


def _settle_valve(pack: PlatePack, served: Stream, need: demand.Demand, most: float, resistance: Floats) -> Floats:
    """Return the flow that holds the set point, by bisection; `most` where none does."""
    wanted = need.set_point - need.inlet
    flow, factor = np.full_like(wanted, most * SHUT**0.5), SHUT**-0.25
    source_outlet = need.inlet
    for _ in range(13):
        outlet, source_outlet = pack.refine(
            served, Stream(flow, need.source), resistance, need.set_point, source_outlet
        )
        flow = np.where(np.abs(outlet - need.inlet) < np.abs(wanted), flow * factor, flow / factor)
        factor **= 0.5
    return flow


def _at_port(steady: Floats, flowing: Mask, step: float, response: Floats | float, stagnant: Floats | float) -> Floats:
    """Follow the steady temperature while water flows, and drift off when it stands."""
    return lag(np.where(flowing, steady, stagnant), step, np.where(flowing, response, 1.5 * HOUR))


def run(scenario: Scenario, pack: PlatePack, random: np.random.Generator, time: Floats) -> Run:
    """Run the plant through its season."""
    sky, stops, users, valve = random.spawn(4)
    step, cools = scenario.instruments.interval, scenario.plant == "cooling"
    outdoor = weather.outdoor(sky, time, scenario.coldest_day)
    running = _running(scenario, stops, time)
    resistance = fouling.resistance(scenario, pack.clean_k, time, running)
    if scenario.heats_building:
        need = demand.heating(scenario, pack, users, time, outdoor, resistance)
    elif cools:
        need = demand.cooling(scenario, pack, users, time, outdoor)
    else:
        need = demand.hot_water(scenario, pack, users, time)

    design_served, design_source = (pack.hot_flow, pack.cold_flow) if cools else (pack.cold_flow, pack.hot_flow)
    flowing = running & (need.flow > SHUT * design_served)
    served = Stream(np.maximum(need.flow, SHUT * design_served), need.inlet)
    most = design_source * scenario.valve_limit
    swing = np.sin(2 * np.pi * time / (23 * 60) + 2 * wander(valve, time, 2 * HOUR))
    settled = lag(_settle_valve(pack, served, need, most, resistance), step, 45)
    # A valve at its stop has no room to hunt.
    source_flow = np.minimum(settled * (1 + scenario.hunting * swing * (settled < 0.99 * most)), most)
    served_outlet, source_outlet = pack.outlets(served, Stream(source_flow, need.source), resistance)

    # Standing water in the pack evens out, and its pipes cool to the room.
    stagnant = (ROOM + lag(np.where(flowing, (served_outlet + source_outlet) / 2, ROOM), step, HOUR)) / 2
    sides = (
        (served.flow, design_served, need.inlet, served_outlet),
        (source_flow, design_source, need.source, source_outlet),
    )
    values = {"outdoor_temperature": outdoor, "running": running.astype(float)}
    for side, (flow, design, inlet, outlet) in zip(("hot", "cold") if cools else ("cold", "hot"), sides, strict=True):
        mass, mean = np.where(flowing, flow, 0.0), (inlet + outlet) / 2
        # Flushing the pack takes 12 s at the design flow.
        response = np.minimum(12 * design / flow, 600)
        values[f"{side}_inlet"] = _at_port(inlet, flowing, step, response / 4, ROOM)
        values[f"{side}_outlet"] = _at_port(outlet, flowing, step, response, stagnant)
        values[f"{side}_flow"] = mass / water.density(mean) * HOUR
        values[f"{side}_pressure_drop"] = pack.pressure_drop(mass, mean) / 1e3
        if side == "hot":
            values["heat_power"] = mass * water.heat_capacity(mean) * (inlet - outlet) / 1e3
    values["cold_pressure_drop"] *= blockage(resistance)
    return Run(values, resistance)
