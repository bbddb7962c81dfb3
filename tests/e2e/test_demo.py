"""The demo shows what it promises."""

import re
import subprocess

import psutil
import pytest
from playwright.sync_api import expect

from demo import example, fleet, pipework
from demo.client import wait_for
from demo.instance import HOST, ROOT
from demo.substation import running_demo

from .browser import screenshot
from .log import our_complaints


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with running_demo(tmp_path_factory.mktemp("demo")) as (home, entries):
        yield home, entries
    assert our_complaints(home.log) == []


def state_of(demo, name, key):
    home, entries = demo
    return home.state(home.entities(entries[name])[key])["state"]


def test_check_prints_the_papers_figures():
    output = subprocess.check_output([ROOT / "scripts/demo", "--check"], text=True)
    shown = dict(re.findall(r"^  (.+?)  +(\S+)", output.split(example.NAME)[1], re.MULTILINE))
    assert shown.pop("Needs cleaning") == "on"
    assert float(shown["Φ/Φ0"]) == pytest.approx(0.342, abs=0.005)
    assert float(shown["Fouling resistance"]) == pytest.approx(0.385, abs=0.01)
    assert float(shown["Boundary outdoor temperature"]) == pytest.approx(-17.5, abs=0.3)


def test_a_port_in_use_is_named(demo):
    port = demo[0].url.rpartition(":")[2]
    refused = subprocess.run([ROOT / "scripts/demo", "--port", port], capture_output=True, text=True, check=False)
    assert refused.returncode == 1
    assert f"Cannot listen on port {port}" in refused.stderr


def test_listens_on_loopback_alone_and_for_good(demo):
    home, _ = demo
    assert {socket.laddr.ip for socket in psutil.Process(home.process.pid).net_connections()} == {HOST}
    http = home.ws("http/config")
    assert (http["stable"]["server_host"], http["pending"]) == ([HOST], None)


def test_each_of_the_fleet_plays_its_part(demo):
    def those_with(key):
        return [name for name in fleet.SCENARIOS if state_of(demo, name, key) == "on"]

    assert those_with("needs_cleaning") == [fleet.FOULED]
    assert those_with("sensor_problem") == [fleet.BAD_PROBE]
    assert state_of(demo, fleet.CLEAN, "condition") == "clean"
    assert 60 < float(state_of(demo, fleet.NEAR_LIMIT, "cleanliness")) < 70
    wait_for(lambda: state_of(demo, fleet.FOULED, "capacity_at_risk") == "on", "the forecast frost to be noticed")


@pytest.mark.parametrize("name", [pipework.FOUR_PROBES, pipework.THREE_PROBES, pipework.LOOP_APART, pipework.PARALLEL])
def test_each_scheme_shows_how_clean_it_is(demo, name):
    true = 100 * pipework.SCENARIOS[name].growth.cleanliness
    assert float(state_of(demo, name, "cleanliness")) == pytest.approx(true, abs=8)
    assert (state_of(demo, name, "needs_cleaning"), state_of(demo, name, "sensor_problem")) == ("off", "off")


def test_a_bypass_and_a_strainer_are_named_and_call_no_crew(demo):
    home, entries = demo

    def attributes(name, key):
        return home.state(home.entities(entries[name])[key])["attributes"]

    assert "bypass" in attributes(pipework.BYPASS, "sensor_problem")["problems"]
    assert attributes(pipework.STARVED, "supply_shortfall")["cause"] == "primary_flow"
    assert "on" not in {state_of(demo, name, "needs_cleaning") for name in (pipework.BYPASS, pipework.STARVED)}


def test_an_automation_from_the_blueprint_is_kept_and_notifies(demo):
    home, _ = demo
    use = {"path": "heat_exchanger/cleaning_needed.yaml", "input": {}}
    home.rest("/api/config/automation/config/crew", {"alias": "Crew", "use_blueprint": use})
    home.rest("/api/config/script/config/rest", {"alias": "Rest", "sequence": [{"delay": 1}]})
    home.rest("/api/config/scene/config/calm", {"name": "Calm", "entities": {}})
    made = {"automation.crew", "script.rest", "scene.calm"}
    wait_for(lambda: made <= {state["entity_id"] for state in home.rest("/api/states")}, "what was saved")

    home.call("automation.trigger", entity_id="automation.crew")
    wait_for(lambda: fleet.FOULED in str(home.ws("persistent_notification/get")), "the notification")


def test_opens_on_the_cards_and_a_slider_moves_the_example(demo, visit):
    page = visit(demo[0], "/")
    for name in fleet.SCENARIOS:
        expect(page.locator("heat-exchanger-fleet-card").get_by_text(name).first).to_be_visible()
    screenshot(page, "demo-fleet")

    page.get_by_role("tab", name="Pipework").click()
    for name in pipework.SCENARIOS:
        expect(page.locator("heat-exchanger-fleet-card").get_by_text(name).first).to_be_visible()
    screenshot(page, "demo-pipework")

    page.get_by_role("tab", name=example.NAME).click()
    page.locator("hui-input-number-entity-row", has_text="T2 primary return").get_by_role("slider").press("PageDown")
    wait_for(lambda: float(state_of(demo, example.NAME, "phi_ratio")) > 0.35, "Φ/Φ0 to follow a colder return")
    screenshot(page, "demo-example")

    page.locator("hui-input-number-entity-row", has_text="T2 primary return").get_by_role("slider").press("Home")
    expect(page.locator("heat-exchanger-card .banner h3")).to_have_text("No cleaning needed")
