"""`rate`: the hot flow that a duty needs, or what given flows deliver, with the remedies side by side."""

from functools import partial
from typing import Final

from homeassistant.core import HomeAssistant, ServiceCall, callback

from ..analysis.results import DataStatus, Operation
from ..present.responses import Json, percent, rounded
from ..settings.field import Number, Settings
from ..settings.fields import EXCHANGER_FIELDS
from ..thermal.geometry import Side
from ..thermal.performance import Unit
from ..thermal.problem import InputError
from ..thermal.rating import Inflow, Run, deliver, demand
from ..thermal.remedies import Outcome, Steps, try_remedies
from .calculator import inputs
from .calculator.answer import Remarks, async_answer, run_json, run_summary, side_json, significant
from .calculator.inputs import COLD_FLOW, COLD_INLET, COLD_OUTLET, FOULING, HOT_FLOW, HOT_INLET, in_si, needed
from .calculator.subject import Subject, subject_of
from .common import async_register_action

# The defaults are the steps that Zhadnov took.
STEP_FIELDS: Final = (
    Number("raise_hot_inlet_by", "K", 0, 50, default=5),
    Number("raise_hot_flow_by", "%", 0, 300, default=30),
    Number("add_surface", "%", 0, 300, default=20),
)
RUN_FIELDS: Final = (FOULING, HOT_INLET, COLD_INLET, COLD_OUTLET, COLD_FLOW, HOT_FLOW)
SCHEMA: Final = inputs.schema((*RUN_FIELDS, *STEP_FIELDS, *EXCHANGER_FIELDS))


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "rate", _async_rate, SCHEMA)


async def _async_rate(call: ServiceCall) -> Json:
    return await async_answer(call, partial(_rate, subject_of(call), call.data))


def _rate(subject: Subject, data: Settings, remarks: Remarks) -> Json:
    unit = subject.fouled(in_si(data, FOULING))
    run = _run(unit, data, _usual(subject, unit))
    remarks.about_unit(unit, observed=subject.unit is not subject.described)
    remarks.about_datasheet(subject.settings)
    remarks.about_run(run)
    outcomes = try_remedies(run, Steps(*(needed(data, field) for field in STEP_FIELDS)), subject.heating)
    figures, remedies = run_json(run), [_remedy(outcome, run, remarks) for outcome in outcomes]
    remarks.tell("rated", **{key: figures[key] for key in ("power", "cold_outlet", "hot_flow", "hot_outlet")})
    gains = (f"{each['name']} {remarks.texts.number(each['power_gain'], 1, signed=True)} %" for each in remedies[1:])
    remarks.tell("remedies_gain", gains="; ".join(gains).lower())
    return figures | {
        "boundary_outdoor_temperature": rounded(outcomes[0].boundary, 1),
        "remedies": remedies,
        "hot": side_json(unit, Side.HOT, run.hot, run.cold),
        "cold": side_json(unit, Side.COLD, run.cold, run.hot),
    }


def _usual(subject: Subject, unit: Unit) -> Operation:
    """Return what stands in for missing inputs: the present readings if they have flows, else the datasheet."""
    now, design = subject.operation, subject.exchanger.design
    if now.ports and now.hot_flow and now.cold_flow:
        return now
    if design and unit.point:
        return Operation(
            DataStatus.OK, design, hot_flow=unit.point.hot.volume_flow, cold_flow=unit.point.cold.volume_flow
        )
    return Operation(now.status, now.ports or design)


def _run(unit: Unit, data: Settings, usual: Operation) -> Run:
    hot_inlet = needed(data, HOT_INLET, usual.ports.hot_inlet if usual.ports else None)
    cold_inlet = needed(data, COLD_INLET, usual.ports.cold_inlet if usual.ports else None)
    cold = Inflow(cold_inlet, needed(data, COLD_FLOW, usual.cold_flow), by_volume=True)
    if (cold_outlet := in_si(data, COLD_OUTLET)) is not None:
        return demand(unit, hot_inlet, cold, cold_outlet, in_si(data, HOT_FLOW))
    if (hot_flow := in_si(data, HOT_FLOW, usual.hot_flow)) is None:
        raise InputError("rating_goal_missing")
    return deliver(unit, Inflow(hot_inlet, hot_flow, by_volume=True), cold)


def _remedy(outcome: Outcome, as_is: Run, remarks: Remarks) -> Json:
    return {
        "remedy": outcome.remedy,
        "name": remarks.say(f"remedy_{outcome.remedy}"),
        "power_gain": percent(outcome.run.power / as_is.power - 1),
        "boundary_outdoor_temperature": rounded(outcome.boundary, 1),
        **run_summary(outcome.run),
        "area": significant(outcome.run.unit.area),
    }
