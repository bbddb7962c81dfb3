"""Everything that is carried from one hour to the next, and the one path that every window takes."""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Final

import numpy as np

from ...thermal.exchange import phi
from ...thermal.problem import InputError
from ..days.baseline import Baseline, find_baseline
from ..days.cleanings import SAME_EVENT, find_washes
from ..days.table import DAY_ROW, Days, Today, day_start, local_day, pin, revise
from ..estimation.anchor import Anchor, find_anchor, first_cold_rate, typical
from ..estimation.estimator import Estimator
from ..estimation.model import Model
from ..estimation.phi_model import PhiModel
from ..estimation.resistance_model import ResistanceModel
from ..estimation.state import SLIP
from ..estimation.surprises import LEAST_SLIP
from ..evidence.intake import Intake
from ..evidence.point import SteadyHour
from ..evidence.regime import RUNNING
from ..outlook.alarm import Alarm
from ..outlook.pressure import Gauges
from ..plant import Logbook, Method, Plant
from ..readings import HOUR, MINUTE, PORTS
from ..results import Basis, DataStatus, Estimate, Fault, FaultKind
from ..windows import Window

_MODELS: Final[dict[Method, type[Model]]] = {Method.PHI: PhiModel, Method.RESISTANCE: ResistanceModel}
# Flows this many times the anchor's show that the first hours were a trickle.
_OUTGROWN: Final = 4.0
_VAGUEST: Final = 2.0  # deviation over resistance
_EARLY_DAYS: Final = 30  # after which a learned baseline is looked at weekly
_SLIP_HOURS: Final = 3


def model_of(plant: Plant, anchor: Anchor) -> Model:
    """Return the plant's method, scaled from an anchor."""
    return _MODELS[plant.method](plant, anchor)


def estimate_of(model: Model, baseline: Baseline, level: float, deviation: float, point: SteadyHour) -> Estimate | None:
    """State a level as cleanliness and resistance, unless the readings have said next to nothing of it."""
    if deviation > _VAGUEST * (1 + level):
        return None
    least, most = model.bounds(level, math.hypot(deviation, baseline.deviation), point)
    cleanliness, high = baseline.cleanliness(level), baseline.cleanliness(least)
    # A level below the clean one is an error of that size, so the interval keeps its width.
    low = baseline.cleanliness(most + max(0.0, baseline.level - level))
    return Estimate(
        cleanliness,
        low,
        high,
        resistance=baseline.fouling(cleanliness),
        resistance_low=baseline.fouling(high),
        resistance_high=baseline.fouling(low),
        k=cleanliness * baseline.reference.clean_k,
        measured_at=point.time,
    )


@dataclass(slots=True)
class Tracking:
    """The state after the last window."""

    intake: Intake = field(default_factory=Intake)
    learning: list[SteadyHour] = field(default_factory=list)
    anchor: Anchor | None = None
    estimator: Estimator | None = None
    baseline: Baseline | None = None
    gauges: Gauges = field(default_factory=Gauges)
    alarm: Alarm = field(default_factory=Alarm)
    days: Days = field(default_factory=lambda: np.empty(0, DAY_ROW))
    today: Today | None = None
    last_hour: float | None = None
    last_running: float | None = None
    stopped: float = 0.0  # the longest pause since the last evidence
    phi: float | None = None
    alarm_since: int | None = None  # a date's ordinal


