"""The recorder's statistics and states as readings. Everything here blocks: run it in the recorder's executor."""

from collections.abc import Mapping
from typing import Any, Final, Literal, cast

import numpy as np
from homeassistant.components.recorder import history, statistics
from homeassistant.core import HomeAssistant, State
from homeassistant.util import dt as dt_util

from ..analysis.readings import DAY, HOUR, MINUTE, PORTS, Channel, Floats, Mask, Readings
from .align import Series, align
from .live import Gap, read_state
from .units import MASS_FLOW_OF, Conversion, converter

SHORT_TERM: Final = 5 * MINUTE
_PERIODS: Final[dict[int, Literal["5minute", "hour"]]] = {SHORT_TERM: "5minute", HOUR: "hour"}
_YEAR: Final = 365 * DAY
# A probe that moves further within a period has seen a start, a stop or a glitch.
_MOST_SWING: Final = 0.3  # of the difference between the inlets
_LEAST_SWING: Final = 4.0  # K
_STOPPED: Final = 0.05  # of the period's highest flow or power


class RecorderReader:
    """What the recorder holds of one exchanger's sources."""

    def __init__(
        self, hass: HomeAssistant, entities: Mapping[Channel, str], units: Mapping[Channel, str | None]
    ) -> None:
        """Find out which sources have statistics, and in what unit. `units` is for those that state none."""
        self._hass = hass
        self._entities = entities
        self._units = units
        self._statistics: dict[Channel, tuple[Conversion, dict[str, str] | None]] = {}
        known = statistics.get_metadata(hass, statistic_ids=set(entities.values()))
        for channel, entity_id in entities.items():
            if entity_id not in known:
                continue
            metadata = known[entity_id][1]
            unit, unit_class = metadata["unit_of_measurement"], metadata["unit_class"]
            if conversion := converter(channel, unit) or converter(channel, units[channel]):
                # Unless asked for their own unit, statistics come in whatever unit the entity shows now.
                self._statistics[channel] = conversion, {unit_class: unit} if unit_class and unit else None

    def first_mean(self, start: float, end: float, period: int) -> float:
        """Return when the probes' hourly or short-term statistics begin, or `end` if there are none before it."""
        if not all(port in self._statistics for port in PORTS):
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
        for channel in sorted(self._entities, key=lambda channel: channel not in PORTS):
            if channel in self._statistics:
                conversion = self._statistics[channel][0]
                table = self._table(channel, start, end, period)
                values[conversion.channel] = conversion(_total(table) if channel is Channel.ENERGY else table[0])
                extremes[channel] = conversion(table[1:3])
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
        for port in PORTS:
            values[port][unsteady] = np.nan
        return Readings(time, values)

    def states(self, start: float, end: float) -> Readings:
        """Return a row a minute from the recorded states."""
        series: dict[Channel, Series] = {}
        for channel in sorted(self._entities, key=lambda channel: channel not in PORTS):
            series |= self._series(channel, start, end)
            if channel in PORTS and channel not in series:
                return Readings(np.empty(0), {})
        return align(series).between(start, end)

    def _rows(self, channel: Channel, start: float, end: float, period: int) -> list[Mapping[str, Any]]:
        entity_id = self._entities[channel]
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
        entity_id = self._entities[channel]
        found = history.get_significant_states(
            self._hass,
            dt_util.utc_from_timestamp(start - 1),  # the start itself is left out
            dt_util.utc_from_timestamp(end),
            [entity_id],
            significant_changes_only=False,
        )
        states = cast(list[State], found.get(entity_id, []))
        readings = [read_state(channel, state, self._units[channel]) for state in states]
        time = np.array([state.last_updated_timestamp for state in states])
        return {
            delivered: Series(
                time, np.array([np.nan if isinstance(r, Gap) or r[0] is not delivered else r[1] for r in readings])
            )
            for delivered in {reading[0] for reading in readings if not isinstance(reading, Gap)}
        }


def _total(table: Floats) -> Floats:
    """Return a running total in the middle of each period; statistics keep the one at its end."""
    mean, _, _, last, summed = table
    ends = last if np.isfinite(last).any() else summed
    if not np.isfinite(ends).any():
        return np.array(mean)
    before = np.append(np.nan, ends[:-1])
    return np.where((before > 0) & (ends >= before), (before + ends) / 2, np.nan)


def _unsteady(values: Mapping[Channel, Floats], extremes: Mapping[Channel, Floats]) -> Mask:
    """Mark the periods whose lowest and highest values show that their means describe no single state."""
    band = np.maximum(_MOST_SWING * np.abs(values[Channel.HOT_INLET] - values[Channel.COLD_INLET]), _LEAST_SWING)
    unsteady = np.zeros(len(band), dtype=bool)
    for channel, (low, high) in extremes.items():
        if channel in PORTS:
            unsteady |= high - low > band
        elif channel in MASS_FLOW_OF or channel is Channel.POWER:
            unsteady |= (np.abs(low) < _STOPPED * high) & (high > 0)
    return unsteady
