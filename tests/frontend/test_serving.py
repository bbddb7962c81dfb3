"""Serving the cards' bundle."""

import re

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.setup import async_setup_component

from custom_components.heat_exchanger import frontend


async def test_every_page_is_told_to_load_the_bundle(hass, hass_client_no_auth):
    # The real frontend needs a package that only the browser tests install.
    assert await async_setup_component(hass, "http", {})
    hass.config.components.add("frontend")
    urls = hass.data[DATA_EXTRA_MODULE_URL] = set()

    await frontend.async_setup(hass)

    (url,) = urls
    assert re.fullmatch(r"/heat_exchanger/cards\.js\?v=\w{12}", url)
    client = await hass_client_no_auth()
    response = await client.get(url)
    assert await response.read() == await hass.async_add_executor_job(frontend.BUNDLE.read_bytes)
    assert "javascript" in response.content_type


def test_the_bundle_is_small_and_names_no_address():
    bundle = frontend.BUNDLE.read_bytes()
    assert len(bundle) < 150_000
    assert not re.search(rb"https?://", bundle)
