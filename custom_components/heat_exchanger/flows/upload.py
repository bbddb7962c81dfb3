"""The Configure dialog's steps for uploading a log: the file, its sheet, its columns, progress and a summary."""

import asyncio
from collections.abc import Sequence
from datetime import datetime
from functools import partial
from typing import Any, BinaryIO, Final

import voluptuous as vol
from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult, OptionsFlow
from homeassistant.core import callback
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.selector import (
    FileSelector,
    FileSelectorConfig,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
from homeassistant.util import dt as dt_util

from ..analysis.readings import Channel
from ..runtime.log_import import async_import, bound_sources, make_request, open_upload
from ..settings.fields import unit_key
from ..sources.logfile.layout import Column
from ..sources.logfile.matching import PROBES
from ..sources.logfile.numbers import DECIMAL_MARKS
from ..sources.logfile.preview import Preview, preview, shown
from ..sources.logfile.request import DATE, HOUR_OF_DAY, Request, Skip, Source
from ..sources.logfile.stamps import DATE_ORDERS
from ..sources.logfile.table import Table, open_tables, pick_table
from ..sources.units import TEMPERATURES, unit_choices
from ..thermal.problem import InputError

type Answer = dict[str, Any] | None

_FORMAT: Final = "format"
_TEMPERATURE_UNIT: Final = "temperature_unit"
_FILE_FORM: Final = vol.Schema(
    {
        vol.Required("file"): FileSelector(
            FileSelectorConfig(accept=".csv,.tsv,.txt,.log,.xlsx,.xlsm,.xls,.xml,.htm,.html,.gz")
        )
    }
)


class LogUploadSteps(OptionsFlow):
    """Entered at `async_step_upload`. It ends in an abort, since no setting changes."""

    _file: BinaryIO | None = None
    _sources: dict[Channel, Source]
    _tables: Sequence[Table]
    _table: Table
    _preview: Preview
    _answer: dict[str, Any]
    _task: asyncio.Task[dict[str, Any]] | None = None
    _problem: InputError | None = None
    _summary: dict[str, Any]

    async def async_step_upload(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask for the file."""
        if self.config_entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="log_not_loaded")
        self._sources = bound_sources(self.hass, self.config_entry)
        if user_input is not None:
            try:
                await self.hass.async_add_executor_job(self._open, user_input["file"])
                if len(self._tables) > 1:
                    return await self.async_step_log_sheet()
                await self.hass.async_add_executor_job(self._survey, self._tables[0])
                return await self.async_step_log_columns()
            except InputError as problem:
                self._problem = problem
        return self._ask("upload", _FILE_FORM)

    async def async_step_log_sheet(self, user_input: Answer = None) -> ConfigFlowResult:
        """Ask which sheet of a workbook to read."""
        if user_input is not None:
            try:
                await self.hass.async_add_executor_job(self._survey, pick_table(self._tables, user_input["sheet"]))
                return await self.async_step_log_columns()
            except InputError as problem:
                self._problem = problem
        sheets = _dropdown([str(table.sheet) for table in self._tables])
        return self._ask("log_sheet", vol.Schema({vol.Required("sheet"): sheets}))

    async def async_step_log_columns(self, user_input: Answer = None) -> ConfigFlowResult:
        """Show the guessed columns to be confirmed, or again with what the import found wrong."""
        if user_input is None:
            return self._ask("log_columns", self.add_suggested_values_to_schema(self._columns_form(), self._answer))
        self._answer = user_input
        return await self.async_step_log_import()

    async def async_step_log_import(self, user_input: Answer = None) -> ConfigFlowResult:
        """Import, and show how far it has come. Closing the dialog cancels the task."""
        if self._task is None:
            if self.config_entry.state is not ConfigEntryState.LOADED:
                return self.async_abort(reason="log_not_loaded")
            entry = self.config_entry
            work = async_import(
                self.hass, entry, entry.runtime_data.history, self._table, self._request(), self.async_update_progress
            )
            self._task = self.hass.async_create_background_task(work, "import a log", eager_start=False)
        if not self._task.done():
            return self.async_show_progress(
                step_id="log_import", progress_action="log_import", progress_task=self._task
            )
        task, self._task = self._task, None
        try:
            self._summary = task.result()
        except InputError as problem:
            if not problem.key.startswith("log_"):
                return self.async_show_progress_done(next_step_id="log_failed")
            self._problem = problem
            return self.async_show_progress_done(next_step_id="log_columns")
        except HomeAssistantError, asyncio.CancelledError:
            return self.async_show_progress_done(next_step_id="log_failed")
        return self.async_show_progress_done(next_step_id="log_skipped")

    async def async_step_log_failed(self, user_input: Answer = None) -> ConfigFlowResult:
        """Say that the history could not take the log."""
        return self.async_abort(reason="log_not_saved")

    async def async_step_log_skipped(self, user_input: Answer = None) -> ConfigFlowResult:
        """Count the skipped rows, if any. Only a form can show just the reasons met, in the user's language."""
        skipped = self._summary["skipped"]
        counts = {vol.Optional(reason.value): str(skipped[reason]) for reason in Skip if skipped.get(reason)}
        if counts and user_input is None:
            return self.async_show_form(
                step_id="log_skipped",
                data_schema=vol.Schema(counts),
                description_placeholders=self._figures(),
                last_step=False,
            )
        if self._summary["added_to_known"]:
            reason = "log_added"
        else:
            reason = "log_imported" if self._summary["steady_hours"] else "log_imported_unsteady"
        return self.async_abort(reason=reason, description_placeholders=self._figures())

    def _figures(self) -> dict[str, str]:
        summary = self._summary
        return {key: str(summary[key]) for key in ("rows_read", "rows_used", "hours", "steady_hours")} | {
            edge: f"{dt_util.as_local(datetime.fromisoformat(summary[edge])):%Y-%m-%d %H:%M}"
            for edge in ("start", "end")
        }

    @callback
    def async_remove(self) -> None:
        """Let go of the upload."""
        if self._file:
            self.hass.async_add_executor_job(self._file.close)

    def _open(self, file_id: str) -> None:
        if self._file:
            self._file.close()
        self._file = open_upload(self.hass, file_id)
        self._tables = open_tables(self._file)

    def _survey(self, table: Table) -> None:
        self._table, self._preview = table, preview(self._tables, table, self._sources)
        self._answer = dict(self._preview.guesses)

    def _columns_form(self) -> vol.Schema:
        channels = self._sources
        times, values = _column_choice(self._preview.headers), self._preview.columns
        how: dict[vol.Marker, Any] = {
            vol.Optional("time_zone"): TextSelector(),
            vol.Optional("date_order"): _dropdown(list(DATE_ORDERS), translation_key="date_order"),
            vol.Optional("decimal_mark"): _dropdown(list(DECIMAL_MARKS), translation_key="decimal_mark"),
        }
        how |= {
            vol.Optional(_unit_field(channel)): _dropdown(list(unit_choices(channel)))
            for channel in channels
            if unit_choices(channel)
        }
        return vol.Schema(
            {
                vol.Required(DATE): times,
                vol.Optional(HOUR_OF_DAY): times,
                # None is required, since the frontend would fill each that has no guess with the first column.
                **{
                    vol.Optional(channel.value): _column_choice(values, multiple=multiple)
                    for channel, multiple in self._preview.inputs.items()
                },
                vol.Optional(_FORMAT): section(vol.Schema(how), {"collapsed": self._problem is None}),
            }
        )

    def _request(self) -> Request:
        channels, how = self._sources, self._answer.get(_FORMAT, {})
        return make_request(
            self.hass,
            self.config_entry,
            columns={str(key): self._answer.get(key, "") for key in (DATE, HOUR_OF_DAY, *channels)},
            units={channel.value: unit for channel in channels if (unit := how.get(_unit_field(channel)))},
            **{key: how.get(key) for key in ("time_zone", "date_order", "decimal_mark")},
        )

    def _ask(self, step: str, form: vol.Schema) -> ConfigFlowResult:
        problem, self._problem = self._problem, None
        show = partial(self.async_show_form, step_id=step, data_schema=form, last_step=step == "log_columns")
        if problem is None:
            return show()
        errors = {"base": problem.key}
        if problem.key == "log_missing_inputs":
            # Only a field can name its input in the user's language.
            missing = (probe for probe in PROBES if probe in self._sources and not self._answer.get(probe))
            errors |= {probe.value: "log_input_missing" for probe in missing}
        return show(
            errors=errors,
            description_placeholders={name: str(value) for name, value in problem.placeholders.items()},
        )


def _unit_field(channel: Channel) -> str:
    return _TEMPERATURE_UNIT if channel in TEMPERATURES else unit_key(channel)


def _dropdown(options: list[str], translation_key: str | None = None) -> SelectSelector:
    config = SelectSelectorConfig(options=options, mode=SelectSelectorMode.DROPDOWN)
    if translation_key:
        config["translation_key"] = translation_key
    return SelectSelector(config)


def _column_choice(columns: Sequence[Column], *, multiple: bool = False) -> SelectSelector:
    """Offer columns with a value of each, which tells more than many a header."""
    options = [
        SelectOptionDict(value=column.label, label=" · ".join(filter(None, (column.label, shown(column.example)[:25]))))
        for column in columns
    ]
    return SelectSelector(SelectSelectorConfig(options=options, mode=SelectSelectorMode.DROPDOWN, multiple=multiple))
