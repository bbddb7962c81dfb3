"""One account of an exchanger's past: an extended Kalman filter that also revises recent days."""

import math
from dataclasses import dataclass, field, replace
from typing import Final, NamedTuple

import numpy as np

from ..readings import Floats
from .model import Misfit, Model, Observation
from .state import BEND, EXPONENT, FIXED, GUESS, LEVEL, METER, RATE, SCALE, SIZE, SLIP, SPLIT, WANDER

# Days whose level later readings may still revise. They follow the unknowns in the state, as a ring.
TRAIL: Final = 128
_TAILS: Final = 4.0  # degrees of freedom of Student's t, for the errors
_PROBE_NOISE: Final = 0.03  # K, in an hour's mean
_MOST_ITERATIONS: Final = 12
_FRESH_HOURS: Final = 3
_USUAL_HOURS: Final = 24
_BLIND: Final = 1.5  # K by which the outlet answers to a unit of ln resistance
_BETTER_THAN_CLEAN: Final = -0.1
_FAR: Final = 4.0  # standard deviations
_SMALL_MOVE: Final = 0.01  # ln resistance, within which the model is as good as linear


def _limits() -> tuple[Floats, Floats]:
    """Return the range of each unknown outside which the model has no meaning."""
    lowest, highest = np.full(SIZE, -40.0), np.full(SIZE, 40.0)
    for index, low, high in (
        (LEVEL, -0.85, 100.0),
        (RATE, -0.1, 0.5),
        (WANDER, -1.0, 1.0),
        (SCALE, -0.4, 2.0),  # a clean state far better than was measured would make every reading fouled
        (EXPONENT, 0.3, 1.0),
        (BEND, -0.08, 0.05),
        (SPLIT, 0.0, 1.0),
        (FIXED, -0.1, 0.9),
        (METER, -2.0, 2.0),
        (GUESS, -3.0, 3.0),
    ):
        lowest[index], highest[index] = low, high
    return lowest, highest


_LOWEST, _HIGHEST = _limits()


class Step(NamedTuple):
    """A sudden change of level."""

    time: float
    after_stop: bool


class Slip(NamedTuple):
    """A probe that no longer reads its pipe."""

    port: int
    since: float
    creeping: bool = False


