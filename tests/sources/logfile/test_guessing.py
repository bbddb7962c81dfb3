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
    assert {key: column.label for key, (column,) in guesses.items()} == dict(zip(INPUTS, names, strict=True))


def test_nothing_is_offered_without_a_clue():
    layout = find_layout([["Date", "A", "T1, bar", "hot_outlet", "hot_outlet"], ["2026-01-11 01:00", *"1234"]])
    assert guess_columns(layout.columns[1:3], sources()) == {}
    assert len(guess_columns(layout.columns[1:], sources())) == 1


LOOP_APART = ["cold_inlet", "cold_outlet", "circulation_temperature", "make_up_flow", "circulation_flow"]


def guessed(names, inputs):
    layout = find_layout([["Date", *names], ["2026-01-11 01:00", *["1"] * len(names)]])
    guesses = guess_columns(layout.columns[1:], sources(inputs))
    return {key: " + ".join(column.label for column in found) for key, found in guesses.items()}


@pytest.mark.parametrize(
    "headers",
    [
        "В1;Т3;Т4;Расход В1;Расход Т4",
        "В1, °C;Т3, °C;Т4, °C;В1, м3/ч;Т4, м3/ч",
        "tхв;t3;t4;Vхв, м3;M4, т",
        "Температура ХВС;Подача ГВС;Обратка ГВС;Расход холодной воды;Расход циркуляции",
        "Холодна вода, °C;Подача ГВП;Циркуляція, °C;Холодна вода, м³/год;Циркуляція, м³/год",
        "Mains temperature;DHW supply;Circulation temperature;Make-up flow;Circulation flow",
    ],
)
@pytest.mark.parametrize("step", [1, -1])
def test_hot_water_with_its_loop(headers, step):
    names = headers.split(";")
    assert guessed(names[::step], LOOP_APART) == dict(zip(LOOP_APART, names, strict=True))


def test_t4_is_the_inlet_where_the_loop_has_no_probe_of_its_own():
    assert guessed(["Т3", "Т4"], []) == {"cold_inlet": "Т4", "cold_outlet": "Т3"}


@pytest.mark.parametrize("setpoint", ["Т11 заданная", "Уставка Т11, °C", "Задана Т11", "T11 setpoint"])
def test_a_setpoint_is_not_taken_for_the_probe(setpoint):
    assert guessed([setpoint], []) == {}
    assert guessed([setpoint, "Т11 факт", "Аппаратов в работе"], ["supply_setpoint", "units_in_service"]) == {
        "cold_outlet": "Т11 факт",
        "supply_setpoint": setpoint,
        "units_in_service": "Аппаратов в работе",
    }


def test_a_meters_archive_leaves_the_secondary_side_empty():
    assert guessed(["t1, °C", "t2, °C", "Q, Гкал"], ["heat_energy"]) == {
        "hot_inlet": "t1, °C",
        "hot_outlet": "t2, °C",
        "heat_energy": "Q, Гкал",
    }
