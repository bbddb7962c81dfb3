"""The window of rows under one model, and the choice among its explanations."""

import math
from collections.abc import Iterable
from typing import Final

import numpy as np

from ..plant import Logbook, Plant
from ..readings import DAY, HOUR, Floats
from ..results import Change
from . import rows as column
from . import tuning
from . import unknowns as u
from .belief import Belief, Decision
from .detection import additions, endings, finalists, without
from .events import Table
from .fit import Fit, Problem, solve
from .model import sensitivity_of
from .published import model_of
from .rows import Rows, middle
from .start import Z95, Start, start_of
from .terms import FROM_START, Layout, Term

_MOMENTS: Final = 24  # at which events are tried; recent ones lie closer together
_DECISIONS: Final = 50  # that are remembered


class Window:
    """A belief with its model."""

    def __init__(self, plant: Plant, logbook: Logbook, belief: Belief) -> None:
        """Go on from a belief."""
        self.plant, self.logbook, self.belief = plant, logbook, belief
        self.model = model_of(plant, belief.anchor)

    def problem(self) -> Problem:
        """Return what all explanations have in common."""
        return Problem(self.model, self.belief.rows, self.belief.scatter.lasting, self.belief.arrival)

    def start(self) -> Start:
        """Return the deposit at the start that the level does not count."""
        belief, gain = self.belief, self.gain()
        if not belief.anchor.learned or not len(belief.fit.covariance):
            return Start()
        if belief.clean_start:
            return Start(*[min(max(gain or 0.0, 0.0), tuning.MOST_SHARE)] * 3)
        # An inferred flow has errors of the very shape that a Wilson plot looks for, and so have probes at the pinch.
        pinch = self.plant.sensor_accuracy / float(
            middle(sensitivity_of(belief.rows[column.TEMPERATURES], column.LEAST_CHANGE / 4))
        )
        known = belief.anchor.metered or self.plant.constant_cold_flow
        blur = tuning.WILSON_ERROR * belief.scatter.lasting[0] + pinch**2 if known else math.inf
        return start_of(self.model, belief.fit, blur, gain)

    def _table(self, problem: Problem, fit: Fit) -> Table:
        return Table(problem, fit, self.logbook, self.belief.scatter.habits, self.start().high)

    @property
    def throttled(self) -> float:
        """Return how far an unmetered flow has shown itself to follow thermostats: 0 under a steady pump, 1 at most."""
        anchor, trust = self.belief.anchor, float(self.belief.fit.values[u.TRUST])
        return 0.0 if anchor.metered and not anchor.shared else min(max(trust, 0.0), 1.0)

    def unknowns(self) -> Floats:
        """Return the unknowns as they are now."""
        return self.belief.fit.unknowns(self.belief.rows[:, -1:])[:, 0]

    def levels(self, rows: Rows) -> tuple[Floats, Floats]:
        """Return the level and its variance at the times of some rows."""
        fit, layout = self.belief.fit, Layout(self.belief.fit.terms)
        weights = np.zeros((rows.shape[1], len(fit.values)))
        weights[:, u.LEVEL], weights[:, u.COUNT :] = 1.0, layout.shapes(rows).T * (layout.targets == u.LEVEL)
        return weights @ fit.values, np.maximum(((weights @ fit.covariance) * weights).sum(axis=1), 0.0)

    def gain(self, before: float = math.inf) -> float | None:
        """Return how far below the start any sure cleaning has taken the level, or None if there was none."""
        belief, fit = self.belief, self.belief.fit
        gains = [] if belief.gain is None else [belief.gain]
        for index, term in enumerate(fit.terms, u.COUNT):
            if term.change is Change.CLEANING and term.stands and term.start < before and len(fit.covariance):
                moment = np.zeros((column.WIDTH, 1))
                moment[: column.HOURS, 0] = term.start, term.first
                level, doubt = float(fit.unknowns(moment)[u.LEVEL, 0]), math.sqrt(abs(fit.covariance[index, index]))
                if -fit.values[index] - Z95 * doubt > self.model.least_gain * (1 + level):
                    gains.append(-level)
        return max(gains, default=None)

    def search(self, onset: int | None) -> bool:
        """Try every event at the likely moments, and the end of each that stands. Tell whether one was accepted."""
        belief, problem = self.belief, self.problem()
        present, count = solve(problem, belief.fit, 4), belief.rows.shape[1]
        table = self._table(problem, present)
        marked = np.flatnonzero((belief.rows[column.PAUSE] > 0) | (table.lone.max(axis=0) > tuning.LONE_STEP))
        spread = count - np.geomspace(1, count, _MOMENTS).round().astype(int)
        moments = sorted({*spread.tolist(), *marked[-_MOMENTS // 2 :].tolist(), onset or 0} - {0})
        guesses = additions(problem, present, (term for index in moments for term in table.at(index)))
        fits = finalists(problem, (*guesses, *endings(problem, present)))
        self._choose(present, fits)
        return belief.fit is not present

    def refit(self, blank: Fit, kept: list[Fit]) -> None:
        """Weigh fits from nothing, with and without an installer's mistake, against those that are kept."""
        problem = self.problem()
        mistakes = self._table(problem, blank).from_start()
        guesses = (blank, *(blank.revised((*blank.terms, term), term.mean) for term in mistakes))
        sound, *others = (solve(problem, guess, 25, afresh=True) for guess in guesses)
        settled = (term for fit in kept for term in fit.terms if term.start > FROM_START)
        self._choose(sound, [*others, *(solve(problem, fit) for fit in kept)], settled)

    def review(self) -> None:
        """Weigh each event again whenever it has doubled in age, against any other near its moment and against none."""
        belief, clock = self.belief, self.belief.clock
        for decision in [each for each in belief.decisions if clock > 2 * each.clock - each.event.first]:
            event = next((term for term in belief.fit.terms if term.key == decision.event.key), None)
            age = decision.clock - decision.event.first
            if not event or event.key in belief.arrival.keys or event.start == FROM_START:
                continue
            if age > tuning.LAST_REVIEW_DAYS or belief.clock - event.first < 2 * HOUR / DAY:
                continue
            problem = self.problem()
            present, base = solve(problem, belief.fit, 3), solve(problem, without(belief.fit, [event]))
            index = int(np.searchsorted(belief.rows[column.TIME], event.start))
            # The others are sized where nothing has yet given way to the missing event.
            bare = without(present, [event])
            table = self._table(problem, bare)
            near = range(max(index - 2, 1), min(index + 3, belief.rows.shape[1])) if event.stands else ()
            others = (
                term for at in near for term in table.at(at) if term[:3] != event[:3] or term.excess != event.excess
            )
            belief.decisions.remove(decision)
            self._choose(base, [present, *finalists(problem, additions(problem, bare, others))])

    def _choose(self, base: Fit, others: list[Fit], settled: Iterable[Term] = ()) -> None:
        """Keep the likeliest explanation. If it adds an event to the base, note how close the next one comes."""
        belief, known = self.belief, {term.key for term in (*base.terms, *settled)}

        def added(fit: Fit) -> Term | None:
            return next((term for term in reversed(fit.terms) if term.is_event and term.key not in known), None)

        belief.fit, *rest = sorted((base, *others), key=lambda fit: -fit.score)
        best, now = belief.fit, belief.rows[:, -1:]
        if event := added(best):
            rival = next(fit for fit in rest if not (other := added(fit)) or other[:2] != event[:2])
            shift = float((rival.unknowns(now) - best.unknowns(now))[u.LEVEL, 0])
            odds, margin, other = best.score - base.score, best.score - rival.score, added(rival)
            decision = Decision(event, best.size(event), odds, other and other.change, margin, shift, belief.clock)
            earlier = [each for each in belief.decisions if each.event.key != event.key]
            belief.decisions = [*earlier[1 - _DECISIONS :], decision]
