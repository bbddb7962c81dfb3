"""The estimator: a few tracks side by side, each weighed by how well it predicts the readings."""

import math
from dataclasses import dataclass, field, replace
from typing import Final

import numpy as np

from ..evidence.point import SteadyHour
from ..readings import DAY, HOUR, Floats
from ..results import Basis
from .model import Model
from .state import LEVEL, OFFSET, RATE, SIZE, SLIP, WANDER
from .surprises import LEAST_SLIP, SURPRISE, Circumstances, creeping, explanations, is_back, recovered, snapped_back
from .track import TRAIL, Track

# Weight, mean and deviation of the level when monitoring starts: clean, in use, or long neglected.
_FIRST_LEVELS: Final = ((0.4, 0.0, 0.03), (0.4, 0.3, 0.3), (0.2, 1.5, 2.0))
LASTING_GROWTH: Final = 0.01  # level a day
_MOST_TRACKS: Final = 6
_HOPELESS: Final = -16.0  # ln weight against the leader's
_UNLIKELY: Final = -6.0  # the same, once a track has had a day to prove itself
_DECIDED_AFTER: Final = 30 * DAY
_WANDER_DAYS: Final = 0.5
_RATE_DAYS: Final = 400.0  # with no news of it, a rate fades
_VAGUE: Final = 0.05  # a lasting error beyond which it fades sooner, since the readings could not refute it
_LONGEST_PAUSE: Final = 3.0  # days; anything longer is a stop, in which nothing grows
_LONGEST_DRIFT: Final = 100.0  # days
_IDENTITY: Final = np.eye(SIZE)
_FIRST_NOISE: Final = 2.0
_QUIET: Final = 1.2
_FIRST_WEEK: Final = 168
_NOISE_HOURS: Final = 72
_RECALL_DAYS: Final = 21
_IMPROVING: Final = 0.7  # mean surprise
_LEANING: Final = 0.15
_RATE_CHANGE: Final = 0.15  # of itself, in a day
_SHRINKING: Final = -0.005  # level a day
_RESTLESS: Final = 3.0
_RESTLESS_HOURS: Final = 300
# The most ln odds that one hour can give a rival, on a quiet plant and on a restless one.
_MOST_TOLD: Final = 20.0
_LEAST_TOLD: Final = 0.3
_TOO_CLOSE: Final = 0.2
_FIRST_HOUR: Final = -4.0


