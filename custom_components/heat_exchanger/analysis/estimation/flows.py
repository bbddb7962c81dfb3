"""The cold flow, as x = ln(Cc / the anchor's Cc). Four temperatures give the ratio of the flows, so one is enough.

A row takes it from the first of these that it has:

    meters      their fusion, each by the heat balance Q = Ch·(T1 - T2) = Cc·(T11 - T21)
    make-up     Cc = Cloop + Cmake-up
    a loop      Cc / Cloop = (T4 - Tmains) / (T21 - Tmains), the balance of the tee where cold water joins it
    radiators   x = pump + trust·(radiators - pump), where Q = K·Δ^n and Δ is their log-mean excess over the room
    a pump      as before

Where two laws speak, their difference is the row's second residual.
"""

import math
from typing import Final, NamedTuple

import numpy as np

from ..readings import Floats, Mask
from ..results import FlowSource
from . import rows as column
from . import tuning
from . import unknowns as u
from .anchor import Anchor, cold_rates
from .rows import Rows, changes

# A slope by a true temperature stands in the place of its probe's slip.
T1, T2, T21, T11 = range(u.SLIP, u.SLIP + 4)
_LEAST_EXCESS: Final = 1.0  # K of a return over the room, or of a mixed inlet over the mains

type Slopes = dict[int, Floats | float]


class Flow(NamedTuple):
    """An x for each row, NaN where there is none, with its least variance and its slopes by the unknowns."""

    value: Floats
    variance: Floats | float
    slopes: Slopes

    def plus(self, other: Flow, factor: Floats | float) -> Flow:
        """Add a multiple of another. The variance stays, since no explanation may win by changing it."""
        slopes = self.slopes | {key: self.slopes.get(key, 0.0) + factor * each for key, each in other.slopes.items()}
        return Flow(self.value + factor * other.value, self.variance, slopes)

    def otherwise(self, other: Flow) -> Flow:
        """Fill the gaps with another."""
        known = np.isfinite(self.value)
        slopes: Slopes = {
            key: np.where(known, self.slopes.get(key, 0.0), other.slopes.get(key, 0.0))
            for key in self.slopes | other.slopes
        }
        return Flow(np.where(known, self.value, other.value), np.where(known, self.variance, other.variance), slopes)

    def only(self, where: Mask) -> Flow:
        """Leave out the other rows."""
        return self._replace(value=np.where(where, self.value, np.nan))


def metered_flow(anchor: Anchor, rows: Rows, unknowns: Floats, true: Floats) -> Flow:
    """Return the mean of what the meters say."""
    (drop, rise), said = changes(true), cold_rates(rows, true, shared=anchor.shared)
    read = np.isfinite(said)
    shares = read / np.maximum(read.sum(axis=0), 1)
    value = np.where(read.any(axis=0), (np.where(read, said, 0.0) * shares).sum(axis=0), np.nan)
    by_drop, by_rise = shares[0] / drop, (shares[0] + shares[1]) / rise
    return Flow(
        value - math.log(anchor.cold_rate) - unknowns[u.SIZE] - unknowns[u.GAIN],
        tuning.FLOW_NOISE**2 + (tuning.RISE_ERROR * (1 - shares[2]) / changes(rows[column.TEMPERATURES])[1]) ** 2,
        {u.SIZE: -1.0, u.GAIN: -1.0, T1: by_drop, T2: -by_drop, T21: by_rise, T11: -by_rise},
    )


def pump_flow(unknowns: Floats) -> Flow:
    """Return the flow of a steady pump."""
    return Flow(unknowns[u.PUMP], tuning.FLOW_NOISE**2, {u.PUMP: 1.0})


def inferred_flow(anchor: Anchor, rows: Rows, unknowns: Floats, seated: Floats) -> tuple[Flow, Flow | None]:
    """Return the flow where no meter tells it, and the difference between two laws if there are two."""
    if anchor.law is FlowSource.RADIATORS:
        return _radiators(anchor, rows, unknowns, seated)
    drawn = rows[column.MAKE_UP] / anchor.cold_rate * np.exp(-unknowns[u.SIZE] - unknowns[u.GAIN])
    make_up = Flow(np.log(np.maximum(drawn, 1e-9)), tuning.FLOW_NOISE**2, {u.SIZE: -1.0, u.GAIN: -1.0})
    if anchor.law is FlowSource.NONE:
        # Until a loop has shown itself, only an inlet as cold as the mains is surely fed by nothing else.
        alone = (drawn > 0) & (rows[column.TEMPERATURES][2] < tuning.ROOM)
        guess = pump_flow(unknowns)
        guess = guess._replace(variance=tuning.DRAWN_FLOW[1] ** 2) if anchor.metered else guess
        return make_up.only(alone).otherwise(guess), None
    loop, tee = _loop(anchor, rows, unknowns, seated)
    total = np.logaddexp(np.nan_to_num(make_up.value), loop.value)
    share = np.nan_to_num(np.exp(make_up.value - total))
    both = loop.plus(make_up.plus(loop, -1.0), share)._replace(value=total).only(np.isfinite(drawn))
    return both.otherwise(tee), tee.plus(both, -1.0)


