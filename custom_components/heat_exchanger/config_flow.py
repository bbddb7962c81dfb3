"""Set-up, reconfiguration and options. They differ only in their first form and in how they save."""

from typing import Final

import voluptuous as vol
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_NAME
from homeassistant.core import callback
from homeassistant.helpers.selector import BooleanSelector

from .analysis.readings import PORTS
from .const import DOMAIN
from .flows import forms
from .flows.layouts import layout_of
from .flows.steps import Answer, SettingsSteps
from .flows.upload import LogUploadSteps
from .thermal.problem import InputError

UPLOAD_LOG: Final = "upload_log"
_PANEL: Final = "/heat-exchanger"


class ExchangerConfigFlow(SettingsSteps, ConfigFlow, domain=DOMAIN):
    """Adds an exchanger, or changes one together with its name."""

    VERSION = 1
    MINOR_VERSION = 1

    _name = ""

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> ExchangerOptionsFlow:
        """Return the flow behind the Configure button."""
        return ExchangerOptionsFlow()

    async def async_step_user(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for the name and the scheme."""
        self._settings = {}
        return await self._async_first_step("user", user_input)

    async def async_step_reconfigure(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask again, starting from the entry's settings."""
        entry = self._get_reconfigure_entry()
        self._name, self._settings = entry.title, dict(entry.options)
        return await self._async_first_step("reconfigure", user_input)

    async def _async_first_step(self, step: str, answer: Answer) -> ConfigFlowResult:
        form, problem = forms.named(forms.first_form(layout_of(self._settings), self._settings), self._name), None
        if answer is not None:
            if name := answer[CONF_NAME].strip():
                self._name = name
                return await self._async_take_scheme(answer, name)
            form, problem = (
                self.add_suggested_values_to_schema(form, answer),
                InputError("name_missing", field=CONF_NAME),
            )
        return self._show(step, form, problem)

    def _is_repeated(self) -> bool:
        """Tell whether this exchanger exists. Under another name its probes may be judged by another reference."""
        return any(
            entry.title == self._name and all(entry.options.get(port) == self._settings.get(port) for port in PORTS)
            for entry in self._async_current_entries(include_ignore=False)
            if entry.entry_id != self.context.get("entry_id")
        )

    async def _async_save(self) -> ConfigFlowResult:
        if self.source == SOURCE_RECONFIGURE:
            entry = self._get_reconfigure_entry()
            return self.async_update_reload_and_abort(entry, title=self._name, options=self._settings)
        return self.async_create_entry(
            title=self._name, data={}, options=self._settings, description_placeholders={"panel": _PANEL}
        )

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Point the closing link at the new exchanger's own page. Older releases of core do not call this."""
        result["description_placeholders"] = {"panel": f"{_PANEL}/{result['result'].entry_id}"}
        return result


class ExchangerOptionsFlow(SettingsSteps, LogUploadSteps, OptionsFlowWithReload):
    """Changes an exchanger's settings, or imports a log."""

    async def async_step_init(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for the scheme, and offer the way to a log upload."""
        self._settings = dict(self.config_entry.options)
        if user_input is None:
            form = forms.first_form(layout_of(self._settings), self._settings)
            return self._show("init", form.extend({vol.Optional(UPLOAD_LOG): BooleanSelector()}))
        if user_input.get(UPLOAD_LOG):
            return await self.async_step_upload()
        return await self._async_take_scheme(user_input, self.config_entry.title)

    async def _async_save(self) -> ConfigFlowResult:
        return self.async_create_entry(data=self._settings)
