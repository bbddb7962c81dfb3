"""A radiator-heated building, and the weather in which an exchanger can no longer serve it."""

import numpy as np

from . import water
from .plates import PlatePack, Stream
from .scenario import Scenario
from .signals import Floats, Values

INDOOR = 18.0
NETWORK_FLOOR = 70.0


def load(scenario: Scenario, outdoor: Floats) -> Floats:
    """Return the heat needed, over the design duty."""
    return np.maximum((INDOOR - outdoor) / (INDOOR - scenario.design_outdoor), 0.02)


def _radiators(scenario: Scenario, share: Values) -> Floats:
    sheet = scenario.datasheet
    return np.asarray(INDOOR + ((sheet.cold_inlet + sheet.cold_outlet) / 2 - INDOOR) * share**0.8)


def curve(scenario: Scenario, share: Floats, flow_ratio: Values = 1.0) -> tuple[Floats, Floats]:
    """Return the supply and return at which the radiators give off a share of the design duty."""
    half_drop = (scenario.datasheet.cold_outlet - scenario.datasheet.cold_inlet) * share / (2 * flow_ratio)
    mean = _radiators(scenario, share)
    return mean + half_drop, mean - half_drop


def hottest_supply(scenario: Scenario, share: Floats) -> Floats:
    """Return the most that the source offers: a boiler its design temperature, a network its own curve."""
    design = scenario.datasheet.hot_inlet
    if scenario.plant == "boiler_house":
        return np.full_like(share, design)
    lead = design - _radiators(scenario, 1.0)
    return np.clip(_radiators(scenario, share) + lead * share, NETWORK_FLOOR, design)


def capacity(pack: PlatePack, hot: Stream, cold: Stream, resistance: Values) -> Floats:
    """Return the duty of these streams, over the design duty."""
    _, supply = pack.outlets(hot, cold, resistance)
    return np.asarray(cold.flow * water.heat_capacity((supply + cold.inlet) / 2) * (supply - cold.inlet) / pack.power)


def boundary(scenario: Scenario, pack: PlatePack, resistances: Floats) -> Floats:
    """Return, for each resistance, the mildest weather in which an open valve falls short; NaN if there is none."""
    outdoor = np.arange(10, -60, -0.25, dtype=np.float64)
    share = load(scenario, outdoor)
    hot = Stream(pack.hot_flow * scenario.valve_limit, hottest_supply(scenario, share))
    margin = capacity(pack, hot, Stream(pack.cold_flow, curve(scenario, share)[1]), resistances[:, None]) - share
    rows, first = np.arange(len(resistances)), np.argmax(margin < 0, axis=1)
    short, spare = margin[rows, first], margin[rows, first - 1]
    return np.where(first > 0, outdoor[first] + 0.25 * short / (short - spare), np.nan)
