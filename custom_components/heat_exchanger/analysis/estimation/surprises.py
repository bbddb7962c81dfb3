"""What a surprising reading may mean. Each explanation becomes a track, and later readings choose among them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median
from typing import Final

from ..evidence.point import SteadyHour
from ..readings import DAY, HOUR
from .model import Misfit, Model
from .state import LEVEL, OFFSET, RATE, SLIP
from .track import Slip, Step, Track

# The odds of each explanation before the reading is seen.
_RECORDED_CLEANING: Final = 1.0
_STEP_AFTER_SEASON: Final = 0.1
_CLEANING_AFTER_STOP: Final = 0.01
_STEP_WHILE_RUNNING: Final = 1e-4
_LONE_SLIP: Final = 1e-2
_UNSEEN_SLIP: Final = 1e-3  # a loss over a night with no evidence
_HIDDEN_SLIP: Final = 3e-6
_CREEP: Final = 1e-4
_RECOVERY: Final = 0.1

SURPRISE: Final = 3.0  # standard deviations
_SLIP_SIZE: Final = 5.0  # K
LEAST_SLIP: Final = 1.5  # K
_LONE_WITHIN: Final = 4 * HOUR
_AT_ONCE: Final = 1.5 * HOUR
_MOST_RISE: Final = 9.0  # K
_OVERNIGHT: Final = 12 * HOUR
_HOT_INLET: Final = 0
_HOT_OUTLET: Final = 1


@dataclass(frozen=True, slots=True)
class Circumstances:
    """What is known of a reading besides its values."""

    earlier: tuple[SteadyHour, ...]  # the latest first
    stopped: float = 0.0  # seconds without running just before it
    recorded: bool = False  # the operator has just recorded a cleaning
    quiet: bool = False  # the readings have been following the model closely
    restless: bool = False  # odd spells are common on this plant, or its ways are not known yet

    @property
    def after_stop(self) -> bool:
        """Tell whether there was time for a cleaning."""
        return self.stopped >= 2 * HOUR


def _lone_step(point: SteadyHour, before: SteadyHour, port: int) -> float:
    """Return the K by which one port's reading stepped while the others went on as before, or else zero."""
    if point.time - before.time > _LONE_WITHIN:
        return 0.0
    changes = [now - then for now, then in zip(point.ports, before.ports, strict=True)]
    # The hot inlet follows a boiler or a network of its own; the other three move together with the load.
    others = [other for index, other in enumerate(changes) if index not in (_HOT_INLET, port)]
    own = changes[port] - median(others)
    unrest = 2.5 * (max(others) - min(others)) + 0.3 * abs(median(others))
    return own if abs(own) >= max(LEAST_SLIP, unrest) else 0.0


def _is_slip(point: SteadyHour, before: SteadyHour, port: int, misfit: Misfit, *, exact: bool) -> bool:
    """Tell whether a lone step accounts for a misfit, and is none that a sound plant makes.

    A slight misfit counts only where the model is `exact`: elsewhere a change of pump speed leaves as much.
    """
    step = _lone_step(point, before, port)
    if not 0.5 < -misfit.gradient[OFFSET + port] * step / misfit.value < 3:
        return False
    slight = abs(misfit.value) < 0.1 * misfit.by_resistance
    if port == _HOT_INLET:
        return not slight and step <= -_SLIP_SIZE
    if port == _HOT_OUTLET:
        # A loose probe cools, and may take hours over it. A return that warms over hours, or by far, is fouling.
        warming = step > 0 and (step > _MOST_RISE or point.time - before.time > _AT_ONCE)
        drop_change = math.log(point.ports.hot_drop / before.ports.hot_drop)
        flow_answered = abs(math.log(point.cold_rate / before.cold_rate)) < 0.4 * abs(drop_change)
        if warming or (point.metered and point.hot_weight and flow_answered):
            return False
    return exact or not slight


def is_back(track: Track, point: SteadyHour, earlier: tuple[SteadyHour, ...], misfit: Misfit) -> bool:
    """Tell whether a track's slipped probe has just stepped back by as much as it was off."""
    if track.slip is None or abs(slip := float(track.mean[SLIP])) < LEAST_SLIP:
        return False
    stepped = any(0.7 < -_lone_step(point, before, track.slip.port) / slip < 1.4 for before in earlier)
    return stepped and abs(misfit.value - misfit.gradient[SLIP] * slip) < abs(misfit.value)