def _excess(returning: Floats | float, rise: Floats | float) -> tuple[Floats, Floats, Floats]:
    """Return ln Δ, and its slopes by the return's and the supply's excess over the room."""
    returning = np.maximum(returning, _LEAST_EXCESS)
    spread = np.log1p(rise / returning)
    return np.log(rise / spread), 1 / (spread * returning) - 1 / rise, 1 / rise - 1 / (spread * (returning + rise))


def _radiators(anchor: Anchor, rows: Rows, unknowns: Floats, seated: Floats) -> tuple[Flow, Flow]:
    design, (room, swing), rise = anchor.ports, tuning.INDOOR, changes(seated)[1]
    excess, by_return, by_supply = _excess(seated[2] - room, rise)
    load = excess - _excess(design.cold_inlet - room, design.cold_rise)[0]
    exponent, throttle = unknowns[u.RADIATOR_EXPONENT], unknowns[u.THROTTLE]
    read = rows[column.TEMPERATURES]
    vague = (tuning.RISE_ERROR / changes(read)[1]) ** 2 + (swing / np.maximum(read[2:].mean(axis=0) - room, 1.0)) ** 2
    pump = Flow(
        unknowns[u.PUMP] + throttle * load,
        tuning.FLOW_NOISE**2 + vague,
        {u.PUMP: 1.0, u.THROTTLE: load, T21: throttle * by_return, T11: throttle * by_supply},
    )
    by_ports: Slopes = {T21: exponent * by_return + 1 / rise, T11: exponent * by_supply - 1 / rise}
    radiators = Flow(
        unknowns[u.BUILDING] + exponent * load + np.log(design.cold_rise / rise),
        tuning.LAW_NOISE**2 + vague,
        by_ports | {u.BUILDING: 1.0, u.RADIATOR_EXPONENT: load},
    )
    departure = radiators.plus(pump, -1.0)
    flow = pump.plus(departure, unknowns[u.TRUST])
    flow.slopes[u.TRUST] = departure.value
    # Behind a mixing valve the radiators never see the supply, and their output follows the return alone.
    unmixed = np.log(np.maximum(read[2] - room, _LEAST_EXCESS) / max(design.cold_inlet - room, _LEAST_EXCESS)) - load
    by_mixing: Slopes = {u.MIXING: unmixed, T21: -unknowns[u.MIXING] * by_return, T11: -unknowns[u.MIXING] * by_supply}
    return flow.plus(Flow(unknowns[u.MIXING] * unmixed, 0.0, by_mixing), 1.0), departure


def _loop(anchor: Anchor, rows: Rows, unknowns: Floats, seated: Floats) -> tuple[Flow, Flow]:
    """Return the loop's own flow, as metered or else constant but for a sag; and the flow after the tee."""
    warm, cold = tuning.LOOP_RETURN[0], tuning.MAINS[0]
    drawn = np.minimum((warm - rows[column.TEMPERATURES][2]) / (warm - cold), 1.0)
    pumped = Flow(
        unknowns[u.PUMP] - unknowns[u.THROTTLE] * drawn, tuning.FLOW_NOISE**2, {u.PUMP: 1.0, u.THROTTLE: -drawn}
    )
    metered = np.log(rows[column.LOOP] / anchor.cold_rate) - unknowns[u.SIZE]
    loop = Flow(metered, tuning.FLOW_NOISE**2, {u.SIZE: -1.0}).otherwise(pumped)
    returning, mixed = np.maximum((unknowns[u.LOOP_RETURN], seated[2]) - unknowns[u.MAINS], _LEAST_EXCESS)
    slopes: Slopes = {T21: -1 / mixed, u.LOOP_RETURN: 1 / returning, u.MAINS: 1 / mixed - 1 / returning}
    variance = tuning.LAW_NOISE**2 + np.maximum(rows[column.TEMPERATURES][2] - cold, _LEAST_EXCESS) ** -2
    return loop, Flow(np.log(returning / mixed), variance, slopes).plus(loop, 1.0)
