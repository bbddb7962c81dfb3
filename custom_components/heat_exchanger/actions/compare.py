"""`compare`: whether a water treatment or a device slows fouling, and what that is worth."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from typing import Any, Final

import voluptuous as vol
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv

from ..analysis.economics.appraisal import Tradeoff, burden_of, tradeoff_of
from ..analysis.economics.trials import Comparison, Finding, Level, Rate, Stretch, fouling_rate, weekly_stretches
from ..analysis.results import Day
from ..present.responses import Json, iso_date, percent, rounded
from ..settings.costs import COST_FIELDS, build_costs
from ..settings.field import Number, Settings
from ..settings.fields import RESISTANCE_LIMIT
from ..settings.schema import validator
from ..thermal.problem import InputError
from .calculator import inputs
from .calculator.answer import Remarks, async_answer, fine_resistance
from .calculator.inputs import RATE_SCALE, RUNNING_DAYS, needed
from .calculator.record import Record, async_record, money
from .common import async_register_action

CONTROL_ENTRY: Final = "control_entry_id"
TREATMENT_COST: Final = Number("treatment_yearly_cost", None, 0, 1e12, default=0)
INVESTMENT: Final = Number("treatment_investment", None, 0, 1e12, default=0)
CAPITAL_CHARGE: Final = Number("capital_charge", "%", 0, 100, default=15)
MONEY_FIELDS: Final = (TREATMENT_COST, INVESTMENT, CAPITAL_CHARGE, *COST_FIELDS, RESISTANCE_LIMIT, RUNNING_DAYS)
# A test of a clean exchanger may give any small figure, of either sign.
_TESTED: Final = Number("fouling_resistance", None, -1, 20)
_TESTS: Final = inputs.rows(
    {vol.Required("date"): cv.date, vol.Required(_TESTED.key): validator(_TESTED), vol.Optional("cleaned"): cv.boolean}
)
SCHEMA: Final = inputs.schema(
    MONEY_FIELDS,
    {
        vol.Optional(CONTROL_ENTRY): cv.string,
        **{vol.Optional(key): cv.date for key in ("start", "end", "control_start", "control_end")},
        **{vol.Optional(key): _TESTS for key in ("readings", "control_readings")},
    },
)
_OTHER_LOAD: Final = 5.0  # K of mean hot inlet


@dataclass(frozen=True, slots=True)
class _Arm:
    """The trial or its control."""

    rate: Rate
    start: date
    end: date
    days: list[Day]


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "compare", _async_compare, SCHEMA)


async def _async_compare(call: ServiceCall) -> Json:
    trial = await async_record(call, ATTR_CONFIG_ENTRY_ID)
    same = call.data.get(CONTROL_ENTRY) in {None, call.data.get(ATTR_CONFIG_ENTRY_ID)}
    control = trial if same else await async_record(call, CONTROL_ENTRY)
    return await async_answer(call, partial(_compare, trial, control, call.data))


def _compare(trial_record: Record, control_record: Record, data: Settings, remarks: Remarks) -> Json:
    trial_period, control_period = _periods(data, one_exchanger=trial_record is control_record)
    trial = _arm("trial", trial_record, data.get("readings"), *trial_period)
    control = _arm("control", control_record, data.get("control_readings"), *control_period)
    found = Comparison(trial.rate, control.rate)
    if found.may_have_levelled_off and found.verdict in {Finding.WORKS, Finding.WORSE}:
        remarks.add("may_have_levelled_off")
    ours, theirs = _mean_supply(trial.days), _mean_supply(control.days)
    if ours is not None and theirs is not None and abs(ours - theirs) > _OTHER_LOAD:
        remarks.add("different_temperatures", trial=remarks.number(ours), control=remarks.number(theirs))

    slowing = found.slowing_share
    shares = {key: remarks.texts.percent(value) for key, value in slowing._asdict().items()} if slowing else {}
    remarks.tell(f"verdict_{found.verdict}", **shares)
    return {
        "verdict": found.verdict.value,
        "slowing": percent(slowing and slowing.value),
        "slowing_low": percent(slowing and slowing.low),
        "slowing_high": percent(slowing and slowing.high),
        **_interval("difference", found.slowing, found.margin),
        "trial": _arm_json(trial),
        "control": _arm_json(control),
        "economics": _economics(found, trial_record, trial.days + control.days, data, remarks),
    }


def _periods(data: Settings, *, one_exchanger: bool) -> tuple[tuple[date, date], tuple[date, date]]:
    """Return the trial's and the control's days. One exchanger's control is, unless given, all that came before."""
    start, end = data.get("start", date.min), data.get("end", date.max)
    shares_history = one_exchanger and "readings" not in data and "control_readings" not in data
    if shares_history and ATTR_CONFIG_ENTRY_ID in data and start == date.min:
        raise InputError("trial_start_missing")
    if shares_history and start > date.min:
        control_start = data.get("control_start", date.min)
        control_end = data.get("control_end", start - timedelta(days=1) if control_start < start else date.max)
        if control_start <= end and start <= control_end:
            raise InputError("periods_overlap")
    elif "control_start" in data or "control_end" in data or "control_readings" in data:
        control_start, control_end = data.get("control_start", date.min), data.get("control_end", date.max)
    else:
        control_start, control_end = start, end
    periods = (start, end), (control_start, control_end)
    for first, last in periods:
        if last < first:
            raise InputError("period_reversed", start=first, end=last)
    return periods


