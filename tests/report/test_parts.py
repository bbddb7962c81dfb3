"""The spreadsheet's guard, the choice of days to compare, and the chart."""

import csv
import io
from dataclasses import fields
from datetime import date, timedelta
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.heat_exchanger.analysis.plant import Method, Plant
from custom_components.heat_exchanger.analysis.results import DataStatus, Day, Forecast, Operation, Projection, Status
from custom_components.heat_exchanger.present.texts import load_texts
from custom_components.heat_exchanger.report import chart
from custom_components.heat_exchanger.report.comparison import days_around
from custom_components.heat_exchanger.report.dossier import Dossier
from custom_components.heat_exchanger.report.spreadsheet import as_text
from custom_components.heat_exchanger.thermal.exchanger import Exchanger

FIRST = date(2025, 1, 1)


def on(number):
    return FIRST + timedelta(days=number)


def day(number, cleanliness=0.8, hours=24):
    known = {"date": on(number), "cleanliness": cleanliness, "low": cleanliness - 0.1, "high": cleanliness + 0.5}
    return Day(**dict.fromkeys(field.name for field in fields(Day)) | known | {"steady_hours": hours})


def drawn(days, path=()):
    status = Status(Method.PHI, Operation(DataStatus.OK), limit=0.6, forecast=Forecast(path=path))
    return chart.draw(Dossier("", load_texts("en"), Plant(Exchanger()), status, [], days, [], FIRST, days[-1].date, 0))


def points(text):
    return [tuple(map(float, point.split(","))) for point in text.split()]


@pytest.mark.parametrize("written_with", ",;")
@pytest.mark.parametrize("read_with", ",;\t")
@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(st.text(alphabet="=+-@,;\"'\t\r\n a1"))
def test_no_cell_is_a_formula_whichever_separator_is_expected(written_with, read_with, note):
    file = io.StringIO()
    csv.writer(file, delimiter=written_with).writerow(["2026-01-01", as_text(note)])
    (row,) = csv.reader(io.StringIO(file.getvalue()), delimiter=read_with)
    assert not any(cell.lstrip().startswith(("=", "+", "-", "@")) for cell in row)


def test_ordinary_notes_are_left_alone():
    note = "Кислота 5 %, 2 ч; акт № 12-А, a+b=c"
    assert as_text(note) == note


def test_compared_days_skip_stops_and_never_cross_another_cleaning():
    days = [day(number, hours=0 if 8 <= number <= 12 else 24) for number in range(30)]
    before, after = days_around(days, on(10), [on(5), on(10), on(15)])
    assert [one.date for one in before] == [on(6), on(7)]
    assert [one.date for one in after] == [on(13), on(14)]


def test_the_line_breaks_at_a_summer_stop():
    assert len(drawn([day(number) for number in (*range(100), 103, *range(250, 300))]).history) == 2


def test_the_forecast_meets_the_limit_line_at_the_limit():
    figure = drawn([day(0), day(1)], (Projection(on(10), 0.6, 0.5, 0.7), Projection(on(900), 0.1, 0, 0.2)))
    assert points(figure.forecast.line)[-1][1] == figure.limit


@pytest.mark.parametrize(("count", "cleanliness"), [(1, 0.05), (40, 1.0), (3650, 2.9)])
def test_everything_stays_in_the_frame_with_few_labels(count, cleanliness):
    figure = drawn([day(number, cleanliness) for number in range(count)])
    left, right, top, bottom = figure.frame
    (stretch,) = figure.history
    assert all(left <= x <= right and top <= y <= bottom for x, y in points(f"{stretch.line} {stretch.band}"))
    assert 2 <= len(figure.date_ticks) <= 8
    assert 4 <= len(figure.value_ticks) <= 8


@pytest.mark.parametrize("count", [1, 2, 5, 14, 30, 59, 100, 240, 3650])
def test_a_phones_date_labels_neither_touch_nor_leave_the_picture(count):
    figure = drawn([day(number) for number in range(count)])
    width = 93  # of "2025-01-01" in 18 px Arial
    places = figure.phone_ticks
    assert width / 2 <= places[0] <= places[-1] <= figure.size[0] - width / 2
    assert all(right - left > width for left, right in pairwise(places))
