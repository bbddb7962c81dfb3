"""Reading the report as a visitor does."""

from html.parser import HTMLParser
from http import HTTPStatus

import pytest
from homeassistant.setup import async_setup_component

from tests.site import BOILER, CLEAN, FOULED

CLEANED = "2026-01-08T00:00:00Z"


class Page(HTMLParser):
    """A page's tags, its visible text, and its table rows by their first cell."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.text, self._rows = [], "", []
        self.feed(html)
        self.rows = {row[0]: row[1:] for row in self._rows if row}

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        if tag == "tr":
            self._rows.append([])

    def handle_data(self, data):
        if data.strip() and self.tags[-1] not in ("style", "script"):
            self.text += data + "\n"
            if self.tags[-1] in ("td", "th"):
                self._rows[-1].append(data)

    def numbers(self, label):
        return [float(cell.replace("−", "-")) for cell in self.rows[label]]


@pytest.fixture
async def http(hass):
    assert await async_setup_component(hass, "http", {})


@pytest.fixture
async def visitor(http, site, hass_client_no_auth):
    """Return a client that is not signed in."""
    return await hass_client_no_auth()


@pytest.fixture
def read(visitor, site):
    async def page(**options):
        response = await visitor.get((await site.call("create_report", **options))["url"])
        assert response.status == HTTPStatus.OK
        return Page(await response.text())

    return page


@pytest.fixture
def download(visitor, site):
    async def spreadsheet(**options):
        return await (await visitor.get((await site.call("create_report", **options))["csv_url"])).read()

    return spreadsheet


async def cleaned_a_week_ago(site, after=CLEAN, title="Substation", **cleaning):
    await site.add(after, BOILER, title=title)
    await site.past(FOULED, 7, until=7)
    await site.past(after, 7)
    await site.call("record_cleaning", time=CLEANED, **cleaning)
