"""The sensors."""

from dataclasses import dataclass
from typing import Any, Final, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorEntityDescription, SensorStateClass
from homeassistant.const import (
    PERCENTAGE,
    EntityCategory,
    Platform,
    UnitOfLength,
    UnitOfPower,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceEntry
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .analysis.readings import HOUR, PORTS, Channel
from .analysis.results import Condition, DataStatus
from .coordinator import ExchangerCoordinator, ExchangerEntry
from .entities import sensor_values as values
from .entities import support
from .entity import DRIFTING, PacedEntity, StatusDescription, keep_supported, register_device
from .present.pipes import pipe_names
from .present.responses import kilowatts, monthly_rate, percent, resistance, rounded

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class Sensor(StatusDescription, SensorEntityDescription):
    """A sensor."""

    # What follows the currency in the unit of a cost.
    currency_per: str | None = None
    # The probe whose pipe the name gives.
    port: Channel | None = None


@dataclass(frozen=True, kw_only=True)
class Measurement(Sensor):
    """A sensor with long-term statistics."""

    state_class: SensorStateClass = SensorStateClass.MEASUREMENT


SENSORS: Final[tuple[Sensor, ...]] = (
    Measurement(
        key="phi_ratio",
        suggested_display_precision=2,
        step=0.01,
        value=lambda c: rounded(c.data.phi_ratio, 3),
        attributes=lambda c: {"phi": rounded(c.data.phi, 3), "measured_at": values.measured_at(c)},
    ),
    Measurement(
        key="cleanliness",
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        step=0.5,
        value=values.estimated(lambda estimate: percent(estimate.cleanliness)),
        attributes=values.cleanliness_attributes,
    ),
    Measurement(
        key="fouling_resistance",
        native_unit_of_measurement="m²·K/kW",
        suggested_display_precision=3,
        step=0.003,
        relative_step=0.02,
        value=values.estimated(lambda estimate: resistance(estimate.resistance)),
        attributes=values.resistance_attributes,
    ),
    Measurement(
        key="boundary_outdoor_temperature",
        device_class=SensorDeviceClass.TEMPERATURE,
        native_unit_of_measurement=UnitOfTemperature.CELSIUS,
        suggested_display_precision=1,
        step=0.3,
        value=lambda c: rounded(c.data.boundary, 1),
        attributes=values.provenance,
        supported=support.boundary,
    ),
    Sensor(
        key="condition",
        device_class=SensorDeviceClass.ENUM,
        options=[condition.value for condition in Condition],
        value=lambda c: c.data.condition.value if c.data.condition else None,
    ),
    Sensor(
        key="data_status",
        device_class=SensorDeviceClass.ENUM,
        options=[status.value for status in DataStatus],
        value=lambda c: c.data.operation.status.value,
        attributes=lambda c: {"learned": values.learned(c)},
    ),
    Sensor(
        key="cleaning_due",
        device_class=SensorDeviceClass.DATE,
        value=lambda c: c.data.forecast.due,
        attributes=values.forecast_attributes,
    ),
    Sensor(
        key="last_cleaning",
        device_class=SensorDeviceClass.TIMESTAMP,
        value=values.last_cleaning,
        attributes=values.last_cleaning_attributes,
    ),
    Sensor(
        key="gasket_openings",
        value=lambda c: c.openings,
        attributes=values.gasket_attributes,
        supported=support.gaskets,
    ),
    Measurement(
        key="duty",
        device_class=SensorDeviceClass.POWER,
        native_unit_of_measurement=UnitOfPower.KILO_WATT,
        suggested_display_precision=1,
        step=0.2,
        relative_step=0.05,
        refresh=HOUR,
        value=lambda c: kilowatts(c.data.operation.duty),
        available=values.duty_is_live,
        supported=support.duty,
    ),
    Measurement(
        key="heat_transfer_coefficient",
        native_unit_of_measurement="W/(m²·K)",
        suggested_display_precision=0,
        step=1,
        relative_step=0.01,
        value=values.estimated(lambda estimate: rounded(estimate.k, 0)),
        supported=support.absolute_k,
    ),
    Measurement(
        key="deposit_thickness",
        device_class=SensorDeviceClass.DISTANCE,
        native_unit_of_measurement=UnitOfLength.MILLIMETERS,
        suggested_display_precision=2,
        step=0.01,
        relative_step=0.02,
        value=values.deposit_thickness,
        supported=support.absolute_k,
    ),
    Measurement(
        key="fouling_rate",
        native_unit_of_measurement="m²·K/kW/30 d",
        suggested_display_precision=3,
        step=0.001,
        value=lambda c: monthly_rate(c.data.forecast),
        attributes=lambda c: {"law": c.data.forecast.law},
    ),
    Measurement(
        key="excess_return_temperature",
        device_class=SensorDeviceClass.TEMPERATURE_DELTA,
        native_unit_of_measurement=UnitOfTemperature.CELSIUS,
        suggested_display_precision=1,
        step=0.3,
        value=lambda c: rounded(c.data.excess_return, 1),
    ),
    Measurement(
        key="extra_primary_flow",
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        step=1,
        relative_step=0.05,
        value=lambda c: percent(c.data.extra_hot_flow),
    ),
    Measurement(
        key="pressure_drop_ratio",
        suggested_display_precision=2,
        step=0.05,
        value=values.pressure_drop_ratio,
        attributes=values.pressure_drop_attributes,
        supported=support.pressure_drop,
    ),
    Measurement(
        key="fouling_cost",
        currency_per="d",
        suggested_display_precision=2,
        value=lambda c: rounded(c.appraisal.daily_cost, 2) if c.appraisal else None,
        attributes=values.cost_attributes,
        supported=support.running_cost,
    ),
    Measurement(
        key="cleaning_interval",
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.DAYS,
        suggested_display_precision=0,
        value=lambda c: rounded(c.appraisal.interval, 0) if c.appraisal else None,
        attributes=lambda c: {"set_by_limit": c.appraisal.limited if c.appraisal else None},
        supported=support.cheapest_interval,
    ),
    Measurement(
        key="heat_balance_error",
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=1,
        step=1,
        value=lambda c: percent(c.data.heat_balance_error),
        supported=support.heat_balance,
    ),
    *(
        Measurement(
            key=f"{port}_offset",
            entity_category=EntityCategory.DIAGNOSTIC,
            entity_registry_enabled_default=False,
            device_class=SensorDeviceClass.TEMPERATURE_DELTA,
            native_unit_of_measurement=UnitOfTemperature.CELSIUS,
            suggested_display_precision=1,
            step=0.1,
            port=port,
            value=values.probe_offset(index),
            supported=support.load_correction,
        )
        for index, port in enumerate(PORTS)
        if port is not Channel.COLD_INLET  # the others are measured against it
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: ExchangerEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the sensors that the settings support."""
    descriptions = keep_supported(hass, entry, Platform.SENSOR, SENSORS)
    coordinator, device = entry.runtime_data.coordinator, register_device(hass, entry)
    async_add_entities(ExchangerSensor(coordinator, device, description) for description in descriptions)


class ExchangerSensor(PacedEntity, SensorEntity):
    """One of an exchanger's sensors."""

    _unrecorded_attributes = DRIFTING | {"note"}

    def __init__(self, coordinator: ExchangerCoordinator, device: DeviceEntry, description: Sensor) -> None:
        """Take the system's currency, and its unit for differences, which Home Assistant does not apply itself."""
        super().__init__(coordinator, device, description)
        system = coordinator.hass.config
        if description.port:
            self._attr_translation_placeholders = {"pipe": pipe_names(coordinator.plant.application)[description.port]}
        if description.currency_per:
            self._attr_native_unit_of_measurement = f"{system.currency}/{description.currency_per}"
        if description.device_class is SensorDeviceClass.TEMPERATURE_DELTA:
            self._attr_suggested_unit_of_measurement = system.units.temperature_unit

    @property
    @override
    def native_value(self) -> Any:
        """Return the value as it was last written."""
        return self.shown.value
