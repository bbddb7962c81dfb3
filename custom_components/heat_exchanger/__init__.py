"""Heat Exchanger Monitor: tells from a few sensors how fouled an exchanger is, and when to clean it."""

import asyncio
import logging
import time
from functools import partial
from typing import Final

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError, ConfigEntryNotReady, HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType
from homeassistant.util import dt as dt_util

from . import blueprints, frontend, notices, report, websocket
from .actions.registry import async_register_actions
from .analysis.readings import HOUR
from .const import DOMAIN, PLATFORMS
from .coordinator import ExchangerCoordinator, ExchangerEntry, Runtime
from .repairs.keeper import IssueKeeper, async_withdraw_all
from .runtime.archive import folder_of
from .runtime.backfill import async_backfill, has_recorder
from .runtime.background import Chores
from .runtime.history import History
from .runtime.write_gate import write_gate
from .settings.build import build_plant
from .settings.costs import build_costs
from .thermal.problem import InputError

_LOGGER = logging.getLogger(__name__)

CONFIG_SCHEMA: Final = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all exchangers share."""
    async_register_actions(hass)
    websocket.async_setup(hass)
    report.async_setup(hass)
    blueprints.async_setup(hass)
    await frontend.async_setup(hass)
    await notices.async_setup(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: ExchangerEntry) -> bool:
    """Start an exchanger, whether or not its sources are there yet."""
    await asyncio.sleep(0)  # or all exchangers get this far in one long turn of the event loop
    try:
        plant, costs = build_plant(entry.options, dt_util.get_default_time_zone()), build_costs(entry.options)
    except InputError as error:
        placeholders = {name: str(value) for name, value in error.placeholders.items()}
        raise ConfigEntryError(
            translation_domain=DOMAIN, translation_key=error.key, translation_placeholders=placeholders
        ) from error
    history = History(hass, entry, plant)
    coordinator = ExchangerCoordinator(hass, entry, history, costs)
    entry.runtime_data = Runtime(coordinator, history)
    entry.async_on_unload(coordinator.async_stop)  # for a set-up that fails from here on
    try:
        await coordinator.async_start()
    except OSError as error:
        raise ConfigEntryNotReady(
            translation_domain=DOMAIN,
            translation_key="storage_failed",
            translation_placeholders={"error": error.strerror or str(error)},
        ) from error
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)

    issues = IssueKeeper(hass, entry)
    issues.async_update()
    entry.async_on_unload(coordinator.async_add_listener(issues.async_update))
    entry.async_on_unload(issues.async_withdraw)
    notices.async_watch(hass, entry)

    async def stop(_: Event) -> None:
        await coordinator.async_stop()

    @callback
    def follow_time_zone(_: Event) -> None:
        if dt_util.get_default_time_zone() != plant.time_zone:
            hass.config_entries.async_schedule_reload(entry.entry_id)

    @callback
    def catch_up(_: HomeAssistant) -> None:
        Chores(hass, entry).async_start("backfill", partial(_async_catch_up, hass, entry))

    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, stop))
    entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, follow_time_zone))
    entry.async_on_unload(async_at_started(hass, catch_up))
    return True


async def async_unload_entry(hass: HomeAssistant, entry: ExchangerEntry) -> bool:
    """Stop an exchanger, with the hours under way on disk."""
    if unloaded := await hass.config_entries.async_unload_platforms(entry, PLATFORMS):
        await entry.runtime_data.coordinator.async_stop()
    return unloaded


async def async_remove_entry(hass: HomeAssistant, entry: ExchangerEntry) -> None:
    """Delete all that was kept about an exchanger."""
    async_withdraw_all(hass, entry.entry_id)
    notices.async_forget(hass, entry.entry_id)
    async with write_gate(hass).passing():
        await hass.async_add_executor_job(folder_of(hass, entry.entry_id).remove)


async def _async_catch_up(hass: HomeAssistant, entry: ExchangerEntry) -> None:
    """Take from the recorder all that it has, the first time, and after that the hours of any downtime."""
    if not has_recorder(hass):
        return
    coordinator, history = entry.runtime_data.coordinator, entry.runtime_data.history
    now, start = time.time(), None
    try:
        if (until := history.marks.backfilled_until) is not None:
            # A mark that lies in the future was made by a wrong clock.
            start = dt_util.utc_from_timestamp(max(until if until <= now else 0, history.last_stored_hour + HOUR))
            if now - start.timestamp() < HOUR:
                return
        await async_backfill(hass, entry, history, start)
    except (HomeAssistantError, InputError, OSError) as error:
        if not coordinator.stopped:
            _LOGGER.warning("Could not take the history of %s from the recorder: %s", coordinator.name, error)
    else:
        history.async_mark(backfilled_until=now // HOUR * HOUR)
