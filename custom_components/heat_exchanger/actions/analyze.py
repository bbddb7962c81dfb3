"""`analyze`: what one test reading, or the mean of several, says about fouling."""

from functools import partial
from statistics import fmean, stdev
from typing import Any, Final

import voluptuous as vol
from homeassistant.core import HomeAssistant, ServiceCall, callback

from ..analysis.outlook.alarm import condition, limits_as_cleanliness
from ..analysis.results import Estimate
from ..present.responses import Json, percent, rounded
from ..settings.build import build_limits
from ..settings.field import Settings
from ..settings.fields import CLEANLINESS_LIMIT, EXCHANGER_FIELDS, RESISTANCE_LIMIT
from ..settings.schema import optional
from ..thermal.diagnosis import Diagnosis, Reading, diagnose
from ..thermal.exchange import Ports, lmtd
from ..thermal.fouling import classify
from ..thermal.geometry import Coil, Side, Stream
from ..thermal.heating import boundary_outdoor_temperature
from ..thermal.performance import is_steam_heated
from .calculator import inputs
from .calculator.answer import (
    Remarks,
    async_answer,
    effectiveness_of,
    fine_resistance,
    fluid_json,
    hourly,
    kilo,
    ports_json,
    side_json,
    significant,
)
from .calculator.inputs import COLD_FLOW, HEAT_POWER, HOT_FLOW, PORT_FIELDS, in_si, needed
from .calculator.subject import Subject, subject_of
from .common import async_register_action

READING_FIELDS: Final = (*PORT_FIELDS, HOT_FLOW, COLD_FLOW, HEAT_POWER)
SCHEMA: Final = inputs.schema(
    (*READING_FIELDS, CLEANLINESS_LIMIT, RESISTANCE_LIMIT, *EXCHANGER_FIELDS),
    {vol.Optional("readings"): inputs.rows(optional(READING_FIELDS))},
)
_PINCH: Final = 1.0  # K
_POOR_BALANCE: Final = 0.1
_NOTICEABLY_BETTER: Final = 1.01


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "analyze", _async_analyze, SCHEMA)


async def _async_analyze(call: ServiceCall) -> Json:
    return await async_answer(call, partial(_analyze, subject_of(call), call.data))


def _analyze(subject: Subject, data: Settings, remarks: Remarks) -> Json:
    readings = [_reading(subject, {**data, **row}) for row in data.get("readings") or [{}]]
    found = [diagnose(subject.exchanger, subject.unit, reading, subject.clean_phi) for reading in readings]
    remarks.about_datasheet(subject.settings)
    for each in found:
        _remark(subject, each, remarks)
    rows = [_verdict(subject, [each]) | _figures(subject, each) for each in found]
    answer = rows[0] if len(rows) == 1 else _together(subject, found, rows)
    if answer["condition"]:
        remarks.tell(f"is_{answer['condition']}", value=answer["fouling_resistance"])
    remarks.tell("cleanliness_is", value=answer["cleanliness"])
    remarks.tell("boundary_is", value=answer["boundary_outdoor_temperature"])
    remarks.tell("duty_is", value=answer["power"])
    remarks.tell("phi_is", value=answer["phi"])
    return answer


def _together(subject: Subject, found: list[Diagnosis], rows: list[Json]) -> Json:
    resistances = [each.resistance for each in found if each.resistance is not None]
    spread = fine_resistance(stdev(resistances)) if len(resistances) > 1 else None
    mean: Json = _mean(rows)
    return mean | _verdict(subject, found) | {"fouling_resistance_spread": spread, "readings": rows}


def _reading(subject: Subject, data: Settings) -> Reading:
    now = subject.operation
    present = now.ports or (None,) * len(PORT_FIELDS)
    ports = Ports(*(needed(data, field, value) for field, value in zip(PORT_FIELDS, present, strict=True)))
    # The present duty belongs to the present temperatures alone.
    typed = any(field.key in data for field in READING_FIELDS)
    power = in_si(data, HEAT_POWER, None if typed else now.duty or None)
    return Reading(ports, in_si(data, HOT_FLOW), in_si(data, COLD_FLOW), power)


