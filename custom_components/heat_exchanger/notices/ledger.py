"""Who has been told of which alert, so that a restart, a reload or a flicker tells nobody twice."""

import asyncio
from collections.abc import Iterable, Sequence
from typing import Final, TypedDict

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..analysis.readings import HOUR
from ..const import DOMAIN
from .topics import Topic

STORAGE_VERSION: Final = 1
SAVE_DELAY: Final = 5
# An alert that comes back sooner than this is the same one.
FLICKER_TIME: Final = {
    Topic.CLEANING_NEEDED: 12 * HOUR,
    Topic.CAPACITY_AT_RISK: 12 * HOUR,
    Topic.SENSOR_PROBLEM: 2 * HOUR,
    # A supply that falls short every night is one alert.
    Topic.SUPPLY_SHORTFALL: 24 * HOUR,
}


class Alert(TypedDict):
    """An alert that somebody has been told of. Times are epoch seconds."""

    cleared: float | None
    told: dict[str, float]  # by recipient


type Alerts = dict[str, dict[str, Alert]]  # by "<entry id> <topic>", then by the alert's name


class Ledger:
    """The alerts of all exchangers."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._store = Store[Alerts](hass, STORAGE_VERSION, f"{DOMAIN}.notices", atomic_writes=True)
        self._alerts: Alerts = {}
        self._turns: dict[tuple[Topic, str], asyncio.Lock] = {}

    async def async_load(self) -> None:
        """Read what was told before the last stop."""
        self._alerts = await self._store.async_load() or {}

    @callback
    def observe(self, entry_id: str, topic: Topic, standing: frozenset[str]) -> None:
        """Note which alerts stand, and drop those that have been gone for long."""
        now = dt_util.utcnow().timestamp()
        alerts = self._alerts.get(f"{entry_id} {topic}", {})
        for name, alert in list(alerts.items()):
            cleared = alert["cleared"]
            if cleared is not None and now - cleared > FLICKER_TIME[topic]:
                del alerts[name]
            elif (cleared is None) == (name in standing):
                continue
            else:
                alert["cleared"] = None if name in standing else now
            self._save()

    def turn(self, topic: Topic, recipient: str) -> asyncio.Lock:
        """Return the lock that lets a second automation see what the first has told the same recipient."""
        return self._turns.setdefault((topic, recipient), asyncio.Lock())

    def last_told(self, entry_id: str, topic: Topic, names: Iterable[str], keys: Sequence[str]) -> float | None:
        """Return when a recipient, under any of its keys, last heard of all these alerts. None: one is new to it."""
        alerts = self._alerts.get(f"{entry_id} {topic}", {})
        told = [alerts[name]["told"] if name in alerts else {} for name in names]
        times = [[heard[key] for key in keys if key in heard] for heard in told]
        return min(map(max, times)) if all(times) else None

    @callback
    def tell(self, entry_id: str, topic: Topic, names: Iterable[str], recipient: str) -> None:
        """Note that a recipient has just heard of these alerts."""
        alerts = self._alerts.setdefault(f"{entry_id} {topic}", {})
        for name in names:
            alerts.setdefault(name, Alert(cleared=None, told={}))["told"][recipient] = dt_util.utcnow().timestamp()
        self._save()

    @callback
    def forget(self, entry_id: str) -> None:
        """Drop all that concerns a removed exchanger."""
        for topic in Topic:
            if self._alerts.pop(f"{entry_id} {topic}", None) is not None:
                self._save()

    def _save(self) -> None:
        self._store.async_delay_save(lambda: self._alerts, SAVE_DELAY)


LEDGER: Final[HassKey[Ledger]] = HassKey(f"{DOMAIN}_notices")
