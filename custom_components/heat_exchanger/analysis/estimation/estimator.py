"""The estimator: when the window is fitted, when events are weighed, and when it moves on."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...thermal.exchange import Ports
from ..evidence.point import SteadyHour
from ..plant import Application, Logbook, Plant
from ..readings import DAY, HOUR, Floats
from . import rows as column
from . import tuning, weighing
from . import unknowns as u
from .anchor import Anchor, find_anchor
from .belief import Belief, Unease
from .bypass import speaks_for_bypass
from .events import Circumstances
from .fit import Fit, solve
from .horizon import first_past, growth, move_on, next_knot
from .model import Model, Residuals, sensitivity_as_read
from .noise import first_noise, learned_noise, measure, unrest_of
from .rows import Rows, rows_of
from .terms import Change, Layout


class Lesson(NamedTuple):
    """What an hour turned out to be."""

    cold_rate: float  # of all units, in the anchor's units
    ports: Ports  # as they truly were
    level: float
    variance: float  # of the level, by the fit alone
    support: int = 1  # hours of it that the estimate gained: none if this one disagreed
    refitted: bool = False


class Prediction(NamedTuple):
    """An hour against the present fit."""

    hour: SteadyHour
    row: Floats
    squares: float
    freedom: float
    lesson: Lesson


class Estimator:
    """Advances a Belief."""

    def __init__(self, plant: Plant, belief: Belief) -> None:
        """Go on from a belief."""
        self.plant, self.belief = plant, belief
        self.model = Model(plant, belief.anchor)
        self._layout = Layout(belief.fit.terms)
        self._predictions: tuple[object, object, dict[float, Prediction]] = None, None, {}

    @classmethod
    def begin(cls, plant: Plant, logbook: Logbook, first: SteadyHour) -> Estimator:
        """Return the belief before any reading."""
        row = rows_of([first], plant, np.zeros(1), 0.0)
        belief = _blank(plant, logbook, find_anchor(plant, row, None), row, first.time)
        belief.rows = row[:, :0]
        return cls(plant, belief)

    @property
    def layout(self) -> Layout:
        """Return the present terms as arrays."""
        if self._layout.terms is not self.belief.fit.terms:
            self._layout = Layout(self.belief.fit.terms)
        return self._layout

    def unknowns(self) -> Floats:
        """Return the unknowns as they are now."""
        return self._unknowns(self.belief.rows[:, -1:])[:, 0]

    def levels(self, time: Floats, clock: Floats) -> tuple[Floats, Floats]:
        """Return the level and its variance at moments in the window. Without a datasheet it counts from the start."""
        fit, layout, counts = self.belief.fit, self.layout, not self.belief.anchor.learned
        weights = np.zeros((len(time), len(fit.values)))
        weights[:, u.LEVEL], weights[:, u.START] = 1.0, counts
        weights[:, u.COUNT :] = layout.shapes(time, clock).T * (layout.targets == u.LEVEL)
        variance = np.maximum(((weights @ fit.covariance) * weights).sum(axis=1), 0.0)
        return weights @ fit.values, variance + counts * (weights @ fit.by_start * fit.start.deviation) ** 2

    def take(self, hour: SteadyHour, known: Circumstances, coming: Sequence[SteadyHour] = ()) -> Lesson:
        """Learn from a steady hour. Naming those that may come next, on the same day, only saves time."""
        belief, model = self.belief, self.model
        pause = hour.time - belief.time - HOUR if belief.hours else 0.0
        if pause > tuning.SEASON_DAYS * DAY and belief.restless_days:
            belief.unrest = max(belief.unrest, tuning.AUTUMN_UNREST)
        seen = self._predict(hour, coming)
        seen.row[column.PAUSE] = max(pause, 0.0)
        belief.rows, belief.hours = np.concatenate((belief.rows, seen.row[:, None]), axis=1), belief.hours + 1
        self._follow_terms(known)
        earlier, support = belief.fit, 1
        if belief.hours in tuning.YOUNG_HOURS or belief.hours in tuning.AFRESH_HOURS:
            self._grow_up(known)
            model, seen = self.model, self._predict(hour, ())
        if not belief.bypass_days and weighing.is_uneasy(model, belief, seen.squares, seen.freedom, known):
            support = weighing.explain(model, belief, known)
        if belief.hours % 6 == 0:
            weighing.review(model, belief, known, oldest=tuning.FIRST_REVIEW_DAYS)
        seen = self._predict(hour, coming)
        belief.impossible_hours = (belief.impossible_hours + 1) * (seen.squares == math.inf)
        calm = belief.unrest < tuning.RESTLESS or not belief.calm_days
        agrees = calm and seen.squares <= tuning.SURPRISE**2 + 2 * (seen.freedom - 1)
        return Lesson(*seen.lesson[:4], support * agrees, belief.fit is not earlier)

    def close_day(self, known: Circumstances) -> None:
        """Fit the window with the day's hours, weigh its events again, and move it on."""
        belief = self.belief
        belief.days += 1
        self._restart_if_bettered(known)
        scans = belief.days % tuning.SCAN_DAYS == 0
        if scans or belief.days % tuning.FIT_DAYS == 0 or belief.days < tuning.DAILY_FITS or belief.unease.odds:
            belief.fit = solve(belief.problem(self.model), belief.fit, 2 + 4 * bool(belief.unease.odds))
        if not belief.bypass_days:
            weighing.review(self.model, belief, known, oldest=tuning.LAST_REVIEW_DAYS)
            if scans:
                weighing.look_back(self.model, belief, known)
        hours = belief.hours - belief.closed_hours
        hourly = self._learn_scatter(keep=True)
        if not (self._follow_calm(known, hours) or self._follow_bypass(known, hourly)):
            move_on(self.model, belief, hourly)

    def _unknowns(self, rows: Rows) -> Floats:
        layout = self.layout
        return layout.unknowns(self.belief.fit.values, layout.shapes(rows[column.TIME], rows[column.CLOCK]))

    def _residuals(self, rows: Rows) -> Residuals:
        mended, blind = self.layout.mended(rows)
        return self.model.residuals(mended, self._unknowns(rows), self.belief.noise, blind)

    def _predict(self, hour: SteadyHour, coming: Sequence[SteadyHour]) -> Prediction:
        """Compare an hour with the fit. Many cost little more than one, so the coming ones are done with it."""
        belief, (fit, noise, predictions) = self.belief, self._predictions
        found = predictions.get(hour.time)
        if found and found.hour is hour and fit is belief.fit and noise is belief.noise:
            return found
        hours = [hour, *coming]
        clock = belief.clock + min((hour.time - belief.time) / DAY, tuning.LONGEST_PAUSE) if belief.hours else 0.0
        rows = rows_of(
            hours, self.plant, clock + (np.array([each.time for each in hours]) - hour.time) / DAY, belief.unrest
        )
        residuals = self._residuals(rows)
        rates = belief.anchor.cold_rate * np.exp(residuals.flow.clip(-30.0, 30.0))
        figures = np.array(
            (residuals.squares, residuals.freedom, rates, *self.levels(rows[column.TIME], rows[column.CLOCK]))
        )
        predictions = {
            each.time: Prediction(each, row, squares, freedom, Lesson(rate, Ports._make(true), level, variance))
            for each, row, (squares, freedom, rate, level, variance), true in zip(
                hours, rows.T, figures.T.tolist(), residuals.temperatures.T.tolist(), strict=True
            )
        }
        self._predictions = belief.fit, belief.noise, predictions
        return predictions[hour.time]

    def _follow_terms(self, known: Circumstances) -> None:
        """Begin the next stretch of growth when it is due, and end the freezing of a probe that has moved."""
        belief = self.belief
        if belief.clock >= self.layout.last_knot + _knot_days(belief.anchor):
            belief.fit = next_knot(self.model, belief.fit, belief.time, belief.clock)
        frozen = (term for term in self.layout.sizeless if term.change is Change.FROZEN and term.stands)
        if thawed := [term for term in frozen if known.still_since[term.ports[0]] > term.start]:
            terms = (term._replace(end=belief.time) if term in thawed else term for term in belief.fit.terms)
            belief.fit = belief.fit.revised(tuple(terms))

    def _grow_up(self, known: Circumstances) -> None:
        belief = self.belief
        if self._restart_if_bettered(known):
            return
        if belief.hours > 1:
            belief.fit = solve(belief.problem(self.model), belief.fit, 12)
        if belief.hours in tuning.AFRESH_HOURS and belief.whole:
            weighing.fit_afresh(self.model, belief, known)
        if belief.hours <= tuning.YOUNG_HOURS[-1]:
            self._learn_scatter(keep=False)

    def _restart_if_bettered(self, known: Circumstances) -> bool:
        belief = self.belief
        anchor = find_anchor(self.plant, self.layout.mended(belief.rows)[0], belief.anchor)
        upset = belief.unease.odds > tuning.SEARCH_ODDS or any(
            t.change is Change.SLIP and t.stands for t in belief.fit.terms
        )
        if anchor == belief.anchor or (upset and anchor.basis is belief.anchor.basis):
            return False
        level = float(self._unknowns(belief.rows[:, :1])[u.LEVEL, 0]) * (anchor.learned and not belief.whole)
        self._restart(known, anchor, belief.rows, level)
        return True

    def _restart(self, known: Circumstances, anchor: Anchor, rows: Rows, level: float = 0.0) -> None:
        """Fit some rows anew under an anchor. The rows are kept as read, so nothing of them is lost."""
        belief, blank = self.belief, _blank(self.plant, known.logbook, anchor, rows, self.belief.began, level)
        belief.anchor, belief.rows, belief.past, belief.fit = anchor, rows, blank.past, blank.fit
        belief.noise, belief.scatter, belief.unease, belief.rival = blank.noise, [], Unease(), None
        self.model = Model(self.plant, anchor)
        weighing.fit_afresh(self.model, belief, known)
        self._learn_scatter(keep=False)
        if not belief.bypass_days:
            weighing.find_again(self.model, belief, known)

    def _learn_scatter(self, *, keep: bool) -> Residuals:
        """Learn from the last day's misfits, and return the residuals of all hours that are not yet merged."""
        belief = self.belief
        hours = belief.rows[:, np.searchsorted(belief.rows[column.TIME], belief.hourly_from) :]
        residuals = self._residuals(hours)
        if keep:
            today = hours[:, max(hours.shape[1] - (belief.hours - belief.closed_hours), 0) :]
            belief.unrest = today[column.UNREST] = unrest_of(residuals, today.shape[1], belief.unrest)
            belief.closed_hours = belief.hours
            belief.restless_days += belief.unrest > tuning.RESTLESS
        # Restless days count only on a plant that has never had another.
        if belief.unrest < tuning.RESTLESS or not belief.calm_days:
            days = [*belief.scatter[1 - tuning.NOISE_DAYS :], measure(self.model, residuals, belief.unrest)]
            belief.noise, belief.scatter = learned_noise(self.model, days), days if keep else belief.scatter
        # Where the returns read alike or crossed, all that the model makes of them rests on an offset that it guessed.
        inferred = self.plant.three_probes or self.layout.blames_sensors
        read = residuals.temperatures if inferred else hours[column.TEMPERATURES]
        sensitivities = np.minimum(residuals.sensitivity, sensitivity_as_read(read, tuning.LEAST_END))
        higher = float(np.sort(sensitivities)[int(tuning.HIGHER_LOAD * len(sensitivities))])
        higher /= max(belief.unrest / tuning.RESTLESS, 1.0) ** 2
        # A few mild days do not undo what colder ones showed.
        belief.sensitivity = max(higher, keep * (1 - 1 / tuning.SENSITIVITY_DAYS) * belief.sensitivity)
        # Later days tell of the start too, but less: more may have grown in between.
        age = (belief.time - belief.began) / DAY / tuning.SENSITIVITY_DAYS
        belief.first_sensitivity = max(belief.sensitivity / max(age, 1.0) ** 2, belief.first_sensitivity * (age > 1))
        return residuals

    def _follow_calm(self, known: Circumstances, hours: int) -> bool:
        """Count the calm days. Tell whether the first ones, after a restless start, have begun all anew."""
        belief = self.belief
        if belief.calm_days >= tuning.CALM_DAYS:
            return False
        calm = belief.unrest < tuning.CALM and hours >= tuning.CALM_HOURS
        belief.calm_days, belief.calm_hours = (belief.calm_days + 1) * calm, (belief.calm_hours + hours) * calm
        restless = belief.restless_days > belief.days / 3
        if belief.calm_days < tuning.CALM_DAYS or not (restless and belief.whole):
            return False
        # What a plant showed while it ran by fits and starts is no measure of clean.
        self._begin_anew(known, belief.rows[:, -min(belief.calm_hours, tuning.HOURLY_ROWS * 3 // 2) :])
        return True

    def _begin_anew(self, known: Circumstances, rows: Rows) -> None:
        belief = self.belief
        belief.began, belief.floor, belief.cleaned, belief.settled_steps = float(rows[column.TIME, 0]), 0.0, False, ()
        self._restart(known, belief.anchor, rows)

    def _follow_bypass(self, known: Circumstances, hourly: Residuals) -> bool:
        """Count the days that speak for a bypass. Tell whether one has begun or ended, so that all was begun anew."""
        belief, plant = self.belief, self.plant
        if plant.application is not Application.HEATING or plant.three_probes or not plant.sensor_checks:
            return False
        hours = belief.rows[:, -min(len(hourly.flow), tuning.BYPASS_HOURS) :]
        before, days = belief.bypass_days, belief.bypass_days + speaks_for_bypass(hours, hourly)
        if not before:
            belief.bypass_since = float(hours[column.TIME, 0])
        if not (days < tuning.BYPASS_DAYS <= before):
            belief.bypass_days = min(max(days, 0), tuning.MOST_BYPASS_DAYS)
            if not before < tuning.BYPASS_DAYS <= days:
                return False
            # The events that were found only stood in for it.
            self._restart(known, belief.anchor, belief.rows[:, belief.rows[column.TIME] >= belief.bypass_since])
            return True
        # The probe has been moved, and what was fitted to its old place is void. One more day must confirm that.
        belief.bypass_days = days
        self._begin_anew(known, hours)
        return True


def _knot_days(anchor: Anchor) -> float:
    return tuning.PHI_KNOT_DAYS if anchor.by_phi else tuning.KNOT_DAYS


def _blank(plant: Plant, logbook: Logbook, anchor: Anchor, rows: Rows, began: float, level: float = 0.0) -> Belief:
    """Return a belief that has rows but has not been fitted to them."""
    model = Model(plant, anchor)
    clean_start = plant.clean_start or any(
        -tuning.SEASON_DAYS * DAY <= time - began <= HOUR for time in logbook.cleanings
    )
    past, values = first_past(model, clean_start=clean_start, level=level)
    first = growth(model, float(rows[column.TIME, 0]), float(rows[column.CLOCK, 0]))
    fit = Fit((first,), np.append(values, 0.0), np.zeros((u.COUNT + 1,) * 2), np.zeros(u.COUNT + 1))
    for time, clock in rows[(column.TIME, column.CLOCK),].T.tolist():
        if clock >= fit.terms[-1].first + _knot_days(anchor):
            fit = next_knot(model, fit, time, clock)
    return Belief(anchor, rows, past, fit, first_noise(model), began, clean_start)
