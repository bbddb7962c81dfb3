"""The plant as it really runs, before any instrument sees it."""

from dataclasses import dataclass

import numpy as np

from . import demand, fouling, primary, taps, water, weather
from .plates import PlatePack, Stream, blockage
from .scenario import Scenario
from .signals import DAY, HOUR, Floats, Mask, Values, during, hour_of_day, lag, wander

ROOM = 20.0
SUMMER = 11.0  # the usual daily mean above which heating is off
COLD_MAIN = "cold_main"  # among the true values: the cold water before the loop joins it
SHUT = 1e-3  # the least flow that is modelled, over design


@dataclass(frozen=True)
class Run:
    """True values in users' units, by input key, and the fouling resistance in m²·K/W."""

    values: dict[str, Floats]
    resistance: Floats
    deficit: Floats  # K below the set point, each morning
    causes: tuple[primary.Cause | None, ...]


def _running(scenario: Scenario, random: np.random.Generator, time: Floats) -> Mask:
    running = np.ones(len(time), bool)
    for day in scenario.cleanings:
        running &= ~during(time, day - scenario.cleaning_stop / 24, day)
    for day in random.uniform(1, scenario.days, round(scenario.stops * scenario.days / 180)):
        running &= ~during(time, day, day + random.uniform(1, 10) * HOUR / DAY)
    running &= (hour_of_day(time) - 22) % 24 >= scenario.night_stop
    if scenario.heats_building:
        running &= weather.climate(time, scenario.coldest_day) < SUMMER
    return running


def _settle_valve(pack: PlatePack, served: Stream, need: demand.Demand, most: Values, resistance: Floats) -> Floats:
    """Return the flow that holds the set point, by bisection; `most` where none does."""
    wanted = need.set_point - need.inlet
    flow, factor = np.ones_like(wanted) * most * SHUT**0.5, SHUT**-0.25
    source_outlet = need.inlet
    for _ in range(13):
        outlet, source_outlet = pack.refine(
            served, Stream(flow, need.source), resistance, need.set_point, source_outlet
        )
        flow = np.where(np.abs(outlet - need.inlet) < np.abs(wanted), flow * factor, flow / factor)
        factor **= 0.5
    return np.asarray(flow)


def _at_port(steady: Floats, flowing: Mask, step: float, response: Floats | float, stagnant: Floats | float) -> Floats:
    """Follow the steady temperature while water flows, and drift off when it stands."""
    return lag(np.where(flowing, steady, stagnant), step, np.where(flowing, response, 1.5 * HOUR))


def _in_service(scenario: Scenario, time: Floats) -> Floats:
    units = np.full_like(time, scenario.parallel_units)
    for day, count in sorted(scenario.in_service):
        units[time >= day * DAY] = count
    return units


def _loop_values(need: demand.Demand, flowing: Mask, step: float) -> dict[str, Floats]:
    """Return what instruments on the cold main and the loop would see."""
    if not need.loop:
        still = np.zeros_like(need.flow)
        return {"make_up_flow": still, "circulation_flow": still, "circulation_temperature": still + ROOM}
    (drawn, mains), (turning, back) = need.loop.make_up, need.loop.circulation
    return {
        "make_up_flow": drawn * flowing / water.density(mains) * HOUR,
        "circulation_flow": turning * flowing / water.density(back) * HOUR,
        "circulation_temperature": _at_port(np.asarray(back), flowing, step, 10, ROOM),
        COLD_MAIN: _at_port(np.asarray(mains), flowing & (drawn > SHUT * need.flow), step, 10, ROOM),
    }


def run(scenario: Scenario, pack: PlatePack, random: np.random.Generator, time: Floats) -> Run:
    """Run the plant through its season."""
    sky, stops, users, valve, neighbour = random.spawn(5)
    step, cools = scenario.instruments.interval, scenario.plant == "cooling"
    outdoor = weather.outdoor(sky, time, scenario.coldest_day)
    running = _running(scenario, stops, time)
    resistance = fouling.resistance(scenario, pack.clean_k, time, running)
    units = _in_service(scenario, time)
    if scenario.in_service:
        pack = pack.crowded(scenario.parallel_units / units)
    if scenario.heats_building:
        need = demand.heating(scenario, pack, users, time, outdoor, resistance, running)
    elif cools:
        need = demand.cooling(scenario, pack, users, time, outdoor)
    else:
        need = demand.hot_water(scenario, pack, users, time, resistance)

    design_served, design_source = (pack.hot_flow, pack.cold_flow) if cools else (pack.cold_flow, pack.hot_flow)
    flowing = running & (need.flow > SHUT * design_served)
    served = Stream(np.maximum(need.flow, SHUT * design_served), need.inlet)
    most = design_source * scenario.valve_limit * primary.passable(scenario, time)
    swing = np.sin(2 * np.pi * time / (23 * 60) + 2 * wander(valve, time, 2 * HOUR))
    settled = lag(_settle_valve(pack, served, need, most, resistance), step, 45)
    # A valve at its stop has no room to hunt.
    source_flow = np.minimum(settled * (1 + scenario.hunting * swing * (settled < 0.99 * most)), most)
    served_outlet, source_outlet = pack.outlets(served, Stream(source_flow, need.source), resistance)

    if scenario.bypass:
        source_outlet = water.mix((source_flow, source_outlet), (most - source_flow, need.source))
    piped_flow = most if scenario.bypass else source_flow

    # Standing water in the pack evens out, and its pipes cool to the room.
    stagnant = (ROOM + lag(np.where(flowing, (served_outlet + source_outlet) / 2, ROOM), step, HOUR)) / 2
    sides = (
        (served.flow, design_served, need.inlet, served_outlet),
        (piped_flow, design_source, need.source, source_outlet),
    )
    values = {
        "outdoor_temperature": outdoor,
        "running": running.astype(float),
        "units_in_service": units,
        "supply_setpoint": need.set_point,
    } | _loop_values(need, flowing, step)
    for side, (flow, design, inlet, outlet) in zip(("hot", "cold") if cools else ("cold", "hot"), sides, strict=True):
        mass, mean = np.where(flowing, flow, 0.0), (inlet + outlet) / 2
        # Flushing the pack takes 12 s at the design flow.
        response = np.minimum(12 * design / flow, 600)
        values[f"{side}_inlet"] = _at_port(inlet, flowing, step, response / 4, ROOM)
        values[f"{side}_outlet"] = _at_port(outlet, flowing, step, response, stagnant)
        values[f"{side}_flow"] = mass / water.density(mean) * HOUR
        values[f"{side}_pressure_drop"] = (
            pack.pressure_drop(mass if flow is served.flow else source_flow * flowing, mean) / 1e3
        )
        if side == "hot":
            values["heat_power"] = mass * water.heat_capacity(mean) * (inlet - outlet) / 1e3
    values["cold_pressure_drop"] *= blockage(resistance)
    if scenario.shared_meter:
        flow, power = taps.beside_heating(scenario, neighbour, time, need.source)
        values["hot_flow"] += flow / water.density(values["hot_outlet"]) * HOUR
        values["heat_power"] += power / 1e3
    for key in ("hot_flow", "cold_flow", "heat_power", "make_up_flow", "circulation_flow"):
        values[key] = values[key] * scenario.parallel_units
    judged = flowing & (not cools)
    deficit, causes = primary.shortfall(scenario, pack, time, judged, served, need.source, need.set_point, resistance)
    return Run(values, resistance, deficit, causes)
