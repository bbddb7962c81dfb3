"""The blueprints with Home Assistant's own phone app, to-do list and calendar, across a restart."""

import json
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect
from websockets.sync.client import connect

from demo.client import wait_for
from demo.instance import Instance

from .browser import screenshot
from .log import our_complaints

PORTS = ("hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet")
PHONE = {
    "app_id": "test",
    "app_name": "Test",
    "app_version": "1",
    "device_id": "phone",
    "device_name": "Телефон Ивана",
    "manufacturer": "Test",
    "model": "Test",
    "os_name": "Android",
    "os_version": "1",
    "supports_encryption": False,
    "app_data": {"push_websocket_channel": True},
}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    configuration = "mobile_app:\nautomation: !include automations.yaml\n"
    instance = Instance(tmp_path_factory.mktemp("home"), configuration=configuration, language="ru")
    (instance.folder / "automations.yaml").write_text("[]")
    with instance:
        yield instance
    assert our_complaints(instance.log) == []


def report_fouled(home):
    for port, value in zip(PORTS, (105, 64, 47.5, 59.1), strict=True):
        home.set_state(f"sensor.{port}", value)


def automate(home, blueprint, **inputs):
    use = {"path": f"heat_exchanger/{blueprint}.yaml", "input": inputs}
    home.rest(f"/api/config/automation/config/{blueprint}", {"alias": blueprint, "use_blueprint": use})
    wait_for(lambda: f"automation.{blueprint}" in str(home.rest("/api/states")), "the automation")


@contextmanager
def phone_online(home, webhook):
    """Yield a function that waits for the phone's next notification."""
    with connect(f"ws{home.url.removeprefix('http')}/api/websocket", proxy=None) as socket:
        channel = {"id": 1, "type": "mobile_app/push_notification_channel", "webhook_id": webhook}
        for message in ({"type": "auth", "access_token": home.token}, channel):
            socket.recv(60)
            socket.send(json.dumps(message))
        assert json.loads(socket.recv(60))["success"]
        yield lambda: json.loads(socket.recv(120))["event"]


def test_from_the_alarm_to_the_button(home, visit):
    design = {f"design_{port}": value for port, value in zip(PORTS, (110, 80, 70, 95), strict=True)}
    settings = {port: f"sensor.{port}" for port in PORTS} | design | {"confirmation_time": 0}
    home.add_entry({"name": "Резерв"} | settings)
    home.add_entry({"todo_list_name": "jobs"}, "local_todo")
    home.add_entry({"calendar_name": "agenda"}, "local_calendar")
    webhook = home.rest("/api/mobile_app/registrations", PHONE)["webhook_id"]
    devices = wait_for(
        lambda: [row for row in home.ws("config/device_registry/list") if row["model"] == "Test"], "the phone"
    )
    wait_for(
        lambda: "heat_exchanger/sensor_problem.yaml" in home.ws("blueprint/list", domain="automation"), "blueprints"
    )
    (entry,) = (row["entry_id"] for row in home.ws("config_entries/get", domain="heat_exchanger"))
    automate(home, "cleaning_needed", phones=[devices[0]["id"]])
    automate(home, "cleaning_due", todo_list="todo.jobs", calendar="calendar.agenda")

    with phone_online(home, webhook) as receive:
        report_fouled(home)
        notification, prompt = receive(), receive()
    assert notification["title"] == "Резерв: нужна промывка"
    (button,) = prompt["data"]["actions"]

    def jobs():
        listed = home.call("todo.get_items", response=True, entity_id="todo.jobs", status=["needs_action", "completed"])
        return [(item["summary"], item["status"]) for item in listed["todo.jobs"]["items"]]

    assert wait_for(jobs, "the to-do item") == [("Промыть теплообменник: Резерв", "needs_action")]

    home.stop()
    home.start()
    with phone_online(home, webhook) as receive:
        report_fouled(home)
        wait_for(lambda: home.state(home.entities(entry)["needs_cleaning"])["state"] == "on", "the alarm")
        home.call("heat_exchanger.send_notices", topic="cleaning_needed", phones=[devices[0]["id"]])
        home.call("heat_exchanger.send_notices", topic="sensor_problem", phones=[devices[0]["id"]], test=True)
        assert "проверка" in receive()["title"], "the alarm was told twice"
    assert "Could not notify" not in home.log

    press = {"event_type": "mobile_app_notification_action", "event_data": {"action": button["action"]}}
    home.fetch(f"/api/webhook/{webhook}", {"type": "fire_event", "data": press})
    wait_for(
        lambda: home.call("heat_exchanger.get_history", response=True, config_entry_id=entry)["cleanings"], "a record"
    )
    home.call("automation.trigger", entity_id="automation.cleaning_due")
    assert len(jobs()) == 1
    agenda = home.call("calendar.get_events", response=True, entity_id="calendar.agenda", duration={"days": 30})
    assert len(agenda["calendar.agenda"]["events"]) == 1

    for blueprint, label in (("cleaning_needed", "Время напоминаний"), ("cleaning_due", "За сколько дней до срока")):
        page = visit(
            home, f"/config/automation/edit/{blueprint}", language="ru", viewport={"width": 1280, "height": 1500}
        )
        expect(page.get_by_text(label).first).to_be_visible()
        screenshot(page, f"blueprint-{blueprint}")
