"""The one model of the plant: a residual for the exchanger, and one for each witness of the flow.

The exchanger's resistance, over the anchor's, is two films, a wall and a deposit in series:

    R = e^scale · [c · ((1 - w)·(s·fh + (1 - s)·fc) + w) + start + level]        f = 1 / (λ·Re^n·Pr^m)

With a datasheet c = 1. Without one c = 1 - start, so that `start` is the deposit's share in what was first measured,
and only the way in which R follows the flows can tell it (a Wilson plot). The published method is the special case
UA ∝ √(Ch·Cc) (Zhadnov). ε-NTU turns R into the hot stream's drop, which is compared with the measured one in kelvins.
Nothing is divided by an end difference, so pinched and slightly crossed readings are evidence too.
"""

import math
from typing import Final, NamedTuple

import numpy as np

from ...thermal.exchange import Ports
from ..plant import Application, Plant
from ..readings import Floats, Mask
from . import rows as column
from . import tuning
from . import unknowns as u
from .anchor import Anchor
from .effectiveness import effectiveness
from .flows import LEAST_CHANGE, T1, T2, T11, T21, Hearing, Scene, Witness, hear, witnesses_of
from .rows import Rows, fluid_logs

_LEAST_RESISTANCE: Final = 0.05
_LEAST_END: Final = 0.5  # K, as far as the scatter goes
_FARTHEST_FLOW: Final = 4.0  # ln; the bend is a local shape and must not run away
_FARTHEST_LOG: Final = 25.0  # keeps every exponential finite, whatever is read


class Noise(NamedTuple):
    """A plant's scatter: the exchanger's over its least, and the variance of each witness."""

    scale: float
    witnesses: tuple[float, ...]
    trusted: tuple[float, ...]  # the variances by which they are joined into the exchanger's flow


class Resistance(NamedTuple):
    """ln R, with its slopes."""

    value: Floats
    by_hot_flow: Floats | float
    by_cold_flow: Floats | float
    slopes: dict[int, Floats | float]


class Residuals(NamedTuple):
    """How the rows depart from the model. The exchanger comes first, then the witnesses if there are several."""

    misfits: Floats  # in deviations, residual by row; positive where the exchanger did better than predicted
    squares: Floats  # their sum for each row; infinite where no exchanger could give the readings
    freedom: Floats  # the independent residuals in each row
    relative: Floats  # the exchanger's misfit over the least scatter
    log_spread: Floats  # ln of the factor by which a frozen probe widens the exchanger's deviation
    flow: Floats  # the witnesses' joint x
    testimonies: Floats  # each one's x
    sensitivity: Floats  # K for a unit of ln R
    by_flow: Floats  # K for a unit of x
    implied_flow: Floats  # the x at which the exchanger would have no misfit
    temperatures: Floats  # as they truly were
    slopes: Floats  # of the misfits, residual by unknown by row; empty unless asked for

    def log_likelihood(self) -> Floats:
        """Return each row's, under Student's t."""
        squares = np.minimum(self.squares, tuning.FARTHEST**2)
        return np.asarray(-(tuning.TAILS + self.freedom) / 2 * np.log1p(squares / tuning.TAILS) - self.log_spread)

    @property
    def surprising(self) -> Mask:
        """Mark the rows that the model does not explain."""
        return self.squares > tuning.SURPRISE**2 + 2 * (self.freedom - 1)


