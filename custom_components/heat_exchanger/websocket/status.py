"""An exchanger as the cards show it now. card/src/api.ts has the same shapes."""

from dataclasses import replace
from typing import Final

from homeassistant.components.weather.const import ATTR_WEATHER_TEMPERATURE, ATTR_WEATHER_TEMPERATURE_UNIT
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..analysis.readings import HOUR, PORTS, Channel
from ..analysis.results import Status
from ..coordinator import ExchangerCoordinator, ExchangerEntry
from ..present.responses import Json, iso_date, iso_time, percent, rounded, status_json
from ..settings.fields import WEATHER
from ..settings.scheme import scheme_of
from ..sources.live import Gap
from ..sources.stated_units import shows_gcal
from ..sources.units import converter
from .explanations import boundary_lacks, held_reasons

_PROBES: Final = (*PORTS, Channel.CIRCULATION_TEMPERATURE)


def exchanger_json(entry: ExchangerEntry, device: dr.DeviceEntry, *, detail: bool) -> Json:
    """Name an exchanger, and give its status if it has one."""
    loaded = entry.state is ConfigEntryState.LOADED
    status = None
    if loaded and entry.runtime_data.coordinator.ready:
        status = _summary(entry.runtime_data.coordinator) | (_detail(entry) if detail else {})
    analysing = loaded and status is None and not entry.runtime_data.history.failure
    return {
        "device_id": device.id,
        "config_entry_id": entry.entry_id,
        "name": device.name_by_user or device.name or entry.title,
        "starting": analysing or entry.state is ConfigEntryState.SETUP_IN_PROGRESS,
        "status": status,
    }


def _summary(coordinator: ExchangerCoordinator) -> Json:
    status, cleanings = coordinator.data, coordinator.cleanings()
    # The forecast's path is long, and comes with the season.
    return status_json(replace(status, forecast=replace(status.forecast, path=()))) | {
        "application": coordinator.plant.application.value,
        "today": iso_date(dt_util.now().date()),
        "held": held_reasons(status, coordinator.plant.limits),
        "monthly_loss": percent(monthly_loss(status)),
        "last_cleaning": iso_time(cleanings[-1].time) if cleanings else None,
    }


def monthly_loss(status: Status) -> float | None:
    """Return the cleanliness that 30 more days of running would cost at the present fouling rate."""
    estimate, rate = status.estimate, status.forecast.rate
    if estimate is None or rate is None:
        return None
    return estimate.cleanliness * (1 - 1 / (1 + estimate.k * max(rate, 0.0) * 30))


def _detail(entry: ExchangerEntry) -> Json:
    coordinator, history = entry.runtime_data.coordinator, entry.runtime_data.history
    forecast = coordinator.data.forecast
    rows = er.async_entries_for_config_entry(er.async_get(coordinator.hass), entry.entry_id)
    entities = (
        {row.translation_key: row.entity_id for row in rows if row.translation_key and not row.disabled}
        | {channel.value: entity_id for channel, entity_id in coordinator.sources.entities.items()}
        | {WEATHER: coordinator.weather.entity_id}
    )
    past = (entry.modified_at, history.revision, history.last_hour, history.journal, *coordinator.cleanings())
    return {
        "pipework": _pipework(coordinator),
        "gcal": shows_gcal(coordinator.sources, entry.options),
        "mass_flow": _mass_flows(coordinator),
        "boundary_lacks": boundary_lacks(entry.options),
        "entities": entities,
        "revision": str(hash((*past, forecast.due, forecast.path[:1]))),
        "live": {port.value: _reading(coordinator, port) for port in _PROBES} | {"outdoor": _outdoor(coordinator)},
    }


def _pipework(coordinator: ExchangerCoordinator) -> Json:
    plant, counted = coordinator.plant, Channel.UNITS_IN_SERVICE in coordinator.plant.inputs
    return {
        "scheme": scheme_of(coordinator.config_entry.options).value,
        "shared_meter": plant.shared_meter,
        "units": plant.parallel_units,
        "in_service": coordinator.sources.values.get(Channel.UNITS_IN_SERVICE) if counted else plant.parallel_units,
    }


def _mass_flows(coordinator: ExchangerCoordinator) -> Json:
    """Return both flows in t/h. The volumes are at each side's mean temperature."""
    now, exchanger = coordinator.data.operation, coordinator.plant.exchanger
    if (ports := now.ports) is None:
        return {"hot": None, "cold": None}
    return {
        "hot": rounded(now.hot_flow, 3, exchanger.hot_fluid.density(ports.hot_mean) * HOUR / 1000),
        "cold": rounded(now.cold_flow, 3, exchanger.cold_fluid.density(ports.cold_mean) * HOUR / 1000),
    }


def _reading(coordinator: ExchangerCoordinator, channel: Channel) -> float | None:
    reading = coordinator.sources.read(channel) if channel in coordinator.sources.entities else Gap.MISSING
    return None if isinstance(reading, Gap) else rounded(reading[1], 2)


def _outdoor(coordinator: ExchangerCoordinator) -> float | None:
    """Return what the outdoor probe reads or, failing that, what the weather service says."""
    if (measured := _reading(coordinator, Channel.OUTDOOR)) is not None:
        return measured
    entity_id = coordinator.weather.entity_id
    if not entity_id or (state := coordinator.hass.states.get(entity_id)) is None:
        return None
    value = state.attributes.get(ATTR_WEATHER_TEMPERATURE)
    convert = converter(Channel.OUTDOOR, state.attributes.get(ATTR_WEATHER_TEMPERATURE_UNIT))
    return rounded(convert(value), 2) if convert and isinstance(value, int | float) else None
