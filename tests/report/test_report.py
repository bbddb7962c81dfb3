"""The report, from the action through the web server."""

import csv
import io
import re
from http import HTTPStatus

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError

from custom_components.heat_exchanger.analysis.readings import HOUR
from tests.site import BOILER, CLEAN, FOULED

from .conftest import cleaned_a_week_ago


async def test_a_work_order_gives_zhadnovs_figures(read, site):
    await site.add(FOULED, BOILER | {"design_power": 1000})
    await site.past(FOULED, 5)
    await site.hold(FOULED, 1)
    page = await read()
    for phrase in ("Work order", "Cleaning is needed", "cleanliness is below", "taken from the datasheet", "±0.50 K"):
        assert phrase in page.text
    assert float(page.rows["Cleanliness, %"][0]) == pytest.approx(34.2, abs=1)
    assert page.numbers("Φ/Φ0") == [0.34]
    assert page.numbers("Boundary outdoor temperature, °C") == pytest.approx([-17.5], abs=0.7)
    assert page.numbers("Primary return (T2), °C") == pytest.approx([64, 64, 80], abs=0.11)
    assert "polyline" in page.tags


async def test_a_limit_passed_but_unconfirmed_is_no_all_clear(read, site):
    await site.add(FOULED, BOILER | {"confirmation_time": 24})
    await site.hold(FOULED, 2)
    assert "The limit is passed, but this is not confirmed yet" in (await read()).text


async def test_an_acceptance_compares_before_and_after(read, site):
    await cleaned_a_week_ago(site, method="opened")
    page = await read()
    assert "The readings confirm an improvement" in page.text
    assert page.rows["Days compared"] == ["2026-01-03 – 2026-01-07", "2026-01-09 – 2026-01-13"]
    assert page.numbers("Cleanliness, %") == pytest.approx([34.2, 100, 65.8], abs=3)
    assert "Cleaning: 2026-01-08 00:00, opened." in page.text


async def test_a_work_order_lists_the_cleanings(read, site):
    await cleaned_a_week_ago(site, method="chemical")
    method, before, after = (await read(kind="work_order")).rows["2026-01-08 00:00"]
    assert (method, float(before), float(after)) == ("chemical", pytest.approx(34, abs=3), pytest.approx(100, abs=3))


async def test_hot_water_pipes_go_by_their_own_names(read, site):
    await site.add(settings=BOILER | {"application": "hot_water"})
    assert (await read()).numbers("Hot water (T3), °C") == [95]


async def test_a_cleaning_that_changed_nothing_is_not_confirmed(read, site):
    await cleaned_a_week_ago(site, after=FOULED)
    page = await read(kind="acceptance")
    assert "do not confirm" in page.text
    assert "still past its limit of 60 %" in page.text


async def test_a_cleaning_with_no_running_since_is_not_judged(read, site):
    await site.add()
    await site.past(FOULED, 5)
    await site.call("record_cleaning")
    page = await read(kind="acceptance")
    assert "cannot be judged yet" in page.text
    assert page.rows["Cleanliness, %"][1:] == ["—", "—"]


async def test_a_past_period_shows_its_own_state_and_not_todays(read, site):
    await cleaned_a_week_ago(site)
    page = await read(start="2026-01-02", end="2026-01-06")
    assert "Cleaning is needed\nAs it stood on 2026-01-06." in page.text
    assert "Period: 2026-01-02 to 2026-01-06" in page.text
    assert page.numbers("Primary return (T2), °C") == pytest.approx([64, 80], abs=0.1)
    assert "Cleanings in this period" not in page.text


async def test_with_no_data_nothing_is_called_clean(read, download, site):
    await site.add(settings={})
    await site.hold({}, 2)
    page = await read()
    assert "not known yet" in page.text
    assert "no valid readings" in page.text
    assert "table" not in page.tags
    assert len((await download()).splitlines()) == 1


async def test_a_learned_baseline_and_an_assumed_k_are_owned_up_to(read, site):
    await site.add(CLEAN, {"initial_state": "clean"})
    await site.past(CLEAN, 14)
    page = await read()
    for phrase in ("No cleaning is needed", "With no datasheet", "Baseline period", "assumed"):
        assert phrase in page.text


@pytest.mark.parametrize("kind", ["work_order", "acceptance", "shortfall"])
@pytest.mark.parametrize("language", ["ru", "uk"])
async def test_a_translated_page_has_no_english_and_no_decimal_point(read, site, language, kind):
    await cleaned_a_week_ago(site, title="ИТП-1")
    text = (await read(language=language, kind=kind)).text
    assert set(re.findall(r"[A-Za-z]{3,}", text)) <= {"CSV", "UTC"}
    assert not re.search(r"\d\.\d", re.sub(r"(\d\d\.)+\d{4}", "", text))