@dataclass(slots=True)
class Estimator:
    """Follows the level of fouling hour by hour."""

    tracks: list[Track]  # the likeliest first
    last: SteadyHour
    earlier: tuple[SteadyHour, ...] = ()  # the few points before the last
    running_days: float = 0.0
    hours: int = 0
    noise: float = _FIRST_NOISE  # the scatter of this plant's readings, over the model's least
    lean: float = 0.0  # the recent mean surprise
    odd: bool = False  # the last hour was a surprise
    restlessness: float = 0.0  # about how many spells of surprises began lately
    witnesses: int = 0  # hours of support that the last one gave the estimate: none if it disagreed
    lasting: float = 0.0  # the error of level that no averaging removes
    bounded: float = 0.0  # the share of recent hours that said only "at least this clean"
    pinned: int = 0  # days put in the trail so far
    transition: Floats = field(default_factory=_IDENTITY.copy)

    @classmethod
    def start(cls, model: Model, first: SteadyHour) -> Estimator:
        """Return the belief before any reading."""
        blank = Track(np.zeros(SIZE + TRAIL), np.zeros((SIZE + TRAIL, SIZE)), born=first.time)
        for index, (mean, deviation) in model.prior().items():
            blank.reset(index, mean, deviation)
        if not model.corrects_load:
            levels: tuple[tuple[float, float, float], ...] = ((1.0, 0.1, 5.0),)
        elif model.anchor.basis is Basis.FIRST_DAYS:
            levels = ((1.0, 0.0, 0.0),)
        else:
            levels = _FIRST_LEVELS
        tracks = [blank.branch(math.log(weight)) for weight, _, _ in levels]
        for track, (_, mean, deviation) in zip(tracks, levels, strict=True):
            track.reset(LEVEL, mean, deviation)
        return cls(tracks, first)

    @property
    def leader(self) -> Track:
        """Return the likeliest track."""
        return self.tracks[0]

    @property
    def _restless(self) -> bool:
        return self.restlessness > _RESTLESS or (self.hours < _NOISE_HOURS and self.noise > _FIRST_NOISE)

    def copy(self) -> Estimator:
        """Return an estimator that can go on without changing this one."""
        return replace(self, tracks=[track.branch() for track in self.tracks], transition=self.transition.copy())

    def belief(self) -> tuple[Floats, Floats]:
        """Return the state on the leader's account of events, and its deviation over all accounts."""
        leader = self.leader
        if len(self.tracks) == 1:
            return leader.mean, np.sqrt(np.abs(leader.variances))
        weights, means = self._weights(), np.array([track.mean for track in self.tracks])
        agreeing = weights * [(track.steps, track.slip) == (leader.steps, leader.slip) for track in self.tracks]
        mean = agreeing @ means / agreeing.sum()
        variances = np.array([track.variances for track in self.tracks]) + (means - mean) ** 2
        return mean, np.sqrt(np.abs(weights @ variances))

    def level(self) -> tuple[float, float]:
        """Return the present level and its deviation."""
        if len(self.tracks) == 1:
            return self.leader.level, math.sqrt(abs(self.leader.covariance[LEVEL, LEVEL]))
        mean, deviation = self.belief()
        return float(mean[LEVEL]), float(deviation[LEVEL])

    def slip_probability(self) -> float:
        """Return how sure it is that some probe has slipped."""
        return float(self._weights() @ [track.slip is not None for track in self.tracks])

    def take(self, model: Model, point: SteadyHour, stopped: float = 0.0, *, recorded: bool = False) -> None:
        """Learn from a steady hour that followed so many seconds without running."""
        days = (point.time - self.last.time) / DAY
        self._predict(model, days)
        observation = model.observe(point)
        if model.corrects_load:
            self._doubt_crossed_probes(point)
        leader = self.leader
        misfit = leader.misfit(model, observation)
        if is_back(leader, point, (self.last, *self.earlier), misfit):
            self.tracks = [leader]
            leader.end_slip(0.05)
            misfit = leader.misfit(model, observation)
        surprise = leader.surprise(misfit, model, self.noise)
        informative = not observation.at_least or surprise > 0
        rivals = self.tracks[1:]
        # A noisy plant's first week cannot tell a change from a wrong first guess of how it runs.
        unsettled = model.anchor.basis is Basis.FIRST_DAYS and self.hours < _FIRST_WEEK and self._restless
        if self.hours and informative and not unsettled:
            quiet = self.noise < _QUIET and not self._restless
            circumstances = Circumstances((self.last, *self.earlier), stopped, recorded, quiet, self._restless)
            rivals += explanations(leader, model, point, misfit, surprise, circumstances)
            rivals += self._slow_explanations(model, point.time, surprise)
        tracks = [leader, *rivals]
        fits = [
            track.update(model, observation, track.misfit(model, observation) if index else misfit, self.noise)
            for index, track in enumerate(tracks)
        ]
        # Where odd spells come and go, as at night on a plant that stops, a change has to outlast them.
        most_told = max(_MOST_TOLD / (1 + self.restlessness**2), _LEAST_TOLD)
        for track, fit in zip(tracks, fits, strict=True):
            told = fit - fits[0]
            # A slipped probe's error has no exact law, so a slightly better fit does not tell it from a deposit.
            if track.slipped_port != leader.slipped_port:
                told -= min(max(told, -_TOO_CLOSE), _TOO_CLOSE)
            track.log_weight += min(max(told, -_MOST_TOLD), most_told)
        if (newborn := tracks[len(self.tracks) :]) and model.plant.sensor_checks:
            # One hour alone overturns nothing: it may be the one in which a probe froze.
            excess = max(0.0, max(track.log_weight for track in newborn) - _FIRST_HOUR)
            for track in newborn:
                track.log_weight -= excess
        self._keep_likeliest(tracks, point.time)

        self.last, self.earlier, self.hours = point, (self.last, *self.earlier[:2]), self.hours + 1
        if self.leader is not leader and self.leader.born > leader.born:
            self.witnesses, self.bounded = min(self.leader.hours, 2), self.bounded * self._restless
        else:
            self.witnesses = int(self.hours == 1 or abs(surprise) <= SURPRISE)
        self.bounded += (observation.at_least - self.bounded) / 48
        self._follow_lasting(model, days)
        if informative:
            self._follow_surprise(surprise)

    def pin_day(self, noon: float) -> None:
        """Keep the level at a day's noon in the trail's next slot."""
        for track in self.tracks:
            track.pin(self.pinned % TRAIL, min(max((self.last.time + HOUR / 2 - noon) / DAY, -0.5), 0.5))
        self.pinned += 1

    def trust_sensors(self) -> None:
        """Take the sensors as they now read for right, and whatever was blamed on them for a change of level."""
        for track in self.tracks:
            track.end_slip(0.5)

    def offsets(self) -> list[float]:
        """Return how high each probe reads against the cold inlet's. Only differences can be inferred."""
        offsets = self.belief()[0][OFFSET:SLIP].copy()
        if slip := self.leader.slip:
            offsets[slip.port] += self.leader.mean[SLIP]
        values: list[float] = (offsets - offsets[2]).tolist()
        return values

    def _doubt_crossed_probes(self, point: SteadyHour) -> None:
        """No exchanger is clean enough for its returns to cross, so let the offset take what is left of a crossing."""
        if point.ports.cold_end > 0:
            return
        for track in self.tracks:
            crossing = track.mean[OFFSET + 1] - track.mean[OFFSET + 2] - point.ports.cold_end
            if crossing > 0 and not track.slip:
                track.loosen(OFFSET + 1, min(float(crossing), 0.5) / 10)

    def _follow_lasting(self, model: Model, days: float) -> None:
        """Probes that scatter also drift, and near the pinch a tenth of a kelvin is many points of cleanliness."""
        kelvins = model.plant.sensor_accuracy * min(model.lasting_error + (self.noise**2 - 0.7) / 7, 1.5)
        now = kelvins / max(float(self.leader.usual_gradient[LEVEL]), 1e-3)
        # A few mild days do not undo what colder ones showed, unless the level is thrown open again.
        carried = self.lasting + LASTING_GROWTH * days if self.leader.hours > 2 else math.inf
        # Where most hours are pinched, the rest are a biased few.
        total = 1 + abs(self.leader.level)
        self.lasting = min(max(min(now, carried), 0.5 * self.bounded * total), total)

    def _follow_surprise(self, surprise: float) -> None:
        odd = abs(surprise) > SURPRISE
        self.restlessness += (odd and not self.odd) - self.restlessness / _RESTLESS_HOURS
        self.odd = odd
        self.lean += (min(max(surprise, -SURPRISE), SURPRISE) - self.lean) / 12
        # With heavy tails it is the typical surprise, not the mean square, that should be near one.
        excess = min(abs(surprise), 1.5) - 0.74
        self.noise = min(max(self.noise * math.exp(excess / min(self.hours + 5, _NOISE_HOURS)), 1.0), 10.0)

    def _weights(self) -> Floats:
        weights = np.exp([track.log_weight for track in self.tracks])
        normalised: Floats = weights / weights.sum()
        return normalised

    def _predict(self, model: Model, days: float) -> None:
        running = min(days, _LONGEST_PAUSE)
        self.running_days += running
        fading = math.exp(-days / _WANDER_DAYS)
        self.transition[LEVEL, RATE] = running
        self.transition[RATE, RATE] = math.exp(-running / _RATE_DAYS * (1 + (self.lasting / _VAGUE) ** 2))
        self.transition[WANDER, WANDER] = fading
        variance = model.daily_variance * min(days, _LONGEST_DRIFT)
        variance[LEVEL] *= (1 + self.leader.level) ** 2
        if model.corrects_load:
            variance[WANDER] = (model.scatter() * self.noise) ** 2 * (1 - fading**2)
            # Readings that keep leaning one way mean that the rate has changed, and a fast one changes faster.
            variance[RATE] *= (1 + self.leader.level) ** 2 + min((self.lean / _LEANING) ** 4, 300.0)
            variance[RATE] += (_RATE_CHANGE * self.leader.mean[RATE]) ** 2 * running
        added = _IDENTITY * variance
        for track in self.tracks:
            track.predict(self.transition, added)
            if track.slip:
                # A loose probe's error changes with the pipe's temperature and the draught.
                track.loosen(SLIP, max(0.5 * track.slip.creeping, 0.1 * abs(track.mean[SLIP])) * math.sqrt(running))

    def _slow_explanations(self, model: Model, time: float, surprise: float) -> list[Track]:
        """Return the explanations that rest on the last weeks and not on one reading."""
        leader = self.leader
        if not model.plant.sensor_checks:
            return []
        if leader.slip:
            # A large error cannot have ended unnoticed, and to suppose so would only pass it on to the level.
            faded = abs(leader.mean[SLIP]) < 2 * LEAST_SLIP
            return [recovered(leader, time)] if faded and self.hours % 24 == 0 else []
        if surprise < -SURPRISE and self.pinned:
            slots = np.arange(max(0, self.pinned - _RECALL_DAYS), self.pinned) % TRAIL
            earlier = float(leader.mean[SIZE + slots].max())
            if earlier - leader.level > 0.1 * (1 + earlier):
                return [snapped_back(leader, model, time, earlier)]
        tried = any(track.slip and track.slip.creeping for track in self.tracks)
        improving = leader.mean[RATE] < (-_SHRINKING if self.lean > _IMPROVING else _SHRINKING)
        return [creeping(leader, time)] if model.corrects_load and improving and not (tried or self._restless) else []

    def _keep_likeliest(self, tracks: list[Track], now: float) -> None:
        tracks.sort(key=lambda track: -track.log_weight)
        leader, best = tracks[0], tracks[0].log_weight
        self.tracks = []
        for track in tracks:
            track.log_weight -= best
        for track in tracks:
            age = now - max(track.born, leader.born)
            if track.log_weight < (_UNLIKELY if age > DAY and track.born >= leader.born else _HOPELESS):
                continue
            twin = next((kept for kept in self.tracks if _same(kept, track, age)), None)
            if twin:
                twin.absorb(track)
            elif len(self.tracks) < _MOST_TRACKS and (track is leader or age <= _DECIDED_AFTER):
                self.tracks.append(track)


def _same(one: Track, other: Track, age: float) -> bool:
    """Tell whether two tracks tell one story, or have come to the same belief by different ones."""
    if one.slipped_port != other.slipped_port:
        return False
    if age > _DECIDED_AFTER:
        return True
    variance = min(one.covariance[LEVEL, LEVEL], other.covariance[LEVEL, LEVEL])
    alike = max(one.covariance[LEVEL, LEVEL], other.covariance[LEVEL, LEVEL]) < 2 * variance
    return bool(age > 6 * HOUR and alike and (one.level - other.level) ** 2 < variance / 2)
