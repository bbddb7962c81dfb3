"""The status at one moment: the tracked state, the unfinished hour and the latest reading together."""

import math
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Final

from ...thermal.exchange import phi
from ...thermal.problem import InputError
from ..days.table import local_day
from ..estimation.model import Z95
from ..evidence.point import SteadyHour, corrected_ports, volume_flow
from ..evidence.screening import is_error_code
from ..outlook.alarm import condition, limits_as_cleanliness
from ..outlook.capacity import HYSTERESIS, Weather, capacity_risk
from ..outlook.forecast import forecast
from ..plant import Application
from ..readings import HOUR, PORTS
from ..results import CapacityRisk, DataStatus, Estimate, Fault, FaultKind, Forecast, Operation, Outlook, Reason, Status
from .feed import Present
from .retrospect import boundary_of, clean_phi, known, penalty_of, washes_of
from .tracker import Tracker

_ENOUGH_MINUTES: Final = 20  # of an unfinished hour, for it to move an estimate that exists


def _look_ahead(tracker: Tracker, present: Present, latest: SteadyHour | None) -> Tracker:
    """Return a tracker that has also seen the unfinished hours. Only its verdict is shared with the real one."""
    state, plant = tracker.state, tracker.plant
    points = []
    if plant.sensor_checks and not state.intake.probes.in_doubt:
        for window in present.unfinished:
            fresh = state.last_hour is None or window.start > state.last_hour
            if fresh and window.steady_minutes >= _ENOUGH_MINUTES and (point := state.intake.judge(window, plant)[1]):
                points.append(point)
    first = state.estimator is None and not points
    if latest and (first or not plant.sensor_checks):
        points.append(latest)
    if not points:
        return tracker
    estimator = state.estimator and state.estimator.copy()
    ahead = tracker.fork(replace(state, estimator=estimator, learning=list(state.learning)))
    for point in points:
        if not estimator or point.time >= estimator.last.time:
            ahead.learn(point)
    # With no confirmation time the verdict follows at once; otherwise only finished hours count.
    ahead.judge(0.0)
    return ahead


def _operation(tracker: Tracker, present: Present | None) -> tuple[Operation, SteadyHour | None]:
    """Return what the plant is doing, and the latest reading's point if it is steady."""
    if present is None:
        return Operation(DataStatus.NO_DATA), None
    plant, intake, reading = tracker.plant, tracker.state.intake, present.reading
    status, point = intake.judge(reading._replace(steady_minutes=1), plant)
    ports, exchanger = corrected_ports(reading, plant), plant.exchanger
    operation = Operation(status, ports, known(reading.outdoor))
    if point and (point.metered or (plant.constant_cold_flow and exchanger.power and exchanger.design)):
        operation = replace(
            operation,
            duty=point.duty,
            hot_flow=volume_flow(point.hot_rate, exchanger.hot_fluid, ports.hot_mean),
            cold_flow=volume_flow(point.cold_rate, exchanger.cold_fluid, ports.cold_mean),
        )
    elif status is DataStatus.IDLE:
        operation = replace(operation, duty=0.0)
    if point and not reading.steady_minutes:
        return replace(operation, status=DataStatus.UNSTEADY), None
    return operation, point


def _standing(faults: list[Fault], present: Present | None) -> tuple[Fault, ...]:
    """Leave out a dead probe that is giving readings again, without waiting for the hour to end."""
    if present is None or any(is_error_code(value) for value in present.reading.ports):
        return tuple(faults)
    return tuple(fault for fault in faults if not (fault.kind is FaultKind.DEAD and fault.channels[0] in PORTS))


