"""The one table of events: what may have happened at a moment, how likely that is, and how large it would be."""

import math
from collections.abc import Iterator
from statistics import median
from typing import Final, NamedTuple

import numpy as np

from ..plant import Logbook
from ..readings import DAY, HOUR, Floats
from . import rows as column
from . import tuning
from . import unknowns as u
from .fit import Fit, Problem
from .flows import Witness, meters_of
from .terms import FROM_START, Change, Term

# The likeliest first: within a side, within both, the sides with each other, then any other pair.
SWAPS: Final = ((0, 1), (2, 3), (0, 1, 2, 3), (0, 2, 1, 3), (1, 3), (1, 2), (0, 3), (0, 2))
_HOT_INLET: Final = 0
_HOT_OUTLET: Final = 1


class Circumstances(NamedTuple):
    """What is known besides the rows."""

    logbook: Logbook
    still_since: tuple[float, ...]  # when each probe last changed


class Moment(NamedTuple):
    """Where an event would begin."""

    time: float
    clock: float
    pause: float
    read: Floats  # the four probes
    jumps: Floats  # against the row before
    switched: bool  # a unit was opened or shut
    unrest: float

    @classmethod
    def at(cls, problem: Problem, index: int) -> Moment:
        """Return the moment of a row. That of the record's first is the start."""
        rows = problem.rows
        # The last row before a stop may be of pipes that were already cooling.
        earlier = rows[column.TEMPERATURES, max(index - (3 if rows[column.PAUSE, index] else 1), 0) : max(index, 1)]
        usual = np.sort(earlier)[:, earlier.shape[1] // 2]
        row, before = rows[:, index], rows[:, max(index - 1, 0)]
        time = FROM_START if index == 0 and row[column.CLOCK] < 1 else float(row[column.TIME])
        read, switched = row[column.TEMPERATURES], abs(row[column.UNITS] - before[column.UNITS]) > 0.05
        return cls(
            time,
            float(row[column.CLOCK]),
            float(row[column.PAUSE]),
            read,
            read - usual,
            bool(switched),
            float(row[column.UNREST]),
        )

    def own_jump(self, port: int) -> tuple[float, float]:
        """Return the K by which a probe stepped against the others, and by how much a sound one does."""
        slack = max(1.0, self.unrest / tuning.RESTLESS) + self.pause / (4 * HOUR)
        if port == _HOT_INLET:
            return float(self.jumps[port]), tuning.HOT_INLET_STEP * slack
        # The hot inlet goes its own way; the other three move together with the load.
        common = median(self.jumps[1:].tolist())
        return float(self.jumps[port]) - common, tuning.LONE_STEP * slack + abs(common) / 3


def near(times: tuple[float, ...], moment: Moment) -> bool:
    """Tell whether the operator recorded something at about a moment, or in the stop before it."""
    reach = tuning.RECORD_DAYS * DAY
    return any(moment.time - moment.pause - reach <= time <= moment.time + HOUR for time in times)


def sized_events(problem: Problem, fit: Fit, moment: Moment, level: float, known: Circumstances) -> Iterator[Term]:
    """Yield every step that could begin at a moment, on an exchanger whose fouling since the start was `level`."""
    if moment.time != FROM_START:
        yield from _of_the_plant(problem, fit, moment, level, known.logbook)
    if _doubts_sensors(problem, moment, known):
        yield from _of_sensors(problem, moment)


def _of_the_plant(problem: Problem, fit: Fit, moment: Moment, level: float, logbook: Logbook) -> Iterator[Term]:
    model, typed = problem.model, not problem.model.plant.sensor_checks
    season = moment.pause > tuning.SEASON_DAYS * DAY

    def event(change: Change, target: int, odds: float, mean: float, deviation: float) -> Term:
        odds = 0.0 if typed else max(odds, tuning.AFTER_SEASON_ODDS) if season else odds
        return Term(change, target, moment.time, mean, deviation, odds, first=moment.clock, pause=moment.pause)

    total = max(1 + level + (not model.anchor.learned) * fit.start.median, 0.3)
    if moment.switched or near(logbook.changeovers, moment) or typed:
        odds = tuning.AFTER_SEASON_ODDS if moment.switched else 0.0
        yield event(Change.CHANGEOVER, u.LEVEL, odds, 0.0, tuning.BLOCKAGE[1] * total * (1 + 3 * typed))
    else:
        # Under the published method, or with the start unknown, there may be more deposit than was seen.
        deposit = max(level + fit.start.high, 0.0)
        odds = tuning.CLEANING_AFTER_STOP_ODDS if moment.pause >= HOUR else tuning.CLEANING_ODDS
        share, spread = tuning.CLEANING_SHARE
        odds = 0.0 if near(logbook.cleanings, moment) else odds
        yield event(Change.CLEANING, u.LEVEL, odds, -share * deposit, spread * deposit + tuning.CLEANING_FLOOR)
        yield event(
            Change.BLOCKAGE, u.LEVEL, tuning.BLOCKAGE_ODDS, tuning.BLOCKAGE[0] * total, tuning.BLOCKAGE[1] * total
        )
    if typed:
        return
    if not model.anchor.by_phi or model.plant.three_probes:
        odds = tuning.AFTER_SEASON_ODDS if moment.switched else tuning.PUMP_ODDS
        yield event(Change.PUMP, u.PUMP, odds, *tuning.PUMP_CHANGE)
    if {Witness.RADIATORS, Witness.LOOP}.intersection(model.witnesses):
        yield event(Change.BUILDING, u.BUILDING, tuning.BUILDING_ODDS, *tuning.BUILDING_CHANGE)


def _doubts_sensors(problem: Problem, moment: Moment, known: Circumstances) -> bool:
    """Tell whether a sensor may be blamed. What the operator has checked since is right as it reads."""
    last = problem.rows[column.TIME, -1] + HOUR / 2
    return problem.model.plant.sensor_checks and not any(
        moment.time < time <= last for time in known.logbook.probes_checked
    )


def _ports(problem: Problem) -> list[int]:
    return [0, 1, 3] if problem.model.plant.three_probes else [0, 1, 2, 3]


def _of_sensors(problem: Problem, moment: Moment) -> Iterator[Term]:
    model, bonus = problem.model, tuning.FROM_START_ODDS * (moment.time == FROM_START)

    def event(change: Change, target: int, odds: float, mean: float, deviation: float, *ports: int) -> Term:
        return Term(change, target, moment.time, mean, deviation, odds + bonus, first=moment.clock, ports=ports)

    offset, leak = (u.OFFSET, u.LEAK) if bonus else (u.SLIP, u.SLIP_LEAK)
    # From the start, only a return's probe can be told to be off: by the pinch, which Φ cannot use.
    always = [] if model.anchor.by_phi else [0, 1] if model.plant.metered and not model.anchor.learned else [1]
    for port in always if bonus else _ports(problem):
        yield event(Change.SLIP, offset + port, tuning.SLIP_ODDS, *tuning.SLIP, port)
        yield event(Change.SLIP, offset + port, tuning.FAR_SLIP_ODDS, *tuning.FAR_SLIP, port)
        if (excess := float(moment.read[port]) - tuning.ROOM) > -2 * tuning.SLIP[0]:
            yield event(
                Change.SLIP, leak + port, tuning.SLIP_ODDS, -tuning.SLIP[0] / excess, tuning.SLIP[1] / excess, port
            )
    for meter in meters_of(model.plant):
        if meter in model.witnesses or model.plant.three_probes:
            yield event(Change.GAIN, u.GAIN + meter, tuning.GAIN_ODDS, *tuning.GAIN)


def sizeless_events(problem: Problem, moment: Moment, known: Circumstances, *, gross: bool) -> Iterator[Term]:
    """Yield the probes that may have frozen and, if the readings are grossly off, those that may be swapped."""
    if not _doubts_sensors(problem, moment, known):
        return
    ports, first = _ports(problem), moment.time == FROM_START
    for port in () if first else ports:
        if problem.rows[column.TIME, 0] < known.still_since[port] <= moment.time:
            yield Term(Change.FROZEN, u.NOTHING, moment.time, odds=tuning.FROZEN_ODDS, ports=(port,))
    for rank, pairs in enumerate(SWAPS if gross else ()):
        if set(pairs) <= set(ports):
            odds = tuning.SWAP_ODDS + tuning.FROM_START_ODDS * first - rank / 4
            yield Term(Change.SWAP, u.NOTHING, moment.time, odds=odds + _swap_odds(moment, pairs), ports=pairs)


def drifts(problem: Problem, moment: Moment, known: Circumstances) -> Iterator[Term]:
    """Yield a drift between the two returns' probes. Which of them moves cannot be told, nor can a supply's drift."""
    if _doubts_sensors(problem, moment, known) and not problem.model.anchor.by_phi:
        prior = *tuning.DRIFT, tuning.DRIFT_ODDS
        yield Term(Change.DRIFT, u.OFFSET + _HOT_OUTLET, moment.time, *prior, first=moment.clock, ports=(_HOT_OUTLET,))


def error_of(term: Term, size: float, read: Floats) -> float:
    """Return the K by which a term of some size makes its probe read high."""
    return -size * (float(read[term.ports[0]]) - tuning.ROOM) if term.is_leak else size


def with_continuity(term: Term, size: float, moment: Moment) -> Term:
    """Add the odds of the steps that the probes made, which are taken to be Cauchy unless an event accounts for them.

    A slip moves its own probe by its size. Fouling moves the outlets apart, and a pump the cold side's two probes.
    """
    if moment.time == FROM_START:
        return term
    # So slight a step of the rise is what any turn of the pump gives, and no probe is loose for it.
    if (
        term.change is Change.SLIP
        and term.ports[0] != _HOT_OUTLET
        and abs(error_of(term, size, moment.read)) < tuning.LEAST_SLIP
    ):
        return term._replace(odds=term.odds + tuning.SLIGHT_SLIP_ODDS)

    def accounted(port: int, error: float | None = None, sign: float = 0.0) -> float:
        jump, usual = moment.own_jump(port)
        left = jump * (jump * sign < 0) if error is None else jump - error
        odds = math.log1p((jump / usual) ** 2) - math.log1p(left**2 / (usual**2 + (0.2 * (error or 0)) ** 2))
        return (
            min(odds, (odds + tuning.MOST_LONE_ODDS) / 2)
            if odds > 0
            else odds * (1.0 if moment.pause else tuning.UNSEEN_STEP)
        )

    odds = 0.0
    if term.change is Change.SLIP:
        odds = accounted(term.ports[0], error_of(term, size, moment.read))
        # A network steps by itself, so that is no sign of a slip. Only the lack of a step counts.
        odds = min(odds, 0.0) if term.ports[0] == _HOT_INLET else odds
    elif term.target == u.LEVEL:
        odds = accounted(_HOT_OUTLET, sign=size) + accounted(3, sign=-size)
    elif term.change is Change.PUMP:
        odds = accounted(2, sign=size) + accounted(3, sign=-size)
    return term._replace(odds=term.odds + odds)


def _swap_odds(moment: Moment, pairs: tuple[int, ...]) -> float:
    """Return the odds that the readings go on as before once they are put back."""
    if moment.time == FROM_START:
        return 0.0
    mended = moment.read.copy()
    for one, other in zip(pairs[::2], pairs[1::2], strict=True):
        mended[[one, other]] = mended[[other, one]]
    usual = tuning.HOT_INLET_STEP * (1 + moment.pause / (4 * HOUR))
    odds = np.log1p((moment.jumps / usual) ** 2) - np.log1p(((mended - moment.read + moment.jumps) / usual) ** 2)
    return float(np.clip(odds.sum(), -2 * tuning.MOST_LONE_ODDS, 2 * tuning.MOST_LONE_ODDS))
