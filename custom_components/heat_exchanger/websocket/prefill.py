"""What the panel's calculators start from for one exchanger, by the keys and in the units of the actions' fields."""

from typing import Final

from ..analysis.readings import HOUR, PORTS
from ..analysis.results import DataStatus, Status
from ..present.responses import Json, monthly_rate, resistance, rounded
from ..settings.costs import COST_FIELDS
from ..sources.stated_units import shows_gcal
from ..thermal.exchange import Ports
from ..thermal.exchanger import Exchanger
from ..thermal.fluids import WATER
from .command import Call, command

_RUNNING: Final = frozenset({DataStatus.OK, DataStatus.LEARNING, DataStatus.PINCHED, DataStatus.UNSTEADY})


@command("prefill")
async def prefill(call: Call) -> Json:
    """Answer with the present readings, the datasheet and the prices. What is unknown is None."""
    coordinator = call.entry.runtime_data.coordinator
    plant, status = coordinator.plant, coordinator.data
    exchanger = plant.exchanger
    return {
        "now": _readings(status, alone=plant.parallel_units == 1),
        "design": _design(exchanger),
        "costs": {field.key: call.entry.options.get(field.key) for field in COST_FIELDS},
        "gcal": shows_gcal(coordinator.sources, call.entry.options),
        "water": exchanger.hot_fluid == exchanger.cold_fluid == WATER,
    }


def _readings(status: Status, *, alone: bool) -> Json:
    now, estimate = status.operation, status.estimate
    readings = {
        "fouling_resistance": resistance(max(estimate.resistance, 0)) if estimate else None,
        "fouling_rate": monthly_rate(status.forecast),
    }
    if now.status in _RUNNING:
        readings |= _ports(now.ports)
        # The calculators are about one unit, and the meters about all that are in service.
        if alone:
            readings["heat_power"] = rounded(now.duty, 2, 1e-3)
            readings["hot_flow"] = rounded(now.hot_flow, 3, HOUR)
            readings["cold_flow"] = rounded(now.cold_flow, 3, HOUR)
    return readings


def _design(exchanger: Exchanger) -> Json:
    return _ports(exchanger.design) | {
        "heat_power": rounded(exchanger.power, 2, 1e-3),
        "clean_k": None if exchanger.clean_k_assumed else rounded(exchanger.clean_k, 0),
    }


def _ports(ports: Ports | None) -> Json:
    return {port.value: rounded(value, 1) for port, value in zip(PORTS, ports, strict=True)} if ports else {}
