"""An operator adds Zhadnov's exchanger in the browser."""

import re

import pytest
from playwright.sync_api import expect

from demo.client import wait_for

from .browser import screenshot
from .forms import choose, field, fill_section

PROBES = {
    "Primary supply (T1)": ("Probe one", 105),
    "Primary return (T2)": ("Probe two", 64),
    "Secondary return (T21)": ("Probe three", 47.5),
    "Secondary supply (T11)": ("Probe four", 59.1),
}
DATASHEET = {
    "Design T1: primary in": 110,
    "Design T2: primary out": 80,
    "Design T21: secondary in": 70,
    "Design T11: secondary out": 95,
    "Required k": 5000,
}
HEATING_CURVE = {"Design outdoor temperature": -31, "Highest primary supply (T1)": 105}


def test_set_up_from_the_browser(home, visit):
    for name, reading in PROBES.values():
        home.set_state(f"sensor.{name.lower().replace(' ', '_')}", reading, friendly_name=name)

    page = visit(home, "/config/integrations/dashboard")
    page.get_by_role("button", name="Add integration").click()
    page.locator("dialog-add-integration input").fill("heat exchanger")
    page.get_by_text("Heat Exchanger Monitor").click()

    field(page, "text", "Name").locator("input").fill("Substation 12")
    page.get_by_role("button", name="Next").click()
    for label, (name, _) in PROBES.items():
        choose(page, label, name)
    expect(page.locator("entity-preview-row")).to_contain_text("Φ = 0.76")
    screenshot(page, "setup-1-probes")
    page.get_by_role("button", name="Next").click()

    expect(page.get_by_text("Datasheet and other details")).to_be_visible()
    screenshot(page, "setup-2-details")
    fill_section(page, "Datasheet", DATASHEET | {"Design T2: primary out": 120})
    fill_section(page, "Heating curve", HEATING_CURVE)
    page.get_by_role("button", name="Save").click()

    # An impossible datasheet is refused, and what was typed stays.
    expect(page.locator("step-flow-form ha-alert")).to_contain_text("must be colder")
    screenshot(page, "setup-3-refused")
    expect(page.locator("step-flow-form ha-alert")).to_be_in_viewport()
    fill_section(page, "Datasheet", {"Design T2: primary out": 80})
    page.get_by_role("button", name="Save").click()
    page.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()

    (entry,) = home.ws("config_entries/get", domain="heat_exchanger")
    entities = home.entities(entry["entry_id"])

    def number(key):
        return float(home.state(entities[key])["state"])

    wait_for(lambda: home.state(entities["phi_ratio"])["state"] not in {"unknown", "unavailable"}, "the first value")
    assert number("phi_ratio") == pytest.approx(0.342, abs=0.005)
    assert number("fouling_resistance") == pytest.approx(0.385, abs=0.01)
    assert number("boundary_outdoor_temperature") == pytest.approx(-17.5, abs=0.3)

    page.goto(f"/config/devices/device/{home.device_id(entry['entry_id'])}")
    expect(page.locator("ha-device-entities-card").get_by_text("0.34").first).to_be_visible()
    screenshot(page, "setup-4-device")
    assert [problem for problem in page.problems if "heat_exchanger" in problem] == []
