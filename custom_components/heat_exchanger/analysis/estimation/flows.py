"""The witnesses of the cold flow. Four temperatures give the ratio of the two flows, so one flow is enough.

Each tells x = ln(Cc / the anchor's Cc):

    a meter       by the heat balance Q = Ch·(T1 - T2) = Cc·(T11 - T21)
    radiators     Q = K·Δ^n, where Δ is the log-mean excess of T11 and T21 over the room (the form of EN 442)
    a loop        Cc / Cloop = (T4 - Tmains) / (T21 - Tmains), the balance of the tee where cold water joins it
    make-up       Cc = Cloop + Cmake-up
    a pump        as before, but for thermostatic valves that follow the load

Other pipework is another witness here, and nothing else changes.
"""

import math
from collections.abc import Callable
from enum import IntEnum
from typing import Final, NamedTuple

import numpy as np

from ..plant import Plant
from ..readings import Channel, Floats
from ..results import FlowSource
from . import rows as column
from . import tuning
from . import unknowns as u
from .anchor import Anchor
from .rows import Rows

# Slopes by the four true temperatures stand in the places of their offsets.
T1, T2, T21, T11 = range(u.OFFSET, u.OFFSET + 4)
LEAST_CHANGE: Final = 0.2  # K along a side
_STREAMS: Final = {Channel.MAKE_UP_FLOW, Channel.CIRCULATION_FLOW}
_LEAST_EXCESS: Final = 1.0  # K of a return over the room, or of a mixed inlet over the mains


class Witness(IntEnum):
    """Where word of the flow comes from. The meters are in the order of their gains."""

    HOT_METER = 0
    HEAT_METER = 1
    COLD_METER = 2
    MAKE_UP = 3
    RADIATORS = 4
    LOOP = 5
    PUMP = 6


def meters_of(plant: Plant) -> dict[Witness, tuple[Channel, ...]]:
    """Return the meters that are bound, with the inputs behind each."""
    meters = {
        Witness.HOT_METER: {Channel.HOT_FLOW},
        Witness.HEAT_METER: {Channel.POWER, Channel.ENERGY},
        # The two streams of a hot-water loop add up to the cold flow.
        Witness.COLD_METER: _STREAMS
        if plant.inputs >= _STREAMS and Channel.COLD_FLOW not in plant.inputs
        else {Channel.COLD_FLOW},
    }
    return {
        meter: tuple(sorted(plant.inputs & channels)) for meter, channels in meters.items() if plant.inputs & channels
    }


class Scene(NamedTuple):
    """What a witness may look at, for each row."""

    anchor: Anchor
    rows: Rows
    unknowns: Floats
    temperatures: Floats
    drop: Floats
    rise: Floats

    @classmethod
    def of(cls, anchor: Anchor, rows: Rows, unknowns: Floats, temperatures: Floats) -> Scene:
        """Work out the change along each side."""
        drop, rise = temperatures[0] - temperatures[1], temperatures[3] - temperatures[2]
        return cls(anchor, rows, unknowns, temperatures, np.maximum(drop, LEAST_CHANGE), np.maximum(rise, LEAST_CHANGE))


class Testimony(NamedTuple):
    """A witness's x, NaN where it is silent, with its slopes and the variance that the row itself adds."""

    flow: Floats
    slopes: dict[int, Floats | float]
    variance: Floats | float = 0.0


def witnesses_of(plant: Plant, anchor: Anchor) -> tuple[Witness, ...]:
    """Return those that a plant has, the more trusted first."""
    if anchor.by_phi or plant.three_probes:
        return (Witness.PUMP,)
    found = list(meters_of(plant))
    if plant.steam or plant.shared_meter:
        found = [meter for meter in found if meter > (Witness.HEAT_METER if plant.shared_meter else Witness.HOT_METER)]
    if Channel.MAKE_UP_FLOW in plant.inputs:
        found.append(Witness.MAKE_UP)
    law = {FlowSource.RADIATORS: [Witness.RADIATORS], FlowSource.CIRCULATION: [Witness.LOOP]}.get(anchor.law, [])
    return (*found, Witness.PUMP, *law) if plant.constant_cold_flow else (*found, *law, Witness.PUMP)


