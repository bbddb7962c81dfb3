"""The recorder's statistics and states as readings. Everything here blocks: run it in the recorder's executor."""

from collections.abc import Mapping, Sequence
from typing import Any, Final, Literal, cast

import numpy as np
from homeassistant.components.recorder import history, statistics
from homeassistant.core import HomeAssistant, State
from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY, HOUR, MINUTE, PORTS, Channel, Floats, Mask, Readings, bound_ports
from ..analysis.summary.totals import DIP
from .align import Series, align
from .downtime import flat, held
from .live import Gap, read_state
from .units import FLOWS, MASS_FLOW_OF, UNITLESS, Conversion, converter

SHORT_TERM: Final = 5 * MINUTE
_PERIODS: Final[dict[int, Literal["5minute", "hour"]]] = {SHORT_TERM: "5minute", HOUR: "hour"}
_YEAR: Final = 365 * DAY
# A probe that moves further within a period has seen a start, a stop or a glitch.
_MOST_SWING: Final = 0.3  # of the difference between the inlets
_LEAST_SWING: Final = 4.0  # K
_STOPPED: Final = 0.05  # of the period's highest flow or power
_AROUND: Final = 7 * DAY  # in which to see how the sources move when they are watched


class RecorderReader:
    """What the recorder holds of one exchanger's sources."""

    def __init__(
        self, hass: HomeAssistant, entities: Mapping[Channel, Sequence[str]], units: Mapping[Channel, str | None]
    ) -> None:
        """Find out which sources have statistics, and in what unit. `units` is for those that state none."""
        self._hass = hass
        self._entities = entities
        self._units = units
        self._ports = bound_ports(entities)
        self._statistics: dict[Channel, tuple[Conversion, dict[str, str] | None]] = {}
        known = statistics.get_metadata(hass, statistic_ids={ids[0] for ids in entities.values()})
        for channel, (entity_id, *more) in entities.items():
            if more or entity_id not in known:
                continue
            metadata = known[entity_id][1]
            unit, unit_class = metadata["unit_of_measurement"], metadata["unit_class"]
            if conversion := converter(channel, unit) or converter(channel, units[channel]):
                # Unless asked for their own unit, statistics come in whatever unit the entity shows now.
                self._statistics[channel] = conversion, {unit_class: unit} if unit_class and unit else None

    def first_mean(self, start: float, end: float, period: int) -> float:
        """Return when the probes' hourly or short-term statistics begin, or `end` if there are none before it."""
        if not all(port in self._statistics for port in self._ports):
            return end
        for year in np.arange(start, end, _YEAR).tolist():
            if rows := self._rows(Channel.HOT_INLET, year, min(year + _YEAR, end), period):
                return float(rows[0]["start"])
        return end

    def means(self, start: float, end: float, period: int) -> Readings:
        """Return a row in the middle of each period. One that was not steady throughout has no temperatures."""
        time = np.arange(start + period / 2, end, period, dtype=np.float64)
        values: dict[Channel, Floats] = {}
        extremes: dict[Channel, Floats] = {}
        tables: dict[Channel, Floats] = {}
        for channel in sorted(self._entities, key=lambda channel: channel not in PORTS):
            if channel in self._statistics:
                conversion = self._statistics[channel][0]
                table = self._table(channel, start, end, period)
                values[conversion.channel] = conversion(_total(table) if channel is Channel.ENERGY else table[0])
                extremes[channel] = conversion(table[1:3])
                tables[channel] = conversion(_levels(table))
                if channel in FLOWS or channel is Channel.POWER:
                    values[conversion.channel][_has_spike(table)] = np.nan
            elif channel not in PORTS:
                for delivered, series in self._series(channel, start, end).items():
                    samples = series.at(np.arange(start + MINUTE / 2, end, MINUTE, dtype=np.float64))
                    values[delivered] = samples.reshape(len(time), -1).mean(axis=1)
            if channel in PORTS and not (channel in values and np.isfinite(values[channel]).any()):
                return Readings(np.empty(0), {})
        if Channel.RUNNING in extremes:
            # A speed or a current is on whenever it is above zero.
            low, mean = extremes[Channel.RUNNING][0], values[Channel.RUNNING]
            values[Channel.RUNNING] = np.where(low > 0, 1.0, np.minimum(mean, np.where(low == 0, 0.5, 1.0)))
        unsteady = _unsteady(values, extremes)
        if (still := flat(tables)).any():
            unsteady |= still & np.isin(time // HOUR * HOUR, self._held_hours(start, end))
        for port in self._ports:
            values[port][unsteady] = np.nan
        return Readings(time, values)

    def _held_hours(self, start: float, end: float) -> Floats:
        """Return the hours that the recorder filled with the last states, after Home Assistant had been down."""
        start, end = start // HOUR * HOUR - _AROUND, end // HOUR * HOUR + _AROUND
        tables: dict[Channel, Floats] = {
            channel: conversion(_levels(self._table(channel, start, end, HOUR)))
            for channel, (conversion, _) in self._statistics.items()
            if channel not in UNITLESS
        }
        return np.arange(start, end, HOUR, dtype=np.float64)[held(tables)]

    def states(self, start: float, end: float) -> Readings:
        """Return a row a minute from the recorded states."""
        series: dict[Channel, Series] = {}
        for channel in sorted(self._entities, key=lambda channel: channel not in PORTS):
            series |= self._series(channel, start, end)
            if channel in PORTS and channel not in series:
                return Readings(np.empty(0), {})
        return align(series).between(start, end)

    def _rows(self, channel: Channel, start: float, end: float, period: int) -> list[Mapping[str, Any]]:
        entity_id = self._entities[channel][0]
        found = statistics.statistics_during_period(
            self._hass,
            dt_util.utc_from_timestamp(start),
            dt_util.utc_from_timestamp(end),
            {entity_id},
            _PERIODS[period],
            self._statistics[channel][1],
            {"mean", "min", "max", "state", "sum"},
        )
        return list(found.get(entity_id, ()))

    def _table(self, channel: Channel, start: float, end: float, period: int) -> Floats:
        """Return the mean, lowest, highest, last and summed value of each period."""
        kinds = ("mean", "min", "max", "state", "sum")
        table = np.full((len(kinds), round((end - start) / period)), np.nan)
        if rows := self._rows(channel, start, end, period):
            places = [int((row["start"] - start) // period) for row in rows]
            table[:, places] = np.array([[row.get(kind) for row in rows] for kind in kinds], dtype=float)
        table[np.isinf(table)] = np.nan
        return table

    def _series(self, channel: Channel, start: float, end: float) -> dict[Channel, Series]:
        """Return an input's states, each converted by its own unit, under the channel that they deliver."""
        first, *more = self._entities[channel]
        if not more:
            return self._series_of(channel, first, start, end)
        found = [self._series_of(Channel.RUNNING, entity_id, start, end) for entity_id in (first, *more)]
        if not all(found):
            return {}
        switches = [each[Channel.RUNNING] for each in found]
        time = np.unique(np.concatenate([switch.time for switch in switches]))
        just_after = np.nextafter(time, np.inf)
        return {channel: Series(time, np.sum([switch.at(just_after) for switch in switches], axis=0))}

    def _series_of(self, channel: Channel, entity_id: str, start: float, end: float) -> dict[Channel, Series]:
        found = history.get_significant_states(
            self._hass,
            dt_util.utc_from_timestamp(start - 1),  # the start itself is left out
            dt_util.utc_from_timestamp(end),
            [entity_id],
            significant_changes_only=False,
        )
        states = cast(list[State], found.get(entity_id, []))
        units = self._units.get(channel), self._hass.config.units.temperature_unit
        readings = [read_state(channel, state, *units) for state in states]
        time = np.array([state.last_updated_timestamp for state in states])
        return {
            delivered: Series(
                time, np.array([np.nan if isinstance(r, Gap) or r[0] is not delivered else r[1] for r in readings])
            )
            for delivered in {reading[0] for reading in readings if not isinstance(reading, Gap)}
        }


def _levels(table: Floats) -> Floats:
    """Return each period's mean, lowest and highest value. Of a total, only the last one is kept."""
    if np.isfinite(table[0]).any():
        return table[:3]
    return np.array([table[3], np.append(np.nan, table[3, :-1]), table[3]])


def _has_spike(table: Floats) -> Mask:
    """Mark the periods whose mean one reading far above the others has lifted."""
    mean, low, high = table[:3]
    marks: Mask = (high > 3 * mean) & (low > mean / 2)
    return marks


def _total(table: Floats) -> Floats:
    """Return a running total in the middle of each period; statistics keep the one at its end."""
    mean, _, _, last, summed = table
    ends = last if np.isfinite(last).any() else summed
    if not np.isfinite(ends).any():
        return np.array(mean)
    before = np.append(np.nan, ends[:-1])
    # A small fall is no reset: it shows each period's energy that is labelled as a total.
    return np.where((before > 0) & (ends >= DIP * before), (before + ends) / 2, np.nan)


def _unsteady(values: Mapping[Channel, Floats], extremes: Mapping[Channel, Floats]) -> Mask:
    """Mark the periods whose lowest and highest values show that their means describe no single state."""
    band = np.maximum(_MOST_SWING * np.ptp([values[port] for port in PORTS if port in values], axis=0), _LEAST_SWING)
    unsteady = np.zeros(len(band), dtype=bool)
    for channel, (low, high) in extremes.items():
        if channel in PORTS:
            unsteady |= high - low > band
        elif channel in MASS_FLOW_OF or channel is Channel.POWER:
            unsteady |= (np.abs(low) < _STOPPED * high) & (high > 0)
    return unsteady
