"""The repairs that can be settled in a dialog."""

import time
from abc import ABC, abstractmethod
from typing import Any, Final

import voluptuous as vol
from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_ENTITY_ID, CONF_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.selector import SelectSelector, SelectSelectorConfig, SelectSelectorMode

from ..analysis.readings import Channel
from ..const import DOMAIN
from ..coordinator import ExchangerEntry
from ..flows.bindings import check_inputs
from ..flows.forms import control
from ..settings.fields import INPUT_CHANNELS, SHARED_METER, WEATHER, unit_key
from ..sources.units import unit_choices
from ..thermal.problem import InputError
from .sensors import SOURCE_MISSING, UNDECLARED_SHARING, UNKNOWN_UNIT, VOUCHABLE

# Home Assistant's type for the result of a repair's step differs between the supported releases.
type StepResult = Any


class ExchangerRepair(RepairsFlow, ABC):
    """A dialog about one input of one exchanger."""

    def __init__(self, entry: ExchangerEntry, subject: str) -> None:
        """Take the exchanger and the key of the input."""
        self._entry = entry
        self._subject = subject

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> StepResult:
        """Skip to the form: the first step's input is not the operator's."""
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: dict[str, Any] | None = None) -> StepResult:
        """Show the form, and act on the answer."""
        errors = {}
        if user_input is not None:
            if self._entry.state is not ConfigEntryState.LOADED:
                return self.async_abort(reason="not_loaded")
            try:
                await self._async_apply(user_input)
            except InputError as error:
                errors["base"] = error.key
            else:
                return self.async_create_entry(data={})
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return self.async_show_form(
            step_id="confirm",
            data_schema=self._form(),
            errors=errors,
            description_placeholders=issue.translation_placeholders if issue else None,
        )

    def _form(self) -> vol.Schema:
        return vol.Schema({})

    @abstractmethod
    async def _async_apply(self, answer: dict[str, Any]) -> None:
        """Act on the answer, or raise InputError."""

    async def _async_save(self, options: dict[str, Any]) -> None:
        self.hass.config_entries.async_update_entry(self._entry, options=options)
        await self.hass.config_entries.async_reload(self._entry.entry_id)


class Rebind(ExchangerRepair):
    """Puts another entity in the place of one that is gone. The history stays."""

    def _form(self) -> vol.Schema:
        return vol.Schema({vol.Required(CONF_ENTITY_ID): control(self._subject)})

    async def _async_apply(self, answer: dict[str, Any]) -> None:
        options = dict(self._entry.options) | {self._subject: answer[CONF_ENTITY_ID]}
        if self._subject != WEATHER:
            options.pop(unit_key(Channel(self._subject)), None)  # it was the old entity's
        check_inputs(self.hass, options, INPUT_CHANNELS)
        await self._async_save(options)


class ChooseUnit(ExchangerRepair):
    """Asks for the unit of a source that states none, or an unknown one."""

    def _form(self) -> vol.Schema:
        choices = list(unit_choices(Channel(self._subject)))
        units = SelectSelector(SelectSelectorConfig(options=choices, mode=SelectSelectorMode.DROPDOWN))
        return vol.Schema({vol.Required(CONF_UNIT_OF_MEASUREMENT): units})

    async def _async_apply(self, answer: dict[str, Any]) -> None:
        key = unit_key(Channel(self._subject))
        await self._async_save(dict(self._entry.options) | {key: answer[CONF_UNIT_OF_MEASUREMENT]})


class DeclareSharedMeter(ExchangerRepair):
    """Takes the operator's word that the meter also feeds something else."""

    async def _async_apply(self, answer: dict[str, Any]) -> None:
        await self._async_save(dict(self._entry.options) | {SHARED_METER.key: True})


class VouchForSensors(ExchangerRepair):
    """Takes the operator's word that a sensor which seems to be off reads true."""

    async def _async_apply(self, answer: dict[str, Any]) -> None:
        await self._entry.runtime_data.history.async_amend(
            lambda journal: journal.with_probes_checked(int(time.time()))
        )


_DIALOGS: Final[dict[str, type[ExchangerRepair]]] = {
    SOURCE_MISSING: Rebind,
    UNKNOWN_UNIT: ChooseUnit,
    UNDECLARED_SHARING: DeclareSharedMeter,
    **dict.fromkeys(VOUCHABLE, VouchForSensors),
}


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str | int | float | None] | None
) -> RepairsFlow:
    """Return the dialog of a repair."""
    data = data or {}
    dialog = _DIALOGS.get(str(data.get("key")))
    entry = hass.config_entries.async_get_entry(str(data.get("entry_id")))
    return dialog(entry, str(data["subject"])) if dialog and entry else ConfirmRepairFlow()