class Model:
    """A plant, scaled from an anchor."""

    def __init__(self, plant: Plant, anchor: Anchor) -> None:
        """Work out what does not depend on the readings."""
        self.plant, self.anchor = plant, anchor
        self.witnesses = witnesses_of(plant, anchor)
        drawn = plant.application is Application.HOT_WATER
        self.hour_weight = tuning.DRAW_WEIGHT if drawn else tuning.HOUR_WEIGHT
        self.lasting = tuning.LASTING_DRAW_MISFIT if drawn else tuning.LASTING_MISFIT
        self._compares = len(self.witnesses) > 1
        self.hot_fluid = fluid_logs(plant.exchanger.hot_fluid, np.array([anchor.ports.hot_mean]))
        self.cold_fluid = fluid_logs(plant.exchanger.cold_fluid, np.array([anchor.ports.cold_mean]))
        self._log_ratio = math.log(anchor.hot_rate / anchor.cold_rate)
        self._log_ntu = math.log(anchor.ua / anchor.hot_rate)

    def weights(self, rows: Rows) -> Floats:
        """Return how many independent observations each row is worth."""
        hours = rows[column.HOURS]
        return np.asarray(self.hour_weight * hours / (1 + self.lasting * np.maximum(hours - 1, 0.0)))

    def resistance(self, unknowns: Floats, rows: Rows, hot_flow: Floats, cold_flow: Floats) -> Resistance:
        """Return ln R at one unit's flows, which are given as logarithms against the anchor's."""
        learned, start = self.anchor.learned, unknowns[u.START]
        if self.anchor.by_phi:
            total = np.maximum(1 + unknowns[u.LEVEL] + (not learned) * start, _LEAST_RESISTANCE)
            slopes: dict[int, Floats | float] = {u.LEVEL: 1 / total, u.START: (not learned) / total, u.SCALE: 1.0}
            return Resistance(np.log(total) + unknowns[u.SCALE] - (hot_flow + cold_flow) / 2, -0.5, -0.5, slopes)
        exponent, bend, wall = unknowns[u.EXPONENT], unknowns[u.BEND], unknowns[u.WALL]
        fluids = np.array((rows[column.HOT_FLUID] - self.hot_fluid, rows[column.COLD_FLUID] - self.cold_fluid))
        reynolds = np.minimum(np.maximum((hot_flow, cold_flow) - fluids[:, 0], -_FARTHEST_FLOW), _FARTHEST_FLOW)
        films = np.exp((bend * reynolds - exponent) * reynolds - fluids[:, 1] - unknowns[u.PRANDTL] * fluids[:, 2])
        cold_flow = np.minimum(np.maximum(cold_flow, -_FARTHEST_FLOW), _FARTHEST_FLOW)
        films[1] *= np.exp(-unknowns[u.COLD_EXPONENT] * cold_flow)
        split = 1 / (1 + np.exp(-unknowns[u.SYMMETRY]))
        shares = films * (split, 1 - split)
        both = shares[0] + shares[1]
        clean, kept = (1 - wall) * both + wall, 1 - learned * start
        total = np.maximum(kept * clean + start + unknowns[u.LEVEL], _LEAST_RESISTANCE)
        per_film = kept * (1 - wall) / total
        shares *= per_film
        by_flows, by_exponent, by_prandtl = (
            shares * (2 * bend * reynolds - exponent),
            shares * reynolds,
            shares * fluids[:, 2],
        )
        slopes = {
            u.LEVEL: 1 / total,
            u.START: (1 - learned * clean) / total,
            u.SCALE: 1.0,
            u.EXPONENT: -by_exponent[0] - by_exponent[1],
            u.COLD_EXPONENT: -shares[1] * cold_flow,
            u.BEND: by_exponent[0] * reynolds[0] + by_exponent[1] * reynolds[1],
            u.PRANDTL: -by_prandtl[0] - by_prandtl[1],
            u.SYMMETRY: shares[0] * (1 - split) - shares[1] * split,
            u.WALL: kept * (1 - both) / total,
        }
        return Resistance(
            np.log(total) + unknowns[u.SCALE], by_flows[0], by_flows[1] - shares[1] * unknowns[u.COLD_EXPONENT], slopes
        )

    def conductance(self, unknowns: Floats, ports: Ports, hot_rates: Floats, cold_rate: float) -> Floats:
        """Return one unit's UA at several hot capacity rates. UA and the rates are in the anchor's units."""
        anchor, rows = self.anchor, np.zeros((column.WIDTH, 1))
        rows[column.HOT_FLUID] = fluid_logs(self.plant.exchanger.hot_fluid, np.array([ports.hot_mean]))
        rows[column.COLD_FLUID] = fluid_logs(self.plant.exchanger.cold_fluid, np.array([ports.cold_mean]))
        hot_flow = np.log(hot_rates / anchor.hot_rate)
        cold_flow = np.full_like(hot_flow, math.log(cold_rate / anchor.cold_rate))
        return np.asarray(anchor.ua * np.exp(-self.resistance(unknowns[:, None], rows, hot_flow, cold_flow).value))

    def residuals(
        self, rows: Rows, unknowns: Floats, noise: Noise, blind: Floats | None = None, *, with_slopes: bool = False
    ) -> Residuals:
        """Compare rows with the model. Each row has its own unknowns; `blind` is each probe's extra variance."""
        read = rows[column.TEMPERATURES]
        excess = read - tuning.ROOM
        seated = read - unknowns[u.SLIP : u.SLIP_LEAK] + unknowns[u.SLIP_LEAK : u.COUNT] * excess
        true = seated - unknowns[u.OFFSET : u.LEAK] + unknowns[u.LEAK : u.LEVEL] * excess
        inferred = self._infer_cold_inlet(rows, unknowns, true) if self.plant.three_probes else {}
        scene = Scene.of(self.anchor, rows, unknowns, true)
        drop, rise, span = scene.drop, scene.rise, np.maximum(true[0] - true[2], LEAST_CHANGE)
        hearing = hear(self.witnesses, scene, noise.trusted)
        flow = hearing.flow

        log_ratio = np.log(rise / drop)
        cold_flow = np.minimum(np.maximum(flow - rows[column.UNITS], -_FARTHEST_LOG), _FARTHEST_LOG)
        hot_flow = cold_flow + log_ratio - self._log_ratio
        resistance = self.resistance(unknowns, rows, hot_flow, cold_flow)
        log_ntu = np.minimum(np.maximum(self._log_ntu - resistance.value - hot_flow, -_FARTHEST_LOG), _FARTHEST_LOG)
        share, by_ntu, by_ratio = effectiveness(log_ntu, log_ratio, self.plant.exchanger.arrangement)
        sensitivity = span * by_ntu
        by_flow = sensitivity * (1 + resistance.by_hot_flow + resistance.by_cold_flow)
        by_log_ratio = sensitivity * (1 + resistance.by_hot_flow) - span * by_ratio
        by_drop, by_rise = 1 - by_log_ratio / drop, by_log_ratio / rise
        by_port = np.array((by_drop - share, -by_drop, share - by_rise, by_rise))

        least, rest, unrest = _scatter(rows, hearing.variance, noise)
        variance = (noise.scale**2 * least + rest) * unrest**2
        widened = variance if blind is None else variance + (blind * by_port**2).sum(axis=0)
        scale = 1 / np.sqrt(widened)
        misfit = drop - span * share
        misfits, testimonies = (misfit * scale)[None], hearing.testimonies
        slopes = np.zeros((1 + len(self.witnesses) * self._compares, u.COUNT, len(drop)) if with_slopes else 0)
        if with_slopes:
            own = slopes[0]
            hearing.add_slopes(own, by_flow)
            own[u.OFFSET : u.LEAK] += by_port
            for index, slope in resistance.slopes.items():
                own[index] += sensitivity * slope
            if inferred:
                by_cold_inlet, own[T21] = own[T21].copy(), 0.0
                for index, slope in inferred.items():
                    own[index] += by_cold_inlet * slope
            own *= scale
        if self._compares:
            # No building follows its law closely enough to calibrate a probe, so only a slip is taken off here.
            apart = hear(self.witnesses, Scene.of(self.anchor, rows, unknowns, seated), noise.witnesses)
            scales, testimonies = _scales(apart, rows, seated, blind) / unrest, apart.testimonies
            misfits = np.concatenate((misfits, (apart.told - apart.flow) * scales))
            if with_slopes:
                apart.add_departures(slopes[1:])
                slopes[1:] *= scales[:, None]
        if with_slopes:
            by_temperature = slopes[:, u.OFFSET : u.LEAK]
            slopes[:, u.SLIP : u.SLIP_LEAK], slopes[:, u.SLIP_LEAK :] = -by_temperature, by_temperature * excess
            slopes[0, u.OFFSET : u.LEVEL], slopes[1:, u.OFFSET : u.LEAK] = slopes[0, u.SLIP :], 0.0
        squares = np.where(np.minimum(np.minimum(drop, rise), span) > LEAST_CHANGE, (misfits**2).sum(axis=0), np.inf)
        freedom = (hearing.weights > 0).sum(axis=0).astype(float)
        return Residuals(
            misfits,
            squares,
            freedom,
            misfit
            / np.sqrt(
                least + np.minimum(rest / noise.scale**2, rows[column.STEP] ** 2 / 12 + tuning.MOST_FLOW_SHARE * least)
            ),
            np.log(widened / variance) / 2,
            flow,
            testimonies,
            sensitivity,
            by_flow,
            flow - misfit / np.maximum(by_flow, 1e-3),
            true,
            slopes,
        )

    def _infer_cold_inlet(self, rows: Rows, unknowns: Floats, true: Floats) -> dict[int, Floats | float]:
        """Put T21 = T11 - Q/Cc in place of the missing probe, and return its slopes."""
        hot_rate, heat, _ = rows[column.METERS]
        by_flow, drop = np.isnan(heat), np.maximum(true[0] - true[1], LEAST_CHANGE)
        duty = np.where(
            by_flow, hot_rate + np.log(drop) - unknowns[u.GAIN], heat - unknowns[u.GAIN + Witness.HEAT_METER]
        )
        rise = np.exp(np.minimum(duty - math.log(self.anchor.cold_rate) - unknowns[u.SIZE] - unknowns[u.PUMP], 6.0))
        true[2] = true[3] - rise
        return {
            T1: -rise / drop * by_flow,
            T2: rise / drop * by_flow,
            T11: 1.0,
            u.SIZE: rise,
            u.PUMP: rise,
            u.GAIN + Witness.HOT_METER: rise * by_flow,
            u.GAIN + Witness.HEAT_METER: rise * ~by_flow,
        }


