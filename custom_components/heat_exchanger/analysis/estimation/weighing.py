"""Decides among explanations: when the readings disagree, as an event ages, and from nothing as a check."""

import math

import numpy as np

from . import rows as column
from . import tuning
from . import unknowns as u
from .belief import Belief, Rival, Unease
from .events import Circumstances, Moment, near
from .fit import Fit, solve
from .horizon import first_past
from .model import Model
from .search import always_so, finalists, guesses_at, scan, without
from .terms import FROM_START, OF_SENSORS, Change, Layout, Term


def is_uneasy(model: Model, belief: Belief, squares: float, count: float, known: Circumstances) -> bool:
    """Add an hour to the odds that something has changed, and tell whether to look for it."""
    squares = min(squares, tuning.FARTHEST**2)
    odds = math.log((tuning.TAILS + squares) / (tuning.TAILS + count + tuning.CALM_SQUARE))
    if not belief.unease.odds:
        belief.unease = Unease(since=belief.time)
    unease = belief.unease
    unease.odds = max(0.0, unease.odds + odds * (tuning.TAILS + count) / 2 * model.hour_weight)
    if unease.odds < max(tuning.EAGER_ODDS, 2 * unease.searched_at) or odds < 0:
        return False
    moment, logbook = Moment.at(belief.problem(model), _onset(belief)), known.logbook
    expected = (
        moment.switched or not model.plant.sensor_checks or near((*logbook.cleanings, *logbook.changeovers), moment)
    )
    mendable = any(term.change in OF_SENSORS and term.stands for term in belief.fit.terms)
    return expected or mendable or unease.odds >= tuning.SEARCH_ODDS


def _onset(belief: Belief) -> int:
    return max(int(np.searchsorted(belief.rows[column.TIME], belief.unease.since, side="right")) - 1, 0)


def explain(model: Model, belief: Belief, known: Circumstances) -> int:
    """Weigh the table of events at the hour since which the readings disagree. Return the hours explained."""
    problem, onset = belief.problem(model), _onset(belief)
    belief.unease.searched_at = belief.unease.odds
    # A fit may have leaned toward the first odd hours, and since come back.
    before = problem.residuals(belief.fit, belief.rows[:, max(onset - tuning.HOURLY_ROWS, 0) : onset + 1]).surprising[
        :-1
    ]
    onset -= int(np.cumprod(before[::-1]).sum())
    guesses = guesses_at(problem, belief.fit, onset, known)
    # A change that followed an odd hour begins where the misfit leapt, and one that took hours is a step half-way.
    squares = np.log(
        np.minimum(belief.problem(model).residuals(belief.fit, belief.rows[:, onset:]).squares, tuning.FARTHEST**2)
        + tuning.TAILS
    )
    leaps = np.diff(squares[:-1], prepend=math.log(2 * tuning.TAILS))
    later = {int(leaps.argmax()) if len(squares) > 2 else 0, len(squares) // 2 * (len(squares) > tuning.SLOW_ONSET)} - {
        0
    }
    guesses += [guess for leap in sorted(later) for guess in guesses_at(problem, belief.fit, onset + leap, known)]
    guesses.sort(key=lambda guess: -guess.odds)
    typed = not model.plant.sensor_checks
    fits = finalists(problem, guesses, -math.inf) if typed else finalists(problem, guesses)
    if not fits:
        return 1
    present = solve(problem, belief.fit, 4)
    # A typed value is meant as it stands.
    choose(belief, fits if typed else [present, *fits])
    if belief.fit is present:
        return 1
    belief.unease = Unease()
    return int((~belief.problem(model).residuals(belief.fit, belief.rows[:, onset:]).surprising).sum())


def choose(belief: Belief, fits: list[Fit]) -> None:
    """Keep the likeliest explanation, and note how close the next one comes."""
    best, *others = sorted(fits, key=lambda fit: -fit.score)
    before = {term.key for term in belief.fit.terms}
    new = [term for term in best.terms if term.is_event and term.key not in before]
    belief.fit = best
    if new and others:
        belief.rival = _rival(belief, new[-1], others[0])


def _rival(belief: Belief, event: Term, other: Fit) -> Rival:
    gap = _level(belief, other) - _level(belief, belief.fit)
    return Rival(event, belief.fit.score - other.score, gap, Layout(other.terms).blames_sensors)


def _level(belief: Belief, fit: Fit) -> float:
    layout, row = Layout(fit.terms), belief.rows[:, -1:]
    unknowns = layout.unknowns(fit.values, layout.shapes(row[column.TIME], row[column.CLOCK]))
    return float(unknowns[u.LEVEL, 0] + (not belief.anchor.learned) * unknowns[u.START, 0])


