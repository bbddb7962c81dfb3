"""The weather ahead against what the exchanger can deliver."""

from collections.abc import Sequence
from datetime import datetime, tzinfo
from typing import Final

from ...thermal.heating import Capability, HeatingSystem, shortfall
from ..results import CapacityRisk

type Weather = Sequence[tuple[float, float]]

# K by which the forecast must ease before a warning ends, so that its revisions do not repeat the warning.
HYSTERESIS: Final = 1.0
# On a network's curve a unit of the right size has no margin, so the least deposit leaves a little unmet.
_UNFELT: Final = 0.03
_LEFT_AFTER_CURE: Final = 0.25  # of the shortfall


def capacity_risk(
    system: HeatingSystem,
    capability: Capability,
    cleanliness: float,
    weather: Weather,
    zone: tzinfo,
    margin: float = 0.0,
) -> CapacityRisk:
    """Judge (time, lowest °C) pairs, each taken to be `margin` K colder."""
    unmet = {low: shortfall(system, capability, cleanliness, low - margin) for low in {low for _, low in weather}}
    short = [time for time, low in weather if unmet[low] > _UNFELT * (system.network is not None)]
    if not short:
        return CapacityRisk(at_risk=False, coldest=min(unmet))
    worst = max(unmet, key=lambda low: unmet[low])
    return CapacityRisk(
        at_risk=True,
        coldest=min(unmet),
        first_date=datetime.fromtimestamp(min(short), zone).date(),
        shortfall=shortfall(system, capability, cleanliness, worst),
        cleaning_cures=shortfall(system, capability, 1.0, worst - margin) <= _LEFT_AFTER_CURE * unmet[worst],
    )