def sensitivity_as_read(read: Floats, least_end: float) -> Floats:
    """Return the K for a unit of ln UA that the readings imply by themselves.

    In counterflow that is ΔTh·ΔT1·ΔT2 / (LMTD·span), and the LMTD is close to (2√(ΔT1·ΔT2) + their mean) / 3.
    """
    drop, warm_end, cool_end = np.maximum(read[(0, 0, 1),] - read[(1, 3, 2),], least_end)
    ends = warm_end * cool_end
    return np.asarray(3 * drop * ends / ((2 * np.sqrt(ends) + (warm_end + cool_end) / 2) * (drop + cool_end)))


def _scatter(rows: Rows, flow_variance: Floats, noise: Noise) -> tuple[Floats, Floats, Floats]:
    """Return the K² of the least scatter and of the instruments' own, and the factor for a restless day.

    All go by the readings as they are, so that no explanation can win by making them look noisier or quieter.
    """
    read = rows[column.TEMPERATURES]
    drop, rise = np.maximum(read[(0, 3),] - read[(1, 2),], _LEAST_END)
    sensitivity = sensitivity_as_read(read, _LEAST_END)
    # A probe's noise counts at the end that pinches first.
    probes = np.minimum(drop / rise, 1.0) ** 2
    least = tuning.PROBE_NOISE**2 * probes + (tuning.RESISTANCE_NOISE * sensitivity) ** 2
    lasting = 1 + tuning.LASTING_FLOW * np.maximum(rows[column.HOURS] - 1, 0.0)
    rest = rows[column.STEP] ** 2 / 12 * probes + (tuning.FLOW_LEVERAGE * sensitivity) ** 2 * flow_variance * lasting
    unrest = rows[column.UNREST]
    return least, rest, np.maximum(unrest / noise.scale, 1.0) * np.maximum(unrest / tuning.RESTLESS, 1.0)


def _scales(hearing: Hearing, rows: Rows, seated: Floats, blind: Floats | None) -> Floats:
    """Return one over the deviation of each witness's departure from the rest."""
    # Their errors last for weeks, so a block of hours says little more than one hour does.
    lasting = (1 + tuning.LASTING_SHARE * (more := np.maximum(rows[column.HOURS] - 1, 0.0))) / (
        1 + tuning.LASTING_MISFIT * more
    )
    # A larger rise makes every flow look steadier, which is no reason to believe in it.
    read = rows[column.TEMPERATURES]
    stretch = np.maximum((seated[3] - seated[2]) / np.maximum(read[3] - read[2], LEAST_CHANGE), 1.0).clip(max=2.0)
    scales = np.sqrt(hearing.weights / (hearing.variance * lasting)) * stretch
    return np.asarray(scales if blind is None else scales * ~(blind > 0).any(axis=0))
