"""Guessed column matches."""

import pytest

from custom_components.heat_exchanger.sources.logfile.guessing import guess_columns
from custom_components.heat_exchanger.sources.logfile.layout import find_layout

from .logs import HEADER, sources

INPUTS = [*HEADER[1:], "hot_flow", "heat_energy", "outdoor_temperature"]


@pytest.mark.parametrize(
    "headers",
    [
        ";".join(INPUTS),
        "Т1, °C;Т2, °C;Т21, °C;Т11, °C;G1, м3/ч;Q, Гкал;tнв",
        "Подача t1;Обратка t2;ГВС t4;ГВС t3;М1, т;Тепло, ГДж;Наружный воздух",
        "t_sup_prim;t_ret_prim;t_ret_sec;t_sup_sec;flow;e;t_amb",
        "Подача гріючого;Зворотка гріючого;Зворотка опалення;Подача опалення;Витрата мережі;Енергія;Зовнішня",
        "Hot in;Hot out;Cold in;Cold out;Primary supply flow;Energy;Outside",
    ],
)
def test_usual_headers_in_any_order(headers):
    names = headers.split(";")
    layout = find_layout([["Date", *names[::-1]], ["2026-01-11 01:00", *"1234567"]])
    guesses = guess_columns(layout.columns[1:], sources(INPUTS))
    assert {key: column.label for key, column in guesses.items()} == dict(zip(INPUTS, names, strict=True))


def test_nothing_is_offered_without_a_clue():
    layout = find_layout([["Date", "A", "T1, bar", "hot_outlet", "hot_outlet"], ["2026-01-11 01:00", *"1234"]])
    assert guess_columns(layout.columns[1:3], sources()) == {}
    assert len(guess_columns(layout.columns[1:], sources())) == 1
