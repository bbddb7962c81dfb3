"""The estimator: when the window is fitted, when events are weighed, and when it moves on."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Final, NamedTuple

import numpy as np

from ...thermal.exchange import Ports
from ..evidence.point import SteadyHour
from ..plant import Logbook, Plant
from ..readings import DAY, HOUR, Floats
from ..results import Change
from . import horizon, tuning
from . import rows as column
from . import unknowns as u
from .anchor import Anchor, find_anchor
from .belief import Belief, Cusum
from .fit import loss, solve
from .published import model_of
from .rows import HOURS_A_DAY, middle, rows_of
from .terms import FROM_START, RENEWALS, Term
from .window import Window

# A young estimate is fitted from nothing at these hours, so that no early guess stands.
_AFRESH_HOURS: Final = frozenset({1, 2, 18, *(3 * 2**power for power in range(9))})
_CALM: Final = float(loss(np.array(tuning.SURPRISE / 2)))  # up to which an hour counts against a change


class Innovation(NamedTuple):
    """An hour against the present fit."""

    hour: SteadyHour
    row: Floats
    kelvins: float
    loss: float
    surprising: bool
    cold_rate: float  # of all units, in the anchor's units
    ports: Ports  # as they truly were
    level: float
    variance: float  # of the level, by the fit alone


class Estimator(Window):
    """Advances a Belief."""

    _innovations: tuple[object, dict[float, Innovation]] = None, {}

    @classmethod
    def begin(cls, plant: Plant, logbook: Logbook, first: SteadyHour) -> Estimator:
        """Return the belief before any reading."""
        rows = rows_of([first], plant)
        anchor = find_anchor(plant, rows, None)
        clean = plant.clean_start or any(-tuning.WEEK * DAY <= time - first.time <= HOUR for time in logbook.cleanings)
        arrival, fit = horizon.blank(model_of(plant, anchor), rows, clean_start=clean, level=0.0)
        return cls(plant, logbook, Belief(anchor, rows[:, :0], arrival, fit, first.time, clean))

    def take(self, hour: SteadyHour, coming: Sequence[SteadyHour] = ()) -> tuple[Innovation, int]:
        """Learn from a steady hour. Return it as it is now understood, and the hours that came to agree with the fit.

        Naming those that may come next, on the same day, only saves time.
        """
        belief = self.belief
        seen = self._innovation(hour, coming) if belief.hours else None
        row = self._follow(seen.row) if seen else rows_of([hour], self.plant)[:, 0]
        belief.rows = np.concatenate((belief.rows, row[:, None]), axis=1)
        belief.hours, belief.today, earlier = belief.hours + 1, belief.today + 1, belief.fit
        knotted = horizon.with_knots(self.model, earlier, belief.time, belief.clock)
        if knotted is not earlier:
            belief.fit = solve(self.problem(), knotted, 1)
        if belief.hours in _AFRESH_HOURS and belief.whole:
            self._restart(find_anchor(self.plant, belief.rows, belief.anchor))
        onset = self._accumulate(seen) if seen else None
        explained = onset is not None and self.search(onset)
        self.review()
        support, belief.cusum = 1, Cusum() if explained else belief.cusum
        if belief.fit is earlier and seen:
            belief.innovations = [*belief.innovations[1 - HOURS_A_DAY :], seen.kelvins]
        else:
            residuals = self.problem().residuals(belief.fit)
            belief.innovations = (residuals.kelvins * belief.scatter.worth(residuals))[-HOURS_A_DAY:].tolist()
            support = int((~residuals.surprising[onset:]).sum()) if explained else 1
        seen = self._innovation(hour, coming)
        return seen, support * (not seen.surprising)

    def close_day(self) -> None:
        """Fit the window with the day's hours, look over it for slow changes, and move it on."""
        belief = self.belief
        belief.days += 1
        anchor = find_anchor(self.plant, belief.rows, belief.anchor)
        if not self.plant.shared_meter and anchor.law is belief.anchor.law:
            anchor = replace(anchor, shared=belief.scatter.shared)
        if anchor != belief.anchor:
            self._restart(anchor)
        if belief.days % tuning.WEEK == 0 or belief.cusum.odds > tuning.SEARCH_ODDS:
            self.search(self._onset())
            belief.cusum = Cusum()
        else:
            belief.fit = solve(self.problem(), belief.fit, 2)
        self._learn_scatter()
        self._fold()

    def mask(self, since: float) -> bool:
        """Set aside the hours from a moment on. Tell whether any are left."""
        belief = self.belief
        count = int(np.searchsorted(belief.rows[column.TIME], since))
        if not count and belief.whole:
            return False
        belief.rows = belief.rows[:, : max(count, 1)]
        belief.merged, belief.today, belief.cusum = min(belief.merged, max(count, 1)), 0, Cusum()
        belief.fit = solve(self.problem(), horizon.cut(belief.fit, belief.time + 1))
        belief.innovations, belief.decisions = [], [each for each in belief.decisions if each.event.start < since]
        return True

    def trust_sensors(self) -> None:
        """Take the sensors as they now read for right, and what was blamed on them for a change of the plant."""
        belief = self.belief
        if not (blamed := [term for term in belief.fit.terms if term.blames_sensor]):
            return
        # What reaches back before the window can only end there.
        since = max(min(term.start for term in blamed), FROM_START if belief.whole else belief.rows[column.TIME, 0])
        terms = [term._replace(end=since) if term in blamed else term for term in belief.fit.terms]
        terms = [term for term in terms if term.end > term.start or term.key in belief.arrival.keys]
        if since != FROM_START:
            clock = float(np.interp(since, *belief.rows[: column.HOURS]))
            changes = ((Change.CHANGEOVER, u.LEVEL), (Change.PUMP, u.PUMP), (Change.BUILDING, u.BUILDING))
            steps = (Term(change, target, since, clock, 0.0, 4 * tuning.FLOW_CHANGE) for change, target in changes)
            terms += [step for step in steps if all(step.key != term.key for term in terms)]
        belief.fit = solve(self.problem(), belief.fit.revised(tuple(terms)), 25, afresh=True)

    def _innovation(self, hour: SteadyHour, coming: Sequence[SteadyHour]) -> Innovation:
        """Compare an hour with the fit. Many cost little more than one, so the coming ones are done with it."""
        belief, (fit, known) = self.belief, self._innovations
        if fit is belief.fit and (found := known.get(hour.time)) and found.hour is hour:
            return found
        hours = [hour, *coming]
        rows = rows_of(hours, self.plant)
        pause = min((hour.time - belief.time) / DAY, tuning.LONGEST_PAUSE)
        # In whole hours, so that rounding cannot depend on how many come at once.
        clock = belief.clock + pause + (rows[column.TIME] - hour.time) / DAY
        rows[column.CLOCK] = np.round(clock * HOURS_A_DAY) / HOURS_A_DAY
        rows[column.SCATTER] = belief.scatter.hourly[:, None]
        residuals = self.model.residuals(rows, belief.fit.unknowns(rows), belief.scatter.lasting)
        rates = belief.anchor.cold_rate * np.exp(residuals.flow.clip(-30.0, 30.0))
        figures = (
            residuals.kelvins * belief.scatter.worth(residuals),
            loss(residuals.misfits).max(axis=0),
            residuals.surprising,
            rates,
        )
        told = zip(hours, rows.T, *(each.tolist() for each in figures), residuals.temperatures.T.tolist(), strict=True)
        levels = zip(*(each.tolist() for each in self.levels(rows)), strict=True)
        known = {
            each.time: Innovation(each, row, kelvins, cost, odd, rate, Ports._make(true), *level)
            for (each, row, kelvins, cost, odd, rate, true), level in zip(told, levels, strict=True)
        }
        self._innovations = belief.fit, known
        return known[hour.time]

    def _follow(self, row: Floats) -> Floats:
        """Fill in what a row says against the one before it."""
        rows = self.belief.rows
        row[column.PAUSE] = max(row[column.TIME] - self.belief.time - HOUR, 0.0)
        # The last row before a stop may be of pipes that were already cooling.
        jumps = row - (middle(rows[:, -3:]) if row[column.PAUSE] else rows[:, -1])
        meters = [jump for jump in jumps[column.METERS].tolist() if not math.isnan(jump)]
        row[column.JUMPS] = *jumps[column.TEMPERATURES], sum(meters) / max(len(meters), 1)
        return row

    def _accumulate(self, seen: Innovation) -> int | None:
        """Add an hour to the CUSUM. If it is time to look for a cause, return the row since which it has risen."""
        belief = self.belief
        if not belief.cusum.odds:
            belief.cusum = Cusum(since=belief.time)
        cusum, odds = belief.cusum, tuning.HOUR_WEIGHT * (seen.loss - _CALM)
        cusum.odds = max(0.0, cusum.odds + odds)
        # A fault may end at any time, and a typed value is meant as it stands.
        eager = not self.plant.sensor_checks or any(term.blames_sensor for term in belief.fit.terms)
        if odds < 0 or cusum.odds < max(tuning.SEARCH_ODDS * (not eager), 2 * cusum.searched_at):
            return None
        cusum.searched_at = cusum.odds
        return self._onset()

    def _onset(self) -> int:
        belief = self.belief
        return max(int(np.searchsorted(belief.rows[column.TIME], belief.cusum.since, side="right")) - 1, 0)

    def _restart(self, anchor: Anchor) -> None:
        """Fit the window from nothing. Its rows are kept as read, so another anchor loses nothing of them."""
        belief, same = self.belief, anchor == self.belief.anchor
        # The reference outlives the rows that showed it.
        counted = (anchor.learned or belief.clean_start) and not belief.whole
        level = float(belief.fit.unknowns(belief.rows)[u.LEVEL, 0]) if counted else 0.0
        belief.scatter.flow = belief.scatter.flow if same else None
        belief.anchor, self.model = anchor, model_of(self.plant, anchor)
        arrival, blank = horizon.blank(self.model, belief.rows, clean_start=belief.clean_start, level=level)
        # Some priors rest on the first readings, and the first days put those right.
        if not (same and belief.days > 1):
            belief.arrival = arrival
        blank.values[belief.arrival.free] = belief.arrival.mean
        kept, belief.fit = [belief.fit] if same and belief.hours > 1 else [], belief.fit if same else blank
        self.refit(blank, kept)
        for _ in range(0 if same else 3):
            if not self.search(None):
                break
        if not belief.days:
            belief.scatter.learn(
                belief.rows, self.problem().residuals(belief.fit), slice(0, belief.hours), self.throttled
            )

    def _learn_scatter(self) -> None:
        """Learn from the day's misfits, and merge the hours that have had a day to be explained."""
        belief, rows = self.belief, self.belief.rows
        if belief.today:
            belief.scatter.note_day(self.plant, rows[:, belief.merged :], belief.today)
        belief.today, old = 0, slice(belief.merged, max(rows.shape[1] - HOURS_A_DAY, 0))
        if old.stop - old.start >= HOURS_A_DAY // 2:
            residuals = self.problem().residuals(belief.fit)
            belief.scatter.learn(rows, residuals, old, self.throttled)
            blocks = horizon.blocks(belief.fit, rows[:, old], residuals.misfits[:, old], residuals.flow[old])
            belief.rows = np.concatenate((rows[:, : old.start], blocks, rows[:, old.stop :]), axis=1)
            belief.merged += blocks.shape[1]

    def _fold(self) -> None:
        belief, earlier = self.belief, self.belief.fit.terms
        knots = [term for term in earlier if term.change is Change.GROWTH]
        if len(knots) <= tuning.WINDOW_KNOTS or knots[tuning.FOLDED_KNOTS].start <= belief.rows[column.TIME, 0]:
            return
        edge, count = knots[tuning.FOLDED_KNOTS], belief.rows.shape[1]
        belief.gain = self.gain(before=edge.start)
        belief.rows, belief.arrival, guess = horizon.fold(self.problem(), belief.fit, edge)
        belief.merged = max(belief.merged - count + belief.rows.shape[1], 0)
        belief.renewals += tuple(t for t in earlier if t.change in RENEWALS and t.stands and t not in guess.terms)
        belief.fit = solve(self.problem(), guess, 2)
