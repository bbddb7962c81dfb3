"""A level, stated as cleanliness and resistance with their 95 % interval."""

import math
from typing import Final

from ...thermal.exchange import Ports
from ...thermal.heating import FLOW_EXPONENT
from ..estimation.model import Model
from ..estimation.start import Z95
from ..estimation.tuning import DESIGN_DRAW_ERROR, DESIGN_FLOW_ERROR
from ..evidence.regime import PINCH, approach
from ..plant import Application
from ..results import Basis, Estimate
from .baseline import Baseline

_USUAL_ERROR: Final = 0.15  # of a level, away from the pinch
_VAGUEST: Final = 2.0  # deviation over resistance
# The least and the most that both flows may plausibly be of their design values, beyond what their ratio shows.
_LEAST_FLOW: Final = {Application.HEATING: 0.8, Application.HOT_WATER: 0.2, Application.COOLING: 0.6}
_MOST_FLOW: Final = 1.2


def estimate_of(
    model: Model, baseline: Baseline, level: tuple[float, float], ports: Ports, time: float, rival: float = 0.0
) -> Estimate | None:
    """Return None if the readings have said next to nothing. A close rival's level, less this one, widens it."""
    (value, deviation), clean = level, baseline.clean
    if deviation > _VAGUEST * max(1 + value, 0.5) and not model.anchor.learned:
        return None
    error = DESIGN_DRAW_ERROR if model.plant.application is Application.HOT_WATER else DESIGN_FLOW_ERROR
    guessed = error * (value - clean.level) * (model.anchor.basis is not Basis.DATASHEET)
    margin = Z95 * math.hypot(deviation, baseline.deviation, guessed)
    least, most = value - margin, value + margin
    if model.anchor.by_phi:
        least, most = _phi_bounds(model, value, Z95 * deviation, ports)
    # At the pinch, with no datasheet, a loss that is well within the error is shown as none.
    gap, doubt = (
        value - clean.level,
        2 * max(math.hypot(baseline.deviation * (1 + value), deviation) - _USUAL_ERROR, 0.0) * model.anchor.learned,
    )
    cleanliness = clean.cleanliness(clean.level + gap**5 / (gap**4 + doubt**4) if gap > 0 else value)
    high = max(baseline.best.cleanliness(least + min(rival, 0.0)), cleanliness)
    # A level below the clean one is an error of that size, so the interval keeps its width.
    low = min(baseline.worst.cleanliness(most + max(rival, 0.0) + max(0.0, clean.level - value)), cleanliness)
    fouling, k = baseline.fouling, cleanliness * baseline.reference.clean_k
    return Estimate(cleanliness, low, high, fouling(cleanliness), fouling(high), fouling(low), k, time)


def _phi_bounds(model: Model, level: float, margin: float, ports: Ports) -> tuple[float, float]:
    """Allow for the flows, of which Φ knows only the ratio."""
    total = max(1 + level, 0.05)
    spread = math.exp(min(margin / total, 4.0))
    ratio = max(ports.cold_rise, 0.1) / max(ports.hot_drop, 0.1) / (model.anchor.hot_rate / model.anchor.cold_rate)
    least = math.sqrt(min(ratio, 1 / ratio)) * _LEAST_FLOW[model.plant.application]
    flows = (least, 1.0, math.sqrt(ratio) * _MOST_FLOW)
    levels = [each / flow - flow**-FLOW_EXPONENT for each in (total / spread, total * spread) for flow in flows]
    # A pinched reading sets no upper bound on cleanliness.
    return -1.0 if approach(ports) < PINCH else min(levels), max(levels)
