"""A level, stated as cleanliness and resistance with their 95 % interval."""

import math
from collections.abc import Sequence
from typing import Final

from ...thermal.exchange import Ports
from ..estimation.model import Model
from ..estimation.start import Z95
from ..estimation.tuning import DESIGN_DRAW_ERROR, DESIGN_FLOW_ERROR
from ..plant import Application
from ..results import Basis, Estimate
from .baseline import Baseline

_VAGUEST: Final = 2.0  # deviation over resistance


def estimate_of(
    model: Model,
    baseline: Baseline,
    level: tuple[float, float, float],
    ports: Ports,
    time: float,
    shifts: Sequence[float] = (),
) -> Estimate | None:
    """Take a level with its deviation and the share of it that is visible, and the shifts to its close rivals.

    Return None if the readings have said next to nothing.
    """
    (value, deviation, visible), clean = level, baseline.clean
    if deviation > _VAGUEST * max(1 + value, 0.5) and not model.anchor.learned:
        return None
    error = DESIGN_DRAW_ERROR if model.plant.application is Application.HOT_WATER else DESIGN_FLOW_ERROR
    guessed = error * (value - clean.level) * (model.anchor.basis is not Basis.DATASHEET)
    least, most = model.bounds(value, Z95 * math.hypot(deviation, baseline.deviation, guessed), ports)
    cleanliness = clean.cleanliness(clean.level + visible * (value - clean.level))
    high = max(baseline.best.cleanliness(least + min((0.0, *shifts))), cleanliness)
    # A level below the clean one is an error of that size, so the interval keeps its width.
    low = min(baseline.worst.cleanliness(most + max((0.0, *shifts)) + max(0.0, clean.level - value)), cleanliness)
    fouling, k = baseline.fouling, cleanliness * baseline.reference.clean_k
    return Estimate(cleanliness, low, high, fouling(cleanliness), fouling(high), fouling(low), k, time)