class Tracker:
    """Advances a Tracking."""

    def __init__(self, plant: Plant, logbook: Logbook, state: Tracking) -> None:
        """Go on from a state."""
        self.plant, self.logbook, self.state = plant, logbook, state
        self.model = state.anchor and model_of(plant, state.anchor)

    def fork(self, state: Tracking) -> Tracker:
        """Return a tracker of the same plant that goes on from another state."""
        return Tracker(self.plant, self.logbook, state)

    def take(self, window: Window) -> None:
        """Follow the next hour."""
        state = self.state
        if state.today is None or window.start >= state.today.end:
            self._close_day()
            day = local_day(window.start, self.plant.time_zone)
            state.today = Today(day, day_start(day + 1, self.plant.time_zone))
        if _any_between(self.logbook.probes_checked, state.last_hour, window.start):
            state.intake.trust_sensors()
            if state.estimator:
                state.estimator.trust_sensors()
        state.last_hour = window.start
        status, point = state.intake.take(window, self.plant)
        if status in (*RUNNING, DataStatus.UNSTEADY) and window.running_minutes:
            state.today.running_hours += window.running_minutes / 60
            if state.last_running is not None:
                state.stopped = max(state.stopped, window.start - state.last_running - HOUR)
            state.last_running = window.start
        if point is None:
            return
        with suppress(InputError):
            state.phi = phi(point.ports)
            state.today.phis.append(state.phi)
        self.learn(point)
        state.today.steady_hours += window.steady_minutes / 60
        state.today.add(point, window.outdoor, *state.gauges.take(window, point, self.plant, state.anchor))
        self.judge(window.minutes * MINUTE * (state.estimator.witnesses if state.estimator else 1))

    def learn(self, point: SteadyHour) -> None:
        """Give a point to the estimator, or keep it until there is an anchor."""
        state = self.state
        if state.anchor and state.anchor.provisional and point.metered:
            self._resize(state.anchor, point)
        if state.estimator and self.model:
            # A record may be made a little before the work, so it stays likely up to the next stop.
            since = point.time - SAME_EVENT if state.stopped else state.estimator.last.time
            recorded = _any_between(self.logbook.cleanings, min(since, state.estimator.last.time), point.time)
            state.estimator.take(self.model, point, state.stopped, recorded=recorded)
        else:
            self._begin(point)
        state.stopped = 0.0

    def estimate(self) -> Estimate | None:
        """Return the present estimate."""
        estimator, baseline = self.state.estimator, self.state.baseline
        if not (estimator and baseline and self.model):
            return None
        level, deviation = estimator.level()
        deviation = math.hypot(deviation, estimator.lasting)
        return estimate_of(self.model, baseline, level, deviation, estimator.last)

    def faults(self) -> list[Fault]:
        """Return the sensor faults that stand."""
        if not self.plant.sensor_checks:
            return []
        probes, meters = self.probe_faults(), self.state.intake.meters.faults(self.plant)
        # A bad probe also upsets the heat balance.
        return probes + [fault for fault in meters if not (probes and fault.kind is FaultKind.HEAT_BALANCE)]

    def probe_faults(self) -> list[Fault]:
        """Return the faults that leave no trustworthy estimate. A bad meter only widens it."""
        found = self.state.intake.probes.faults() if self.plant.sensor_checks else []
        estimator = self.state.estimator
        if not found and estimator and (slip := estimator.leader.slip):
            size = float(estimator.leader.mean[SLIP])
            lasted = estimator.last.time - slip.since >= (_SLIP_HOURS - 1) * HOUR
            if lasted and abs(size) >= LEAST_SLIP and estimator.slip_probability() > 0.9:
                found.append(Fault(FaultKind.SLIPPED, (PORTS[slip.port],), slip.since, size))
        return found

    def judge(self, seconds: float) -> None:
        """Count so many seconds of evidence toward the verdict."""
        state, limits = self.state, self.plant.limits
        doubted = bool(self.probe_faults())
        if state.baseline and (estimate := self.estimate()):
            state.alarm.follow_fouling(estimate, limits, state.baseline.reference.clean_k, seconds, doubted=doubted)
        if state.gauges.worst and not doubted:
            state.alarm.follow_pressure(state.gauges.worst, limits, seconds)
        if not state.alarm.needs_cleaning:
            state.alarm_since = None
        elif state.alarm_since is None and state.today:
            state.alarm_since = state.today.day

    def catch_up(self) -> None:
        """Apply a chosen baseline that reaches into today, without waiting for the day to end."""
        period, today = self.logbook.baseline, self.state.today
        if period and today and period[1] > day_start(today.day, self.plant.time_zone):
            self._rebase(self.journal())

    def journal(self) -> Days:
        """Return the days, today included, as they are now best known."""
        state = self.state
        if state.today is None:
            return state.days
        return self._with_today(state.today, state.estimator and state.estimator.copy())

    def _with_today(self, today: Today, estimator: Estimator | None) -> Days:
        row = today.row(needs_cleaning=self.state.alarm.needs_cleaning)
        if estimator:
            pin(row, estimator, self.plant.time_zone)
        days = np.concatenate((self.state.days, row))
        if estimator:
            revise(days, estimator)
        return days

    def _close_day(self) -> None:
        state = self.state
        if state.today:
            state.days = self._with_today(state.today, state.estimator)
            if state.today.hours and state.estimator and state.anchor:
                days, learned = state.estimator.pinned, state.anchor.basis is not Basis.DATASHEET
                if self.logbook.baseline or (learned and (days < _EARLY_DAYS or days % 7 == 0)):
                    self._rebase(state.days)

    def _rebase(self, days: Days) -> None:
        state = self.state
        if state.estimator and self.model:
            measured, leader = days[days["pin"] >= 0], state.estimator.leader
            washes = find_washes(leader.steps, self.logbook, measured, self.model)
            state.baseline = find_baseline(measured, washes, self.logbook, self.model, leader.unknowns)

    def _begin(self, point: SteadyHour) -> None:
        state = self.state
        state.learning.append(point)
        state.anchor = find_anchor(self.plant, state.learning)
        if state.anchor is None:
            return
        self.model = model_of(self.plant, state.anchor)
        points = typical(state.learning, state.anchor, self.plant)
        state.estimator, state.learning = Estimator.start(self.model, points[0]), []
        for earlier in points:
            state.estimator.take(self.model, earlier)
        self._rebase(state.days)

    def _resize(self, anchor: Anchor, point: SteadyHour) -> None:
        """Bring a provisional anchor in line with a meter."""
        state = self.state
        if not anchor.absolute:
            # A meter has been added. Nominal flows only lacked their size, so all that was learned still holds.
            size = first_cold_rate(self.plant, point, anchor.basis) / anchor.cold_rate
            state.anchor = anchor.sized(size)
            self.model = model_of(self.plant, state.anchor)
            state.days, state.gauges = state.days.copy(), Gauges()
            state.days["duty"] *= size
        elif (state.intake.meters.usual_cold_rate or 0.0) > _OUTGROWN * anchor.cold_rate:
            state.anchor = state.estimator = state.baseline = self.model = None
            state.days, state.gauges = state.days.copy(), Gauges()
            state.days["pin"] = -1


def _any_between(times: tuple[float, ...], hour: float | None, later_hour: float) -> bool:
    """Tell whether any of the times falls after the middle of one hour, up to the middle of a later one."""
    return hour is not None and any(hour < time - HOUR / 2 <= later_hour for time in times)