@dataclass(slots=True)
class Track:
    """A Gaussian belief, given one sequence of steps and slips."""

    mean: Floats  # SIZE unknowns, then TRAIL days
    covariance: Floats  # of each of those with each unknown
    trail_variance: Floats = field(default_factory=lambda: np.zeros(TRAIL))
    log_weight: float = 0.0
    born: float = 0.0  # when it parted from another track
    steps: tuple[Step, ...] = ()
    slip: Slip | None = None
    hours: int = 0  # since the belief was last thrown open
    usual_gradient: Floats = field(default_factory=lambda: np.zeros(SIZE))

    @property
    def level(self) -> float:
        """Return the present level."""
        return float(self.mean[LEVEL])

    @property
    def slipped_port(self) -> int | None:
        """Return the port whose probe is held to have slipped."""
        return self.slip.port if self.slip else None

    @property
    def unknowns(self) -> list[float]:
        """Return the present state without the trail."""
        values: list[float] = self.mean[:SIZE].tolist()
        return values

    @property
    def variances(self) -> Floats:
        """Return the variance of each element of the mean."""
        return np.concatenate((self.covariance.diagonal(), self.trail_variance))

    def branch(self, log_odds: float = 0.0) -> Track:
        """Return a copy that is so much less likely."""
        return replace(
            self,
            mean=self.mean.copy(),
            covariance=self.covariance.copy(),
            trail_variance=self.trail_variance.copy(),
            log_weight=self.log_weight + log_odds,
        )

    def reset(self, index: int, mean: float, deviation: float) -> None:
        """Forget one unknown, and believe this of it instead."""
        self.covariance[index] = self.covariance[:, index] = 0
        self.mean[index], self.covariance[index, index] = mean, deviation**2

    def loosen(self, index: int, deviation: float) -> None:
        """Let one unknown have moved by about so much."""
        self.covariance[index, index] += deviation**2

    def end_slip(self, doubt: float) -> None:
        """Take the probes to read true from now on, and the resistance to be uncertain by this share."""
        self.slip, self.hours = None, 0
        self.reset(SLIP, 0.0, 0.0)
        self.loosen(LEVEL, doubt * (1 + abs(self.level)))

    def predict(self, transition: Floats, added: Floats) -> None:
        """Let time pass, which adds a covariance."""
        self.mean[:SIZE] = transition @ self.mean[:SIZE]
        self.covariance = self.covariance @ transition.T
        self.covariance[:SIZE] = transition @ self.covariance[:SIZE] + added

    def pin(self, slot: int, days_back: float) -> None:
        """Keep the level of a moment just past in the trail."""
        self.mean[SIZE + slot] = self.mean[LEVEL] - days_back * self.mean[RATE]
        row = self.covariance[SIZE + slot] = self.covariance[LEVEL] - days_back * self.covariance[RATE]
        self.trail_variance[slot] = row[LEVEL] - days_back * row[RATE]

    def misfit(self, model: Model, observation: Observation) -> Misfit:
        """Compare the mean with an observation."""
        return model.misfit(self.unknowns, observation, self.slipped_port)

    def surprise(self, misfit: Misfit, model: Model, noise: float) -> float:
        """Return a misfit in standard deviations, positive where the exchanger did better than expected."""
        return misfit.value / math.sqrt(self._spread(misfit.gradient) + _noise_variance(misfit, model, noise))

    def update(self, model: Model, observation: Observation, misfit: Misfit, noise: float) -> float:
        """Learn from an observation, and return its log likelihood. `misfit` is at the present mean."""
        if observation.at_least and misfit.value <= 0:
            self.usual_gradient = self.usual_gradient + (misfit.gradient - self.usual_gradient) / _USUAL_HOURS
            return -math.log(_noise_variance(misfit, model, noise)) / 2
        # A pinched reading says "at least this clean". Chasing it further would end where no deposit shows any more.
        floor = min(self.level, _BETTER_THAN_CLEAN) if misfit.by_resistance < _BLIND else -math.inf
        if self.hours < _FRESH_HOURS:
            misfit = self._relinearised(model, observation, misfit, noise)
            self.usual_gradient = misfit.gradient
        # An hour's noise also shifts its apparent load, and learning from that would bend the model ever further.
        # So the gain comes from the hours before, and the rest of this hour's gradient counts as noise.
        change = misfit.gradient - self.usual_gradient
        trusted = self.usual_gradient + model.load_trust * change if model.load_trust else self.usual_gradient
        own = _noise_variance(misfit, model, noise) + (1 - model.load_trust) ** 2 * self._spread(change)
        shared = self.covariance.dot(trusted)
        variance = max(float(trusted.dot(shared[:SIZE])), 0.0) + own
        squared = misfit.value**2 / variance
        # A far outlier counts for less, unless the belief was just thrown open to take it in.
        tolerant = variance + (own if self.hours < _FRESH_HOURS else variance) * max(0.0, (squared - 1) / (_TAILS + 1))
        self.mean -= shared * (misfit.value / tolerant)
        self.covariance -= shared[:, None].dot(shared[None, :SIZE] / tolerant)
        self.trail_variance -= shared[SIZE:] ** 2 / tolerant
        held = _held(self.mean[:SIZE])
        held[LEVEL] = max(held[LEVEL], floor)
        for index in (held != self.mean[:SIZE]).nonzero()[0]:
            self._hold(index, held[index])
        if squared < _FAR**2:
            self.usual_gradient = self.usual_gradient + change / _USUAL_HOURS
        self.hours += 1
        return -(math.log(variance) + (_TAILS + 1) * math.log1p(squared / _TAILS)) / 2

    def _spread(self, gradient: Floats) -> float:
        return max(float(gradient.dot(self.covariance[:SIZE]).dot(gradient)), 0.0)

    def _relinearised(self, model: Model, observation: Observation, misfit: Misfit, noise: float) -> Misfit:
        """Return the misfit of the mean, as a model that is made linear around the updated mean sees it."""
        start = trial = self.mean[:SIZE]
        for _ in range(_MOST_ITERATIONS):
            shared = self.covariance[:SIZE] @ misfit.gradient
            variance = float(misfit.gradient @ shared) + _noise_variance(misfit, model, noise)
            step = _held(start - shared * (misfit.value / variance)) - trial
            move = abs(math.log1p(step[LEVEL] / (1 + trial[LEVEL]))) + abs(step[SCALE]) + abs(step[SLIP]) / 20
            if move < _SMALL_MOVE or (step[LEVEL] < 0 and misfit.by_resistance < _BLIND):
                break
            # The model is far from linear over a large move, so go part of the way and look again.
            trial = trial + step / max(1.0, 2 * move)
            there = model.misfit(trial.tolist(), observation, self.slipped_port)
            misfit = there._replace(value=there.value - float(there.gradient @ (trial - start)))
        return misfit

    def _hold(self, index: int, value: float) -> None:
        """Bring an unknown back into its range, and with it all that was believed on its account."""
        if (variance := self.covariance[index, index]) > 0:
            self.mean += self.covariance[:, index] * ((value - self.mean[index]) / variance)
        self.mean[:SIZE] = _held(self.mean[:SIZE])

    def absorb(self, other: Track) -> None:
        """Become the one Gaussian that has the mean and covariance of both tracks together."""
        total = float(np.logaddexp(self.log_weight, other.log_weight))
        share, gap = math.exp(other.log_weight - total), other.mean - self.mean
        between = share * (1 - share)
        self.covariance += share * (other.covariance - self.covariance) + between * np.multiply.outer(gap, gap[:SIZE])
        self.trail_variance += share * (other.trail_variance - self.trail_variance) + between * gap[SIZE:] ** 2
        self.mean += share * gap
        self.log_weight = total


def _noise_variance(misfit: Misfit, model: Model, noise: float) -> float:
    return noise**2 * (_PROBE_NOISE**2 + (model.scatter() * misfit.by_resistance) ** 2)


def _held(state: Floats) -> Floats:
    held: Floats = np.minimum(np.maximum(state, _LOWEST), _HIGHEST)
    return held
