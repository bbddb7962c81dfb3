"""Runs one exchanger: samples its sources on a clock, keeps its history and publishes its status."""

import asyncio
import logging
import math
import time
import zlib
from collections.abc import Callable, Coroutine, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any, Final, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .analysis.costs import Costs
from .analysis.economics import HISTORY_DAYS, Appraisal, appraise
from .analysis.feed import LiveFeed
from .analysis.plant import Plant
from .analysis.readings import DAY, HOUR, MINUTE, PORTS, Channel
from .analysis.results import DataStatus, Day, Status
from .analysis.windows import Windows
from .background import async_analyse
from .const import DOMAIN
from .errors import refusal
from .history import ClosedError, History
from .journal import Journal, LoggedCleaning, RecordedCleaning
from .pacing import Allowance
from .settings.fields import WEATHER
from .sources.health import SourceHealth
from .sources.live import LiveSources
from .sources.watcher import SourceWatcher
from .sources.weather import WeatherForecast
from .storage.archive import Archive

_LOGGER = logging.getLogger(__name__)

type ExchangerEntry = ConfigEntry[ExchangerCoordinator]

EVALUATE_EVERY: Final = 5 * MINUTE
# While all is well, entities write at most this often anyway, and a jump is evaluated at once.
EVALUATE_WHEN_CALM: Final = 15 * MINUTE
CHECKPOINT_EVERY: Final = 45 * MINUTE


