"""Hot water with circulation: the exchanger's own inlet and flow, from the cold main and the loop that join there."""

from collections.abc import Mapping
from typing import Final

import numpy as np

from ...thermal.fluids import WATER
from ..readings import Floats

# °C. They set only a density, where the streams are not probed before they join.
_USUAL_MAIN: Final = 10.0
_USUAL_LOOP: Final = 50.0
_LEAST_HEATING: Final = 1.0  # K; the flow of a stream that is heated less cannot be told from its duty


def join(ports: Floats, columns: Mapping[str, Floats], *, apart: bool) -> dict[str, Floats]:
    """Return the columns that follow from the others. `apart`: the third of the ports is the cold main."""
    hot_inlet, hot_outlet, inlet, outlet = ports
    unknown = np.full(len(inlet), np.nan)
    if not apart:
        if not columns.keys() >= {"make_up_flow", "circulation_flow"}:
            return {}
        mass = columns["make_up_flow"] * WATER.density(_USUAL_MAIN)
        mass = mass + columns["circulation_flow"] * WATER.density(_USUAL_LOOP)
        return _total_flow(columns, mass, (inlet + outlet) / 2)

    loop = columns.get("circulation_temperature", unknown)
    drawn = columns.get("make_up_flow", unknown) * WATER.density(inlet)
    circulated = columns.get("circulation_flow", unknown) * WATER.density(loop)
    measured = drawn + circulated
    total = _mass(columns, "cold", (_either(loop, inlet) + outlet) / 2)
    drawn, circulated = _either(drawn, total - circulated), _either(circulated, total - drawn)

    if not np.isfinite(drawn + circulated).all():
        primary = _mass(columns, "hot", (hot_inlet + hot_outlet) / 2) * _heat(hot_outlet, hot_inlet)
        duty = _either(_either(columns.get("power", unknown), primary), columns.get("metered_power", unknown))
        # J/kg that each stream takes up.
        of_main, of_loop = _heat(inlet, outlet), _heat(loop, outlet)
        drawn = _either(drawn, _flow(duty - circulated * of_loop, of_main))
        drawn = _either(drawn, _flow(duty - total * of_loop, of_main - of_loop))
        circulated = _either(_either(circulated, total - drawn), _flow(duty - drawn * of_main, of_loop))

    drawn, circulated = np.maximum(drawn, 0.0), np.maximum(circulated, 0.0)
    # From 5 to 70 °C water's heat capacity keeps within 0.3 % of its mean, so enthalpy mixes as temperature does.
    share = circulated / np.maximum(drawn + circulated, np.finfo(float).tiny)
    mixed = inlet + share * (loop - inlet)
    return {"cold_main": inlet, "cold_inlet": mixed} | _total_flow(columns, measured, (mixed + outlet) / 2)


def _either(first: Floats, second: Floats) -> Floats:
    return np.where(np.isnan(first), second, first)


def _heat(colder: Floats, warmer: Floats) -> Floats:
    return WATER.heat_capacity((colder + warmer) / 2) * (warmer - colder)


def _flow(duty: Floats, heat: Floats) -> Floats:
    """Return the kg/s that carry a duty. A stream that is not heated is taken to stand."""
    flow: Floats = duty / np.where(heat < _LEAST_HEATING * WATER.heat_capacity(_USUAL_LOOP), np.inf, heat)
    return flow


def _mass(columns: Mapping[str, Floats], side: str, temperature: Floats) -> Floats:
    if f"{side}_mass_flow" in columns:
        return columns[f"{side}_mass_flow"]
    mass: Floats = columns.get(f"{side}_flow", np.nan) * WATER.density(temperature)
    return mass


def _total_flow(columns: Mapping[str, Floats], mass: Floats, temperature: Floats) -> dict[str, Floats]:
    """Return the sum of two measured flows as the cold flow, unless that has a meter of its own."""
    if "cold_flow" in columns or "cold_mass_flow" in columns:
        return {}
    return {"cold_flow": mass / WATER.density(temperature)}
