"""The steps that set-up, reconfiguration and options share: the sensors, then the details.

A question that only some need (a unit, swapped probes, dimensions, a doubtful datasheet) gets a step when it arises.
A refused form comes back with only the parts in which it can be mended: the dialog keeps its scroll position, so an
error is seen only if the form is short.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection
from contextlib import suppress
from typing import Any, Final

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntryBaseFlow, ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import BooleanSelector
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util

from ..analysis.plant import Application
from ..analysis.readings import PORTS, Channel
from ..const import DOMAIN
from ..present.pipes import pipe_names
from ..settings import fields
from ..settings.build import build_plant
from ..settings.datasheet import doubts, refuse_grave
from ..settings.field import Number, Settings, check_number
from ..settings.printed import UNIT_OF
from ..settings.scheme import check_scheme
from ..thermal.problem import InputError
from . import bindings, forms, preview, sections, suggestions
from .glance import Glance, raw_reading
from .layouts import Layout, with_layout
from .sections import DETAIL_SECTIONS, INPUT_SECTIONS, Sections

type Answer = dict[str, Any] | None

GO_BACK: Final = "go_back"
# Each has its own names for the pipes.
SENSOR_STEPS: Final = {
    Layout.HEATING: "sensors",
    Layout.THREE_PROBES: "sensors",
    Layout.COOLING: "cooling",
    Layout.HOT_WATER: "hot_water",
    Layout.NO_LOOP: "cold_main",
    Layout.LOOP_APART: "cold_main",
}
# What a scheme cannot do without.
_OPENED: Final = {Layout.THREE_PROBES: "meters", Layout.LOOP_APART: "loop"}
# Typical design temperatures, for the hints.
_EXAMPLES: Final = {
    Application.HEATING: (130, 75, 70, 95),
    Application.HOT_WATER: (70, 30, 5, 60),
    Application.COOLING: (14, 9, 7, 12),
}


class SettingsSteps(ConfigEntryBaseFlow, ABC):
    """The steps that follow the choice of the scheme."""

    _settings: dict[str, Any]
    _layout: Layout
    _unitless: list[Channel]
    # What the form on show holds.
    _form: vol.Schema
    _probes: tuple[Channel, ...] = ()
    _sections: Sections
    _asked: set[str]

    @abstractmethod
    async def _async_save(self) -> ConfigFlowResult:
        """Store the settings and end the flow."""

    def _is_repeated(self) -> bool:
        """Tell whether the sensors chosen make this an exchanger that exists."""
        return False

    @staticmethod
    async def async_setup_preview(hass: HomeAssistant) -> None:
        """Register the preview's command."""
        websocket_api.async_register_command(hass, preview.ws_start_preview)

    def draft(self, answer: dict[str, Any]) -> Settings:
        """Return the settings as they would be after this answer to the form on show, as far as it is valid."""
        valid = {}
        for marker, control in self._form.schema.items():
            with suppress(vol.Invalid, KeyError):
                value = answer[marker]
                if isinstance(value, dict):  # the frontend leaves a cleared field in
                    value = {key: each for key, each in value.items() if each not in (None, "")}
                valid[str(marker)] = control(value)
        drafted = self._with_answer(valid)
        try:
            _check_numbers(drafted, self._sections)
            refuse_grave(drafted)
        except InputError:
            details = sections.keys_in(DETAIL_SECTIONS)
            return {key: value for key, value in drafted.items() if key not in details}
        return drafted

    async def _async_take_scheme(self, answer: Settings, title: str) -> ConfigFlowResult:
        """Go on from the first form. Sensors are suggested only for an exchanger that has none."""
        self._layout = Layout(answer[fields.APPLICATION.key])
        self._settings = with_layout(self._settings, self._layout)
        self._settings[fields.INITIAL_STATE.key] = answer[fields.INITIAL_STATE.key]
        opened = [_OPENED.get(self._layout, "")]
        if not self._settings.get(Channel.HOT_INLET):
            suggested = suggestions.suggest(self.hass, self._layout, title)
            self._settings |= suggested
            opened += filter(None, map(sections.section_of, suggested))  # nothing is bound unseen
        return self._show_sensors(opened)

    async def async_step_sensors(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        """Take the probes and the other inputs."""
        self._settings = self._with_answer(user_input)
        try:
            self._check_inputs(user_input.get("parallel", {}))
        except InputError as error:
            problem = await self._async_with_labels(error, SENSOR_STEPS[self._layout])
            return self._show_sensors(problem=problem, only=sections.inputs_at_fault(error, self._settings))
        if self._is_repeated():
            return self.async_abort(reason="already_configured")
        self._unitless = [
            each for each in fields.INPUT_CHANNELS if bindings.lacks_unit(self.hass, self._settings, each)
        ]
        for channel in set(fields.INPUT_CHANNELS).difference(self._unitless):
            self._settings.pop(fields.unit_key(channel), None)
        return await (self.async_step_units() if self._unitless else self._async_review_order())

    async_step_hot_water = async_step_cold_main = async_step_cooling = async_step_sensors

    async def async_step_units(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for the units that the sources do not state."""
        if user_input is not None:
            self._settings |= user_input
            return await self._async_review_order()
        readings = {each.value: raw_reading(self.hass, self._settings[each]) for each in self._unitless}
        return self._show("units", forms.units_form(self._settings, self._unitless), shown=self._pipes() | readings)

    async def async_step_swapped(self, user_input: Answer = None) -> ConfigFlowResult:
        """Warn that the probes look swapped. The same choice again is accepted: the plant may be stopped."""
        problem = None
        if user_input is not None:
            chosen = self._with_answer(user_input)
            if all(chosen[probe] == self._settings[probe] for probe in self._probes):
                return await self.async_step_details()
            try:
                bindings.check_inputs(self.hass, chosen, self._probes)
            except InputError as error:
                problem = error
            else:
                self._carry_units(chosen)
                return await self.async_step_sensors({probe: chosen[probe] for probe in self._probes})
        self._probes = tuple(probe for probe in Layout.LOOP_APART.probes if self._settings.get(probe))
        self._sections, glance = {}, Glance(self.hass, self._settings)
        offers = suggestions.offers(self.hass, self._settings)
        form = forms.probes_form(self._probes, user_input or self._settings, offers)
        shown = self._pipes() | glance.describe() | {"found": glance.misordered}
        return self._show("swapped", form, problem, shown=shown, previewed=True)

    async def async_step_details(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for everything optional that applies, then for whatever the answers bring into play."""
        if user_input is None:
            self._asked = set()
            return self._show_details("details", sections.applicable(DETAIL_SECTIONS, self._settings))
        self._settings = self._with_answer(user_input)
        applicable = sections.applicable(DETAIL_SECTIONS, self._settings)
        if more := sections.filtered(applicable, lambda row: sections.key_of(row) not in self._asked):
            return self._show_details("more", more, opened=more)
        try:
            _check_numbers(self._settings, DETAIL_SECTIONS)
            refuse_grave(self._settings)
            build_plant(self._settings, dt_util.get_default_time_zone())
        except InputError as error:
            faulty = sections.details_at_fault(error, self._settings)
            return self._show_details("details", faulty, await self._async_with_labels(error, "details"))
        return await self.async_step_doubts()

    async_step_more = async_step_details

    async def async_step_doubts(self, user_input: Answer = None) -> ConfigFlowResult:
        """Warn of a datasheet that disagrees with itself or the meter by more than real ones do."""
        found = doubts(self._settings, Glance(self.hass, self._settings).duty)
        if found and user_input is None:
            texts = await async_get_translations(self.hass, self.hass.config.language, "exceptions", [DOMAIN])
            listed = "\n".join(f"- {doubt.worded(texts)}" for doubt in found)
            form = vol.Schema({vol.Optional(GO_BACK): BooleanSelector()})
            return self._show("doubts", form, shown={"doubts": listed})
        if user_input and user_input.get(GO_BACK):
            applicable = sections.applicable(DETAIL_SECTIONS, self._settings)
            opened = [sections.section_of(doubt.placeholders["field"]) or "" for doubt in found]
            return self._show_details("details", applicable, opened=opened)
        self._settings.pop(sections.DIMENSIONS.key, None)
        return await self._async_save()

    async def _async_review_order(self) -> ConfigFlowResult:
        return await (
            self.async_step_swapped() if Glance(self.hass, self._settings).misordered else self.async_step_details()
        )

    def _carry_units(self, chosen: Settings) -> None:
        """Let each unit that was chosen for a probe follow it to its new pipe."""
        units = {self._settings[probe]: self._settings.pop(fields.unit_key(probe), None) for probe in self._probes}
        for probe in self._probes:
            if unit := units.get(chosen[probe]):
                self._settings[fields.unit_key(probe)] = unit

    def _with_answer(self, answer: Settings) -> dict[str, Any]:
        return forms.with_answer(self._settings, self._probes, self._sections, answer)

    def _check_inputs(self, parallel: Settings) -> None:
        _check_numbers(self._settings, INPUT_SECTIONS)
        if parallel.get(Channel.UNITS_IN_SERVICE) and parallel.get(sections.UNIT_SWITCHES):
            raise InputError("number_and_switches", field=Channel.UNITS_IN_SERVICE)
        bindings.check_inputs(self.hass, self._settings, fields.INPUT_CHANNELS)
        bindings.check_pressure_pairs(self._settings)
        check_scheme(self._settings)

    def _show_sensors(
        self, opened: Collection[str] = (), problem: InputError | None = None, only: Collection[str] = ()
    ) -> ConfigFlowResult:
        probes = self._layout.probes
        looped = fields.LOOP_INPUTS if self._layout is Layout.LOOP_APART else ()
        shown = sections.filtered(
            sections.applicable(INPUT_SECTIONS, self._settings, looped), lambda row: row not in probes
        )
        self._probes = tuple(probe for probe in probes if not only or probe in only)
        self._sections = {name: rows for name, rows in shown.items() if not only or name in only}
        offers = suggestions.offers(self.hass, self._settings)
        form = forms.probes_form(self._probes, self._settings, offers, optional=self._layout is Layout.HEATING).extend(
            forms.sections_form(self._sections, self._settings, opened, offers).schema
        )
        return self._show(SENSOR_STEPS[self._layout], form, problem, shown=self._pipes(), previewed=True)

    def _show_details(
        self, step: str, shown: Sections, problem: InputError | None = None, opened: Collection[str] = ()
    ) -> ConfigFlowResult:
        self._probes, self._sections = (), shown
        self._asked |= sections.keys_in(shown)
        examples = dict(
            zip((f"{port}_example" for port in PORTS), map(str, _EXAMPLES[self._layout.application]), strict=True)
        )
        placeholders = self._pipes() | examples
        form = forms.sections_form(shown, self._settings, opened)
        return self._show(step, form, problem, shown=placeholders, previewed=True)

    def _pipes(self) -> dict[str, str]:
        """Return the placeholders that name the secondary side's pipes."""
        pipes = pipe_names(self._layout.application)
        return {"inlet": pipes[Channel.COLD_INLET], "outlet": pipes[Channel.COLD_OUTLET]}

    async def _async_with_labels(self, error: InputError, step: str) -> InputError:
        """Replace the keys that an error quotes by their labels in the form."""
        texts = await async_get_translations(self.hass, self.hass.config.language, "config", [DOMAIN])

        def label(key: str) -> str:
            path = f"component.{DOMAIN}.config.step.{step}.sections.{sections.section_of(key)}.data.{key}"
            return texts.get(path, key).format(**self._pipes())

        labels = {name: ", ".join(map(label, keys)) for name, keys in sections.quoted_keys(error).items()}
        return InputError(error.key, **error.placeholders | labels)

    def _show(
        self,
        step: str,
        form: vol.Schema,
        problem: InputError | None = None,
        *,
        shown: dict[str, str] | None = None,
        previewed: bool = False,
    ) -> ConfigFlowResult:
        """Show a form, with a problem beside its field or else at the top."""
        errors = {}
        if problem:
            field = str(problem.placeholders.get("field"))
            errors[field if field in form.schema else "base"] = problem.key
            shown = {name: str(value) for name, value in problem.placeholders.items()} | (shown or {})
        self._form = form
        if previewed:
            preview.async_offer(self.hass, self)
        return self.async_show_form(
            step_id=step,
            data_schema=form,
            errors=errors,
            description_placeholders=shown,
            preview=DOMAIN if previewed else None,
        )


def _check_numbers(settings: Settings, among: Sections) -> None:
    """Check each number's range. The datasheet's own check does so for the figures that may come in other units."""
    for rows in among.values():
        for row in rows:
            if isinstance(row, Number) and row not in UNIT_OF and settings.get(row.key) is not None:
                check_number(row, settings[row.key])
