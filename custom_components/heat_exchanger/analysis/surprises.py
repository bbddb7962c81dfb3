"""What a surprising reading may mean. Each explanation becomes a track, and later readings choose among them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median
from typing import Final

from .model import Misfit, Model
from .point import Point
from .readings import DAY, HOUR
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
_OVERNIGHT: Final = 12 * HOUR
_LEAST_LONE_STEP: Final = 1.5  # K
_HOT_INLET: Final = 0
_HOT_OUTLET: Final = 1


@dataclass(frozen=True, slots=True)
class Circumstances:
    """What is known of a reading besides its values."""

    previous: Point
    stopped: float = 0.0  # seconds without running just before it
    recorded: bool = False  # the operator has just recorded a cleaning
    restless: bool = False  # odd spells are common on this plant, or its ways are not known yet

    @property
    def after_stop(self) -> bool:
        """Tell whether there was time for a cleaning."""
        return self.stopped >= 2 * HOUR


def _lone_port(point: Point, previous: Point, misfit: Misfit, model: Model) -> int | None:
    """Return the port whose reading stepped while the others, and the flows, went on as before."""
    if point.time - previous.time > _LONE_WITHIN:
        return None
    slight = abs(misfit.value) < 0.1 * misfit.by_resistance
    changes = [now - before for now, before in zip(point.ports, previous.ports, strict=True)]
    for port, change in enumerate(changes):
        # The hot inlet follows a boiler or a network of its own; the other three move together with the load.
        others = [other for index, other in enumerate(changes) if index not in (_HOT_INLET, port)]
        own = change - median(others)
        unrest = 2.5 * (max(others) - min(others)) + 0.3 * abs(median(others))
        alone = abs(own) >= max(_LEAST_LONE_STEP, unrest)
        explains = 0.5 < -misfit.gradient[OFFSET + port] * own / misfit.value < 2
        # A hot inlet does step by itself, and Φ does move a little with the load.
        ordinary = (slight or own > -_SLIP_SIZE) if port == _HOT_INLET else (slight and not model.corrects_load)
        if ordinary or not (alone and explains):
            continue
        drop_change = math.log(point.ports.hot_drop / previous.ports.hot_drop)
        hot_flow_answered = abs(math.log(point.cold_rate / previous.cold_rate)) < 0.4 * abs(drop_change)
        if not (port == _HOT_OUTLET and point.metered and point.hot_weight and hot_flow_answered):
            return port
    return None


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
    track: Track, model: Model, point: Point, misfit: Misfit, surprise: float, circumstances: Circumstances
) -> Iterator[Track]:
    """Yield a track for each sudden change that could have brought this reading."""
    previous = circumstances.previous
    # Φ alone can never disprove a slip, so it does not claim one where steps are an everyday matter.
    can_tell = model.corrects_load or not circumstances.restless or track.slip is not None
    doubt_probes = abs(surprise) > SURPRISE and model.plant.sensor_checks and can_tell
    lone = _lone_port(point, previous, misfit, model) if doubt_probes else None
    lone = None if lone == _HOT_INLET and circumstances.restless else lone
    # No deposit forms, and none is washed off, within an hour of running. A probe does slip in that time.
    if (odds := _step_odds(model, surprise, circumstances)) and (lone is None or circumstances.recorded):
        yield _stepped(track, odds, model, Step(point.time, circumstances.after_stop))
    if not doubt_probes:
        return
    if track.slip and abs(track.mean[SLIP]) >= LEAST_SLIP:
        yield recovered(track, point.time)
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
    child.reset(SLIP, 0.0, 0.0)
    child.slip = None
    return child


def creeping(track: Track, time: float) -> Track:
    """Explain a gradual gain: no deposit melts away, but a return probe that works loose reads ever colder."""
    return _slipped(track, _CREEP, Slip(_HOT_OUTLET, time, creeping=True))


def snapped_back(track: Track, model: Model, time: float, level: float) -> Track:
    """Explain a sudden loss as the end of a gain that was never real."""
    child = _stepped(track, _RECOVERY, model, Step(time, after_stop=False))
    child.reset(LEVEL, level, 0.1 * (1 + level))
    return child
