"""The published method, Φ/Φ0, as a special case of the model: UA ∝ √(Ch·Cc) (Zhadnov), and no probe is corrected."""

import math
from typing import ClassVar, Final

import numpy as np

from ...thermal.exchange import Ports
from ...thermal.heating import FLOW_EXPONENT
from ..plant import Application, Method, Plant
from ..readings import Floats
from ..results import Basis, FlowSource
from . import unknowns as u
from .anchor import Anchor
from .flows import Flow, pump_flow
from .model import LEAST_RESISTANCE, Model, Resistance
from .rows import Rows
from .tuning import Prior

_RATE: Final = 0.03  # level a day: Φ is only smoothed, and is followed both ways
_ANY_LEVEL: Final = (0.0, 5.0)
_PROBE_ERROR: Final = 0.7  # of the stated accuracy, between two probes
# The least and the most that both flows may plausibly be of their design values, beyond what their ratio shows.
_LEAST_FLOW: Final = {Application.HEATING: 0.8, Application.HOT_WATER: 0.2, Application.COOLING: 0.6}
_MOST_FLOW: Final = 1.2


class PhiModel(Model):
    """A plant of whose flows only the ratio is used."""

    method: ClassVar = Method.PHI
    knot_days: ClassVar = 1.0
    only_grows: ClassVar = False
    least_gain: ClassVar = 0.25  # a change of pump speed alone moves Φ by as much
    settling_days: ClassVar = 7

    def priors(self, rows: Rows, *, clean_start: bool) -> dict[int, Prior]:
        """Return only those that Φ needs. The datasheet's Φ0 stands as it is."""
        needed = [u.LEVEL, *[u.SCALE] * (self.anchor.basis is not Basis.DATASHEET)]
        needed += [u.SIZE, u.PUMP] * self.plant.three_probes
        priors = {key: prior for key, prior in super().priors(rows, clean_start=clean_start).items() if key in needed}
        return priors if self.anchor.learned else priors | {u.LEVEL: _ANY_LEVEL}

    def growth(self, earlier: float | None) -> Prior:
        """Return the prior of any day's slope."""
        return 0.0, _RATE

    def bounds(self, level: float, margin: float, ports: Ports) -> tuple[float, float]:
        """Allow for the flows, of which Φ knows only the ratio."""
        total = max(1 + level, LEAST_RESISTANCE)
        spread = math.exp(min(margin / total, 4.0))
        ratio = max(ports.cold_rise, 0.1) / max(ports.hot_drop, 0.1) / (self.anchor.hot_rate / self.anchor.cold_rate)
        least = math.sqrt(min(ratio, 1 / ratio)) * _LEAST_FLOW[self.plant.application]
        flows = (least, 1.0, math.sqrt(ratio) * _MOST_FLOW)
        levels = [each / flow - flow**-FLOW_EXPONENT for each in (total / spread, total * spread) for flow in flows]
        return min(levels), max(levels)

    def probe_error(self) -> float:
        """Return all of it, since no offset is learned."""
        return _PROBE_ERROR * self.plant.sensor_accuracy

    def resistance(self, unknowns: Floats, rows: Rows, hot_flow: Floats, cold_flow: Floats) -> Resistance:
        """Return ln R at one unit's flows."""
        total = np.maximum(1 + unknowns[u.LEVEL], LEAST_RESISTANCE)
        value = np.log(total) + unknowns[u.SCALE] - (hot_flow + cold_flow) / 2
        return Resistance(value, -0.5, -0.5, {u.LEVEL: 1 / total, u.SCALE: 1.0})

    def flow(self, rows: Rows, unknowns: Floats, seated: Floats, true: Floats) -> tuple[Flow, Flow | None]:
        """Return any flow, since it cancels."""
        return pump_flow(unknowns), None


def model_of(plant: Plant, anchor: Anchor) -> Model:
    """Return the published method if it is chosen, or while nothing tells the flows."""
    known = anchor.metered or plant.constant_cold_flow or anchor.law is not FlowSource.NONE
    return Model(plant, anchor) if known and not plant.published_method else PhiModel(plant, anchor)
