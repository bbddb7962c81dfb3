"""Core's own mobile_app and telegram_bot, with a server on loopback in place of the push relay and of Telegram."""

import asyncio
import importlib.util
import json
import sys
from unittest.mock import MagicMock

from aiohttp import web
from homeassistant.config_entries import ConfigSubentryData
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

# mobile_app imports the cloud integration, and through it cameras and voice assistants, none of which is run here.
UNUSED_LIBRARIES = {
    "gazetteer_matcher": (),
    "haffmpeg": ("core", "tools"),
    "hassil": ("expression", "fuzzy", "intents", "models", "ngram", "recognize", "string_matcher", "trie", "util"),
    "home_assistant_intents": (),
    "mutagen": ("id3",),
    "pymicro_vad": (),
    "pyspeex_noise": (),
    "turbojpeg": (),
}
CHAT = 42


def do_without_unused_libraries():
    for library, parts in UNUSED_LIBRARIES.items():
        if library not in sys.modules and not importlib.util.find_spec(library):
            sys.modules.update({name: MagicMock() for name in (library, *(f"{library}.{part}" for part in parts))})


class Outside:
    """The world beyond the boiler house."""

    def __init__(self, hass):
        self.hass = hass
        self.url = ""
        self.trouble = None  # an HTTP status, or "cut" for a connection that breaks
        self.pushes, self.chat = [], []
        self.stalled, self.answering = asyncio.Event(), asyncio.Event()
        self.answering.set()
        self.app = web.Application()
        self.app.router.add_post("/push", self._push)
        self.app.router.add_post("/bot{token}/{method}", self._telegram)

    def alerts(self, token):
        """Return the pushes to a phone that have a title, as a button's own message does not."""
        return [push for push in self.pushes if push["push_token"] == token and "title" in push]

    def buttons(self, token):
        pushes = [push for push in self.pushes if push["push_token"] == token]
        return [button for push in pushes for button in push.get("data", {}).get("actions", [])]

    async def add_phone(self, token, user, name="iPhone"):
        """Register a phone whose push token and webhook are `token`, and return its device id."""
        do_without_unused_libraries()
        assert await async_setup_component(self.hass, "mobile_app", {})
        await self.hass.async_block_till_done()
        registration = {
            "app_data": {"push_token": token, "push_url": f"{self.url}/push", "push_websocket_channel": True},
            "app_id": "app",
            "app_name": "App",
            "app_version": "1",
            "device_id": token,
            "device_name": name,
            "manufacturer": "Maker",
            "model": "Phone",
            "os_name": "OS",
            "os_version": "1",
            "supports_encryption": False,
            "user_id": user.id,
            "webhook_id": token,
        }
        entry = await self._set_up(MockConfigEntry(domain="mobile_app", title=name, data=registration))
        (device,) = dr.async_entries_for_config_entry(dr.async_get(self.hass), entry.entry_id)
        return device.id

    async def add_chat(self):
        """Set up a bot with one chat, and return the chat's notify entity."""
        chat = ConfigSubentryData(data={"chat_id": CHAT}, subentry_type="allowed_chat_ids", title="Crew", unique_id="1")
        data = {"platform": "broadcast", "api_key": "1:token", "api_endpoint": self.url}
        before = set(self.hass.states.async_entity_ids("notify"))
        await self._set_up(
            MockConfigEntry(
                domain="telegram_bot",
                data=data,
                options={"parse_mode": "markdown"},
                subentries_data=[chat],
                minor_version=2,
            )
        )
        (entity_id,) = set(self.hass.states.async_entity_ids("notify")) - before
        return entity_id

    async def _set_up(self, entry):
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()
        return entry

    def _refusal(self, request):
        if self.trouble == "cut":
            request.transport.abort()
        return web.json_response(
            {"ok": False, "description": "Down"}, status=502 if self.trouble == "cut" else self.trouble
        )

    async def _push(self, request):
        if self.trouble:
            return self._refusal(request)
        self.pushes.append(await request.json())
        return web.json_response({}, status=201)

    async def _telegram(self, request):
        result = {"id": 1, "is_bot": True, "first_name": "Bot", "username": "a_bot"}
        if request.match_info["method"] == "sendMessage":
            message = dict(await request.post())
            if not self.answering.is_set():
                self.stalled.set()
                await self.answering.wait()
                return web.Response(status=504)
            if self.trouble:
                return self._refusal(request)
            self.chat.append(message | {"reply_markup": json.loads(message.get("reply_markup", "null"))})
            result = {"message_id": len(self.chat), "date": 0, "chat": {"id": CHAT, "type": "group"}}
        return web.json_response({"ok": True, "result": result})
