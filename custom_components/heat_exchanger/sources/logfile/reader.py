"""From a table to readings, with an account of every row."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import UTC
from functools import reduce
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ...analysis.readings import DAY, HOUR, PORTS, Channel, Floats, Readings
from ...thermal.problem import InputError
from ..align import Series
from .joining import added_up, joined
from .layout import Column, Layout, Row, find_layout, name_key
from .matching import Match, lacking_probes, match_inputs, match_time
from .numbers import NumberColumn, refuse_doubtful_marks
from .request import Log, Progress, Request, Skip
from .series import LongForm, data_columns, long_form
from .stamps import StampColumn
from .table import Table
from .values import is_running_total, to_readings
from .zones import local_offsets, parse_zone

type Rows = NDArray[np.intp]

# A logger whose clock was never set starts in 1970 or on the first day of 2000.
_EARLIEST: Final = 978_307_200.0  # 2001
_SERIES_HOLD: Final = 6 * HOUR
_SPARSE_HOLD: Final = 1.25 * HOUR
_OTHER_PLANT: Final = 2.0  # K between two rows of one time


def read_log(table: Table, request: Request, progress: Progress = lambda _: None) -> Log:
    """Read a whole table, or raise InputError with the reason why it cannot be read without a guess."""
    layout = find_layout(table.sample)
    reader = _Reader(table, layout, request, progress)
    readings = reader.read_series(reader.form) if reader.form else reader.read_columns()
    if not len(readings):
        raise reader.nothing_usable()
    if len(readings) > 2 and np.median(np.diff(readings.time)) > DAY / 2:
        raise InputError("log_daily")
    matches = reader.matches
    return Log(
        readings,
        reader.rows_read,
        +reader.skipped,
        {channel.value: " + ".join(column.label for column in match.columns) for channel, match in matches.items()},
        {channel.value: match.unit for channel, match in matches.items() if match.unit},
        {
            channel.value: count
            for channel, match in matches.items()
            if (count := int(np.isnan(readings.values[match.conversion.channel]).sum()))
        },
        reader.lack,
    )


class _Reader:
    def __init__(self, table: Table, layout: Layout, request: Request, progress: Progress) -> None:
        self._table = table
        self._layout = layout
        self._request = request
        self._progress = progress
        self._date, self._hour = match_time(layout, request)
        self._zone = request.local_zone
        if request.time_zone:
            self._zone = parse_zone(request.time_zone)
        elif re.search(r"(?<![a-z])(utc|gmt)(?![a-z]| ?[-+])", self._date.heading.lower()):
            self._zone = UTC
        self.form = long_form(layout)
        columns = data_columns(table, layout) if self.form else layout.columns
        self.matches = match_inputs(columns, request, entities=bool(self.form and self.form.is_download))
        self.lack = lacking_probes(self.matches, columns, request)
        self._ports = [port for port in PORTS if port in self.matches]
        self._numbers = {
            column: NumberColumn(
                Channel.RUNNING if len(match.columns) > 1 else channel, match.conversion, request.decimal_mark
            )
            for channel, match in self.matches.items()
            for column in match.columns
        }
        self.rows_read = 0
        self.skipped: Counter[Skip] = Counter()
        self._emptiest = next(iter(self._numbers))

    def read_columns(self) -> Readings:
        """Read a table that has a column for each input."""
        stamps = StampColumn()
        for rows in self._batches():
            cells = list(zip(*rows, strict=False))
            self._check_repeated_headers(rows, cells[self._date.index])
            self._add_stamps(stamps, cells)
            for column, numbers in self._numbers.items():
                numbers.add(cells[column.index])
        self._check_marks()
        time, order = self._timed(stamps)
        cells_of = {column: numbers.take()[order] for column, numbers in self._numbers.items()}
        del order
        if _is_sparse([cells_of[self.matches[port].column] for port in self._ports]):
            return self._aligned(
                {column: _reports(time, cells_of.pop(column)) for column in self._numbers}, _SPARSE_HOLD
            )
        raw = {channel: reduce(np.add, map(cells_of.pop, match.columns)) for channel, match in self.matches.items()}
        time = self._drop_duplicates(time, raw)
        values = dict(self._converted(channel, time, raw.pop(channel)) for channel in list(raw))
        return self._complete(Readings(time, values), count=True)

    def read_series(self, form: LongForm) -> Readings:
        """Read a table that has a row for each value of each series."""
        columns = {column.label: column for column in self._numbers}
        stamps = {column: StampColumn() for column in self._numbers}
        for rows in self._batches():
            groups: dict[str, list[Row]] = {}
            for row in rows:
                groups.setdefault(row[form.name.index], []).append(row)
            for label, group in groups.items():
                if (column := columns.get(label.strip())) is None:
                    self.skipped[Skip.OTHER_ENTITY] += len(group)
                    continue
                cells = list(zip(*group, strict=False))
                self._add_stamps(stamps[column], cells)
                self._numbers[column].add(cells[form.value.index])
        self._check_marks()
        series = {}
        for column, numbers in self._numbers.items():
            time, order = self._timed(stamps[column])
            series[column] = Series(time, numbers.take()[order])
            self.skipped[Skip.MISSING_VALUE] += int(np.isnan(series[column].value).sum())
        return self._aligned(series, _SERIES_HOLD)

    def nothing_usable(self) -> InputError:
        """Name the commonest reason why rows were skipped."""
        reason = max(Skip, key=lambda skip: self.skipped[skip] * (skip is not Skip.OTHER_ENTITY))
        if reason is Skip.EXTRA_CELLS:
            return InputError("log_extra_cells")
        if reason in (Skip.FUTURE, Skip.TOO_OLD):
            return InputError("log_dates_out_of_range", value=self._date.example)
        if reason is Skip.NO_TIME and self.skipped[reason]:
            column = self._hour or self._date
            return InputError("log_no_times", column=column.label, value=column.example)
        return InputError("log_no_temperatures", column=self._emptiest.label, value=self._emptiest.example)

    def _batches(self) -> Iterator[list[Row]]:
        """Yield the rows under the header, none narrower than it."""
        above, width = self._layout.first_row, len(self._layout.columns)
        for batch, share in self._table.batches():
            self._progress(share)
            rows = []
            for row in batch[above:]:
                if not (row and (row[0].strip() or "".join(row).strip())):
                    continue
                self.rows_read += 1
                if len(row) > width and "".join(row[width:]).strip():
                    self.skipped[Skip.EXTRA_CELLS] += 1
                else:
                    rows.append(row if len(row) >= width else row + [""] * (width - len(row)))
            above = max(0, above - len(batch))
            if rows:
                yield rows

    def _add_stamps(self, stamps: StampColumn, cells: list[tuple[str, ...]]) -> None:
        if self._hour:
            stamps.add_pairs(cells[self._date.index], cells[self._hour.index])
        else:
            stamps.add(cells[self._date.index])

    def _check_repeated_headers(self, rows: list[Row], dates: tuple[str, ...]) -> None:
        """Refuse exports that were joined although their columns differ."""
        at = self._date.index
        headers = [row for row in self._table.sample[: self._layout.first_row] if len(row) >= len(self._layout.columns)]
        repeated = {row[at] for row in headers if name_key(row[at]) in self._date.names and row[at] in dates}
        if not repeated:
            return
        for row in (row for row in rows if row[at] in repeated):
            for column in self._numbers:
                if name_key(row[column.index]) not in {name_key(header[column.index]) for header in headers}:
                    raise InputError("log_header_changes", column=column.label, value=row[column.index])

    def _check_marks(self) -> None:
        # Decimal commas between commas shift the cells. The few rows that fit the header may be shifted too.
        if 2 * self.skipped[Skip.EXTRA_CELLS] > self.rows_read:
            raise InputError("log_extra_cells")
        if not self._request.decimal_mark:
            refuse_doubtful_marks(self._numbers.values())

    def _timed(self, stamps: StampColumn) -> tuple[Floats, Rows]:
        """Return the usable times in UTC, in order, and the row that each is from."""
        time, offsets = stamps.take(self._request.date_order)
        self._skip(time, Skip.TOO_OLD, time < _EARLIEST)
        self._skip(time, Skip.FUTURE, time > self._request.now + DAY)
        local = np.isnan(offsets) & np.isfinite(time)
        offsets[local] = local_offsets(time[local], self._zone)
        self._skip(time, Skip.CLOCK_CHANGE, local & np.isnan(offsets))
        self.skipped[Skip.NO_TIME] += int(np.isnan(time).sum())
        time -= np.nan_to_num(offsets, copy=False)
        self._skip(time, Skip.FUTURE, np.isfinite(time) & (time > self._request.now))
        usable = np.flatnonzero(np.isfinite(time))
        order = usable[np.argsort(time[usable], kind="stable")]
        return time[order], order

    def _skip(self, time: Floats, reason: Skip, rows: NDArray[np.bool_]) -> None:
        """Count rows, and mark them with an infinite time, as NaN already says that there was none."""
        rows &= np.isfinite(time)
        self.skipped[reason] += int(rows.sum())
        time[rows] = np.inf

    def _drop_duplicates(self, time: Floats, raw: dict[Channel, Floats]) -> Floats:
        repeats = np.flatnonzero(np.diff(time) == 0) + 1
        if not len(repeats):
            return time
        if 2 * len(repeats) > len(time) and len(np.unique(time % DAY)) == 1:
            raise InputError("log_daily")  # the hours are in a column that was not recognised
        apart = sum(np.abs(raw[port][repeats] - raw[port][repeats - 1]) > _OTHER_PLANT for port in self._ports)
        if 4 * np.count_nonzero(apart) > len(time):
            raise InputError("log_repeated_times")
        self.skipped[Skip.DUPLICATE] += len(repeats)
        # Of the rows of one time, keep the first that has the most temperatures.
        gaps = np.zeros(len(time), np.uint8)
        for channel in self._ports or raw:
            gaps += np.isnan(raw[channel]) | (raw[channel] == 0)
        kept: Rows = np.delete(np.lexsort((gaps, time)), repeats)
        for channel, numbers in raw.items():
            raw[channel] = numbers[kept]
        return time[kept]

    def _converted(self, channel: Channel, time: Floats, numbers: Floats) -> tuple[Channel, Floats]:
        match = self.matches[channel]
        if match.per_row:
            _check_hourly_amounts(match, time, numbers)
        return match.conversion.channel, to_readings(time, numbers, match.conversion)

    def _aligned(self, series: dict[Column, Series], longest_hold: float) -> Readings:
        converted = {}
        for channel, match in self.matches.items():
            time, numbers = added_up([series.pop(column) for column in match.columns])
            delivered, values = self._converted(channel, time, numbers)
            converted[delivered] = Series(time, values)
        return self._complete(joined(converted, longest_hold), count=False)

    def _complete(self, readings: Readings, *, count: bool) -> Readings:
        """Keep the rows that have every probe or, if the file lacks one, anything to add to a known hour."""
        gaps = {
            match.column: np.isnan(readings.values[match.conversion.channel])
            for channel, match in self.matches.items()
            if (channel in PORTS) == (self.lack is None)
        }
        self._emptiest = max(gaps, key=lambda column: gaps[column].sum())
        kept = ~(np.logical_and if self.lack else np.logical_or).reduce(list(gaps.values()))
        if count:
            self.skipped[Skip.MISSING_VALUE] += len(kept) - int(kept.sum())
        if kept.all():
            return readings
        values = dict(readings.values)
        return Readings(readings.time[kept], {channel: values.pop(channel)[kept] for channel in list(values)})


def _is_sparse(probes: list[Floats]) -> bool:
    """Tell whether each probe is logged in rows of its own, as databases export them."""
    known = [~np.isnan(probe) for probe in probes]
    return bool(known and 10 * np.logical_and.reduce(known).sum() < min(column.sum() for column in known))


def _reports(time: Floats, numbers: Floats) -> Series:
    known = ~np.isnan(numbers)
    return Series(time[known], numbers[known])


def _check_hourly_amounts(match: Match, time: Floats, numbers: Floats) -> None:
    """Refuse tonnes or cubic metres as a flow, unless each row holds one hour's."""
    known = numbers[numbers > 0]
    is_counter = len(known) > 1 and is_running_total(known) and known[-1] > known[0]
    if len(time) > 1 and (is_counter or np.median(np.diff(time)) != HOUR):
        raise InputError("log_flow_is_amount", column=match.column.label)
