"""What lies between the exchanger and the emitters: a schedule, a pump's control, an elevator or a mixing valve."""

from copy import deepcopy
from dataclasses import replace

import numpy as np

from . import radiators
from .building import INDOOR, curve
from .plates import PlatePack, Stream
from .scenario import Scenario
from .signals import Floats, working_hours

_PUMP_RANGE = (0.2, 1.3)  # over design
_LEAST_HEADER = 55.0  # °C before a mixing valve
_LEAST_LEAD = 3.0  # K of the supply over the room, and of the source over the supply


def serve(
    scenario: Scenario,
    pack: PlatePack,
    random: np.random.Generator,
    time: Floats,
    outdoor: Floats,
    supply: radiators.Supply,
    load: Floats,
    resistance: Floats,
) -> tuple[Floats, Floats, Floats]:
    """Return the flow through the exchanger over design, its return, and the supply that is asked of it."""
    building, sheet = scenario.building, scenario.datasheet
    assert building
    rise, source = sheet.cold_outlet - sheet.cold_inlet, supply.open_valve.inlet
    if building.mixed < 1:
        scenario = replace(scenario, datasheet=replace(sheet, cold_outlet=sheet.cold_inlet + building.mixed * rise))
        # Behind a mixer, the rooms are taken to get their curve.
        supply = radiators.Supply(curve(scenario, load)[0], supply.pump, Stream(9 * pack.hot_flow, 0 * load + 160))
    wanted = supply.set_point + np.where(working_hours(time), *building.schedule)
    least = max(building.least_supply, INDOOR + 2 * _LEAST_LEAD * any(building.schedule))
    supply = supply._replace(set_point=np.maximum(wanted, least))
    for _ in range(3 if building.held_drop else 0):
        _, back = radiators.respond(scenario, pack, deepcopy(random), time, outdoor, supply, resistance)
        pump = np.clip(supply.pump * (supply.set_point - back) / building.held_drop, *_PUMP_RANGE)
        supply = supply._replace(pump=pump * (supply.pump > 0))
    flow, back = radiators.respond(scenario, pack, random, time, outdoor, supply, resistance)
    if building.mixed == 1:
        return flow, back, supply.set_point
    drop = np.maximum(supply.set_point - back, 0.1)
    header = back + drop / building.mixed
    if building.mixer == "valve":
        header = np.maximum(supply.set_point + (1 - building.mixed) * rise, _LEAST_HEADER)
        header = np.maximum(np.minimum(header, source - _LEAST_LEAD), back + drop)
    return flow * drop / building.mixed / (header - back), back, header
