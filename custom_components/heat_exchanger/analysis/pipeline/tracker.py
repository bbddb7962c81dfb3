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
from ..days.baseline import Baseline, find_baseline
from ..days.cleanings import Wash, find_washes
from ..days.cleanliness import estimate_of
from ..days.table import DAY_ROW, Days, Noted, Today, local_day, measured_days, revise
from ..estimation import tuning
from ..estimation.belief import Belief
from ..estimation.doubts import Doubts, doubts_of
from ..estimation.estimator import Estimator, Innovation
from ..estimation.findings import doubts_meters, faults_of, size_of, steps_of
from ..estimation.fit import Fit
from ..estimation.model import Model
from ..evidence.intake import Intake
from ..evidence.point import SteadyHour, hour_of
from ..evidence.regime import RUNNING
from ..outlook.alarm import LONGEST_CLEARING, Alarm
from ..outlook.pressure import Gauges
from ..outlook.supply import SupplyWatch
from ..plant import Logbook, Method, Plant
from ..readings import HOUR, MINUTE, PORTS
from ..results import DataStatus, Estimate, Fault, FaultKind, ShortfallCause
from ..windows import Window

_FIRST_HOURS: Final = 3  # before an exchanger without a datasheet is given a value
_EARLY_DAYS: Final = 14  # after which a baseline is looked at weekly, unless an event calls for it


