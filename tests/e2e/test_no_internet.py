"""A boiler house with no internet, whose operator reads Russian or Ukrainian."""

import io
import re
from datetime import UTC, datetime, timedelta

import openpyxl
import pytest
import xlwt
from playwright.sync_api import expect

from demo import example
from demo.client import wait_for
from demo.instance import Instance, newest_python

from .browser import screenshot
from .log import our_complaints
from .test_packaging import run, site_packages

NOT_SHIPPED = ("openpyxl", "et_xmlfile", "xlrd")
# Home Assistant then checks each manifest's requirements, as an installed one does, and has no uv to fetch any.
# The two that it skips are for its own two-factor login.
LAUNCHER = """\
#!/bin/sh
for word; do
    shift
    [ "$word" = --skip-pip ] && word=--skip-pip-packages=pyotp,PyQRCode
    set -- "$@" "$word"
done
UV_OFFLINE=1 exec "{python}" "$@"
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    work = tmp_path_factory.mktemp("offline")
    run(newest_python(), "-m", "venv", "--without-pip", work / "venv")
    python, launcher = work / "venv/bin/python", work / "launcher"
    packages = site_packages(python)
    for package in site_packages(newest_python()).iterdir():
        if not package.name.startswith(NOT_SHIPPED):
            (packages / package.name).symlink_to(package)
    launcher.write_text(LAUNCHER.format(python=python))
    launcher.chmod(0o755)
    with Instance(work / "config", configuration=example.configuration(), python=launcher) as instance:
        yield instance
    assert "Skipping requirement pyotp" in instance.log
    assert "Unable to install" not in instance.log
    assert our_complaints(instance.log) == []


@pytest.mark.parametrize(
    ("language", "button", "words"),
    [
        ("ru", "Добавить интеграцию", "теплообменник"),
        ("uk", "Додати інтеграцію", "теплообмінник"),
        ("en", "Add integration", "Heat Exchanger Monitor"),
    ],
)
def test_search_finds_the_integration(home, visit, language, button, words):
    page = visit(home, "/config/integrations/dashboard", language=language)
    page.get_by_role("button", name=button).click()
    dialog = page.locator("dialog-add-integration")
    dialog.get_by_role("textbox").fill(words)
    found = dialog.locator("ha-integration-list-item")
    expect(found).to_have_count(1)
    expect(found).to_contain_text("Heat Exchanger Monitor")
    screenshot(page, f"search-{language}")


def test_it_loads_and_reads_workbooks(home, visit):
    entry = home.add_entry(example.SETTINGS)
    ratio = wait_for(lambda: home.entities(entry).get("phi_ratio"), "the entities")
    assert float(home.state(ratio)["state"]) == pytest.approx(0.342, abs=0.005)

    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["time", "hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet"])
    start = datetime.now(UTC).replace(tzinfo=None) - timedelta(days=9)
    for hour in range(48):
        book.active.append([start + timedelta(hours=hour), 105 + hour % 3 / 10, 64, 47.5, 59.1])
    book.save(content)
    (home.media / "log.xlsx").write_bytes(content.getvalue())
    assert (
        home.call("heat_exchanger.import_log", response=True, config_entry_id=entry, path=str(home.media / "log.xlsx"))[
            "hours"
        ]
        == 48
    )

    page = visit(home, "/config/integrations/integration/heat_exchanger", language="ru")
    expect(page.get_by_text("Heat Exchanger Monitor", exact=True).first).to_be_visible()

    archive = xlwt.Workbook()
    sheet = archive.add_sheet("Архив")
    rows = [[f"{start + timedelta(hours=hour):%d.%m.%Y %H:%M}", 105, 64] for hour in range(48)]
    for number, row in enumerate([["Дата", "t1, °C", "t2, °C"], *rows]):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    archive.save(home.media / "meter.xls")
    page.get_by_role("button", name="Настроить").first.click()
    dialog = page.locator("dialog-data-entry-flow")
    submit = dialog.get_by_role("button", name=re.compile("Далее|Подтвердить|Отправить"))
    dialog.locator("ha-switch").last.click()
    submit.click()
    dialog.locator("input[type=file]").set_input_files(home.media / "meter.xls")
    expect(dialog.get_by_text("meter.xls")).to_be_visible()
    expect(dialog.get_by_role("progressbar")).to_have_count(0)
    submit.click()
    expect(dialog.get_by_text("Проверка столбцов")).to_be_visible()
    submit.click()
    # The frontend has not filled the two secondary temperatures with t1.
    expect(dialog.get_by_text("Для этой температуры не выбран столбец")).to_have_count(2)
    screenshot(page, "upload-meter-archive")
