"""Importing a file that was dropped on the panel."""

from contextlib import contextmanager
from pathlib import Path

import pytest

from custom_components.heat_exchanger.runtime import log_import
from tests.site import FOULED

LOG = "Время;Т1;Т2;Т21;Т11\n" + "".join(
    f"13.01.2026 {minute // 60:02}:{minute % 60:02};105,{minute % 3};64,{minute % 3};47,{minute % 3};59,{minute % 3}\n"
    for minute in range(0, 1440, 10)
)


@pytest.fixture
async def drop(hass, site, panel, tmp_path, monkeypatch):
    """Return a function that stands in for an upload, and gives its ID. `handles` has the files opened."""
    await site.add(FOULED)
    handles = []

    class Upload(Path):
        def open(self, *arguments):
            handles.append(super().open(*arguments))
            return handles[-1]

    @contextmanager
    def uploaded_file(_, file_id):
        yield Upload(tmp_path / file_id)

    async def upload(content):
        await hass.async_add_executor_job((tmp_path / "file").write_bytes, content.encode("cp1251"))
        return "file"

    monkeypatch.setattr(log_import, "process_uploaded_file", uploaded_file)
    upload.handles = handles
    return upload


async def opened(panel, file_id):
    await panel.ask("open_log", file_id=file_id)
    return panel.card.events[-1]["upload"]


async def test_a_log_is_previewed_imported_with_progress_and_undone(site, panel, drop):
    upload = await opened(panel, await drop(LOG))

    preview = await panel.ask("preview_log", upload=upload)
    assert preview["rows"][0] == ["13.01.2026 00:00", "105,0", "64,0", "47,0", "59,0"]
    assert preview["guesses"]["cold_inlet"] == "Т21"
    assert len(await site.hours()) == 0

    summary = await panel.ask("import_log", upload=upload, columns=preview["guesses"])
    assert (summary["rows_used"], len(await site.hours())) == (144, 24)
    progress = [event["progress"] for event in panel.card.events[1:]]
    assert progress
    assert progress == sorted(progress)
    assert (await panel.ask("history"))["can_undo_import"]

    assert await panel.ask("undo_import") == {"hours": 24}
    assert len(await site.hours()) == 0
    assert not (await panel.ask("history"))["can_undo_import"]


async def test_a_wrong_choice_is_mended_without_uploading_again(site, panel, drop):
    upload = await opened(panel, await drop(LOG))
    guesses = (await panel.ask("preview_log", upload=upload))["guesses"]

    assert (
        await panel.refusal("import_log", upload=upload, columns=guesses | {"hot_outlet": "Т1"}) == "log_column_twice"
    )
    assert await panel.refusal("import_log", upload=upload, columns=guesses, time_zone="Kyiv?") == "log_time_zone"

    assert (await panel.ask("import_log", upload=upload, columns=guesses))["hours"] == 24


async def test_the_file_is_let_go_with_the_page_or_when_it_is_refused(site, panel, drop):
    upload = await opened(panel, await drop(LOG))
    await panel.card.send("unsubscribe_events", subscription=upload)
    assert await panel.refusal("preview_log", upload=upload) == "log_upload_gone"
    assert await panel.refusal("open_log", file_id=await drop("")) == "log_empty"

    await site.settle()

    assert [handle.closed for handle in drop.handles] == [True, True]
