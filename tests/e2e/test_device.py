"""The device page and the calendar, in the real frontend."""

import pytest
from playwright.sync_api import expect

from .browser import screenshot

READINGS = {"hot_inlet": 105, "hot_outlet": 64, "cold_inlet": 47.5, "cold_outlet": 59.1}
NAMEPLATE = {"model": "NN-14", "serial_number": "014-0042"}


@pytest.fixture(scope="module")
def entry_id(home):
    for port, value in READINGS.items():
        home.set_state(f"sensor.{port}", value)
    return home.add_entry({"name": "Boiler house"} | NAMEPLATE | {port: f"sensor.{port}" for port in READINGS})


def test_the_device_shows_its_nameplate_and_links_to_the_panel(visit, home, entry_id):
    page = visit(home, f"/config/devices/device/{home.device_id(entry_id)}")
    for text in NAMEPLATE.values():
        expect(page.get_by_text(text)).to_be_visible()
    expect(page.locator(f'a[href="/heat-exchanger/{entry_id}"]').first).to_be_visible()
    screenshot(page, "device")


def test_a_recorded_cleaning_shows_in_the_calendar(visit, home, entry_id):
    home.call("heat_exchanger.record_cleaning", config_entry_id=entry_id)
    page = visit(home, "/calendar")
    expect(page.get_by_text("Boiler house: cleaned")).to_be_visible()
    screenshot(page, "calendar")
