"""The sidebar panel, mostly as a user who is no administrator."""

import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from demo import example
from demo.client import Client
from demo.instance import PASSWORD
from demo.simulator import DISTRICT_HEATING, UNITS, Growth, Instruments, simulate

from .browser import PHONE, screenshot

DAYS = 70
START = datetime.now(UTC).replace(hour=0, minute=0, second=0, microsecond=0) - timedelta(DAYS)
TOWER, BOILER = "Tower block", "<b>Boiler</b> house"
DATASHEET = {key: value for key, value in example.SETTINGS.items() if key.startswith("design_")}


def day(number):
    return (START + timedelta(number)).date().isoformat()


def add_exchanger(home, name, readings, **settings):
    """Add an exchanger on sensors of its own."""
    prefix = re.sub(r"\W", "", name).lower()
    sensors = {key: f"sensor.{prefix}_{key}" for key in readings}
    for key, value in readings.items():
        home.set_state(sensors[key], value, UNITS[key])
    return home.add_entry({"name": name} | sensors | settings)


@pytest.fixture(scope="module")
def site(home):
    """Give Home Assistant a simulated plant with ten weeks of history, and Zhadnov's fouled one with none."""
    assert "heat-exchanger" not in home.ws("get_panels")
    instruments = Instruments(("outdoor_temperature", "hot_flow"), interval=900, gaps=())
    growth = Growth(cleanliness=0.8, days=DAYS)
    scenario = replace(DISTRICT_HEATING, start=START, days=DAYS, growth=growth, cleanings=(), instruments=instruments)
    season = simulate(scenario, 1)
    log = home.media / "tower.csv"
    log.write_bytes(season.csv())
    readings = {key: round(float(column[-1]), 1) for key, column in season.columns.items()}
    tower = add_exchanger(home, TOWER, readings, **season.settings)
    home.call("heat_exchanger.import_log", response=True, config_entry_id=tower, path=str(log))
    boiler = add_exchanger(home, BOILER, example.MEASURED, confirmation_time=0, **DATASHEET)
    return SimpleNamespace(tower=tower, boiler=boiler, log=log, readings=readings, operator=home.add_viewer())


@pytest.fixture
def show(site, visit):
    """Return a function that opens a page of the panel. It must stay free of errors."""
    pages = []

    def open_panel(*path, user=site.operator, **options):
        pages.append(visit(user, "/".join(("/heat-exchanger", *path)), **options))
        return pages[-1]

    yield open_panel
    assert [problem for page in pages for problem in page.problems] == []


def history_of(home, entry):
    return home.call("heat_exchanger.get_history", response=True, config_entry_id=entry)


def shown_days(page):
    """Return how many days the chart spans, from what it tells a screen reader."""
    first, last = re.findall(r"\w+\s\d+,\s\d{4}", page.locator(".plots").get_attribute("aria-label"))
    first, last = (datetime.strptime(f"{' '.join(each.split())} +0000", "%B %d, %Y %z") for each in (first, last))
    return (last - first).days + 1


def overflowing(page):
    boxes = page.locator("heat-exchanger-panel :is(main, nav, .card, .row, .fields, .buttons, .schematic)")
    return boxes.evaluate_all("all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.className)")


def test_it_loads_only_when_opened_and_leads_from_the_worst_to_its_verdict(home, site, visit):
    page = visit(site.operator, "/profile")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    link = page.locator("ha-sidebar a[href='/heat-exchanger']")
    link.wait_for()
    assert not page.evaluate("customElements.get('heat-exchanger-panel') !== undefined")

    link.click()
    expect(page.locator(".row .name")).to_have_text([BOILER, TOWER])
    expect(page.get_by_role("link", name="Add an exchanger")).to_have_count(0)
    page.locator(".row").first.click()

    expect(page.locator("heat-exchanger-panel h1")).to_have_text(BOILER)
    expect(page.locator(".banner").first).to_contain_text("Clean it now")
    expect(page.locator(".trust")).to_contain_text("Baseline: the datasheet.")
    assert page.url.endswith(f"/heat-exchanger/{site.boiler}")
    assert any("/panel.js" in url for url in requests)
    assert all(url.startswith(home.url) for url in requests)


