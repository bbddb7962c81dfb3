"""What four temperatures say by themselves: heat is flowing, it is not, or they cannot all be true."""

from typing import Final

from ...thermal.exchange import Ports
from ..plant import Application
from ..readings import Floats, Mask
from ..results import DataStatus

# K between the inlets, and along each side, below which probes cannot tell running from standing.
_LEAST_SPAN: Final = {Application.HEATING: 5.0, Application.HOT_WATER: 10.0, Application.COOLING: 2.0}
_LEAST_CHANGE: Final = {Application.HEATING: 1.0, Application.HOT_WATER: 2.0, Application.COOLING: 0.5}
# K by which an outlet may read past the other side's inlet through ordinary probe error.
MOST_CROSSING: Final = 3.0
PINCH: Final = 1.0
RUNNING: Final = (DataStatus.OK, DataStatus.PINCHED)


def approach(ports: Ports) -> float:
    """Return the smaller end difference in K, negative where the readings cross."""
    return min(ports.cold_end, ports.hot_end)


def opened(ports: Ports, least: float) -> Ports:
    """Return the reading with each outlet held at least `least` K, or a quarter of the span, from the other inlet."""
    least = min(least, ports.span / 4)
    return ports._replace(
        hot_outlet=max(ports.hot_outlet, ports.cold_inlet + least),
        cold_outlet=min(ports.cold_outlet, ports.hot_inlet - least),
    )


def same_shape(ports: Ports, other: Ports, factor: float) -> bool:
    """Tell whether two readings imply the same ratio of flows, to within a factor."""
    one, two = ports.cold_rise * other.hot_drop, other.cold_rise * ports.hot_drop
    return one < factor * two and two < factor * one


def transferring(ports: Floats, application: Application) -> Mask:
    """Mark the columns of a 4 x n array in which the cold side seems to be heated."""
    hot_inlet, _, cold_inlet, cold_outlet = ports
    marks: Mask = (hot_inlet - cold_inlet >= _LEAST_SPAN[application]) & (
        cold_outlet - cold_inlet >= _LEAST_CHANGE[application]
    )
    return marks


def regime(ports: Ports, application: Application) -> DataStatus:
    """Class one reading as ok, pinched, idle or implausible."""
    span, change = _LEAST_SPAN[application], _LEAST_CHANGE[application]
    drop, rise = ports.hot_drop, ports.cold_rise
    if max(ports) - min(ports) < span or min(abs(drop), abs(rise)) < change:
        return DataStatus.IDLE
    if min(drop, rise) < 0 or approach(ports) < -MOST_CROSSING:
        return DataStatus.IMPLAUSIBLE
    if ports.span < span:
        return DataStatus.IDLE
    return DataStatus.PINCHED if approach(ports) < PINCH else DataStatus.OK
