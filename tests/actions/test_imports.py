"""Undoing an import, and the columns of units in parallel."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from tests.site import BOILER, OFFLINE

HOURS = [f"2026-01-11T{hour:02}:00Z,105,64,47.5,59.{hour % 3}" for hour in range(24)]
HEADER = "time,hot_inlet,hot_outlet,cold_inlet,cold_outlet"


async def load(site, folder, lines, **options):
    site.hass.config.media_dirs = {"local": str(folder)}
    (folder / "log.csv").write_text("\n".join(lines), encoding="utf-8")
    return await site.call("import_log", path=str(folder / "log.csv"), **options)


async def test_the_last_import_can_be_undone_once(site, tmp_path):
    await site.add()
    before = await site.call("get_history")
    await load(site, tmp_path, [HEADER, *HOURS])
    assert await site.call("get_history") != before
    assert await site.call("undo_import") == {"hours_changed": 24}
    assert await site.call("get_history") == before
    with pytest.raises(ServiceValidationError, match="no import to undo"):
        await site.call("undo_import")


async def test_each_units_switch_may_have_a_column(site, tmp_path):
    await site.add(OFFLINE, BOILER | {"parallel_units": 2, "units_in_service": ["switch.a", "switch.b"]})
    lines = [f"{HEADER},Left,Right", *(f"{hour},1,0" for hour in HOURS)]
    summary = await load(site, tmp_path, lines, columns={"units_in_service": ["Left", "Right"]})
    assert summary["rows_used"] == 24
    assert all(header in summary["columns"]["units_in_service"] for header in ("Left", "Right"))
