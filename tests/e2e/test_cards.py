"""The dashboard cards, on the demo's simulated fleet."""

import re
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import numpy as np
import pytest
from playwright.sync_api import expect

from demo import example, fleet
from demo.substation import running_demo

from .browser import PHONE, screenshot
from .log import our_complaints
from .past import DESIGN, hours

CARD, FLEET = "heat-exchanger-card", "heat-exchanger-fleet-card"
HTML_NAME = '<img src=x onerror="document.title=1"><b>ИТП</b>'


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with running_demo(tmp_path_factory.mktemp("demo"), names=()) as (home, entries):
        devices = {name: home.device_id(entry) for name, entry in entries.items()}
        yield SimpleNamespace(home=home, entries=entries, devices=devices, viewer=home.add_viewer())
    assert our_complaints(home.log) == []


@pytest.fixture
def show(demo, visit):
    """Return a function that opens a dashboard of cards. Their pages must stay free of errors."""
    pages = []

    def open_cards(*cards, user=demo.viewer, query="", **options):
        sections = [{"type": "grid", "cards": [card]} for card in cards]
        demo.home.save_dashboard("test-cards", {"views": [{"type": "sections", "sections": sections}]})
        pages.append(visit(user, f"/test-cards/0{query}", **options))
        return pages[-1]

    yield open_cards
    assert [problem for page in pages for problem in page.problems] == []


def card_of(device_id, **options):
    return {"type": f"custom:{CARD}", "device_id": device_id} | options


def fleet_of(*device_ids):
    return {"type": f"custom:{FLEET}", "device_ids": device_ids}


def add_exchanger(demo, name, readings, **settings):
    """Add an exchanger on sensors of its own; return its entry and its device."""
    sensors = {port: f"sensor.extra_{len(demo.entries)}_{port}" for port in example.MEASURED}
    for sensor, value in zip(sensors.values(), readings, strict=True):
        demo.home.set_state(sensor, value)
    entry = demo.entries[name] = demo.home.add_entry({"name": name} | sensors | settings)
    return entry, demo.home.device_id(entry)


def test_ten_cold_loads_miss_no_card(demo, show):
    for _ in range(10):
        page = show(fleet_of(), card_of(demo.devices[fleet.FOULED]), viewport=PHONE)
        expect(page.locator(FLEET)).to_contain_text(fleet.CLEAN)
        expect(page.locator(CARD)).to_contain_text("Clean it now")
        page.context.close()


@pytest.mark.parametrize("late", ["**/cards.js*", "**/frontend_latest/app.*.js"])
def test_the_cards_load_before_or_after_the_frontend(demo, show, late):
    page = show(card_of(demo.devices[fleet.FOULED]))
    expect(page.locator(CARD)).to_be_visible()
    held, requests = {}, []
    page.route(late, lambda route: held.setdefault(late, route))
    page.on("request", lambda request: requests.append(request.url))

    page.reload(wait_until="commit")
    if "cards" in late:
        page.locator("hui-card").wait_for(state="attached")
    else:
        page.locator("home-assistant").wait_for(state="attached")
        page.evaluate("import('/heat_exchanger/cards.js').then(() => {})")
    held[late].continue_()

    expect(page.locator(CARD)).to_contain_text("Clean it now")
    assert all(url.startswith(demo.home.url) for url in requests)


def test_the_fleet_is_most_urgent_first_and_works_by_keyboard(demo, show):
    page = show(fleet_of(*(demo.devices[name] for name in fleet.SCENARIOS)), viewport=PHONE)
    rows = page.locator(f"{FLEET} .row")
    expect(rows.locator(".name")).to_have_text([fleet.FOULED, fleet.BAD_PROBE, fleet.NEAR_LIMIT, fleet.CLEAN])
    verdicts = ["Clean it now", "Check the sensors", re.compile(r"Clean by \w+"), "No cleaning needed"]
    expect(rows.locator(".verdict")).to_have_text(verdicts)

    rows.nth(1).press("Enter")
    expect(page.locator(f"{CARD} .banner")).to_contain_text("Primary return (T2): the reading is stuck.")
    rows.nth(2).press("Space")
    expect(page.locator(f"{CARD} .due")).to_be_visible()
    page.locator(".plot").press("End")
    expect(page.locator(".readout")).to_have_text(re.compile(r"\d+% \(\d+–\d+%\) · Forecast"))


