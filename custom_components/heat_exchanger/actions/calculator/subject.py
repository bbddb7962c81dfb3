"""The exchanger that a calculation is about: a configured one, inline settings, or both."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any, Final

from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import ServiceCall, callback

from ...analysis.results import DataStatus, Operation, Status
from ...settings import fields
from ...settings.build import build_exchanger
from ...settings.datasheet import refuse_grave
from ...settings.field import Field, Settings
from ...settings.geometry import PLATES, build_geometry
from ...settings.printed import UNIT_OF, from_printed
from ...thermal.exchanger import Exchanger
from ...thermal.heating import Capability, HeatingSystem
from ...thermal.performance import Unit, described_unit, is_steam_heated, observed_unit
from ...thermal.problem import InputError
from ..common import loaded_entry

_COUNTS: Final = ("plates", "sections")
_LAYOUT: Final = (*_COUNTS, "hot_passes", "cold_passes")
_IN_PROPORTION: Final = (fields.DESIGN_POWER, *fields.DESIGN_FLOWS)
_QUOTED: Final = (*_IN_PROPORTION, fields.DESIGN_K, *fields.RESERVE_FIELDS, *fields.DESIGN_PRESSURE_FIELDS)
# A figure typed over an exchanger's own asks "what if", and may well contradict the rest of its datasheet.
_WHAT_IF: Final = frozenset({"k_contradicts_duty", "k_looks_clean", "clean_k_too_small", "flow_contradicts_duty"})
_SHEET_KEYS: Final = tuple(field.key for field in (*_QUOTED, fields.AREA, *fields.DESIGN_PORTS))
_NOT_RUNNING: Final = Operation(DataStatus.NO_DATA)
_RUNNING: Final = frozenset({DataStatus.OK, DataStatus.LEARNING, DataStatus.PINCHED, DataStatus.UNSTEADY})


@dataclass(frozen=True)
class Subject:
    """An exchanger's description, and its present state if it is a configured one."""

    settings: Settings
    status: Status | None = None
    overridden: bool = False

    @cached_property
    def exchanger(self) -> Exchanger:
        """Return what the settings describe."""
        refuse_grave(self.settings, _WHAT_IF if self.overridden else ())  # first, since a doubt names the likely unit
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

    def changed(self, typed: Settings) -> Subject:
        """Return the subject with other settings, each in the unit given beside it or else in its own."""
        changes, settings = from_printed(typed), self._rebuilt(typed)
        if any(field.key in changes for field in fields.RESERVE_FIELDS):
            _drop(settings, fields.RESERVE_FIELDS)
        if fields.DESIGN_K.key in changes:
            _drop(settings, [fields.DESIGN_CLEAN_K])
        _drop(settings, (unit for figure, unit in UNIT_OF.items() if figure.key in changes))
        replaced = any(key in self.settings for key in _SHEET_KEYS) and any(key in changes for key in _SHEET_KEYS)
        return Subject(settings | changes, self.status, self.overridden or replaced)

    def _rebuilt(self, changes: Settings) -> dict[str, Any]:
        """Return the settings that hold for another count or layout: the area per plate, but not the datasheet."""
        settings: dict[str, Any] = dict(self.settings)
        counted = any(key in settings for key in _COUNTS)
        if not counted or all(changes.get(key, settings.get(key, 1)) == settings.get(key, 1) for key in _LAYOUT):
            return settings
        scaled = [fields.AREA]
        if PLATES.key in settings and build_geometry(settings) is None:
            # With no dimensions to work k out from, more plates are more channels like those on the datasheet.
            scaled += _IN_PROPORTION
        else:
            _drop(settings, _QUOTED)
        for count, field in product(_COUNTS, scaled):
            if count in changes and count in settings and field.key in settings:
                settings[field.key] *= changes[count] / settings[count]
        return settings


def _drop(settings: dict[str, Any], unwanted: Iterable[Field]) -> None:
    for field in unwanted:
        settings.pop(field.key, None)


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