def _meter(scene: Scene, meter: Witness) -> Testimony:
    flow = scene.rows[column.METERS][meter] - math.log(scene.anchor.cold_rate)
    flow = flow - scene.unknowns[u.SIZE] - scene.unknowns[u.GAIN + meter]
    slopes: dict[int, Floats | float] = {u.SIZE: -1.0, u.GAIN + meter: -1.0}
    if meter is Witness.COLD_METER:
        return Testimony(flow, slopes)
    per_rise = 1 / scene.rise
    slopes |= {T21: per_rise, T11: -per_rise}
    if meter is Witness.HEAT_METER:
        return Testimony(flow + np.log(per_rise), slopes, (tuning.RISE_ERROR * per_rise) ** 2)
    slopes |= {T1: 1 / scene.drop, T2: -1 / scene.drop}
    return Testimony(flow + np.log(scene.drop * per_rise), slopes, (tuning.RISE_ERROR * per_rise) ** 2)


def _excess(returning: Floats | float, rise: Floats | float) -> tuple[Floats, Floats, Floats]:
    """Return ln Δ, and its slopes by the return's and the supply's excess over the room."""
    returning = np.maximum(returning, _LEAST_EXCESS)
    spread = np.log1p(rise / returning)
    return np.log(rise / spread), 1 / (spread * returning) - 1 / rise, 1 / rise - 1 / (spread * (returning + rise))


def _radiators(scene: Scene) -> Testimony:
    design, exponent = scene.anchor.ports, scene.unknowns[u.RADIATOR_EXPONENT]
    indoor, per_rise = scene.unknowns[u.INDOOR], 1 / scene.rise
    excess, by_return, by_supply = _excess(scene.temperatures[2] - indoor, scene.rise)
    designed, *by_design = _excess(design.cold_inlet - indoor, design.cold_rise)
    flow = scene.unknowns[u.BUILDING] + exponent * (excess - designed) + np.log(design.cold_rise * per_rise)
    by_room = exponent * (by_return + by_supply)
    slopes: dict[int, Floats | float] = {
        T21: exponent * by_return + per_rise,
        T11: exponent * by_supply - per_rise,
        u.BUILDING: 1.0,
        u.RADIATOR_EXPONENT: excess - designed,
        u.INDOOR: exponent * (by_design[0] + by_design[1]) - by_room,
    }
    return Testimony(flow, slopes, (tuning.RISE_ERROR * per_rise) ** 2 + (tuning.INDOOR_SWING * by_room) ** 2)


def _loop_flow(scene: Scene, drawn: Floats) -> Testimony:
    """Return the loop's own x: as metered, or else constant but for a sag while that share is drawn."""
    metered = np.log(scene.rows[column.LOOP] / scene.anchor.cold_rate) - scene.unknowns[u.SIZE]
    known = np.isfinite(metered)
    flow = np.where(known, metered, scene.unknowns[u.BUILDING] - scene.unknowns[u.THROTTLE] * drawn)
    return Testimony(flow, {u.SIZE: -1.0 * known, u.BUILDING: 1.0 - known, u.THROTTLE: -drawn * ~known})


def _drawn(scene: Scene) -> Floats:
    """Return the cold water's share in the mixed inlet. It is only a regressor, so it is taken as read."""
    share = (tuning.LOOP_RETURN[0] - scene.rows[column.TEMPERATURES][2]) / (tuning.LOOP_RETURN[0] - tuning.MAINS[0])
    return np.asarray(np.minimum(share, 1.0))


def _loop(scene: Scene) -> Testimony:
    loop, mains = _loop_flow(scene, _drawn(scene)), scene.unknowns[u.MAINS]
    returning = np.maximum(scene.unknowns[u.LOOP_RETURN] - mains, _LEAST_EXCESS)
    mixed = np.maximum(scene.temperatures[2] - mains, _LEAST_EXCESS)
    slopes = loop.slopes | {T21: -1 / mixed, u.LOOP_RETURN: 1 / returning, u.MAINS: 1 / mixed - 1 / returning}
    return Testimony(loop.flow + np.log(returning / mixed), slopes, (tuning.MAINS_SWING / mixed) ** 2)


