"""Serves the printable report and the daily CSV, to a signed-in user or through a signed link."""

import secrets
from datetime import date, timedelta
from http import HTTPStatus
from typing import Any, Final
from urllib.parse import urlencode

import voluptuous as vol
from aiohttp import hdrs, web
from homeassistant.components.http.auth import async_sign_path
from homeassistant.components.http.const import KEY_HASS_USER
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.setup import async_when_setup
from homeassistant.util import dt as dt_util
from homeassistant.util import slugify

from ..const import DOMAIN
from ..websocket.access import visible_device
from .dossier import Kind, async_gather
from .page import write_page
from .spreadsheet import DecimalMark, write_csv

LINK_LIFE: Final = timedelta(hours=1)
PAGE: Final = "report.html"
SPREADSHEET: Final = "history.csv"
OPTIONS: Final = vol.Schema(
    {
        vol.Optional("kind", default=Kind.WORK_ORDER): vol.Coerce(Kind),
        vol.Optional("language", default=""): cv.string,
        vol.Optional("decimal_mark", default=DecimalMark.POINT): vol.Coerce(DecimalMark),
        vol.Optional("start"): cv.date,
        vol.Optional("end"): cv.date,
    },
    extra=vol.REMOVE_EXTRA,
)
PRIVATE: Final = {hdrs.CACHE_CONTROL: "no-store", "Referrer-Policy": "no-referrer", "X-Content-Type-Options": "nosniff"}
# The page shows the last year unless told otherwise; the spreadsheet, everything.
PAGE_PERIOD: Final = timedelta(days=365)


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Register the view once there is a web server. The calendar brings one up, if nothing else has."""

    async def register(hass: HomeAssistant, _: str) -> None:
        hass.http.register_view(ReportView)

    async_when_setup(hass, "http", register)


@callback
def signed_url(hass: HomeAssistant, entry_id: str, file: str, options: dict[str, Any]) -> str:
    """Return a link that opens one file, with just these options, for a short while."""
    return async_sign_path(
        hass, f"{ReportView.url.format(entry_id=entry_id, file=file)}?{urlencode(options)}", LINK_LIFE
    )


def page_period(start: date | None, end: date | None) -> tuple[date, date]:
    """Fill in the page's period. It never reaches beyond today."""
    end = min(end or date.max, dt_util.now().date())
    return start or max(end, date.min + PAGE_PERIOD) - PAGE_PERIOD, end


class ReportView(HomeAssistantView):
    """An exchanger's report and spreadsheet, made afresh for each request."""

    url: str = f"/api/{DOMAIN}/{{entry_id}}/{{file}}"
    name = f"api:{DOMAIN}:report"
    requires_auth = True

    async def get(self, request: web.Request, entry_id: str, file: str) -> web.Response:
        """Return the page or the CSV."""
        hass = request.app[KEY_HASS]
        entry = {entry.entry_id: entry for entry in hass.config_entries.async_loaded_entries(DOMAIN)}.get(entry_id)
        if not entry or file not in (PAGE, SPREADSHEET) or not visible_device(hass, request[KEY_HASS_USER], entry):
            return self.json_message("No such report", HTTPStatus.NOT_FOUND)
        try:
            options = OPTIONS(dict(request.query))
        except vol.Invalid as error:
            return self.json_message(str(error), HTTPStatus.BAD_REQUEST)
        start, end = page_period(options.get("start"), options.get("end"))

        if file == SPREADSHEET:
            dossier = await async_gather(hass, entry, options["language"], options.get("start", date.min), end)
            body = await hass.async_add_executor_job(write_csv, dossier, options["decimal_mark"])
            disposition = f'attachment; filename="{slugify(dossier.name)[:80]}_{end}.csv"'
            headers = {**PRIVATE, hdrs.CONTENT_DISPOSITION: disposition}
            return web.Response(body=body, content_type="text/csv", charset="utf-8", headers=headers)

        dossier = await async_gather(hass, entry, options["language"], start, end)
        csv_url, nonce = signed_url(hass, entry_id, SPREADSHEET, options), secrets.token_urlsafe()
        page = await hass.async_add_executor_job(write_page, dossier, options["kind"], csv_url, nonce)
        policy = (
            f"default-src 'none'; img-src data:; style-src 'nonce-{nonce}'; script-src 'nonce-{nonce}'; base-uri 'none'"
        )
        return web.Response(text=page, content_type="text/html", headers={**PRIVATE, "Content-Security-Policy": policy})
