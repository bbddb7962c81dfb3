"""Scores what a monitor showed at each noon of a simulated season against the truth."""

from dataclasses import dataclass, field

import numpy as np

from custom_components.heat_exchanger.analysis.results import Status

from .replay import Replay

SURELY_CLEAN = 0.7
SURELY_FOULED = 0.55
GRACE = 4  # days for an alarm to clear after a cleaning
SURELY_SERVED = 1.0  # K below the set point


@dataclass
class Score:
    """Errors in points of cleanliness and in days, gathered over seasons."""

    live: list[float] = field(default_factory=list)  # shown less true
    shown: list[float] = field(default_factory=list)  # whether there was an estimate
    covered: list[float] = field(default_factory=list)
    width: list[float] = field(default_factory=list)
    revised: list[float] = field(default_factory=list)
    plain: list[float] = field(default_factory=list)
    alarm: list[float] = field(default_factory=list)  # days after the crossing; infinite: missed
    alarm_at: list[float] = field(default_factory=list)  # the true cleanliness then, in %
    missed: list[float] = field(default_factory=list)  # for each season that got surely fouled
    due: list[float] = field(default_factory=list)
    due_covered: list[float] = field(default_factory=list)
    false_alarms: list[float] = field(default_factory=list)  # days
    false_faults: list[float] = field(default_factory=list)
    faults_found: list[float] = field(default_factory=list)
    cleanings_found: list[float] = field(default_factory=list)
    cleanings_invented: list[float] = field(default_factory=list)
    causes_right: list[float] = field(default_factory=list)  # for each day of a true shortfall
    false_shortfalls: list[float] = field(default_factory=list)


def total(scores: list[Score]) -> Score:
    """Gather several seasons' scores."""
    return Score(**{name: [value for score in scores for value in vars(score)[name]] for name in vars(Score())})


def _estimates(replay: Replay, noons: list[Status], score: Score) -> None:
    truth = replay.season.truth.cleanliness
    for status, true in zip(noons, truth, strict=True):
        score.shown.append(status.estimate is not None)
        if estimate := status.estimate:
            score.live.append(100 * (estimate.cleanliness - true))
            score.covered.append(estimate.low <= true <= estimate.high)
            score.width.append(50 * (estimate.high - estimate.low))
    for row in replay.monitor.days():
        true = truth[int(replay.day(row.date))]
        if row.cleanliness is not None:
            score.revised.append(100 * abs(row.cleanliness - true))
        if row.phi_ratio is not None:
            score.plain.append(100 * abs(row.phi_ratio - true))


def _alarms(replay: Replay, noons: list[Status], score: Score) -> None:
    scenario, truth = replay.season.scenario, replay.season.truth
    alarms = [day for day, status in enumerate(noons) if status.needs_cleaning]
    renewals = (*scenario.cleanings, *(day for day, _ in scenario.changeovers))
    score.false_alarms = [
        day
        for day in alarms
        if truth.cleanliness[day] > SURELY_CLEAN and not any(0 <= day + 0.5 - when <= GRACE for when in renewals)
    ]
    if (crossing := truth.first_day_below()) is None:
        return
    score.alarm.append(alarms[0] - crossing if alarms else np.inf)
    score.alarm_at += [100 * truth.cleanliness[day] for day in alarms[:1]]
    if truth.cleanliness.min() < SURELY_FOULED:
        score.missed.append(not alarms)
    if crossing and not scenario.debris:
        forecast = noons[crossing - min(30, crossing // 3)].forecast
        earliest, due, latest = (
            np.inf if when is None else replay.day(when) - crossing
            for when in (forecast.earliest, forecast.due, forecast.latest)
        )
        score.due.append(due)
        score.due_covered.append(earliest <= 0 <= latest)


def _shortfalls(replay: Replay, noons: list[Status], score: Score) -> None:
    truth = replay.season.truth
    # The first release knew no shortfall, and is scored too.
    if not (hasattr(Status, "supply") and replay.season.columns.keys() & {"supply_setpoint", "outdoor_temperature"}):
        return
    for day, (status, cause) in enumerate(zip(noons, truth.shortfall_cause, strict=True)):
        named = status.supply.cause if status.supply and status.supply.short else None
        if cause:
            score.causes_right.append(named == cause)
        elif named and not np.any(truth.supply_deficit[max(day - 1, 0) : day + 1] > SURELY_SERVED):
            score.false_shortfalls.append(day)


def score_replay(replay: Replay, fault: str | None = None) -> Score:
    """Take a monitor through its season. `fault` is the kind of fault that it is right to report."""
    scenario, score = replay.season.scenario, Score()
    noons = [replay.until(day + 0.5) for day in range(scenario.days)]
    for part in (_estimates, _alarms, _shortfalls):
        part(replay, noons, score)
    score.false_faults = [day for day, status in enumerate(noons) if any(each.kind != fault for each in status.faults)]
    if fault:
        score.faults_found.append(any(each.kind == fault for status in noons for each in status.faults))
    found = [replay.day(cleaning.time) for cleaning in replay.monitor.cleanings()]
    score.cleanings_found = [any(abs(day - true) < 2 for day in found) for true in scenario.cleanings]
    score.cleanings_invented = [day for day in found if all(abs(day - true) >= 2 for true in scenario.cleanings)]
    return score
