"""Everything that is carried from one hour to the next, and the one path that every window takes."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from typing import Final

import numpy as np

from ...thermal.exchange import phi
from ...thermal.problem import InputError
from ..days.baseline import Baseline, best_spell, find_baseline
from ..days.cleanings import Wash, find_washes
from ..days.cleanliness import estimate_of
from ..days.table import DAY_ROW, Days, Noted, Today, day_start, local_day, measured_days, revise
from ..estimation import tuning
from ..estimation.belief import Belief
from ..estimation.estimator import Estimator, Lesson
from ..estimation.events import Circumstances
from ..estimation.findings import deviation_of, doubted_meters, faults_of, lasting_error, size_of, steps_of
from ..estimation.weighing import trust_sensors
from ..evidence.intake import Intake
from ..evidence.point import SteadyHour, hour_of
from ..evidence.regime import RUNNING
from ..outlook.alarm import Alarm
from ..outlook.pressure import Gauges
from ..outlook.supply import SupplyWatch
from ..plant import Logbook, Plant
from ..readings import DAY, HOUR, MINUTE, PORTS
from ..results import DataStatus, Estimate, Fault, FaultKind, ShortfallCause
from ..windows import Window

_START_MOVED: Final = 0.005
_EARLY_DAYS: Final = 14  # after which a baseline is looked at weekly, unless an event or the start calls for it


@dataclass(slots=True)
class Tracking:
    """The state after the last window."""

    intake: Intake = field(default_factory=Intake)
    belief: Belief | None = None
    began: float = 0.0  # the first steady hour
    baseline: Baseline | None = None
    estimate: Estimate | None = None
    found: tuple[Fault, ...] = ()  # by the model
    doubted_meters: tuple[int, ...] = ()
    lasting: float = 0.0  # the error of ln resistance that no averaging removes
    lesson: Lesson | None = None  # of the last steady hour
    gauges: Gauges = field(default_factory=Gauges)
    supply: SupplyWatch = field(default_factory=SupplyWatch)
    alarm: Alarm = field(default_factory=Alarm)
    days: Days = field(default_factory=lambda: np.empty(0, DAY_ROW))
    today: Today | None = None
    last_hour: float | None = None
    phi: float | None = None
    alarm_since: int | None = None  # a date's ordinal


class Tracker:
    """Advances a Tracking."""

    def __init__(self, plant: Plant, logbook: Logbook, state: Tracking) -> None:
        """Go on from a state."""
        self.plant, self.logbook, self.state = plant, logbook, state
        self.estimator = Estimator(plant, state.belief) if state.belief else None

    def advance(self, windows: Iterable[Window]) -> None:
        """Follow the next hours."""
        state, zone = self.state, self.plant.time_zone
        for day, group in groupby(windows, lambda window: local_day(window.start, zone)):
            if state.today is None or day > state.today.day:
                self._close_day()
                state.today = Today(day)
            hours = [(window, hour_of(window, self.plant)) for window in group]
            coming = [hour for window, hour in hours if window.steady_minutes and math.isfinite(sum(hour.ports))]
            for window, hour in hours:
                coming = coming[1:] if coming and coming[0] is hour else coming
                self._take(window, hour, coming, state.today)
        # A chosen baseline that reaches into today does not wait for the day to end.
        if self.logbook.baseline and state.today and self.logbook.baseline[1] > day_start(state.today.day, zone):
            self._conclude()

    def _take(self, window: Window, read: SteadyHour, coming: list[SteadyHour], today: Today) -> None:
        state = self.state
        if self.estimator and any(
            (state.last_hour or 0) < time - HOUR / 2 <= window.start for time in self.logbook.probes_checked
        ):
            trust_sensors(self.estimator.model, self.estimator.belief)
            self._conclude()
        state.last_hour = window.start
        status, hour = state.intake.take(window, read, self.plant)
        if status in (*RUNNING, DataStatus.UNSTEADY):
            today.running_hours += window.running_minutes / 60
        if hour is None:
            if (
                status is DataStatus.IDLE
                and state.supply.hours
                and window.start - state.supply.hours[-1].time > 24 * HOUR
            ):
                state.supply.pause()
            return
        lesson = self.learn(hour, coming)
        if status in RUNNING:
            self._note(window, hour, lesson, today)
        self.judge(window.minutes * MINUTE * lesson.support)

    def learn(self, hour: SteadyHour, coming: Sequence[SteadyHour] = ()) -> Lesson:
        """Give an hour to the estimator, and bring the estimate up to date."""
        state = self.state
        if self.estimator is None:
            self.estimator = Estimator.begin(self.plant, self.logbook, hour)
            state.belief, state.began = self.estimator.belief, hour.time
        state.lesson = self.estimator.take(hour, self._circumstances(), coming)
        if state.lesson.refitted or state.baseline is None:
            self._conclude()
        else:
            self._state(self.estimator, state.lesson, state.lesson.level, state.lesson.variance)
        return state.lesson

    def faults(self) -> list[Fault]:
        """Return the sensor faults that stand. A probe that gives no reading is blamed for nothing else."""
        if not self.plant.sensor_checks:
            return []
        silent = self.state.intake.faults(self.plant)
        named = {channel for fault in silent for channel in fault.channels}
        return silent + [fault for fault in self.state.found if named.isdisjoint(fault.channels)]

    def probe_faults(self) -> list[Fault]:
        """Return the faults that put the estimate in doubt. A bad meter only widens it."""
        return [fault for fault in self.faults() if fault.channels[0] in PORTS]

    @property
    def bypassed(self) -> bool:
        """Tell whether the hot outlet is probed beyond a bypass, so that the estimate is only a lower bound."""
        return any(fault.kind is FaultKind.BYPASS for fault in self.state.found)

    def judge(self, seconds: float) -> None:
        """Count so many seconds of evidence toward the verdict."""
        state, limits = self.state, self.plant.limits
        doubted = bool(self.probe_faults())
        if state.belief and state.belief.bypass_days:
            state.alarm.withdraw_fouling(known=not self.bypassed)
        elif state.baseline and state.estimate:
            clean_k = state.baseline.reference.clean_k
            state.alarm.follow_fouling(state.estimate, limits, clean_k, seconds, doubted=doubted)
        if state.gauges.worst and not doubted:
            state.alarm.follow_pressure(state.gauges.worst, limits, seconds)
        if not state.alarm.needs_cleaning:
            state.alarm_since = None
        elif state.alarm_since is None and state.today:
            state.alarm_since = state.today.day

    def table(self) -> Days:
        """Return the days, today included, as they are now best known."""
        state = self.state
        if state.today is None:
            return state.days
        days = np.concatenate((state.days, state.today.row(needs_cleaning=state.alarm.needs_cleaning)))
        if self.estimator:
            revise(days, self.estimator, self.plant.time_zone)
        if state.belief and state.belief.began > state.began:
            # All was begun anew, and what had been made of the days before is void.
            void = days["day"] < local_day(state.belief.began, self.plant.time_zone)
            days["level"][void] = days["clock"][void] = np.nan
        if state.belief and self.bypassed:
            void = days["day"] >= local_day(state.belief.bypass_since - DAY, self.plant.time_zone)
            days["level"][void] = days["clock"][void] = np.nan
        return days

    def washes(self, measured: Days) -> list[Wash]:
        """Return the cleanings and changeovers as rows of the measured days."""
        steps = steps_of(self.estimator) if self.estimator else []
        by_phi = bool(self.state.belief and self.state.belief.anchor.by_phi)
        return find_washes(steps, self.logbook, measured, self.plant, by_phi=by_phi)

    def duty(self, hour: SteadyHour, cold_rate: float | None) -> float | None:
        """Return the W of a reading: by the meters that are believed, or else by a flow whose size is known."""
        plant, estimator = self.plant, self.estimator
        doubted = set(self.state.doubted_meters)
        if self.probe_faults():
            return hour.duty(doubted | {0, 2})
        if duty := hour.duty(doubted):
            return duty
        size = size_of(estimator) if estimator and not estimator.belief.anchor.by_phi else None
        return size * cold_rate * hour.ports.cold_rise if size and cold_rate and plant.knows_a_flow else None

    def cold_rate(self) -> float | None:
        """Return the last steady hour's cold capacity rate in W/K, if its size is known."""
        size = size_of(self.estimator) if self.estimator else None
        return size * self.state.lesson.cold_rate if size and self.state.lesson else None

    def _circumstances(self) -> Circumstances:
        return Circumstances(self.logbook, tuple(probe.still_since for probe in self.state.intake.probes.probes))

    def _note(self, window: Window, hour: SteadyHour, lesson: Lesson, today: Today) -> None:
        state, estimator = self.state, self.estimator
        if estimator is None:
            return
        ports, cold_rate = lesson.ports if self.plant.three_probes else hour.ports, lesson.cold_rate / hour.units
        with suppress(InputError):
            state.phi = phi(ports)
            today.phis.append(state.phi)
        today.steady_hours += window.steady_minutes / 60
        ratio = pumping = math.nan
        if not estimator.belief.anchor.by_phi:
            ratio, pumping = state.gauges.take(window, ports, cold_rate, self.plant, estimator.belief.anchor)
        pumping *= (size_of(estimator) or math.nan) * hour.units if pumping > 0 else 1.0
        duty = self.duty(hour, lesson.cold_rate) or math.nan
        today.hours.append(
            Noted(*ports, estimator.belief.clock, cold_rate, hour.units, duty, window.outdoor, ratio, pumping)
        )
        if state.baseline and not self.probe_faults():
            state.supply.follow(window, lesson.ports, cold_rate, estimator, state.baseline)
        else:
            state.supply.pause()
        if supply := state.supply.supply:
            today.shortfalls.append((list(ShortfallCause).index(supply.cause) if supply.cause else -1, supply.deficit))

    def _close_day(self) -> None:
        state = self.state
        if state.today is None:
            return
        if not (self.estimator and state.today.hours):
            state.days = np.concatenate((state.days, state.today.row(needs_cleaning=state.alarm.needs_cleaning)))
            return
        belief = self.estimator.belief
        earlier = belief.fit
        self.estimator.close_day(self._circumstances())
        days = self.table()
        if belief.fit is not earlier:
            moved = abs(earlier.start.median - belief.fit.start.median) > _START_MOVED and belief.anchor.learned
            changed = moved or len(earlier.terms) != len(belief.fit.terms) or belief.days < _EARLY_DAYS
            self._conclude(days, rebase=changed or belief.days % tuning.SCAN_DAYS == 0)
        state.days = days

    def _conclude(self, days: Days | None = None, *, rebase: bool = True) -> None:
        """Bring the baseline, the estimate and the faults in line with a new fit."""
        state, estimator = self.state, self.estimator
        if estimator is None or state.lesson is None:
            return
        belief = estimator.belief
        if rebase:
            measured = measured_days(self.table() if days is None else days)
            washes = self.washes(measured)
            best = best_spell(measured, washes, by_phi=belief.anchor.by_phi)
            if belief.anchor.learned:
                belief.floor = min(best.sure_gain, tuning.MOST_SHARE)
                belief.cleaned = any(wash.measured and not wash.changeover for wash in washes)
            state.baseline = find_baseline(measured, best, self.logbook, estimator)
        state.doubted_meters, state.lasting = tuple(doubted_meters(estimator)), lasting_error(estimator)
        state.found = tuple(faults_of(estimator))
        levels, variances = estimator.levels(np.array([belief.time]), np.array([belief.clock]))
        self._state(estimator, state.lesson, float(levels[0]), float(variances[0]))

    def _state(self, estimator: Estimator, lesson: Lesson, level: float, variance: float) -> None:
        """State the estimate at the last hour."""
        state, belief = self.state, estimator.belief
        if state.found or belief.impossible_hours or estimator.layout.blames_sensors:
            state.found = tuple(faults_of(estimator))
        fewest = tuning.FIRST_HOURS if belief.anchor.learned else 1
        if state.baseline is None or belief.hours - belief.impossible_hours < fewest:
            return
        rival = belief.rival.level if belief.rival and belief.rival.odds < tuning.CLOSE_RIVAL else 0.0
        known = level, deviation_of(level, variance, state.lasting)
        state.estimate = estimate_of(estimator.model, state.baseline, known, lesson.ports, belief.time, rival)
