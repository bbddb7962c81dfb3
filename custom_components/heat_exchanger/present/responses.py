"""Results as JSON, rounded and in users' units: °C, kW, m³/h, %, and resistance in m²·K/kW."""

import math
from datetime import date
from typing import Any

from homeassistant.util import dt as dt_util

from ..analysis.readings import HOUR, PORTS
from ..analysis.results import CapacityRisk, Day, Estimate, Event, Fault, Forecast, Operation, Reference, Status, Supply
from ..storage.journal import LoggedCleaning
from ..thermal.exchange import Ports

type Json = dict[str, Any]


def rounded(value: float | None, digits: int, scale: float = 1.0) -> float | None:
    """Scale and round a number; what is unknown or not finite is None."""
    if value is None or not math.isfinite(value):
        return None
    return round(float(value) * scale, digits) + 0.0  # the sum turns -0.0 into 0.0


def percent(fraction: float | None) -> float | None:
    """Return a fraction in %."""
    return rounded(fraction, 1, 100)


def resistance(value: float | None) -> float | None:
    """Return a thermal resistance in m²·K/kW."""
    return rounded(value, 3, 1e3)


def kilowatts(watts: float | None) -> float | None:
    """Return a power in kW."""
    return rounded(watts, 1, 1e-3)


def monthly_rate(forecast: Forecast) -> float | None:
    """Return the fouling rate in m²·K/kW for 30 days of running."""
    return rounded(forecast.rate, 4, 30e3)


def iso_time(seconds: float | None) -> str | None:
    """Return a moment in local time with its offset, to the second."""
    if seconds is None:
        return None
    return dt_util.as_local(dt_util.utc_from_timestamp(seconds)).isoformat(timespec="seconds")


def local_time(seconds: float) -> str:
    """Return a moment as a message shows it."""
    return f"{dt_util.as_local(dt_util.utc_from_timestamp(seconds)):%Y-%m-%d %H:%M}"


def iso_date(day: date | None) -> str | None:
    """Return a date."""
    return day.isoformat() if day else None


def day_json(day: Day) -> Json:
    """Return one day of the history."""
    return {
        "date": iso_date(day.date),
        "cleanliness": percent(day.cleanliness),
        "low": percent(day.low),
        "high": percent(day.high),
        "fouling_resistance": resistance(day.resistance),
        "phi_ratio": rounded(day.phi_ratio, 3),
        "boundary_outdoor_temperature": rounded(day.boundary, 1),
        "needs_cleaning": day.needs_cleaning,
        "running_hours": rounded(day.running_hours, 1),
        "steady_hours": rounded(day.steady_hours, 1),
        **_ports(day.ports),
        "outdoor_temperature": rounded(day.outdoor, 1),
        "duty": kilowatts(day.duty),
        "hot_flow": rounded(day.hot_flow, 3, HOUR),
        "excess_return_temperature": rounded(day.excess_return, 1),
        "extra_primary_flow": percent(day.extra_hot_flow),
        "pressure_drop_ratio": rounded(day.pressure_drop_ratio, 2),
        "shortfall_cause": day.shortfall_cause.value if day.shortfall_cause else None,
        "supply_deficit": rounded(day.supply_deficit, 1),
    }


def cleaning_json(cleaning: LoggedCleaning) -> Json:
    """Return a cleaning, with the points of cleanliness that it gained."""
    before, after = cleaning.before, cleaning.after
    return {
        "time": iso_time(cleaning.time),
        "source": "detected" if cleaning.detected else "recorded",
        "method": cleaning.method.value if cleaning.method else None,
        "new_gaskets": cleaning.new_gaskets,
        "note": cleaning.note,
        "before": percent(before),
        "after": percent(after),
        "gain": None if before is None or after is None else percent(after - before),
    }


def capacity_json(risk: CapacityRisk) -> Json:
    """Return the figures behind the weather forecast's verdict."""
    return {
        "date": iso_date(risk.first_date),
        "coldest": rounded(risk.coldest, 1),
        "shortfall": percent(risk.shortfall),
        "cleaning_cures": risk.cleaning_cures,
    }


def supply_json(supply: Supply) -> Json:
    """Return the supply against its setpoint."""
    return {
        "short": supply.short,
        "deficit": rounded(supply.deficit, 1),
        "cause": supply.cause.value if supply.cause else None,
        "since": iso_time(supply.since),
        "hot_inlet": rounded(supply.hot_inlet, 1),
        "expected_hot_inlet": rounded(supply.expected_hot_inlet, 1),
    }