def _arm(name: str, record: Record, tests: list[dict[str, Any]] | None, start: date, end: date) -> _Arm:
    if tests is not None:
        tests = sorted((test for test in tests if start <= test["date"] <= end), key=lambda test: test["date"])
        days, dates, stretches = [], [test["date"] for test in tests], _tested_stretches(tests)
    elif record.status is not None:
        days = [day for day in record.days if start <= day.date <= end]
        dates, stretches = [day.date for day in days if day.steady_hours], weekly_stretches(days, record.cleaned)
    else:
        raise InputError(f"{name}_missing")
    if (rate := fouling_rate(stretches, averaged=tests is None)) is None:
        raise InputError(f"{name}_too_short", count=len(dates))
    return _Arm(rate, dates[0], dates[-1], days)


def _tested_stretches(tests: list[dict[str, Any]]) -> list[Stretch]:
    stretches: list[list[Level]] = [[]]
    for test in tests:
        if test.get("cleaned"):
            stretches.append([])
        stretches[-1].append(Level(test["date"].toordinal(), test[_TESTED.key] / 1000, 0.0))
    return [*stretches]


def _mean_supply(days: list[Day]) -> float | None:
    supplies = [day.ports.hot_inlet for day in days if day.ports]
    return sum(supplies) / len(supplies) if supplies else None


def _interval(key: str, rate: float, margin: float) -> Json:
    ends = {key: rate, f"{key}_low": rate - margin, f"{key}_high": rate + margin}
    return {name: rounded(value, 4, RATE_SCALE) for name, value in ends.items()}


def _arm_json(arm: _Arm) -> Json:
    return _interval("fouling_rate", arm.rate.value, arm.rate.margin) | {
        "start": iso_date(arm.start),
        "end": iso_date(arm.end),
        "running_days": rounded(arm.rate.running_days, 0),
        "mean_fouling_resistance": fine_resistance(arm.rate.mean_resistance),
    }


def _economics(found: Comparison, record: Record, days: list[Day], data: Settings, remarks: Remarks) -> Json | None:
    costs = build_costs({**record.settings, **data})
    tradeoff = None if costs is None else tradeoff_of(costs, burden_of(costs, days), record.limit(data))
    if tradeoff is None:
        if TREATMENT_COST.key in data or INVESTMENT.key in data:
            raise InputError("input_missing", field="cleaning_cost")
        return None
    year, upkeep, investment = record.year(data, remarks), needed(data, TREATMENT_COST), needed(data, INVESTMENT)
    control = found.control.value

    def saving(slowing: float) -> float:
        return year * (tradeoff.daily_cost(control) - tradeoff.daily_cost(control - slowing)) - upkeep

    if found.verdict is not Finding.WORKS:
        remarks.add("saving_not_shown")
    best = saving(found.slowing)
    payback = investment / best if found.verdict is Finding.WORKS and best > 0 else None
    if payback is not None:
        remarks.tell("saves", value=best, currency=record.currency)
        remarks.tell("pays_back", value=payback or None)
    elif found.verdict is Finding.WORKS:
        remarks.tell("does_not_pay")
    return {
        "yearly_saving": money(best),
        "yearly_saving_low": money(saving(found.slowing - found.margin)),
        "yearly_saving_high": money(saving(found.slowing + found.margin)),
        "yearly_saving_after_capital": money(best - needed(data, CAPITAL_CHARGE) * investment),
        "payback_years": rounded(payback, 2),
        "trial_cleanings_a_year": _cleanings(tradeoff, found.trial, year),
        "control_cleanings_a_year": _cleanings(tradeoff, found.control, year),
        "running_days": rounded(year, 0),
        "currency": record.currency,
    }


def _cleanings(tradeoff: Tradeoff, rate: Rate, year: float) -> float | None:
    cycle = tradeoff.cheapest_cycle(rate.value)
    return rounded(year / cycle.running_days if cycle else 0.0, 2)
