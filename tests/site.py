"""Verbs for driving one exchanger in a test Home Assistant."""

import random
from datetime import UTC, datetime, timedelta

import numpy as np
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_fire_time_changed

from custom_components.heat_exchanger.analysis.readings import Channel, Readings
from custom_components.heat_exchanger.analysis.summary import summarise
from custom_components.heat_exchanger.const import DOMAIN

START = datetime(2026, 1, 15, tzinfo=UTC)
PORTS = ("hot_inlet", "hot_outlet", "cold_inlet", "cold_outlet")
UNITS = {
    "hot_flow": "m³/h",
    "cold_flow": "m³/h",
    "make_up_flow": "m³/h",
    "circulation_flow": "m³/h",
    "units_in_service": None,
    "heat_power": "kW",
    "heat_energy": "MWh",
    "hot_pressure_drop": "kPa",
    "cold_pressure_drop": "kPa",
}


def ports(*values, prefix=""):
    return {prefix + port: value for port, value in zip(PORTS, values, strict=True)}


# Zhadnov's boiler house: Φ/Φ0 is 0.342 when fouled, and the boundary about -17.5 °C.
BOILER = ports(110, 80, 70, 95, prefix="design_") | {
    "design_k": 5000,
    "design_outdoor_temperature": -31,
    "max_hot_inlet": 105,
}
CLEAN = ports(110, 80, 70, 95)
FOULED = ports(105, 64, 47.5, 59.1)
STOPPED = ports(22, 22, 22, 22)
OFFLINE = dict.fromkeys(PORTS, "unavailable")


class Site:
    """One Home Assistant with one exchanger, whose inputs are `sensor.<input key>`."""

    def __init__(self, hass, freezer):
        self.hass = hass
        self.freezer = freezer
        self.entry = None
        self.noise = random.Random(1)

    @property
    def coordinator(self):
        return self.entry.runtime_data.coordinator

    @property
    def history(self):
        return self.entry.runtime_data.history

    def report(self, readings, units=None):
        """Set the sources' states."""
        for key, value in readings.items():
            unit = (UNITS | (units or {})).get(key, "°C")
            self.hass.states.async_set(f"sensor.{key}", str(value), {"unit_of_measurement": unit} if unit else {})

    async def add(self, readings=OFFLINE, settings=BOILER, *, units=None, title="Substation", entry_id=None):
        """Report the readings, and set up an exchanger on their sensors. A setting of None leaves a port out."""
        self.report(readings, units)
        options = {key: f"sensor.{key}" for key in (*PORTS, *readings)} | settings
        options = {key: value for key, value in options.items() if value is not None}
        self.entry = MockConfigEntry(domain=DOMAIN, title=title, options=options, entry_id=entry_id)
        self.entry.add_to_hass(self.hass)
        await self.start()
        return self.entry

    async def start(self):
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.settle()

    async def stop(self):
        assert await self.hass.config_entries.async_unload(self.entry.entry_id)

    async def reload(self, **changes):
        """Restart the exchanger with changed settings; None clears one."""
        options = {key: value for key, value in (dict(self.entry.options) | changes).items() if value is not None}
        await self.stop()
        self.hass.config_entries.async_update_entry(self.entry, options=options)
        await self.start()

    async def settle(self):
        await self.hass.async_block_till_done(wait_background_tasks=True)

    async def tick(self, seconds):
        self.freezer.tick(timedelta(seconds=seconds))
        async_fire_time_changed(self.hass)
        await self.settle()

    async def hold(self, readings, hours, *, units=None, every=300, noise=0.03):
        """Report steady readings with a little noise."""
        for _ in range(round(hours * 3600 / every)):
            self.report({key: self._blur(value, noise) for key, value in readings.items()}, units)
            await self.tick(every)

    def _blur(self, value, noise):
        return value if isinstance(value, str) else round(value + self.noise.gauss(0, noise), 2)

    def windows(self, readings, days, *, until=0):
        """Summarise steady readings, in SI units, over the days that ended `until` days ago."""
        end = dt_util.utcnow().timestamp() // 3600 * 3600 - until * 86400
        time = np.arange(end - days * 86400, end, 300.0)
        noise = np.random.default_rng(1)
        values = {Channel(key): value * noise.normal(1, 5e-4, len(time)) for key, value in readings.items()}
        return summarise(Readings(time, values), self.coordinator.plant.application)

    async def past(self, readings, days, *, until=0):
        """Give the exchanger a history at once, as an import does."""
        await self.history.async_add_windows(self.windows(readings, days, until=until))
        await self.settle()

    async def hours(self):
        """Return the stored windows."""
        return await self.history.async_hours()

    def record_writes(self):
        """Return a list that gathers the new states of the exchanger's entities from now on."""
        ours, written = {row.entity_id for row in self.entities().values()}, []

        @callback
        def note(event):
            if event.data["entity_id"] in ours:
                written.append(event.data["new_state"])

        self.hass.bus.async_listen("state_changed", note)
        return written

    def entities(self):
        """Return the registry's rows by translation key."""
        rows = er.async_entries_for_config_entry(er.async_get(self.hass), self.entry.entry_id)
        return {row.translation_key: row for row in rows}

    def state(self, key):
        return self.hass.states.get(self.entities()[key].entity_id)

    def number(self, key):
        return float(self.state(key).state)

    def repairs(self):
        """Return the standing repairs by translation key."""
        issues = ir.async_get(self.hass).issues.values()
        return {issue.translation_key: issue for issue in issues if issue.domain == DOMAIN}

    async def call(self, action, *, context=None, **data):
        """Call an action, on the exchanger if there is one, and return its response."""
        if self.entry:
            data.setdefault("config_entry_id", self.entry.entry_id)
        return await self.hass.services.async_call(
            DOMAIN, action, data, blocking=True, context=context, return_response=True
        )