async def test_users_text_stays_text(read, site):
    name, note = "<img src=x> {{ 7 * 7 }}", "</td><iframe>{name}"
    await cleaned_a_week_ago(site, title=name, note=note)
    for kind in ("work_order", "acceptance"):
        page = await read(kind=kind)
        assert name in page.text
        assert note in page.text
        assert not {"img", "iframe"} & set(page.tags)


@pytest.mark.parametrize(
    ("options", "separator", "mark", "heading"),
    [
        ({}, ",", ".", "Date"),
        ({"language": "ru"}, ";", ",", "Дата"),
        ({"language": "uk-UA"}, ";", ",", "Дата"),
        ({"language": "de"}, ";", ",", "Date"),
        ({"language": "ru", "decimal_mark": "point"}, ",", ".", "Дата"),
    ],
)
async def test_the_csv_is_in_the_form_that_excel_expects(download, site, options, separator, mark, heading):
    await cleaned_a_week_ago(site, note='=HYPERLINK("x")')
    content = await download(**options)
    assert content.startswith(b"\xef\xbb\xbf")
    assert content.count(b"\r\n") == content.count(b"\n")
    header, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=separator)
    assert header[0] == heading
    assert [row[0] for row in rows[:14]] == [f"2026-01-{day:02}" for day in range(1, 15)]
    assert {len(row) for row in rows} == {len(header)}
    assert re.fullmatch(rf"3[345][{mark}]\d", rows[3][1])
    assert re.fullmatch(rf"-1[678][{mark}]\d", rows[3][6])
    assert rows[3][11] == ""  # no outdoor sensor: unknown is not zero
    assert rows[7][21] == '\'=HYPERLINK("x")'


async def test_a_link_opens_only_its_own_file_and_only_for_an_hour(visitor, site):
    first = await site.add()
    links = await site.call("create_report")
    second = await site.add()
    for url in (links["url"], links["csv_url"]):
        assert (await visitor.get(url)).status == HTTPStatus.OK
        unsigned, _, _ = url.partition("&authSig")
        for other in (
            unsigned,
            url.replace(first.entry_id, second.entry_id),
            url.replace("language=en", "language=ru"),
        ):
            assert (await visitor.get(other)).status == HTTPStatus.UNAUTHORIZED
    await site.tick(HOUR + 60)
    for url in (links["url"], links["csv_url"]):
        assert (await visitor.get(url)).status == HTTPStatus.UNAUTHORIZED


async def test_any_user_may_ask_for_a_report(visitor, site, hass_read_only_user):
    await site.add()
    links = await site.call("create_report", context=Context(user_id=hass_read_only_user.id))
    response = await visitor.get(links["url"])
    assert response.headers["Cache-Control"] == "no-store"
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("{}/history.csv", HTTPStatus.OK),
        ("{}/report.html?kind=acceptance&end=0001-01-01", HTTPStatus.OK),
        ("{}/report.html?start=yesterday", HTTPStatus.BAD_REQUEST),
        ("{}/page.css", HTTPStatus.NOT_FOUND),
        ("deleted/report.html", HTTPStatus.NOT_FOUND),
    ],
)
async def test_requests_with_a_token(http, site, hass_client, hass_admin_user, hass, path, status):
    await site.add()
    token = await hass.auth.async_create_refresh_token(hass_admin_user, "http://localhost/")
    client = await hass_client(hass.auth.async_create_access_token(token))
    assert (await client.get("/api/heat_exchanger/" + path.format(site.entry.entry_id))).status == status


@pytest.mark.parametrize(
    ("options", "key"),
    [
        ({"start": "2026-01-10", "end": "2026-01-09"}, "report_period_empty"),
        ({"start": "2027-01-01"}, "report_period_empty"),
        ({"kind": "acceptance"}, "report_needs_cleaning"),
    ],
)
async def test_refusals(http, site, options, key):
    await site.add()
    with pytest.raises(ServiceValidationError) as refused:
        await site.call("create_report", **options)
    assert refused.value.translation_key == key


async def test_a_web_server_that_starts_later_serves_it_too(site, hass_client_no_auth):
    await site.add()
    url = (await site.call("create_report"))["url"]
    assert (await (await hass_client_no_auth()).get(url)).status == HTTPStatus.OK
