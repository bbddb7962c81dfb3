"""Serving the bundles, and the panel's place in the sidebar."""

import re

import pytest
from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, DATA_PANELS
from homeassistant.setup import async_setup_component

from custom_components.heat_exchanger import frontend
from tests.site import FOULED


@pytest.fixture
async def extra_urls(hass):
    """Stand in for the real frontend, which needs a package that only the browser tests install."""
    assert await async_setup_component(hass, "http", {})
    hass.config.components.add("frontend")
    hass.data[DATA_EXTRA_MODULE_URL], hass.data[DATA_PANELS] = set(), {}
    return hass.data[DATA_EXTRA_MODULE_URL]


async def test_every_page_loads_the_cards_and_only_the_panel_its_own_bundle(
    hass, extra_urls, site, hass_client_no_auth
):
    await site.add(FOULED)
    (cards,) = extra_urls
    panel = hass.data[DATA_PANELS]["heat-exchanger"].config["_panel_custom"]["module_url"]

    client = await hass_client_no_auth()
    for url, bundle in ((cards, frontend.BUNDLE), (panel, frontend.PANEL_BUNDLE)):
        assert re.fullmatch(rf"/heat_exchanger/{bundle.name}\?v=\w{{12}}", url)
        response = await client.get(url)
        assert await response.read() == await hass.async_add_executor_job(bundle.read_bytes)
        assert "javascript" in response.content_type


async def test_the_panel_comes_with_the_first_exchanger_and_goes_with_the_last(hass, extra_urls, site):
    panels = hass.data[DATA_PANELS]
    assert "heat-exchanger" not in panels
    first, second = await site.add(FOULED), await site.add(FOULED)
    panel = panels["heat-exchanger"]
    assert (panel.sidebar_title, panel.require_admin) == ("Heat exchangers", False)

    await hass.config_entries.async_remove(first.entry_id)
    await site.stop()
    assert panels["heat-exchanger"] is panel

    await hass.config.async_update(language="uk")
    assert panels["heat-exchanger"].sidebar_title == "Теплообмінники"

    await hass.config_entries.async_remove(second.entry_id)
    assert "heat-exchanger" not in panels


@pytest.mark.parametrize(("path", "limit"), [(frontend.BUNDLE, 150_000), (frontend.PANEL_BUNDLE, 400_000)])
def test_a_bundle_is_small_and_names_no_address(path, limit):
    bundle = path.read_bytes()
    assert len(bundle) < limit
    assert not re.search(rb"https?://|example\.org", bundle)