class ExchangerCoordinator(DataUpdateCoordinator[Status]):
    """The one place that entities, actions and cards learn an exchanger's state from."""

    config_entry: ExchangerEntry

    def __init__(self, hass: HomeAssistant, entry: ExchangerEntry, plant: Plant, costs: Costs | None) -> None:
        """Prepare; `async_start` loads the history and starts the clock."""
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title)
        self.plant = plant
        self.costs = costs
        self.appraisal: Appraisal | None = None
        self.archive = Archive(hass, entry.entry_id)
        self.history = History(hass, self.archive, plant)
        self.sources = LiveSources(hass, entry.options)
        self.weather = WeatherForecast(hass, entry.options.get(WEATHER))
        typed_in = self.sources.typed_in(checked=plant.sensor_checks)
        self.health = SourceHealth(self.sources, typed_in if plant.sensor_checks else self.sources.entities)
        # False until the stored history has been analysed, so that no verdict is published without it.
        self.ready = False
        # Whether the latest status answers something that a person did, so that every change should show.
        self.prompted = False
        # When, on the monotonic clock, the time of day was found to be behind the history.
        self.clock_behind_since: float | None = None
        self._feed = LiveFeed(plant)
        self._watcher = SourceWatcher(hass, entry, (self.sources, self.health, self.weather), typed_in, self._woken)
        self._tick_job = HassJob(self._tick, f"{DOMAIN} sample", cancel_on_shutdown=True)
        self._stop_clock: CALLBACK_TYPE | None = None
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._cleanings: tuple[object, list[LoggedCleaning]] = None, []
        self._appraised: object = None
        self._evaluated_values: Mapping[Channel, float] = {}
        self._evaluated_at = -math.inf
        self._checkpoint_at = hass.loop.time()
        self._early_evaluations = Allowance(burst=8, interval=15 * MINUTE)
        self._typed_evaluations = Allowance(burst=60, interval=15 * MINUTE)

    @property
    def last_hour(self) -> float | None:
        """Return the start of the latest hour that has been analysed."""
        return self.history.monitor.last_hour

    @property
    def stopped(self) -> bool:
        """Tell whether the exchanger is not running."""
        return self._stop_clock is None

    @property
    def openings(self) -> int:
        """Count the openings that the present gaskets have been through."""
        return self.archive.journal.openings

    def cleanings(self) -> list[LoggedCleaning]:
        """Return the recorded and the detected cleanings, oldest first."""
        basis = (self.history.revision, self.archive.journal, self.last_hour)
        if self._cleanings[0] != basis:
            self._cleanings = basis, self.archive.journal.describe(self.history.monitor.cleanings())
        return list(self._cleanings[1])

    async def async_days(self, since: date | None = None) -> list[Day]:
        """Return the daily history, all of it or from a day on."""
        with self._explained():
            return await async_analyse(self.hass, (await self.history.async_settled()).days, since)

    async def async_add_windows(self, windows: Windows) -> None:
        """Merge hours into the history, all or none, and return once the entities reflect them."""
        with self._explained():
            await self.history.async_add(windows)
        self._publish(prompted=True)

    async def async_delete_windows(self, start: float, end: float) -> int:
        """Delete the hours that begin in a period, and count them."""
        with self._explained():
            count = await self.history.async_delete(start, end)
        if (until := self.archive.marks.backfilled_until) is not None:
            # Otherwise the next start would take the deleted hours for downtime, and fetch them again.
            self.async_mark(backfilled_until=max(until, min(end, time.time())))
        self._publish(prompted=True)
        return count

    async def async_record_cleaning(self, cleaning: RecordedCleaning) -> None:
        """Add a cleaning to the journal."""
        await self.async_amend(lambda journal: journal.with_cleaning(cleaning))

    async def async_amend(self, change: Callable[[Journal], Journal]) -> None:
        """Change the journal, and return once it is on disk and the entities reflect it."""
        with self._explained():
            await self.history.async_amend(change)
        self._publish(prompted=True)

    @callback
    def async_mark(self, **changes: Any) -> None:
        """Change the marks, and store them in the background."""
        if (marks := replace(self.archive.marks, **changes)) != self.archive.marks:
            self.archive.marks = marks
            self.async_in_background("marks", self.archive.async_save_marks)

    async def async_start(self) -> None:
        """Load the history, take a first sample and start the clock."""
        await self.history.async_load()
        self.health.recall_slow(self.archive.marks.slow)
        self._watcher.async_start()
        # Exchangers start together; each keeps its own place in the interval so that they do not work together.
        place = (zlib.crc32(self.config_entry.entry_id.encode()) + 1) / 2**32
        self._stop_clock = async_call_later(self.hass, place * self._feed.interval, self._tick_job)
        self._sample()
        self._publish()

    async def async_stop(self) -> None:
        """Stop the clock and the background work, and store the hours under way."""
        if self._stop_clock is None:
            return
        self._stop_clock()
        self._stop_clock = None
        self._watcher.async_stop()
        await self.history.async_close(self._feed.flush())

    @callback
    def async_in_background(self, name: str, work: Callable[[], Coroutine[Any, Any, None]]) -> None:
        """Start a piece of work that ends with the entry, unless the last one of this name is still running."""

        async def run() -> None:
            with suppress(ClosedError):
                await work()

        if name not in self._tasks or self._tasks[name].done():
            # Started eagerly, it would lengthen the caller's turn of the event loop.
            self._tasks[name] = self.config_entry.async_create_background_task(
                self.hass, run(), f"{DOMAIN} {name}", eager_start=False
            )

    @override
    async def _async_update_data(self) -> Status:
        """Answer `homeassistant.update_entity`."""
        self._sample()
        self.prompted = True
        return self._evaluate()

    @callback
    def _tick(self, _: datetime) -> None:
        self._stop_clock = async_call_later(self.hass, self._feed.interval, self._tick_job)
        self._sample()
        pause = EVALUATE_WHEN_CALM if self._is_calm() else EVALUATE_EVERY
        if self.hass.loop.time() - self._evaluated_at >= pause - 1 or self._has_news():
            self._publish()
        self._follow_weather()

    def _is_calm(self) -> bool:
        running_or_idle = self.data.operation.status in (DataStatus.OK, DataStatus.IDLE)
        return running_or_idle and self.plant.sensor_checks and not self.sources.gaps

    @callback
    def _woken(self, typed_in: bool) -> None:
        if typed_in and not self._typed_evaluations.take(self.hass.loop.time()):
            return
        self._sample()
        if typed_in or self._has_news():
            self._publish(prompted=typed_in)

    def _has_news(self) -> bool:
        return _differ(self.sources.values, self._evaluated_values) and self._early_evaluations.take(
            self.hass.loop.time()
        )

    def _sample(self) -> None:
        now, clock = time.time(), self.hass.loop.time()
        self.sources.sample()
        self.health.update(clock)
        self._watcher.async_follow_sample()
        self._check_clock(now, clock)
        self._feed.add(now, self.sources.values)
        self.history.offer(self._feed.take_closed(now))
        if self.history.has_work(now):
            self.async_in_background("history", self._async_work)
        if clock - self._checkpoint_at >= CHECKPOINT_EVERY:
            self._checkpoint_at = clock
            self.async_in_background("checkpoint", self._async_checkpoint)

    def _check_clock(self, now: float, clock: float) -> None:
        behind = self.history.is_ahead_of(now)
        if behind != (self.clock_behind_since is not None):
            self.clock_behind_since = clock if behind else None
            self._feed = LiveFeed(self.plant)  # its samples bear the other clock's times

    async def _async_work(self) -> None:
        try:
            await self.history.async_work()
        except OSError as error:
            self.archive.note_failure(error)
        self._publish()

    async def _async_checkpoint(self) -> None:
        await self.history.async_checkpoint(self._feed.flush())

    def _appraisal_basis(self) -> object:
        return self.history.revision, self.archive.journal, (self.last_hour or 0) // DAY

    async def _async_appraise(self) -> None:
        while self.costs and self._appraised != (basis := self._appraisal_basis()):
            since = dt_util.utc_from_timestamp(self.last_hour or 0).date() - timedelta(days=HISTORY_DAYS)
            days = await async_analyse(self.hass, (await self.history.async_settled()).days, since)
            facts = (self.costs, days, self.cleanings(), self.data, self.plant.time_zone)
            self.appraisal, self._appraised = await async_analyse(self.hass, appraise, *facts), basis
        self._publish()

    async def _async_ask_weather(self) -> None:
        if await self.weather.async_refresh():
            self._publish()

    @callback
    def _publish(self, *, prompted: bool = False) -> None:
        if self.stopped:
            return
        self.prompted = prompted
        self.async_set_updated_data(self._evaluate())
        self.async_mark(slow=tuple(sorted(self.health.slow)))
        if self.costs and self.ready and self._appraised != self._appraisal_basis():
            self.async_in_background("appraisal", self._async_appraise)
        self._follow_weather()

    def _follow_weather(self) -> None:
        if self.weather.is_due():
            self.async_in_background("weather", self._async_ask_weather)

    def _evaluate(self) -> Status:
        self._evaluated_at, self._evaluated_values = self.hass.loop.time(), self.sources.values
        self.ready = self.ready or not self.history.stale
        now = time.time()
        if self.last_hour is not None and self.history.is_ahead_of(now):
            now, present = self.last_hour + HOUR, None
        else:
            present = self._feed.present(now)
        status = self.history.monitor.status(now, present, self.weather.lows(now))
        faults = status.faults
        # The analysis hears of a check of the probes only with the next hour; the operator should not have to wait.
        if max(self.archive.journal.probes_checked, default=0) > (self.last_hour or 0) + HOUR / 2:
            faults = tuple(fault for fault in faults if not fault.vouchable)
        return replace(status, faults=self.health.faults(faults, now))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Tell whoever is waiting why nothing was changed."""
        try:
            yield
        except ClosedError as error:
            raise refusal("exchanger_not_loaded", name=self.config_entry.title) from error
        except OSError as error:
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key="storage_failed",
                translation_placeholders={"error": error.strerror or str(error)},
            ) from error


def _differ(new: Mapping[Channel, float], old: Mapping[Channel, float]) -> bool:
    """Tell whether a sample is far enough from an earlier one to be worth showing early."""
    complete = [all(port in values for port in PORTS) for values in (new, old)]
    if not all(complete):
        return any(complete)
    return new.keys() != old.keys() or any(
        abs(value - old[channel]) > (2.0 if channel in (*PORTS, Channel.OUTDOOR) else 0.2 * abs(old[channel]))
        for channel, value in new.items()
    )