def _verdict(subject: Subject, found: list[Diagnosis]) -> Json:
    known = [(each.resistance, each.design_clean_k) for each in found if each.resistance is not None]
    resistance = cleanliness = boundary = thickness = judged = None
    if known:
        resistance, clean_k = map(fmean, zip(*known, strict=True))
        thickness = max(resistance, 0.0) * subject.exchanger.deposit_conductivity
        # A reading far better than clean at a low flow has no cleanliness at the design flow.
        if (drag := 1 + clean_k * resistance) > 0:
            cleanliness = 1 / drag
        judged = _condition(subject, resistance, clean_k)
    if cleanliness is not None and (heating := subject.heating):
        boundary = boundary_outdoor_temperature(*heating, cleanliness)
    return {
        "condition": judged,
        "resistance_class": None if resistance is None else classify(resistance),
        "fouling_resistance": fine_resistance(resistance),
        "cleanliness": percent(cleanliness),
        "deposit_thickness": rounded(thickness, 3, 1e3),
        "boundary_outdoor_temperature": rounded(boundary, 1),
    }


def _condition(subject: Subject, resistance: float, clean_k: float) -> str:
    """Judge a reading as the alarm judges an estimate that has no doubt in it."""
    limit = max(limits_as_cleanliness(build_limits(subject.settings), clean_k).values())
    cleanliness = 1 / (1 + clean_k * max(resistance, 0.0))
    exact = Estimate(
        cleanliness, cleanliness, cleanliness, resistance, resistance, resistance, cleanliness * clean_k, 0.0
    )
    return condition(exact, limit).value


def _figures(subject: Subject, found: Diagnosis) -> Json:
    duty, geometry = found.duty, subject.exchanger.geometry
    liquid = duty if duty and duty.hot.mass_flow else None
    figures = {
        "method": None if found.resistance is None else "resistance" if found.clean_k else "phi",
        "phi": rounded(found.phi, 4),
        "phi_ratio": rounded(found.phi_ratio, 4),
        "lmtd": rounded(lmtd(found.ports), 2),
        "effectiveness": effectiveness_of(found.ports),
        "power": kilo(duty.power if duty else None),
        "k": significant(found.k),
        "clean_k": significant(found.clean_k),
        "beta": rounded(found.beta, 3),
        **ports_json(found.ports),
        "hot_flow": hourly(liquid.hot.volume_flow if liquid else None),
        "cold_flow": hourly(duty.cold.volume_flow if duty else None),
        "flow_ratio": significant(liquid.cold.mass_flow / liquid.hot.mass_flow if liquid else None),
        "heat_balance_error": percent(duty.balance_error if duty else None),
    }
    if isinstance(geometry, Coil):
        girth = geometry.area / geometry.tube_length
        figures |= {"k_per_metre": significant(found.k, girth), "clean_k_per_metre": significant(found.clean_k, girth)}
    return figures | _sides(subject, found)


def _sides(subject: Subject, found: Diagnosis) -> Json:
    exchanger, duty = subject.exchanger, found.duty
    if duty is None:
        return {
            "hot": fluid_json(Stream(exchanger.hot_fluid, 0.0, found.ports.hot_mean)),
            "cold": fluid_json(Stream(exchanger.cold_fluid, 0.0, found.ports.cold_mean)),
        }
    return {
        "hot": None if is_steam_heated(exchanger) else side_json(subject.unit, Side.HOT, duty.hot, duty.cold),
        "cold": side_json(subject.unit, Side.COLD, duty.cold, duty.hot),
    }


def _remark(subject: Subject, found: Diagnosis, remarks: Remarks) -> None:
    duty, unit = found.duty, subject.unit
    if found.resistance is None:
        remarks.add("no_reference")
    elif unit and found.clean_k:
        remarks.about_unit(unit, observed=unit is not subject.described)
    else:
        remarks.add("phi_depends_on_flow")
        remarks.about_clean_k(subject.exchanger)
    if (found.beta or found.phi_ratio or 0) > _NOTICEABLY_BETTER:
        remarks.add("better_than_clean")
    if min(found.ports.hot_end, found.ports.cold_end) < _PINCH:
        remarks.add("pinched")
    if duty is None:
        return
    if duty.balance_error is not None and abs(duty.balance_error) > _POOR_BALANCE:
        remarks.add("poor_heat_balance", value=remarks.number(100 * abs(duty.balance_error)))
    if is_steam_heated(subject.exchanger):
        remarks.add("steam_is_relative")
    else:
        remarks.about_side(unit, Side.HOT, duty.hot)
    remarks.about_side(unit, Side.COLD, duty.cold)


def _mean(values: list[Any]) -> Any:
    """Return the mean of like answers, key by key; None where they are not all numbers and differ."""
    if all(isinstance(value, dict) for value in values):
        return {key: _mean([value.get(key) for value in values]) for key in values[0]}
    if all(isinstance(value, float) for value in values):
        return significant(fmean(values))
    return values[0] if values.count(values[0]) == len(values) else None
