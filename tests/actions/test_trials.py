"""`compare` and `economics`, and the examples that every calculator shows."""

from datetime import date, timedelta
from pathlib import Path
from unittest.mock import AsyncMock

import numpy as np
import pytest
import yaml
from homeassistant.exceptions import ServiceValidationError

from custom_components import heat_exchanger
from custom_components.heat_exchanger.present.texts import LANGUAGES
from custom_components.heat_exchanger.thermal.exchange import Ports
from tests.analysis.economics.days import days_of, on
from tests.site import FOULED, OFFLINE
from tests.units import DATASHEET

SERVICES = yaml.safe_load(Path(heat_exchanger.__file__).with_name("services.yaml").read_text(encoding="utf-8"))
TYPED = {"fouling_resistance": 0.2, "fouling_rate": 0.06, "heat_power": 500, "excess_return_temperature": 3}
PRICES = {"cleaning_cost": 400, "return_temperature_penalty": 0.3}


def weekly(*resistances):
    return [
        {"date": date(2026, 1, 1) + timedelta(weeks=week), "fouling_resistance": resistance}
        for week, resistance in enumerate(resistances)
    ]


FAST, SLOW = weekly(*0.028 * np.arange(8)), weekly(*0.007 * np.arange(8))


def warnings(answer):
    return [warning["code"] for warning in answer["warnings"]]


async def with_history(site, days, settings=DATASHEET):
    entry = await site.add(OFFLINE, settings)
    entry.runtime_data.history.async_days = AsyncMock(return_value=days)
    return entry


def form_fields(fields):
    for key, field in fields.items():
        yield from form_fields(field["fields"]) if "fields" in field else [(key, field)]


@pytest.mark.parametrize("action", ["analyze", "rate", "size", "two_stage", "compare", "economics"])
async def test_each_forms_example_runs(site, action):
    fields = dict(form_fields(SERVICES[action]["fields"]))
    example = {key: yaml.safe_load(str(field["example"])) for key, field in fields.items() if "example" in field}
    for language in LANGUAGES:
        site.hass.config.language = language
        got = await site.call(action, **example)
        assert got["summary"]
        assert set(warnings(got)) <= {"season_assumed"}


async def test_a_working_treatment_and_its_payback(site):
    money = {"cleaning_cost": 400, "treatment_yearly_cost": 200, "treatment_investment": 1000, "running_days": 300}
    got = await site.call("compare", readings=SLOW, control_readings=FAST, **money)
    assert (got["verdict"], got["slowing"], got["control"]["fouling_rate"]) == ("works", 75, 0.12)
    assert "75 %" in got["summary"]
    # The limit of 0.4 is reached in 100 days without the treatment and in 400 with it.
    saved = (3 - 0.75) * 400 - 200
    assert got["economics"]["yearly_saving"] == pytest.approx(saved)
    assert got["economics"]["yearly_saving_after_capital"] == pytest.approx(saved - 150)
    assert got["economics"]["payback_years"] == pytest.approx(1000 / saved, abs=0.005)


async def test_a_working_treatment_may_not_pay(site):
    got = await site.call("compare", readings=SLOW, control_readings=FAST, cleaning_cost=40, treatment_yearly_cost=900)
    assert got["summary"].endswith("It costs more than it saves.")
    assert got["economics"]["payback_years"] is None


async def test_a_useless_device_has_no_payback(site):
    cleaned = [*FAST[:4], *({**test, "fouling_resistance": 0.028 * week} for week, test in enumerate(FAST[4:]))]
    cleaned[4]["cleaned"] = True
    got = await site.call("compare", readings=cleaned[::-1], control_readings=FAST, cleaning_cost=400)
    assert (got["verdict"], got["economics"]["payback_years"]) == ("no_effect", None)
    assert warnings(got) == ["season_assumed", "saving_not_shown"]


