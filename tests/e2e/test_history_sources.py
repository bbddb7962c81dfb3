"""Past readings reach a real Home Assistant: from its recorder, and from a file uploaded in the browser."""

from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from demo.client import wait_for

from .browser import screenshot

# Zhadnov's boiler house, whose Φ/Φ0 is 0.342.
FOULED = {"hot_inlet": 105, "hot_outlet": 64, "cold_inlet": 47.5, "cold_outlet": 59.1}
DESIGN = {"design_hot_inlet": 110, "design_hot_outlet": 80, "design_cold_inlet": 70, "design_cold_outlet": 95}
MIDNIGHT = datetime.now(UTC).replace(hour=0, minute=0, second=0, microsecond=0)
HOURS = [MIDNIGHT - timedelta(days=40, hours=-hour) for hour in range(30 * 24)]


def add_exchanger(home, name):
    sensors = {port: f"sensor.{name}_{port}" for port in FOULED}
    for entity_id in sensors.values():
        home.set_state(entity_id, "unavailable")
    return home.add_entry({"name": name.title()} | sensors | DESIGN)


def ratios(home, entry):
    days = home.call("heat_exchanger.get_history", response=True, config_entry_id=entry)["days"]
    return [day["phi_ratio"] for day in days if day["phi_ratio"]]


def test_uploading_a_meter_archive(home, visit, tmp_path):
    rows = [
        f"{hour:%d.%m.%Y};{hour.hour}-{hour.hour + 1};"
        + ";".join(f"{value + n % 3 / 20:.2f}".replace(".", ",") for value in FOULED.values())
        for n, hour in enumerate(HOURS)
    ]
    lines = ["Часовой архив", "Дата;Час;Т1;Т2;Т21;Т11", ";;°C;°C;°C;°C", *rows, "Итого;;;;;"]
    (tmp_path / "archive.csv").write_text("\r\n".join(lines), encoding="cp1251")
    entry = add_exchanger(home, "north")

    page = visit(home, "/config/integrations/integration/heat_exchanger")
    page.get_by_role("button", name="Configure").first.click()
    page.locator("ha-selector-boolean ha-switch").last.click()
    submit = (
        page.locator("dialog-data-entry-flow")
        .get_by_role("button", name="Next")
        .or_(page.locator("dialog-data-entry-flow").get_by_role("button", name="Submit"))
    )
    submit.click()
    with page.expect_response("**/api/file_upload"):
        page.locator("input[type=file]").set_input_files(tmp_path / "archive.csv")
    expect(page.get_by_text("archive.csv")).to_be_visible()
    screenshot(page, "upload-file")
    submit.click()
    expect(page.get_by_text("Check the columns")).to_be_visible()
    screenshot(page, "upload-columns")
    submit.click()
    expect(page.get_by_text("Used 720 of 721 rows")).to_be_visible()
    screenshot(page, "upload-summary")
    assert ratios(home, entry) == pytest.approx([0.342] * 30, abs=0.003)


def test_a_new_exchanger_shows_what_the_recorder_held(home):
    for port, value in FOULED.items():
        metadata = {"statistic_id": f"sensor.south_{port}", "source": "recorder", "name": None, "has_sum": False}
        metadata |= {"mean_type": 1, "unit_of_measurement": "°C", "unit_class": "temperature"}
        stats = [
            {"start": hour.isoformat(), "mean": value + n % 3 / 20, "min": value - 0.2, "max": value + 0.3}
            for n, hour in enumerate(HOURS)
        ]
        home.ws("recorder/import_statistics", metadata=metadata, stats=stats)
    wait_for(lambda: home.ws("recorder/get_statistics_metadata", statistic_ids=["sensor.south_cold_outlet"]), "them")

    entry = add_exchanger(home, "south")
    assert wait_for(lambda: ratios(home, entry), "the back-fill") == pytest.approx([0.342] * 30, abs=0.003)
    assert float(home.state(home.entities(entry)["cleanliness"])["state"]) == pytest.approx(34.2, abs=1)