def _step_odds(model: Model, surprise: float, circumstances: Circumstances) -> float:
    if circumstances.recorded or not model.plant.sensor_checks:
        return _RECORDED_CLEANING
    if circumstances.stopped > 7 * DAY:
        return _STEP_AFTER_SEASON
    if circumstances.after_stop and surprise > 1.5:
        return _CLEANING_AFTER_STOP
    return _STEP_WHILE_RUNNING if abs(surprise) > SURPRISE else 0.0


def _branch(track: Track, odds: float, time: float) -> Track:
    child = track.branch(math.log(odds))
    child.born, child.hours = time, 0
    return child


def _stepped(track: Track, odds: float, model: Model, step: Step) -> Track:
    # The level keeps its mean: a step, even a recorded one, goes only where the readings take it.
    child = _branch(track, odds, step.time)
    child.loosen(LEVEL, 0.5 * (1 + abs(track.level)))
    child.loosen(RATE, model.prior().get(RATE, (0.0, 0.0))[1] / 2)
    child.steps += (step,)
    return child


def _slipped(track: Track, odds: float, slip: Slip) -> Track:
    child = _branch(track, odds, slip.since)
    child.reset(SLIP, 0.0, 0.3 if slip.creeping else _SLIP_SIZE)
    child.slip = slip
    return child


def explanations(
    track: Track, model: Model, point: SteadyHour, misfit: Misfit, surprise: float, circumstances: Circumstances
) -> Iterator[Track]:
    """Yield a track for each sudden change that could have brought this reading."""
    previous = circumstances.earlier[0]
    # Φ alone can never disprove a slip, so it does not claim one where steps are an everyday matter.
    can_tell = model.corrects_load or not circumstances.restless or track.slip is not None
    doubt_probes = abs(surprise) > SURPRISE and model.plant.sensor_checks and can_tell
    exact = model.corrects_load and circumstances.quiet
    ports = range(circumstances.restless, 4) if doubt_probes else ()  # a restless hot inlet steps by itself
    lone = next(
        (
            port
            for before in circumstances.earlier
            for port in ports
            if _is_slip(point, before, port, misfit, exact=exact)
        ),
        None,
    )
    # Whether putting the slipped probe back would take away most of the surprise.
    undone = abs(misfit.value - misfit.gradient[SLIP] * track.mean[SLIP]) < 0.6 * abs(misfit.value)
    explained = lone is not None or (undone and not circumstances.after_stop)
    # No deposit forms, and none is washed off, within an hour of running. A probe does slip in that time.
    if (odds := _step_odds(model, surprise, circumstances)) and (not explained or circumstances.recorded):
        yield _stepped(track, odds, model, Step(point.time, circumstances.after_stop))
    if not doubt_probes:
        return
    if track.slip and abs(track.mean[SLIP]) >= LEAST_SLIP:
        yield recovered(track, point.time)
        if track.slip.port == _HOT_OUTLET and track.mean[SLIP] > 0 > surprise and point.time - track.slip.since < DAY:
            # A probe is off by so much and no more. A return that goes on warming was fouling from the start.
            fouled = _stepped(track, 1.0, model, Step(track.slip.since, after_stop=False))
            fouled.end_slip(0.0)
            fouled.born = point.time
            yield fouled
        elif not undone:
            moved_again = _branch(track, _LONE_SLIP, point.time)
            moved_again.loosen(SLIP, _SLIP_SIZE)
            yield moved_again
    elif lone is not None:
        yield _slipped(track, _LONE_SLIP, Slip(lone, point.time))
    elif model.corrects_load and not circumstances.restless:
        unseen = surprise < 0 and _LONE_WITHIN < point.time - previous.time <= _OVERNIGHT
        for port in range(1, 4):
            small = abs(misfit.value) < _SLIP_SIZE * 1.5 * abs(misfit.gradient[OFFSET + port])
            yield _slipped(track, _UNSEEN_SLIP if unseen and small else _HIDDEN_SLIP, Slip(port, point.time))


def recovered(track: Track, time: float) -> Track:
    """Suppose that the slipped probe is back in its place."""
    child = _branch(track, _RECOVERY, time)
    child.end_slip(0.03)
    return child


def creeping(track: Track, time: float) -> Track:
    """Explain a gradual gain: no deposit melts away, but a return probe that works loose reads ever colder."""
    return _slipped(track, _CREEP, Slip(_HOT_OUTLET, time, creeping=True))


def snapped_back(track: Track, model: Model, time: float, level: float) -> Track:
    """Explain a sudden loss as the end of a gain that was never real."""
    child = _stepped(track, _RECOVERY, model, Step(time, after_stop=False))
    child.reset(LEVEL, level, 0.1 * (1 + level))
    return child
