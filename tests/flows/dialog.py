"""An open set-up dialog, answered as the frontend answers it."""

import json
from pathlib import Path
from string import Formatter

from homeassistant.data_entry_flow import section

from custom_components import heat_exchanger
from custom_components.heat_exchanger.const import DOMAIN
from tests.site import FOULED, PORTS

PROBES = {port: f"sensor.{port}" for port in PORTS}
TEXTS = json.loads((Path(heat_exchanger.__file__).parent / "strings.json").read_text(encoding="utf-8"))


def prefilled(schema, changes):
    """Answer with what the form shows, but for the changes. None clears a field."""
    answer = {}
    for marker, control in schema.schema.items():
        shown = (marker.description or {}).get(
            "suggested_value", marker.default() if callable(marker.default) else None
        )
        value = prefilled(control.schema, changes) if isinstance(control, section) else changes.get(marker, shown)
        if value is not None:
            answer[str(marker)] = value
    return answer


def controls(schema):
    """Return a form's controls by key, with those in its sections."""
    found = {}
    for marker, control in schema.schema.items():
        found |= controls(control.schema) if isinstance(control, section) else {str(marker): control}
    return found


class Dialog:
    """An open flow. Every form that it shows must have all its texts, with their placeholders filled."""

    def __init__(self, hass, manager, step, texts):
        self.hass, self.manager, self.step, self.texts = hass, manager, step, TEXTS[texts]
        self._read_form()

    async def submit(self, **changes):
        """Answer the form, and return its errors, else the next step's name, else how the flow ended."""
        assert changes.keys() <= self.fields.keys()
        answer = prefilled(self.step["data_schema"], changes)
        self.step = await self.manager.async_configure(self.step["flow_id"], answer)
        await self.hass.async_block_till_done(wait_background_tasks=True)
        if self.step["type"] != "form":
            return self.step["type"]
        self._read_form()
        return self.errors or self.step["step_id"]

    def _read_form(self):
        self._read_texts(self.step["data_schema"], self.texts["step"][self.step["step_id"]])

    def _read_texts(self, schema, texts):
        self.read(texts["description"])
        for marker, control in schema.schema.items():
            if isinstance(control, section):
                self._read_texts(control.schema, texts["sections"][marker])
                continue
            self.read(texts["data"][marker] + texts["data_description"][marker])
            if key := control.config.get("translation_key"):
                words = TEXTS["selector"][key]
                assert all(option in words["options"] for option in control.config.get("options", ()))
                assert (
                    "options" in control.config or control.config["unit_of_measurement"] in words["unit_of_measurement"]
                )

    def read(self, text):
        return Formatter().vformat(text, (), self.step["description_placeholders"] or {})

    def label(self, key, part=None):
        texts = self.texts["step"][self.step["step_id"]]
        texts = texts["sections"][part] if part else texts
        return self.read(f"{texts['data'][key]}. {texts['data_description'][key]}")

    @property
    def errors(self):
        return self.step.get("errors") or {}

    @property
    def message(self):
        (error,) = self.errors.values()
        return self.read(self.texts["error"][error])

    @property
    def shown(self):
        return {key: value.replace("\xa0", " ") for key, value in self.step["description_placeholders"].items()}

    @property
    def asked(self):
        """Return the fields and the sections at the form's top level."""
        return list(self.step["data_schema"].schema)

    @property
    def opened(self):
        parts = self.step["data_schema"].schema.items()
        return [name for name, part in parts if isinstance(part, section) and not part.options["collapsed"]]

    @property
    def fields(self):
        return controls(self.step["data_schema"])

    @property
    def filled(self):
        """Return what the form holds before anything is typed."""
        answer = prefilled(self.step["data_schema"], {})
        parts = [each for each in answer.values() if isinstance(each, dict)]
        return {key: value for part in (answer, *parts) for key, value in part.items() if not isinstance(value, dict)}

    @property
    def options(self):
        return self.step["result"].options


async def begin(site):
    flows = site.hass.config_entries.flow
    return Dialog(site.hass, flows, await flows.async_init(DOMAIN, context={"source": "user"}), "config")


async def add(site, readings=FOULED, units=None, *, name="Substation", **first):
    """Report the readings, and go as far as the sensors."""
    site.report(readings, units)
    dialog = await begin(site)
    await dialog.submit(name=name, **first)
    return dialog


async def add_details(site, readings=FOULED, **first):
    """Go as far as the details, with every reading's sensor bound."""
    dialog = await add(site, readings, **first)
    assert await dialog.submit(**{key: f"sensor.{key}" for key in readings}) == "details"
    return dialog


async def configure(site):
    flows = site.hass.config_entries.options
    return Dialog(site.hass, flows, await flows.async_init(site.entry.entry_id), "options")


async def reconfigure(site):
    step = await site.entry.start_reconfigure_flow(site.hass)
    return Dialog(site.hass, site.hass.config_entries.flow, step, "config")
