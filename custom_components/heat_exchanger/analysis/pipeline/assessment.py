"""The status at one moment: the tracked state and the latest reading together. Asking for it changes nothing."""

import math
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from datetime import date
from typing import Final

from ...thermal.exchange import phi
from ...thermal.problem import InputError
from ..days.table import local_day, measured_days
from ..estimation.findings import events_of, flow_source, probe_errors
from ..evidence.point import SteadyHour, corrected_ports, volume_flow
from ..evidence.regime import RUNNING
from ..evidence.screening import is_error_code
from ..outlook.advice import additions
from ..outlook.alarm import condition, limits_as_cleanliness
from ..outlook.capacity import HYSTERESIS, Weather, capacity_risk
from ..outlook.forecast import forecast
from ..plant import Application, Method
from ..readings import DAY, HOUR, PORTS
from ..results import DataStatus, Estimate, Fault, FaultKind, Forecast, Operation, Outlook, Reason, Status
from .feed import Present
from .retrospect import boundary_of, clean_phi, known, penalty_of
from .tracker import Tracker

_SHOWS_WITHIN: Final = 14  # measured days, after which a recorded cleaning has plainly gained nothing
_LEARNING_HOURS: Final = 48
_NOTHING_TO_GAIN: Final = 0.9  # cleanliness


def _look_ahead(tracker: Tracker, latest: SteadyHour | None, shown: Tracker | None = None) -> Tracker:
    """Return a tracker that has also seen the latest reading, if that is typed in or the first of all."""
    estimator, plant = tracker.estimator, tracker.plant
    if latest is None or (estimator and (plant.sensor_checks or latest.time < estimator.belief.time)):
        return tracker
    ahead = Tracker(plant, tracker.logbook, deepcopy(tracker.state))
    if shown:
        ahead.state.alarm = deepcopy(shown.state.alarm)  # no finished hour holds its hysteresis yet
    ahead.learn(latest._replace(weight=1.0))
    # With no confirmation time the verdict follows at once; otherwise only finished hours count.
    ahead.judge(0.0)
    return ahead


def _operation(tracker: Tracker, present: Present, status: DataStatus, hour: SteadyHour | None) -> Operation:
    """Return what the plant is doing."""
    plant, exchanger, last = tracker.plant, tracker.plant.exchanger, tracker.state.latest
    ports, outdoor = corrected_ports(present.reading, plant), known(present.reading.outdoor)
    if hour is None or status not in RUNNING:
        return Operation(
            status,
            ports._replace(cold_inlet=math.nan) if plant.three_probes else ports,
            outdoor,
            0.0 if status is DataStatus.IDLE else None,
        )
    # Draws of hot water change too fast for the last hour's flow to stand in for a meter.
    steady_flow = plant.constant_cold_flow or plant.application is not Application.HOT_WATER
    duty = tracker.duty(hour, last.cold_rate if last and steady_flow else None)
    if plant.three_probes:
        rate = tracker.cold_rate()
        ports = ports._replace(cold_inlet=ports.cold_outlet - duty / rate if duty and rate else math.nan)
    status = status if present.reading.steady_minutes else DataStatus.UNSTEADY
    if duty is None or tracker.probe_faults():
        return Operation(status, ports, outdoor, duty)
    hot_flow = volume_flow(duty / ports.hot_drop, exchanger.hot_fluid, ports.hot_mean)
    cold_flow = (
        volume_flow(duty / ports.cold_rise, exchanger.cold_fluid, ports.cold_mean) if ports.cold_rise > 0 else None
    )
    return Operation(status, ports, outdoor, duty, hot_flow, cold_flow)


def _standing(faults: list[Fault], present: Present | None) -> tuple[Fault, ...]:
    """Leave out a dead probe that is giving readings again, without waiting for the hour to end."""
    live = present and not any(is_error_code(value) for value in present.reading.ports)
    return tuple(
        fault for fault in faults if not (live and fault.kind is FaultKind.DEAD and fault.channels[0] in PORTS)
    )


