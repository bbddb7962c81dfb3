"""Costs against hand arithmetic, and the cheapest interval against a search."""

from dataclasses import replace
from datetime import UTC, datetime, time

import numpy as np
import pytest

from custom_components.heat_exchanger.analysis.economics.appraisal import (
    Appraisal,
    Tradeoff,
    appraise,
    running_days_a_year,
)
from custom_components.heat_exchanger.analysis.plant import Method
from custom_components.heat_exchanger.analysis.results import Basis, Cleaning, DataStatus, Operation, Reference, Status
from custom_components.heat_exchanger.settings.costs import build_costs
from custom_components.heat_exchanger.thermal.exchange import Ports
from tests.analysis.economics.days import days_of, on

PRICES = {"cleaning_cost": 400, "electricity_price": 0.2, "pump_efficiency": 50, "return_temperature_penalty": 0.3}
COSTS = build_costs(PRICES)
# The limit is at 0.4 m²·K/kW.
STATUS = Status(
    Method.RESISTANCE,
    Operation(DataStatus.OK),
    reference=Reference(Basis.DATASHEET, None, None, 5000, False),
    limit=1 / 3,
)
STEADY = {"duty": 500e3, "excess_return": 3.0, "extra_pumping_power": 250.0, "ports": Ports(90, 51, 45, 60)}


def appraisal(days, costs=COSTS, cleanings=()):
    return appraise(costs, days, cleanings, STATUS, UTC)


def fouling(count):
    """Return days whose costs grow with their resistance: 54 a day for each m²·K/kW."""
    return [replace(day, duty=500e3, excess_return=day.resistance * 15e3) for day in days_of(0.002 * np.arange(count))]


def test_no_price_is_no_costs():
    assert build_costs({"pump_efficiency": 70}) is None
    assert not build_costs({"cleaning_cost": 5}).prices_fouling


def test_a_day_costs_its_extra_electricity_and_its_penalty():
    found = appraisal(days_of([0.2] * 10, **STEADY))
    assert found.pumping_cost == pytest.approx(0.25 / 0.5 * 24 * 0.2)
    assert found.return_cost == pytest.approx(12 * 3 * 0.3)
    assert found.daily_cost == pytest.approx(13.2)
    assert found.interval is None


@pytest.mark.parametrize(("free_to", "degrees"), [(40, 3), (50, 1), (60, 0)])
def test_only_degrees_above_the_contract_are_charged(free_to, degrees):
    costs = build_costs(PRICES | {"penalty_free_return": free_to})
    assert appraisal(days_of([0.2] * 10, **STEADY), costs).return_cost == pytest.approx(12 * degrees * 0.3)
    assert appraisal(days_of([0.2] * 10, **STEADY | {"ports": None}), costs).return_cost is None


def test_heat_that_is_not_transferred_costs_nothing_and_unknown_is_not_zero():
    assert appraisal(days_of([0.9] * 10, duty=500e3)).daily_cost is None
    assert appraisal([]) == Appraisal()


def test_a_clean_exchangers_noise_adds_up_to_no_cost():
    days = [replace(day, duty=500e3, excess_return=0.5 * (-1) ** day.date.day) for day in days_of([0.0] * 10)]
    assert appraisal(days).daily_cost == pytest.approx(0)


def test_the_cost_starts_afresh_after_a_cleaning():
    days = days_of([0.2] * 10, **STEADY) + days_of([0] * 3, start=10, duty=500e3, excess_return=0.0)
    cleaning = Cleaning(datetime.combine(on(10), time(9), UTC).timestamp(), False, None, None)
    assert appraisal(days, cleanings=[cleaning]).daily_cost == 0


def test_the_interval_is_the_cheapest_that_a_search_finds():
    found = appraisal(fouling(60))
    spent = np.cumsum(54 * 0.002 * (np.arange(200) + 0.5))
    per_day = (400 + spent) / np.arange(1, 201)
    assert found.interval == pytest.approx(np.argmin(per_day) + 1, abs=0.6)
    assert found.cycle.daily_cost == pytest.approx(per_day.min(), rel=1e-3)
    assert found.limited is False


def test_a_dear_cleaning_still_comes_at_the_limit():
    found = appraisal(fouling(60), replace(COSTS, cleaning=1e5))
    assert (found.interval, found.limited) == (pytest.approx(200), True)


def test_no_growth_costs_nothing():
    assert Tradeoff(400, 54e3, 0.4e-3).daily_cost(-1e-7) == 0


def test_a_years_running_days_need_a_year():
    winter = days_of([0.1] * 200)
    assert running_days_a_year(winter) is None
    assert running_days_a_year(winter + days_of([0.1] * 50, start=365)) == 200
