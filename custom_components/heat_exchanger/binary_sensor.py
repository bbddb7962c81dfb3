"""The verdicts."""

from dataclasses import dataclass
from typing import Final, override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import ExchangerCoordinator, ExchangerEntry
from .entities import support
from .entity import DRIFTING, Attributes, PacedEntity, StatusDescription, keep_supported, register_device
from .present.responses import capacity_json, iso_time, supply_json

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class Problem(StatusDescription, BinarySensorEntityDescription):
    """A binary sensor that is on when something is wrong."""

    device_class: BinarySensorDeviceClass = BinarySensorDeviceClass.PROBLEM


def _faults(coordinator: ExchangerCoordinator) -> Attributes:
    faults = coordinator.data.faults
    return {
        "problems": sorted({fault.kind.value for fault in faults}),
        "sensors": sorted({entity_id for fault in faults for entity_id in coordinator.sources.behind(fault.channels)}),
    }


def _reasons(coordinator: ExchangerCoordinator) -> Attributes:
    status = coordinator.data
    return {
        "reasons": [reason.value for reason in status.reasons],
        "method": status.method.value,
        "unconfirmed_cleaning": iso_time(status.unconfirmed_cleaning),
    }


def _shortfall(coordinator: ExchangerCoordinator) -> Attributes:
    """Give the figures only while the supply is short, so that a sound plant writes no states."""
    supply = coordinator.data.supply
    if supply is None or not supply.short:
        return {"cause": None}
    return {key: value for key, value in supply_json(supply).items() if key != "short"}


PROBLEMS: Final = (
    Problem(
        key="needs_cleaning",
        value=lambda c: c.data.needs_cleaning,
        attributes=_reasons,
    ),
    Problem(
        key="capacity_at_risk",
        value=lambda c: c.data.capacity.at_risk if c.data.capacity else None,
        attributes=lambda c: capacity_json(c.data.capacity) if c.data.capacity else {},
        supported=support.capacity,
    ),
    Problem(
        key="supply_shortfall",
        value=lambda c: c.data.supply.short if c.data.supply else None,
        attributes=_shortfall,
        supported=support.setpoint,
    ),
    Problem(key="sensor_problem", value=lambda c: bool(c.data.faults), attributes=_faults),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: ExchangerEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the verdicts that the settings support."""
    descriptions = keep_supported(hass, entry, Platform.BINARY_SENSOR, PROBLEMS)
    coordinator, device = entry.runtime_data.coordinator, register_device(hass, entry)
    async_add_entities(ExchangerProblem(coordinator, device, description) for description in descriptions)


class ExchangerProblem(PacedEntity, BinarySensorEntity):
    """One of an exchanger's verdicts."""

    _unrecorded_attributes = DRIFTING | {"coldest", "shortfall"}

    @property
    @override
    def is_on(self) -> bool | None:
        """Return the verdict as it was last written."""
        return None if self.shown.value is None else bool(self.shown.value)