def test_the_papers_example_is_live_in_both_units(demo, show):
    page = show(card_of(demo.devices[example.NAME], view="boundary"))
    expect(page.locator(".fouling")).to_contain_text("0.34")
    expect(page.locator(".plot")).to_contain_text(re.compile(r"Today −17\.[56]\s°C"))
    expect(page.locator(".legend")).to_contain_text("105 °C")
    page.get_by_role("button", name="Secondary flow").click()
    expect(page.locator(".legend")).to_contain_text("80%")

    demo.home.call("input_number.set_value", entity_id=example.SLIDERS["hot_inlet"], value=100)
    expect(page.locator(".hot_inlet")).to_contain_text("100.0 °C")
    demo.home.ws("config/core/update", unit_system="us_customary")
    try:
        expect(page.locator(".hot_inlet")).to_contain_text("212.0 °F")
        expect(page.locator(".plot")).to_contain_text(re.compile(r"Today −?\d\.\d\s°F"))
    finally:
        demo.home.ws("config/core/update", unit_system="metric")


@pytest.mark.parametrize(
    ("language", "dark", "verdict"),
    [("en", False, "Clean by"), ("ru", True, "Промыть до"), ("uk", False, "Промити до")],
)
def test_nothing_overflows_a_phone_in_any_language(demo, show, language, dark, verdict):
    cards = card_of(demo.devices[fleet.NEAR_LIMIT]), card_of(demo.devices[fleet.FOULED], view="boundary"), fleet_of()
    page = show(*cards, language=language, dark=dark, viewport=PHONE)
    expect(page.locator(".banner").first).to_contain_text(verdict)
    expect(page.locator(".plot")).to_have_count(2)
    expect(page.locator(".row").first).to_be_visible()
    screenshot(page, f"cards-phone-{language}")

    boxes = page.locator("ha-card, ha-card :is(section, .row, .words, .caption, .buttons)")
    assert boxes.evaluate_all("all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.className)") == []


def test_a_cleaning_is_recorded_only_once_confirmed(demo, show):
    def cleanings():
        history = demo.home.call("heat_exchanger.get_history", response=True, config_entry_id=entry)
        return [(cleaning["method"], cleaning["new_gaskets"], cleaning["note"]) for cleaning in history["cleanings"]]

    datasheet = {key: value for key, value in example.SETTINGS.items() if key.startswith("design_")}
    entry, device = add_exchanger(demo, "To be cleaned", example.MEASURED.values(), confirmation_time=0, **datasheet)
    page = show(card_of(device), viewport=PHONE, language="ru")
    dialog = page.get_by_role("dialog")
    expect(page.locator(".banner")).to_contain_text("Нужна промывка")

    page.get_by_role("button", name="Записать промывку").click()
    dialog.get_by_role("button", name="Отмена").click()
    expect(dialog).to_be_hidden()

    page.get_by_role("button", name="Записать промывку").click()
    dialog.get_by_label("С разборкой").check()
    dialog.get_by_label("Прокладки заменены").check()
    dialog.get_by_label("Примечание").fill("Бригада 2")
    now = dialog.get_by_label("Время окончания").input_value()
    dialog.get_by_label("Время окончания").fill("2099-01-01T10:00")
    dialog.get_by_role("button", name="Записать").click()
    expect(dialog.get_by_role("alert")).to_have_text(re.compile("2099.*ещё не наступило"))
    screenshot(page, "cards-cleaning")
    assert cleanings() == []

    dialog.get_by_label("Время окончания").fill(now)
    dialog.get_by_role("button", name="Записать").click()
    expect(page.locator(".notice")).to_contain_text("Промывка записана")
    expect(page.locator(".banner")).to_contain_text("Нужна промывка")
    assert cleanings() == [("opened", True, "Бригада 2")]

    page.get_by_role("button", name="Отменить запись").click()
    expect(page.locator(".notice")).to_have_count(0)
    assert cleanings() == []


def test_the_report_and_its_csv_open(demo, show):
    page = show(card_of(demo.devices[fleet.FOULED]))
    page.get_by_role("button", name="Report").click()

    with page.expect_popup() as popup:
        page.get_by_role("link", name="Open the printable report").click()
    expect(popup.value.locator("body")).to_contain_text(fleet.FOULED)
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV").click()
    assert download.value.suggested_filename.endswith(".csv")
    assert len(download.value.path().read_bytes().splitlines()) > 30
    screenshot(page, "cards-report")


