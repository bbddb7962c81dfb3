"""Each calculator's example, run from the real frontend's action tool."""

import pytest
from playwright.sync_api import expect

from .browser import screenshot

TALL = {"width": 1100, "height": 2300}
READINGS = {"hot_inlet": 105, "hot_outlet": 64, "cold_inlet": 47.5, "cold_outlet": 59.1}


@pytest.fixture(scope="module", autouse=True)
def exchanger(home):
    """Home Assistant loads an integration, and its actions, with its first entry."""
    for port, value in READINGS.items():
        home.set_state(f"sensor.{port}", value)
    home.add_entry({"name": "Boiler house"} | {port: f"sensor.{port}" for port in READINGS})


def open_example(visit, home, action):
    page = visit(home, f"/config/tools/action?service=heat_exchanger.{action}", viewport=TALL)
    page.get_by_text("YAML mode").click()
    page.get_by_text("Fill example data").click()
    page.get_by_text("UI mode").click()
    return page


@pytest.mark.parametrize(
    ("action", "answer"),
    [
        ("analyze", "condition: fouled"),
        ("rate", "hot_outlet: 52.96"),
        ("size", "order_hot_outlet: 75.25"),
        ("two_stage", "the first stage gives 58 %"),
        ("compare", "verdict: works"),
        ("economics", "cleaning_interval: 81"),
    ],
)
def test_the_example_runs(visit, home, action, answer):
    page = open_example(visit, home, action)
    page.get_by_text("Perform action").click()
    expect(page.locator("ha-yaml-editor[read-only], ha-code-editor[read-only]").first).to_contain_text(answer)
    screenshot(page, f"calculator-{action}")
    assert page.problems == []


def test_an_impossible_reading_is_refused_in_words(visit, home):
    page = open_example(visit, home, "analyze")
    page.locator("ha-settings-row", has_text="Secondary flow").locator("input[type=number]").first.fill("600")
    page.get_by_text("Perform action").click()
    expect(page.locator("ha-alert")).to_contain_text("the fouling resistance would be negative")
