"""From an empty Home Assistant to a verdict, a corrected cleaning and a sizing: in Russian, on a phone."""

import re
from collections import Counter
from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

from demo.instance import Instance

from .browser import PHONE, screenshot
from .log import our_complaints

# Zhadnov's fouled exchanger, and its datasheet.
PROBES = {"Т1 подача сети": 105, "Т2 обратка сети": 64, "Т21 обратка отопления": 47.5, "Т11 подача отопления": 59.1}
DATASHEET = {"греющая, вход": "110", "греющая, выход": "80", "нагреваемая, вход": "70", "нагреваемая, выход": "95"}


class Operator:
    """Counts what a task takes."""

    def __init__(self, page):
        self.page = page
        self._effort = Counter()

    def tap(self, target):
        self._effort["taps"] += 1
        target.click()

    def press(self, name, role="button"):
        self.tap(self.page.get_by_role(role, name=name).last)

    def fill(self, field, text):
        self._effort["fields"] += 1
        field.fill(text)

    def done(self, task):
        """Return the taps and fields since the last task."""
        screenshot(self.page, f"first-day-{task}")
        effort, self._effort = self._effort, Counter()
        return effort["taps"], effort["fields"]


def set_up(operator):
    page = operator.page
    operator.press("Добавить интеграцию")
    operator.fill(page.locator("dialog-add-integration input"), "теплообменник")
    operator.tap(page.get_by_text("Heat Exchanger Monitor"))
    operator.fill(page.locator("ha-selector-text input"), "ИТП-12")
    operator.press("Далее")
    # The probes are proposed from their names.
    expect(page.locator("step-flow-form")).to_contain_text("Т21 обратка отопления")
    operator.press("Далее")
    operator.tap(page.get_by_text("Паспорт теплообменника", exact=True))
    for pipe, value in DATASHEET.items():
        field = page.locator("ha-selector-number", has=page.get_by_text(f"по паспорту: {pipe}"))
        operator.fill(field.first.locator("input"), value)
    operator.press("Сохранить")
    operator.press("Откройте страницу теплообменника", "link")


def test_a_new_operator_needs_no_developer_tools(tmp_path, visit):
    with Instance(tmp_path, language="ru") as home:
        for index, (name, reading) in enumerate(PROBES.items()):
            home.set_state(f"sensor.probe_{index}", reading, friendly_name=name, device_class="temperature")
        page = visit(home, "/config/integrations/dashboard", language="ru", viewport=PHONE, touch=True)
        operator = Operator(page)

        set_up(operator)
        expect(page.locator("heat-exchanger-page .banner h3").first).to_have_text("Предел пройден")
        expect(page.locator("step-flow-create-entry")).to_have_count(0)
        assert operator.done("verdict") == (7, 6)

        operator.press("Записать промывку")
        operator.press(re.compile("^Записать$"))
        expect(page.get_by_role("dialog")).to_be_hidden()
        assert operator.done("recorded") == (2, 0)

        yesterday = datetime.now(UTC) - timedelta(days=1)
        operator.press("Журнал", "link")
        operator.press("Исправить")
        operator.fill(page.get_by_label("Время окончания"), f"{yesterday:%Y-%m-%d}T14:30")
        operator.press("Сохранить")
        expect(page.locator("heat-exchanger-log li h3")).to_have_text(re.compile(rf"^{yesterday.day}\s.*14:30$"))
        assert operator.done("corrected") == (3, 1)

        operator.press("Расчёты", "link")
        operator.press("Подбор", "link")
        expect(page.locator("input[name=hot_inlet]")).to_have_value("110")
        operator.fill(page.get_by_label("Тепловая мощность"), "406,9")
        operator.press("Рассчитать")
        # 406.9 kW over k = 1/(1/5000 + 0.0001) and a log-mean difference of 12.33 K.
        expect(page.locator(".headline b")).to_have_text("9,9 м²")
        expect(page.locator(".bars")).to_be_in_viewport()
        assert operator.done("sized") == (3, 1)
        assert [problem for problem in page.problems if "heat_exchanger" in problem] == []
    assert our_complaints(home.log) == []