class Assessor:
    """Builds statuses, and remembers what need not be worked out anew for each."""

    def __init__(self) -> None:
        """Start with nothing remembered."""
        self._phi: tuple[float, float] | None = None  # of the latest steady reading, after its time
        self._at_risk = False
        self._slow_key: object = None
        self._slow: tuple[Forecast, float | None, float | None] = (Forecast(), None, None)

    def status(self, tracker: Tracker, now: float, present: Present | None, weather: Weather) -> Status:
        """Return everything that is known now."""
        plant = tracker.plant
        operation, latest = _operation(tracker, present)
        ahead = _look_ahead(tracker, present, latest) if present else tracker
        state, estimate, faults = ahead.state, ahead.estimate(), _standing(tracker.faults(), present)
        if faults:
            operation = replace(operation, status=DataStatus.SENSOR_FAULT)
            latest = None if tracker.probe_faults() else latest
        elif estimate is None and operation.status is DataStatus.OK:
            operation = replace(operation, status=DataStatus.LEARNING)
        phi_now, phi0 = self._latest_phi(tracker, latest), clean_phi(plant, state.baseline)
        status = Status(
            plant.method,
            operation,
            phi=phi_now,
            phi_ratio=phi_now / phi0 if phi_now and phi0 else None,
            hot_pressure_drop_ratio=state.gauges.hot.ratio,
            cold_pressure_drop_ratio=state.gauges.cold.ratio,
            heat_balance_error=None
            if state.intake.meters.imbalance is None
            else math.expm1(state.intake.meters.imbalance),
            faults=faults,
        )
        if estimate:
            status = self._with_estimate(status, ahead, estimate, weather)
            status = self._with_outlook(status, tracker, estimate, now)
        if status.capacity:
            state.alarm.weather_until = max(time for time, _ in weather)
        elif Reason.CAPACITY in state.alarm.reasons and now > state.alarm.weather_until:
            state.alarm.set_capacity(short=False)
        return replace(status, needs_cleaning=state.alarm.needs_cleaning, reasons=state.alarm.reasons)

    def _latest_phi(self, tracker: Tracker, latest: SteadyHour | None) -> float | None:
        if latest:
            with suppress(InputError):
                self._phi = latest.time, phi(latest.ports)
        if self._phi and self._phi[0] >= (tracker.state.last_hour or 0.0):
            return self._phi[1]
        return tracker.state.phi or (self._phi and self._phi[1])

    def _with_estimate(self, status: Status, tracker: Tracker, estimate: Estimate, weather: Weather) -> Status:
        plant, baseline, estimator = tracker.plant, tracker.state.baseline, tracker.state.estimator
        if baseline is None or estimator is None:
            return status
        limit = max(limits_as_cleanliness(plant.limits, baseline.reference.clean_k).values())
        system = baseline.heating if plant.application is Application.HEATING else None
        hot_inlet, hot_outlet, cold_inlet, cold_outlet = estimator.offsets()
        inferred = tracker.model and tracker.model.corrects_load
        return replace(
            status,
            estimate=estimate,
            reference=baseline.reference,
            condition=condition(estimate, limit),
            limit=limit,
            boundary=boundary_of(plant, baseline, estimate.cleanliness),
            heating=(system, baseline.capability) if system else None,
            capacity=self._capacity(tracker, estimate, weather) if system and weather else None,
            probe_offsets=(hot_inlet, hot_outlet, cold_inlet, cold_outlet) if inferred else None,
        )

    def _capacity(self, tracker: Tracker, estimate: Estimate, weather: Weather) -> CapacityRisk | None:
        state, plant = tracker.state, tracker.plant
        if not (state.baseline and state.baseline.heating and state.estimator):
            return None
        margin = HYSTERESIS * self._at_risk
        plant_ahead = (state.baseline.heating, state.baseline.capability)
        risk = capacity_risk(*plant_ahead, estimate.cleanliness, weather, plant.time_zone, margin)
        self._at_risk = risk.at_risk
        # Sending a crew takes more than a warning does: a confirmed estimate, and a shortfall even if it is harsh.
        confirmed = state.estimator.hours * HOUR > plant.limits.confirmation_time and not tracker.probe_faults()
        kinder = (estimate.cleanliness + estimate.high) / 2
        if Reason.CAPACITY in state.alarm.reasons:
            state.alarm.set_capacity(short=risk.cleaning_cures)
        elif risk.cleaning_cures and confirmed:
            state.alarm.set_capacity(short=capacity_risk(*plant_ahead, kinder, weather, plant.time_zone).at_risk)
        return risk

    def _with_outlook(self, status: Status, tracker: Tracker, estimate: Estimate, now: float) -> Status:
        """Add the forecast and the hot side's penalty, which are worked out a few times a day."""
        state, today = tracker.state, local_day(now, tracker.plant.time_zone)
        key = (today, (state.last_hour or 0.0) // (6 * HOUR), tracker.logbook, state.alarm.reasons)
        if key != self._slow_key and state.baseline and status.limit:
            days, baseline = tracker.journal(), state.baseline
            level = baseline.level_at(estimate.cleanliness)
            deviation = (baseline.level_at(estimate.low) - level) / Z95
            washes = washes_of(tracker, days)
            outlook = forecast(days, washes, baseline, level=(level, deviation), limit=status.limit, today=today)
            measured = days[days["pin"] >= 0]
            # A whole day's mean, where there is one: today's first hours are all night.
            excess, extra = penalty_of(tracker, measured[-min(2, len(measured))]) if len(measured) else (None, None)
            self._slow_key, self._slow = key, (outlook, excess, extra)
        outlook, excess_return, extra_hot_flow = self._slow
        if set(state.alarm.reasons) - {Reason.CAPACITY}:
            due = date.fromordinal(state.alarm_since or today)
            outlook = replace(outlook, outlook=Outlook.REACHED, due=due, earliest=due, latest=due)
        return replace(status, forecast=outlook, excess_return=excess_return, extra_hot_flow=extra_hot_flow)
