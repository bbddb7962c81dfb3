"""Uploading a log in the Configure dialog."""

from contextlib import contextmanager
from unittest.mock import patch

import pytest
import voluptuous as vol
from homeassistant.data_entry_flow import EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE
from homeassistant.exceptions import HomeAssistantError
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.heat_exchanger.runtime import log_import
from tests.site import OFFLINE, PORTS
from tests.sources.logfile.logs import HEADER, ROWS, table, workbook

FILE_ID = "0" * 32
NAMES = ["Т1, °C", "Т2, °C", "Т21, °C", "Т11, °C"]


class Dialog:
    """The options flow, opened at the upload."""

    def __init__(self, site, folder):
        self.site, self.path, self.flows = site, folder / "upload", site.hass.config_entries.options

    @contextmanager
    def uploaded_file(self, hass, file_id):
        if not self.path.exists():
            raise ValueError("File does not exist")
        yield self.path
        self.path.unlink()

    async def open(self):
        self.step = await self.flows.async_init(self.site.entry.entry_id)
        return await self.answer({"upload_log": True})

    async def answer(self, answer):
        self.step = await self.flows.async_configure(self.step["flow_id"], answer)
        return self.step

    async def upload(self, content):
        self.path.write_bytes(content.encode("cp1251") if isinstance(content, str) else content)
        return await self.answer({"file": FILE_ID})

    @property
    def suggested(self):
        markers = self.step["data_schema"].schema
        return {str(marker): marker.description["suggested_value"] for marker in markers if marker.description}

    async def confirm(self, **changes):
        assert (await self.answer(self.suggested | changes))["type"] == "progress"
        await self.site.settle()
        return await self.answer(None)


@pytest.fixture
async def dialog(site, tmp_path):
    await site.add(OFFLINE | {"hot_flow": "unavailable"})
    dialog = Dialog(site, tmp_path)
    with patch.object(log_import, "process_uploaded_file", dialog.uploaded_file):
        await dialog.open()
        yield dialog
    for flow in dialog.flows.async_progress():
        dialog.flows.async_abort(flow["flow_id"])
    await site.settle()


async def hours(site):
    return await site.history.async_delete_windows(0, 2e9)


async def test_guess_confirm_and_summary(site, dialog):
    settings, progress = (
        dict(site.entry.options),
        async_capture_events(site.hass, EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE),
    )
    await dialog.upload(table(["Дата;Час", *NAMES], stamp="%d.%m.%Y;%H", separator=";", point=",") + "Итого;;1;2;3;4")
    assert dialog.suggested == {"date": "Дата", "hour": "Час"} | dict(zip(PORTS, NAMES, strict=True))
    skipped = await dialog.confirm()
    assert (skipped["step_id"], skipped["data_schema"].schema) == ("log_skipped", {"no_time": "1"})
    end = await dialog.answer({})
    assert end["reason"] == "log_imported"
    expected = {"rows_read": "73", "rows_used": "72", "start": "2026-01-11 00:00"}
    assert end["description_placeholders"].items() >= expected.items()
    assert 0 < progress[-1].data["progress"] <= 1
    assert site.entry.options == settings
    assert await hours(site) == 72


async def test_a_clean_log_says_nothing_of_skipped_rows(dialog):
    await dialog.upload(table())
    assert (await dialog.confirm())["reason"] == "log_imported"


async def test_a_question_is_answered_without_uploading_again(site, dialog):
    await dialog.upload(table([*HEADER, "hot_flow (bbl)"], [(*row, 9) for row in ROWS[:48]], "%d/%m/%Y %H:%M"))
    assert (await dialog.confirm())["errors"] == {"base": "log_unknown_unit"}
    step = await dialog.confirm(format={"hot_flow_unit": "t/h"})
    assert (step["errors"], step["description_placeholders"]) == ({"base": "log_date_order"}, {"value": "11/01/2026"})
    assert await hours(site) == 0
    end = await dialog.confirm(format={"hot_flow_unit": "t/h", "date_order": "day_first"})
    assert end["description_placeholders"]["end"] == "2026-01-12 23:00"


