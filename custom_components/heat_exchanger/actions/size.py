"""`size`: what to order so that a duty holds when fouled, and whether a given unit will do."""

from dataclasses import replace
from functools import partial
from typing import Final

from homeassistant.core import HomeAssistant, ServiceCall, callback

from ..present.responses import Json, percent, rounded
from ..settings.field import Number, Settings
from ..settings.fields import DESIGN_K, EXCHANGER_FIELDS, RESERVE_FIELDS
from ..thermal.exchange import Ports, check, lmtd, mean_difference
from ..thermal.geometry import Side
from ..thermal.performance import Unit, balanced_streams, is_steam_heated, quoted_unit
from ..thermal.problem import InputError
from ..thermal.rating import Inflow, deliver
from ..thermal.sizing import order_for
from .calculator import inputs
from .calculator.answer import Remarks, async_answer, fine_resistance, hourly, kilo, run_json, significant
from .calculator.inputs import FOULING, HEAT_POWER, PORT_FIELDS, in_si, needed
from .calculator.subject import Subject, subject_of
from .common import async_register_action

THICKNESS: Final = Number("deposit_thickness", "mm", 0, 10)
CONDUCTIVITY: Final = Number("deposit_conductivity", "W/(m·K)", 0.02, 20)
ALLOWED_DROPS: Final = {side: inputs.pressure_drop(f"allowed_{side}_pressure_drop") for side in Side}
NEED_FIELDS: Final = (*PORT_FIELDS, HEAT_POWER, FOULING, THICKNESS, CONDUCTIVITY, *ALLOWED_DROPS.values())
SCHEMA: Final = inputs.schema((*NEED_FIELDS, *EXCHANGER_FIELDS))
# An area typed in from this action's own answer has been rounded, and must still pass.
_ROUNDING: Final = 1e-3


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    async_register_action(hass, "size", _async_size, SCHEMA)


async def _async_size(call: ServiceCall) -> Json:
    return await async_answer(call, partial(_size, subject_of(call), call.data))


def _size(subject: Subject, data: Settings, remarks: Remarks) -> Json:
    exchanger = subject.exchanger
    if is_steam_heated(exchanger):
        raise InputError("steam_not_rated")
    remarks.about_datasheet(subject.settings)
    design = exchanger.design or (None,) * len(PORT_FIELDS)
    need = Ports(*(needed(data, field, value) for field, value in zip(PORT_FIELDS, design, strict=True)))
    check(need)
    fouling, power = _allowance(subject, data), in_si(data, HEAT_POWER, exchanger.power)
    streams = None if power is None else balanced_streams(exchanger, need, power)

    clean_k = exchanger.clean_k
    if DESIGN_K.key in data and exchanger.design_k and not any(field.key in data for field in RESERVE_FIELDS):
        clean_k = exchanger.design_k  # the new unit's, to which the installed one's reserve does not apply
    elif exchanger.clean_k_assumed and exchanger.geometry and streams:
        clean_k = exchanger.geometry.clean_k(*streams)
    else:
        remarks.about_clean_k(exchanger)
    order = order_for(need, clean_k, fouling, exchanger.arrangement)
    area = None if power is None else power * order.area_per_watt
    remarks.tell("order_for", hot=order.ports.hot_outlet, cold=order.ports.cold_outlet)
    remarks.tell("area_is", value=area, clean=significant(area, order.fouled_k / clean_k))
    return {
        "order_hot_outlet": rounded(order.ports.hot_outlet, 2),
        "order_cold_outlet": rounded(order.ports.cold_outlet, 2),
        "order_power": kilo(None if power is None else power * order.ports.cold_rise / need.cold_rise),
        "area": significant(area),
        "clean_area": significant(area, order.fouled_k / clean_k),
        "phi": rounded(order.phi, 4),
        "clean_phi": rounded(order.clean_phi, 4),
        "lmtd": rounded(lmtd(need), 2),
        "clean_k": significant(clean_k),
        "fouled_k": significant(order.fouled_k),
        "cleanliness": percent(order.fouled_k / clean_k),
        "fouling_resistance": fine_resistance(fouling),
        "hot_flow": hourly(streams[0].volume_flow if streams else None),
        "cold_flow": hourly(streams[1].volume_flow if streams else None),
        "check": _check(subject, data, need, power, fouling, remarks),
    }


def _allowance(subject: Subject, data: Settings) -> float:
    resistance, thickness = in_si(data, FOULING), in_si(data, THICKNESS)
    if thickness is not None:
        if resistance is not None:
            raise InputError("allowance_given_twice")
        return thickness / needed(data, CONDUCTIVITY, subject.exchanger.deposit_conductivity)
    if (fouling := subject.fouling if resistance is None else resistance) is None:
        raise InputError("allowance_missing")
    return fouling


def _candidate(subject: Subject, need: Ports, power: float) -> Unit | None:
    """Return the unit to check. A bare area and k are taken as quoted for the need's own flows."""
    unit = subject.unit
    return unit if unit is None or unit.follows_flow else quoted_unit(subject.exchanger, unit.area, need, power)


def _check(
    subject: Subject, data: Settings, need: Ports, power: float | None, fouling: float, remarks: Remarks
) -> Json | None:
    allowed = {side: limit for side, field in ALLOWED_DROPS.items() if (limit := in_si(data, field)) is not None}
    if power is None or (unit := _candidate(subject, need, power)) is None:
        if allowed:
            raise InputError("nothing_to_check")
        return None
    unit = replace(unit, fouling=fouling)
    hot, cold = balanced_streams(subject.exchanger, need, power)
    run = deliver(unit, Inflow(need.hot_inlet, hot.mass_flow), Inflow(need.cold_inlet, cold.mass_flow))
    remarks.about_run(run)

    margin = unit.k(hot, cold) * unit.area * mean_difference(need, unit.exchanger.arrangement) / power - 1
    verdicts: dict[str, bool | None] = {"temperatures_ok": margin >= -_ROUNDING}
    passes: bool | None = verdicts["temperatures_ok"]
    for side in Side:
        drop, within = run.pressure_drop(side), None
        if side in allowed and drop is None:
            remarks.add("pressure_drop_not_checked", side=remarks.say(f"{side}_side"))
            passes = None if passes else passes
        elif side in allowed and drop is not None:
            within = drop.total <= allowed[side] * (1 + _ROUNDING)
            passes = within and passes
        verdicts[f"{side}_pressure_drop_ok"] = within
    if passes is not None:
        remarks.tell(
            "unit_passes" if passes else "unit_fails", margin=remarks.texts.number(100 * margin, 1, signed=True)
        )
    return {"passes": passes, **verdicts, "area_margin": percent(margin), **run_json(run)}
