"""An operator sets up each scheme in Russian, on a phone, with the sensors that the form suggests."""

import re

import pytest
from playwright.sync_api import expect

from demo.instance import Instance

from .browser import PHONE, screenshot
from .forms import choose, field, fill_section, open_dialog
from .log import our_complaints

# Each substation's probes, by the pipes' marks. Its number tells it from the others.
SUBSTATIONS = {
    1: {"Т1": 105, "Т2": 64, "Т21": 47.5, "Т11": 59.1},
    2: {"Т1": 90, "Т2": 52, "Т11": 66},
    3: {"Т1": 70, "Т2": 44, "В1": 36, "Т3": 60},
    4: {"Т1": 70, "Т2": 48, "В1": 8, "Т3": 60, "Т4": 48},
    5: {"Т1": 70, "Т2": 30, "В1": 8, "Т3": 58},
    6: {"Т1": 16, "Т2": 10, "Т21": 7, "Т11": 12},
}
FLOWS = {"Сетевой расход": 5.2, "Водомер ХВС": 1, "Расход в кольце": 3}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    with Instance(tmp_path_factory.mktemp("home"), language="ru") as instance:
        for number, probes in SUBSTATIONS.items():
            for index, (mark, value) in enumerate(probes.items()):
                instance.set_state(f"sensor.probe_{number}_{index}", value, friendly_name=f"ИТП-{number} {mark}")
        for index, (name, value) in enumerate(FLOWS.items()):
            instance.set_state(f"sensor.flow_{index}", value, "m³/h", friendly_name=name)
        yield instance
    assert our_complaints(instance.log) == []


def begin(visit, home, number, scheme):
    page = open_dialog(visit, home, language="ru", viewport=PHONE)
    field(page, "text", "Название").locator("input").fill(f"ИТП-{number}")
    page.get_by_text(scheme).click()
    screenshot(page, f"scheme-{number}-a")
    press(page, "Далее")
    return page


def press(page, button):
    page.get_by_role("button", name=button).click()


def expect_preview(page, text, picture):
    row = page.locator("entity-preview-row")
    expect(row).to_contain_text(text)
    screenshot(page, picture)
    row.scroll_into_view_if_needed()
    screenshot(page, f"{picture}-end")


def save(page, home, number, button="Сохранить"):
    press(page, button)
    link = page.get_by_role("link", name="Откройте страницу теплообменника")
    expect(link).to_be_visible()
    screenshot(page, f"scheme-{number}-saved")
    (entry,) = (
        row for row in home.ws("config_entries/get", domain="heat_exchanger") if row["title"] == f"ИТП-{number}"
    )
    link.click()
    expect(page).to_have_url(re.compile(f"/heat-exchanger/{entry['entry_id']}$"))
    assert [problem for problem in page.problems if "heat_exchanger" in problem] == []


@pytest.mark.parametrize(
    ("number", "scheme", "shown"),
    [
        (3, "после смешения", "70.0→44.0 | 36.0→60.0"),
        (5, "ГВС без циркуляции", "70.0→30.0 | 8.0→58.0"),
        (6, re.compile(r"Охлаждение\s*$"), "16.0→10.0 | 7.0→12.0"),
    ],
    ids=["mixed loop", "no loop", "cooling"],
)
def test_a_name_and_three_presses_are_enough(visit, home, number, scheme, shown):
    page = begin(visit, home, number, scheme)
    expect_preview(page, shown, f"scheme-{number}-b")
    press(page, "Далее")
    save(page, home, number)


def test_four_probes_and_a_datasheet_in_gcal(visit, home):
    page = begin(visit, home, 1, "на всех четырёх трубах")
    expect_preview(page, "Φ = 0.76", "scheme-1-b")
    press(page, "Далее")
    sheet = {
        "Т1 по паспорту: греющая, вход": 110,
        "Т2 по паспорту: греющая, выход": 80,
        "T21 по паспорту: нагреваемая, вход": 70,
        "T11 по паспорту: нагреваемая, выход": 95,
        "Тепловая нагрузка по паспорту": 0.35,
        "k требуемый": 4300,
        "Площадь теплообмена": 6.6,
    }
    expect(page.get_by_text("Паспорт теплообменника", exact=True)).to_be_in_viewport()
    expect_preview(page, "Φ = 0.76", "scheme-1-c")
    fill_section(page, "Паспорт теплообменника", sheet)
    screenshot(page, "scheme-1-d")
    press(page, "Сохранить")
    expect(page.locator("step-flow-form ha-alert")).to_contain_text("указана в Гкал/ч")
    expect(page.locator("step-flow-form ha-alert")).to_be_in_viewport()
    screenshot(page, "scheme-1-e")
    page.get_by_text("Паспорт теплообменника", exact=True).click()
    field(page, "select", "Единица нагрузки").click()
    page.get_by_text("Гкал/ч", exact=True).click()
    expect_preview(page, "Чистота ≈ 34 %", "scheme-1-f")
    press(page, "Сохранить")
    expect(page.get_by_text("4300 похоже на ккал")).to_be_visible()
    screenshot(page, "scheme-1-g")
    save(page, home, 1, "Продолжить")


def test_three_probes_and_a_meter(visit, home):
    page = begin(visit, home, 2, "три датчика")
    expect_preview(page, "90.0→52.0 | —→66.0", "scheme-2-b")
    press(page, "Далее")
    expect(page.locator("step-flow-form ha-alert")).to_contain_text("нужен теплосчётчик")
    screenshot(page, "scheme-2-c")
    expect(page.locator("step-flow-form ha-alert")).to_be_in_viewport()
    page.get_by_text("Теплосчётчик и расходы").click()
    choose(page, "Расход греющего контура", "Сетевой расход")
    press(page, "Далее")
    save(page, home, 2)


def test_a_loop_measured_apart(visit, home):
    page = begin(visit, home, 4, "отдельные датчики")
    choose(page, "Расход холодной воды (В1)", "Водомер ХВС")
    choose(page, "Расход циркуляции (Т4)", "Расход в кольце")
    expect_preview(page, "Φ = 2.20", "scheme-4-b")
    press(page, "Далее")
    page.get_by_text("Паспорт теплообменника", exact=True).click()
    expect(field(page, "number", "В1 по паспорту: нагреваемая, вход")).to_contain_text("Например, 5.")
    screenshot(page, "scheme-4-c")
    save(page, home, 4)
