"""Runs one exchanger: samples its sources on a clock and publishes its status."""

import asyncio
import logging
import math
import time
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import partial
from typing import Final, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .analysis.economics.appraisal import HISTORY_DAYS, Appraisal, appraise
from .analysis.economics.costs import Costs
from .analysis.monitor import Monitor
from .analysis.outlook.capacity import Weather
from .analysis.readings import DAY, HOUR, MINUTE, Channel, bound_ports
from .analysis.results import DataStatus, FaultKind, Operation, Reason, Status
from .const import DOMAIN
from .present.responses import event_json
from .runtime.background import Chores, async_analyse
from .runtime.history import History
from .runtime.pacing import Allowance
from .runtime.samples import Samples
from .settings.fields import WEATHER
from .sources.health import SourceHealth
from .sources.live import LiveSources
from .sources.units import TEMPERATURES
from .sources.watcher import SourceWatcher
from .sources.weather import WeatherForecast
from .storage.journal import Journal, LoggedCleaning

_LOGGER = logging.getLogger(__name__)

type ExchangerEntry = ConfigEntry[Runtime]

EVALUATE_EVERY: Final = 5 * MINUTE
# While all is well, entities write at most this often anyway, and a jump is evaluated at once.
EVALUATE_WHEN_CALM: Final = 15 * MINUTE
EVALUATE_WHEN_STILL: Final = 30 * MINUTE
# How far a temperature, in K, or anything else, as a share, has moved since the last evaluation.
JUMP: Final = (2.0, 0.2)
DRIFT: Final = (0.5, 0.04)
CHECKPOINT_EVERY: Final = 45 * MINUTE


@dataclass(frozen=True, slots=True)
class Runtime:
    """A running exchanger: its present and its past."""

    coordinator: ExchangerCoordinator
    history: History


