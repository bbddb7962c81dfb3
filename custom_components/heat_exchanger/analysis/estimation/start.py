"""How fouled it was at the start, where only the readings say what is clean: "clean" is likely, and far from sure."""

import math
from statistics import NormalDist
from typing import Final, NamedTuple

import numpy as np

from ...thermal.exchanger import USUAL_CLEAN_K, ExchangerType
from ..readings import Floats
from . import tuning
from . import unknowns as u
from .fit import Fit
from .model import Model

Z95: Final = 1.96
_NODES: Final = np.array([NormalDist().inv_cdf((index + 0.5) / 41) for index in range(41)])
_QUANTILES: Final = (0.025, 0.5, 0.975)
_USUAL_SPEED: Final = 0.8  # of the type's usual k, which makers quote at higher speeds than substations have
_AREA_ERROR: Final = 0.4  # ln of the clean k, from the area alone
_PLATES_ERROR: Final = 0.3  # the same with the plate count, which gives the speed in the channels
# A usual plate: length over width, the gap in m, and Nu / (Re^n·Pr^m) between soft and hard chevrons.
_ASPECT, _GAP, _NUSSELT = 2.8, 2.5e-3, 0.17


class Start(NamedTuple):
    """The deposit's share in the first resistance: its median, and its 95 % interval."""

    low: float = 0.0
    median: float = 0.0
    high: float = 0.0


def start_of(model: Model, fit: Fit, blur: float, gain: float | None) -> Start:
    """Weigh the Wilson plot, whose error is `blur`, the nameplate, and the share that a cleaning has removed."""
    chance, (mean, deviation) = tuning.CLEAN_CHANCE if gain is None else tuning.CLEANED_CHANCE, tuning.FOULED_START
    left = 1.0 if gain is None else 1 - tuning.CLEANING_SHARE[0]
    floor = min(max(gain or 0.0, 0.0), tuning.MOST_SHARE)
    shares = (floor + (1 - floor) * np.append(0.0, left * np.abs(mean + deviation * _NODES))).clip(
        max=tuning.MOST_SHARE
    )
    logs = np.log(np.append(chance, np.full(len(_NODES), (1 - chance) / len(_NODES))))
    # Take the fit's own prior out of its share, so that only the readings are left.
    (centre, spread), variance = tuning.FIXED_SHARE, float(fit.covariance[u.SHARE, u.SHARE])
    if 0 < variance < spread**2:
        precision = 1 / variance - spread**-2
        plotted = (fit.values[u.SHARE] / variance - centre / spread**2) / precision
        logs -= (shares - plotted) ** 2 / (1 / precision + blur**2) / 2
    if nameplate := _nameplate(model, fit.values):
        logs -= ((nameplate[0] - np.log(1 - shares)) / nameplate[1]) ** 2 / 2
    order = np.argsort(shares)
    weights = np.cumsum(np.exp(logs[order] - logs.max()))
    return Start(*np.interp(_QUANTILES, weights / weights[-1], shares[order]).tolist())


def _nameplate(model: Model, unknowns: Floats) -> tuple[float, float] | None:
    """Compare the first k that was measured, at the anchor's flows, with what such an exchanger has when clean."""
    plant, anchor, exchanger = model.plant, model.anchor, model.plant.exchanger
    if not (exchanger.surface and unknowns[u.SIZE]):
        return None
    size = math.exp(unknowns[u.SIZE])
    measured = anchor.ua * size * math.exp(-unknowns[u.SCALE]) / exchanger.surface
    if not (plant.plates and exchanger.type is ExchangerType.PLATE):
        usual = exchanger.design_k or _USUAL_SPEED * USUAL_CLEAN_K[exchanger.type]
        return math.log(measured / usual), _AREA_ERROR
    section = math.sqrt(exchanger.surface / plant.plates / _ASPECT) * _GAP * plant.plates / 2
    resistance = tuning.WALL
    for fluid, rate, mean in (
        (exchanger.hot_fluid, anchor.hot_rate, anchor.ports.hot_mean),
        (exchanger.cold_fluid, anchor.cold_rate, anchor.ports.cold_mean),
    ):
        reynolds = rate * size / fluid.heat_capacity(mean) / section * 2 * _GAP / fluid.viscosity(mean)
        nusselt = _NUSSELT * reynolds ** tuning.PLATE_EXPONENT[0] * fluid.prandtl(mean) ** tuning.PRANDTL[0]
        resistance += 2 * _GAP / (nusselt * fluid.conductivity(mean))
    return math.log(measured * resistance), _PLATES_ERROR
