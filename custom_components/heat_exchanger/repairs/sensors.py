"""The repairs about an exchanger's sensors and where they sit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Final

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.helpers import issue_registry as ir

from ..analysis.readings import Channel
from ..analysis.results import Fault, FaultKind
from ..coordinator import ExchangerCoordinator
from ..flows.bindings import NO_VALUE
from ..present.pipes import pipe_names
from ..present.responses import local_time
from ..sources.live import Gap
from ..sources.stated_units import stated_unit
from ..sources.units import MASS_FLOW_OF
from .issue import Issue, as_text
from .meter_scale import likely_units, power_of_ten

SOURCE_MISSING: Final = "source_missing"
UNKNOWN_UNIT: Final = "unknown_unit"
UNDECLARED_SHARING: Final = f"sensor_{FaultKind.SHARED_METER}"
VOUCHABLE: Final = (f"sensor_{FaultKind.SLIPPED}", f"sensor_{FaultKind.METER_SCALE}")


def sensor_issues(coordinator: ExchangerCoordinator) -> Iterator[Issue]:
    """Yield a repair for each source that gives nothing, and for each fault in the readings."""
    gaps = coordinator.health.gaps
    for channel, gap in gaps.items():
        if gap is Gap.MISSING:
            yield Issue(SOURCE_MISSING, channel, _named(coordinator, [channel]), True, ir.IssueSeverity.ERROR)
        elif gap is Gap.UNKNOWN_UNIT and (state := coordinator.sources.state(channel)):
            unit = {"unit": as_text(str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or NO_VALUE))}
            yield Issue(UNKNOWN_UNIT, channel, _named(coordinator, [channel]) | unit, True, ir.IssueSeverity.ERROR)
    # Sensors that share a gateway go offline together, and one repair is enough for that.
    if offline := [channel for channel, gap in gaps.items() if gap is Gap.OFFLINE]:
        yield Issue("source_offline", "", _named(coordinator, offline))
    for fault in coordinator.data.faults:
        if not (fault.kind is FaultKind.DEAD and fault.channels[0] in gaps):
            yield _fault_issue(coordinator, fault)


def _fault_issue(coordinator: ExchangerCoordinator, fault: Fault) -> Issue:
    facts = _named(coordinator, fault.channels) | {"since": local_time(fault.since)}
    issue = Issue(f"sensor_{fault.kind}", "_".join(fault.channels), facts, fixable=fault.vouchable)
    size, at_least = fault.size, coordinator.data.at_least
    match fault.kind:
        case FaultKind.SLIPPED if size is None:  # it makes the readings impossible, and nobody can vouch for those
            return replace(issue, key="sensor_crossed")
        case FaultKind.SLIPPED if size is not None:
            return _worded(issue, size=f"{abs(size):.1f}")
        case FaultKind.HEAT_BALANCE if size is not None:
            return _worded(issue, size=f"{abs(size) * 100:.0f}")
        case FaultKind.METER_SCALE if size is not None and size > 0:
            return _off_its_scale(coordinator, issue, fault.channels[0], size)
        case FaultKind.FROZEN if len(fault.channels) > 1:
            return _worded(issue, "sensor_frozen_together")
        case FaultKind.SWAPPED:
            return _worded(issue, coldest=pipe_names(coordinator.plant.application)[Channel.COLD_INLET])
        case FaultKind.BYPASS if at_least is None:
            return _worded(issue, "sensor_bypass_unbounded")
        case FaultKind.BYPASS if at_least is not None:
            return _worded(issue, at_least=str(int(100 * at_least)))
        case FaultKind.SHARED_METER:
            return replace(issue, fixable=True)
    return issue


def _off_its_scale(coordinator: ExchangerCoordinator, issue: Issue, channel: Channel, factor: float) -> Issue:
    meter = next((flow for flow, mass_flow in MASS_FLOW_OF.items() if mass_flow is channel), channel)
    stated = stated_unit(coordinator.sources, coordinator.config_entry.options, meter)
    if stated and (units := likely_units(meter, stated, factor)):
        likely = ", ".join(units)
        return _worded(issue, "sensor_meter_unit", factor=_rough(factor), unit=as_text(stated), likely=likely)
    if decimal := power_of_ten(factor):
        return _worded(issue, "sensor_meter_decimal", factor=_rough(decimal))
    return issue


def _worded(issue: Issue, wording: str | None = None, **facts: str) -> Issue:
    return replace(issue, wording=wording, placeholders=issue.placeholders | facts)


def _rough(factor: float) -> str:
    """Write two significant figures, with no exponent."""
    return f"{float(f'{factor:.2g}'):.12f}".rstrip("0").rstrip(".")


def _named(coordinator: ExchangerCoordinator, channels: Sequence[Channel]) -> dict[str, str]:
    """Name sensors for a title, and list them for a description."""
    pipes, names, lines = pipe_names(coordinator.plant.application), [], []
    for channel in channels:
        for entity_id in coordinator.sources.behind([channel]):
            state = coordinator.hass.states.get(entity_id)
            names.append(state.name if state else entity_id)
            pipe = f"**{pipes[channel]}**: " if channel in pipes else ""
            lines.append(f"- {pipe}{as_text(state.name)} (`{entity_id}`)" if state else f"- {pipe}`{entity_id}`")
    return {"sensor": ", ".join(names), "sensors": "\n".join(lines)}