def event_json(event: Event) -> Json:
    """Return an event that the estimator accepted, with its grounds. Odds are natural logarithms."""
    return {
        "event": event.change.value,
        "probe": event.channel.value if event.channel else None,
        "since": iso_time(event.since),
        "until": iso_time(event.until),
        "size": rounded(event.size, 3),
        "odds": rounded(event.odds, 1),
        "rival": event.rival.value if event.rival else "nothing",
        "odds_against_rival": rounded(event.margin, 1),
    }


def status_json(status: Status) -> Json:
    """Return all that is known about an exchanger now."""
    return {
        "method": status.method.value,
        "data_status": status.operation.status.value,
        "operation": _operation(status.operation),
        "estimate": _estimate(status.estimate) if status.estimate else None,
        "reference": _reference(status.reference) if status.reference else None,
        "phi": rounded(status.phi, 3),
        "phi_ratio": rounded(status.phi_ratio, 3),
        "condition": status.condition.value if status.condition else None,
        "needs_cleaning": status.needs_cleaning,
        "reasons": [reason.value for reason in status.reasons],
        "limit": percent(status.limit),
        "boundary_outdoor_temperature": rounded(status.boundary, 1),
        "forecast": _forecast(status.forecast),
        "capacity": {"at_risk": risk.at_risk} | capacity_json(risk) if (risk := status.capacity) else None,
        "hot_pressure_drop_ratio": rounded(status.hot_pressure_drop_ratio, 2),
        "cold_pressure_drop_ratio": rounded(status.cold_pressure_drop_ratio, 2),
        "excess_return_temperature": rounded(status.excess_return, 1),
        "extra_primary_flow": percent(status.extra_hot_flow),
        "heat_balance_error": percent(status.heat_balance_error),
        "probe_offsets": _ports(status.probe_offsets) if status.probe_offsets else None,
        "faults": [_fault(fault) for fault in status.faults],
        "flow_source": status.flow_source.value,
        "learned": rounded(status.learned, 0, 100),
        "additions": [addition.value for addition in status.additions],
        "at_least": percent(status.at_least),
        "misfit": status.misfit,
        "supply": supply_json(status.supply) if status.supply else None,
        "unconfirmed_cleaning": iso_time(status.unconfirmed_cleaning),
    }


def _ports(values: Ports | tuple[float, ...] | None) -> Json:
    return {port.value: rounded(values[index], 2) if values else None for index, port in enumerate(PORTS)}


def _operation(operation: Operation) -> Json:
    return _ports(operation.ports) | {
        "outdoor_temperature": rounded(operation.outdoor, 1),
        "duty": kilowatts(operation.duty),
        "hot_flow": rounded(operation.hot_flow, 3, HOUR),
        "cold_flow": rounded(operation.cold_flow, 3, HOUR),
    }


def _estimate(estimate: Estimate) -> Json:
    return {
        "cleanliness": percent(estimate.cleanliness),
        "low": percent(estimate.low),
        "high": percent(estimate.high),
        "fouling_resistance": resistance(estimate.resistance),
        "resistance_low": resistance(estimate.resistance_low),
        "resistance_high": resistance(estimate.resistance_high),
        "k": rounded(estimate.k, 0),
        "measured_at": iso_time(estimate.measured_at),
    }


def _reference(reference: Reference) -> Json:
    return {
        "basis": reference.basis.value,
        "start": iso_date(reference.start),
        "end": iso_date(reference.end),
        "clean_k": rounded(reference.clean_k, 0),
        "clean_k_assumed": reference.clean_k_assumed,
        "start_unknown": reference.start_unknown,
    }


def _forecast(forecast: Forecast) -> Json:
    return {
        "outlook": forecast.outlook.value,
        "due": iso_date(forecast.due),
        "earliest": iso_date(forecast.earliest),
        "latest": iso_date(forecast.latest),
        "fouling_rate": monthly_rate(forecast),
        "law": forecast.law,
        "path": [
            {
                "date": iso_date(point.date),
                "cleanliness": percent(point.cleanliness),
                "low": percent(point.low),
                "high": percent(point.high),
            }
            for point in forecast.path
        ],
    }


def _fault(fault: Fault) -> Json:
    return {
        "kind": fault.kind.value,
        "inputs": [channel.value for channel in fault.channels],
        "since": iso_time(fault.since),
        "size": rounded(fault.size, 2),
    }
