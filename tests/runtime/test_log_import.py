"""Importing a log by action, and deleting it again."""

import asyncio
import os
import threading
from datetime import timedelta
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized

from custom_components.heat_exchanger.runtime import log_import
from tests.site import OFFLINE
from tests.sources.logfile.logs import FIRST, HEADER, ROWS, table


@pytest.fixture
async def media(site, tmp_path):
    """Return the media folder of a site that has an exchanger."""
    folder = tmp_path / "media"
    folder.mkdir()
    site.hass.config.media_dirs = {"local": str(folder)}
    await site.add(OFFLINE | {"hot_flow": "unavailable"})
    return folder


async def load(site, media, content=None, **options):
    (media / "log.csv").write_text(content or table(), encoding="utf-8")
    return await site.call("import_log", path=str(media / "log.csv"), **options)


async def days(site):
    return {day["date"]: day["phi_ratio"] for day in (await site.call("get_history"))["days"] if day["phi_ratio"]}


async def refused(call):
    with pytest.raises(ServiceValidationError) as caught:
        await call
    return caught.value.translation_key


async def test_import_once_or_twice(site, media):
    summary = await load(site, media, table() + "Total,1,2,3,4")
    assert summary == {
        "rows_read": 73,
        "rows_used": 72,
        "skipped": {"no_time": 1},
        "start": "2026-01-11T00:00:00+00:00",
        "end": "2026-01-13T23:00:00+00:00",
        "hours": 72,
        "steady_hours": 72,
        "columns": {port: port for port in HEADER[1:]},
        "units": dict.fromkeys(HEADER[1:], "°C"),
        "missing": {},
        "added_to_known": False,
    }
    # Zhadnov's fouled example, whose temperatures these are within 0.4 K.
    assert await days(site) == pytest.approx({f"2026-01-{day}": 0.345 for day in (11, 12, 13)}, abs=0.005)
    history = await site.call("get_history")
    await load(site, media)
    assert await site.call("get_history") == history


async def test_a_log_longer_than_one_chunk_loses_no_hour(site, media):
    rows = [(FIRST - timedelta(minutes=30 * n + 30), *ROWS[n % 72][1:]) for n in range(70 * 48)]
    assert (await load(site, media, table(rows=rows)))["steady_hours"] == 70 * 24


async def test_local_time_is_home_assistants_unless_the_header_says_utc(site, media):
    await site.hass.config.async_set_time_zone("Europe/Kyiv")
    assert (await load(site, media))["start"] == "2026-01-10T22:00:00+00:00"
    assert (await load(site, media, table(["Time (UTC)", *HEADER[1:]])))["start"] == "2026-01-11T00:00:00+00:00"


async def test_date_and_hour_as_a_list(site, media):
    content = table(["Day,No.", *HEADER[1:]], stamp="%d.%m.%Y,%H")
    assert (await load(site, media, content, columns={"time": ["Day", "No."], "hot_flow": None}))["hours"] == 72


async def test_delete_undoes_an_import(site, media):
    await load(site, media, table(rows=ROWS[:24]))
    before = await site.call("get_history")
    wrong = await load(site, media, table(rows=[(t + timedelta(minutes=30), *rest) for t, *rest in ROWS[24:]]))
    assert await site.call("delete_history", start=wrong["start"], end=wrong["end"]) == {"hours_deleted": 48}
    assert await site.call("get_history") == before
    assert await refused(site.call("delete_history", start=wrong["end"], end=wrong["start"])) == "period_reversed"


