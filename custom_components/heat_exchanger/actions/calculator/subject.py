"""The exchanger that a calculation is about: a configured one, inline settings, or both."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Final

from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import ServiceCall, callback

from ...analysis.results import DataStatus, Operation, Status
from ...settings import fields
from ...settings.build import build_exchanger
from ...settings.field import Settings
from ...thermal.exchanger import Exchanger
from ...thermal.heating import Capability, HeatingSystem
from ...thermal.performance import Unit, described_unit, is_steam_heated, observed_unit
from ...thermal.problem import InputError
from ..common import loaded_entry

_COUNTS: Final = ("plates", "sections")
_LAYOUT: Final = (*_COUNTS, "hot_passes", "cold_passes")
_QUOTED: Final = (fields.DESIGN_POWER, fields.DESIGN_K, fields.DESIGN_FOULING, *fields.DESIGN_PRESSURE_FIELDS)
_NOT_RUNNING: Final = Operation(DataStatus.NO_DATA)
_RUNNING: Final = frozenset({DataStatus.OK, DataStatus.LEARNING, DataStatus.PINCHED, DataStatus.UNSTEADY})


@dataclass(frozen=True)
class Subject:
    """An exchanger's description, and its present state if it is a configured one."""

    settings: Settings
    status: Status | None = None

    @cached_property
    def exchanger(self) -> Exchanger:
        """Return what the settings describe."""
        return build_exchanger(self.settings)

    @property
    def operation(self) -> Operation:
        """Return the present readings, unless the exchanger stands still or they cannot be trusted."""
        return self.status.operation if self.status and self.status.operation.status in _RUNNING else _NOT_RUNNING

    @property
    def fouling(self) -> float | None:
        """Return the present resistance. An estimate below zero is noise."""
        return max(self.status.estimate.resistance, 0.0) if self.status and self.status.estimate else None

    @property
    def clean_phi(self) -> float | None:
        """Return Φ0 from the datasheet, else as learned."""
        status = self.status
        learned = status.phi / status.phi_ratio if status and status.phi and status.phi_ratio else None
        return self.exchanger.design_phi or learned

    @property
    def heating(self) -> tuple[HeatingSystem, Capability] | None:
        """Return what the boundary temperature follows from: the settings, with learned values for the rest."""
        system, capability = (self.status and self.status.heating) or (None, None)
        system, capability = self.exchanger.heating or system, self.exchanger.capability or capability
        return (system, capability) if system and capability else None

    @cached_property
    def described(self) -> Unit | None:
        """Return the clean unit as its settings describe it."""
        return described_unit(self.exchanger)

    @cached_property
    def unit(self) -> Unit | None:
        """Return the clean unit; where the settings do not tell how it follows flow, as it is seen to run now."""
        if self.described and self.described.follows_flow:
            return self.described
        now, estimate = self.operation, self.status and self.status.estimate
        if now.status is DataStatus.OK and now.ports and now.duty and estimate:
            return observed_unit(self.exchanger, now.ports, now.duty, estimate.resistance, estimate.k) or self.described
        return self.described

    def fouled(self, resistance: float | None) -> Unit:
        """Return the unit to rate: with this resistance, else as it is now, blocked channels and all."""
        if is_steam_heated(self.exchanger):
            raise InputError("steam_not_rated")
        if self.unit is None:
            raise InputError("exchanger_size_unknown")
        if resistance is not None:
            return replace(self.unit, fouling=resistance)
        if self.status is None or self.fouling is None:
            raise InputError("fouling_unknown")
        return replace(
            self.unit,
            fouling=self.fouling,
            hot_blockage=self.status.hot_pressure_drop_ratio or 1.0,
            cold_blockage=self.status.cold_pressure_drop_ratio or 1.0,
        )

    def changed(self, changes: Settings) -> Subject:
        """Return the subject with other settings. A rebuilt unit keeps its area per plate, but not its datasheet."""
        settings: dict[str, Any] = dict(self.settings)
        if any(key in settings for key in _COUNTS) and any(
            key in changes and changes[key] != settings.get(key, 1) for key in _LAYOUT
        ):
            for field in _QUOTED:
                settings.pop(field.key, None)
            for count in _COUNTS:
                if count in changes and count in settings and fields.AREA.key in settings:
                    settings[fields.AREA.key] *= changes[count] / settings[count]
        return Subject(settings | dict(changes), self.status)


@callback
def configured(call: ServiceCall, field: str = ATTR_CONFIG_ENTRY_ID) -> Subject:
    """Return the exchanger that a field of the call names, or a blank one."""
    if field not in call.data:
        return Subject({})
    entry = loaded_entry(call.hass, call, field)
    return Subject(entry.options, entry.runtime_data.coordinator.data)


@callback
def subject_of(call: ServiceCall) -> Subject:
    """Return the call's exchanger, with inline settings in place of its own."""
    return configured(call).changed(call.data)
