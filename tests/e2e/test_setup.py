"""An operator adds Zhadnov's exchanger in the browser."""

import re

import pytest
from playwright.sync_api import expect

from demo.client import wait_for

from .browser import screenshot

PROBES = {
    "Primary supply (T1)": ("Probe one", 105),
    "Primary return (T2)": ("Probe two", 64),
    "Secondary return (T21)": ("Probe three", 47.5),
    "Secondary supply (T11)": ("Probe four", 59.1),
}
DATASHEET = {
    "Design primary supply (T1)": 110,
    "Design primary return (T2)": 80,
    "Design secondary return (T21)": 70,
    "Design secondary supply (T11)": 95,
    "Heat transfer coefficient k": 5000,
}
HEATING_CURVE = {"Design outdoor temperature": -31, "Highest primary supply (T1)": 105}


def field(page, kind, label):
    return page.locator(f"ha-selector-{kind}").filter(
        has=page.get_by_text(re.compile(rf"^\s*{re.escape(label)}\s*\*?\s*$"))
    )


def choose(page, label, name):
    field(page, "entity", label).locator("ha-picker-field").click()
    picker = page.locator("ha-picker-combo-box")
    picker.get_by_text(name).click()
    expect(picker).to_have_count(0)


def fill_section(page, title, values):
    page.get_by_text(title, exact=True).click()
    for label, value in values.items():
        field(page, "number", label).locator("input").fill(str(value))


def test_set_up_from_the_browser(home, visit):
    for name, reading in PROBES.values():
        home.set_state(f"sensor.{name.lower().replace(' ', '_')}", reading, friendly_name=name)

    page = visit(home, "/config/integrations/dashboard")
    page.get_by_role("button", name="Add integration").click()
    page.locator("dialog-add-integration input").fill("heat exchanger")
    page.get_by_text("Heat Exchanger Monitor").click()

    field(page, "text", "Name").locator("input").fill("Substation 12")
    for label, (name, _) in PROBES.items():
        choose(page, label, name)
    screenshot(page, "setup-1-probes")
    page.get_by_role("button", name="Next").click()

    expect(page.get_by_text("Heat transfer parameter Φ")).to_contain_text("0.76")
    screenshot(page, "setup-2-readings")
    fill_section(page, "Datasheet", DATASHEET | {"Design primary return (T2)": 120})
    fill_section(page, "Heating curve", HEATING_CURVE)
    page.get_by_role("button", name="Save").click()

    # An impossible datasheet is refused, and what was typed stays.
    expect(page.locator("step-flow-form ha-alert")).to_contain_text("must be colder")
    screenshot(page, "setup-3-refused")
    expect(page.locator("step-flow-form ha-alert")).to_be_in_viewport()
    fill_section(page, "Datasheet", {"Design primary return (T2)": 80})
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
