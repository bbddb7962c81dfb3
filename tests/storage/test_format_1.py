"""An entry and a store as the first release wrote them. Never regenerate `format_1`: migrate from it."""

import json
import shutil
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.heat_exchanger.const import DOMAIN
from custom_components.heat_exchanger.runtime.archive import folder_of
from tests.site import START

FROZEN = Path(__file__).with_name("format_1")
ENTRY = json.loads((FROZEN / "entry.json").read_text(encoding="utf-8"))


async def test_the_first_format_still_loads(site):
    """It holds three days of Zhadnov's fouled readings at 5 m³/h, and one cleaning."""
    site.entry = MockConfigEntry(domain=DOMAIN, **ENTRY)
    site.entry.add_to_hass(site.hass)
    shutil.copytree(FROZEN / "store", folder_of(site.hass, site.entry.entry_id).path)

    await site.start()

    hours = await site.hours()
    assert hours["start"].tolist() == [START.timestamp() - 3600 * ago for ago in range(72, 0, -1)]
    assert hours["hot_outlet"] == pytest.approx(64, abs=0.05)
    assert hours["hot_flow"] == pytest.approx(5 / 3600, rel=1e-3)
    (cleaning,) = (await site.call("get_history"))["cleanings"]
    assert (cleaning["time"], cleaning["method"], cleaning["note"]) == ("2025-10-01T12:00:00+00:00", "opened", "Накипь")
    assert site.number("phi_ratio") == pytest.approx(0.342, abs=0.005)
    assert site.state("needs_cleaning").state == "on"
    assert site.state("cleanliness").attributes["limit"] == 55
    assert not site.repairs()