def test_the_chart_zooms_to_the_hours_and_takes_a_baseline(site, show):
    page = show(site.tower, viewport={"width": 1280, "height": 1300})
    expect(page.locator(".plots canvas")).to_have_count(3)
    screenshot(page, "panel-desktop")
    whole, box = shown_days(page), page.locator(".marks").first.bounding_box()
    assert whole > DAYS

    def drag(first, last):
        """Drag from the middle of one day of the whole history to that of another."""
        page.mouse.move(box["x"] + box["width"] * (first + 0.5) / whole, box["y"] + 50)
        page.mouse.down()
        page.mouse.move(box["x"] + box["width"] * (last + 0.5) / whole, box["y"] + 50, steps=3)
        page.mouse.up()

    drag(40, 49)
    expect(page.locator(".plots")).to_contain_text("Temperatures by hour")
    assert shown_days(page) == 10
    page.mouse.move(box["x"] + 200, box["y"] + 50)
    expect(page.locator(".caption").nth(1)).to_contain_text(re.compile(r"T1\s+\d+\.\d°"))
    screenshot(page, "panel-zoomed")
    page.get_by_role("button", name="All", exact=True).click()

    page.get_by_role("button", name="Choose the baseline").click()
    page.wait_for_timeout(700)  # it scrolls into view
    box = page.locator(".marks").first.bounding_box()
    drag(40, 49)
    expect(page.get_by_label("From", exact=True)).to_have_value(day(40))
    expect(page.get_by_label("To", exact=True)).to_have_value(day(49))
    screenshot(page, "panel-baseline")
    page.get_by_role("button", name="Count as clean").click()
    expect(page.locator(".trust")).to_contain_text("Baseline: the chosen period.")
    page.get_by_role("button", name="Undo", exact=True).click()
    expect(page.locator(".trust")).to_contain_text("Baseline: the datasheet.")


def test_two_fingers_zoom_the_chart_and_one_moves_it(site, show):
    page = show(site.tower, viewport=PHONE, touch=True)
    plot = page.locator(".marks").first
    plot.evaluate("plot => plot.scrollIntoView({block: 'center'})")
    whole, box, screen = shown_days(page), plot.bounding_box(), page.context.new_cdp_session(page)

    def swipe(*steps):
        for index, shares in enumerate(steps):
            points = [{"x": box["x"] + box["width"] * share, "y": box["y"] + 80} for share in shares]
            kind = "touchMove" if index else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    swipe((0.4, 0.6), (0.3, 0.7), (0.1, 0.9))
    assert shown_days(page) == pytest.approx(whole / 4, abs=2)
    label = page.locator(".plots").get_attribute("aria-label")
    swipe((0.2,), (0.5,), (0.8,))
    expect(page.locator(".plots")).not_to_have_attribute("aria-label", label)
    assert shown_days(page) == pytest.approx(whole / 4, abs=2)


