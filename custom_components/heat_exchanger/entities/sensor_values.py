"""The sensors' values and attributes that take more than a line."""

from collections.abc import Callable
from datetime import datetime

from homeassistant.util import dt as dt_util

from ..analysis.plant import METERS
from ..analysis.results import DataStatus, Estimate
from ..coordinator import ExchangerCoordinator
from ..entity import Attributes
from ..present.responses import cleaning_json, iso_date, iso_time, percent, resistance, rounded
from ..settings.field import value_of
from ..settings.fields import GASKET_OPENINGS

type Value = Callable[[ExchangerCoordinator], float | None]


def estimated(pick: Callable[[Estimate], float | None]) -> Value:
    """Return a value that is unknown until there is an estimate."""
    return lambda coordinator: pick(coordinator.data.estimate) if coordinator.data.estimate else None


def probe_offset(index: int) -> Value:
    """Return the value of one port's inferred offset."""
    return lambda coordinator: rounded(offsets[index], 2) if (offsets := coordinator.data.probe_offsets) else None


def measured_at(coordinator: ExchangerCoordinator) -> str | None:
    """Return the hour of the last evidence."""
    estimate = coordinator.data.estimate
    return iso_time(estimate.measured_at) if estimate else None


def provenance(coordinator: ExchangerCoordinator) -> Attributes:
    """Say how an estimate was made, and how old it is."""
    return {"method": coordinator.data.method.value, "measured_at": measured_at(coordinator)}


def learned(coordinator: ExchangerCoordinator) -> int:
    """Return the first days' progress in whole tens of per cent, so that it takes ten writes in all."""
    return 10 * int(10 * coordinator.data.learned)


def cleanliness_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Give the interval, the limit, what the estimate rests on and what would narrow it most."""
    status = coordinator.data
    estimate, reference = status.estimate, status.reference
    return {
        "low": percent(estimate.low) if estimate else None,
        "high": percent(estimate.high) if estimate else None,
        "at_least": percent(status.at_least),
        "limit": percent(status.limit),
        "reference": reference.basis.value if reference else None,
        "reference_start": iso_date(reference.start) if reference else None,
        "reference_end": iso_date(reference.end) if reference else None,
        "start_unknown": reference.start_unknown if reference else None,
        "best_addition": status.additions[0].value if status.additions else None,
        "flow_source": status.flow_source.value,
        "learned": learned(coordinator),
    } | provenance(coordinator)


def resistance_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Give the interval, and the clean k that the resistance rests on."""
    estimate, reference = coordinator.data.estimate, coordinator.data.reference
    return {
        "low": resistance(estimate.resistance_low) if estimate else None,
        "high": resistance(estimate.resistance_high) if estimate else None,
        "clean_k": rounded(reference.clean_k, 0) if reference else None,
        "clean_k_assumed": reference.clean_k_assumed if reference else coordinator.plant.exchanger.clean_k_assumed,
    } | provenance(coordinator)


def forecast_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Give the due date's range, or say why there is no date."""
    forecast = coordinator.data.forecast
    return {
        "earliest": iso_date(forecast.earliest),
        "latest": iso_date(forecast.latest),
        "outlook": forecast.outlook.value,
        "unconfirmed_cleaning": iso_time(coordinator.data.unconfirmed_cleaning),
    }


def duty_is_live(coordinator: ExchangerCoordinator) -> bool:
    """Tell whether the sources of the duty are online."""
    operation = coordinator.data.operation
    meter_offline = not METERS.isdisjoint(coordinator.sources.gaps)
    return operation.status is not DataStatus.NO_DATA and not (operation.duty is None and meter_offline)


def deposit_thickness(coordinator: ExchangerCoordinator) -> float | None:
    """Return the mm of the chosen deposit that have the estimated resistance."""
    if (estimate := coordinator.data.estimate) is None:
        return None
    return rounded(max(0.0, estimate.resistance) * coordinator.plant.exchanger.deposit_conductivity, 3, 1e3)


def pressure_drop_ratio(coordinator: ExchangerCoordinator) -> float | None:
    """Return the worse side's ratio."""
    sides = (coordinator.data.hot_pressure_drop_ratio, coordinator.data.cold_pressure_drop_ratio)
    return rounded(max((side for side in sides if side is not None), default=None), 2)


def pressure_drop_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Give each side's ratio."""
    status = coordinator.data
    return {"hot": rounded(status.hot_pressure_drop_ratio, 2), "cold": rounded(status.cold_pressure_drop_ratio, 2)}


def last_cleaning(coordinator: ExchangerCoordinator) -> datetime | None:
    """Return the time of the latest cleaning, recorded or detected."""
    cleanings = coordinator.cleanings()
    return dt_util.utc_from_timestamp(cleanings[-1].time) if cleanings else None


def last_cleaning_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Describe that cleaning."""
    if not (cleanings := coordinator.cleanings()):
        return {}
    return {key: value for key, value in cleaning_json(cleanings[-1]).items() if key != "time"}


def gasket_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Give the gaskets' life in openings, and what is left of it."""
    life = int(value_of(coordinator.config_entry.options, GASKET_OPENINGS))
    return {"limit": life, "remaining": max(0, life - coordinator.openings)}


def cost_attributes(coordinator: ExchangerCoordinator) -> Attributes:
    """Split the daily cost."""
    if (appraisal := coordinator.appraisal) is None:
        return {}
    return {"pumping": rounded(appraisal.pumping_cost, 2), "return_penalty": rounded(appraisal.return_cost, 2)}