class ExchangerCoordinator(DataUpdateCoordinator[Status]):
    """The one place that entities, actions and cards learn an exchanger's state from."""

    config_entry: ExchangerEntry

    def __init__(self, hass: HomeAssistant, entry: ExchangerEntry, history: History, costs: Costs | None) -> None:
        """Prepare; `async_start` loads the history and starts the clock."""
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title)
        self.plant = plant = history.plant
        self.costs = costs
        self.appraisal: Appraisal | None = None
        self._history = history
        history.on_change = partial(self._async_publish, prompted=True)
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
        self._samples = Samples(hass, plant)
        self._ports = bound_ports(plant.inputs)
        self._watcher = SourceWatcher(hass, entry, (self.sources, self.health, self.weather), typed_in, self._woken)
        self._tick_job = HassJob(self._tick, f"{DOMAIN} sample", cancel_on_shutdown=True)
        self._stop_clock: CALLBACK_TYPE | None = None
        self._chores = Chores(hass, entry)
        self._appraised: object = None
        # What the analysis last said, before the sources' own faults are added.
        self._analysed = Status(plant.method, Operation(DataStatus.NO_DATA))
        self._turn = asyncio.Lock()
        self._wanted = self._wanted_by_person = False
        self._evaluated_values: Mapping[Channel, float] = {}
        self._evaluated_at = -math.inf
        self._checkpoint_at = hass.loop.time()
        self._early_evaluations = Allowance(burst=8, interval=15 * MINUTE)
        self._typed_evaluations = Allowance(burst=60, interval=15 * MINUTE)

    @property
    def stopped(self) -> bool:
        """Tell whether the exchanger is not running."""
        return self._stop_clock is None

    @property
    def openings(self) -> int:
        """Count the openings that the present gaskets have been through."""
        return self._history.journal.openings

    def cleanings(self) -> list[LoggedCleaning]:
        """Return the cleanings that go with the published status, oldest first."""
        return self._history.cleanings()

    async def async_start(self) -> None:
        """Load the history, take a first sample and start the clock."""
        await self._history.async_load()
        self.health.recall_slow(self._history.marks.slow)
        self._watcher.async_start()
        # Exchangers start together; each keeps its own place in the interval so that they do not work together.
        place = (zlib.crc32(self.config_entry.entry_id.encode()) + 1) / 2**32
        self._stop_clock = async_call_later(self.hass, place * self._samples.interval, self._tick_job)
        self._sample()
        await self._async_publish()

    async def async_stop(self) -> None:
        """Stop the clock and the background work, and store the hours under way."""
        if self._stop_clock is None:
            return
        self._stop_clock()
        self._stop_clock = None
        self._watcher.async_stop()
        await self._history.async_close(await self._samples.async_flush())

    async def async_checkpoint(self) -> None:
        """Put the hours under way where a start after a crash finds them."""
        await self._history.async_checkpoint(await self._samples.async_flush())

    @override
    async def _async_update_data(self) -> Status:
        """Answer `homeassistant.update_entity`."""
        self._sample()
        async with self._turn:
            await self._async_analyse()
        self.prompted = True
        return self._evaluate()

    @callback
    def _tick(self, _: datetime) -> None:
        self._stop_clock = async_call_later(self.hass, self._samples.interval, self._tick_job)
        self._sample()
        if self._is_due() or self._has_news():
            self._publish_soon()
        self._follow_weather()

    def _is_due(self) -> bool:
        waited = self.hass.loop.time() - self._evaluated_at + 1
        if waited < EVALUATE_EVERY:
            return False
        running_or_idle = self._analysed.operation.status in (DataStatus.OK, DataStatus.IDLE)
        calm = running_or_idle and self.plant.sensor_checks and not self.sources.gaps
        return not calm or waited >= EVALUATE_WHEN_STILL or (waited >= EVALUATE_WHEN_CALM and self._has_moved(*DRIFT))

    @callback
    def _woken(self, typed_in: bool) -> None:
        if typed_in and not self._typed_evaluations.take(self.hass.loop.time()):
            return
        self._sample()
        if typed_in or self._has_news():
            self._publish_soon(prompted=typed_in)

    def _has_news(self) -> bool:
        return self._has_moved(*JUMP) and self._early_evaluations.take(self.hass.loop.time())

    def _has_moved(self, kelvins: float, share: float) -> bool:
        new, old = self.sources.values, self._evaluated_values
        complete = [all(port in values for port in self._ports) for values in (new, old)]
        if not all(complete):
            return any(complete)
        return new.keys() != old.keys() or any(
            abs(value - old[channel]) > (kelvins if channel in TEMPERATURES else share * abs(old[channel]))
            for channel, value in new.items()
        )

    def _sample(self) -> None:
        now, clock = time.time(), self.hass.loop.time()
        self.sources.sample()
        self.health.update(clock)
        self._watcher.async_follow_sample()
        self._check_clock(now, clock)
        self._samples.add(now, self.sources.values)
        has_work = self._samples.has_closed(now) or self._history.has_work(now)
        if has_work and self._chores.async_start("history", self._async_work):
            self._evaluated_at = clock  # the work ends with a status
        if clock - self._checkpoint_at >= CHECKPOINT_EVERY:
            self._checkpoint_at = clock
            self._chores.async_start("checkpoint", self.async_checkpoint)

    def _check_clock(self, now: float, clock: float) -> None:
        behind = self._history.is_ahead_of(now)
        if behind != (self.clock_behind_since is not None):
            self.clock_behind_since = clock if behind else None
            self._samples = Samples(self.hass, self.plant)  # the old ones bear the other clock's times

    async def _async_work(self) -> None:
        self._history.offer(await self._samples.async_take_closed(time.time()))
        await self._history.async_work()
        await self._async_publish()

    def _appraisal_basis(self) -> object:
        return self._history.revision, self._history.journal, (self._history.last_hour or 0) // DAY

    async def _async_appraise(self) -> None:
        while self.costs and not self._history.failure and self._appraised != (basis := self._appraisal_basis()):
            since = dt_util.utc_from_timestamp(self._history.last_hour or 0).date() - timedelta(days=HISTORY_DAYS)
            try:
                days = await self._history.async_days(since)
            except HomeAssistantError:
                return  # unloaded, or a fault that has its own repair
            facts = (self.costs, days, self.cleanings(), self.data, self.plant.time_zone)
            self.appraisal, self._appraised = await async_analyse(self.hass, appraise, *facts), basis
            self._tell(prompted=False)

    async def _async_ask_weather(self) -> None:
        if await self.weather.async_refresh():
            await self._async_publish()

    @callback
    def _publish_soon(self, *, prompted: bool = False) -> None:
        self._evaluated_at, self._evaluated_values = self.hass.loop.time(), self.sources.values
        self._wanted, self._wanted_by_person = True, self._wanted_by_person or prompted
        self._chores.async_start("status", self._async_publish_while_wanted)

    async def _async_publish_while_wanted(self) -> None:
        while self._wanted:
            prompted, self._wanted, self._wanted_by_person = self._wanted_by_person, False, False
            await self._async_publish(prompted=prompted)

    async def _async_publish(self, *, prompted: bool = False) -> None:
        async with self._turn:
            if not self.stopped:
                await self._async_analyse()
                self._tell(prompted=prompted)

    @callback
    def _tell(self, *, prompted: bool) -> None:
        if self.stopped:
            return
        self.prompted = prompted
        self.async_set_updated_data(self._evaluate())
        self._mark()
        if self.costs and self.ready and self._appraised != self._appraisal_basis():
            self._chores.async_start("appraisal", self._async_appraise)
        self._follow_weather()

    def _mark(self) -> None:
        """Store what the next start must know before it has any readings."""
        marks = self._history.marks
        slow, swapped = tuple(sorted(self.health.slow)), marks.swapped
        if not self._history.stale:
            faults = [fault for fault in self.data.faults if fault.kind is FaultKind.SWAPPED]
            swapped = {channel: fault.since for fault in faults for channel in fault.channels}
        if (slow, swapped) != (marks.slow, marks.swapped):
            self._history.async_mark(slow=slow, swapped=swapped)

    def _follow_weather(self) -> None:
        if self.weather.is_due():
            self._chores.async_start("weather", self._async_ask_weather)

    async def _async_analyse(self) -> None:
        self._evaluated_at, self._evaluated_values = self.hass.loop.time(), self.sources.values
        history, samples, now = self._history, self._samples, time.time()
        if behind := history.is_ahead_of(now):
            now = history.last_stored_hour + HOUR
        weather, risk = self.weather.lows(now), self._analysed.capacity

        def question(monitor: Monitor) -> Status:
            present = None if behind else samples.present(now)
            return monitor.status(now, present, weather, warned=bool(risk and risk.at_risk))

        if (status := await history.async_status(question)) is None:
            return
        for event in status.events if _LOGGER.isEnabledFor(logging.DEBUG) else ():
            if event not in self._analysed.events:
                _LOGGER.debug("%s accepted %s", self.name, event_json(event))
        self._analysed = status
        self.ready = self.ready or not history.stale
        if not history.stale and self.clock_behind_since is None:
            self._note_capacity(status, now, weather)

    def _note_capacity(self, status: Status, now: float, weather: Weather) -> None:
        """Record when the weather called for cleaning: forecasts are not stored, so it cannot be recomputed."""
        if Reason.CAPACITY not in status.reasons:
            change = partial(Journal.without_capacity_alarm, now=now)
        elif status.capacity and weather:
            change = partial(Journal.with_capacity_alarm, now=now, until=max(start for start, _ in weather))
        else:
            return
        if change(self._history.journal) != self._history.journal:
            self._chores.async_start("capacity", partial(self._history.async_note, change))

    def _evaluate(self) -> Status:
        faults = self._analysed.faults
        # The analysis hears of a check of the probes only with the next hour; the operator should not have to wait.
        if max(self._history.journal.probes_checked, default=0) > (self._history.last_hour or 0) + HOUR / 2:
            faults = tuple(fault for fault in faults if not fault.vouchable)
        return replace(self._analysed, faults=self.health.faults(faults, time.time()))