def test_a_name_is_text_from_creation_to_deletion(demo, show):
    entry, device = add_exchanger(demo, HTML_NAME, (22, 22, 22, 22))
    page = show(card_of(device), fleet_of(device))
    expect(page.locator(f"{CARD} h2")).to_have_text(HTML_NAME)
    expect(page.locator(f"{FLEET} .name")).to_have_text(HTML_NAME)
    expect(page.locator(".banner")).to_contain_text("Idle")
    expect(page.locator(f"{CARD} img, {FLEET} img")).to_have_count(0)

    demo.home.ws("config_entries/disable", entry_id=entry, disabled_by="user")
    expect(page.locator(".banner")).to_contain_text("Not being monitored")
    demo.home.rest(f"/api/config/config_entries/entry/{entry}", method="DELETE")
    expect(page.locator(".banner h3")).to_have_text(["Heat exchanger not found"] * 2)


def test_without_a_datasheet_it_says_that_it_is_learning(demo, show):
    _, device = add_exchanger(demo, "New", example.MEASURED.values())
    page = show(card_of(device))
    expect(page.locator(".banner h3")).to_have_text(re.compile(r"Learning: \d+%"))
    expect(page.locator(".schematic")).to_contain_text("105.0 °C")


def test_the_schematic_draws_the_pipework_in_the_meters_units(demo, show):
    ports = {"hot_inlet": 70, "hot_outlet": 45, "cold_inlet": 8, "cold_outlet": 58, "circulation_temperature": 48}
    meters = {"make_up_flow": (1, "m³/h"), "circulation_flow": (2, "m³/h"), "heat_power": (0.07, "Gcal/h")}
    readings = {key: (value, "°C") for key, value in ports.items()} | meters
    sensors = {key: f"sensor.piped_{key}" for key in readings}
    for key, (value, unit) in readings.items():
        demo.home.set_state(sensors[key], value, unit)
    loop = {"name": "Loop", "application": "hot_water", "shared_meter": True, "parallel_units": 2} | sensors
    demo.home.set_state("sensor.piped_return", 50)
    three = {"name": "Three", "hot_outlet": "sensor.piped_return"}
    three |= {key: sensors[key] for key in ("hot_inlet", "cold_outlet", "heat_power")}
    cards = (card_of(demo.home.device_id(demo.home.add_entry(each)), show_chart=False) for each in (loop, three))

    page = show(*cards, language="ru", viewport={"width": 760, "height": 780})

    first, second = page.locator(".schematic").first, page.locator(".schematic").last
    expect(first.locator(".circulation_temperature")).to_have_text(re.compile(r"48,0\s°C\s+Циркуляция Т4"))
    expect(first.locator(".cold_inlet")).to_have_text(re.compile(r"8,0\s°C\s+Холодная В1"))
    expect(first).to_contain_text("Другая нагрузка на том же счётчике")
    expect(first).to_contain_text("Аппаратов в работе: 2 из 2")
    expect(second.locator(".cold_inlet")).to_contain_text("Т21, без датчика")
    screenshot(page, "cards-pipework")
    expect(second.locator(".duty")).to_have_text("0,070 Гкал/ч")
    expect(second.locator(".circuit.hot")).to_contain_text("3,5 т/ч")  # 70 000 kcal/h over 20 K


def test_a_lingering_alarm_a_missing_curve_and_impossible_readings_are_explained(demo, show):
    settings = {key: value for key, value in example.SETTINGS.items() if key.startswith("design_")}
    del settings["design_outdoor_temperature"]
    primary_return = f"sensor.extra_{len(demo.entries)}_hot_outlet"
    readings = example.MEASURED.values()
    _, device = add_exchanger(demo, "Puzzling", readings, confirmation_time=0, sensor_checks=False, **settings)
    page = show(card_of(device, view="boundary"))
    expect(page.locator(".banner")).to_contain_text("Cleanliness is below its limit.")
    expect(page.locator(".empty")).to_contain_text("The design outdoor temperature is missing.")
    expect(page.get_by_role("button", name="Primary flow")).to_have_count(0)
    expect(page.get_by_role("button", name="Φ/Φ₀")).to_have_accessible_description(re.compile("moves with the load"))

    demo.home.set_state(primary_return, 51.8)
    expect(page.locator(".banner")).to_contain_text("not yet steadily back above 65%")
    screenshot(page, "cards-held")
    demo.home.set_state(primary_return, 38)
    expect(page.locator(".banner h3")).to_have_text(["Readings don't add up", "Clean it now"])
    screenshot(page, "cards-implausible")