async def test_two_periods_of_one_exchanger(site):
    before = days_of(0.004 * np.arange(60), ports=Ports(100, 60, 50, 70))
    after = days_of(0.24 + 0.001 * np.arange(60), start=60, ports=Ports(75, 50, 40, 55))
    await with_history(site, before + after)
    got = await site.call("compare", start=on(60))
    assert (got["verdict"], got["slowing"], got["economics"]) == ("works", 75, None)
    assert (got["control"]["end"], got["trial"]["start"]) == (str(on(59)), str(on(60)))
    assert warnings(got) == ["may_have_levelled_off", "different_temperatures"]
    assert (await site.call("compare", start=on(0), end=on(59), control_start=on(60)))["verdict"] == "worse"


async def test_two_exchangers_over_the_same_days(site):
    control = await with_history(site, days_of(np.r_[np.zeros(40), 0.004 * np.arange(60)]))
    await with_history(site, days_of(0.002 * np.arange(100)), DATASHEET | {"cleaning_cost": 400})
    got = await site.call("compare", control_entry_id=control.entry_id, start=on(40), running_days=200)
    assert (got["slowing"], got["economics"]["yearly_saving"]) == pytest.approx((50, 400))
    earlier = await site.call("compare", control_entry_id=control.entry_id, control_end=on(39))
    assert earlier["verdict"] == "worse"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({}, "trial_start_missing"),
        ({"start": on(60), "control_end": on(70)}, "periods_overlap"),
        ({"start": on(60), "end": on(50)}, "period_reversed"),
        ({"start": on(90)}, "trial_too_short"),
        ({"start": on(10)}, "control_too_short"),
        ({"start": on(50), "treatment_investment": 9}, "input_missing"),
    ],
)
async def test_unusable_periods_are_refused(site, data, cause):
    await with_history(site, days_of(0.002 * np.arange(100)))
    with pytest.raises(ServiceValidationError) as refusal:
        await site.call("compare", **data)
    assert refusal.value.translation_key == cause


@pytest.mark.parametrize(
    ("action", "data", "cause"),
    [
        ("compare", {}, "trial_missing"),
        ("compare", {"readings": SLOW}, "control_missing"),
        ("economics", TYPED, "prices_missing"),
        ("economics", TYPED | PRICES | {"penalty_free_return": 50}, "input_missing"),
    ],
)
async def test_missing_input_is_named(site, action, data, cause):
    with pytest.raises(ServiceValidationError) as refusal:
        await site.call(action, **data)
    assert refusal.value.translation_key == cause


async def test_economics_from_typed_figures(site):
    pumping = {"electricity_price": 0.2, "pump_efficiency": 50, "extra_pressure_drop": 36, "pumped_flow": 25}
    got = await site.call("economics", **TYPED, **PRICES, **pumping, running_days=200)
    assert (got["pumping_cost"], got["return_penalty_cost"], got["daily_cost"]) == (2.4, 10.8, 13.2)
    # 13.2 a day after 100 days of growth; at the optimum, fouling and cleanings cost the same.
    assert got["cleaning_interval"] == round((2 * 400 / 0.132) ** 0.5)
    assert got["yearly_cost"] == pytest.approx(2 * 400 * got["cleanings_a_year"], rel=0.005)


@pytest.mark.parametrize(
    ("data", "codes"),
    [
        ({"electricity_price": 0.2, "return_temperature_penalty": 1}, ["pumping_unknown", "excess_return_unknown"]),
        ({"cleaning_cost": 400}, ["no_growth_known"]),
        ({"cleaning_cost": 400, "fouling_rate": 0.06}, ["interval_from_limit_alone"]),
    ],
)
async def test_economics_says_what_it_lacks(site, data, codes):
    got = await site.call("economics", **data)
    assert warnings(got)[: len(codes)] == codes
    assert got["daily_cost"] is None


async def test_economics_of_a_measured_exchanger(site):
    readings = FOULED | {"heat_power": 470}
    await site.add(readings, DATASHEET | PRICES)
    await site.past(readings | {"heat_power": 470e3}, 10)
    got = await site.call("economics")
    excess = site.coordinator.data.excess_return
    assert excess > 5
    assert got["daily_cost"] == pytest.approx(0.47 * 24 * excess * 0.3, rel=0.05)