def test_a_cleaning_is_recorded_corrected_deleted_and_brought_back(home, site, show):
    def cleanings():
        return [
            (each["time"][:16], each["method"], each["note"]) for each in history_of(home, site.boiler)["cleanings"]
        ]

    page = show(site.boiler, "log", language="ru", viewport=PHONE, dark=True)
    dialog, lines = page.get_by_role("dialog"), page.locator("heat-exchanger-log li")

    page.get_by_role("button", name="Записать промывку").click()
    dialog.get_by_label("Время окончания").fill(f"{day(60)}T10:00")
    dialog.get_by_label("Примечание").fill("<i>Бригада 2</i>")
    dialog.get_by_role("button", name="Записать").click()
    expect(lines).to_contain_text(["<i>Бригада 2</i>"])

    page.get_by_role("button", name="Исправить").click()
    dialog.get_by_label("С разборкой").check()
    dialog.get_by_label("Время окончания").fill(f"{day(61)}T15:30")
    dialog.get_by_role("button", name="Сохранить").click()
    expect(lines).to_contain_text(["15:30"])
    corrected = [(f"{day(61)}T15:30", "opened", "<i>Бригада 2</i>")]
    assert cleanings() == corrected

    page.get_by_role("button", name="Переход на резерв").click()
    dialog.get_by_role("button", name="Записать").click()
    expect(lines).to_contain_text(["Переход на резервный аппарат", "С разборкой"])
    screenshot(page, "panel-log-ru")
    lines.first.get_by_role("button", name="Удалить").click()
    expect(lines).to_have_count(1)

    lines.get_by_role("button", name="Удалить").click()
    expect(lines).to_have_count(0)
    page.get_by_role("button", name="Отменить", exact=True).click()
    expect(lines).to_have_count(1)
    assert cleanings() == corrected
    lines.get_by_role("button", name="Удалить").click()
    expect(lines).to_have_count(0)


def test_a_log_is_dropped_checked_imported_and_undone(home, site, show):
    entry = add_exchanger(home, "Imported", site.readings)
    page = show(entry, "import", viewport=PHONE)
    page.locator("input[type=file]").set_input_files({"name": "a.pdf", "mimeType": "text/csv", "buffer": b"%PDF-1"})
    expect(page.get_by_role("alert")).to_contain_text("This kind of file cannot be read")

    text = "".join(site.log.read_text().splitlines(keepends=True)[: 1 + 10 * 96])
    files = page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'архив.csv')); return data }", text
    )
    page.locator(".target").dispatch_event("drop", {"dataTransfer": files})
    expect(page.locator(".sample")).to_contain_text(day(0))
    primary_return = page.locator("select[name=hot_outlet]")
    guess = primary_return.input_value()
    primary_return.select_option(page.locator("select[name=hot_inlet]").input_value())
    screenshot(page, "panel-import")
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("is chosen for two inputs")

    primary_return.select_option(guess)
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.locator(".facts")).to_contain_text("960 of 960")
    screenshot(page, "panel-imported")
    assert history_of(home, entry)["days"][0]["date"] == day(0)

    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Undo the last import").click()
    expect(page.get_by_role("button", name="Undo the last import")).to_have_count(0)
    assert all(each["date"] > day(10) for each in history_of(home, entry)["days"])

    home.rest(f"/api/config/config_entries/entry/{entry}", method="DELETE")
    expect(page.locator(".banner")).to_contain_text("Heat exchanger not found")


