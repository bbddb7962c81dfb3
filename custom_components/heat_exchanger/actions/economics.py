"""`economics`: what fouling costs a day, and the cheapest interval between cleanings."""

from functools import partial
from typing import Final

from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.util import dt as dt_util

from ..analysis.economics.appraisal import Appraisal, appraise, tradeoff_of
from ..analysis.economics.costs import Costs
from ..analysis.readings import DAY
from ..present.responses import Json, rounded
from ..settings.costs import COST_FIELDS, build_costs
from ..settings.field import Number, Settings
from ..settings.fields import RESISTANCE_LIMIT
from ..thermal.problem import InputError
from .calculator import inputs
from .calculator.answer import Remarks, async_answer, fine_resistance
from .calculator.inputs import FOULING, HEAT_POWER, HOT_OUTLET, RATE_SCALE, RATE_UNIT, RUNNING_DAYS, in_si, needed
from .calculator.record import Record, async_record, money
from .common import async_register_action

EXCESS_RETURN: Final = Number("excess_return_temperature", "K", 0, 100)
EXTRA_DROP: Final = Number("extra_pressure_drop", "kPa", 0, 2000)
PUMPED_FLOW: Final = inputs.flow("pumped_flow")
FOULING_RATE: Final = Number("fouling_rate", RATE_UNIT, 0, 20)
STATE_FIELDS: Final = (FOULING, FOULING_RATE, HEAT_POWER, EXCESS_RETURN, HOT_OUTLET, EXTRA_DROP, PUMPED_FLOW)
SCHEMA: Final = inputs.schema((*COST_FIELDS, *STATE_FIELDS, RESISTANCE_LIMIT, RUNNING_DAYS))


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "economics", _async_economics, SCHEMA)


async def _async_economics(call: ServiceCall) -> Json:
    record = await async_record(call, ATTR_CONFIG_ENTRY_ID)
    return await async_answer(call, partial(_economics, record, call.data))


def _economics(record: Record, data: Settings, remarks: Remarks) -> Json:
    if (costs := build_costs({**record.settings, **data})) is None:
        raise InputError("prices_missing")
    found = _appraisal(costs, record, data)
    if costs.pumping is not None and found.pumping_cost is None:
        remarks.add("pumping_unknown")
    if costs.return_penalty is not None and found.return_cost is None:
        remarks.add("excess_return_unknown")
    if found.tradeoff is None:
        remarks.add("cleaning_cost_unknown")
    elif found.cycle is None:
        remarks.add("no_growth_known")
    elif found.burden is None:
        remarks.add("interval_from_limit_alone")

    cycle = found.cycle
    remarks.tell("costs_a_day", value=found.daily_cost, currency=record.currency)
    remarks.tell("limit_every" if found.limited else "cheapest_every", days=cycle and round(cycle.running_days))
    year = record.year(data, remarks) if cycle else 0.0
    return {
        "daily_cost": money(found.daily_cost),
        "pumping_cost": money(found.pumping_cost),
        "return_penalty_cost": money(found.return_cost),
        "cleaning_interval": rounded(found.interval, 0),
        "limited": found.limited,
        "resistance_at_cleaning": fine_resistance(cycle.running_days * found.rate if cycle and found.rate else None),
        "cleanings_a_year": rounded(year / cycle.running_days if cycle else None, 2),
        "yearly_cost": money(year * cycle.daily_cost if cycle else None),
        "fouling_rate": rounded(found.rate, 4, RATE_SCALE),
        "currency": record.currency,
    }


def _appraisal(costs: Costs, record: Record, data: Settings) -> Appraisal:
    """Return what the exchanger's history shows, with typed figures in place of measured ones."""
    status, measured = record.status, Appraisal()
    if status is not None:
        measured = appraise(costs, record.days, record.cleanings, status, dt_util.get_default_time_zone())
    pumping, penalty = _typed_pumping(costs, data), _typed_penalty(costs, record, data)
    today = Appraisal(
        measured.pumping_cost if pumping is None else pumping, measured.return_cost if penalty is None else penalty
    )
    burden = measured.burden
    if (pumping is not None or penalty is not None) and today.daily_cost is not None:
        resistance = in_si(data, FOULING, status.estimate.resistance if status and status.estimate else None)
        burden = today.daily_cost / resistance if resistance and resistance > 0 else None
    tradeoff = tradeoff_of(costs, burden, record.limit(data))
    return Appraisal(today.pumping_cost, today.return_cost, burden, in_si(data, FOULING_RATE, measured.rate), tradeoff)


def _typed_pumping(costs: Costs, data: Settings) -> float | None:
    if (drop := in_si(data, EXTRA_DROP)) is None:
        return None
    return costs.of_pumping(drop * needed(data, PUMPED_FLOW) * DAY)


def _typed_penalty(costs: Costs, record: Record, data: Settings) -> float | None:
    if (excess := in_si(data, EXCESS_RETURN)) is None:
        return None
    now = record.status.operation if record.status else None
    hot_outlet = None
    if costs.penalty_free_return is not None:
        hot_outlet = needed(data, HOT_OUTLET, now.ports.hot_outlet if now and now.ports else None)
    return costs.of_return(needed(data, HEAT_POWER, now.duty if now else None) * DAY, excess, hot_outlet)
