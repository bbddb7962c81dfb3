"""Set-up, reconfiguration and options: the same two forms, with a question between them where one is needed."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Iterable
from typing import Any, Final

import voluptuous as vol
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigEntryBaseFlow,
    ConfigFlow,
    ConfigFlowResult,
    OptionsFlowWithReload,
)
from homeassistant.const import CONF_NAME
from homeassistant.core import callback
from homeassistant.helpers.selector import BooleanSelector
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util

from .analysis.readings import PORTS, Channel
from .const import DOMAIN
from .flows import bindings, forms
from .flows.upload import LogUploadSteps
from .settings.build import build_plant
from .settings.costs import build_costs
from .settings.field import Number, check_number
from .settings.fields import INPUT_CHANNELS, unit_key
from .settings.scheme import check_scheme
from .thermal.problem import InputError

type Answer = dict[str, Any] | None

UPLOAD_LOG: Final = "upload_log"


class SettingsSteps(ConfigEntryBaseFlow, ABC):
    """The steps that follow the choice of the four probes."""

    _settings: dict[str, Any]
    _unitless: list[Channel]
    _after_units: Callable[[], Awaitable[ConfigFlowResult]]

    @abstractmethod
    async def _async_save(self) -> ConfigFlowResult:
        """Store the settings and end the flow."""

    async def async_step_units(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for the units that the sources do not state."""
        if user_input is not None:
            self._settings |= user_input
            return await self._after_units()
        readings = {each.value: bindings.raw_reading(self.hass, each, self._settings[each]) for each in self._unitless}
        return self._show("units", forms.units_form(self._settings, self._unitless), shown=readings)

    async def async_step_swapped(self, user_input: Answer = None) -> ConfigFlowResult:
        """Warn that the ports look swapped. The same choice again is accepted: the plant may be stopped."""
        problem = None
        if user_input is not None:
            if all(user_input.get(port) == self._settings.get(port) for port in PORTS):
                return await self.async_step_details()
            if not (problem := self._take_ports(user_input)):
                return await self._async_review_ports()
        shown = bindings.describe_ports(self.hass, self._settings)
        shown["found"] = ", ".join(bindings.misordered_ports(self.hass, self._settings))
        return self._show("swapped", forms.ports_form(user_input or self._settings), problem, shown=shown)

    async def async_step_details(self, user_input: Answer = None) -> ConfigFlowResult:
        """Show what the probes read, and ask for everything optional."""
        shown = bindings.describe_ports(self.hass, self._settings)
        if user_input is None:
            return self._show("details", forms.details_form(self._settings), shown=shown)
        self._settings = forms.with_details(self._settings, user_input)
        try:
            self._check_details()
        except InputError as error:
            # The dialog keeps its scroll position, so an error is seen only if the form becomes short.
            form = forms.details_form(self._settings, forms.sections_at_fault(error))
            return self._show("details", form, await self._async_with_labels(error), shown=shown)
        return await self._async_ask_units([each for each in INPUT_CHANNELS if each not in PORTS], self._async_save)

    def _take_ports(self, answer: dict[str, Any]) -> InputError | None:
        """Keep an answer with the four probes in it, or return what is wrong with them."""
        try:
            bindings.check_inputs(self.hass, answer, PORTS)
        except InputError as error:
            return error
        self._settings.pop(Channel.COLD_INLET, None)
        self._settings |= answer
        return None

    async def _async_review_ports(self) -> ConfigFlowResult:
        async def review_order() -> ConfigFlowResult:
            if bindings.misordered_ports(self.hass, self._settings):
                return await self.async_step_swapped()
            return await self.async_step_details()

        return await self._async_ask_units(PORTS, review_order)

    async def _async_ask_units(
        self, channels: Iterable[Channel], then: Callable[[], Awaitable[ConfigFlowResult]]
    ) -> ConfigFlowResult:
        self._unitless, self._after_units = [], then
        for channel in channels:
            if bindings.lacks_unit(self.hass, self._settings, channel):
                self._unitless.append(channel)
            else:
                self._settings.pop(unit_key(channel), None)
        return await (self.async_step_units() if self._unitless else then())

    def _check_details(self) -> None:
        for rows in forms.SECTIONS.values():
            for row in rows:
                if isinstance(row, Number) and row.key in self._settings:
                    check_number(row, self._settings[row.key])
        bindings.check_inputs(self.hass, self._settings, INPUT_CHANNELS)
        bindings.check_pressure_pairs(self._settings)
        check_scheme(self._settings)
        build_plant(self._settings, dt_util.get_default_time_zone())
        build_costs(self._settings)

    async def _async_with_labels(self, error: InputError) -> InputError:
        """Replace the keys that an error quotes by their labels in the form."""
        texts = await async_get_translations(self.hass, self.hass.config.language, "config", [DOMAIN])

        def label(key: str) -> str:
            return texts.get(f"component.{DOMAIN}.config.step.details.sections.{forms.section_of(key)}.data.{key}", key)

        labels = {name: ", ".join(map(label, keys)) for name, keys in forms.quoted_keys(error).items()}
        return InputError(error.key, **error.placeholders | labels)

    def _show(
        self,
        step: str,
        form: vol.Schema,
        problem: InputError | None = None,
        *,
        shown: dict[str, str] | None = None,
    ) -> ConfigFlowResult:
        """Show a form, with a problem beside its field or else at the top."""
        errors = {}
        if problem:
            field = str(problem.placeholders.get("field"))
            errors[field if field in form.schema else "base"] = problem.key
            shown = {name: str(value) for name, value in problem.placeholders.items()} | (shown or {})
        return self.async_show_form(step_id=step, data_schema=form, errors=errors, description_placeholders=shown)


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
        """Ask for the name and the four probes."""
        self._settings = {}
        return await self._async_first_step("user", user_input)

    async def async_step_reconfigure(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask again, starting from the entry's settings."""
        entry = self._get_reconfigure_entry()
        self._name, self._settings = entry.title, dict(entry.options)
        return await self._async_first_step("reconfigure", user_input)

    async def _async_first_step(self, step: str, answer: Answer) -> ConfigFlowResult:
        problem = None
        if answer is not None:
            answer = dict(answer)
            self._name = answer.pop(CONF_NAME).strip()
            problem = self._take_ports(answer) if self._name else InputError("name_missing", field=CONF_NAME)
            if not problem:
                if self._is_repeated():
                    return self.async_abort(reason="already_configured")
                return await self._async_review_ports()
        return self._show(step, forms.named(forms.first_form(answer or self._settings), self._name), problem)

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
        return self.async_create_entry(title=self._name, data={}, options=self._settings)


class ExchangerOptionsFlow(SettingsSteps, LogUploadSteps, OptionsFlowWithReload):
    """Changes an exchanger's settings, or imports a log."""

    async def async_step_init(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for the four probes, and offer the way to a log upload."""
        self._settings, problem = dict(self.config_entry.options), None
        if user_input is not None:
            user_input = dict(user_input)
            if user_input.pop(UPLOAD_LOG, False):
                return await self.async_step_upload()
            if not (problem := self._take_ports(user_input)):
                return await self._async_review_ports()
        form = forms.first_form(user_input or self._settings).extend({vol.Optional(UPLOAD_LOG): BooleanSelector()})
        return self._show("init", form, problem)

    async def _async_save(self) -> ConfigFlowResult:
        return self.async_create_entry(data=self._settings)