def _make_up(scene: Scene) -> Testimony:
    drawn = scene.rows[column.MAKE_UP] / scene.anchor.cold_rate * np.exp(-scene.unknowns[u.SIZE])
    if scene.anchor.law is not FlowSource.CIRCULATION:
        # Until a loop has shown itself, only an inlet as cold as the mains is surely fed by nothing else.
        alone = (drawn > 0) & (scene.temperatures[2] < tuning.ROOM)
        return Testimony(np.log(np.where(alone, drawn, np.nan)), {u.SIZE: -1.0})
    loop = _loop_flow(scene, _drawn(scene))
    total = drawn + np.exp(loop.flow)
    share = np.nan_to_num(drawn / total)
    slopes: dict[int, Floats | float] = {index: (1 - share) * slope for index, slope in loop.slopes.items()}
    return Testimony(np.log(total), slopes | {u.SIZE: slopes[u.SIZE] - share})


def _pump(scene: Scene) -> Testimony:
    if scene.anchor.law is not FlowSource.RADIATORS:
        return Testimony(scene.unknowns[u.PUMP], {u.PUMP: 1.0})
    # The load is only a regressor, so it is taken as read.
    read, room = scene.rows[column.TEMPERATURES], tuning.INDOOR[0]
    excess = np.maximum((read[2] + read[3]) / 2 - room, _LEAST_EXCESS)
    load = np.log(excess / max(scene.anchor.ports.cold_mean - room, 1))
    flow = scene.unknowns[u.PUMP] + scene.unknowns[u.THROTTLE] * load
    shut = tuning.SHUT_VALVES * np.maximum(1 - excess / tuning.OPEN_VALVES, 0.0) * (not scene.anchor.steady_pump)
    # Later the plant's own scatter says whether it has such valves.
    unshown = np.clip(2 - 2 * scene.rows[column.CLOCK] / tuning.NOISE_DAYS, 0.0, 1.0)
    return Testimony(flow, {u.PUMP: 1.0, u.THROTTLE: load}, unshown * shut**2)


_LAWS: Final[dict[Witness, Callable[[Scene], Testimony]]] = {
    Witness.MAKE_UP: _make_up,
    Witness.RADIATORS: _radiators,
    Witness.LOOP: _loop,
    Witness.PUMP: _pump,
}


class Hearing(NamedTuple):
    """All witnesses together, each weighed by its precision."""

    flow: Floats
    variance: Floats
    weights: Floats
    testimonies: Floats
    told: Floats  # the same, with zero for silence
    slopes: list[dict[int, Floats | float]]

    def add_slopes(self, slopes: Floats, factor: Floats) -> None:
        """Add the joint flow's slopes, times a factor."""
        for weight, own in zip(self.weights * factor, self.slopes, strict=True):
            for index, slope in own.items():
                slopes[index] += weight * slope

    def add_departures(self, slopes: Floats) -> None:
        """Add the slopes of each witness's departure from the joint flow."""
        joint = np.zeros(slopes.shape[1:])
        self.add_slopes(joint, np.ones(1))
        slopes -= joint
        for witness, own in enumerate(self.slopes):
            for index, slope in own.items():
                slopes[witness, index] += slope


def hear(witnesses: tuple[Witness, ...], scene: Scene, variances: tuple[float, ...]) -> Hearing:
    """Return what the witnesses say of each row, given their usual variances."""
    said = [_LAWS[witness](scene) if witness in _LAWS else _meter(scene, witness) for witness in witnesses]
    testimonies, precisions = np.array([one.flow for one in said]), np.empty((len(said), len(scene.drop)))
    for index, one in enumerate(said):
        precisions[index] = 1 / (variances[index] + one.variance)
    heard = np.isfinite(testimonies)
    precisions *= heard
    variance = 1 / precisions.sum(axis=0)
    weights, told = precisions * variance, np.where(heard, testimonies, 0.0)
    return Hearing((weights * told).sum(axis=0), variance, weights, testimonies, told, [one.slopes for one in said])
