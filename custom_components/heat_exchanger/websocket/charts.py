"""The series behind the exchanger card's two charts."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Final

from homeassistant.util import dt as dt_util

from ..analysis.results import Day, Forecast, Projection, Status
from ..present.responses import Json, iso_date, percent, rounded
from ..runtime.background import async_analyse
from ..storage.journal import LoggedCleaning
from ..thermal.heating import HeatingSystem, boundary_outdoor_temperature
from .command import Call, command

SEASON_DAYS: Final = 365
SUPPLY_CHANGES: Final = (-20, -10, 0, 10)  # K
FLOW_FACTORS: Final = (0.6, 0.8, 1.0, 1.2)


@command("season")
async def season(call: Call) -> Json:
    """Answer with the season chart's series."""
    days = await call.history.async_days()
    return season_json(days, call.history.cleanings(), call.entry.runtime_data.coordinator.data.forecast)


@command("boundary_curves")
async def boundary_curves(call: Call) -> Json:
    """Answer with the boundary chart's series."""
    return await async_analyse(call.hass, boundary_curves_json, call.entry.runtime_data.coordinator.data)


def season_json(days: Sequence[Day], cleanings: Sequence[LoggedCleaning], forecast: Forecast) -> Json:
    """Return the last year of measured days, with the cleanings and the forecast."""
    measured = [day for day in days if day.steady_hours and None not in (day.cleanliness, day.low, day.high)]
    return {
        "days": [point_json(day) for day in measured if (measured[-1].date - day.date).days < SEASON_DAYS],
        "forecast": [point_json(projection) for projection in forecast.path],
        "cleanings": [
            {
                "date": iso_date(dt_util.as_local(dt_util.utc_from_timestamp(cleaning.time)).date()),
                "source": "detected" if cleaning.detected else "recorded",
            }
            for cleaning in cleanings
        ],
    }


def point_json(day: Day | Projection) -> Json:
    """Return one day's cleanliness with its interval."""
    return {
        "date": iso_date(day.date),
        "cleanliness": percent(day.cleanliness),
        "low": percent(day.low),
        "high": percent(day.high),
    }


def boundary_curves_json(status: Status) -> Json:
    """Return the boundary temperature against cleanliness for several supplies and flows (Zhadnov's figure 8)."""
    now = 100 * status.estimate.cleanliness if status.estimate else 100
    grid = range(10 if now < 20 else 20, max(100, 10 * math.ceil(now / 10)) + 1, 2)
    families: Json = {"hot_inlet": [], "hot_flow": [], "cold_flow": []}
    if status.heating:
        present, capability = status.heating
        for family, value, system in _variants(present):
            boundaries = (boundary_outdoor_temperature(system, capability, point / 100) for point in grid)
            families[family].append(
                {
                    "value": rounded(value, 1),
                    "present": system == present,
                    "boundary": [rounded(boundary, 2) for boundary in boundaries],
                }
            )
    return {"cleanliness": list(grid), "families": families}


def _variants(system: HeatingSystem) -> list[tuple[str, float, HeatingSystem]]:
    """Return the system with one thing changed at a time, each with its value in °C or % of design."""
    supply = system.hot_inlet(system.design_outdoor)
    if supply is None:
        return []
    hot = [system.hot_flow_ratio * factor for factor in FLOW_FACTORS]
    cold = [system.cold_flow_ratio * factor for factor in FLOW_FACTORS]
    return [
        *(("hot_inlet", supply + change, _with_supply(system, change)) for change in SUPPLY_CHANGES),
        *(("hot_flow", 100 * ratio, replace(system, hot_flow_ratio=ratio)) for ratio in hot),
        *(("cold_flow", 100 * ratio, replace(system, cold_flow_ratio=ratio)) for ratio in cold),
    ]


def _with_supply(system: HeatingSystem, change: float) -> HeatingSystem:
    """Move the hot supply of the coldest weather. A network keeps its floor, which it holds for hot water."""
    network, cap = system.network, system.max_hot_inlet
    return replace(
        system,
        max_hot_inlet=None if cap is None else cap + change,
        network=replace(network, supply=network.supply + change) if network else None,
    )
