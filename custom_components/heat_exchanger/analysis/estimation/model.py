"""The model of the plant: how far each row departs from the exchanger, and from the building's law.

The exchanger's resistance, over the anchor's, is two films, a wall and a deposit in series:

    R = e^scale · [(1 - share)·((1 - w)·(s·fh + (1 - s)·fc) + w) + share + level]        f = 1 / (λ·Re^n·Pr^m)

With a datasheet the share is zero. Without one it is the deposit's part of what was first measured, and only the way
in which R follows the flows can tell it (a Wilson plot). ε-NTU turns R into the hot stream's drop, which is compared
with the measured one in kelvins. Nothing is divided by an end difference, so pinched readings are evidence too.
"""

import math
from typing import ClassVar, Final, NamedTuple

import numpy as np

from ...thermal.exchange import Ports
from ..plant import Application, Method, Plant
from ..readings import Floats, Mask
from . import rows as column
from . import tuning
from . import unknowns as u
from .anchor import Anchor
from .effectiveness import effectiveness
from .flows import T1, T2, T11, T21, Flow, Slopes, inferred_flow, metered_flow, pump_flow
from .priors import priors_of
from .rows import LEAST_CHANGE, Rows, changes, fluid_logs
from .tuning import Prior

LEAST_RESISTANCE: Final = 0.05
_LEAST_END: Final = 0.5  # K, as far as the scatter goes
_FARTHEST_FLOW: Final = 4.0  # ln; the bend is a local shape and must not run away
_FARTHEST_LOG: Final = 25.0  # keeps every exponential finite, whatever is read


class Resistance(NamedTuple):
    """ln R, with its slopes."""

    value: Floats
    by_hot_flow: Floats | float
    by_cold_flow: Floats | float
    slopes: Slopes


class Residuals(NamedTuple):
    """How the rows depart from the model. Arrays of two lines have the exchanger first, and then the building."""

    kelvins: Floats  # by which the exchanger did better than predicted
    relative: Floats  # over the least scatter; NaN where the building has no say
    misfits: Floats  # over the plant's own scatter; zero there
    flow: Floats
    by_flow: Floats  # K for a unit of it
    clean: Floats  # the resistance without the level, in its unit
    temperatures: Floats  # as they truly were
    jacobian: Floats  # of the misfits, unknown by residual by row; empty unless asked for

    @property
    def surprising(self) -> Mask:
        """Mark the rows that the exchanger does not explain."""
        return np.asarray(np.abs(self.misfits[0]) > tuning.SURPRISE)


