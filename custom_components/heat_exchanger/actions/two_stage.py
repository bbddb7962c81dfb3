"""`two_stage`: a two-stage hot-water scheme at one set of conditions, and a table over others."""

from functools import partial
from typing import Any, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv

from ..analysis.readings import HOUR
from ..present.responses import Json, rounded
from ..settings.field import Choice, Field, Number, Settings, check_number, value_of
from ..settings.fields import EXCHANGER_FIELDS
from ..settings.schema import optional
from ..thermal.geometry import Side
from ..thermal.performance import Unit
from ..thermal.problem import InputError
from ..thermal.two_stage import Conditions, Scheme, State, operate
from .calculator import inputs
from .calculator.answer import Remarks, async_answer, hourly, kilo, run_json, significant, total_drop
from .calculator.inputs import COLD_FLOW, COLD_INLET, COLD_OUTLET, FOULING, HOT_INLET, in_si, needed
from .calculator.subject import Subject, configured, subject_of
from .common import async_register_action

STAGES: Final = ("first_stage", "second_stage")
SCHEME: Final = Choice("scheme", tuple(map(str, Scheme)), Scheme.MIXED.value)
TAP_FIELDS: Final = (HOT_INLET, COLD_INLET, COLD_OUTLET, COLD_FLOW)
HEATING_FIELDS: Final = (inputs.temperature("heating_return"), inputs.flow("heating_flow"))
CONDITION_FIELDS: Final = {field.key: field for field in (*TAP_FIELDS, *HEATING_FIELDS)}
STAGE_FOULING: Final = {stage: inputs.fouling(f"{stage}_fouling_resistance") for stage in STAGES}
CAP: Final = inputs.pressure_drop("first_stage_max_pressure_drop")
VARY: Final = Choice("vary", tuple(CONDITION_FIELDS))
VARY_TO: Final = Number("vary_to", None, -40, 100_000)
VARY_STEPS: Final = Number("vary_steps", None, 2, 30, default=6, whole=True)
OWN_FIELDS: Final[tuple[Field, ...]] = (
    SCHEME,
    *CONDITION_FIELDS.values(),
    FOULING,
    *STAGE_FOULING.values(),
    CAP,
    VARY,
    VARY_TO,
    VARY_STEPS,
)
SCHEMA: Final = inputs.schema(
    (*OWN_FIELDS, *EXCHANGER_FIELDS),
    {
        **{vol.Optional(f"{stage}_entry_id"): cv.string for stage in STAGES},
        **{vol.Optional(stage): vol.Schema(optional(EXCHANGER_FIELDS)) for stage in STAGES},
        vol.Optional("conditions"): inputs.rows(optional(CONDITION_FIELDS.values())),
    },
)
_SOLVED: Final = 1.001  # a drop that was solved to equal its cap
_HEADLINE: Final = ("power", "first_stage_share", "between_stages", "hot_flow", "network_return")
_UNMET: Final = frozenset({"duty_unreachable", "duty_needs_more_flow", "heating_starved"})


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "two_stage", _async_two_stage, SCHEMA)


async def _async_two_stage(call: ServiceCall) -> Json:
    subjects = []
    for stage in STAGES:
        entry_field = f"{stage}_entry_id"
        subject = configured(call, entry_field) if entry_field in call.data else subject_of(call)
        subjects.append(subject.changed(call.data.get(stage, {})))
    return await async_answer(call, partial(_two_stage, subjects, call.data))


def _two_stage(subjects: list[Subject], data: Settings, remarks: Remarks) -> Json:
    first, second = (_unit(stage, subject, data, remarks) for stage, subject in zip(STAGES, subjects, strict=True))
    scheme, cap = Scheme(value_of(data, SCHEME)), in_si(data, CAP)
    work_out = partial(operate, scheme, first, second, cap=cap)
    data = _present_readings(*subjects) | dict(data)
    state = work_out(_conditions(data))
    _remark(state, cap, remarks)
    answer: Json = {"scheme": scheme.value, **_summary(state, first)} | {
        "first_stage": state.first and run_json(state.first),
        "second_stage": state.second and run_json(state.second),
    }
    remarks.tell("staged", **{key: answer[key] for key in _HEADLINE})
    table = []
    for row in _table_rows(data):
        given = {key: rounded(row.get(key), 3) for key in CONDITION_FIELDS}
        try:
            table.append(given | {"reachable": True} | _table_figures(work_out(_conditions(row)), first))
        except InputError as error:
            if error.key not in _UNMET:
                raise
            table.append(given | {"reachable": False, "reason": remarks.say(error.key, **error.placeholders)})
    return answer | {"table": table}