@dataclass(slots=True)
class Tracking:
    """The state after the last window."""

    intake: Intake = field(default_factory=Intake)
    belief: Belief | None = None
    baseline: Baseline | None = None
    estimate: Estimate | None = None
    found: tuple[Fault, ...] = ()  # by the model
    doubts: Doubts | None = None
    latest: Innovation | None = None  # the last steady hour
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
        self.estimator = Estimator(plant, logbook, state.belief) if state.belief else None

    def amend(self, logbook: Logbook) -> None:
        """Take a logbook that differs only after the last hour."""
        self.logbook = logbook
        if self.estimator:
            self.estimator.logbook = logbook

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

    def _take(self, window: Window, read: SteadyHour, coming: list[SteadyHour], today: Today) -> None:
        state = self.state
        if self.estimator and any(
            (state.last_hour or 0) < time - HOUR / 2 <= window.start for time in self.logbook.probes_checked
        ):
            self.estimator.trust_sensors()
            self._conclude()
        state.last_hour = window.start
        bypassed = self.bypassed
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
        if self.bypassed:
            if not bypassed:
                self._mask(state.intake.bypass.since or window.start, today)
            with suppress(InputError):
                state.phi = phi(hour.ports)
            return
        latest, support = self.learn(hour, coming)
        self._note(window, hour, latest, today)
        # A chosen baseline that reaches into today does not wait for the day to end.
        if self.logbook.baseline and self.logbook.baseline[0] <= window.start < self.logbook.baseline[1]:
            self._conclude()
        self.judge(window.minutes * MINUTE * support)

    def learn(self, hour: SteadyHour, coming: Sequence[SteadyHour] = ()) -> tuple[Innovation, int]:
        """Give an hour to the estimator, and bring the estimate up to date. Return what `Estimator.take` does."""
        state = self.state
        if self.estimator is None:
            self.estimator = Estimator.begin(self.plant, self.logbook, hour)
            state.belief = self.estimator.belief
        belief = self.estimator.belief
        earlier = belief.fit
        latest, support = self.estimator.take(hour, coming)
        state.latest = latest
        if belief.fit is not earlier or state.baseline is None:
            self._conclude(rebase=self._has_moved(earlier))
        else:
            self._state(self.estimator, latest.level, latest.variance)
        return latest, support

    def _mask(self, since: float, today: Today) -> None:
        """Take back the hours since a moment. Only if none are left is there no reference, and no verdict."""
        state = self.state
        void = state.days["day"] >= local_day(since, self.plant.time_zone)
        for name in ("level", "clock", "cold_rate"):
            state.days[name][void] = np.nan
        today.hours, today.phis, today.shortfalls = [], [], []
        state.supply.pause()
        if self.estimator and self.estimator.mask(since):
            self._conclude()
            self.judge(LONGEST_CLEARING)
        else:
            self.estimator = state.belief = state.baseline = state.estimate = state.doubts = state.latest = None
            state.alarm, state.alarm_since, state.found = Alarm(), None, ()

    def faults(self) -> list[Fault]:
        """Return the sensor faults that stand. A probe that gives no reading is blamed for nothing else."""
        if not self.plant.sensor_checks:
            return []
        plain, found = self.state.intake.faults(self.plant), self.state.found
        if (since := self.state.intake.bypass.since) is not None:
            return [*plain, Fault(FaultKind.BYPASS, (PORTS[1],), since)]
        # Of two probes that cross, the model may have seen which one stepped.
        plain = [
            one for one in plain if not any(one.kind is its.kind and {*its.channels} < {*one.channels} for its in found)
        ]
        named = {channel for fault in plain for channel in fault.channels}
        return plain + [fault for fault in found if named.isdisjoint(fault.channels)]

    def probe_faults(self) -> list[Fault]:
        """Return the faults that put the estimate in doubt. A bad meter only widens it."""
        return [fault for fault in self.faults() if fault.channels[0] in PORTS]

    @property
    def bypassed(self) -> bool:
        """Tell whether the hot outlet is probed beyond a bypass, so that its hours are masked."""
        return self.state.intake.bypass.since is not None

    def judge(self, seconds: float) -> None:
        """Count so many seconds of evidence toward the verdict."""
        state, limits = self.state, self.plant.limits
        doubted = bool(self.probe_faults())
        if state.baseline and state.estimate and not (state.doubts and state.doubts.unproven_gain):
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
        if self.estimator and state.doubts:
            revise(days, self.estimator, state.doubts, self.plant.time_zone)
        return days

    def washes(self, measured: Days) -> list[Wash]:
        """Return the cleanings and changeovers as rows of the measured days."""
        steps, model = (steps_of(self.estimator), self.estimator.model) if self.estimator else ([], Model)
        return find_washes(steps, self.logbook, measured, self.plant, model.least_gain)

    def duty(self, hour: SteadyHour, cold_rate: float | None) -> float | None:
        """Return the W of a reading: by the meters that are believed, or else by a flow whose size is known."""
        plant, estimator = self.plant, self.estimator
        doubted = {0, 1, 2} if estimator and doubts_meters(estimator) else set()
        if estimator and estimator.belief.anchor.shared:
            doubted |= {0, 1}
        if self.probe_faults():
            return hour.duty(doubted | {0, 2})
        if duty := hour.duty(doubted):
            return duty
        size = size_of(estimator) if estimator and estimator.model.method is Method.RESISTANCE else None
        return size * cold_rate * hour.ports.cold_rise if size and cold_rate and plant.knows_a_flow else None

    def cold_rate(self) -> float | None:
        """Return the last steady hour's cold capacity rate in W/K, if its size is known."""
        size = size_of(self.estimator) if self.estimator else None
        return size * self.state.latest.cold_rate if size and self.state.latest else None

    def _note(self, window: Window, hour: SteadyHour, latest: Innovation, today: Today) -> None:
        state, estimator = self.state, self.estimator
        if estimator is None:
            return
        ports, cold_rate = latest.ports if self.plant.three_probes else hour.ports, latest.cold_rate / hour.units
        with suppress(InputError):
            state.phi = phi(ports)
            today.phis.append(state.phi)
        today.steady_hours += window.steady_minutes / 60
        ratio = pumping = math.nan
        if estimator.model.method is Method.RESISTANCE:
            ratio, pumping = state.gauges.take(window, ports, cold_rate, self.plant, estimator.belief.anchor)
        pumping *= (size_of(estimator) or math.nan) * hour.units if pumping > 0 else 1.0
        duty = self.duty(hour, latest.cold_rate) or math.nan
        today.hours.append(
            Noted(*ports, estimator.belief.clock, cold_rate, hour.units, duty, window.outdoor, ratio, pumping)
        )
        if state.baseline and not self.probe_faults():
            state.supply.follow(window, latest.ports, cold_rate, estimator, state.baseline)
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
        self.estimator.close_day()
        days = self.table()
        self._conclude(days, rebase=self._has_moved(earlier) or belief.days % tuning.WEEK == 0)
        state.days = days

    def _has_moved(self, earlier: Fit) -> bool:
        """Tell whether a new fit may have another baseline."""
        belief = self.state.belief
        if belief is None or belief.days < _EARLY_DAYS:
            return True
        return [term for term in earlier.terms if term.is_event] != [term for term in belief.fit.terms if term.is_event]

    def _conclude(self, days: Days | None = None, *, rebase: bool = True) -> None:
        """Bring the baseline, the estimate and the faults in line with a new fit."""
        state, estimator = self.state, self.estimator
        if estimator is None:
            return
        state.doubts = doubts_of(estimator)
        if rebase:
            measured = measured_days(self.table() if days is None else days)
            state.baseline = find_baseline(measured, self.washes(measured), self.logbook, estimator)
        levels, variances = estimator.levels(estimator.belief.rows[:, -1:])
        self._state(estimator, float(levels[0]), float(variances[0]))

    def _state(self, estimator: Estimator, level: float, variance: float) -> None:
        """State the estimate at the last hour."""
        state, belief = self.state, estimator.belief
        state.found = tuple(faults_of(estimator)) if belief.anchor.shared or belief.decisions or state.found else ()
        if not (state.baseline and state.doubts and state.latest) or (
            belief.anchor.learned and belief.hours < _FIRST_HOURS
        ):
            return
        doubts = state.doubts = state.doubts.after(belief.innovations)
        known = level, doubts.deviation(level, variance), doubts.visible
        state.estimate = estimate_of(
            estimator.model, state.baseline, known, state.latest.ports, belief.time, doubts.shifts
        )