async def test_a_dense_log_loses_no_hour(site, media):
    rows = [(FIRST + timedelta(seconds=5 * n), *ROWS[n // 12 % 72][1:]) for n in range(30 * 720)]
    summary = await load(site, media, table(rows=rows, stamp="%Y-%m-%d %H:%M:%S"))
    assert (summary["rows_used"], summary["steady_hours"]) == (30 * 720, 30)
    assert set((await site.hours())["minutes"]) == {60}


def meter_archive(rows):
    return table([*HEADER[:3], "hot_flow"], [(t, t1, t2, 18) for t, t1, t2, *_ in rows])


async def test_a_meters_archive_adds_to_known_hours_and_can_be_undone(site, media):
    await load(site, media, table(rows=ROWS[:48]))
    before = await site.hours()
    summary = await load(site, media, meter_archive(ROWS[24:]))
    assert (summary["added_to_known"], summary["hours"]) == (True, 24)
    assert (summary["start"][:13], summary["end"][:13]) == ("2026-01-12T00", "2026-01-12T23")
    after = await site.hours()
    np.testing.assert_allclose(after["hot_flow"], [np.nan] * 24 + [18 / 3600] * 24)
    np.testing.assert_equal(after["cold_inlet"], before["cold_inlet"])
    assert await refused(load(site, media, meter_archive(ROWS[24:]))) == "log_nothing_added"

    assert await site.history.async_undo_import() == 24
    assert (await site.hours()).tobytes() == before.tobytes()


async def test_a_meters_archive_alone_names_what_is_missing(site, media):
    await load(site, media, table(rows=ROWS[:24]))
    with pytest.raises(ServiceValidationError) as caught:
        await load(site, media, meter_archive(ROWS[24:]))
    assert caught.value.translation_placeholders["inputs"] == "cold_inlet, cold_outlet"
    assert len(await site.hours()) == 24


async def test_three_probes_and_a_meter(site, media):
    await site.reload(cold_inlet=None)
    content = table([*HEADER[:3], "cold_outlet", "hot_flow"], [(t, a, b, d, 18) for t, a, b, _, d in ROWS])
    summary = await load(site, media, content)
    assert (summary["added_to_known"], summary["steady_hours"]) == (False, 72)
    windows = await site.hours()
    assert np.isnan(windows["cold_inlet"]).all()
    assert windows["hot_flow"] == pytest.approx(18 / 3600)


async def test_hot_water_is_mixed_with_its_loop(site, media):
    loop = {key: f"sensor.{key}" for key in ("make_up_flow", "circulation_flow", "circulation_temperature")}
    await site.reload(application="hot_water", **loop)
    rows = [(t, 70 + t.hour % 3 / 10, 42, 10, 60, 50, 1, 3) for t, *_ in ROWS]
    content = table([*HEADER, "circulation_temperature", "make_up_flow (t/h)", "circulation_flow (t/h)"], rows)
    assert (await load(site, media, content))["steady_hours"] == 72
    assert (await site.hours())["cold_inlet"] == pytest.approx((1 * 10 + 3 * 50) / 4, abs=0.1)


async def test_units_in_service_bound_to_switches(site, media):
    await site.reload(parallel_units=2, units_in_service=["switch.north", "switch.south"])
    await load(site, media, table([*HEADER, "north", "south"], [(*row, 1, row[0].day == 12) for row in ROWS]))
    assert list((await site.hours())["units_in_service"]) == [1] * 24 + [2] * 24 + [1] * 24


async def test_a_refusal_late_in_the_file_changes_nothing(site, media):
    content = table(stamp="%d/%m/%Y %H:%M") + "01/14/2026 00:00,105,64,47,59"
    assert await refused(load(site, media, content)) == "log_mixed_dates"
    assert await refused(load(site, media, columns={"supply": "T1"})) == "log_unknown_input"
    assert await days(site) == {}


async def test_only_files_within_allowed_folders(site, media, tmp_path):
    outside = tmp_path / "media-private" / "log.csv"
    outside.parent.mkdir()
    outside.write_text(table())
    (media / "link.csv").symlink_to(outside)
    (media / "folder").symlink_to(outside.parent)
    os.mkfifo(media / "pipe")
    for path in (outside, media / "link.csv", media / "folder/log.csv", media / "../media-private/log.csv"):
        assert await refused(site.call("import_log", path=str(path))) == "log_not_allowed"
    for path in (media, media / "pipe", media / "absent.csv", media / "a\0b"):
        assert await refused(site.call("import_log", path=str(path))) == "log_not_found"
    assert await days(site) == {}

    site.hass.config.allowlist_external_dirs = {str(media / "folder")}
    assert (await site.call("import_log", path="../media-private/log.csv"))["rows_used"] == 72


async def test_an_unreadable_file(site, media):
    (media / "log.csv").write_text(table())
    with patch.object(Path, "open", side_effect=PermissionError(13, "Permission denied")):
        assert await refused(site.call("import_log", path=str(media / "log.csv"))) == "log_disk_error"


@pytest.mark.parametrize(
    ("action", "data"),
    [("import_log", {"path": "log.csv"}), ("delete_history", {"start": FIRST, "end": FIRST}), ("backfill", {})],
)
async def test_administrators_only(site, media, hass_read_only_user, action, data):
    with pytest.raises(Unauthorized):
        await site.call(action, context=Context(user_id=hass_read_only_user.id), **data)


@pytest.mark.parametrize("interruption", ["cancel", "reload"])
async def test_an_interrupted_import_changes_nothing(site, media, interruption):
    reading, resume, digest = asyncio.Event(), threading.Event(), log_import.digest

    def held(*args):
        site.hass.loop.call_soon_threadsafe(reading.set)
        resume.wait()
        return digest(*args)

    with patch.object(log_import, "digest", held):
        task = asyncio.create_task(load(site, media))
        await reading.wait()
        if interruption == "cancel":
            task.cancel()
        else:
            await site.hass.config_entries.async_reload(site.entry.entry_id)
        resume.set()
        with pytest.raises(asyncio.CancelledError if interruption == "cancel" else ServiceValidationError):
            await task
    await site.settle()
    assert await days(site) == {}