class Model:
    """A plant whose flows are measured or inferred, scaled from an anchor."""

    method: ClassVar = Method.RESISTANCE
    knot_days: ClassVar = tuning.KNOT_DAYS
    only_grows: ClassVar = True
    least_gain: ClassVar = 0.2  # the share of the resistance that a cleaning removes; real plants wander by less
    settling_days: ClassVar = 3  # that show a level

    def __init__(self, plant: Plant, anchor: Anchor) -> None:
        """Work out what does not depend on the readings."""
        self.plant, self.anchor = plant, anchor
        self._hot_fluid = fluid_logs(plant.exchanger.hot_fluid, np.array([anchor.ports.hot_mean]))
        self._cold_fluid = fluid_logs(plant.exchanger.cold_fluid, np.array([anchor.ports.cold_mean]))

    def priors(self, rows: Rows, *, clean_start: bool) -> dict[int, Prior]:
        """Return what is believed of the unknowns that are fitted."""
        return priors_of(self.plant, self.anchor, rows, self._hot_fluid - self._cold_fluid, clean_start=clean_start)

    def growth(self, earlier: float | None) -> Prior:
        """Return the prior of a cycle's first slope, or of the change from an earlier one."""
        pace = tuning.HOT_WATER_PACE if self.plant.application is Application.HOT_WATER else 1.0
        if earlier is None:
            return tuning.FIRST_RATE[0] * pace, tuning.FIRST_RATE[1] * pace
        return 0.0, tuning.RATE_CHANGE * pace + tuning.RATE_CHANGE_SHARE * abs(earlier)

    def bounds(self, level: float, margin: float, ports: Ports) -> tuple[float, float]:
        """Return the least and the most that a level may be at the design flows."""
        return level - margin, level + margin

    def probe_error(self) -> float:
        """Return the K of the probes' error that the fit does not allow for."""
        return 0.0

    def resistance(self, unknowns: Floats, rows: Rows, hot_flow: Floats, cold_flow: Floats) -> Resistance:
        """Return ln R at one unit's flows, which are given as logarithms against the anchor's."""
        exponent, bend, wall, share = unknowns[[u.EXPONENT, u.BEND, u.WALL, u.SHARE]]
        fluids = np.array((rows[column.HOT_FLUID] - self._hot_fluid, rows[column.COLD_FLUID] - self._cold_fluid))
        reynolds = _within((hot_flow, cold_flow) - fluids[:, 0], _FARTHEST_FLOW)
        films = np.exp((bend * reynolds - exponent) * reynolds - fluids[:, 1] - unknowns[u.PRANDTL] * fluids[:, 2])
        split = 1 / (1 + np.exp(-unknowns[u.SYMMETRY]))
        films *= (split, 1 - split)
        both = films[0] + films[1]
        clean = (1 - wall) * both + wall
        total = np.maximum((1 - share) * clean + share + unknowns[u.LEVEL], LEAST_RESISTANCE)
        films *= (1 - share) * (1 - wall) / total
        by_flows, by_exponent = films * (2 * bend * reynolds - exponent), films * reynolds
        slopes = {
            u.LEVEL: 1 / total,
            u.SHARE: (1 - clean) / total,
            u.SCALE: 1.0,
            u.EXPONENT: -by_exponent[0] - by_exponent[1],
            u.BEND: by_exponent[0] * reynolds[0] + by_exponent[1] * reynolds[1],
            u.PRANDTL: -films[0] * fluids[0, 2] - films[1] * fluids[1, 2],
            u.SYMMETRY: films[0] * (1 - split) - films[1] * split,
            u.WALL: (1 - share) * (1 - both) / total,
        }
        return Resistance(np.log(total) + unknowns[u.SCALE], by_flows[0], by_flows[1], slopes)

    def conductance(self, unknowns: Floats, ports: Ports, hot_rates: Floats, cold_rate: float) -> Floats:
        """Return one unit's UA at several hot capacity rates. UA and the rates are in the anchor's units."""
        anchor, rows = self.anchor, np.zeros((column.WIDTH, 1))
        rows[column.HOT_FLUID] = fluid_logs(self.plant.exchanger.hot_fluid, np.array([ports.hot_mean]))
        rows[column.COLD_FLUID] = fluid_logs(self.plant.exchanger.cold_fluid, np.array([ports.cold_mean]))
        hot_flow = np.log(hot_rates / anchor.hot_rate)
        cold_flow = np.full_like(hot_flow, math.log(cold_rate / anchor.cold_rate))
        return np.asarray(anchor.ua * np.exp(-self.resistance(unknowns[:, None], rows, hot_flow, cold_flow).value))

    def flow(self, rows: Rows, unknowns: Floats, seated: Floats, true: Floats) -> tuple[Flow, Flow | None]:
        """Return the cold flow and the building's residual. Beside a working meter the building has no say."""
        if self.plant.three_probes:
            return pump_flow(unknowns), None
        metered = metered_flow(self.anchor, rows, unknowns, true) if self.anchor.metered else None
        if metered and np.isfinite(metered.value).all():
            return metered, None
        flow, departure = inferred_flow(self.anchor, rows, unknowns, seated)
        # No building follows its law closely enough to calibrate a probe, so only a slip is taken off there.
        flow = flow._replace(slopes=flow.slopes | {key - u.SLIP: -flow.slopes.get(key, 0.0) for key in (T21, T11)})
        if metered is None:
            return flow, departure
        return metered.otherwise(flow), departure and departure.only(np.isnan(metered.value))

    def residuals(self, rows: Rows, unknowns: Floats, lasting: Floats, *, with_jacobian: bool = False) -> Residuals:
        """Compare rows with the model. Each has its own unknowns; `lasting` is the scatter from day to day."""
        anchor, read = self.anchor, rows[column.TEMPERATURES]
        excess, seated = read - tuning.ROOM, read - unknowns[u.SLIP : u.LEVEL]
        true = seated - unknowns[u.OFFSET : u.LEAK] + unknowns[u.LEAK : u.SLIP] * excess
        inferred = self._infer_cold_inlet(rows, unknowns, true) if self.plant.three_probes else {}
        (drop, rise), span = changes(true), np.maximum(true[0] - true[2], LEAST_CHANGE)
        flow, departure = self.flow(rows, unknowns, seated, true)

        log_ratio, cold_flow = np.log(rise / drop), _within(flow.value - rows[column.UNITS], _FARTHEST_LOG)
        hot_flow = cold_flow + log_ratio - math.log(anchor.hot_rate / anchor.cold_rate)
        resistance = self.resistance(unknowns, rows, hot_flow, cold_flow)
        log_ntu = _within(math.log(anchor.ua / anchor.hot_rate) - resistance.value - hot_flow, _FARTHEST_LOG)
        share, by_ntu, by_ratio = effectiveness(log_ntu, log_ratio, self.plant.exchanger.arrangement)
        kelvins, sensitivity = drop - span * share, span * by_ntu
        by_flow = sensitivity * (1 + resistance.by_hot_flow + resistance.by_cold_flow)

        least, relative = np.ones((2, len(drop))), np.full((2, len(drop)), np.nan)
        least[0], relative[0] = _least_scatter(rows, flow.variance), kelvins
        if departure:
            least[1], relative[1] = np.sqrt(departure.variance), departure.value
        relative /= least
        heard = np.isfinite(relative)
        # The errors of a restless day are a bias as well, which no number of hours averages out.
        hourly = rows[column.SCATTER] ** 2
        scale = heard / np.sqrt(
            lasting[:, None] ** 2 + hourly / np.sqrt(rows[column.HOURS]) + (hourly / tuning.RESTLESS**2) ** 2
        )
        jacobian = np.zeros((u.COUNT, 2, len(drop)) if with_jacobian else 0)
        if with_jacobian:
            own, by_log_ratio = jacobian[:, 0], sensitivity * (1 + resistance.by_hot_flow) - span * by_ratio
            by_drop, by_rise = 1 - by_log_ratio / drop, by_log_ratio / rise
            own[T1], own[T2], own[T21], own[T11] = by_drop - share, -by_drop, share - by_rise, by_rise
            by_cold_inlet = own[T21].copy()
            for factor, slopes in ((by_flow, flow.slopes), (sensitivity, resistance.slopes), (by_cold_inlet, inferred)):
                for index, slope in slopes.items():
                    own[index] += factor * slope
            for index, slope in departure.slopes.items() if departure else ():
                jacobian[index, 1] = np.where(heard[1], slope, 0.0)
            # So far these were slopes by the temperatures, and by those that the building's law does not correct.
            by_true = own[u.SLIP : u.LEVEL] + own[u.OFFSET : u.LEAK]
            own[u.OFFSET : u.LEAK], own[u.LEAK : u.SLIP] = -by_true, by_true * excess
            jacobian[u.SLIP : u.LEVEL] *= -1
            jacobian *= scale / least
        return Residuals(
            kelvins,
            relative,
            np.where(heard, relative, 0.0) * scale,
            flow.value,
            by_flow,
            1 / resistance.slopes[u.LEVEL] - unknowns[u.LEVEL],
            true,
            jacobian,
        )

    def _infer_cold_inlet(self, rows: Rows, unknowns: Floats, true: Floats) -> Slopes:
        """Put T21 = T11 - Q/Cc in place of the missing probe, and return its slopes."""
        hot_rate, heat, _ = rows[column.METERS]
        by_flow, drop = np.isnan(heat), changes(true)[0]
        duty = np.where(by_flow, hot_rate + np.log(drop), heat) - unknowns[u.GAIN]
        rise = np.exp(np.minimum(duty - math.log(self.anchor.cold_rate) - unknowns[u.SIZE] - unknowns[u.PUMP], 6.0))
        true[2], by_drop = true[3] - rise, rise / drop * by_flow
        return {T1: -by_drop, T2: by_drop, T21: -1.0, T11: 1.0, u.SIZE: rise, u.PUMP: rise, u.GAIN: rise}