class Assessor:
    """Builds statuses, and remembers what need not be worked out anew for each."""

    def __init__(self) -> None:
        """Start with nothing remembered."""
        self._phi: tuple[float, float] | None = None  # of the latest steady reading, after its time
        self._first: tuple[Tracker, SteadyHour] | None = None
        self._slow_key: object = None
        self._slow: tuple[Forecast, float | None, float | None, float | None] = (Forecast(), None, None, None)

    def status(
        self, tracker: Tracker, now: float, present: Present | None, weather: Weather, *, warned: bool
    ) -> Status:
        """Return everything that is known now."""
        plant, operation, latest, ahead = tracker.plant, Operation(DataStatus.NO_DATA), None, tracker
        if present:
            kind, hour = tracker.state.intake.judge(present.reading._replace(steady_minutes=1), plant)
            latest = hour if kind in RUNNING and present.reading.steady_minutes and not tracker.bypassed else None
            ahead = self._ahead(tracker, latest)
            operation = _operation(ahead, present, kind, hour)
        state, estimator, faults = ahead.state, ahead.estimator, _standing(tracker.faults(), present)
        estimate, misfit = state.estimate, bool(state.doubts and state.doubts.misfit and not faults)
        if faults:
            operation = replace(operation, status=DataStatus.SENSOR_FAULT)
            latest = None if tracker.probe_faults() else latest
        elif misfit and operation.status in RUNNING:
            operation = replace(operation, status=DataStatus.MISFIT)
        elif estimate is None and operation.status is DataStatus.OK:
            operation = replace(operation, status=DataStatus.LEARNING)
        phi_now = self._latest_phi(tracker, latest and operation.ports and latest._replace(ports=operation.ports))
        phi0, imbalance = clean_phi(plant, state.baseline if estimate else None), state.intake.meters.imbalance
        status = Status(
            estimator.model.method if estimator else plant.method,
            operation,
            phi=phi_now,
            phi_ratio=phi_now / phi0 if phi_now and phi0 else None,
            needs_cleaning=state.alarm.needs_cleaning,
            reasons=state.alarm.reasons,
            hot_pressure_drop_ratio=state.gauges.hot.ratio,
            cold_pressure_drop_ratio=state.gauges.cold.ratio,
            heat_balance_error=None if imbalance is None else math.expm1(imbalance),
            faults=faults,
            learned=min(estimator.belief.hours / _LEARNING_HOURS, 1.0) if estimator else 0.0,
            at_least=min(state.phi / phi0, 1.0) if tracker.bypassed and state.phi and phi0 else None,
            supply=state.supply.supply,
            misfit=misfit,
            events=events_of(estimator) if estimator else (),
        )
        if estimate is None:
            return status
        status = _with_estimate(status, ahead, estimate)
        status = _with_capacity(status, ahead, now, weather, warned=warned)
        return self._with_outlook(status, tracker, estimate, now)

    def _ahead(self, tracker: Tracker, latest: SteadyHour | None) -> Tracker:
        """Look ahead, but fit a first reading only once while it stays the same."""
        if tracker.estimator:
            self._first = None
            return _look_ahead(tracker, latest)
        if latest and not (self._first and tracker.plant.sensor_checks and _alike(self._first[1], latest)):
            self._first = _look_ahead(tracker, latest, self._first[0] if self._first else None), latest
        return self._first[0] if self._first else tracker

    def _latest_phi(self, tracker: Tracker, latest: SteadyHour | None) -> float | None:
        if latest:
            with suppress(InputError):
                self._phi = latest.time, phi(latest.ports)
        if self._phi and self._phi[0] >= (tracker.state.last_hour or 0.0):
            return self._phi[1]
        return tracker.state.phi or (self._phi and self._phi[1])

    def _with_outlook(self, status: Status, tracker: Tracker, estimate: Estimate, now: float) -> Status:
        """Add the forecast and the hot side's penalty, which are worked out a few times a day."""
        state, today = tracker.state, local_day(now, tracker.plant.time_zone)
        key = (
            today,
            (state.last_hour or 0.0) // (6 * HOUR),
            tracker.logbook,
            state.alarm.reasons,
            state.baseline is None,
        )
        if key != self._slow_key and state.baseline and status.limit:
            days, baseline = tracker.table(), state.baseline
            measured = measured_days(days)
            washes = tracker.washes(measured)
            level = (
                baseline.clean.level_at(estimate.cleanliness),
                float(measured["deviation"][-1]) if len(measured) else 0.0,
            )
            outlook = forecast(days, washes, baseline, level=level, limit=status.limit, today=today)
            # A whole day's mean, where there is one: today's first hours are all night.
            excess, extra = penalty_of(tracker, measured[-min(2, len(measured))]) if len(measured) else (None, None)
            last = next((wash for wash in reversed(washes) if not wash.detected or wash.measured), None)
            awaited = (
                last and not last.measured and last.before is not None and len(measured) - last.before <= _SHOWS_WITHIN
            )
            self._slow_key, self._slow = key, (outlook, excess, extra, last.time if last and awaited else None)
        outlook, excess_return, extra_hot_flow, unconfirmed = self._slow
        if state.alarm.reasons:
            due = date.fromordinal(state.alarm_since or today)
            outlook = replace(outlook, outlook=Outlook.REACHED, due=due, earliest=due, latest=due)
        if not len(state.days) and tracker.logbook.cleanings and tracker.estimator is None:
            unconfirmed = tracker.logbook.cleanings[-1]  # there is only the live reading to go by
        unconfirmed = unconfirmed if estimate.cleanliness < _NOTHING_TO_GAIN else None
        return replace(
            status,
            forecast=outlook,
            excess_return=excess_return,
            extra_hot_flow=extra_hot_flow,
            unconfirmed_cleaning=unconfirmed,
        )


