"""The one table of events: what may have happened at a moment, how likely that is, and how large it would be.

An instrument is in the table only where it has evidence of its own: a step that the others did not make, a reading
that physics or the datasheet forbids, or, for a drift, a gap between the returns that no load accounts for.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..plant import Logbook, Method
from ..readings import DAY, HOUR, Floats
from ..results import Change, FlowSource
from . import rows as column
from . import tuning
from . import unknowns as u
from .anchor import flow_as_read, usual_flow
from .fit import Fit, Problem
from .flows import T1, T2, T11
from .rows import Rows, changes, middle
from .terms import FROM_START, Term


class Steps(NamedTuple):
    """For each probe and then the meters, row by row."""

    own: Floats  # how far it stepped against the others
    usual: Floats  # how far a sound one might have


def lone_steps(rows: Rows, habits: Floats) -> Steps:
    """Return the rows' steps, given by how many times each instrument outdoes that on this plant's usual day."""
    jumps, (hot_inlet, probe, meter) = rows[column.JUMPS], tuning.LEAST_STEPS
    # The hot inlet goes its own way; the other three move together with the load.
    one, other = jumps[(2, 1, 1),], jumps[(3, 3, 2),]
    own, usual, common = jumps.copy(), np.empty_like(jumps), (one + other) / 2
    own[1:4] -= common
    usual[0], usual[1:4] = hot_inlet, probe + (np.abs(one - other) + np.abs(common)) / 2
    # No load makes the returns cross, so a step that does is T2's own whatever the others did.
    read = rows[column.TEMPERATURES]
    crossed = read[1] - read[2] < -2 * probe
    own[1], usual[1] = np.where(crossed, jumps[1] - jumps[2], own[1]), np.where(crossed, probe, usual[1])
    # A flow that really changes moves the temperatures.
    drop, rise = changes(read)
    usual[4] = meter + np.abs(jumps[0] - jumps[1]) / drop + np.abs(jumps[3] - jumps[2]) / rise
    return Steps(own, usual * np.sqrt(1 + rows[column.PAUSE] / (8 * HOUR)) * np.maximum(habits[:, None], 1.0))


def recorded(times: tuple[float, ...], time: float, pause: float) -> bool:
    """Tell whether the operator recorded something at about a moment, or in the stop before it."""
    return any(time - pause - tuning.RECORD_DAYS * DAY <= each <= time + HOUR for each in times)


class Table:
    """The events that could be added to a fit."""

    def __init__(self, problem: Problem, fit: Fit, logbook: Logbook, habits: Floats, hidden: float) -> None:
        """Look at the window as the fit explains it. `hidden` is the most deposit that the start may have had."""
        self._problem, self._logbook, self._hidden = problem, logbook, hidden
        self._levels = fit.unknowns(problem.rows)[u.LEVEL]
        self._steps = steps = lone_steps(problem.rows, habits)
        self.lone = np.abs(steps.own) / steps.usual
        # A return that reads ever lower is the building's doing, unless the flow is known or the returns cross.
        lately = problem.rows[column.TEMPERATURES, -column.HOURS_A_DAY :]
        known = problem.model.anchor.metered or problem.model.plant.constant_cold_flow
        self._may_sink = known or bool(middle(lately[1] - lately[2]) < 0)
        # What the operator has checked is right as it reads.
        checked = (time for time in logbook.probes_checked if time <= problem.rows[column.TIME, -1] + HOUR / 2)
        self._vouched = max(checked, default=-math.inf) if problem.model.plant.sensor_checks else math.inf

    def at(self, index: int) -> Iterator[Term]:
        """Yield every event that could begin at a row."""
        time, clock, _, pause = self._problem.rows[: column.STEP, index].tolist()
        blank = Term(Change.SLIP, T2, time, clock, 0.0, 1.0, pause=pause)
        summer = tuning.LIKELY_ODDS if pause > tuning.WEEK * DAY else -math.inf
        for change, target, mean, deviation, odds in self._of_the_plant(index, time, pause):
            yield Term(change, target, time, clock, mean, deviation, max(odds, summer), pause)
        if time >= self._vouched:
            yield from self._of_sensors(index, blank)

    def _credit(self, place: int, index: int, sign: float = 0.0) -> float:
        """Return the odds that an event gains by accounting for a step. Steps are Cauchy, and odd ones abound."""
        accounted = self._steps.own[place, index] * sign >= 0
        return min(math.log1p(self.lone[place, index] ** 2), 2 * tuning.CLOSE_RIVAL) if accounted else 0.0

    def _of_the_plant(self, index: int, time: float, pause: float) -> Iterator[tuple[Change, int, float, float, float]]:
        model, rows = self._problem.model, self._problem.rows
        level, (blocked, spread) = float(self._levels[index]), tuning.BLOCKAGE
        total = max(1 + level, 1 - tuning.MOST_SHARE)
        if not model.plant.sensor_checks:
            # A typed value is meant as it stands.
            yield Change.CHANGEOVER, u.LEVEL, 0.0, 4 * spread * total, -tuning.RARE_ODDS / 2
            return
        switched = abs(rows[column.UNITS, index] - rows[column.UNITS, index - 1]) > tuning.FLOW_NOISE
        if switched or recorded(self._logbook.changeovers, time, pause):
            yield Change.CHANGEOVER, u.LEVEL, 0.0, spread * total, tuning.LIKELY_ODDS * switched
        else:
            # With the start unknown, there may be more deposit than was seen.
            deposit = max(level + (self._hidden), model.least_gain)
            odds = tuning.PUMP_ODDS if pause > HOUR else tuning.RARE_ODDS
            odds = 0.0 if recorded(self._logbook.cleanings, time, pause) else odds
            share, doubt = tuning.CLEANING_SHARE
            better, worse = self._credit(1, index, -1), self._credit(1, index, 1)
            yield Change.CLEANING, u.LEVEL, -share * deposit, doubt * deposit, odds + better
            yield Change.BLOCKAGE, u.LEVEL, blocked * total, spread * total, tuning.PLANT_ODDS + worse
        if model.method is Method.PHI:
            # Φ moves with the load, which moves more probes than one.
            if self.lone[1:4, index].max() < 2 * tuning.LONE_STEP:
                yield Change.PUMP, u.LEVEL, 0.0, model.least_gain / 2 * total, tuning.LIKELY_ODDS / 2
        elif model.plant.three_probes or model.anchor.shared or np.isnan(rows[column.METERS, index]).all():
            yield Change.PUMP, u.PUMP, 0.0, tuning.FLOW_CHANGE, tuning.LIKELY_ODDS if switched else tuning.PUMP_ODDS
            if model.anchor.law is FlowSource.RADIATORS:
                yield Change.BUILDING, u.BUILDING, 0.0, tuning.FLOW_CHANGE, tuning.PLANT_ODDS

    def _of_sensors(self, index: int, blank: Term) -> Iterator[Term]:
        model, row = self._problem.model, self._problem.rows[:, index]
        # With little before it and much after, a step would be only a free offset, and no evidence of its own.
        stale = blank.first < tuning.WEEK < self._problem.rows[column.CLOCK, -1] - blank.first
        for place in () if stale else np.flatnonzero(self.lone[:, index] > tuning.LONE_STEP).tolist():
            step, usual = float(self._steps.own[place, index]), float(self._steps.usual[place, index])
            odds = tuning.SENSOR_ODDS + self._credit(place, index)
            term = blank._replace(target=T1 + place, mean=step, deviation=usual + abs(step) / 10, odds=odds)
            if term.target > T11:
                # No plant changes a flow and leaves every temperature as it was.
                yield term._replace(change=Change.GAIN, target=u.GAIN, odds=odds + self._credit(place, index))
            # Against steam, the supply is the only probe that fouling moves.
            elif place != (3 if model.plant.steam else 2 if model.plant.three_probes else None):
                excess = float(row[column.TEMPERATURES][place]) - tuning.ROOM
                if step * excess > 0:  # a probe that comes loose goes toward the room
                    yield term._replace(odds=odds + tuning.RARE_ODDS - tuning.SENSOR_ODDS)
                else:
                    yield from (term, term._replace(excess=excess * (abs(excess) > abs(step))))
        if model.method is Method.RESISTANCE:
            for mean in (tuning.DRIFT, -tuning.DRIFT)[: 1 + self._may_sink]:
                yield blank._replace(change=Change.DRIFT, mean=mean, deviation=2 * tuning.DRIFT, odds=tuning.RARE_ODDS)

    def from_start(self) -> Iterator[Term]:
        """Yield an installer's mistakes: returns that cross, or a meter far from the datasheet's flow."""
        model, rows = self._problem.model, self._problem.rows
        if self._vouched > -math.inf or model.method is Method.PHI:
            return
        read, (usual, doubt) = rows[column.TEMPERATURES], usual_flow(model.plant)
        if (gap := float(middle(read[1] - read[2]))) < -tuning.LEAST_SLIP / 2:
            yield Term(Change.SLIP, T2, FROM_START, 0.0, gap, tuning.LEAST_SLIP, tuning.PUMP_ODDS)
        if model.anchor.sized and abs(gain := flow_as_read(model.anchor, rows) - usual) > tuning.WRONG_UNIT:
            yield Term(Change.GAIN, u.GAIN, FROM_START, 0.0, gain, doubt, tuning.PUMP_ODDS)
