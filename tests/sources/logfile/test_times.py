"""Dates, hours and time zones."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from .logs import HEADER, ROWS, assert_rows, at, read, refusal, table

KYIV = ZoneInfo("Europe/Kyiv")
HOUR = timedelta(hours=1)


@pytest.mark.parametrize(
    "stamp",
    [
        "%Y-%m-%dT%H:%M:%S.000Z",
        "%Y/%m/%d %H:%M:%S UTC",
        "%d.%m.%y %H.%M",
        "%d.%m.%Y г. %H ч",
        "%y-%m-%d %H:%M",
        "%y/%m/%d %H:%M",
        "%m/%d/%y %H:%M",
        "%d/%m/%Y %H:%M",
        "%m/%d/%Y %I:%M:%S %p",
        "%H:%M %d.%m.%Y",
        "%d-%b-%y %H:%M",
        "%a, %B %d, %Y at %I:%M %p",
        "%d января %Y г., %H:%M",
        "%d січ. %Y %H:%M",
        "%Y%m%d%H%M",
        "%Y%m%d %H:%M",
        "'%Y-%m-%d %H:%M",
        lambda time: time.astimezone(ZoneInfo("America/St_Johns")).isoformat(),
        lambda time: time.astimezone(ZoneInfo("America/New_York")).isoformat(timespec="minutes"),
        lambda time: f"{time.timestamp():.0f}",
        lambda time: f"{time.timestamp():.0f}000",
        lambda time: f"{time.timestamp() / 86400 + 25569:.7f}",
        lambda time: f"{time - HOUR:%d.%m.%Y} {time.hour or 24}:00",
        lambda time: f"{time:%d.%m.%Y} {time.hour}-{time.hour + 1}",
    ],
)
def test_spellings(stamp):
    assert_rows(read(table(stamp=stamp, separator=";")))


@pytest.mark.parametrize(
    "stamp",
    [
        "%d.%m.%Y;%H:%M",
        "%d.%m.%Y 00:00:00;%H",
        lambda time: f"{time:%d.%m.%Y};{time.hour}-{time.hour + 1}",
        lambda time: f"{time:%d.%m.%Y;%H:%M} – {time + HOUR:%H:%M}",
        lambda time: f"{time - HOUR:%d.%m.%Y};{time.hour or 24}:00",
        lambda time: f"{time:%d.%m.%Y};{time.hour / 24:.7f}",
        lambda time: f"{time:%d.%m.%Y};0:00" if time.hour == 0 else f";{time.hour}:00",
    ],
)
@pytest.mark.parametrize("columns", [{}, {"time": "Дата"}, {"time": "Час"}, {"date": "Дата", "time": "Час"}])
def test_hour_in_its_own_column(stamp, columns):
    assert_rows(read(table(["Дата;Час", *HEADER[1:]], stamp=stamp, separator=";"), columns=columns))


def test_day_or_month_first_is_never_guessed():
    content = table(rows=ROWS[:48], stamp="%d/%m/%Y %H:%M")
    assert refusal(content) == ("log_date_order", {"value": "11/01/2026"})
    assert_rows(read(content, date_order="day_first"), ROWS[:48])
    assert read(content, date_order="month_first").readings.time[0] == datetime(2026, 11, 1, tzinfo=UTC).timestamp()


def test_points_mean_day_first_unless_the_rows_say_otherwise():
    assert_rows(read(table(rows=ROWS[:48], stamp="%d.%m.%Y %H:%M")), ROWS[:48])
    assert refusal(table(rows=ROWS[:48], stamp="%m.%d.%Y %H:%M"))[0] == "log_date_order"


def test_short_years_over_a_new_year():
    rows = [(time - timedelta(days=12), *values) for time, *values in ROWS]
    assert_rows(read(table(rows=rows, stamp="%y.%m.%d %H:%M")), rows)
    assert_rows(read(table(rows=rows, stamp="%d.%m.%y %H:%M")), rows)


def test_both_orders_in_one_file():
    assert refusal(at("13/01/2026 00:00", "01/14/2026 00:00"))[0] == "log_mixed_dates"


@pytest.mark.parametrize("clock", ["24:30", "10:61", "25:00", "0-24", "10:00+19:00", "noon"])
def test_impossible_times_are_skipped(clock):
    assert read(at("2026-01-11 00:00", f"2026-01-11 {clock}")).skipped == {"no_time": 1}


@pytest.mark.parametrize("night", [datetime(2026, 3, 28, 20, tzinfo=UTC), datetime(2026, 10, 24, 20, tzinfo=UTC)])
@pytest.mark.parametrize("minutes", [60, 7])
@pytest.mark.parametrize("direction", [1, -1])
def test_clock_changes(night, minutes, direction):
    rows = [(night + timedelta(minutes=minutes * n), 100 + n / 100, 64, 47, 59) for n in range(80)]
    content = table(rows=rows[::direction], stamp=lambda time: f"{time.astimezone(KYIV):%Y-%m-%d %H:%M}")
    assert_rows(read(content, time_zone="Europe/Kyiv"), rows)


def test_a_logger_that_keeps_winter_time():
    content = at("2026-03-29 02:00", "2026-03-29 03:00", "2026-03-29 04:00")
    assert read(content, time_zone="Europe/Kyiv").skipped == {"clock_change": 1}
    midnight = datetime(2026, 3, 29, tzinfo=UTC).timestamp()
    assert list(read(content, time_zone="UTC+2").readings.time - midnight) == [0, 3600, 7200]


def test_a_stated_offset_beats_the_time_zone():
    assert_rows(read(table(stamp="%Y-%m-%d %H:%MZ"), time_zone="Asia/Tokyo"))


@pytest.mark.parametrize("zone", ["Mars/Olympus", "../etc", "Europe"])
def test_unknown_time_zone(zone):
    assert refusal(table(), time_zone=zone) == ("log_time_zone", {"zone": zone})