def _unit(stage: str, subject: Subject, data: Settings, remarks: Remarks) -> Unit:
    # A stage that is a configured exchanger of its own keeps its own fouling.
    shared = None if f"{stage}_entry_id" in data else in_si(data, FOULING)
    unit = subject.fouled(in_si(data, STAGE_FOULING[stage], shared))
    remarks.about_datasheet(subject.settings)
    remarks.about_unit(unit, observed=subject.unit is not subject.described)
    return unit


def _present_readings(first: Subject, second: Subject) -> dict[str, float]:
    """Return the conditions that configured stages measure now, in users' units."""
    readings = {}
    if ports := first.operation.ports:
        readings[COLD_INLET.key] = ports.cold_inlet
    if ports := second.operation.ports:
        readings |= {HOT_INLET.key: ports.hot_inlet, COLD_OUTLET.key: ports.cold_outlet}
    if flow := second.operation.cold_flow or first.operation.cold_flow:
        readings[COLD_FLOW.key] = flow * HOUR
    return readings


def _conditions(data: Settings) -> Conditions:
    hot_inlet, cold_inlet, cold_outlet, cold_flow = (needed(data, field) for field in TAP_FIELDS)
    return Conditions(hot_inlet, cold_inlet, cold_outlet, cold_flow, *(in_si(data, field) for field in HEATING_FIELDS))


def _table_rows(data: Settings) -> list[dict[str, Any]]:
    """Return the listed conditions, then the range from the main value to `vary_to`."""
    rows = [{**data, **row} for row in data.get("conditions", ())]
    if VARY.key not in data and VARY_TO.key not in data:
        return rows
    if (field := CONDITION_FIELDS.get(data.get(VARY.key, ""))) is None:
        raise InputError("input_missing", field=VARY.key)
    needed(data, field)
    start, end, steps = data[field.key], needed(data, VARY_TO), value_of(data, VARY_STEPS)
    check_number(field, end)
    return rows + [{**data, field.key: start + (end - start) * step / (steps - 1)} for step in range(steps)]


def _summary(state: State, unit: Unit) -> Json:
    density = unit.exchanger.hot_fluid.density
    return {
        "power": kilo(state.power),
        "cold_outlet": rounded(state.cold_outlet, 2),
        "between_stages": rounded(state.between, 2),
        "first_stage_share": rounded((state.first.power if state.first else 0.0) / state.power, 1, 100),
        "hot_flow": hourly(state.second.hot.volume_flow if state.second else 0.0),
        "network_flow": hourly(state.network.flow / density(state.network.temperature)),
        "network_return": rounded(state.network.temperature, 2),
        "bypass_flow": hourly(state.bypass.flow / density(state.bypass.temperature)),
        "heating_supply": rounded(state.heating_supply, 2),
    }


def _table_figures(state: State, unit: Unit) -> Json:
    figures = _summary(state, unit)
    for stage, run in zip(STAGES, (state.first, state.second), strict=True):
        figures |= {
            f"{stage}_power": kilo(run.power if run else 0.0),
            f"{stage}_k": significant(run.k if run else None),
            f"{stage}_hot_pressure_drop": total_drop(run.pressure_drop(Side.HOT)) if run else 0.0,
        }
    return figures


def _remark(state: State, cap: float | None, remarks: Remarks) -> None:
    for stage, run in zip(STAGES, (state.first, state.second), strict=True):
        if run:
            remarks.about_run(run, f"{remarks.say(stage)}. ")
    if state.second is None:
        remarks.add("first_stage_is_enough", value=remarks.number(state.cold_outlet))
    if cap is not None and (state.first_pressure_drop or 0.0) > cap * _SOLVED:
        remarks.add("cap_exceeded")
