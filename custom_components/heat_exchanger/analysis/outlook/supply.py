"""Why the building is cold: the supply against its setpoint, and which change alone would bring it back."""

import math
from dataclasses import dataclass, field
from statistics import median
from typing import Final, NamedTuple

from ...thermal.exchange import Ports
from ..days.baseline import Baseline, at_level
from ..days.design import needed_hot_rate
from ..estimation.estimator import Estimator
from ..estimation.tuning import INDOOR
from ..plant import Application, Plant
from ..results import ShortfallCause, Supply
from ..windows import Window

# K below the setpoint, and the hours of running over which that is judged. A controller sets back at night and lags
# the weather, so the heating curve only stands in for its setpoint over a whole day.
_BY_SETPOINT: Final = (2.0, 6)
_BY_CURVE: Final = (4.0, 24)
_CLEARS_AT: Final = 0.6  # of that deficit
_TELLING_EXCESS: Final = 10.0  # K of the curve over the room
_FORGOTTEN: Final = 0.001  # of that share in a day, so that a curve set lower becomes the norm within a season
_AS_GOOD: Final = 1.05  # times the present flow, which a clean exchanger may need
_STARVED: Final = 0.8  # of the design's hot flow
_BELOW_CURVE: Final = 3.0  # K


class SuppliedHour(NamedTuple):
    """A steady hour, and the K by which its supply fell short."""

    time: float
    deficit: float
    ports: Ports
    cold_rate: float  # of one unit, in the anchor's units
    expected_hot_inlet: float

    @property
    def hot_rate(self) -> float:
        """Return the hot capacity rate."""
        return self.cold_rate * self.ports.cold_rise / self.ports.hot_drop


@dataclass(slots=True)
class SupplyWatch:
    """Follows the last hours of running."""

    hours: list[SuppliedHour] = field(default_factory=list)
    supply: Supply | None = None
    # The share of the curve's excess over the room that the controller asks for, as its best days have shown.
    share: float | None = None
    shares: list[float] = field(default_factory=list)  # of the hours since then

    def follow(self, window: Window, ports: Ports, cold_rate: float, estimator: Estimator, baseline: Baseline) -> None:
        """Follow a steady hour."""
        plant, given = estimator.plant, not math.isnan(window.supply_setpoint)
        setpoint, expected = _wanted(window, plant)
        if math.isnan(setpoint) or min(ports.hot_drop, ports.cold_rise) <= 0:
            self.pause()
            return
        least, span = _BY_SETPOINT if given else _BY_CURVE
        if not given:
            setpoint = self._as_controlled(setpoint, ports.cold_outlet)
        self.hours = [
            *self.hours[1 - span :],
            SuppliedHour(window.start, setpoint - ports.cold_outlet, ports, cold_rate, expected),
        ]
        was_short = bool(self.supply and self.supply.short)
        deficit, least = median(hour.deficit for hour in self.hours), least * (_CLEARS_AT if was_short else 1.0)
        short = [hour for hour in self.hours if hour.deficit > least] if deficit > least else []
        if len(self.hours) < span or deficit <= least:
            self.supply = Supply(short=False, deficit=max(deficit, 0.0))
            return
        typical = sorted(short, key=lambda hour: hour.deficit)[len(short) // 2]
        since = self.supply.since if self.supply and was_short else short[0].time
        expected_inlet = None if math.isnan(typical.expected_hot_inlet) else typical.expected_hot_inlet
        self.supply = Supply(
            True, deficit, _cause(typical, estimator, baseline), since, typical.ports.hot_inlet, expected_inlet
        )

    def pause(self) -> None:
        """Forget the last hours, of which nothing follows after a stop or beside a faulty probe."""
        self.hours, self.supply = [], None

    def _as_controlled(self, curve: float, supply: float) -> float:
        """Return the setpoint that the curve implies. Many controllers are set lower than the papers say."""
        room = INDOOR[0]
        if curve > room + _TELLING_EXCESS:
            self.shares.append((supply - room) / (curve - room))
        if len(self.shares) >= _BY_CURVE[1]:
            self.share, self.shares = min(max(median(self.shares), (self.share or 0.0) - _FORGOTTEN), 1.0), []
        return supply if self.share is None else room + self.share * (curve - room)


def _wanted(window: Window, plant: Plant) -> tuple[float, float]:
    """Return the setpoint, and the hot inlet that the network owes; NaN where they are unknown."""
    system = plant.exchanger.heating
    if plant.application is Application.COOLING:
        return math.nan, math.nan
    if system is None or not window.outdoor < system.indoor:
        return window.supply_setpoint, math.nan
    curve = system.curve(max(window.outdoor, system.design_outdoor))[0]
    owed = system.hot_inlet(window.outdoor) if system.network else None
    return curve if math.isnan(window.supply_setpoint) else window.supply_setpoint, owed or math.nan


def _cause(hour: SuppliedHour, estimator: Estimator, baseline: Baseline) -> ShortfallCause:
    """Fouling if a clean exchanger would reach the setpoint at this flow; else what the primary side lacks."""
    ports, room = hour.ports, INDOOR[0]
    # A building that is heated in full returns warmer water.
    share = (ports.cold_inlet - room) / max(ports.cold_outlet - room, 1.0)
    lift = hour.deficit * max(share, 0.0) * (estimator.plant.application is Application.HEATING)
    wanted = ports._replace(cold_inlet=ports.cold_inlet + lift, cold_outlet=ports.cold_outlet + hour.deficit)
    needed = (
        needed_hot_rate(estimator.model, at_level(estimator, baseline.clean.level), wanted, hour.cold_rate) or math.inf
    )
    design = baseline.design_hot_rate
    if needed <= _AS_GOOD * hour.hot_rate:
        return ShortfallCause.FOULING
    if ports.hot_inlet < hour.expected_hot_inlet - _BELOW_CURVE and hour.hot_rate > _STARVED * design:
        return ShortfallCause.PRIMARY_TEMPERATURE
    starved = hour.hot_rate < _STARVED * design or ports.hot_inlet >= hour.expected_hot_inlet - _BELOW_CURVE
    return ShortfallCause.PRIMARY_FLOW if starved and needed < math.inf else ShortfallCause.PRIMARY_TEMPERATURE