def test_the_calculators_take_commas_and_gcal_and_start_from_an_exchanger(site, show):
    page = show("calculators", "size", language="ru", viewport=PHONE)
    headline, alert = page.locator(".headline b"), page.get_by_role("alert")

    def calculate(**entries):
        for key, text in entries.items():
            page.locator(f"input[name={key}]").fill(text)
        page.get_by_role("button", name="Рассчитать").click()

    def turn_to(name):
        page.get_by_role("link", name=name, exact=True).click()
        expect(page.get_by_role("link", name=name, exact=True)).to_have_attribute("aria-current", "page")
        expect(page.get_by_role("button", name="Рассчитать")).to_be_enabled()

    page.get_by_role("button", name="Гкал/ч").click()
    calculate(hot_inlet="сто")
    expect(alert).to_contain_text("Греющая вода, вход Т1: введите число")
    calculate(hot_inlet="1100", hot_outlet="80", cold_inlet="70", cold_outlet="95")
    expect(alert).to_contain_text(re.compile("^Греющая вода, вход Т1: .*1100"))
    calculate(hot_inlet="110", heat_power="0,35", fouling_resistance="0,2", design_k="5000")
    # 407 kW over k = 1/(1/5000 + 0.0002) = 2500 and a log-mean difference of 5/ln(1.5) = 12.33 K.
    expect(headline).to_have_text("13,2 м²")
    expect(page.locator(".facts")).to_contain_text("14,0 т/ч")  # 350 000 kcal/h over 25 K
    screenshot(page, "panel-size-ru")
    assert overflowing(page) == []

    page.get_by_label("Теплообменник").select_option(label=BOILER)
    expect(page.locator("input[name=hot_inlet]")).to_have_value("110")
    turn_to("Замер")
    expect(page.locator("input[name=cold_inlet]")).to_have_value("47,5")
    calculate()
    expect(headline).to_have_text("34 %")  # as Zhadnov found
    screenshot(page, "panel-analyze-ru")

    page.get_by_label("Теплообменник").select_option(label=TOWER)
    turn_to("Поверочный")
    calculate()
    expect(page.locator(".bars")).to_contain_text("Промыть")
    turn_to("Две ступени")
    page.get_by_label("Схема").select_option("parallel")
    calculate(hot_inlet="70", cold_flow="3")
    expect(page.locator(".facts")).to_contain_text(re.compile(r"19[01]\sкВт"))  # 3 m³/h from 5 to 60 °C
    screenshot(page, "panel-two-stage-ru")
    turn_to("Испытание")
    calculate(start=day(DAYS // 2))
    expect(page.locator(".bars")).to_contain_text("Без обработки")
    screenshot(page, "panel-compare-ru")
    turn_to("Затраты")
    calculate(cleaning_cost="300", return_temperature_penalty="0,5")
    expect(headline).to_contain_text("EUR")
    screenshot(page, "panel-economics-ru")


def test_a_user_who_may_only_read_gets_the_report_but_no_way_to_change_anything(home, site, show):
    user = home.ws("config/auth/create", name="reader", group_ids=["system-read-only"])["user"]
    home.ws("config/auth_provider/homeassistant/create", user_id=user["id"], username="reader", password=PASSWORD)
    reader = Client(home.url)
    reader.log_in("reader", PASSWORD)

    page = show(site.tower, "import", user=reader)
    expect(page.locator(".plots canvas")).to_have_count(3)
    expect(page.get_by_role("button", name=re.compile("Record cleaning|Choose the baseline"))).to_have_count(0)
    expect(page.locator("heat-exchanger-page nav a")).to_have_text(["State", "Log", "Report"])
    page.get_by_role("link", name="Log", exact=True).click()
    expect(page.locator("heat-exchanger-log")).to_contain_text("but not change it")

    page.get_by_role("link", name="Report", exact=True).click()
    page.get_by_role("button", name="Prepare the report").click()
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Open the printable report").click()
    expect(popup.value.locator("body")).to_contain_text(TOWER)


def test_every_page_fits_a_phone_and_an_administrator_can_hide_the_panel(home, site, show):
    page = show(user=home, language="uk", viewport=PHONE)
    page.locator(".row", has_text=TOWER).click()
    expect(page.locator(".plots canvas")).to_have_count(3)
    assert overflowing(page) == []
    for name, part in (("Журнал", "log"), ("Імпорт", "import"), ("Звіт", "report")):
        page.get_by_role("link", name=name, exact=True).click()
        expect(page.locator(f"heat-exchanger-{part} h2").first).to_be_visible()
        assert overflowing(page) == []
    screenshot(page, "panel-report-uk")

    page.get_by_role("link", name="Усі теплообмінники").click()
    page.get_by_role("link", name="Довідка").click()
    expect(page.locator("heat-exchanger-help figure svg")).to_have_count(9)
    assert overflowing(page) == []
    page.get_by_role("button", name="Прибрати з бічного меню в усіх").click()
    expect(page.locator("ha-sidebar").get_by_text("Heat exchangers")).to_have_count(0)
    page.get_by_role("button", name="Повернути до бічного меню").click()
    expect(page.locator("ha-sidebar").get_by_text("Heat exchangers")).to_have_count(1)