async def test_wrong_columns_are_pointed_out(dialog):
    await dialog.upload(table())
    assert (await dialog.confirm(hot_inlet="cold_inlet", cold_inlet="hot_inlet"))["reason"] == "log_imported_unsteady"


ARCHIVE = table(["Дата", "t1, °C", "t2, °C", "G1, т/ч"], [(*row[:3], 18) for row in ROWS], separator=";")


async def test_a_meters_archive_is_told_what_it_lacks(dialog):
    step = await dialog.upload(ARCHIVE)
    assert dialog.suggested == {"date": "Дата", "hot_inlet": "t1, °C", "hot_outlet": "t2, °C", "hot_flow": "G1, т/ч"}
    # The frontend would put the first column into a required field that has no guess.
    assert [str(marker) for marker in step["data_schema"].schema if isinstance(marker, vol.Required)] == ["date"]
    assert (await dialog.confirm())["errors"] == {
        "base": "log_missing_inputs",
        "cold_inlet": "log_input_missing",
        "cold_outlet": "log_input_missing",
    }
    assert (await dialog.confirm(cold_inlet="t1, °C"))["errors"] == {"base": "log_column_twice"}


async def test_a_meters_archive_adds_to_known_hours(dialog):
    await dialog.upload(table(rows=ROWS[:30]))
    await dialog.confirm()
    await dialog.open()
    await dialog.upload(ARCHIVE)
    end = await dialog.confirm()
    assert (end["reason"], end["description_placeholders"]["hours"]) == ("log_added", "30")


async def test_a_column_for_each_switch(site, dialog):
    await site.reload(parallel_units=2, units_in_service=["switch.north", "switch.south"])
    await dialog.upload(table([*HEADER, "A", "B"], [(*row, 1, 1) for row in ROWS]))
    await dialog.confirm(units_in_service=["A", "B"])
    assert set((await site.hours())["units_in_service"]) == {2}


async def test_a_bad_file_can_be_replaced(dialog):
    assert (await dialog.upload("Hello"))["errors"] == {"base": "log_no_table"}
    assert (await dialog.answer({"file": FILE_ID}))["errors"] == {"base": "log_upload_gone"}
    assert (await dialog.upload(table()))["step_id"] == "log_columns"


async def test_choice_of_sheet(dialog):
    step = await dialog.upload(workbook(North=[HEADER, *ROWS[:9]], South=[HEADER, *ROWS[9:]]))
    assert step["step_id"] == "log_sheet"
    await dialog.answer({"sheet": "South"})
    assert (await dialog.confirm())["description_placeholders"]["rows_used"] == "63"


async def test_history_download_offers_its_entities(dialog):
    lines = [
        f"sensor.t{name},{row[n]},{row[0].isoformat()}" for n, name in enumerate((1, 2, 21, 11), 1) for row in ROWS
    ]
    await dialog.upload("\n".join(["entity_id,state,last_changed", *lines]))
    assert dialog.suggested["cold_inlet"] == "sensor.t21"
    assert (await dialog.confirm())["description_placeholders"]["steady_hours"] == "72"


async def test_closing_the_dialog_cancels(site, dialog):
    await dialog.upload(table())
    step = await dialog.answer(dialog.suggested)
    dialog.flows.async_abort(step["flow_id"])
    await site.settle()
    assert await hours(site) == 0


async def test_history_that_cannot_be_saved(site, dialog):
    await dialog.upload(table())
    with patch.object(site.history, "async_add_windows", side_effect=HomeAssistantError):
        assert (await dialog.confirm())["reason"] == "log_not_saved"


async def test_exchanger_that_is_not_running(site, dialog):
    await dialog.upload(table())
    await site.stop()
    assert (await dialog.answer(dialog.suggested))["reason"] == "log_not_loaded"
    assert (await dialog.open())["reason"] == "log_not_loaded"