def test_readings_that_no_exchanger_gives_are_said_not_to_fit(demo, show):
    """The primary return wanders by several K from hour to hour, while nothing else moves."""
    sound = (90, 62, 55, 72)
    entry, device = add_exchanger(demo, "ИТП-7", sound, **DESIGN)
    past = [hour for hour in hours(5, 6) if hour < datetime.now(UTC) - timedelta(hours=1)]
    errors = np.random.default_rng(1).normal(0, 0.05, (len(past), 4))
    errors[:, 1] += 3 * np.sin(0.8 * np.arange(len(past)))
    rows = [",".join([hour.isoformat(), *map(str, row)]) for hour, row in zip(past, errors + sound, strict=True)]
    (log := demo.home.media / "wandering.csv").write_text("\n".join([",".join(["time", *example.MEASURED]), *rows]))
    demo.home.call("heat_exchanger.import_log", config_entry_id=entry, path=str(log))

    page = show(card_of(device), language="ru", viewport=PHONE)

    expect(page.locator(".banner h3", has_text="Показания не поддаются объяснению")).to_be_visible()
    screenshot(page, "cards-misfit")


def test_a_card_carries_on_after_the_connection_drops(demo, show):
    page = show(card_of(demo.devices[example.NAME]))
    expect(page.locator(".cold_inlet")).to_contain_text("47.5 °C")

    page.evaluate("document.querySelector('home-assistant').hass.connection.reconnect(true)")
    demo.home.call("input_number.set_value", entity_id=example.SLIDERS["cold_inlet"], value=46)

    expect(page.locator(".cold_inlet")).to_contain_text("46.0 °C")


def test_both_cards_are_added_from_the_picker_and_edited_visually(demo, show):
    page = show({"type": "heading", "heading": "Mine"}, user=demo.home, query="?edit=1")
    # The previews of Home Assistant's own cards ask for pictures from the internet.
    page.route("**/stub_config/*", lambda route: route.fulfill(status=204))

    def pick(name):
        page.get_by_role("button", name="Add card").first.click()
        page.get_by_role("tab", name="By card").click()
        page.locator("hui-card-picker input").first.fill("Heat exchanger")
        page.locator("hui-card-picker .card", has=page.get_by_text(name, exact=True)).click()
        return page.locator("hui-dialog-edit-card")

    editor = pick("Heat exchanger")
    editor.locator("ha-selector-device").click()
    page.locator("ha-combo-box-item", has_text=fleet.NEAR_LIMIT).last.click()
    expect(editor.locator(".banner")).to_contain_text("Clean by")
    editor.locator("ha-selector-text input").fill("Block 9")
    editor.locator("ha-selector-boolean", has_text="Show the schematic").locator("ha-switch").click()
    expect(editor.locator(f"{CARD} h2")).to_have_text("Block 9")
    expect(editor.locator(".schematic")).to_have_count(0)
    screenshot(page, "cards-editor")
    editor.get_by_role("button", name="Save").click()
    expect(editor.get_by_role("button", name="Save")).to_be_hidden()

    editor = pick("Heat exchanger fleet")
    editor.locator("ha-selector-text input").fill("District")
    expect(editor.locator(f"{FLEET} h2")).to_have_text("District")
    editor.get_by_role("button", name="Save").click()
    expect(editor.get_by_role("button", name="Save")).to_be_hidden()

    (section,) = demo.home.ws("lovelace/config", url_path="test-cards")["views"][0]["sections"]
    assert section["cards"][1:] == [
        card_of(demo.devices[fleet.NEAR_LIMIT], name="Block 9", show_schematic=False),
        {"type": f"custom:{FLEET}", "title": "District"},
    ]


def test_the_picker_suggests_the_cards_for_an_exchangers_entity(demo, show):
    page = show(fleet_of(), user=demo.home, query="?edit=1")
    page.get_by_role("button", name="Add card").first.click()
    dialog = page.locator("hui-dialog-create-card")
    dialog.locator("input").first.fill(demo.home.entities(demo.entries[fleet.FOULED])["cleanliness"])
    # The list is filtered only a moment after the typing, so wait for the entity itself.
    dialog.get_by_role("button", name=f"Cleanliness {fleet.FOULED}").first.click()
    expect(dialog.locator(f"{CARD} h2")).to_have_text(fleet.FOULED)