def review(model: Model, belief: Belief, known: Circumstances, oldest: float) -> None:
    """Weigh each event again as it ages, against every other one at its moment and against none."""
    clock = belief.clock
    for key in [term.key for term in belief.fit.terms if term.is_event and term.key not in belief.past.keys]:
        event = next((term for term in belief.fit.terms if term.key == key), None)
        if event is None or not model.plant.sensor_checks:
            continue
        seen = max(event.reviewed - event.first, 0.0)
        if seen > oldest or clock - event.first < max(tuning.FIRST_REVIEW_DAYS, tuning.REVIEW_SPACING * seen):
            continue
        problem, checked = belief.problem(model), event._replace(reviewed=clock)
        belief.fit = solve(
            problem, belief.fit.revised(tuple(checked if t is event else t for t in belief.fit.terms)), 3
        )
        present, base = belief.fit, without(belief.fit, checked)
        index = max(int(np.searchsorted(belief.rows[column.TIME], event.start, side="right")) - 1, 0)
        guesses = guesses_at(problem, base, index, known) if event.stands else []
        guesses = [g for g in guesses if all(term.key != key or term.ports != event.ports for term in g.fit.terms)]
        fits = [solve(problem, base), *finalists(problem, guesses[:2])]
        choose(belief, [present, *fits])
        if belief.fit is present and (belief.rival is None or belief.rival.event.key == key):
            belief.rival = _rival(belief, checked, max(fits, key=lambda fit: fit.score))
    rival = belief.rival
    if rival and (
        rival.odds > tuning.CLOSE_RIVAL
        or clock - rival.event.first > tuning.LAST_REVIEW_DAYS
        or all(term.key != rival.event.key or not term.stands for term in belief.fit.terms)
    ):
        belief.rival = None


def fit_afresh(model: Model, belief: Belief, known: Circumstances) -> None:
    """Let no early guess stand: a fit from nothing, with or without a fault from the start, may do better."""
    problem = belief.problem(model)
    belief.rival = None if belief.rival and not belief.rival.event.is_event else belief.rival
    knots = tuple(term for term in belief.fit.terms if term.change is Change.GROWTH)
    values = np.zeros(u.COUNT + len(knots))
    values[: u.COUNT] = first_past(model, clean_start=belief.clean_start)[1]
    values[belief.past.free] = belief.past.mean
    blank = Fit(knots, values, np.zeros((len(values),) * 2), np.zeros(len(values)))
    fits = [solve(problem, blank, 25, afresh=True)] if belief.bypass_days else always_so(problem, blank, known)
    choose(belief, [belief.fit, *fits])
    # On the first day, a mistake of the installer's that fits better is only outweighed by its rarity.
    for other in fits if belief.hours < tuning.HOURLY_ROWS and not belief.anchor.by_phi else ():
        fault = other.terms[-1]
        if fault.is_event and other is not belief.fit and other.score - fault.odds > belief.fit.score:
            belief.rival = _rival(belief, belief.fit.terms[0], other)._replace(odds=0.0)


def trust_sensors(model: Model, belief: Belief) -> None:
    """Take the sensors as they now read for right, and what was blamed on them for a change of the plant."""
    blamed = [term for term in belief.fit.terms if term.change in OF_SENSORS and term.stands]
    if not blamed:
        return
    # What reaches back before the window can only end there.
    since = max(min(term.start for term in blamed), FROM_START if belief.whole else belief.rows[column.TIME, 0])
    terms = [term._replace(end=since) if term in blamed else term for term in belief.fit.terms]
    terms = [term for term in terms if term.end > term.start or term.key in belief.past.keys]
    if since != FROM_START:
        clock = float(np.interp(since, belief.rows[column.TIME], belief.rows[column.CLOCK]))
        changes = ((Change.CHANGEOVER, u.LEVEL), (Change.PUMP, u.PUMP), (Change.BUILDING, u.BUILDING))
        steps = [
            Term(change, target, since, deviation=tuning.GAIN[1], first=clock, reviewed=math.inf)
            for change, target in changes
        ]
        terms += [step for step in steps if all(step.key != term.key for term in terms)]
    belief.fit, belief.rival = solve(belief.problem(model), belief.fit.revised(tuple(terms)), 25, afresh=True), None


def look_back(model: Model, belief: Belief, known: Circumstances) -> None:
    """Find a change that was too slight or too slow to surprise. The fit must be up to date."""
    problem = belief.problem(model)
    if found := scan(problem, belief.fit, known):
        choose(belief, [solve(problem, belief.fit, 3), *found])


def find_again(model: Model, belief: Belief, known: Circumstances) -> None:
    """After a restart, look for earlier events where the rows begin and cease to disagree."""
    for _ in range(3):
        problem = belief.problem(model)
        odd = np.flatnonzero(problem.residuals(belief.fit, belief.rows).surprising)
        if len(odd) < tuning.FAULT_HOURS:
            return
        present = solve(problem, belief.fit)
        edges = dict.fromkeys((int(odd[0]), min(int(odd[-1]) + 1, belief.rows.shape[1] - 1)))
        fits = [fit for edge in edges for fit in finalists(problem, guesses_at(problem, present, edge, known))]
        choose(belief, [present, *fits])
