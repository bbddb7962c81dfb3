"""Seeded seasons of a plate heat exchanger whose fouling is known.

It shares no code and no heat-transfer correlation with the integration, so it can judge it.
"""

from .instruments import UNITS
from .scenario import (
    BOILER_HOUSE,
    COOLING,
    DISTRICT_HEATING,
    HOT_WATER,
    Building,
    Circulation,
    Datasheet,
    Emitter,
    Growth,
    Instruments,
    LogFault,
    ProbeFault,
    Scenario,
)
from .season import Season, Truth, simulate, simulate_each

__all__ = [
    "BOILER_HOUSE",
    "COOLING",
    "DISTRICT_HEATING",
    "HOT_WATER",
    "UNITS",
    "Building",
    "Circulation",
    "Datasheet",
    "Emitter",
    "Growth",
    "Instruments",
    "LogFault",
    "ProbeFault",
    "Scenario",
    "Season",
    "Truth",
    "simulate",
    "simulate_each",
]