def _alike(one: SteadyHour, other: SteadyHour) -> bool:
    same = max(abs(first - second) for first, second in zip(one.ports, other.ports, strict=True)) < 0.5
    return same and len(one.duties()) == len(other.duties()) and 0 <= other.time - one.time < DAY


def _with_estimate(status: Status, tracker: Tracker, estimate: Estimate) -> Status:
    plant, baseline, estimator = tracker.plant, tracker.state.baseline, tracker.estimator
    if baseline is None or estimator is None or tracker.state.doubts is None:
        return status
    limit = max(limits_as_cleanliness(plant.limits, baseline.reference.clean_k).values())
    system = baseline.heating if plant.application is Application.HEATING else None
    hot_inlet, hot_outlet, cold_inlet, cold_outlet = probe_errors(estimator)
    return replace(
        status,
        estimate=estimate,
        reference=baseline.reference,
        condition=condition(estimate, limit),
        limit=limit,
        boundary=boundary_of(plant, baseline, estimate.cleanliness),
        heating=(system, baseline.capability) if system else None,
        probe_offsets=None if status.method is Method.PHI else (hot_inlet, hot_outlet, cold_inlet, cold_outlet),
        flow_source=flow_source(estimator),
        additions=additions(estimator, tracker.state.doubts, baseline, estimate),
    )


def _with_capacity(status: Status, tracker: Tracker, now: float, weather: Weather, *, warned: bool) -> Status:
    """Add the weather ahead. A spell in the logbook carries its alarm on while the weather service is silent."""
    plant, estimate, belief = tracker.plant, status.estimate, tracker.state.belief
    short = any(start <= now < until for start, until in tracker.logbook.capacity_spells)
    if status.heating and weather and estimate and belief:
        system, capability = status.heating
        risk = capacity_risk(
            system, capability, estimate.cleanliness, weather, plant.time_zone, HYSTERESIS * (warned or short)
        )
        status = replace(status, capacity=risk)
        # Sending a crew takes more than a warning does: a confirmed estimate, and a shortfall even if it is harsh.
        confirmed = belief.hours * HOUR > plant.limits.confirmation_time and not tracker.probe_faults()
        kinder = (estimate.cleanliness + estimate.high) / 2
        if risk.cleaning_cures and confirmed and not short:
            short = capacity_risk(system, capability, kinder, weather, plant.time_zone).at_risk
        short = short and risk.cleaning_cures
    return replace(status, needs_cleaning=True, reasons=(*status.reasons, Reason.CAPACITY)) if short else status
