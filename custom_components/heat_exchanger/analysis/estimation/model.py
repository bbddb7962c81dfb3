"""The seam between the estimator and a method: a method says how the resistance depends on the unknowns."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, Final, NamedTuple

import numpy as np

from ...thermal.exchange import effectiveness
from ..evidence.point import SteadyHour
from ..plant import Application, Plant
from ..readings import Floats
from .anchor import Anchor
from .state import GUESS, LEVEL, METER, OFFSET, SIZE, SLIP, WANDER

Z95: Final = 1.96
_STEP: Final = 1e-5
_PROBE_WANDER: Final = 5.0  # K for a unit of wander: a probe's passing error stays when the pinch hides all else
_LEAST_CHANGE: Final = 0.2  # K along a side, whatever offsets are being tried


class FluidLogs(NamedTuple):
    """A fluid's properties, as logarithms against those at the anchor."""

    viscosity: float = 0.0
    conductivity: float = 0.0
    prandtl: float = 0.0


class Films(NamedTuple):
    """Both sides' fluids."""

    hot: FluidLogs = FluidLogs()
    cold: FluidLogs = FluidLogs()


class Observation(NamedTuple):
    """A point, prepared for one method."""

    point: SteadyHour
    films: Films = Films()
    at_least: bool = False  # it only bounds the performance from below


class Resistance(NamedTuple):
    """The resistance over the anchor's, with the slopes of its logarithm."""

    value: float
    by_hot_flow: float
    by_cold_flow: float
    by_state: dict[int, float]


class Misfit(NamedTuple):
    """The K by which an exchanger does better than a state predicts."""

    value: float
    gradient: Floats
    by_resistance: float  # per unit of ln resistance


class Model(ABC):
    """Predicts an exchanger's outlet, so that pinched and slightly crossed readings are evidence too."""

    # Whether offsets and the like can be told from fouling by the way that readings vary with load.
    corrects_load: ClassVar[bool]
    # The least share of the resistance that a step must remove to count as a cleaning.
    least_gain: ClassVar[float]
    # The days at the start of a cycle from which its clean level is taken.
    settling_days: ClassVar[int]
    # The share of the probes' accuracy that stays in an estimate however long it is averaged.
    lasting_error: ClassVar[float]

    def __init__(self, plant: Plant, anchor: Anchor) -> None:
        """Describe one plant from one anchor."""
        self.plant, self.anchor = plant, anchor
        # How far a change of load from one hour to the next is believed. Draws of hot water really are that fickle.
        self.load_trust = 0.5 if plant.application is Application.HOT_WATER else 0.0
        self.daily_variance = np.zeros(SIZE)
        for index, deviation in self.drift().items():
            self.daily_variance[index] = deviation**2

    @abstractmethod
    def prior(self) -> dict[int, tuple[float, float]]:
        """Return the mean and standard deviation of each unknown other than the level. The rest are zero."""

    @abstractmethod
    def drift(self) -> dict[int, float]:
        """Return the standard deviation by which each unknown moves in a running day."""

    @abstractmethod
    def scatter(self) -> float:
        """Return the least hour-to-hour scatter of ln resistance."""

    @abstractmethod
    def observe(self, point: SteadyHour) -> Observation:
        """Prepare a point once for every state that is tried on it."""

    @abstractmethod
    def resistance(self, state: Sequence[float], films: Films, hot_flow: float, cold_flow: float) -> Resistance:
        """Return the resistance at flows that are given as logarithms against the anchor's."""

    @abstractmethod
    def bounds(self, level: float, deviation: float, point: SteadyHour) -> tuple[float, float]:
        """Return the 95 % interval of a level that was estimated near a point."""

    def misfit(self, state: Sequence[float], observation: Observation, slipped: int | None) -> Misfit:
        """Compare a state's prediction with an observation."""
        point, anchor = observation.point, self.anchor
        true = [read - offset for read, offset in zip(point.ports, state[OFFSET:SLIP], strict=True)]
        if slipped is not None:
            true[slipped] -= state[SLIP]
        drop, rise = max(true[0] - true[1], _LEAST_CHANGE), max(true[3] - true[2], _LEAST_CHANGE)
        span = max(true[0] - true[2], _LEAST_CHANGE)
        flow_error = METER if point.metered or self.plant.constant_cold_flow else GUESS
        duty = point.duty * math.exp(state[flow_error])
        duty *= (drop / point.ports.hot_drop) ** point.hot_weight * (rise / point.ports.cold_rise) ** point.cold_weight
        resistance = self.resistance(
            state, observation.films, math.log(duty / drop / anchor.hot_rate), math.log(duty / rise / anchor.cold_rate)
        )

        ntu, ratio = anchor.ua / (resistance.value * math.exp(state[WANDER])) * drop / duty, rise / drop
        arrangement = self.plant.exchanger.arrangement
        share = effectiveness(ntu, ratio, arrangement)
        by_ntu = span * (effectiveness(ntu * (1 + _STEP), ratio, arrangement) - share) / _STEP
        by_ratio = span * (effectiveness(ntu, ratio * (1 + _STEP), arrangement) - share) / _STEP
        ntu_by_duty = -1 - resistance.by_hot_flow - resistance.by_cold_flow
        by_drop = 1 - (by_ntu * (ntu_by_duty * point.hot_weight + resistance.by_hot_flow + 1) - by_ratio) / drop
        by_rise = -(by_ntu * (ntu_by_duty * point.cold_weight + resistance.by_cold_flow) + by_ratio) / rise

        gradient = [0.0] * SIZE
        gradient[OFFSET:SLIP] = share - by_drop, by_drop, by_rise - share, -by_rise
        if slipped is not None:
            gradient[SLIP] = gradient[OFFSET + slipped]
        gradient[flow_error] = -by_ntu * ntu_by_duty
        gradient[WANDER] = by_ntu + _PROBE_WANDER
        for index, slope in resistance.by_state.items():
            gradient[index] = by_ntu * slope
        # In kelvins at the end that pinches first.
        kelvins = max(1.0, ratio)
        return Misfit(
            kelvins * (drop - span * share + _PROBE_WANDER * state[WANDER]),
            kelvins * np.array(gradient),
            kelvins * by_ntu,
        )

    def conductance(
        self, state: Sequence[float], level: float, films: Films, hot_rate: float, cold_rate: float
    ) -> float:
        """Return UA at a level of fouling and two capacity rates."""
        state = [level if index == LEVEL else value for index, value in enumerate(state)]
        flows = math.log(hot_rate / self.anchor.hot_rate), math.log(cold_rate / self.anchor.cold_rate)
        return self.anchor.ua / self.resistance(state, films, *flows).value
