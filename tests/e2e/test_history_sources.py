"""Past readings reach a real Home Assistant: from its recorder, and from a file uploaded in the browser."""

import re

import pytest
from playwright.sync_api import expect

from demo.client import wait_for

from .browser import screenshot
from .past import FOULED, add_exchanger, give_statistics, hours, ratios

HOURS = hours(40, days=30)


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
    expect(page.get_by_text("with 720 of its 721 rows")).to_be_visible()
    expect(page.locator("ha-form-constant")).to_have_text(re.compile(r"No readable time, such as totals\s*:\s*1"))
    screenshot(page, "upload-summary")
    assert ratios(home, entry) == pytest.approx([0.342] * 30, abs=0.003)


def test_a_new_exchanger_shows_what_the_recorder_held(home):
    give_statistics(home, "south", HOURS)

    entry = add_exchanger(home, "south")
    assert wait_for(lambda: ratios(home, entry), "the back-fill") == pytest.approx([0.342] * 30, abs=0.003)
    assert float(home.state(home.entities(entry)["cleanliness"])["state"]) == pytest.approx(34.2, abs=1)
