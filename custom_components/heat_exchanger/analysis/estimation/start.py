"""How fouled it was at the start. The prior is a mixture, since "clean" is likely and yet far from sure."""

import math
from statistics import NormalDist
from typing import Final, NamedTuple

import numpy as np

from ...thermal.exchanger import USUAL_CLEAN_K, ExchangerType
from ..readings import Floats
from . import tuning
from . import unknowns as u
from .model import Model

Z95: Final = 1.96
_NODES: Final = np.array([NormalDist().inv_cdf((index + 0.5) / 41) for index in range(41)])
_QUANTILES: Final = (0.025, 0.5, 0.975)


class StartPrior(NamedTuple):
    """A mixture of (weight, mean, deviation), counted from the least that later days allow."""

    mixture: tuple[tuple[float, float, float], ...]
    floor: float = 0.0
    most: float = math.inf
    blur: float = 0.0  # the deviation that the model's own errors add to what the readings say
    # ln of the measured k over the nameplate's, and its deviation.
    nameplate: tuple[float, float] | None = None
    least: float = -math.inf  # below which it would be better than any margin makes it


class Start(NamedTuple):
    """The median and the 95 % interval, and ln of the evidence against that at the median."""

    low: float = 0.0
    median: float = 0.0
    high: float = 0.0
    evidence: float = 0.0

    @property
    def deviation(self) -> float:
        """Return that of a Gaussian with the same interval."""
        return (self.high - self.low) / (2 * Z95)


def weigh_start(prior: StartPrior, present: float, slope: float, curvature: float) -> Start:
    """Join the prior to a Gaussian likelihood, given by the slope and curvature of its logarithm at `present`."""
    damping = 1 / (1 + max(curvature, 0.0) * prior.blur**2)
    slope, curvature = slope * damping, max(curvature, 0.0) * damping
    weight, mean, deviation = np.array(prior.mixture).T[:, :, None]
    mean, precision = prior.floor + mean * (1 - prior.floor) - present, (deviation * (1 - prior.floor)) ** -2
    joint = precision + curvature
    centre = (precision * mean + slope) / joint
    evidence = np.log(weight * np.sqrt(precision / joint)) + (joint * centre**2 - precision * mean**2) / 2
    nodes = present + centre + _NODES / np.sqrt(joint)
    logs = np.broadcast_to(evidence, nodes.shape).ravel()
    nodes = np.minimum(nodes.ravel(), prior.most)
    if prior.most < 1:
        nodes = np.maximum(nodes, prior.floor)
    logs = logs - (np.minimum(nodes - prior.least, 0.0) / tuning.BEYOND_SHEET) ** 2 / 2
    if prior.nameplate:
        logs = logs - ((prior.nameplate[0] - np.log(1 - nodes)) / prior.nameplate[1]) ** 2 / 2
    order = np.argsort(nodes)
    weights = np.exp(logs[order] - logs.max())
    low, median, high = np.interp(_QUANTILES, (np.cumsum(weights) - weights / 2) / weights.sum(), nodes[order]).tolist()
    if prior.most < 1:
        # Clean stays the answer until the readings speak plainly against it.
        clean = float(weights[order < len(_NODES)].sum() / weights.sum())
        median = float(np.interp(clean, tuning.CLEAN_DOUBTED, (median, low)))
    at_median = (slope - curvature * (median - present) / 2) * (median - present)
    return Start(low, median, high, float(logs.max() + math.log(weights.sum() / len(_NODES))) - at_median)


def nameplate_witness(model: Model, unknowns: Floats) -> tuple[float, float] | None:
    """Compare the first k that was measured, at the anchor's flows, with what such an exchanger has when clean."""
    plant, anchor, exchanger = model.plant, model.anchor, model.plant.exchanger
    if not (exchanger.surface and plant.metered) or anchor.by_phi:
        return None
    size = math.exp(unknowns[u.SIZE])
    measured = anchor.ua * size * math.exp(-unknowns[u.SCALE]) / exchanger.surface
    if not (plant.plates and exchanger.type is ExchangerType.PLATE):
        usual = exchanger.design_k or tuning.NAMEPLATE_K * USUAL_CLEAN_K[exchanger.type]
        return math.log(measured / usual), tuning.NAMEPLATE_ERROR
    section = math.sqrt(exchanger.surface / plant.plates / tuning.PLATE_ASPECT) * tuning.PLATE_GAP * plant.plates / 2
    diameter, resistance = 2 * tuning.PLATE_GAP, tuning.WALL
    for fluid, rate, mean in (
        (exchanger.hot_fluid, anchor.hot_rate, anchor.ports.hot_mean),
        (exchanger.cold_fluid, anchor.cold_rate, anchor.ports.cold_mean),
    ):
        reynolds = rate * size / fluid.heat_capacity(mean) / section * diameter / fluid.viscosity(mean)
        nusselt = tuning.PLATE_NUSSELT * reynolds ** tuning.PLATE_EXPONENT[0] * fluid.prandtl(mean) ** tuning.PRANDTL[0]
        resistance += diameter / (nusselt * fluid.conductivity(mean))
    return math.log(measured * resistance), tuning.PLATE_COUNT_ERROR