def _within(values: Floats, reach: float) -> Floats:
    return np.asarray(np.minimum(np.maximum(values, -reach), reach))


def sensitivity_of(read: Floats, least_end: float = _LEAST_END) -> Floats:
    """Return the K for a unit of ln UA that the readings imply by themselves.

    In counterflow that is ΔTh·ΔT1·ΔT2 / (LMTD·span), and the LMTD is close to (2√(ΔT1·ΔT2) + their mean) / 3.
    """
    drop, warm_end, cool_end = np.maximum(read[(0, 0, 1),] - read[(1, 3, 2),], least_end)
    ends = warm_end * cool_end
    return np.asarray(3 * drop * ends / ((2 * np.sqrt(ends) + (warm_end + cool_end) / 2) * (drop + cool_end)))


def _least_scatter(rows: Rows, flow_variance: Floats | float) -> Floats:
    """Return it in K, from the readings as they are, so that no explanation can win by making them look noisier."""
    read = rows[column.TEMPERATURES]
    drop, rise = changes(read)
    # A probe's noise counts at the end that pinches first.
    probes = np.minimum(drop / rise, 1.0) ** 2 * (tuning.PROBE_NOISE**2 + rows[column.STEP] ** 2 / 12)
    relative = tuning.RESISTANCE_NOISE**2 + tuning.FLOW_LEVERAGE**2 * flow_variance
    return np.asarray(np.sqrt(probes + relative * sensitivity_of(read) ** 2))
